//! Seeded and constructed operands against the true values.

use datatron::{Bcd10, Rounding, Word};
use fastrand::Rng;
use rayon::prelude::*;

use common::effort;
use common::rounded_checks::{
    OF_ONE, OF_SEVERAL, Scales, TRIED, assert_digits_right, assert_right,
};

const MOST: u64 = 9_999_999_999;

/// Long, short and round digits, and those next to 1, to a simple angle and to the ends.
fn operand(rng: &mut Rng, scale: u32) -> Word {
    let (one, power) = (10_u64.pow(scale), 10_u64.pow(rng.u32(0..10)));
    let digits = match rng.u8(..10) {
        0 | 1 => rng.u64(..=MOST) / power,
        2 => rng.u64(..=MOST) / power * power,
        3 => rng.u64(..30) * power,
        4 => (one + rng.u64(..21)).saturating_sub(10),
        5 => (rng.u64(..50) * 15 * one + rng.u64(..3)).saturating_sub(1),
        6 => rng.choice([0, 1, 2, one / 2, one, 2 * one, MOST - 1, MOST]).unwrap(),
        7 => rng.u64(..=one),
        _ => rng.u64(..25 * one),
    };
    Word::new(rng.u8(..3) == 0, digits.min(MOST)).unwrap()
}

fn at_every_scale(check: impl Fn(Scales, &mut Rng) + Sync) {
    let all = TRIED.par_iter().enumerate();
    all.for_each(|(seed, &scales)| check(scales, &mut Rng::with_seed(seed as u64)));
}

#[test]
fn every_method_is_right_on_mixed_operands() {
    at_every_scale(|scales, rng| {
        for (names, count) in [(OF_ONE, 12), (OF_SEVERAL, 40)] {
            for name in names.iter().cycle().take(names.len() * count * effort()) {
                let mut words = [0, 1, 2].map(|index| operand(rng, scales.0[index]));
                if *name == "powi" && rng.bool() {
                    words[1] = Word::new(rng.bool(), rng.u64(..40)).unwrap();
                }
                assert_right(name, scales, words);
            }
        }
    });
}

#[test]
fn every_function_is_right_at_the_ends_of_its_domain() {
    at_every_scale(|scales, _| {
        let one = 10_u64.pow(scales.0[0]);
        for digits in [0, 1, one - 1, one, one + 1, MOST] {
            for word in [false, true].into_iter().filter_map(|sign| Word::new(sign, digits)) {
                OF_ONE.iter().for_each(|name| assert_right(name, scales, [word; 3]));
            }
        }
    });
}

/// A root of `base` raised to one power is the operand, and raised to another the result.
#[test]
fn exact_powers_and_logarithms_are_exact() {
    at_every_scale(|scales, rng| {
        let word = |top: u128, bottom: u128, scale: u32, negative: bool| {
            let raised =
                top.checked_mul(10_u128.pow(scale)).filter(|raised| raised % bottom == 0)?;
            Word::new(negative, (raised / bottom).try_into().ok()?)
        };
        for _ in 0..200 * effort() {
            let (top, bottom) = (rng.u128(1..13), rng.choice([1_u128, 1, 2, 4, 5, 10]).unwrap());
            let (degree, power) =
                (rng.choice([1, 2, 3, 4, 5, 8, 10, 16, 32]).unwrap(), rng.u32(..12));
            let raised = |n, scale| word(top.pow(n), bottom.pow(n), scale, false);
            let [a, b, ..] = scales.0;
            let Some(x) = raised(degree, a) else { continue };
            for name in ["sqrt", "cbrt", "log2", "log10"] {
                assert_right(name, scales, [x; 3]);
            }
            if let Some(y) = word(power.into(), degree.into(), b, rng.bool()) {
                assert_right("powf", scales, [x, y, y]);
            }
            if let Some(base) = raised(power, b) {
                assert_right("log", scales, [x, base, base]);
            }
        }
    });
}

