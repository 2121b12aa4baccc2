//! The operations from which a reduction is written, whatever the number type.

use core::marker::PhantomData;

use super::number::Value;
use super::observer::{Observer, Operation};
use super::{Constant, SineError};

/// The arithmetic of some number type, as a [`Reduction`](crate::Reduction) sees it. Sealed.
///
/// In floating point each operation is the machine's own. In fixed point values are double length:
/// sums are exact, a constant has ten significant digits, and a product keeps nine decimals. A
/// trace records each operation that can lose a digit.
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
pub trait Calculator: sealed::Sealed {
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
    /// `u64::MAX`, and the fraction with the product's sign.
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
}

mod sealed {
    pub trait Sealed {}
}

/// Computes in `V`, and tells an observer of each step.
pub struct Observed<'a, V, O> {
    pub observer: &'a mut O,
    value: PhantomData<V>,
}

impl<'a, V: Value, O: Observer<V>> Observed<'a, V, O> {
    #[inline(always)]
    pub fn new(observer: &'a mut O) -> Self {
        Self { observer, value: PhantomData }
    }

    /// A multiplication inside Horner's loop, where fixed point keeps the table's scale.
    #[inline(always)]
    pub fn mul_in_place(&mut self, a: V, d: V) -> Result<V, SineError> {
        self.step(Operation::Multiply, a, d, a.times_in_place(d))
    }

    #[inline(always)]
    fn step(
        &mut self,
        operation: Operation,
        a: V,
        d: V,
        result: Option<V>,
    ) -> Result<V, SineError> {
        let result = result.ok_or(SineError::Overflow)?;
        self.observer.step(operation, &[a, d], result);
        Ok(result)
    }
}

impl<V, O> sealed::Sealed for Observed<'_, V, O> {}

impl<V: Value, O: Observer<V>> Calculator for Observed<'_, V, O> {
    type Value = V;

    #[inline(always)]
    fn constant(&self, constant: &Constant) -> Result<V, SineError> {
        V::from_constant(constant).ok_or(SineError::Overflow)
    }

    #[inline(always)]
    fn add(&mut self, a: V, d: V) -> Result<V, SineError> {
        self.step(Operation::Add, a, d, a.plus(d))
    }

    #[inline(always)]
    fn sub(&mut self, a: V, d: V) -> Result<V, SineError> {
        self.step(Operation::Subtract, a, d, a.plus(d.negated()))
    }

    #[inline(always)]
    fn mul(&mut self, a: V, d: V) -> Result<V, SineError> {
        self.step(Operation::Multiply, a, d, a.times(d))
    }

    #[inline(always)]
    fn mul_split(&mut self, a: V, d: V) -> Result<(u64, V), SineError> {
        let (whole, fraction) = a.times_split(d).ok_or(SineError::Overflow)?;
        self.observer.step(Operation::MultiplyForFraction, &[a, d], fraction);
        Ok((whole, fraction))
    }

    #[inline(always)]
    fn trunc(&mut self, a: V) -> V {
        let whole = a.whole_part();
        self.observer.step(Operation::IntegerPart, &[a], whole);
        whole
    }

    #[inline(always)]
    fn copysign(&self, a: V, sign: V) -> V {
        a.negated_if(a.has_minus_sign() != sign.has_minus_sign())
    }

    #[inline(always)]
    fn neg(&self, a: V) -> V {
        a.negated()
    }

    #[inline(always)]
    fn abs(&self, a: V) -> V {
        a.negated_if(a.has_minus_sign())
    }

    #[inline(always)]
    fn less(&self, a: V, d: V) -> bool {
        a.is_less(d)
    }
}
