//! A computation operation by operation, with the digits that each leaves right.

use std::{format, string::String, string::ToString, vec::Vec};

use super::comparison::{Comparison, compare};
use super::program::Step;
use crate::routines::RoutineError;
use crate::words::digits::digit_count;
use crate::words::exact::Exact;

/// One operation of a computation. [`Formula::stages`](super::Formula::stages) has an example.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stage {
    /// Such as `1 - [2]`, where `[2]` is the result of the second stage.
    pub operation: String,
    /// The machine's result, with every digit that it holds.
    pub result: Result<String, RoutineError>,
    /// The true value of this part of the formula, and the error of the machine's result.
    pub comparison: Comparison,
    /// How many significant digits of the result the error is too small to reach.
    pub right_digits: Option<u32>,
    /// How many fewer right digits the result has than its least accurate operand. In an exact operand, all
    /// the digits of a word count as right.
    pub lost_digits: u32,
}

/// `results` has those of the steps that ran, and `failure` that of the next one.
pub fn stages(
    steps: &[Step],
    (names, values): (&[String], &[Exact]),
    mut results: Vec<(usize, Option<Exact>)>,
    failure: Option<RoutineError>,
    word_digits: u32,
) -> Vec<Stage> {
    let is_operation =
        |index: usize| matches!(steps[index], Step::Operate(_) | Step::Call(_) | Step::CallTrue(_));
    let next = results.last().map_or(0, |last| last.0 + 1);
    results.extend(
        failure
            .and((next..steps.len()).find(|&index| is_operation(index)))
            .map(|index| (index, None)),
    );
    results.retain(|result| is_operation(result.0));
    let mut compared = results.iter().zip(compare(steps, values, &results));

    // Each operand's label, and its right digits.
    let (mut stack, mut stages) = (Vec::<(String, u32)>::new(), Vec::new());
    for step in steps {
        let count = step.operands();
        let (labels, digits): (Vec<_>, Vec<_>) = stack.drain(stack.len() - count..).unzip();
        let (label, least) = (labels.join(", "), digits.into_iter().min().unwrap_or(word_digits));
        let operation = match step {
            Step::Operate(operator) => labels.join(&format!(" {} ", operator.symbol())),
            Step::Call(entry) => format!("{}({label})", entry.name()),
            Step::CallTrue(function) => format!("{}({label})", function.name),
            other => {
                let labels = match other {
                    Step::Variable(index) => std::vec![names[*index].clone()],
                    Step::Literal(literal) => std::vec![literal.text.clone()],
                    Step::Negate => std::vec![format!("(-{label})")],
                    Step::Abs => std::vec![format!("abs({label})")],
                    Step::Repeat => std::vec![label; 2],
                    Step::Discard => Vec::new(),
                    _ => labels,
                };
                stack.extend(labels.into_iter().map(|label| (label, least)));
                continue;
            }
        };
        let Some((&(_, result), comparison)) = compared.next() else { break };
        let is_exact = comparison.error == Some(0.0);
        let right_digits = result.and_then(|result| right_digits(result, comparison));
        let kept = if is_exact { word_digits } else { right_digits.unwrap_or(least) };
        let result = result
            .map(|result| result.to_string())
            .ok_or(failure.unwrap_or(RoutineError::Overflow));
        stages.push(Stage {
            operation,
            result,
            comparison,
            right_digits,
            lost_digits: least.saturating_sub(kept),
        });
        stack.push((format!("[{}]", stages.len()), kept));
    }
    stages
}

fn right_digits(result: Exact, comparison: Comparison) -> Option<u32> {
    let place = |value: f64| value.abs().log10().floor();
    let (held, error) = (digit_count(result.digits), comparison.error?);
    let untouched = place(comparison.true_value?) - place(error);
    Some(if error == 0.0 { held } else { held.min(untouched as u32) })
}