/// Operands whose results lie within 1e-5 of a boundary, which the quick try must leave alone.
#[test]
fn functions_of_two_operands_are_right_next_to_a_boundary() {
    type Binary = fn(f64, f64) -> f64;
    let functions: [(&str, Binary); _] = [
        ("powf", f64::powf),
        ("powi", |x, _| x.powi(-3)),
        ("log", f64::log),
        ("hypot", f64::hypot),
        ("atan2", f64::atan2),
    ];
    let nines = *TRIED.iter().find(|scales| scales.0 == [9; 4]).unwrap();
    functions.par_iter().for_each(|&(name, function)| {
        let mut rng = Rng::with_seed(1960);
        let draws = std::iter::repeat_with(|| [0; 2].map(|_| rng.i64(1..3_000_000_000)));
        let is_close = |&[x, y]: &[i64; 2]| {
            let halves = function(x as f64 / 1e9, y as f64 / 1e9) * 2e9;
            halves.abs() < 2e10 && (halves - halves.round()).abs() < 2e-5
        };
        for [x, y] in draws.filter(is_close).take(100 * effort()) {
            let y = if name == "powi" { -3 } else { y };
            assert_right(
                name,
                nines,
                [x, y, y].map(|units| Bcd10::<9>::from_units(units).to_word()),
            );
        }
    });
}

/// Series around 1 put their first terms on a boundary, and leave the decision to the later ones.
#[test]
fn powers_and_logarithms_are_right_near_one() {
    let near = |scale: u32, step: i64| Word::new(false, (10_i64.pow(scale) + step) as u64);
    for scales in TRIED.iter().filter(|scales| scales.0[0] >= 9 && scales.0[1] >= 8) {
        for (i, j) in (-8..=8).flat_map(|i| (-8..=8).map(move |j| (i, j))) {
            let (Some(x), Some(y)) = (near(scales.0[0], i), near(scales.0[1], j)) else { continue };
            let small = Word::new(j < 0, j.unsigned_abs()).unwrap();
            for (name, y) in
                [("log", y), ("powf", y), ("powf", small), ("powi", small), ("powi", y)]
            {
                assert_right(name, *scales, [x, y, y]);
            }
        }
    }
}

#[test]
fn the_closest_cases_of_the_proof_are_right() {
    let rows = include_str!("../fixtures/closest.tsv").lines().skip(1);
    let mut seen = Vec::new();
    for row in rows.map(|row| Vec::from_iter(row.split('\t'))) {
        let (name, scale, x) = (row[0], row[1].parse::<u32>().unwrap(), Word::lit(row[2]));
        for x in [x, Word::new(!x.is_sign_negative(), x.digits()).unwrap()] {
            TRIED
                .iter()
                .filter(|scales| scales.0[0] == scale)
                .for_each(|&scales| assert_right(name, scales, [x; 3]));
        }
        seen.push(name);
    }
    assert!(OF_ONE.iter().all(|name| *name == "rescale" || seen.contains(name)));
}

#[test]
fn given_values_round_as_their_digits_say() {
    let mut rng = Rng::with_seed(1960);
    for _ in 0..3000 * effort() {
        // A run of digits, then perhaps a 5, zeros, and a last digit either way.
        let (length, zeros) = (rng.u32(..14), rng.u32(..24));
        let head = rng.i128(..) % 10_i128.pow(length) * 10 + if rng.bool() { 5 } else { 0 };
        let digits = head * 10_i128.pow(zeros) + rng.i128(-1..=1);
        let exponent = if rng.u8(..9) == 0 { rng.i8(..) } else { rng.i8(-12..3) - zeros as i8 };
        let places = if rng.u8(..9) == 0 { rng.i8(..) } else { rng.i8(-12..12) };
        for check in [
            assert_digits_right::<0>,
            assert_digits_right::<2>,
            assert_digits_right::<9>,
            assert_digits_right::<10>,
        ] {
            check(digits, exponent, places);
            check(head, exponent, places);
        }
    }
    let tiny = format!("0.{}1", "0".repeat(3_000_000));
    assert_eq!(Rounding::Ceiling.parse::<2>(&tiny), Ok(Bcd10::lit("0.01")));
    assert_eq!(Rounding::Ceiling.parse::<2>(&format!("{tiny}e3000001")), Ok(Bcd10::lit("1")));
}
