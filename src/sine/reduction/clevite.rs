//! Clevite's reduction to a full cycle.

use super::interface::{Known, Reduced, Reduction};
use crate::sine::angle::{Function, Unit};
use crate::sine::calculator::Calculator;
use crate::sine::constant::Constant;
use crate::sine::error::SineError;
use crate::sine::span::Full;

/// Clevite's reduction: counts cycles at single length, and keeps the fraction.
///
/// It refuses nothing. Each digit of the count costs the fraction one, until none is left. In turns it
/// needs no multiplication, and the fraction is exact.
///
/// ```
/// use datatron::{Float205, Sine, Table, Unit, reduction::Clevite};
///
/// let sine = Sine::new(Clevite(Unit::Degrees), &Table::CLEVITE)?;
/// assert_eq!(sine.sin(Float205::lit("45"))?.to_string(), "0.70710677");
/// assert!(sine.sin(Float205::lit("1e12"))?.is_zero());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clevite(pub Unit);

impl Clevite {
    #[inline(always)]
    pub(crate) const fn cycles_per_unit(self) -> &'static Constant {
        match self.0 {
            Unit::Radians => const { &Constant::lit("0.15915494309189533576888376337251") },
            Unit::Degrees => const { &Constant::lit("0.0027777777777777777777777777777778") },
            Unit::Turns => const { &Constant::lit("1") },
        }
    }

    #[inline(always)]
    pub(crate) const fn quarter_cycle(self) -> &'static Constant {
        match self.0 {
            Unit::Radians => const { &Constant::lit("1.5707963267948966192313216916398") },
            Unit::Degrees => const { &Constant::lit("90") },
            Unit::Turns => const { &Constant::lit("0.25") },
        }
    }

    #[inline(always)]
    fn fraction<C: Calculator>(
        self,
        calc: &mut C,
        function: Function,
        mut angle: C::Value,
    ) -> Result<C::Value, SineError> {
        if self.0 == Unit::Turns {
            // The whole turns go first, so that no digit of the fraction is lost to them.
            let whole = calc.trunc(angle);
            let cycles = calc.sub_exactly(angle, whole)?;
            return match function {
                Function::Sin => Ok(cycles),
                Function::Cos => calc.sub(calc.constant(self.quarter_cycle())?, calc.abs(cycles)),
            };
        }
        if function == Function::Cos {
            angle = calc.add(angle, calc.constant(self.quarter_cycle())?)?;
        }
        // The count is negative so that one subtraction leaves the fraction with the angle's sign.
        let t = calc.mul(angle, calc.neg(calc.constant(self.cycles_per_unit())?))?;
        let whole = calc.trunc(t);
        calc.sub_exactly(whole, t)
    }
}

impl Reduction for Clevite {
    type Span = Full;
    const IS_BRANCHLESS: bool = true;

    fn unit(&self) -> Unit {
        self.0
    }

    #[inline(always)]
    fn known(&self) -> Option<Known> {
        Some(Known::Clevite(self.0))
    }

    #[inline(always)]
    fn reduce<C: Calculator>(
        &self,
        calc: &mut C,
        function: Function,
        angle: C::Value,
    ) -> Result<Reduced<C::Value>, SineError> {
        // With its unit known, each copy has constant scales in fixed point.
        let t = match self.0 {
            Unit::Radians => Self(Unit::Radians).fraction(calc, function, angle),
            Unit::Degrees => Self(Unit::Degrees).fraction(calc, function, angle),
            Unit::Turns => Self(Unit::Turns).fraction(calc, function, angle),
        }?;
        Ok(Reduced { t, negate: false })
    }
}
