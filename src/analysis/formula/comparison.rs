//! Finding true values and errors: in `Unrounded` if that will do, and then with ever more digits.

use std::vec::Vec;

use super::bounded::{Bounding, Unknown};
use super::program::{Step, run_watched};
use super::unrounded::InUnrounded;
use crate::analysis::truth::certain;
use crate::rounded::Unrounded;
use crate::words::ArithmeticError::{DivisionByZero, Domain};
use crate::words::exact::Exact;

/// The precisions of Ziv's strategy, in decimal digits. A value counts as zero below 1e-300, so 320
/// digits can show that a difference of ordinary numbers is zero, and 400 one of large floats.
const DIGITS: [usize; 3] = [50, 320, 400];

/// A result beside the truth. Each part is right to 13 digits, or else left out.
///
/// ```
/// use datatron::{Unrounded, formula::Comparison};
///
/// let comparison = Comparison::new(Unrounded::from(1) / 8, Some(Unrounded::lit("0.12")));
/// assert_eq!((comparison.true_value, comparison.error), (Some(0.125), Some(-0.005)));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Comparison {
    /// The true value.
    pub true_value: Option<f64>,
    /// The result less the true value, if there is a result.
    pub error: Option<f64>,
    /// Whether a part is left out because it would take more than about a second to find.
    pub is_cut_short: bool,
}

impl Comparison {
    /// As much as the bound of `truth` leaves certain. The type has an example.
    pub fn new(truth: Unrounded, result: Option<Unrounded>) -> Self {
        let error = result.map(|result| result - truth);
        Self {
            true_value: truth
                .radius()
                .ok()
                .and_then(|radius| certain::value(truth.to_f64(), radius)),
            error: error.and_then(|error| certain::error(error.to_f64(), error.radius().ok()?)),
            is_cut_short: false,
        }
    }

    fn is_whole(&self, result: Option<Exact>) -> bool {
        self.true_value.is_some() && self.error.is_some() == result.is_some()
    }
}

/// A comparison for each of `results`: a step's index, in order, and the machine's result there.
pub fn compare(
    steps: &[Step],
    values: &[Exact],
    results: &[(usize, Option<Exact>)],
) -> Vec<Comparison> {
    let mut found = std::vec![Comparison::default(); results.len()];
    let place = |index| results.binary_search_by_key(&index, |result| result.0).ok();
    let is_done = |found: &[Comparison]| {
        found.iter().zip(results).all(|(own, result)| own.is_whole(result.1))
    };

    let exactly = |value: Exact| Unrounded::decimal(value.widened());
    let (quick, arithmetic) =
        (|index: usize| exactly(values[index]), InUnrounded { is_strict: true });
    let last = run_watched(&arithmetic, steps, quick, &mut |index, &truth| {
        if let Some(place) = place(index) {
            found[place] = Comparison::new(truth, results[place].1.map(exactly));
        }
    });
    if results.len() == 1
        && last.is_ok_and(|last| matches!(last.radius(), Err(Domain | DivisionByZero)))
    {
        return found;
    }

    let mut bounding = Bounding::new();
    for digits in DIGITS {
        if is_done(&found) {
            break;
        }
        bounding.set_digits(digits);
        let long = |index: usize| Bounding::exactly(values[index].widened());
        let last = run_watched(&bounding, steps, long, &mut |index, truth| {
            if let Some(place) = place(index) {
                let Comparison { true_value, error, .. } = &mut found[place];
                *true_value = true_value.or_else(|| truth.certain());
                *error = error.or_else(|| truth.error_of(results[place].1?));
            }
        });
        match last {
            Err(Unknown::Undefined) => break,
            Err(Unknown::TooMuchWork) => {
                found
                    .iter_mut()
                    .zip(results)
                    .for_each(|(own, result)| own.is_cut_short = !own.is_whole(result.1));
                break;
            }
            _ => {}
        }
    }
    found
}
