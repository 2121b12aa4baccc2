//! The sine of `Bcd10`: its promises, and its fast paths against the definition.

use std::ops::Range;

use common::any_table::{Taken, assert_sine_agrees};
use common::effort;
use common::fixed_paths::{FUNCTIONS, assert_ready_made_agrees, at_every_scale};
use datatron::reduction::{Balgol, Clevite, Folded, HalfCycle, Quadrant};
use datatron::{Bcd10, Function, Table, TableError, Unit, Word};
use rayon::prelude::*;

const UNITS: [Unit; 2] = [Unit::Radians, Unit::Degrees];
const WORDS: u64 = 10_000_000_000;
const BOUND: f64 = 5e-9;

/// Words of every length, with round ones and those next to an axis at some scale.
fn words(rng: &mut fastrand::Rng, count: usize) -> Vec<Word> {
    let word = |_| {
        let power = 10_u64.pow(rng.u32(..11));
        let digits = match rng.u8(..8) {
            0 => rng.u64(..WORDS) / power,
            1 => rng.u64(..WORDS) / power * power,
            2 => (rng.u64(..50) * 30 * power + rng.u64(..3)).saturating_sub(1),
            3 => {
                (rng.u64(..50) as f64 * std::f64::consts::FRAC_PI_2 * power as f64) as u64
                    + rng.u64(..2)
            }
            4 => rng.choice([0, 1, WORDS - 1]).unwrap(),
            _ => rng.u64(..WORDS),
        };
        Word::new(rng.bool(), digits % WORDS).unwrap()
    };
    (0..count).map(word).collect()
}

/// From the whole part and the fraction apart, since an `f64` holds the first exactly.
fn truth<const SCALE: u32>(function: Function, unit: Unit, word: Word) -> f64 {
    let one = 10_u64.pow(SCALE);
    let (whole, fraction) = (word.digits() / one, (word.digits() % one) as f64 / one as f64);
    let ((s, c), (ds, dc)) = match unit {
        Unit::Radians => ((whole as f64).sin_cos(), fraction.sin_cos()),
        Unit::Turns => ((0.0, 1.0), (std::f64::consts::TAU * fraction).sin_cos()),
        Unit::Degrees => {
            (((whole % 360) as f64).to_radians().sin_cos(), fraction.to_radians().sin_cos())
        }
    };
    match function {
        Function::Sin if word.is_sign_negative() => -(s * dc + c * ds),
        Function::Sin => s * dc + c * ds,
        Function::Cos => c * dc - s * ds,
    }
}

fn check<const SCALE: u32>(words: &[Word]) {
    for (function, unit) in FUNCTIONS.into_iter().flat_map(|f| UNITS.map(|unit| (f, unit))) {
        for (&word, y) in words.iter().zip(assert_ready_made_agrees::<SCALE>(words, function, unit))
        {
            let error = y.to_f64() - truth::<SCALE>(function, unit, word);
            assert!(error.abs() <= BOUND, "{function} {word} {unit} at scale {SCALE}: {error:e}");
            assert!(y.abs() <= Bcd10::ONE && (y.is_sign_positive() || !y.is_zero()), "{word}: {y}");
        }
    }
}

#[test]
fn a_seeded_sample_at_every_scale() {
    let words = words(&mut fastrand::Rng::with_seed(9), 10_000 * effort());
    at_every_scale!(check(&words));
}

#[test]
fn every_length_at_every_scale() {
    let mut rng = fastrand::Rng::with_seed(10);
    for length in (0..=70).chain([127, 128, 129, 255, 256, 257]) {
        let words = words(&mut rng, length);
        at_every_scale!(check(&words));
        at_every_scale!(check_a_generic_sine(&words));
    }
}

fn check_a_generic_sine<const SCALE: u32>(words: &[Word]) {
    let angles: Vec<_> = words.iter().map(|&word| Bcd10::<SCALE>::from_word(word)).collect();
    for unit in UNITS {
        assert_sine_agrees(&angles, Balgol(unit), &Table::HASTINGS_5).unwrap();
        // This table gives the reduced angle itself.
        assert_sine_agrees(&angles, Quadrant(unit), &Table::lit(&["1"])).unwrap();
    }
}

