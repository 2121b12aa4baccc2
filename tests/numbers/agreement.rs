//! Two ways to the same number give the same digits.

use std::collections::HashSet;

use datatron::{Bcd10, Float205};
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
