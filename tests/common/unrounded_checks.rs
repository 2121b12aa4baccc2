//! A formula in `Unrounded` against `dashu-float`, in all modes.

use std::ops::{Add, Div, Mul, Rem, Sub};

use dashu_float::ops::Abs;
use dashu_int::IBig;
use datatron::ArithmeticError::{self, DivisionByZero, Overflow, Undecided};
use datatron::{Bcd10, Rounding, Unrounded, Word};

use crate::true_values::{MODES, Real, Truth, function_within, power_of_ten, units};

/// An operation's number, and how many values back each of its operands lies.
pub type Step = [u8; 3];

type Operation = (&'static str, fn(Unrounded, Unrounded) -> Unrounded);
type Outcome = Result<Real, ArithmeticError>;

/// How a formula fared in one mode. All but the first two excuse it from having the true result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    RightDigits,
    RightError,
    /// Errors of 1e-30 in the steps can take the value across a boundary of the mode.
    OnBoundary,
    /// They can take a `floor`, `ceil`, `trunc` or `atan2` across a jump. The bound then holds both
    /// sides and all between, though both sides may round alike.
    OnJump,
    /// They can change the sign of a huge value, so its divisor may be zero.
    OnPole,
    /// They can take a step into its domain, or out of it.
    OnEdge,
    /// They can turn a huge angle all the way round. It may then be at a pole of its tangent, or at a
    /// peak that a `trunc` of its sine would keep, though no random error finds those.
    AnyAngle,
    /// They cancel between two uses of one value, but a bound must take those for independent.
    UsedTwice,
    /// The formula has no value, and it is undecided.
    NoValue,
    /// Not tried: a step is beyond the range or the digits of the oracle.
    BeyondOracle,
    /// Not tried: in a bound around (0, 0), `atan2` is any angle, and `powf` is 0, 1 or undefined.
    AtOrigin,
    /// Not tried: a step is so close beside a jump that its bound may hold both sides.
    BesideJump,
}

macro_rules! operations {
    ($($of_two:ident)*; $($of_one:ident)*) => {&[
        $((stringify!($of_two), |x, y| x.$of_two(y)),)*
        $((stringify!($of_one), |x, _| x.$of_one()),)*
    ]};
}
/// Arithmetic is listed several times, as it is the commonest.
const OPERATIONS: &[Operation] = operations! {
    add sub mul div add sub mul div add sub mul div add sub mul div rem max min hypot powf log atan2;
    abs floor ceil trunc sqrt cbrt exp exp2 exp_m1 ln ln_1p log2 log10 sin cos tan asin acos atan
    to_degrees to_radians sinh cosh tanh asinh acosh atanh sin_degrees cos_degrees tan_degrees
};

/// The step that does the operation of this name.
pub fn step(name: &str, first_back: u8, second_back: u8) -> Step {
    let number = OPERATIONS.iter().position(|operation| operation.0 == name).unwrap();
    [number as u8, first_back, second_back]
}

fn operation_of(step: &Step) -> &'static Operation {
    &OPERATIONS[usize::from(step[0]) % OPERATIONS.len()]
}

const BITS: usize = 400;

fn long(integer: impl Into<IBig>) -> Real {
    Real::from(integer.into()).with_precision(BITS).value()
}