#[test]
fn the_kernel_serves_any_reduction_and_table() {
    fn with_each_reduction<const SCALE: u32>(
        words: &[Word],
        terms: &[String],
        unit: Unit,
    ) -> Result<[Taken; 6], TableError> {
        let angles: Vec<_> = words.iter().map(|&word| Bcd10::<SCALE>::from_word(word)).collect();
        Ok([
            assert_sine_agrees(&angles, Balgol(unit), &Table::parse(terms)?.plus_argument())?,
            assert_sine_agrees(&angles, Balgol(unit), &Table::parse(terms)?)?,
            assert_sine_agrees(&angles, Quadrant(unit), &Table::parse(terms)?)?,
            assert_sine_agrees(&angles, Clevite(unit), &Table::parse(terms)?)?,
            assert_sine_agrees(&angles, HalfCycle(unit), &Table::parse(terms)?)?,
            assert_sine_agrees(&angles, Folded(unit), &Table::parse(terms)?)?,
        ])
    }
    let (mut rng, mut compared) = (fastrand::Rng::with_seed(11), 0);
    let (mut whole, mut fine) = (Vec::new(), Vec::new());
    for round in 0..120 * effort() {
        let (count, largest) =
            (rng.usize(1..=20), rng.choice([-10, -10, -10, -9, -9, -8, -5, 0]).unwrap());
        let mut size = 2_200_000_000;
        let term = |index| {
            if round % 3 == 0 {
                // Mostly plain: alternating, and shrinking from between 1 and 2.2.
                size =
                    if index == 0 { rng.i64(999_999_990..size) } else { rng.i64(size / 9..=size) };
                return format!("{}e-9", if index % 2 == 0 { size } else { -size });
            }
            let digits = rng.i64(-9_999_999_999..=9_999_999_999) / 10_i64.pow(rng.u32(..2) * 8);
            format!("{digits}e{}", largest - rng.i32(0..3))
        };
        let terms: Vec<_> = (0..count).map(term).collect();
        let (words, unit) = (words(&mut rng, 300), UNITS[round % 2]);
        let outcome = with_each_reduction::<0>(&words, &terms, unit);
        let at_scale_9 = with_each_reduction::<9>(&words, &terms, unit);
        assert_eq!(at_scale_9.err(), outcome.err());
        compared += usize::from(outcome.is_ok());
        whole.extend(outcome.into_iter().flatten());
        fine.extend(at_scale_9.into_iter().flatten());
    }
    assert!(compared >= 110 * effort(), "only {compared} tables fit");
    // The rest are results that overflow, and at scale 0 angles that are refused.
    Taken::assert_shares(&fine, 0.8, 0.8);
    Taken::assert_shares(&whole, 0.6, 0.4);
}

/// Adding t is folded into the first term only if the loop's last value cannot be negative.
#[test]
fn a_table_that_adds_its_argument_may_end_just_below_zero() {
    let next_to_90: Vec<_> =
        (0..300).map(|step| Bcd10::<7>::from_units(900_000_000 - step * step)).collect();
    for scale in [9, 10] {
        for units in -40..40 {
            let first = format!("{}e-{scale}", 5_707_963_124 / 10_i64.pow(10 - scale) + units);
            let second = if scale == 9 { "-1.04596371" } else { "-0.64596371" };
            let third = if scale == 9 { "0.479689679" } else { "0.079689679" };
            let terms = [&first, second, third, "-0.0046737656", "0.00015148419"];
            let table = Table::parse(&terms).unwrap().plus_argument();
            assert_sine_agrees(&next_to_90, Balgol(Unit::Degrees), &table).unwrap();
        }
    }
}

#[test]
fn the_sine_is_odd_and_the_cosine_even_at_any_scale() {
    for word in words(&mut fastrand::Rng::with_seed(12), 20_000) {
        let x = Bcd10::<2>::from_word(Word::new(false, word.digits() / 1000).unwrap());
        let finer = (-x).rescale::<5>().unwrap();
        assert_eq!((-x.sin(), x.cos()), finer.sin_cos(), "{x}");
        assert_eq!((-x.sin_degrees(), x.cos_degrees()), (finer.sin_degrees(), finer.cos_degrees()));
    }
}

#[test]
fn the_exact_values() {
    let sines = ["0", "0.5", "", "1", "", "0.5", "0", "-0.5", "", "-1", "", "-0.5"];
    for step in (-24..24).chain(333_333_000..333_333_333_i64) {
        let x = Bcd10::<0>::try_from(30 * step).unwrap();
        for (got, step) in [(x.sin_degrees(), step), (x.cos_degrees(), step + 3)] {
            let wanted = sines[step.rem_euclid(12) as usize];
            assert!(wanted.is_empty() || got.same_digits(Bcd10::lit(wanted)), "{x}: {got}");
        }
    }
    assert!(Bcd10::<10>::ZERO.sin().same_digits(Bcd10::ZERO));
    assert_eq!(Bcd10::<10>::ZERO.cos(), Bcd10::ONE);
    assert!((Bcd10::<0>::MAX.sin().to_f64() + 0.998_105_458).abs() <= BOUND);
}

