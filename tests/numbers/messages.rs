//! Errors and panics name their cause.

use std::hint::black_box;
use std::panic::{UnwindSafe, catch_unwind};

use datatron::{Bcd10, Constant, Float205, Float220};

#[track_caller]
fn assert_panics<T: std::fmt::Debug>(
    work: impl FnOnce() -> T + UnwindSafe,
    phrases: &[&str],
) -> String {
    let message = *catch_unwind(work).unwrap_err().downcast::<String>().unwrap();
    assert!(phrases.iter().all(|phrase| message.contains(phrase)), "{message}");
    message
}

#[test]
fn a_number_too_large_is_told_what_would_hold_it() {
    let message = "1.5".parse::<Bcd10>().unwrap_err().to_string();
    assert!(message.contains("0.9999999999") && message.contains("Bcd10<9>"), "{message}");
}

#[test]
fn panics_name_the_operation() {
    let (most, zero) = (Bcd10::<2>::MAX, Bcd10::<2>::ZERO);
    assert_panics(|| most + most, &["overflow", "add"]);
    assert_panics(|| -most - most, &["overflow", "subtract"]);
    assert_panics(|| most * most, &["overflow", "multipl"]);
    assert_panics(|| Float205::MAX * Float205::MAX, &["overflow", "multipl"]);
    assert_panics(|| most.round(), &["overflow", "`round`"]);
    assert_panics(|| most.asin(), &["at most 1", "`asin`"]);
    assert_panics(|| (-most).sqrt(), &["negative", "`sqrt`"]);
    assert!(!assert_panics(|| most / zero, &["by zero"]).contains("float"));
    assert!(!assert_panics(|| most % zero, &["by zero"]).contains("float"));
}

#[test]
fn a_literal_that_fails_is_quoted() {
    assert_panics(|| Bcd10::<2>::lit(black_box("1.234")), &["1.234"]);
    assert_panics(|| Float220::lit(black_box("1e60")), &["1e60"]);
    assert_panics(|| Constant::lit(black_box("one")), &["one"]);
}

#[test]
fn a_method_panics_with_its_machines_message() {
    assert_panics(|| Float220::lit("-1").sqrt(), &["RESULT UNDEFINED FOR     SQRT"]);
    assert_panics(|| Float220::lit("200").sinh(), &["RESULT OUT OF RANGE IN   SINH"]);
    assert_panics(|| Float220::lit("1e8").tan(), &["RESULT ILL-DEFINED FOR   TAN"]);
    assert_panics(|| Float205::ZERO.ln(), &["the 205 halts", "ln"]);
}

#[test]
fn a_constant_takes_a_precision() {
    let pi = Constant::lit("3.14159");
    assert_eq!(format!("{pi:.3} {pi:.0} {pi:>+9.6} {pi}"), "3.141 3 +3.141590 3.14159");
}