/// An error says why the formula cannot be tried.
fn true_step(name: &str, x: &Real, y: &Real) -> Result<Outcome, Verdict> {
    let size = |x: &Real| x.to_f64().value().abs();
    let growth = match name {
        "exp" | "exp2" | "exp_m1" | "sinh" | "cosh" | "tanh" => size(x),
        "powf" if size(x) > 0.0 => size(&(x.clone().abs().ln() * y)),
        _ => 0.0,
    };
    // A remainder of a huge quotient is beyond the digits of this oracle.
    if growth > 300.0 || name == "rem" && size(x) > 1e50 * size(y) && size(y) > 0.0 {
        return Err(Verdict::BeyondOracle);
    }
    // The exact origin is among the known values.
    if matches!(name, "atan2" | "powf") && size(x) == 0.0 && size(y) == 0.0 {
        return Err(Verdict::AtOrigin);
    }
    let jumps_at_whole = match name {
        "rem" if size(y) > 0.0 => exact_if_near(x / y, &long(0)),
        "floor" | "ceil" | "trunc" => x.clone(),
        _ => long(0),
    };
    let beside = size(&(jumps_at_whole.round() - &jumps_at_whole));
    if beside > 0.0 && beside < 1e-28 * size(&jumps_at_whole) {
        return Err(Verdict::BesideJump);
    }
    let value = match name {
        "div" | "rem" if size(y) == 0.0 => return Ok(Err(DivisionByZero)),
        "add" => x + y,
        "sub" => x - y,
        "mul" => x * y,
        "div" => x / y,
        "rem" => x - y * exact_if_near(x / y, &long(0)).trunc(),
        "max" => x.max(y).clone(),
        "min" => x.min(y).clone(),

        "abs" => x.clone().abs(),
        "floor" => x.floor(),
        "ceil" => x.ceil(),
        "trunc" => x.trunc(),
        _ => match function_within(1000, name, x, y) {
            Ok(value) => value,
            failure => return Ok(failure),
        },
    };
    let periodic = name.trim_end_matches("_degrees");
    let can_cancel = matches!(periodic, "add" | "sub" | "rem" | "sin" | "cos" | "tan");
    let noise = if can_cancel { x } else { &long(0) };
    let value = exact_if_near(value.with_precision(BITS).value(), noise);
    // `dashu-float` has a -0, which `atan2` would take for a negative number.
    let value = if value == long(0) { long(0) } else { value };
    let is_pole = periodic == "tan" && size(&value) > 1e60;
    let is_in_range = value == long(0) || !is_pole && (1e-140..1e140).contains(&size(&value));
    if is_in_range { Ok(Ok(value)) } else { Err(Verdict::BeyondOracle) }
}

/// Takes a value for the decimal that only this oracle's own error parts it from.
fn exact_if_near(value: Real, operand: &Real) -> Real {
    let one = long(power_of_ten(40));
    let decimal = (&value * &one).round().with_precision(BITS).value() / one;
    let noise = (value.clone().abs() + operand.clone().abs()) >> 330;
    if (&decimal - &value).abs() <= noise { decimal } else { value }
}

/// Runs the steps on values that start as `first`.
fn run<T: Clone>(first: &[T], steps: &[Step], mut apply: impl FnMut(&Operation, &T, &T) -> T) -> T {
    let mut values = first.to_vec();
    for step in steps {
        let [x, y] = [step[1], step[2]]
            .map(|back| &values[values.len() - 1 - usize::from(back) % values.len()]);
        values.push(apply(operation_of(step), x, y));
    }
    values.pop().unwrap()
}

/// The same formula, but that each use of a step's value computes it again. `inputs` counts the
/// first values. It is `None` if that takes more steps than a `Step` can look back.
fn as_tree(inputs: usize, steps: &[Step]) -> Option<Vec<Step>> {
    /// Gives the new position of the value that stood at `index`.
    fn copy(index: usize, inputs: usize, steps: &[Step], tree: &mut Vec<Step>) -> Option<usize> {
        let Some(step) = index.checked_sub(inputs).map(|at| steps[at]) else { return Some(index) };
        let mut operand =
            |back: u8| copy(index - 1 - usize::from(back) % index, inputs, steps, tree);
        let x = operand(step[1])?;
        let y = if takes_two(operation_of(&step).0) { operand(step[2])? } else { x };
        let last = u8::try_from(inputs + tree.len() - 1).ok()?;
        tree.push([step[0], last - x as u8, last - y as u8]);
        Some(usize::from(last) + 1)
    }
    let mut tree = Vec::new();
    copy(inputs + steps.len() - 1, inputs, steps, &mut tree).map(|_| tree)
}

fn takes_two(name: &str) -> bool {
    OPERATIONS.iter().take_while(|other| other.0 != "abs").any(|other| other.0 == name)
}

fn rounded(value: &Real, mode: Rounding) -> Result<Word, ArithmeticError> {
    let (digits, twos) = (value.repr().significand().clone(), value.repr().exponent());
    let one = IBig::ONE;
    let near = exact_if_near(value.clone(), &long(0)) * long(power_of_ten(11));
    let truth = if (near.round() - &near).abs() <= near.clone().abs() >> 330 {
        Truth::of_ratio(near.round().to_int().value(), power_of_ten(11))
    } else {
        Truth::of_ratio(digits << twos.max(0) as usize, one << (-twos).max(0) as usize)
    };
    truth?.rounded(mode, 6)
}

