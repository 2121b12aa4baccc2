//! A formula in `Unrounded` against `dashu-float`, in all modes. A fuzz target uses this too.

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
    to_degrees to_radians sinh cosh tanh asinh acosh atanh
};

const BITS: usize = 400;

fn long(integer: impl Into<IBig>) -> Real {
    Real::from(integer.into()).with_precision(BITS).value()
}

/// `None` where a step would leave the range, so that the formula tests nothing.
fn true_step(name: &str, x: &Real, y: &Real) -> Option<Outcome> {
    let size = |x: &Real| x.to_f64().value().abs();
    let growth = match name {
        "exp" | "exp2" | "exp_m1" | "sinh" | "cosh" | "tanh" => size(x),
        "powf" if size(x) > 0.0 => size(&(x.clone().abs().ln() * y)),
        _ => 0.0,
    };
    // A remainder of a huge quotient is beyond the digits of this oracle.
    if growth > 300.0 || name == "rem" && size(x) > 1e50 * size(y) && size(y) > 0.0 {
        return None;
    }
    // A bound around the origin holds every angle. The exact origin is among the known values.
    if name == "atan2" && size(x) == 0.0 && size(y) == 0.0 {
        return None;
    }
    // Just beside a jump a bound must hold both sides, and all between.
    let jumps_at_whole = match name {
        "rem" if size(y) > 0.0 => exact_if_near(x / y, &long(0)),
        "floor" | "ceil" | "trunc" => x.clone(),
        _ => long(0),
    };
    let beside = size(&(jumps_at_whole.round() - &jumps_at_whole));
    if beside > 0.0 && beside < 1e-28 * size(&jumps_at_whole) {
        return None;
    }
    let value = match name {
        "div" | "rem" if size(y) == 0.0 => return Some(Err(DivisionByZero)),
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
            failure => return Some(failure),
        },
    };
    let noise =
        if matches!(name, "add" | "sub" | "rem" | "sin" | "cos" | "tan") { x } else { &long(0) };
    let value = exact_if_near(value.with_precision(BITS).value(), noise);
    // `dashu-float` has a -0, which `atan2` would take for a negative number.
    let value = if value == long(0) { long(0) } else { value };
    let is_pole = name == "tan" && size(&value) > 1e60;
    (value == long(0) || !is_pole && (1e-140..1e140).contains(&size(&value))).then_some(Ok(value))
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
        let [operation, a, b] = step.map(usize::from);
        let [x, y] = [a, b].map(|back| &values[values.len() - 1 - back % values.len()]);
        values.push(apply(&OPERATIONS[operation % OPERATIONS.len()], x, y));
    }
    values.pop().unwrap()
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

/// Says how many of the modes gave digits. An `Undecided` is right only if errors of 1e-30 in the
/// steps can change the outcome, or take a step across a jump.
#[track_caller]
pub fn assert_formula_right(words: [Word; 3], steps: &[Step]) -> usize {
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
        decimals.map(|(units, scale)| Some(Ok(long(units) / long(power_of_ten(scale)))));
    // What the last run's `floor`, `ceil` and `trunc` gave.
    let wholes = std::cell::RefCell::new(Vec::new());
    let truth = |disturb: &mut dyn FnMut(&Real) -> Real| {
        wholes.borrow_mut().clear();
        run(&true_inputs, steps, |&(name, _), x, y| {
            let takes_two =
                OPERATIONS.iter().take_while(|other| other.0 != "abs").any(|other| other.0 == name);
            let value = match (x.as_ref()?, if takes_two { y } else { x }.as_ref()?) {
                // Zero is a jump like any other whole number, but no share of it moves it.
                (Ok(x), Ok(y))
                    if matches!(name, "floor" | "ceil") && x.to_f64().value().abs() < 1e-30 =>
                {
                    true_step(name, &(x + (disturb(&long(1)) - long(1))), y)
                }
                (Ok(x), Ok(y)) => true_step(name, &disturb(x), &disturb(y)),
                (Err(error), _) | (_, Err(error)) => Some(Err(*error)),
            };
            if let ("floor" | "ceil" | "trunc", Some(Ok(whole))) = (name, &value) {
                wholes.borrow_mut().push(whole.to_f64().value());
            }
            value
        })
    };
    let Some(value) = truth(&mut Real::clone) else { return 0 };
    let true_wholes = wholes.take();
    let (formula, mut rng) =
        (run(&inputs, steps, |(_, method), &x, &y| method(x, y)), fastrand::Rng::with_seed(0));

    let mut decided = 0;
    for mode in MODES {
        let outcome = |value: &Outcome| value.clone().and_then(|value| rounded(&value, mode));
        let (got, wanted) = (mode.round::<6>(formula).map(Bcd10::to_word), outcome(&value));
        decided += usize::from(got.is_ok());
        let mut disturb = |x: &Real| x + ((x * long(rng.i32(..))) >> 131);
        // A bound reaches as far below a value as above it.
        let mut is_delicate = || {
            (0..200).any(|_| match (truth(&mut disturb), &value) {
                // Past a jump the bound is a whole unit wide, though both sides may round alike.
                _ if got == Err(Undecided) && *wholes.borrow() != true_wholes => true,
                // A huge value that changes its sign has a divisor that may be zero.
                (Some(Ok(moved)), Ok(value))
                    if wanted == Err(Overflow) && moved.sign() != value.sign() =>
                {
                    true
                }
                (Some(Ok(moved)), Ok(value)) => [disturb(&moved), value + value - moved]
                    .into_iter()
                    .any(|other| rounded(&other, mode) != wanted),
                (moved, _) => moved.is_none_or(|moved| outcome(&moved) != wanted),
            })
        };
        // An argument that may be on the edge of a domain is taken to be inside.
        let has_no_value = wanted.is_err_and(|error| error != Overflow);
        let is_open = got == Err(Undecided);
        assert!(
            got == wanted || is_open && has_no_value || (is_open || has_no_value) && is_delicate(),
            "{mode:?} of {formula:?} is {got:?}, not {wanted:?}: {inputs:?}, {:?}",
            Vec::from_iter(steps.iter().map(|&[op, a, b]| (
                OPERATIONS[usize::from(op) % OPERATIONS.len()].0,
                a,
                b
            )))
        );
    }
    decided
}
