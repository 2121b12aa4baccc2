//! Every operation against the oracle, and fixed point against `rust_decimal`.

use datatron::{Bcd10, Float205, Word};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rust_decimal::Decimal;

use common::{oracle, text_checks};

pub fn config() -> ProptestConfig {
    let cases = std::env::var("PROPTEST_CASES").map_or(4_000, |cases| cases.parse().unwrap());
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1960),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

fn compare_with_decimal<const SCALE: u32>(a: Word, d: Word) {
    let (x, y) = (Bcd10::<SCALE>::from_word(a), Bcd10::<SCALE>::from_word(d));
    let decimal = |number: Bcd10<SCALE>| number.to_string().parse::<Decimal>().unwrap();
    let (p, q) = (decimal(x), decimal(y));
    for (ours, exact) in [
        (x.checked_add(y), p.checked_add(q)),
        (x.checked_sub(y), p.checked_sub(q)),
        (x.checked_mul(y), p.checked_mul(q)),
        (x.checked_div(y), p.checked_div(q)),
        (x.checked_rem(y), p.checked_rem(q)),
        (Some(x.trunc()), Some(p.trunc())),
        (Some(x.fract()), Some(p.fract())),
    ] {
        let cut = exact.map(|exact| exact.trunc_with_scale(SCALE));
        assert_eq!(
            ours.map(decimal),
            cut.filter(|cut| cut.abs() <= decimal(Bcd10::MAX)),
            "{x} and {y}"
        );
    }
    assert_eq!(x.cmp(&y), p.cmp(&q));
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn fixed_words_agree_with_the_oracle(a: Word, r: Word, d: Word) {
        oracle::assert_agrees(a, r, d);
    }

    #[test]
    fn floats_agree_with_the_oracle(a: Float205, r: Word, d: Float205) {
        oracle::assert_agrees(a.to_word(), r, d.to_word());
    }

    #[test]
    fn cancelling_floats_agree_with_the_oracle(a: Float205, step in 0..100_000_u64, negative: bool) {
        let near = Word::new(negative, a.to_word().digits().saturating_sub(step)).unwrap();
        oracle::assert_agrees(a.to_word(), near, near);
    }

    #[test]
    fn fixed_point_agrees_with_rust_decimal(a: Word, d: Word) {
        compare_with_decimal::<0>(a, d);
        compare_with_decimal::<5>(a, d);
        compare_with_decimal::<10>(a, d);
    }

    #[test]
    fn a_float_is_its_integer_part_and_its_fraction(x: Float205) {
        let text = x.to_string();
        let whole = text.split('.').next().unwrap();
        prop_assert!(x.trunc().same_digits(whole.parse().unwrap()));
        prop_assert!(x.fract().same_digits(x % Float205::ONE));
    }

    #[test]
    fn numbers_parse_as_the_reference_does(text in "[+-]?0{0,30}[0-9_]{0,24}\\.?0{0,30}[0-9]{0,24}([eE][+-]?[0-9]{1,2})?") {
        text_checks::assert_parses_rightly(&text);
    }

    #[test]
    fn noise_parses_as_the_reference_does(text in "[-+.,_eE0-9 naif°−]{0,12}") {
        text_checks::assert_parses_rightly(&text);
    }
}
