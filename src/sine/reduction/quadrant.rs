//! The reduction of `Bcd10`'s own sine.

use super::folding::quarters_of_turns;
use super::interface::{Known, Reduced, Reduction};
use crate::sine::angle::{Function, Unit};
use crate::sine::calculator::Calculator;
use crate::sine::constant::Constant;
use crate::sine::error::SineError;
use crate::sine::span::Quarter;

const ONE: Constant = Constant::lit("1");
const QUARTER_CYCLE: Constant = Constant::lit("90");
const HALF_CYCLE: Constant = Constant::lit("180");
/// A little under 1/90, so that it never counts a quarter cycle too many.
const UNDER_PER_DEGREE: Constant = Constant::lit("0.01111111111");

/// Just past the quarter cycles in the largest `Bcd10`.
const REFUSED_QUARTER_CYCLES: u64 = 7_000_000_000;

/// Folds an angle's magnitude into the first quadrant. On `Bcd10` the result is within 1e-9 of a
/// quarter cycle however large the angle is.
///
/// Radians are counted with 2/π held in two words. Degrees and turns are folded exactly, and only
/// then scaled. The sine is exactly odd and the cosine even.
///
/// It refuses 7 × 10^9 quarter cycles or more, which no `Bcd10` reaches, but no angle in turns. An eight-digit float
/// cannot hold its constants, so there each decade of the angle costs a digit.
///
/// ```
/// use datatron::{Bcd10, Sine, Table, Unit, reduction::Quadrant};
///
/// let sine = Sine::new(Quadrant(Unit::Radians), &Table::BCD10)?;
/// assert_eq!(sine.sin(Bcd10::<0>::MAX)?, Bcd10::<0>::MAX.sin());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Quadrant(pub Unit);

impl Quadrant {
    /// Quarter cycles to the unit, rounded up to ten digits, and by how much that is too high.
    ///
    /// The two products are truncated apart, so their errors partly cancel. In fixed point the
    /// second is zero for every folded angle in degrees, and below 30 radians.
    #[inline(always)]
    pub(crate) const fn per_unit(self) -> [&'static Constant; 2] {
        match self.0 {
            Unit::Turns => const { [&Constant::lit("4"), &Constant::ZERO] },
            Unit::Radians => {
                const {
                    [
                        &Constant::lit("0.6366197724"),
                        &Constant::lit("3.2418656924464946509942552e-11"),
                    ]
                }
            }
            Unit::Degrees => {
                const {
                    [
                        &Constant::lit("0.01111111112"),
                        &Constant::lit("8.8888888888888888888888889e-12"),
                    ]
                }
            }
        }
    }
}

impl Reduction for Quadrant {
    type Span = Quarter;
    const IS_BRANCHLESS: bool = true;

    fn unit(&self) -> Unit {
        self.0
    }

    #[inline(always)]
    fn known(&self) -> Option<Known> {
        (self.0 != Unit::Turns).then_some(Known::Quadrant(self.0))
    }

    #[inline(always)]
    fn reduce<C: Calculator>(
        &self,
        calc: &mut C,
        function: Function,
        angle: C::Value,
    ) -> Result<Reduced<C::Value>, SineError> {
        let magnitude = calc.abs(angle);
        let (quadrant, t) = match self.0 {
            Unit::Radians => of_radians(calc, function, magnitude)?,
            Unit::Degrees => of_degrees(calc, function, magnitude)?,
            Unit::Turns => return quarters_of_turns(calc, function, angle),
        };
        let mirrored = (function == Function::Sin) & calc.less(angle, magnitude);
        Ok(Reduced { t, negate: (quadrant % 4 >= 2) != mirrored })
    }
}

/// The quadrant of the sine that gives `function`: a cosine is the sine one quadrant on.
#[inline(always)]
fn quadrant(function: Function, count: u64) -> Result<u64, SineError> {
    if count >= REFUSED_QUARTER_CYCLES {
        return Err(SineError::IllDefined(function));
    }
    Ok(count + u64::from(function == Function::Cos))
}

#[inline(always)]
fn of_radians<C: Calculator>(
    calc: &mut C,
    function: Function,
    radians: C::Value,
) -> Result<(u64, C::Value), SineError> {
    let [high, excess] = Quadrant(Unit::Radians).per_unit();
    let (count, fraction) = calc.mul_split(radians, calc.constant(high)?)?;
    let quadrant = quadrant(function, count)?;
    let excess = calc.mul(radians, calc.constant(excess)?)?;
    // This can fall a little below zero, where both the sine and the cosine go on rightly.
    let rest = calc.sub(fraction, excess)?;
    let t = calc.replace_if_odd(
        quadrant,
        rest,
        #[inline(always)]
        |calc| calc.sub(calc.constant(&ONE)?, calc.abs(rest)),
    )?;
    Ok((quadrant, t))
}

#[inline(always)]
fn of_degrees<C: Calculator>(
    calc: &mut C,
    function: Function,
    degrees: C::Value,
) -> Result<(u64, C::Value), SineError> {
    let (quarter, half) = (calc.constant(&QUARTER_CYCLE)?, calc.constant(&HALF_CYCLE)?);
    let estimate = calc.mul(degrees, calc.constant(&UNDER_PER_DEGREE)?)?;
    let whole = calc.trunc(estimate);
    let quadrant = quadrant(function, calc.mul_split(whole, calc.constant(&ONE)?)?.0)?;
    let removed = calc.mul(whole, quarter)?;
    // The count may be one short, so this may pass 90. Only a float's lost digits take it to 180.
    let mut rest = calc.sub(degrees, removed)?;
    if !calc.less(rest, half) {
        return Err(SineError::IllDefined(function));
    } else if quadrant % 2 == 1 {
        rest = calc.sub(quarter, rest)?;
    } else if calc.less(quarter, rest) {
        rest = calc.sub(half, rest)?;
    }
    let [high, excess] = Quadrant(Unit::Degrees).per_unit();
    let (high, excess) =
        (calc.mul(rest, calc.constant(high)?)?, calc.mul(rest, calc.constant(excess)?)?);
    Ok((quadrant, calc.sub(high, excess)?))
}
