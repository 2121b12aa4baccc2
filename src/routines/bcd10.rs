//! The sine of `Bcd10` as a method.

use crate::fast::Method;
use crate::fast::fixed::evaluate;
use crate::simd::Backend;
use crate::sine::{Function, SineError, SliceError, Unit};
use crate::words::Bcd10;

/// [`Bcd10::sin`] and its kin as a [`Method`], to sweep or trace. It never fails.
///
/// ```
/// use datatron::{Bcd10, Bcd10Sine, Function, Method, Unit};
///
/// let angle = Bcd10::<2>::lit("30");
/// assert_eq!(Bcd10Sine(Unit::Degrees).evaluate(Function::Sin, angle), Ok(angle.sin_degrees()));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bcd10Sine<const SCALE: u32>(pub Unit);

impl<const SCALE: u32> Method for Bcd10Sine<SCALE> {
    type Angle = Bcd10<SCALE>;

    fn unit(&self) -> Unit {
        self.0
    }

    #[inline]
    fn evaluate(&self, function: Function, angle: Bcd10<SCALE>) -> Result<Bcd10<9>, SineError> {
        Ok(evaluate(function, self.0, angle))
    }

    #[track_caller]
    fn evaluate_slice(
        &self,
        function: Function,
        angles: &[Bcd10<SCALE>],
        results: &mut [Bcd10<9>],
    ) -> Result<(), SliceError> {
        Backend::best().bcd10(function, self.0, angles, results);
        Ok(())
    }
}
