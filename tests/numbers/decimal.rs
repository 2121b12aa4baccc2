//! Conversions with `rust_decimal`.

use datatron::{Bcd10, ConversionError, Float205};
use rust_decimal::Decimal;

#[test]
fn a_zero_has_no_sign() {
    assert_eq!(u32::try_from(Decimal::from(-Bcd10::<2>::ZERO)).ok(), Some(0));
    assert_eq!(u32::try_from(Decimal::try_from(-Float205::ZERO).unwrap()).ok(), Some(0));
}

#[test]
fn values_go_both_ways() {
    for text in ["0.000", "1234567.890", "-0.001"] {
        let decimal = Decimal::from(Bcd10::<3>::lit(text));
        assert_eq!(decimal.to_string(), text);
        assert!(Bcd10::<3>::try_from(decimal).unwrap().same_digits(Bcd10::lit(text)));
    }
    for text in ["0", "7.9228162e28", "1e-28", "-6.2831849", "1.2345678e-21"] {
        let decimal = Decimal::try_from(Float205::lit(text)).unwrap();
        assert!(Float205::try_from(decimal).unwrap().same_digits(Float205::lit(text)), "{text}");
    }
}

#[test]
fn outside_the_range() {
    assert_eq!(Decimal::try_from(Float205::lit("7.9228163e28")), Err(ConversionError::OutOfRange));
    assert_eq!(Decimal::try_from(Float205::MIN), Err(ConversionError::OutOfRange));
    assert_eq!(Decimal::try_from(Float205::lit("1.1e-28")), Err(ConversionError::Inexact));
    assert_eq!(Decimal::try_from(Float205::MIN_POSITIVE), Err(ConversionError::Inexact));
    assert_eq!(Bcd10::<0>::try_from(Decimal::MAX), Err(ConversionError::OutOfRange));
    assert_eq!(Float205::try_from(Decimal::MIN), Err(ConversionError::Inexact));
    for text in ["19.999", "19.99000000000000000000000001"] {
        let decimal: Decimal = text.parse().unwrap();
        assert_eq!(Bcd10::<2>::try_from(decimal), Err(ConversionError::Inexact));
    }
}
