//! The scalar path and every SIMD level against the definition.

use common::any_table::{Taken, assert_sine_agrees};
use common::effort;
use common::fast_paths::assert_agree;
use common::words::{float_word, mixed_word};
use datatron::reduction::{Balgol, Clevite, Folded, Quadrant};
use datatron::{Backend, Bcd10, Float205, Float220, Function, Table, Unit, Word, balgol, clevite};
use rayon::prelude::*;

fn backends() -> Vec<Backend> {
    Backend::available().collect()
}

#[test]
fn every_length_and_offset() {
    let mut rng = fastrand::Rng::with_seed(205);
    for length in (0..=70).chain([127, 128, 129, 200]) {
        for _ in 0..40 {
            let words: Vec<_> = (0..length).map(|_| mixed_word(&mut rng)).collect();
            assert_agree(&words, &backends());
        }
    }
}

#[test]
fn a_seeded_sample_of_all_words() {
    let mut rng = fastrand::Rng::with_seed(220);
    let mut words: Vec<_> = (0..100_000 * effort()).map(|_| mixed_word(&mut rng)).collect();
    words.extend(
        (0..25_000 * effort()).map(|_| Word::new(rng.bool(), rng.u64(..10_000_000_000)).unwrap()),
    );
    assert_agree(&words, &backends());
}

#[test]
fn around_every_point_where_a_step_changes_its_shape() {
    let edges: [u64; 12] = [
        10_000_000, 11_384_199, 15_707_963, 18_000_000, 27_000_000, 31_415_926, 36_000_000,
        47_123_889, 62_831_853, 78_539_816, 90_000_000, 99_999_980,
    ];
    let mut words = Vec::new();
    for (exponent, negative) in (0..100).flat_map(|exponent| [(exponent, false), (exponent, true)])
    {
        let mantissas = edges.iter().flat_map(|edge| edge - 20..edge + 20).chain([0]);
        words.extend(mantissas.map(|mantissa| float_word(negative, exponent, mantissa)));
    }
    assert_agree(&words, &backends());
}

/// Terms that mostly meet the kernel's conditions, and now and then just miss one.
fn alternating_terms(rng: &mut fastrand::Rng) -> Vec<String> {
    let mut exponent = rng.choice([-9, -8, -8, -8, -7, -7, -6, -5]).unwrap();
    let count = if rng.u8(..8) == 0 { rng.usize(1..=20) } else { rng.usize(2..7) };
    let term = |index| {
        let digits = rng.i64(10_000_000..100_000_000);
        let digits = if rng.u8(..8) == 0 { digits / 10_000_000 * 10_000_000 } else { digits };
        let sign = if (index % 2 == 1) != (rng.u8(..100) == 0) { "-" } else { "" };
        let term = format!("{sign}{digits}e{exponent}");
        exponent += rng.choice([1, 0, 0, -1, -1, -1, -1, -1, -1, -2, -2, -2, -3, -9, -10]).unwrap();
        exponent = exponent.max(-52);
        term
    };
    (0..count).map(term).collect()
}

/// Terms that meet the kernel's conditions, and shrink so that the loop stays positive.
fn shrinking_terms(rng: &mut fastrand::Rng) -> Vec<String> {
    let (mut exponent, count) = (-7, rng.usize(2..12));
    let term = |index| {
        exponent -= if index == 0 { 1 } else { rng.i32(1..4) };
        let sign = if index % 2 == 1 { "-" } else { "" };
        format!("{sign}{}e{exponent}", rng.i64(10_000_000..90_000_000))
    };
    (0..count).map(term).collect()
}

#[test]
fn the_kernel_serves_any_table() {
    let mut rng = fastrand::Rng::with_seed(25);
    let rounds = 1600 * effort();
    let (mut own, mut others) = (Vec::new(), Vec::new());
    for round in 0..rounds {
        let terms =
            [alternating_terms, shrinking_terms][usize::from(4 * round >= rounds)](&mut rng);
        let (quarter, full) = (Table::parse(&terms).unwrap(), Table::parse(&terms).unwrap());
        let (quarter, full) = match round % 3 {
            0 => (quarter.plus_argument(), full.plus_argument()),
            _ => (quarter, full),
        };
        // One odd angle sends its whole tile to the scalar kernel, so most slices have none.
        let mut words: Vec<_> = (0..100)
            .map(|_| match round % 4 {
                0 => mixed_word(&mut rng),
                1 => float_word(rng.bool(), rng.u64(32..56), rng.u64(10_000_000..100_000_000)),
                _ => float_word(rng.bool(), rng.u64(49..54), rng.u64(10_000_000..100_000_000)),
            })
            .collect();
        words.truncate(rng.usize(10..200));
        let on_the_205: Vec<_> = words.iter().map(|&word| Float205::from_word(word)).collect();
        let on_the_220: Vec<_> = words.iter().map(|&word| Float220::from_word(word)).collect();
        let unit = if round % 5 == 0 { Unit::Degrees } else { Unit::Radians };
        let balgol = assert_sine_agrees(&on_the_220, Balgol(unit), &quarter).unwrap();
        if unit == Unit::Radians { &mut own } else { &mut others }.push(balgol);
        own.push(assert_sine_agrees(&on_the_205, Clevite(Unit::Degrees), &full).unwrap());
        others.push(assert_sine_agrees(&on_the_205, Balgol(unit), &quarter).unwrap());
        others.push(assert_sine_agrees(&on_the_220, Quadrant(unit), &quarter).unwrap());
        others.push(assert_sine_agrees(&on_the_220, Folded(unit), &full).unwrap());
    }

    Taken::assert_shares(&own, 0.6, 0.5);
    Taken::assert_shares(&others, 0.5, 0.5);
}