/// Panics unless each mode gives the true result, or has an excuse.
///
/// The formula starts from 1, 3, and the words at the scales 2, 9 and 10.
#[track_caller]
pub fn assert_formula_right(words: [Word; 3], steps: &[Step]) -> [Verdict; 8] {
    let [a, b, c] = words;
    let inputs = [
        Unrounded::from(1),
        Unrounded::from(3),
        Bcd10::<2>::from_word(a).into(),
        Bcd10::<9>::from_word(b).into(),
        Bcd10::<10>::from_word(c).into(),
    ];
    let decimals = [(1, 0), (3, 0), (units(a), 2), (units(b), 9), (units(c), 10)];
    let true_inputs =
        decimals.map(|(units, scale)| Ok(Ok(long(units) / long(power_of_ten(scale)))));
    // The whole parts of what the last run's steps with a jump gave.
    let wholes = std::cell::RefCell::new(Vec::new());
    let has_huge_angle = std::cell::Cell::new(false);
    let truth = |steps: &[Step], disturb: &mut dyn FnMut(&Real) -> Real| {
        wholes.borrow_mut().clear();
        run(&true_inputs, steps, |&(name, _), x, y| {
            let value = match (&x.clone()?, &if takes_two(name) { y } else { x }.clone()?) {
                // Zero is a jump like any other whole number, but no share of it moves it.
                (Ok(x), Ok(y))
                    if matches!(name, "floor" | "ceil") && x.to_f64().value().abs() < 1e-30 =>
                {
                    true_step(name, &(x + (disturb(&long(1)) - long(1))), y)
                }
                (Ok(x), Ok(y)) => true_step(name, &disturb(x), &disturb(y)),
                (Err(error), _) | (_, Err(error)) => Ok(Err(*error)),
            };
            if let ("sin" | "cos" | "tan", Ok(Ok(angle))) = (name.trim_end_matches("_degrees"), x) {
                has_huge_angle.update(|has| has || angle.to_f64().value().abs() > 1e30);
            }
            if let ("floor" | "ceil" | "trunc" | "atan2", Ok(Ok(whole))) = (name, &value) {
                wholes.borrow_mut().push(whole.to_f64().value().trunc());
            }
            value
        })
    };
    let value = match truth(steps, &mut Real::clone) {
        Ok(value) => value,
        Err(untried) => return [untried; 8],
    };
    let (formula, mut rng) =
        (run(&inputs, steps, |(_, method), &x, &y| method(x, y)), fastrand::Rng::with_seed(0));

    MODES.map(|mode| {
        let outcome = |value: &Outcome| value.clone().and_then(|value| rounded(&value, mode));
        let (got, wanted) = (mode.round::<6>(formula).map(Bcd10::to_word), outcome(&value));
        let is_open = got == Err(Undecided);
        let mut disturb = |x: &Real| x + ((x * long(rng.i32(..))) >> 131);
        let mut by_disturbing = |steps: &[Step]| {
            _ = truth(steps, &mut Real::clone);
            let true_wholes = wholes.take();
            (0..200).find_map(|_| match (truth(steps, &mut disturb), &value) {
                _ if is_open && *wholes.borrow() != true_wholes => Some(Verdict::OnJump),
                (Ok(Ok(moved)), Ok(value))
                    if wanted == Err(Overflow) && moved.sign() != value.sign() =>
                {
                    Some(Verdict::OnPole)
                }
                // A bound reaches as far below a value as above it.
                (Ok(Ok(moved)), Ok(value)) => [disturb(&moved), value + value - moved]
                    .into_iter()
                    .any(|other| rounded(&other, mode) != wanted)
                    .then_some(Verdict::OnBoundary),
                (Ok(moved), _) => (outcome(&moved) != wanted).then_some(Verdict::OnEdge),
                (Err(Verdict::BesideJump), _) => Some(Verdict::OnJump),
                (Err(_), _) => Some(Verdict::OnEdge),
            })
        };
        let has_no_value = wanted.is_err_and(|error| error != Overflow);
        let verdict = match (is_open, has_no_value) {
            _ if got == wanted => {
                Some(if got.is_ok() { Verdict::RightDigits } else { Verdict::RightError })
            }
            (true, true) => Some(Verdict::NoValue),
            (true, false) => {
                by_disturbing(steps).or(has_huge_angle.get().then_some(Verdict::AnyAngle)).or_else(
                    || by_disturbing(&as_tree(inputs.len(), steps)?).and(Some(Verdict::UsedTwice)),
                )
            }
            // An argument that may be on the edge of a domain is taken to be inside.
            (false, true) => by_disturbing(steps),
            (false, false) => None,
        };
        verdict.unwrap_or_else(|| {
            let steps =
                Vec::from_iter(steps.iter().map(|step| (operation_of(step).0, step[1], step[2])));
            panic!("{mode:?} of {formula:?} is {got:?}, not {wanted:?}: {inputs:?}, {steps:?}")
        })
    })
}
