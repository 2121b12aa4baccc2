//! BALGOL's reduction to a quarter cycle.

use super::{Reduced, Reduction};
use crate::span::Quarter;
use crate::{Calculator, Constant, Function, SineError, Unit};

const ONE: Constant = Constant::lit("1");
const TWO: Constant = Constant::lit("2");

/// BALGOL's reduction: counts half cycles at double length, and reflects into ±90°.
///
/// It refuses an angle of ten million half cycles or more, in every number type.
///
/// ```
/// use datatron::{Bcd10, Sine, Table, Unit, reduction::Balgol};
///
/// let sine = Sine::new(Balgol(Unit::Degrees), &Table::HASTINGS_5)?;
/// assert_eq!(format!("{:.7}", sine.sin(Bcd10::<0>::lit("225"))?), "-0.7071067");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Balgol(pub Unit);

impl Balgol {
    pub(crate) const REFUSED_HALF_CYCLES: u64 = 10_000_000;

    pub(crate) const fn half_cycles_per_unit(self) -> &'static Constant {
        match self.0 {
            Unit::Radians => const { &Constant::lit("0.31830988618379067153776752674503") },
            Unit::Degrees => const { &Constant::lit("0.0055555555555555555555555555555556") },
        }
    }

    pub(crate) const fn eighth_cycle(self) -> &'static Constant {
        match self.0 {
            Unit::Radians => const { &Constant::lit("0.78539816339744830961566084581988") },
            Unit::Degrees => const { &Constant::lit("45") },
        }
    }
}

impl Reduction for Balgol {
    type Span = Quarter;

    fn unit(&self) -> Unit {
        self.0
    }

    #[inline]
    fn reduce<C: Calculator>(
        &self,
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
            calc.mul_split(angle, calc.constant(self.half_cycles_per_unit())?)?;
        if half_cycles >= Self::REFUSED_HALF_CYCLES {
            return Err(SineError::IllDefined(function));
        }
        let mut c = calc.add(h, h)?;
        if !calc.less(calc.abs(c), calc.constant(&ONE)?) {
            let reflected = calc.sub(calc.abs(c), calc.constant(&TWO)?)?;
            c = calc.copysign(reflected, h);
        }
        Ok(Reduced { t: c, negate: half_cycles % 2 == 1 })
    }
}