#[test]
fn one_refusal_is_found_wherever_it_stands() {
    for position in 0..70 {
        let mut words = [Float220::ONE.to_word(); 70];
        words[position] = Float220::lit("31415927").to_word();
        assert_agree(&words, &backends());
    }
}

#[test]
#[should_panic(expected = "2 angles, 3 results")]
fn clevite_panics_on_unequal_lengths() {
    clevite::sin_slice(&[Float205::ONE; 2], &mut [Float205::ZERO; 3]);
}

#[test]
#[should_panic(expected = "100 angles, 99 results")]
fn balgol_panics_on_unequal_lengths() {
    let _ = balgol::cos_slice(&[Float220::ONE; 100], &mut [Float220::ZERO; 99]);
}

/// All 2×10^10 words, or those with the exponents in `EXPONENTS` (`50`, or `48-54`). Levels
/// below the best run on exponents 48 to 54, or on all if `ALL_LEVELS` is set.
#[test]
#[ignore = "takes hours of processor time; see docs/testing.md"]
fn every_word() {
    const PIECE: u64 = 4_000;
    let exponents = std::env::var("EXPONENTS").unwrap_or("0-99".into());
    let (first, last) = exponents.split_once('-').unwrap_or((&exponents, &exponents));
    let exponents = first.parse().unwrap()..=last.parse().unwrap();
    assert!(!exponents.is_empty());

    for exponent in exponents {
        let mut backends = backends();
        if !(48..=54).contains(&exponent) && std::env::var_os("ALL_LEVELS").is_none() {
            backends.truncate(1);
        }
        (0..200_000_000 / PIECE).into_par_iter().for_each(|piece| {
            let first = piece / 2 * PIECE;
            let word = |mantissa| float_word(piece % 2 == 1, exponent, mantissa);
            assert_agree(&(first..first + PIECE).map(word).collect::<Vec<_>>(), &backends);
        });
        let names: Vec<_> = backends.iter().map(|backend| backend.name()).collect();
        println!("exponent {exponent}: 200000000 words agree on scalar, {}", names.join(", "));
    }
}

/// `every_word` holds the scalar kernel to the definition. This is the quick way to hold a SIMD level
/// to that kernel, on a processor that has one which was not there then.
#[test]
#[ignore = "takes about half an hour on two cores; see docs/testing.md"]
fn the_best_level_on_every_word() {
    fn compare<T: Copy + Default + Into<Word>>(
        angles: &[T],
        slice: impl Fn(Backend, &[T], &mut [T]),
    ) {
        let [best, scalar] = [Backend::best(), Backend::Portable].map(|backend| {
            let mut results = vec![T::default(); angles.len()];
            slice(backend, angles, &mut results);
            results
        });
        let differs = best.into_iter().zip(scalar).position(|(a, b)| a.into() != b.into());
        assert_eq!(differs.map(|index| angles[index].into()), None);
    }

    const PIECE: u64 = 4_000;
    (0..20_000_000_000 / PIECE).into_par_iter().for_each(|piece| {
        let first = piece / 2 * PIECE;
        let words =
            || (first..first + PIECE).map(|digits| Word::new(piece % 2 == 1, digits).unwrap());
        let on_the_220: Vec<_> = words().map(Float220::from_word).collect();
        let on_the_205: Vec<Float205> = on_the_220.iter().map(|&x| x.into()).collect();
        let fixed: Vec<_> = words().map(Bcd10::<9>::from_word).collect();
        for function in [Function::Sin, Function::Cos] {
            compare(&on_the_220, |level, x, y| _ = level.routine(function, x, y));
            compare(&on_the_205, |level, x, y| _ = level.routine(function, x, y));
            compare(&fixed, |level, x, y| level.bcd10(function, Unit::Radians, x, y));
        }
    });
    println!("{} agrees with the scalar kernels on every word", Backend::best().name());
}
