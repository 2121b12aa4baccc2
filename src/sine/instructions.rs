//! The calculator that defines the digits: each step is instructions of a machine.

use core::marker::PhantomData;

use super::calculator::{Calculator, Private};
use super::constant::Constant;
use super::error::SineError;
use super::number::Value;
use super::observer::{Operation, StepObserver};

/// Computes in `V`, and tells an observer of each step.
pub struct Instructions<'a, V, O> {
    pub observer: &'a mut O,
    value: PhantomData<V>,
}

impl<'a, V: Value, O: StepObserver<V>> Instructions<'a, V, O> {
    #[inline(always)]
    pub fn new(observer: &'a mut O) -> Self {
        Self { observer, value: PhantomData }
    }

    /// A multiplication inside Horner's loop, where fixed point keeps the table's scale.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mul_in_place(&mut self, a: V, d: V) -> Result<V, SineError> {
        let result = a.times_in_place(d, self.observer);
        self.step(Operation::Multiply, a, d, result)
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

impl<V: Value, O: StepObserver<V>> Private<V> for Instructions<'_, V, O> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul_split_as_shifted(&mut self, a: V, d: V) -> Result<(u64, V), SineError> {
        let (whole, fraction) = a.times_split(d, self.observer).ok_or(SineError::Overflow)?;
        self.observer.step(Operation::MultiplyForFraction, &[a, d], fraction);
        Ok((whole, fraction))
    }
}

impl<V: Value, O: StepObserver<V>> Calculator for Instructions<'_, V, O> {
    type Value = V;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn constant(&self, constant: &Constant) -> Result<V, SineError> {
        V::from_constant(constant).ok_or(SineError::Overflow)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add(&mut self, a: V, d: V) -> Result<V, SineError> {
        let result = a.plus(d, self.observer);
        self.step(Operation::Add, a, d, result)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sub(&mut self, a: V, d: V) -> Result<V, SineError> {
        let result = a.plus(d.negated(), self.observer);
        self.step(Operation::Subtract, a, d, result)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul(&mut self, a: V, d: V) -> Result<V, SineError> {
        let result = a.times(d, self.observer);
        self.step(Operation::Multiply, a, d, result)
    }

    #[inline(always)]
    fn mul_split(&mut self, a: V, d: V) -> Result<(u64, V), SineError> {
        let (whole, fraction) = self.mul_split_as_shifted(a, d)?;
        Ok((whole, fraction.fit_to_multiply()))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn trunc(&mut self, a: V) -> V {
        let whole = a.whole_part(self.observer);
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

    #[inline(always)]
    fn replace_if(
        &mut self,
        condition: bool,
        value: V,
        steps: impl FnOnce(&mut Self) -> Result<V, SineError>,
    ) -> Result<V, SineError> {
        if condition { steps(self) } else { Ok(value) }
    }
}
