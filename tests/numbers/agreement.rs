//! Two ways to the same number give the same digits.

use std::collections::HashSet;

use datatron::Rounding::HalfAwayFromZero;
use datatron::{Bcd10, Float205, Unrounded, Word};
use num_traits::NumCast;
use rust_decimal::Decimal;

/// The float nearest to some text, by string operations.
fn nearest_float(text: &str) -> Option<Float205> {
    let cut = Float205::from_str_truncated(text).ok()?;
    let (mantissa, power) = (cut.mantissa(), cut.exponent() as i32 - 58);
    let half_way = Unrounded::lit(&format!("{mantissa}.5e{power}"));
    let is_below = Unrounded::lit(text).abs() < half_way;
    let size: Float205 = format!("{}e{power}", mantissa + !is_below as u32).parse().ok()?;
    Some(size.copysign(cut))
}

#[test]
fn a_double_word_is_equal_by_value() {
    let product = |a: &str, b: &str| Bcd10::<0>::lit(a).widening_mul(Bcd10::<0>::lit(b));
    assert_ne!(product("3", "7"), product("-3", "7"));
    assert_eq!(product("-3", "-7"), product("7", "3"));
    let all = [("3", "7"), ("-3", "7"), ("0", "7"), ("0", "-7")].map(|(a, b)| product(a, b));
    assert_eq!(HashSet::from(all).len(), 3);
}

#[test]
fn num_cast_agrees_with_the_direct_conversions() {
    assert_eq!(NumCast::from(0.29_f32), Some(Bcd10::<2>::lit("0.29")));
    let decimal = Decimal::from_scientific("7.9065824e-19").unwrap();
    assert_eq!(NumCast::from(decimal), Some(Float205::lit("7.9065824e-19")));

    let mut rng = fastrand::Rng::with_seed(1960);
    for _ in 0..20_000 {
        let (single, double) = (f32::from_bits(rng.u32(..)), (rng.f64() - 0.5) * 1e5);
        assert_eq!(NumCast::from(single), Float205::try_from(single).ok(), "{single}");
        assert_eq!(NumCast::from(double), Bcd10::<5>::try_from(double).ok(), "{double}");

        let decimal = Decimal::new(rng.i64(-9_999_999_999..10_000_000_000), rng.u32(..29));
        assert_eq!(NumCast::from(decimal), nearest_float(&decimal.to_string()), "{decimal}");
        assert_eq!(
            NumCast::from(decimal),
            HalfAwayFromZero.parse::<7>(&decimal.to_string()).ok(),
            "{decimal}"
        );

        let whole = rng.u64(..) >> rng.u8(..40);
        assert_eq!(NumCast::from(whole), nearest_float(&whole.to_string()), "{whole}");
        let float = Float205::lit(&format!("{}e{}", rng.u32(..100_000_000), rng.i32(-50..40)));
        assert_eq!(NumCast::from(float), Some(float));
    }
}

#[test]
fn num_cast_rounds_whatever_the_source() {
    let cast = |text: &str| <Bcd10<2> as NumCast>::from(text.parse::<Decimal>().unwrap());
    assert_eq!(cast("0.2899999999999999"), Some(Bcd10::lit("0.29")));
    assert_eq!(cast("-6.99999999999999999999999"), Some(Bcd10::lit("-7")));
    assert_eq!(NumCast::from(std::num::Wrapping(0.29_f32)), Some(Bcd10::<2>::lit("0.29")));
    assert_eq!(NumCast::from(std::num::Wrapping(0.29_f32)), Some(Float205::lit("0.29")));
    // Its `f64` may lie on either side of the tie, but not by the 15th digit.
    assert_eq!(cast("1.005000000000000000000000"), Some(Bcd10::lit("1.01")));
    assert_eq!(NumCast::from(std::f64::consts::PI), Some(Bcd10::<5>::lit("3.14159")));
    assert_eq!(NumCast::from(std::f64::consts::PI), Some(Bcd10::<4>::lit("3.1416")));
    assert_eq!(NumCast::from(Bcd10::<3>::lit("-2.675")), Some(Bcd10::<2>::lit("-2.68")));
    assert_eq!(NumCast::from(1_i32 << 30), Some(Bcd10::<0>::lit("1073741824")));

    // Trailing zeros can move a `Decimal`'s `f64`, but not its value.
    let mut rng = fastrand::Rng::with_seed(1960);
    for _ in 0..20_000 {
        let wanted =
            Bcd10::<5>::from_units(rng.i64(-9_999_999_999..10_000_000_000) >> rng.u8(..30));
        let mut decimal: Decimal = wanted.to_string().parse().unwrap();
        decimal.rescale(rng.u32(5..29));
        assert_eq!(NumCast::from(decimal), Some(wanted), "{decimal}");
    }
}

#[test]
fn an_f64_converts_as_its_shortest_decimal_rounds() {
    let mut rng = fastrand::Rng::with_seed(1960);
    for _ in 0..100_000 {
        // On a boundary, or a binary place or two beside it.
        let exponent = if rng.bool() { rng.i32(-12..2) } else { rng.i32(-72..45) };
        let short: f64 = format!(
            "{}5e{exponent}",
            rng.i64(-9_999_999_999..10_000_000_000) / 10_i64.pow(rng.u32(..10))
        )
        .parse()
        .unwrap();
        let binary = f64::from_bits(short.to_bits().wrapping_add_signed(rng.i64(-2..=2)));
        let text = format!("{binary:e}");
        let fixed = [Bcd10::<5>::try_from(binary).ok(), HalfAwayFromZero.parse(&text).ok()];
        let float = [Float205::try_from(binary).ok(), nearest_float(&text)];
        assert_eq!(fixed[0].map(Bcd10::to_word), fixed[1].map(Bcd10::to_word), "{text}");
        assert_eq!(float[0].map(Float205::to_word), float[1].map(Float205::to_word), "{text}");
    }
}

#[test]
fn a_sum_is_the_additions_one_by_one() {
    let mut rng = fastrand::Rng::with_seed(1960);
    for _ in 0..5000 {
        let term = |_| Bcd10::<2>::from_word(Word::new(rng.bool(), rng.u64(..3)).unwrap());
        let terms: Vec<_> = (0..5).map(term).collect();
        for terms in (0..=5).map(|count| &terms[..count]) {
            let wanted = terms.iter().copied().reduce(|sum, term| sum + term).unwrap_or_default();
            assert!(terms.iter().sum::<Bcd10<2>>().same_digits(wanted), "{terms:?}");
        }
    }
    assert_eq!([Bcd10::<2>::MIN, Bcd10::MAX, Bcd10::MAX].iter().sum::<Bcd10<2>>(), Bcd10::MAX);
}
