//! Integers, binary floats, scales and `num-traits` casts.

use datatron::ConversionError::{
    Inexact, InvalidNibble, NotFinite, OutOfRange, SignDigit, TooManyBits,
};
use datatron::{Bcd10, Float205, Float220, Word};
use num_traits::{FromPrimitive, NumCast, ToPrimitive};

#[test]
fn from_f64_takes_the_shortest_digits() {
    assert_eq!(Bcd10::<10>::try_from(0.3), Ok(Bcd10::lit("0.3")));
    assert_eq!(Float205::try_from(12.34), Ok(Float205::lit("12.34")));
    assert_eq!(Float205::try_from(0.7_f32), Ok(Float205::lit("0.7")));
    assert_eq!(Float205::try_from(2.0 / 3.0), Ok(Float205::lit("0.66666666")));
    assert!(Float205::try_from(-5e-324).unwrap().same_digits(-Float205::ZERO));
    for (binary, error) in [
        (f64::NAN, NotFinite),
        (f64::NEG_INFINITY, NotFinite),
        (1e49, OutOfRange),
        (f64::MAX, OutOfRange),
    ] {
        assert_eq!(Float220::try_from(binary), Err(error));
        assert_eq!(Bcd10::<0>::try_from(binary), Err(error));
    }
}

#[test]
fn to_f64_equals_parsing_at_every_exponent() {
    let mut rng = fastrand::Rng::with_seed(64);
    for _ in 0..200_000 {
        let x = Float205::from_word(Word::new(rng.bool(), rng.u64(..10_000_000_000)).unwrap());
        assert_eq!(x.to_f64().to_bits(), x.to_string().parse::<f64>().unwrap().to_bits(), "{x:?}");
    }
    // Halfway between two `f64`s.
    assert_eq!(Float205::lit("1e23").to_f64(), 1e23);
}

#[test]
fn integers_come_in_exactly_or_not_at_all() {
    assert_eq!(Bcd10::<2>::try_from(-99_999_999), Ok(Bcd10::lit("-99999999")));
    assert_eq!(Bcd10::<2>::try_from(100_000_000), Err(OutOfRange));
    assert_eq!(Bcd10::<10>::try_from(0_u8), Ok(Bcd10::ZERO));
    assert_eq!(Bcd10::<0>::try_from(i128::MIN), Err(OutOfRange));
    assert_eq!(<Float205 as From<i16>>::from(i16::MIN), Float205::lit("-32768"));
    assert_eq!(Float205::try_from(10_u128.pow(38)), Ok(Float205::lit("1e38")));
    assert_eq!(Float205::try_from(10_u128.pow(38) + 1), Err(Inexact));
    assert_eq!(Float205::try_from(123_456_789), Err(Inexact));
}

#[test]
fn integers_go_out_without_the_fraction() {
    assert_eq!(i8::try_from(Bcd10::<2>::lit("-128.99")), Ok(-128));
    assert_eq!(i8::try_from(Bcd10::<2>::lit("128")), Err(OutOfRange));
    assert_eq!(u8::try_from(Float205::lit("-0.9")), Ok(0));
    assert_eq!(u8::try_from(Float205::lit("-1")), Err(OutOfRange));
    assert_eq!(u128::try_from(Float205::lit("3e38")), Ok(3 * 10_u128.pow(38)));
    assert_eq!(i128::try_from(Float205::lit("3e38")), Err(OutOfRange));
    assert_eq!(u8::try_from(Float205::from_word(Word::lit("09900000000"))), Ok(0));
}

#[test]
fn between_scales_and_types() {
    assert_eq!(Bcd10::<10>::MIN.rescale::<0>().unwrap().to_string(), "-0");
    assert_eq!(Bcd10::<0>::lit("9").rescale::<9>(), Ok(Bcd10::lit("9")));
    assert_eq!(Bcd10::<0>::ONE.rescale::<10>(), Err(OutOfRange));
    assert_eq!(Bcd10::<3>::try_from(Float220::lit("-1.2345678")), Ok(Bcd10::lit("-1.234")));
    assert_eq!(Bcd10::<3>::try_from(Float220::lit("1e7")), Err(OutOfRange));
    assert_eq!(Bcd10::<0>::MAX.to_float(), Float220::lit("9999999900"));
}

#[test]
fn bad_packed_bcd_is_named() {
    assert_eq!(Word::from_bcd(1 << 44), Err(TooManyBits));
    assert_eq!(Word::from_bcd(0x00f_0000_0000), Err(InvalidNibble(15)));
    assert_eq!(Word::from_bcd(0x700_0000_0000), Err(SignDigit(7)));
}

#[test]
fn casts_truncate() {
    let cast = |number| <Float205 as NumCast>::from::<u128>(number).unwrap().to_string();
    assert_eq!(cast(99_999_999_999_999_999), "99999999000000000");
    assert_eq!(cast(u128::MAX), format!("34028236{}", "0".repeat(31)));
    assert_eq!(<Float205 as NumCast>::from(1e23), Some(Float205::lit("1e23")));
    assert_eq!(<Float205 as NumCast>::from(-1e45), Some(Float205::lit("-1e45")));
    assert_eq!(<Float205 as NumCast>::from(Float220::lit("1e23")), Some(Float205::lit("1e23")));
    assert_eq!(<Bcd10<2> as NumCast>::from(12.34), Some(Bcd10::lit("12.34")));
    assert_eq!(<Bcd10<2> as NumCast>::from(f64::NAN), None);
    assert_eq!(Float205::from_i64(-123_456_789), Some(Float205::lit("-123456780")));
    assert_eq!((Float205::lit("0.1").to_f32(), Float205::MAX.to_f32()), (Some(0.1), None));
}