#[test]
fn slices_do_not_allocate() {
    let angles: Vec<_> = (0..1000).map(|n| Bcd10::<2>::try_from(n).unwrap()).collect();
    let mut results = vec![Bcd10::ZERO; angles.len()];
    let allocations = allocation_counter::measure(|| {
        Bcd10::sin_slice(&angles, &mut results);
        Bcd10::cos_degrees_slice(&angles, &mut results);
        let sine = datatron::Sine::new(Balgol(Unit::Radians), &Table::HASTINGS_5).unwrap();
        sine.cos_slice(&angles, &mut results).unwrap();
    });
    assert_eq!(allocations.count_total, 0);
}

#[test]
#[should_panic(expected = "2 angles, 3 results")]
fn unequal_lengths_panic() {
    Bcd10::sin_slice(&[Bcd10::<2>::ONE; 2], &mut [Bcd10::ZERO; 3]);
}

/// The worst error over these magnitudes, each with a sign that the digits decide.
fn worst_of_all<const SCALE: u32>(
    function: Function,
    unit: Unit,
    magnitudes: Range<u64>,
) -> (f64, Word) {
    const PIECE: u64 = 4_000;
    let rotation = |digits| {
        let word = Word::new(false, digits).unwrap();
        (truth::<SCALE>(Function::Sin, unit, word), truth::<SCALE>(Function::Cos, unit, word))
    };
    let offsets: Vec<_> = (0..PIECE).map(rotation).collect();
    let of_piece = |piece: u64| {
        let word = |digits: u64| Word::new(digits.count_ones() % 2 == 1, digits).unwrap();
        let words: Vec<_> = (piece * PIECE..(piece + 1) * PIECE).map(word).collect();
        let (results, (s, c)) =
            (assert_ready_made_agrees::<SCALE>(&words, function, unit), rotation(piece * PIECE));
        let errors =
            words.iter().zip(results).zip(&offsets).map(|((&word, y), &(ds, dc))| match function {
                Function::Sin if word.is_sign_negative() => {
                    ((y.to_f64() + (s * dc + c * ds)).abs(), word)
                }
                Function::Sin => ((y.to_f64() - (s * dc + c * ds)).abs(), word),
                Function::Cos => ((y.to_f64() - (c * dc - s * ds)).abs(), word),
            });
        errors.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap()
    };
    (magnitudes.start / PIECE..magnitudes.end / PIECE)
        .into_par_iter()
        .map(of_piece)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .unwrap()
}

/// Every reduced angle occurs among these, so they also try the polynomial on all of its inputs.
/// `HUNDREDTHS` (`7`, or `0-49`) chooses some of the hundred equal parts, so that they can run apart.
#[test]
#[ignore = "takes about two hours of processor time; see docs/testing.md"]
fn every_magnitude() {
    let parts = std::env::var("HUNDREDTHS").unwrap_or("0-99".into());
    let (first, last) = parts.split_once('-').unwrap_or((&parts, &parts));
    let parts = first.parse::<u64>().unwrap()..=last.parse().unwrap();
    assert!(!parts.is_empty() && *parts.end() < 100);
    for (part, function) in parts.flat_map(|part| FUNCTIONS.map(|function| (part, function))) {
        let magnitudes = part * (WORDS / 100)..(part + 1) * (WORDS / 100);
        let (error, word) = worst_of_all::<9>(function, Unit::Radians, magnitudes);
        println!(
            "{function}, part {part}: all magnitudes agree; worst error {error:.4e} at {word}"
        );
        assert!(error <= BOUND);
    }
}

/// An angle of any scale is reduced to within 1e-9 of a quarter cycle, which costs π/2 × 1e-9.
/// So this bounds the error at every angle of every scale, in both units.
#[test]
#[ignore = "takes about a minute of processor time; see docs/testing.md"]
fn every_reduced_angle() {
    struct Unreduced;

    impl datatron::Reduction for Unreduced {
        type Span = datatron::span::Quarter;

        fn unit(&self) -> Unit {
            Unit::Radians
        }

        fn reduce<C: datatron::Calculator>(
            &self,
            _: &mut C,
            _: Function,
            t: C::Value,
        ) -> Result<datatron::Reduced<C::Value>, datatron::SineError> {
            Ok(datatron::Reduced { t, negate: false })
        }
    }

    let sine = datatron::Sine::new(Unreduced, &Table::BCD10).unwrap();
    let error = |units: u64| {
        let t = Bcd10::<9>::from_word(Word::new(false, units).unwrap());
        let y = sine.sin(t).unwrap().min(Bcd10::ONE).to_f64();
        let angle = t.to_f64() * std::f64::consts::FRAC_PI_2;
        // 2/π is held to 5e-21, which adds up to 5e-11 quarter cycles.
        (y - angle.sin()).abs() + 1.05e-9 * std::f64::consts::FRAC_PI_2 * angle.cos()
    };
    let worst = (0..=1_000_000_000).into_par_iter().map(error).reduce(|| 0.0, f64::max);
    println!("no angle of any scale is off by more than {worst:.4e}");
    assert!(worst <= BOUND);
}
