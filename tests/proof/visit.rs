//! Comparing a function with an oracle, word by word.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Mutex;

use datatron::Rounding::{Floor, HalfEven};
use datatron::{ArithmeticError, Backend, Bcd10, Rounding, Word};
use rayon::prelude::*;

use crate::oracle::{Oracle, Quartic, Run, STEP_BITS, Wave, finest_scale};
use common::true_values::{Truth, decimal, function, power_of_ten, real};

pub trait Function {
    const NAME: &str;
    const SIGNS: Signs;

    fn call<const FROM: u32, const TO: u32>(
        mode: Rounding,
        x: Bcd10<FROM>,
    ) -> Result<Bcd10<TO>, ArithmeticError>;
}

pub enum Signs {
    Both,
    /// No negative word has a result.
    Positive,
    /// Runs take turns.
    Either,
}

/// The distance in units and the word, for each kind of case: next to a tie or to a whole unit, and
/// with few digits or many. A short word is often close because of its series, and not by chance.
type Closest = Mutex<BTreeMap<(bool, bool), (f64, Word)>>;

/// Checks these magnitudes, prints the closest cases, and says how many words that was.
pub fn prove<F: Function, const FROM: u32>(mut magnitudes: Range<u64>) -> u64 {
    let is_wave = matches!(F::NAME, "sin" | "cos");
    let longest = if is_wave { magnitudes.clone().count().isqrt() as u64 } else { 1 << 22 };
    let turns = if is_wave { Wave::turns(FROM, longest) } else { Vec::new() };
    let (closest, mut count) = (Closest::default(), 0);
    let sides: &[i64] = match F::SIGNS {
        Signs::Both => &[-1, 1],
        Signs::Positive => &[1],
        Signs::Either => &[0],
    };
    for side in sides {
        if (F::NAME, side) == ("exp", &1) {
            // Beyond this nothing fits.
            magnitudes.end = magnitudes.end.min(2303 * 10_u64.pow(FROM) / 100 + 2);
        }
        let starts: Vec<_> = magnitudes.clone().step_by(longest as usize).enumerate().collect();
        let visit = |&(index, start): &(usize, u64)| {
            let sign = if *side == 0 { [1, -1][index % 2] } else { *side };
            let length = longest.min(magnitudes.end - start);
            let run = Run { name: F::NAME, scale: FROM, sign, start, length };
            if is_wave {
                wave::<F, FROM>(run, &turns, &closest)
            } else {
                smooth::<F, FROM>(run, &closest)
            }
        };
        count += starts.par_iter().map(visit).sum::<u64>();
    }
    for (distance, word) in closest.into_inner().unwrap().into_values() {
        println!("{}\t{FROM}\t{word}\t{distance:.1e}", F::NAME);
    }
    count
}

macro_rules! at_scale {
    ($scale:expr, $function:ident $arguments:tt) => {
        at_scale!($scale, $function $arguments, 0 1 2 3 4 5 6 7 8 9 10)
    };
    ($scale:expr, $function:ident $arguments:tt, $($to:literal)*) => {
        match $scale {
            $($to => $function::<F, FROM, $to> $arguments,)*
            _ => unreachable!(),
        }
    };
}

/// Halves a run until a polynomial fits it.
fn smooth<F: Function, const FROM: u32>(run: Run, closest: &Closest) -> u64 {
    if run.length < 16 {
        for index in 0..run.length {
            let value = Run { start: run.start + index, length: 1, ..run }.value_at(0);
            at_scale!(value.as_ref().map_or(0, finest_scale), decide(operand(run, index), closest));
        }
    } else if run.value_at(0).is_none() && run.value_at(8).is_none() {
        // Each domain is an interval that is longer than a run.
        let is_refused =
            |index| F::call::<FROM, 0>(Floor, operand(run, index)) == Err(ArithmeticError::Domain);
        assert!((0..run.length).all(is_refused), "{} is wrong from {}", F::NAME, run.units(0));
    } else if let Some(quartic) = Quartic::fit(run) {
        let mut got = [[0; TILE]; 2];
        for tile in tiles(run) {
            at_scale!(quartic.scale, compare(run, tile, &quartic, &mut got, closest));
        }
    } else {
        let half = run.length / 2;
        let rest = Run { start: run.start + half, length: run.length - half, ..run };
        return smooth::<F, FROM>(Run { length: half, ..run }, closest)
            + smooth::<F, FROM>(rest, closest);
    }
    run.length
}

/// Words to a tile, which stays in the cache.
const TILE: usize = 512;

fn tiles(run: Run) -> impl Iterator<Item = Range<usize>> {
    let length = run.length as usize;
    (0..length).step_by(TILE).map(move |start| start..length.min(start + TILE))
}

