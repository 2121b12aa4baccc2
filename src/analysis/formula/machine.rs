//! A formula's value on a machine.

use core::marker::PhantomData;

use super::program::{Evaluator, Literal, Operator, Step, Watch, run_watched};
use super::true_functions::TrueFunction;
use crate::routines::RoutineError;
use crate::routines::library::{Entry, Kind};
use crate::words::machine::Machine;
use crate::words::{Bcd10, Float, Word};

/// Runs the steps, and shows each one's index and exact result to `watch`.
pub fn compute<M: Machine>(
    steps: &[Step],
    values: &[Word],
    mut watch: Watch<'_>,
) -> Result<Word, RoutineError> {
    let variable = |index: usize| Value::Float(Float::from_word(values[index]));
    let value =
        run_watched(&OnMachine::<M>(PhantomData), steps, variable, &mut |index, value| match (
            &mut watch, value,
        ) {
            (None, _) => {}
            (Some(watch), Value::Float(float)) => watch(index, float.to_exact()),
            (Some(watch), Value::Integer(integer)) => watch(index, integer.to_exact()),
        })?;
    Ok(value.to_word(result_kind(steps)).expect("`fix` gives an integer"))
}

/// A float, unless the last operation is `fix`.
pub fn result_kind(steps: &[Step]) -> Kind {
    match steps.iter().rfind(|step| !matches!(step, Step::Negate | Step::Abs)) {
        Some(Step::Call(entry)) => entry.result(),
        _ => Kind::Float,
    }
}

struct OnMachine<M>(PhantomData<M>);

/// An integer stays one until it meets arithmetic, since a power goes by its exponent's kind.
#[derive(Clone, Copy)]
enum Value<M: Machine> {
    Float(Float<M>),
    Integer(Bcd10<0>),
}

impl<M: Machine> Value<M> {
    fn to_float(self) -> Float<M> {
        match self {
            Self::Float(float) => float,
            Self::Integer(integer) => integer.to_float(),
        }
    }

    /// `None` for a float that is no ten-digit integer, where one is wanted.
    fn to_word(self, kind: Kind) -> Option<Word> {
        match (self, kind) {
            (_, Kind::Float) => Some(self.to_float().to_word()),
            (Self::Integer(integer), _) => Some(integer.to_word()),
            (Self::Float(float), _) => Bcd10::<0>::try_from(float).ok().map(Bcd10::to_word),
        }
    }

    fn of_call<const COUNT: usize>(
        entry: &Entry,
        arguments: [Self; COUNT],
    ) -> Result<Self, RoutineError> {
        let mut words = [Word::default(); COUNT];
        for ((word, value), &kind) in words.iter_mut().zip(arguments).zip(entry.arguments()) {
            *word = value.to_word(kind).ok_or(RoutineError::Undefined(entry.name()))?;
        }
        let result = entry.run(&words)?;
        Ok(match entry.result() {
            Kind::Float => Self::Float(Float::from_word(result)),
            Kind::Integer => Self::Integer(Bcd10::from_word(result)),
        })
    }
}

impl<M: Machine> Evaluator for OnMachine<M> {
    type Value = Value<M>;
    type Error = RoutineError;

    fn literal(&self, literal: &Literal) -> Value<M> {
        literal.integer.map_or(Value::Float(Float::from_bits(literal.float.bits())), Value::Integer)
    }

    fn negate(&self, a: Value<M>) -> Value<M> {
        match a {
            Value::Float(float) => Value::Float(-float),
            Value::Integer(integer) => Value::Integer(-integer),
        }
    }

    fn abs(&self, a: Value<M>) -> Value<M> {
        match a {
            Value::Float(float) => Value::Float(float.abs()),
            Value::Integer(integer) => Value::Integer(integer.abs()),
        }
    }

    fn check_base(&self, a: Value<M>, character: u16) -> Result<Value<M>, RoutineError> {
        if a.to_float() < Float::ZERO { Err(RoutineError::NegativeBase(character)) } else { Ok(a) }
    }

    fn operate(
        &self,
        operator: Operator,
        a: Value<M>,
        d: Value<M>,
    ) -> Result<Value<M>, RoutineError> {
        let a = a.to_float();
        Ok(Value::Float(match (operator, d) {
            (Operator::Add, _) => a.try_add(d.to_float())?,
            (Operator::Subtract, _) => a.try_sub(d.to_float())?,
            (Operator::Multiply, _) => a.try_mul(d.to_float())?,
            (Operator::Divide, _) => a.try_div(d.to_float())?,
            (Operator::Power, Value::Integer(exponent)) => a.try_powi(exponent)?,
            (Operator::Power, Value::Float(exponent)) => a.try_powf(exponent)?,
        }))
    }

    fn call_true(&self, _: &TrueFunction, _: &[Value<M>]) -> Result<Value<M>, RoutineError> {
        unreachable!("a library's vocabulary has no such function")
    }

    fn call(&self, entry: &Entry, a: Value<M>) -> Result<Value<M>, RoutineError> {
        Value::of_call(entry, [a])
    }

    fn call_power(
        &self,
        entry: &Entry,
        a: Value<M>,
        d: Value<M>,
    ) -> Result<Value<M>, RoutineError> {
        Value::of_call(entry, [a, d])
    }
}
