//! Comparing a function with an oracle, word by word.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Mutex;

use datatron::Rounding::{Floor, HalfEven};
use datatron::{ArithmeticError, Backend, Bcd10, Rounding, Word};
use rayon::prelude::*;

use crate::oracle::{Oracle, Quartic, Run, STEP_BITS, Wave, finest_scale};
use crate::true_values::{Truth, decimal, function, power_of_ten, real};

pub trait Function {
    const NAME: &str;
    const SIGNS: Signs;

    fn call<const FROM: u32, const TO: u32>(
        mode: Rounding,
        x: Bcd10<FROM>,
    ) -> Result<Bcd10<TO>, ArithmeticError>;
}

#[derive(PartialEq)]
pub enum Signs {
    Both,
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
    for side in if F::SIGNS == Signs::Both { &[-1, 1][..] } else { &[0] } {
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
        for x in (0..run.length).map(|index| operand(run, index)) {
            assert_eq!(F::call::<FROM, 0>(Floor, x), Err(ArithmeticError::Domain), "{x}");
        }
    } else if let Some(quartic) = Quartic::fit(run) {
        at_scale!(quartic.scale, compare(run, &quartic, closest));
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

fn compare<F: Function, const FROM: u32, const TO: u32>(
    run: Run,
    oracle: &impl Oracle,
    closest: &Closest,
) {
    let mut buffer = [None; TILE];
    for tile in tiles(run) {
        buffer.iter_mut().zip(tile.clone()).for_each(|(slot, index)| *slot = halves(oracle, index));
        for (&halves, index) in buffer.iter().zip(tile) {
            let x = operand(run, index as u64);
            let got = (F::call::<FROM, TO>(Floor, x), F::call::<FROM, TO>(HalfEven, x));
            match (got, halves) {
                ((Ok(low), Ok(near)), Some(halves))
                    if is(low, halves >> 1) & is(near, (halves + 1) >> 1) => {}
                _ => decide::<F, FROM, TO>(x, closest),
            }
        }
    }
}

/// The single calls, and the slices at each SIMD level. Without one, a slice is single calls.
fn wave<F: Function, const FROM: u32>(run: Run, turns: &[[f64; 2]], closest: &Closest) -> u64 {
    let oracle = Wave::new(run, turns);
    compare::<F, FROM, 10>(run, &oracle, closest);

    let slice = if F::NAME == "sin" {
        Backend::rounded::<FROM, false>
    } else {
        Backend::rounded::<FROM, true>
    };
    let levels: Vec<_> = Backend::available().filter(|level| level.name() != "portable").collect();
    let (mut angles, mut wanted, mut got) =
        (Vec::new(), [Vec::new(), Vec::new()], [Bcd10::ZERO; TILE]);
    for tile in tiles(run) {
        angles.clear();
        angles.extend(tile.clone().map(|index| operand(run, index as u64)));
        // The floor to ten decimals decides both modes to nine, since no value is a tie.
        let floor = |(index, x): (usize, &Bcd10<FROM>)| match halves(&oracle, index) {
            Some(halves) => halves >> 1,
            None => true_floor(F::NAME, x.to_units(), FROM),
        };
        wanted.iter_mut().for_each(Vec::clear);
        for floor in tile.clone().zip(&angles).map(floor) {
            wanted[0].push(Bcd10::<9>::from_units(floor.div_euclid(10)));
            wanted[1].push(Bcd10::<9>::from_units((floor + 5).div_euclid(10)));
        }
        for (mode, wanted) in [Floor, HalfEven].into_iter().zip(&wanted) {
            for &level in &levels {
                let got = &mut got[..tile.len()];
                slice(level, mode, &angles, got);
                let agree =
                    got.iter().zip(wanted).fold(true, |all, (a, b)| all & a.same_digits(*b));
                assert!(
                    agree,
                    "{mode:?} with {} is wrong in the tile from {}",
                    level.name(),
                    angles[0]
                );
            }
        }
    }
    run.length
}

#[cold]
fn true_floor(name: &str, units: i64, scale: u32) -> i64 {
    let x = decimal(units, scale);
    Truth::of_real(&function(name, &x, &x).unwrap()).units(Floor, 10).try_into().unwrap()
}

#[inline(always)]
fn operand<const FROM: u32>(run: Run, index: u64) -> Bcd10<FROM> {
    Bcd10::from_word(Word::new(run.sign < 0, run.start + index).unwrap())
}

/// The value's floor in halves of a unit, unless it is too close to say.
#[inline(always)]
fn halves<O: Oracle>(oracle: &O, index: usize) -> Option<i64> {
    let steps = oracle.steps(index);
    let [low, high] = [steps - O::MARGIN, steps + O::MARGIN].map(|steps| steps >> (STEP_BITS - 1));
    (low == high).then_some(low)
}

#[inline(always)]
fn is<const TO: u32>(got: Bcd10<TO>, units: i64) -> bool {
    (got.to_word().digits() == units.unsigned_abs()) & (got.is_sign_negative() == (units < 0))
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
    let x = decimal(crate::true_values::units(word), from);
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