/// Leaves the results of `Floor` and `HalfEven` in `got`. Separate loops are quicker than one.
#[inline(never)]
fn compare<F: Function, const FROM: u32, const TO: u32>(
    run: Run,
    tile: Range<usize>,
    oracle: &impl Oracle,
    [low, near]: &mut [[Key; TILE]; 2],
    closest: &Closest,
) {
    for ((low, near), index) in low.iter_mut().zip(&mut *near).zip(tile.clone()) {
        let x = operand(run, index as u64);
        *low = F::call::<FROM, TO>(Floor, x).map_or(NO_RESULT, key);
        *near = F::call::<FROM, TO>(HalfEven, x).map_or(NO_RESULT, key);
    }
    let is_right = |((&low, &near), index): ((&Key, &Key), usize)| {
        let (halves, is_clear) = halves(oracle, index);
        is_clear & (low == key_of_units(halves >> 1)) & (near == key_of_units((halves + 1) >> 1))
    };
    let results = || low.iter().zip(&*near).zip(tile.clone());
    // The first pass has no branch, and so becomes vector code.
    if !results().fold(true, |all, result| all & is_right(result)) {
        for (_, index) in results().filter(|&result| !is_right(result)) {
            decide::<F, FROM, TO>(operand(run, index as u64), closest);
        }
    }
}

/// The single calls, and the slices at each SIMD level. Without one, a slice is single calls.
fn wave<F: Function, const FROM: u32>(run: Run, turns: &[[i64; 2]], closest: &Closest) -> u64 {
    let oracle = Wave::new(run, turns);
    let slice = if F::NAME == "sin" {
        Backend::rounded::<FROM, false>
    } else {
        Backend::rounded::<FROM, true>
    };
    let levels: Vec<_> = Backend::available().filter(|level| level.name() != "portable").collect();
    let (mut keys, mut angles, mut results) = ([[0; TILE]; 2], Vec::new(), [Bcd10::ZERO; TILE]);
    for tile in tiles(run) {
        compare::<F, FROM, 10>(run, tile.clone(), &oracle, &mut keys, closest);

        // The floor to ten decimals is now proved. It decides both modes to nine, as there are no ties.
        let [low, near] = &mut keys;
        for ((low, near), index) in low.iter_mut().zip(near).zip(tile.clone()) {
            let floor = match *low {
                NO_RESULT => 10_000_000_000 * oracle.steps(index).signum(),
                key => (key << 1 >> 1) as i64 * if key >> 63 == 1 { -1 } else { 1 },
            };
            let tenth = |units: i64| {
                key_of_units(((units + 10_000_000_000) as u64 / 10) as i64 - 1_000_000_000)
            };
            (*low, *near) = (tenth(floor), tenth(floor + 5));
        }
        angles.clear();
        angles.extend(tile.clone().map(|index| operand(run, index as u64)));
        for (mode, wanted) in [Floor, HalfEven].into_iter().zip(&keys) {
            for &level in &levels {
                let results = &mut results[..tile.len()];
                slice(level, mode, &angles, results);
                let differing = results
                    .iter()
                    .zip(wanted)
                    .fold(0, |bits, (&got, wanted)| bits | key(got) ^ wanted);
                assert!(
                    differing == 0,
                    "{mode:?} with {} is wrong from {}",
                    level.name(),
                    angles[0]
                );
            }
        }
    }
    run.length
}

#[inline(always)]
fn operand<const FROM: u32>(run: Run, index: u64) -> Bcd10<FROM> {
    Bcd10::from_word(Word::new(run.sign < 0, (run.start + index).min(9_999_999_999)).unwrap())
}

/// The value's floor in halves of a unit, and whether the oracle is sure of that.
#[inline(always)]
fn halves<O: Oracle>(oracle: &O, index: usize) -> (i64, bool) {
    let highest = oracle.steps(index) + O::MARGIN;
    (highest >> (STEP_BITS - 1), highest & ((1 << (STEP_BITS - 1)) - 1) > 2 * O::MARGIN)
}

/// A result's digits, with its sign in the top bit.
type Key = u64;

const NO_RESULT: Key = Key::MAX;

#[inline(always)]
fn key<const TO: u32>(result: Bcd10<TO>) -> Key {
    result.to_word().digits() | Key::from(result.is_sign_negative()) << 63
}

#[inline(always)]
fn key_of_units(units: i64) -> Key {
    units.unsigned_abs() | Key::from(units < 0) << 63
}

/// One word, by `dashu-float`.
#[cold]
#[inline(never)]
fn decide<F: Function, const FROM: u32, const TO: u32>(x: Bcd10<FROM>, closest: &Closest) {
    let got = [Floor, HalfEven].map(|mode| F::call::<FROM, TO>(mode, x).map(Bcd10::to_word));
    judge(F::NAME, x.to_word(), [FROM, TO], got, closest);
}

fn judge(
    name: &str,
    word: Word,
    [from, to]: [u32; 2],
    got: [Result<Word, ArithmeticError>; 2],
    closest: &Closest,
) {
    let x = decimal(common::true_values::units(word), from);
    let value = function(name, &x, &x);
    let truth = value.as_ref().map(Truth::of_real).map_err(|error| *error);
    let wanted = [Floor, HalfEven].map(|mode| truth.clone()?.rounded(mode, to));
    assert_eq!(got, wanted, "{name} of {word} at scale {from} is wrong at scale {to}");

    if let (Ok(value), Ok(Truth { inexact: true, .. })) = (value, truth) {
        let halves = value * real(power_of_ten(to)) * real(2);
        let distance = (&halves - halves.round()).to_f64().value().abs() / 2.0;
        let kind = (word.digits() >= 10_000_000, halves.round().to_f64().value() % 2.0 != 0.0);
        let mut closest = closest.lock().unwrap();
        let best = closest.entry(kind).or_insert((distance, word));
        if distance < best.0 {
            *best = (distance, word);
        }
    }
}
