//! The operations from which a reduction is written, whatever the number type.

use super::constant::Constant;
use super::error::SineError;

/// The arithmetic of some number type, as a [`Reduction`](crate::Reduction) sees it. Sealed.
///
/// In floating point each operation is the machine's own. In fixed point it is a few of the 205's
/// instructions, on values of as many words as they need, up to 38 digits: sums are exact, a
/// constant has ten significant digits, and a product keeps nine decimals. A trace records each
/// operation that can lose a digit.
///
/// ```
/// use datatron::{Calculator, Constant, SineError};
///
/// /// What is left of an angle in degrees after its whole cycles, in cycles.
/// fn fraction<C: Calculator>(calc: &mut C, degrees: C::Value) -> Result<C::Value, SineError> {
///     const CYCLES_PER_DEGREE: Constant = Constant::lit("0.00277777777777777778");
///     let cycles = calc.mul(degrees, calc.constant(&CYCLES_PER_DEGREE)?)?;
///     let whole = calc.trunc(cycles);
///     calc.sub(cycles, whole)
/// }
/// ```
pub trait Calculator: Private<<Self as Calculator>::Value> {
    /// A number in the middle of a computation.
    type Value: Copy;

    /// A constant, rounded to the number type.
    ///
    /// # Errors
    /// If it is too large for the type.
    fn constant(&self, constant: &Constant) -> Result<Self::Value, SineError>;

    /// `a + d`.
    ///
    /// # Errors
    /// On overflow.
    fn add(&mut self, a: Self::Value, d: Self::Value) -> Result<Self::Value, SineError>;

    /// `a - d`.
    ///
    /// # Errors
    /// On overflow.
    fn sub(&mut self, a: Self::Value, d: Self::Value) -> Result<Self::Value, SineError>;

    /// `a × d`.
    ///
    /// # Errors
    /// On overflow.
    fn mul(&mut self, a: Self::Value, d: Self::Value) -> Result<Self::Value, SineError>;

    /// Splits the double-length product `a × d` at the point, so that the fraction keeps digits
    /// that [`mul`](Self::mul) would drop. Gives the magnitude of the integer part, at most
    /// `u64::MAX`, and the fraction with the product's sign. On the 220, which would multiply an
    /// unnormalized fraction as zero, it is normalized.
    ///
    /// # Errors
    /// On overflow.
    fn mul_split(
        &mut self,
        a: Self::Value,
        d: Self::Value,
    ) -> Result<(u64, Self::Value), SineError>;

    /// The integer part. A float gets it by adding the unnormalized zero `05800000000`.
    fn trunc(&mut self, a: Self::Value) -> Self::Value;

    /// The magnitude of `a` with the sign of `sign`.
    fn copysign(&self, a: Self::Value, sign: Self::Value) -> Self::Value;

    /// `-a`.
    fn neg(&self, a: Self::Value) -> Self::Value;

    /// `|a|`.
    fn abs(&self, a: Self::Value) -> Self::Value;

    /// Whether `a < d`.
    fn less(&self, a: Self::Value, d: Self::Value) -> bool;

    /// What `steps` give if `condition` holds, and otherwise `value`: an `if` that takes no branch.
    ///
    /// In a [branchless](crate::Reduction::IS_BRANCHLESS) reduction the kernels run `steps` either way.
    ///
    /// # Errors
    /// Those of `steps`, if `condition` holds.
    fn replace_if(
        &mut self,
        condition: bool,
        value: Self::Value,
        steps: impl FnOnce(&mut Self) -> Result<Self::Value, SineError>,
    ) -> Result<Self::Value, SineError>;
}

/// What the crate's own reductions need beyond [`Calculator`], which it seals.
pub trait Private<V> {
    /// [`Calculator::mul_split`] with a float's fraction as the shifts leave it: unnormalized.
    #[inline(always)]
    fn mul_split_as_shifted(&mut self, a: V, d: V) -> Result<(u64, V), SineError>
    where
        Self: Calculator<Value = V>,
    {
        self.mul_split(a, d)
    }

    /// [`Calculator::sub`] where no digit can be lost. The operands have one sign. Either one is the other's
    /// integer part, or one is 0.5 or 2 and the other has no digit below the last place of that constant.
    #[inline(always)]
    fn sub_exactly(&mut self, a: V, d: V) -> Result<V, SineError>
    where
        Self: Calculator<Value = V>,
    {
        self.sub(a, d)
    }

    /// [`Calculator::replace_if`] for a condition that comes from a count, and not from a comparison.
    #[inline(always)]
    fn replace_if_odd(
        &mut self,
        count: u64,
        value: V,
        steps: impl FnOnce(&mut Self) -> Result<V, SineError>,
    ) -> Result<V, SineError>
    where
        Self: Calculator<Value = V>,
    {
        self.replace_if(count % 2 == 1, value, steps)
    }
}
