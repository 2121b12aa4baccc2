//! `Bcd10`'s named operations, and rounding.

use datatron::{Bcd10, Float220};
use num_traits::{Euclid, Inv, MulAdd, One, Pow, SaturatingMul};

#[cfg(feature = "proptest")]
mod properties {
    use datatron::{Float205, Word};
    use proptest::prelude::*;

    use common::named_checks::assert_agree;

    proptest! {
        #![proptest_config(crate::properties::config())]

        #[test]
        fn agree_with_exact_arithmetic(a: Word, b: Word, c: Word, n in -40..40_i8) {
            assert_agree(a, b, c, n);
        }

        #[test]
        fn floats_round_exactly(a: Float205, b: Word, n in 0..70_i8) {
            assert_agree(a.to_word(), b, b, n);
        }

        #[test]
        fn powers_near_one_are_exact(digits in 990_000_000..1_010_000_000_u64, n: i8) {
            let word = Word::new(n % 3 == 0, digits).unwrap();
            assert_agree(word, word, word, n);
        }
    }

    /// The exact power is `i128::MIN`, which has no magnitude in its own type.
    #[test]
    fn a_power_at_the_end_of_the_integers_agrees() {
        let minus_two = Word::new(true, 2).unwrap();
        assert_agree(minus_two, minus_two, minus_two, 127);
    }
}

#[test]
fn everyday_sums() {
    type Money = Bcd10<2>;
    assert_eq!(Bcd10::<3>::lit("2.675").round_dp(2), Bcd10::lit("2.68"));
    assert_eq!(Money::try_from(1.15 * 100.0), Ok(Money::lit("115")));

    let rate = Bcd10::<9>::lit("1.004166666");
    assert_eq!(Money::lit("1000").mul_scaled(rate), Money::lit("1004.16"));
    assert_eq!(Money::lit("100").div_scaled(Bcd10::<9>::lit("0.707106781")), Money::lit("141.42"));
    assert_eq!(Money::lit("30000000").hypot(Money::lit("40000000")), Money::lit("50000000"));
    assert!(Money::ZERO.atan2(-Money::ZERO).same_digits(Bcd10::ZERO));
    let nothing = Money::lit("5") - Money::lit("5");
    assert_eq!(format!("{nothing} {}", nothing.normalize()), "0.00 0.00");
    assert!(nothing.is_sign_negative() && nothing.normalize().is_sign_positive());
    assert_eq!(Float220::lit("-0.4").round().to_string(), "0.00000000");
}

#[test]
fn constants_are_rounded_and_operations_are_const() {
    const ROOT: Bcd10<9> = Bcd10::lit("2").sqrt();
    const SIDE: Bcd10<9> = ROOT.recip().round_dp(4);
    assert_eq!(format!("{ROOT} {SIDE}"), "1.414213562 0.707100000");
    let nine: [Bcd10<9>; 4] = [Bcd10::PI, Bcd10::TAU, Bcd10::FRAC_PI_2, Bcd10::E];
    assert_eq!(nine.map(Bcd10::to_units), [3141592654, 6283185307, 1570796327, 2718281828]);
    assert_eq!((Bcd10::<2>::E.to_units(), Bcd10::<2>::SCALE), (272, 2));
}

#[test]
fn huge_exponents_are_quick_and_right() {
    let near_one = Bcd10::<9>::lit("1.000000001");
    // e, less 1.4e-9.
    assert_eq!(near_one.powi(1_000_000_000).to_string(), "2.718281827");
    assert_eq!(near_one.powi(-1_000_000_000).to_string(), "0.367879441");
    assert_eq!(Bcd10::<9>::lit("-1").powi(i32::MIN), Bcd10::ONE);
    assert_eq!(Bcd10::<2>::lit("10").powi(-2), Bcd10::lit("0.01"));
    assert_eq!(Bcd10::<0>::MAX.checked_powi(i32::MAX), None);
    assert_eq!(Bcd10::<0>::MAX.checked_powi(i32::MIN), Some(Bcd10::ZERO));
}

#[test]
fn the_traits_serve_any_scale() {
    fn all<const S: u32>(x: Bcd10<S>, y: Bcd10<S>) -> [Bcd10<S>; 6]
    where
        Bcd10<S>: One,
    {
        let (rest, product) = (Euclid::rem_euclid(&-x, &y), SaturatingMul::saturating_mul(&x, &y));
        [x.pow(2_u8), y.inv(), rest, product, MulAdd::mul_add(x, y, x), One::one()]
    }
    let got = all(Bcd10::<8>::lit("3"), Bcd10::lit("4"));
    assert_eq!(got.map(Bcd10::to_f64), [9.0, 0.25, 1.0, 12.0, 15.0, 1.0]);
}
