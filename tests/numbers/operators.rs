//! The operator traits, and those of `num-traits`.

use std::panic::catch_unwind;

use datatron::{Bcd10, Float205, Float220, ParseError, Word};
use num_traits::{Bounded, CheckedMul, NumAssignRef, RefNum, Signed};

fn exercise<T>()
where
    T: NumAssignRef<FromStrRadixErr = ParseError>
        + Signed
        + Bounded
        + CheckedMul
        + Copy
        + std::fmt::Debug,
    T: std::iter::Sum + for<'a> std::iter::Product<&'a T>,
    for<'a> &'a T: RefNum<T>,
{
    let number = |text| T::from_str_radix(text, 10).unwrap();
    let (a, b) = (number("-7.5"), number("2"));
    let (p, q) = (&a, &b);
    assert_eq!(
        [p + q, p - b, p * q, p / q, p % q],
        ["-5.5", "-9.5", "-15", "-3.75", "-1.5"].map(number)
    );

    let mut x = a;
    x += b;
    x *= &b;
    x -= T::one();
    x /= &b;
    x %= number("4");
    assert_eq!(x, -b);

    assert_eq!([a, b].into_iter().sum::<T>(), number("-5.5"));
    assert_eq!([a, b].iter().product::<T>(), number("-15"));
    assert_eq!(([].into_iter().sum::<T>(), [].iter().product::<T>()), (T::zero(), T::one()));
    assert_eq!((a.signum(), a.abs_sub(&b), b.abs_sub(&a)), (-T::one(), T::zero(), number("9.5")));
    assert!(!number("-0").is_negative() && !T::zero().is_positive());
    assert_eq!(T::max_value().checked_mul(&T::min_value()), None);
    assert_eq!(T::from_str_radix("10", 16), Err(ParseError::Radix(16)));
}

#[test]
fn generic_code_runs_in_every_type() {
    exercise::<Float205>();
    exercise::<Float220>();
    exercise::<Bcd10<2>>();
    exercise::<Bcd10<8>>();
}

#[test]
fn operators_halt_with_the_cause() {
    let message =
        |operation: fn()| *catch_unwind(operation).unwrap_err().downcast::<String>().unwrap();
    assert!(message(|| _ = Bcd10::<2>::MAX + Bcd10::MIN_POSITIVE).starts_with("overflow"));
    assert!(message(|| _ = Float220::MAX * Float220::lit("10")).starts_with("overflow"));
    assert!(message(|| _ = Bcd10::<2>::ONE / Bcd10::ZERO).contains("division by zero"));
    assert!(
        message(|| _ = Float205::ONE / Float205::from_word(Word::lit("05800000001")))
            .contains("not established")
    );
    assert!(message(|| _ = [].iter().product::<Bcd10<10>>()).starts_with("overflow"));
}

#[test]
fn a_product_needs_no_one() {
    assert_eq!(["0.5", "0.5"].map(Bcd10::<10>::lit).iter().product::<Bcd10>(), Bcd10::lit("0.25"));
}

#[test]
fn numbers_are_eight_bytes() {
    assert_eq!([size_of::<Bcd10>(), size_of::<Float205>(), size_of::<Float220>()], [8; 3]);
}
