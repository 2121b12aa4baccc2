//! BALGOL's reduction to a quarter cycle.

use super::folding::quarters_of_turns;
use super::interface::{Known, Reduced, Reduction};
use crate::sine::angle::{Function, Unit};
use crate::sine::calculator::Calculator;
use crate::sine::constant::Constant;
use crate::sine::error::SineError;
use crate::sine::span::Quarter;

const ONE: Constant = Constant::lit("1");
const TWO: Constant = Constant::lit("2");

/// BALGOL's reduction: counts half cycles at double length, and reflects into ±90°.
///
/// It refuses an angle of ten million half cycles or more, in every number type. Turns need no
/// count: it folds them exactly, multiplies by 4, and refuses none.
///
/// ```
/// use datatron::{Bcd10, Sine, Table, Unit, reduction::Balgol};
///
/// let sine = Sine::new(Balgol(Unit::Degrees), &Table::HASTINGS_5)?;
/// assert_eq!(format!("{:.7}", sine.sin(Bcd10::<0>::lit("225"))?), "-0.7071068");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Balgol(pub Unit);

impl Balgol {
    pub(crate) const REFUSED_HALF_CYCLES: u64 = 10_000_000;

    #[inline(always)]
    pub(crate) const fn half_cycles_per_unit(self) -> &'static Constant {
        match self.0 {
            Unit::Radians => const { &Constant::lit("0.31830988618379067153776752674503") },
            Unit::Degrees => const { &Constant::lit("0.0055555555555555555555555555555556") },
            Unit::Turns => &TWO,
        }
    }

    #[inline(always)]
    pub(crate) const fn eighth_cycle(self) -> &'static Constant {
        match self.0 {
            Unit::Radians => const { &Constant::lit("0.78539816339744830961566084581988") },
            Unit::Degrees => const { &Constant::lit("45") },
            Unit::Turns => const { &Constant::lit("0.125") },
        }
    }

    #[inline(always)]
    fn steps<C: Calculator>(
        self,
        calc: &mut C,
        function: Function,
        mut angle: C::Value,
    ) -> Result<Reduced<C::Value>, SineError> {
        if function == Function::Cos {
            let eighth = calc.constant(self.eighth_cycle())?;
            angle = calc.add(angle, eighth)?;
            angle = calc.add(angle, eighth)?;
        }
        let (half_cycles, h) =
            calc.mul_split_as_shifted(angle, calc.constant(self.half_cycles_per_unit())?)?;
        if half_cycles >= Self::REFUSED_HALF_CYCLES {
            return Err(SineError::IllDefined(function));
        }
        let c = calc.add(h, h)?;
        let reaches_one = !calc.less(calc.abs(c), calc.constant(&ONE)?);
        let t = calc.replace_if(
            reaches_one,
            c,
            #[inline(always)]
            |calc| {
                let reflected = calc.sub_exactly(calc.abs(c), calc.constant(&TWO)?)?;
                Ok(calc.copysign(reflected, h))
            },
        )?;
        Ok(Reduced { t, negate: half_cycles % 2 == 1 })
    }
}

impl Reduction for Balgol {
    type Span = Quarter;
    const IS_BRANCHLESS: bool = true;

    fn unit(&self) -> Unit {
        self.0
    }

    #[inline(always)]
    fn known(&self) -> Option<Known> {
        (self.0 != Unit::Turns).then_some(Known::Balgol(self.0))
    }

    #[inline(always)]
    fn reduce<C: Calculator>(
        &self,
        calc: &mut C,
        function: Function,
        angle: C::Value,
    ) -> Result<Reduced<C::Value>, SineError> {
        // With its unit known, each copy has constant scales in fixed point.
        match self.0 {
            Unit::Radians => Self(Unit::Radians).steps(calc, function, angle),
            Unit::Degrees => Self(Unit::Degrees).steps(calc, function, angle),
            Unit::Turns => quarters_of_turns(calc, function, angle),
        }
    }
}
