//! Reductions that go on where Clevite's stops, and fold its fraction of a cycle.

use super::clevite::Clevite;
use super::interface::{Reduced, Reduction};
use crate::sine::angle::{Function, Unit};
use crate::sine::calculator::Calculator;
use crate::sine::constant::Constant;
use crate::sine::error::SineError;
use crate::sine::span::{Full, Half};

const HALF: Constant = Constant::lit("0.5");
const QUARTER: Constant = Constant::lit("0.25");

/// Clevite's reduction folded to ±180°, in half cycles. Seven terms then do the work of nine.
///
/// ```
/// use datatron::{Float205, Sine, Table, Unit, reduction::HalfCycle};
///
/// let sine = Sine::new(HalfCycle(Unit::Degrees), &Table::HALF_CYCLE)?;
/// assert!((sine.sin(Float205::lit("330"))?.to_f64() + 0.5).abs() < 2e-7);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HalfCycle(pub Unit);

/// Clevite's reduction folded to ±90°, but still in full cycles, so that |t| ≤ 0.25. It is the one
/// for [`Table::CLEVITE_CUT`](crate::Table::CLEVITE_CUT).
///
/// ```
/// use datatron::{Sine, Table, Unit, reduction::Folded};
///
/// let sine = Sine::<f64, _>::new(Folded(Unit::Degrees), &Table::CLEVITE_CUT)?;
/// assert_eq!(format!("{:.1e}", sine.sin(90.0)? - 1.0), "3.6e-6");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Folded(pub Unit);

impl Reduction for HalfCycle {
    type Span = Half;
    const IS_BRANCHLESS: bool = true;

    fn unit(&self) -> Unit {
        self.0
    }

    #[inline(always)]
    fn reduce<C: Calculator>(
        &self,
        calc: &mut C,
        function: Function,
        angle: C::Value,
    ) -> Result<Reduced<C::Value>, SineError> {
        let cycles = within_half_cycle(self.0, calc, function, angle)?;
        Ok(Reduced { t: calc.add(cycles, cycles)?, negate: false })
    }
}

impl Reduction for Folded {
    type Span = Full;
    const REACH: u32 = 90;
    const IS_BRANCHLESS: bool = true;

    fn unit(&self) -> Unit {
        self.0
    }

    #[inline(always)]
    fn reduce<C: Calculator>(
        &self,
        calc: &mut C,
        function: Function,
        angle: C::Value,
    ) -> Result<Reduced<C::Value>, SineError> {
        let cycles = within_half_cycle(self.0, calc, function, angle)?;
        let t = calc.replace_if(
            calc.less(calc.constant(&QUARTER)?, calc.abs(cycles)),
            cycles,
            #[inline(always)]
            |calc| calc.sub_exactly(calc.copysign(calc.constant(&HALF)?, cycles), cycles),
        )?;
        Ok(Reduced { t, negate: false })
    }
}

/// An angle in turns, in quarter cycles. The fold loses nothing, so it comes before the product.
#[inline(always)]
pub fn quarters_of_turns<C: Calculator>(
    calc: &mut C,
    function: Function,
    turns: C::Value,
) -> Result<Reduced<C::Value>, SineError> {
    const FOUR: Constant = Constant::lit("4");
    let cycles = Folded(Unit::Turns).reduce(calc, function, turns)?.t;
    Ok(Reduced { t: calc.mul(cycles, calc.constant(&FOUR)?)?, negate: false })
}

/// The angle in cycles, from -0.5 to 0.5.
#[inline(always)]
fn within_half_cycle<C: Calculator>(
    unit: Unit,
    calc: &mut C,
    function: Function,
    angle: C::Value,
) -> Result<C::Value, SineError> {
    let cycles = Clevite(unit).reduce(calc, function, angle)?.t;
    let half = calc.constant(&HALF)?;
    calc.replace_if(
        calc.less(half, calc.abs(cycles)),
        cycles,
        #[inline(always)]
        |calc| {
            // Two halves, since aligning a float with 1 would drop its last digit.
            let half = calc.copysign(half, cycles);
            let past_half = calc.sub_exactly(cycles, half)?;
            calc.sub_exactly(past_half, half)
        },
    )
}
