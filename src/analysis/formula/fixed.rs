//! A formula's value on `Bcd10`, with the digits that generic code gets through `Real`.

use std::vec::Vec;

use super::program::{Evaluator, Literal, Operator, Step, Watch, run_watched};
use super::true_functions::TrueFunction;
use crate::analysis::truth::functions::on_fixed;
use crate::rounded::Unrounded;
use crate::routines::RoutineError;
use crate::routines::library::{Entry, Name};
use crate::words::exact::Exact;
use crate::words::{ArithmeticError, Bcd10, Rounding::TowardZero, Word};

/// Runs the steps, and shows each one's index and exact result to `watch`.
pub fn compute<const SCALE: u32>(
    steps: &[Step],
    values: &[Word],
    mut watch: Watch<'_>,
) -> Result<Word, RoutineError> {
    let variable = |index: usize| Bcd10::<SCALE>::from_word(values[index]).to_exact();
    let show = &mut |index, &value: &Exact| watch.iter_mut().for_each(|watch| watch(index, value));
    let value = run_watched(&OnFixed::<SCALE>, steps, variable, show)?;
    Ok(OnFixed::<SCALE>::number(value)?.to_word())
}

/// A constant is rounded to the scale, as `NumCast` rounds it. That waits until the constant meets
/// arithmetic, since an exponent need not fit the scale.
struct OnFixed<const SCALE: u32>;

impl<const SCALE: u32> OnFixed<SCALE> {
    fn number(value: Exact) -> Result<Bcd10<SCALE>, ArithmeticError> {
        Bcd10::convert(value.rounded_at(-(SCALE as i32))).or(Err(ArithmeticError::Overflow))
    }
}

fn failure(name: Name) -> impl Fn(ArithmeticError) -> RoutineError {
    move |error| {
        if error == ArithmeticError::Domain { RoutineError::Undefined(name) } else { error.into() }
    }
}

impl<const SCALE: u32> Evaluator for OnFixed<SCALE> {
    type Value = Exact;
    type Error = RoutineError;

    fn literal(&self, literal: &Literal) -> Exact {
        literal.written.leading
    }

    fn negate(&self, a: Exact) -> Exact {
        Exact { negative: !a.negative, ..a }
    }

    fn abs(&self, a: Exact) -> Exact {
        Exact { negative: false, ..a }
    }

    fn operate(&self, operator: Operator, a: Exact, d: Exact) -> Result<Exact, RoutineError> {
        let (a, number) = (Self::number(a)?, Self::number(d));
        let count = Bcd10::<0>::from_exact(d).filter(|count| !count.inexact);
        let result = match (operator, count) {
            (Operator::Add, _) => a.try_add(number?),
            (Operator::Subtract, _) => a.try_sub(number?),
            (Operator::Multiply, _) => a.try_mul(number?),
            (Operator::Divide, _) => a.try_div(number?),
            (Operator::Power, Some(count)) => {
                TowardZero.whole_power(a.to_exact(), count.value.to_units())
            }
            (Operator::Power, None) => TowardZero.powf(a, number?),
        };
        result.map(Bcd10::to_exact).map_err(failure(Name::Powf))
    }

    fn call_true(&self, function: &TrueFunction, x: &[Exact]) -> Result<Exact, RoutineError> {
        let x = Vec::from_iter(x.iter().map(|value| Unrounded::decimal(value.widened())));
        Ok(TowardZero.round::<SCALE>((function.value)(&x))?.to_exact())
    }

    fn call(&self, entry: &Entry, a: Exact) -> Result<Exact, RoutineError> {
        let result =
            on_fixed::<SCALE>(entry.name()).expect("it has one argument")(Self::number(a)?);
        result.map(Bcd10::to_exact).map_err(failure(entry.name()))
    }
}
