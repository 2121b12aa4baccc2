//! Two ways to the same number give the same digits.

use std::collections::HashSet;

use datatron::{Bcd10, Float205, Word};
use num_traits::NumCast;
use rust_decimal::Decimal;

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
        assert_eq!(
            NumCast::from(decimal),
            decimal.to_string().parse::<Float205>().ok(),
            "{decimal}"
        );
        assert_eq!(
            NumCast::from(decimal),
            decimal.to_string().parse::<Bcd10<7>>().ok(),
            "{decimal}"
        );

        let whole = rng.u64(..) >> rng.u8(..40);
        assert_eq!(NumCast::from(whole), whole.to_string().parse::<Float205>().ok(), "{whole}");
        let float = Float205::lit(&format!("{}e{}", rng.u32(..100_000_000), rng.i32(-50..40)));
        assert_eq!(NumCast::from(float), Some(float));
    }
}

#[test]
fn num_cast_truncates_whatever_the_source() {
    let cast = |text: &str| <Bcd10<2> as NumCast>::from(text.parse::<Decimal>().unwrap());
    assert_eq!(cast("0.2899999999999999"), Some(Bcd10::lit("0.28")));
    assert_eq!(cast("-6.99999999999999999999999"), Some(Bcd10::lit("-6.99")));
    assert_eq!(NumCast::from(std::num::Wrapping(0.29_f32)), Some(Bcd10::<2>::lit("0.29")));
    assert_eq!(NumCast::from(std::num::Wrapping(0.29_f32)), Some(Float205::lit("0.29")));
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
fn an_f64_converts_as_its_shortest_decimal_parses() {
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
        let fixed =
            [Bcd10::<5>::try_from(binary).ok(), text.parse().ok()].map(|x| x.map(Bcd10::to_word));
        let float =
            [Float205::try_from(binary).ok(), text.parse().ok()].map(|x| x.map(Float205::to_word));
        assert!(fixed[0] == fixed[1] && float[0] == float[1], "{text}");

        let (Ok(cut), Ok(rounded)) =
            (Float205::try_from(binary), Float205::from_f64_rounded(binary))
        else {
            continue;
        };
        let half_way = format!("{}5e{}", cut.mantissa(), cut.exponent() as i32 - 59);
        let goes_up = binary.abs() >= half_way.parse().unwrap();
        assert_eq!(rounded.abs() > cut.abs(), goes_up, "{text}");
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
