//! Integers, binary floats, scales and `num-traits` casts.

use datatron::ConversionError::{
    Inexact, InvalidNibble, NotFinite, OutOfRange, SignDigit, TooManyBits,
};
use datatron::Rounding::TowardZero;
use datatron::{ArithmeticError, Bcd10, Float205, Float220, Word};
use num_traits::{FromPrimitive, NumCast, ToPrimitive};

#[test]
fn from_f64_takes_the_shortest_digits() {
    assert_eq!(Bcd10::<10>::try_from(0.3), Ok(Bcd10::lit("0.3")));
    assert_eq!(Float205::try_from(12.34), Ok(Float205::lit("12.34")));
    assert_eq!(Float205::try_from(0.7_f32), Ok(Float205::lit("0.7")));
    assert_eq!(Float205::try_from(2.0 / 3.0), Ok(Float205::lit("0.66666667")));
    assert_eq!(
        [0.1 + 0.7, 1.005].map(Bcd10::<2>::try_from),
        ["0.8", "1.01"].map(|x| Ok(Bcd10::lit(x)))
    );
    assert_eq!(Bcd10::<2>::from_f32(-2.675), Some(Bcd10::lit("-2.68")));
    assert_eq!(Float205::try_from(0.999_999_999), Ok(Float205::ONE));
    assert_eq!(Bcd10::<2>::try_from(99_999_999.995), Err(OutOfRange));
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
fn integers_go_out_exactly_unless_the_trait_drops_the_fraction() {
    assert_eq!(i8::try_from(Bcd10::<2>::lit("-128")), Ok(-128));
    assert_eq!(i32::try_from(Bcd10::<2>::lit("2.5")), Err(Inexact));
    assert_eq!(
        (Bcd10::<2>::lit("-128.99").to_i8(), Float205::lit("-0.9").to_u8()),
        (Some(-128), Some(0))
    );
    assert_eq!(i8::try_from(Bcd10::<2>::lit("128")), Err(OutOfRange));
    assert_eq!(u8::try_from(Float205::lit("-0.9")), Err(Inexact));
    assert_eq!(u8::try_from(Float205::lit("-1")), Err(OutOfRange));
    assert_eq!(u128::try_from(Float205::lit("3e38")), Ok(3 * 10_u128.pow(38)));
    assert_eq!(i128::try_from(Float205::lit("3e38")), Err(OutOfRange));
    assert_eq!(u8::try_from(Float205::from_word(Word::lit("09900000000"))), Ok(0));
}

#[test]
fn between_scales_and_types() {
    assert!(Bcd10::<10>::MIN.rescale::<0>().unwrap().same_digits(-Bcd10::ZERO));
    assert_eq!(Bcd10::<0>::lit("9").rescale::<9>(), Ok(Bcd10::lit("9")));
    assert_eq!(Bcd10::<0>::ONE.rescale::<10>(), Err(OutOfRange));
    assert_eq!(Bcd10::<3>::try_from(Float220::lit("-1.2345678")), Err(Inexact));
    assert_eq!(Bcd10::<3>::try_from(Float220::lit("-1.234")), Ok(Bcd10::lit("-1.234")));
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
fn casts_give_the_nearest_number() {
    let cast = |number| <Float205 as NumCast>::from::<u128>(number).unwrap().to_string();
    assert_eq!(cast(99_999_999_999_999_999), "100000000000000000");
    assert_eq!(cast(u128::MAX), format!("34028237{}", "0".repeat(31)));
    assert_eq!(<Float205 as NumCast>::from(1e23), Some(Float205::lit("1e23")));
    assert_eq!(<Float205 as NumCast>::from(-1e45), Some(Float205::lit("-1e45")));
    assert_eq!(<Float205 as NumCast>::from(Float220::lit("1e23")), Some(Float205::lit("1e23")));
    assert_eq!(<Bcd10<2> as NumCast>::from(12.34), Some(Bcd10::lit("12.34")));
    assert_eq!(<Bcd10<2> as NumCast>::from(f64::NAN), None);
    assert_eq!(Float205::from_i64(-123_456_789), None);
    assert_eq!((Float205::lit("0.1").to_f32(), Float205::MAX.to_f32()), (Some(0.1), None));
}

#[test]
fn the_sign_of_a_fixed_zero_shows_only_in_its_word() {
    let zero = Bcd10::<2>::lit("5") - Bcd10::lit("5");
    assert!(zero.is_sign_negative() && zero.same_digits("-0.00".parse().unwrap()));
    assert_eq!(format!("{zero} {zero:+} {zero:e} {zero:6.1}"), "0.00 +0.00 0e0    0.0");
    assert!(zero.to_f64().is_sign_positive() && zero.to_f32().unwrap().is_sign_positive());
    assert_eq!(
        format!("{:.1} {:.1}", Bcd10::<2>::lit("-0.04"), Float205::lit("-0.04")),
        "0.0 -0.0"
    );
    assert!((-Float205::ZERO).to_f64().is_sign_negative());
}

#[test]
fn an_integer_is_an_operand() {
    let (mut price, items) = (Bcd10::<2>::lit("19.99"), [(); 3]);
    assert_eq!([(price * -3).abs(), price / items.len()], ["59.97", "6.66"].map(Bcd10::lit));
    assert_eq!(price / Bcd10::lit("3"), price / 3_u8);
    price *= 2_u128;
    price /= &-7_i64;
    assert_eq!(price, Bcd10::lit("-5.71"));
    assert_eq!([Bcd10::<10>::ZERO * i128::MIN, Bcd10::MAX / u128::MAX], [Bcd10::ZERO; 2]);
    assert_eq!(Bcd10::<10>::MIN_POSITIVE * 9_999_999_999_u64, Bcd10::MAX);

    let mut rng = fastrand::Rng::with_seed(36);
    for _ in 0..20_000 {
        let x = Bcd10::<4>::from_units(rng.i64(-9_999_999_999..=9_999_999_999) >> rng.u8(..34));
        let n = rng.i64(-9_999_999_999..=9_999_999_999) >> rng.u8(..34);
        assert!(TowardZero.mul(x, n).ok().is_none_or(|product| product == x * n), "{x} {n}");
        assert!(n == 0 || TowardZero.div(x, n) == Ok(x / n), "{x} {n}");
    }
    assert_eq!(TowardZero.div::<2>(1, 10_000_000_000_usize), Err(ArithmeticError::Overflow));
    assert_eq!(TowardZero.sin::<2>(i128::MIN), Err(ArithmeticError::Overflow));
}
