//! What every way of computing a sine offers.

use super::number::Number;
use crate::sine::slices::evaluate_each;
use crate::sine::{Function, SineError, SliceError, Unit};

/// A way to compute sines and cosines: a [`Sine`](crate::Sine), a [`Cordic`](crate::Cordic), or
/// one of your own. Sweeps take any.
///
/// ```
/// use datatron::{Bcd10, Bcd10Sine, Cordic, Function, Method, Unit::Degrees};
///
/// let methods: [&dyn Method<Angle = Bcd10<2>>; 2] = [&Bcd10Sine(Degrees), &Cordic(Degrees)];
/// for method in methods {
///     assert_eq!(format!("{:.6}", method.evaluate(Function::Sin, "45".parse()?)?), "0.707107");
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Method {
    /// The number type of the angles.
    type Angle: Number;

    /// The unit of the angles.
    fn unit(&self) -> Unit;

    /// `function` of one angle.
    ///
    /// # Errors
    /// If the method has no result for the angle.
    fn evaluate(&self, function: Function, angle: Self::Angle) -> Result<Output<Self>, SineError>;

    /// `function` of each angle.
    ///
    /// # Errors
    /// Names the first angle with no result. Each such angle gets a zero; the rest are computed.
    ///
    /// # Panics
    /// If the slices differ in length.
    #[track_caller]
    fn evaluate_slice(
        &self,
        function: Function,
        angles: &[Self::Angle],
        results: &mut [Output<Self>],
    ) -> Result<(), SliceError> {
        evaluate_each(angles, results, |angle| self.evaluate(function, angle))
    }
}

/// The type of a method's results.
pub type Output<T> = <<T as Method>::Angle as Number>::Output;
