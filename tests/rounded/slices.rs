//! The slices at each SIMD level against the single calls.

use datatron::{Backend, Bcd10, Rounding, Word};

use common::true_values::MODES;

fn assert_agree<const SCALE: u32>(words: &[Word]) {
    let angles: Vec<_> = words.iter().copied().map(Bcd10::<SCALE>::from_word).collect();
    let (mut sines, mut cosines) = (vec![Bcd10::MAX; words.len()], vec![Bcd10::MAX; words.len()]);
    for (backend, mode) in Backend::available().flat_map(|level| MODES.map(|mode| (level, mode))) {
        backend.rounded::<SCALE, false>(mode, &angles, &mut sines);
        backend.rounded::<SCALE, true>(mode, &angles, &mut cosines);
        for ((&x, sin), cos) in angles.iter().zip(&sines).zip(&cosines) {
            let is_right =
                sin.same_digits(mode.sin(x).unwrap()) && cos.same_digits(mode.cos(x).unwrap());
            assert!(is_right, "{mode:?} of {x} with {}: {sin} and {cos}", backend.name());
        }
    }
}

#[test]
fn every_level_agrees_at_every_scale_and_length() {
    let mut rng = fastrand::Rng::with_seed(1960);
    let mut words = Vec::new();
    for row in include_str!("../fixtures/closest.tsv")
        .lines()
        .filter(|row| row.starts_with("sin\t") || row.starts_with("cos\t"))
    {
        words.push(Word::lit(row.split('\t').nth(2).unwrap()));
    }
    // One to a group, so that nothing else sends it to the scalar path.
    let special = [0, 1, 1_570_796_327, 3_141_592_654, 6_283_185_307, 9_999_999_999];
    words.extend(
        special
            .iter()
            .flat_map(|&digits| [false, true].map(|sign| Word::new(sign, digits).unwrap())),
    );
    let mut random = || Word::new(rng.bool(), rng.u64(..10_000_000_000)).unwrap();
    let words: Vec<_> = words
        .iter()
        .flat_map(|&word| [word].into_iter().chain([0; 100].map(|_| random())))
        .collect();

    let checks = [
        assert_agree::<0>,
        assert_agree::<1>,
        assert_agree::<2>,
        assert_agree::<3>,
        assert_agree::<4>,
        assert_agree::<5>,
        assert_agree::<6>,
        assert_agree::<7>,
        assert_agree::<8>,
        assert_agree::<9>,
        assert_agree::<10>,
    ];
    checks.iter().for_each(|check| check(&words));
    (0..=70).for_each(|length| assert_agree::<9>(&words[1..][..length]));
}

#[test]
#[should_panic(expected = "2 angles, 3 results")]
fn lengths_must_agree() {
    Rounding::HalfEven.sin_slice(&[Bcd10::<2>::ONE; 2], &mut [Bcd10::ZERO; 3]);
}
