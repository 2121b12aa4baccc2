//! Tracing each kind of method, and splitting its error.

use std::vec::Vec;

use dashu_float::{DBig, ops::Abs};

use super::record::{Outcome, Trace, Traceable};
use super::recorder::{Recorder, register};
use crate::analysis::truth::decimals;
use crate::fast::{Method, Number, Sine};
use crate::routines::Bcd10Sine;
use crate::sine::number::{Scaled, Storage, Value};
use crate::sine::reduction::{Known, Quadrant};
use crate::sine::span::{Quarter, Span};
use crate::sine::{Constant, Cordic, Function, Reduced, Reduction, SineError, Table, Unit};
use crate::words::Bcd10;
use crate::words::exact::Exact;

/// What a method would have given had only its first stages erred.
struct Ideal {
    after_reduction: DBig,
    after_polynomial: DBig,
}

impl<N: Number, R: Reduction> Traceable for Sine<N, R> {
    fn trace(&self, function: Function, angle: N) -> Trace {
        self.trace_then(function, angle, |result| result)
    }
}

impl<N: Number, R: Reduction> Sine<N, R> {
    fn trace_then(
        &self,
        function: Function,
        angle: N,
        finish: fn(N::Output) -> N::Output,
    ) -> Trace {
        let mut recorder = Recorder::default();
        let result = self.observe(function, angle, &mut recorder).map(finish);
        let reduction_steps = recorder.reduction.map_or(recorder.steps.len(), |(_, steps)| steps);
        let result =
            if recorder.has_overflowed { result.and(Err(SineError::Overflow)) } else { result };
        let is_balgol = matches!(self.definition.reduction.known(), Some(Known::Balgol(_)));
        let outcome = result.map(|result| {
            let (reduced, _) = recorder.reduction.expect("a result follows a reduction");
            let t = decimals::of_value(reduced.t);
            let ideal = Ideal {
                after_reduction: of_spans::<R::Span>(Function::Sin, &t),
                after_polynomial: exact_value(
                    &self.definition.table,
                    t,
                    reduced.t.has_minus_sign(),
                ),
            };
            outcome(function, self.unit(), angle, &recorder, reduced, ideal, result)
        });
        Trace {
            steps: recorder.steps,
            instructions: recorder.instructions,
            half_cycles: recorder.product.filter(|_| is_balgol).map(register),
            reduction_steps,
            outcome,
        }
    }
}

impl<const SCALE: u32> Traceable for Cordic<SCALE> {
    fn trace(&self, function: Function, angle: Bcd10<SCALE>) -> Trace {
        let mut recorder = Recorder::default();
        let rotation = self.observe(angle, &mut recorder);
        let quadrant = rotation.quadrant;
        let (result, negate) = match function {
            Function::Sin => (rotation.sin, quadrant.negate_sin),
            Function::Cos => (rotation.cos, quadrant.negate_cos),
        };
        let fraction = Scaled::new(quadrant.fraction, 9);
        let target = decimals::of_value(fraction);
        let turned = &target - decimals::of_value(Scaled::new(rotation.vector.remaining, 10));
        let ideal = Ideal {
            after_reduction: of_spans::<Quarter>(function, &target),
            after_polynomial: of_spans::<Quarter>(function, &turned),
        };
        let reduced = Reduced { t: fraction, negate };
        let outcome = outcome(function, self.unit(), angle, &recorder, reduced, ideal, result);
        let reduction_steps = recorder.reduction.map_or(0, |(_, steps)| steps);
        Trace {
            steps: recorder.steps,
            instructions: Vec::new(),
            half_cycles: None,
            reduction_steps,
            outcome: Ok(outcome),
        }
    }
}

/// Traces the generic `Sine` whose digits the fast path has. The clamp counts as truncation.
impl<const SCALE: u32> Traceable for Bcd10Sine<SCALE> {
    fn trace(&self, function: Function, angle: Bcd10<SCALE>) -> Trace {
        let sine = Sine::new(Quadrant(self.0), &Table::BCD10).expect("the table fits a word");
        sine.trace_then(function, angle, |y: Bcd10<9>| y.clamp(-Bcd10::ONE, Bcd10::ONE))
    }
}

/// The table's value in exact arithmetic.
fn exact_value<S: Span>(table: &Table<S>, t: DBig, has_minus_sign: bool) -> DBig {
    let sum = |terms: &[Constant], x: &DBig| {
        terms.iter().rev().fold(DBig::ZERO, |sum, term| sum * x * x + decimals::of_wide(term.exact))
    };
    let [switch, right_angle] = S::CORNERS.map(|corner| decimals::of_wide(corner.exact));
    let (odd, even, size) = (table.coefficients(), table.cosine_coefficients(), t.clone().abs());
    if odd.is_empty() || !even.is_empty() && size > switch {
        let value = sum(even, &(right_angle - size));
        return if has_minus_sign { -value } else { value };
    }
    (sum(odd, &t) + DBig::from(u8::from(table.adds_argument()))) * t
}

fn of_spans<S: Span>(function: Function, spans: &DBig) -> DBig {
    decimals::sine(function, Unit::Degrees, &(spans * DBig::from(S::DEGREES)))
}

fn outcome<N: Number>(
    function: Function,
    unit: Unit,
    angle: N,
    recorder: &Recorder<N::Value>,
    reduced: Reduced<N::Value>,
    ideal: Ideal,
    result: N::Output,
) -> Outcome {
    let angle = decimals::of_value(angle.load().expect("an angle with a result is finite"));
    let result = result.load().expect("a result is finite");
    let true_value = decimals::sine(function, unit, &angle);
    let signed = |value: DBig| if reduced.negate { -value } else { value };
    let (after_reduction, after_polynomial) =
        (signed(ideal.after_reduction), signed(ideal.after_polynomial));
    let got = decimals::of_value(result);
    Outcome {
        result: register(result),
        reduced: register(reduced.t),
        significant_digits: significant_digits::<N>(recorder, reduced.t),
        true_value: decimals::to_f64(&true_value),
        error: decimals::to_f64(&(&got - &true_value)),
        reduction_error: decimals::to_f64(&(&after_reduction - true_value)),
        polynomial_error: decimals::to_f64(&(&after_polynomial - after_reduction)),
        truncation_error: decimals::to_f64(&(got - after_polynomial)),
    }
}

fn significant_digits<N: Number>(recorder: &Recorder<N::Value>, t: N::Value) -> u32 {
    let Some(order) = decimals::order(&decimals::of_value(t)) else { return 0 };
    let count_order = recorder.count.as_ref().and_then(decimals::order).unwrap_or(order);
    // Fixed point keeps nine decimals however small the count is.
    let count_order = if N::FIXED_SCALE.is_some() { count_order.max(1) } else { count_order };
    let digits = N::DIGITS.unwrap_or_else(|| measured_digits::<N>(count_order as i32)) as isize;
    (digits - (count_order - order)).clamp(0, digits) as u32
}

/// How many digits a type keeps of a number just below 10^`order`. In base 2 or 10, rounding
/// 10^`order` / 3 leaves a third of a unit in the last place, or not far from it.
fn measured_digits<N: Number>(order: i32) -> i32 {
    let third = Exact { negative: false, digits: 10_u64.pow(19) / 3, exponent: order - 19 };
    let error = |held: N| (held.approximate() / third.to_f64() - 1.0).abs();
    N::from_decimal(third).map_or(0.0, |held| 0.01 - error(held).log10()).clamp(0.0, 16.0) as i32
}
