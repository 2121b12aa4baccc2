//! Quick values for a run of consecutive words, from a few values of `dashu-float`.

use dashu_float::ops::Abs;
use rayon::prelude::*;

use common::true_values::{Real, decimal, function, power_of_ten, real};

/// A value is given in steps, with this many bits below the result's last place.
pub const STEP_BITS: u32 = 24;
const STEPS_PER_UNIT: f64 = (1 << STEP_BITS) as f64;

/// Consecutive words of one sign.
#[derive(Clone, Copy)]
pub struct Run {
    pub name: &'static str,
    pub scale: u32,
    pub sign: i64,
    pub start: u64,
    pub length: u64,
}

impl Run {
    pub fn units(self, index: u64) -> i64 {
        self.sign * (self.start + index) as i64
    }

    /// The true value at a point that is so many eighths of the way from the first word to the last.
    pub fn value_at(self, eighths: u64) -> Option<Real> {
        let x =
            decimal(self.sign * (8 * self.start + eighths * (self.length - 1)) as i64, self.scale)
                >> 3;
        function(self.name, &x, &x).ok()
    }
}

pub trait Oracle {
    /// No value is off by this many steps.
    const MARGIN: i64;

    fn steps(&self, index: usize) -> i64;
}

/// The polynomial through five true values. Its error is largest near the first and last eighth of
/// the run, and is checked there.
pub struct Quartic {
    /// The finest scale that holds the results.
    pub scale: u32,
    base: i64,
    /// Newton's coefficients, in steps, for nodes that are 1 apart.
    terms: [f64; 5],
    nodes_per_word: f64,
}

impl Quartic {
    /// `None` unless it is within 1e-7 units, and the results share their finest scale.
    pub fn fit(run: Run) -> Option<Self> {
        // The exponential is then between 0 and a thousandth of a unit, so a quarter will do.
        if run.name == "exp" && decimal(run.units(0), run.scale) < real(-30) {
            let terms = [STEPS_PER_UNIT / 4.0, 0.0, 0.0, 0.0, 0.0];
            return Some(Self { scale: 10, base: 0, terms, nodes_per_word: 0.0 });
        }
        let values: Vec<_> =
            [0, 2, 4, 6, 8, 1, 7].iter().map(|&at| run.value_at(at)).collect::<Option<_>>()?;
        let scale = finest_scale(&values[0]);
        let in_units = |value: &Real| value * real(power_of_ten(scale));
        let base = in_units(&values[0]).floor();
        let rises: Vec<_> =
            values.iter().map(|value| (in_units(value) - &base).to_f64().value()).collect();

        let mut terms = [0, 1, 2, 3, 4].map(|node| rises[node] * STEPS_PER_UNIT);
        for order in 1..5 {
            for node in (order..5).rev() {
                terms[node] = (terms[node] - terms[node - 1]) / order as f64;
            }
        }
        let base = i64::try_from(base.to_int().value()).ok().filter(|base| base.abs() < 1 << 36)?;
        let quartic = Self {
            scale,
            base: base << STEP_BITS,
            terms,
            nodes_per_word: 4.0 / (run.length - 1) as f64,
        };
        let is_near =
            |node: f64, rise: f64| (quartic.at(node) / STEPS_PER_UNIT - rise).abs() < 1e-7;
        // A rise below 2^25 keeps the roundings of `f64` under 1e-7 as well.
        let is_tame = rises.iter().all(|rise| rise.abs() < f64::from(1 << 25));
        let is_one_decade = values.iter().all(|value| finest_scale(value) == scale);
        (is_near(0.5, rises[5]) && is_near(3.5, rises[6]) && is_tame && is_one_decade)
            .then_some(quartic)
    }

    #[inline(always)]
    fn at(&self, t: f64) -> f64 {
        let [a, b, c, d, e] = self.terms;
        a + t * (b + (t - 1.0) * (c + (t - 2.0) * (d + (t - 3.0) * e)))
    }
}

impl Oracle for Quartic {
    /// 1e-6 units.
    const MARGIN: i64 = 16;

    #[inline(always)]
    fn steps(&self, index: usize) -> i64 {
        // Unlike a cast, this way of rounding becomes vector code.
        const ROUNDER: f64 = (3_u64 << 51) as f64;
        let rise = self.at(f64::from(index as i32) * self.nodes_per_word) + ROUNDER;
        self.base + (rise.to_bits() as i64 - ROUNDER.to_bits() as i64)
    }
}

pub fn finest_scale(value: &Real) -> u32 {
    let whole = value.clone().abs().to_f64().value() as u64;
    10_u32.saturating_sub(whole.checked_ilog10().map_or(0, |log| log + 1))
}

/// A sine or cosine to ten decimals, by the sum of two angles. It serves where words are far apart.
pub struct Wave<'a> {
    /// The value at the run's first word and its slope there, in quarters of a step.
    start: [i64; 2],
    turns: &'a [[i64; 2]],
}

/// Times `factor`, to the nearest integer.
fn sin_cos(units: i64, scale: u32, factor: i64) -> [i64; 2] {
    let (sin, cos) = decimal(units, scale).with_precision(112).value().sin_cos();
    [sin, cos].map(|x| (x * Real::from(factor)).round().to_int().value().try_into().unwrap())
}

impl<'a> Wave<'a> {
    /// The sine and cosine of each of the first `count` words, with 62 bits after the point.
    pub fn turns(scale: u32, count: u64) -> Vec<[i64; 2]> {
        (0..count as i64).into_par_iter().map(|units| sin_cos(units, scale, 1 << 62)).collect()
    }

    pub fn new(run: Run, turns: &'a [[i64; 2]]) -> Self {
        let [sin, cos] = sin_cos(run.units(0), run.scale, 10_000_000_000 << (STEP_BITS + 2));
        let (value, slope) = if run.name == "sin" { (sin, cos) } else { (cos, -sin) };
        Self { start: [value, slope * run.sign], turns }
    }
}

impl Oracle for Wave<'_> {
    /// The two products are truncated, and their factors add under half a step.
    const MARGIN: i64 = 3;

    #[inline(always)]
    fn steps(&self, index: usize) -> i64 {
        let high = |a: i64, b: i64| ((i128::from(a) * i128::from(b)) >> 64) as i64;
        let [sin, cos] = self.turns[index];
        high(self.start[0], cos) + high(self.start[1], sin)
    }
}
