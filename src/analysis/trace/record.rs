//! What a trace of a sine holds.

use std::{string::String, vec::Vec};

use crate::fast::Method;
use crate::registers::Instruction;
use crate::sine::observer::Operation;
use crate::sine::{Function, SineError};
use crate::words::Word;

/// A [`Method`] that can show its work.
///
/// ```
/// use datatron::{Bcd10, Cordic, Function, Unit, trace::Traceable};
///
/// let trace = Cordic(Unit::Degrees).trace(Function::Cos, Bcd10::<0>::lit("60"));
/// assert_eq!((trace.multiplications(), trace.shifts()), (5, 64));
/// ```
pub trait Traceable: Method {
    /// Computes `function` of `angle`, and records each step.
    fn trace(&self, function: Function, angle: Self::Angle) -> Trace;
}

/// One computation. It displays as a table of its steps, and then its outcome.
///
/// ```
/// use datatron::{Function, balgol, trace::Traceable};
///
/// let trace = balgol::SINE.trace(Function::Sin, "1e9".parse()?);
/// assert!(trace.steps.len() == 1 && trace.outcome.is_err());
/// assert!(trace.to_string().contains("half cycles"));
/// # Ok::<(), datatron::ParseError>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Trace {
    /// Every step that was completed, in order. Changes of sign and comparisons are not steps.
    pub steps: Vec<Step>,
    /// The computing instructions that made the steps, without loads and stores. For a `Sine` on
    /// `Bcd10` they are the 205's, and the last leaves the result's digits in A, but for the sign
    /// and a clamp. `f64`, `Decimal`, your own types and CORDIC have none.
    pub instructions: Vec<Instruction>,
    /// For `Balgol`, the count of half cycles as the type holds it. Its first step keeps only the
    /// fraction of that product.
    pub half_cycles: Option<Register>,
    /// How many of the steps belong to the reduction.
    pub reduction_steps: usize,
    /// How it ended.
    pub outcome: Result<Outcome, SineError>,
}

/// One arithmetic operation.
///
/// ```
/// # use datatron::{Function, balgol, trace::Traceable};
/// // 126.44910 × 0.31830989 = 40.249999111599
/// let step = &balgol::SINE.trace(Function::Sin, "126.44910".parse()?).steps[0];
/// assert_eq!((&*step.result.text, &*step.dropped), ("0.24999911", "1599"));
/// # Ok::<(), datatron::ParseError>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step {
    /// What was done.
    pub operation: Operation,
    /// The operands. The first is the one that was in the accumulator.
    pub operands: Vec<Register>,
    /// The result that was kept.
    pub result: Register,
    /// The exact result less the one kept.
    pub lost: f64,
    /// The significant digits of `lost`; empty if the step was exact.
    pub dropped: String,
}

/// A number in a trace.
///
/// ```
/// # use datatron::{Function, clevite, trace::Traceable};
/// let angle = &clevite::SINE.trace(Function::Sin, "45".parse()?).steps[0].operands[0];
/// assert_eq!((&*angle.text, angle.word), ("45.000000", Some("05245000000".parse()?)));
/// # Ok::<(), datatron::ParseError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Register {
    /// Its value, with every digit that it holds.
    pub text: String,
    /// The word that holds it, unless it is double length or of a type with no words.
    pub word: Option<Word>,
}

/// The end of a computation. The three parts of the error add up to [`error`](Self::error).
///
/// ```
/// # use datatron::{Function, balgol, trace::Traceable};
/// let outcome = balgol::SINE.trace(Function::Sin, "126.44910".parse()?).outcome?;
/// assert!(outcome.reduction_error > 1e-6 && outcome.polynomial_error.abs() < 1e-8);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The method's result.
    pub result: Register,
    /// The reduced angle t, where 1 stands for the table's span.
    pub reduced: Register,
    /// How many digits of the reduced angle mean something. A large angle spends digits on its count of
    /// whole cycles, and only those above that count's last place are left.
    pub significant_digits: u32,
    /// The function of the exact decimal angle.
    pub true_value: f64,
    /// The result less the true value.
    pub error: f64,
    /// The error that comes from using the reduced angle in place of the given one.
    pub reduction_error: f64,
    /// The error of the table's polynomial in exact arithmetic. For CORDIC, it comes from the angle
    /// that is left unturned.
    pub polynomial_error: f64,
    /// The error that the number type adds after the reduction, by dropping digits and rounding coefficients.
    pub truncation_error: f64,
}

impl Trace {
    /// The multiplications among the steps.
    ///
    /// ```
    /// # use datatron::{Float220, Function, balgol, trace::Traceable};
    /// assert_eq!(balgol::SINE.trace(Function::Sin, Float220::ONE).multiplications(), 7);
    /// ```
    pub fn multiplications(&self) -> usize {
        self.count(&[Operation::Multiply, Operation::MultiplyForFraction])
    }

    /// The additions among the steps, with subtractions and integer parts.
    ///
    /// ```
    /// # use datatron::{Float220, Function, balgol, trace::Traceable};
    /// assert_eq!(balgol::SINE.trace(Function::Sin, Float220::ONE).additions(), 6);
    /// ```
    pub fn additions(&self) -> usize {
        self.count(&[Operation::Add, Operation::Subtract, Operation::IntegerPart])
    }

    /// CORDIC's shifts among the steps, each with its doublings.
    ///
    /// ```
    /// # use datatron::{Float220, Function, balgol, trace::Traceable};
    /// assert_eq!(balgol::SINE.trace(Function::Sin, Float220::ONE).shifts(), 0);
    /// ```
    pub fn shifts(&self) -> usize {
        self.count(&[Operation::Shift])
    }

    fn count(&self, operations: &[Operation]) -> usize {
        self.steps.iter().filter(|step| operations.contains(&step.operation)).count()
    }
}
