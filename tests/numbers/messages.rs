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
fn a_number_too_long_is_told_how_to_read_it() {
    let message = "19.999".parse::<Bcd10<2>>().unwrap_err().to_string();
    assert!(
        message.contains("from_str_truncated") && message.contains("Rounding::parse"),
        "{message}"
    );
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
    assert_eq!(format!("{pi:.3} {pi:.0} {pi:>+9.6} {pi}"), "3.142 3 +3.141590 3.14159");
}

#[test]
fn a_method_names_its_operands_and_the_limit() {
    let (most, n) = (Bcd10::<2>::MAX, Bcd10::<2>::lit);
    assert_panics(|| most.round(), &["`round` of 99999999.99", "ends at 99999999.99"]);
    assert_panics(|| n("-300").powi(4), &["`powi` of -300.00 and 4", "ends at 99999999.99"]);
    assert_panics(|| n("1.48").tan(), &["`tan` of 1.48", "ends at 9.999999999"]);
    assert_panics(|| n("0").powi(-1), &["by zero", "0.00 and -1"]);
    assert_panics(|| n("-2").powf(n("0.5")), &["whole exponent", "-2.00 and 0.50"]);
    assert_panics(|| n("0").ln(), &["above zero", "`ln` of 0.00"]);
    assert_panics(|| num_traits::real::Real::acosh(n("0.5")), &["domain", "`acosh` of 0.50"]);
    assert_panics(|| most * 2, &["99999999.99 * 2", "ends at 99999999.99"]);
    assert_panics(|| n("0.01") * u128::MAX, &["overflow", "0.01 * 3402823669"]);
    assert_panics(|| most / 0_usize, &["by zero", "99999999.99 / 0"]);
    assert_panics(|| most + n("1"), &["99999999.99 + 1.00", "ends at 99999999.99"]);
    assert_panics(|| [n("5"), most, -most].iter().sum::<Bcd10<2>>(), &["5.00 + 99999999.99"]);
    assert_panics(|| Float205::MIN.hypot(Float205::MAX), &["overflow", "`hypot` of -99999999"]);
    let tiny = Float220::lit("-1e-58");
    assert_panics(|| tiny.log(tiny), &["domain", "`log` of -0.000"]);
}

#[test]
fn a_range_error_names_no_other_type_where_it_knows_its_own() {
    let literal = assert_panics(|| Bcd10::<2>::lit(black_box("1e9")), &["ends at 99999999.99"]);
    let converted = Bcd10::<2>::try_from(1e9_f64).unwrap_err().to_string();
    assert!(!literal.contains("Bcd10") && !converted.contains('9'), "{literal}; {converted}");
    let parsed = "1e9".parse::<Bcd10<2>>().unwrap_err().to_string();
    assert!(!parsed.contains("float") && !parsed.contains("Constant"), "{parsed}");
}
