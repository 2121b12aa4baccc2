//! CORDIC, with the fixed-point kernel's shortcut to its reduction.

use super::fixed::reduce;
use super::method::Method;
use crate::sine::cordic::{Cordic, Position, Rotation};
use crate::sine::reduction::Quadrant;
use crate::sine::{Function, SineError, Unit};
use crate::words::Bcd10;

impl<const SCALE: u32> Cordic<SCALE> {
    /// The sine and the cosine.
    ///
    /// ```
    /// # use datatron::{Bcd10, Cordic, Unit};
    /// let (sin, cos) = Cordic(Unit::Radians).sin_cos(Bcd10::<9>::lit("-2"));
    /// assert_eq!(format!("{sin:.6} {cos:.6}"), "-0.909297 -0.416147");
    /// ```
    #[inline]
    #[expect(clippy::missing_panics_doc, reason = "the reduction refuses no `Bcd10`")]
    pub fn sin_cos(&self, angle: Bcd10<SCALE>) -> (Bcd10<9>, Bcd10<9>) {
        let fold = |function| {
            let (t, sign) =
                reduce(&Quadrant(self.0), function, angle).expect("no `Bcd10` is refused");
            // A zero has no sign in fixed point.
            (t as i64, t != 0 && (sign as i64) < 0)
        };
        let ((fraction, negate_sin), (_, negate_cos)) = (fold(Function::Sin), fold(Function::Cos));
        let Rotation { sin, cos, .. } =
            Rotation::to(Position { fraction, negate_sin, negate_cos }, &mut ());
        (sin, cos)
    }
}

impl<const SCALE: u32> Method for Cordic<SCALE> {
    type Angle = Bcd10<SCALE>;

    fn unit(&self) -> Unit {
        self.0
    }

    fn evaluate(&self, function: Function, angle: Bcd10<SCALE>) -> Result<Bcd10<9>, SineError> {
        let (sin, cos) = self.sin_cos(angle);
        Ok(if function == Function::Sin { sin } else { cos })
    }
}
