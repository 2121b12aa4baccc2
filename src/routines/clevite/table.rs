//! The library as data. The tool, the tests and the benchmarks read it.

use super::{atan, exp, exp10, ln, log10, sin, sqrt};
use crate::registers::Registers;
use crate::routines::error::RoutineError;
use crate::routines::library::{Entry, Kind, Library, Name, is_balgol, library};
use crate::routines::notation::On205;
use crate::sine::observer::StepObserver;
use crate::sine::{Function, Unit};
use crate::words::Float205 as Float;
use crate::words::machine::B205;

/// Every routine of this module, to find by name and run on words.
///
/// ```
/// assert!(datatron::clevite::LIBRARY.find("SQRT").is_some());
/// ```
pub static LIBRARY: Library = library! {
    B205, Unit::Degrees;
    Sin, "SIN": sine, (Float 0) -> Float;
    Cos, "COS": cosine, (Float 0) -> Float;
    Atan, "ATAN": atan::steps, (Float 0) -> Float;
    Sqrt, "SQRT": sqrt::steps, (Float 0) -> Float;
    Exp, "EXP": exp::steps, (Float 0) -> Float;
    Exp10, "EXP10": exp10::steps, (Float 0) -> Float;
    Ln, "LN": ln::steps, (Float 0) -> Float;
    Log10, "LOG10": log10::steps, (Float 0) -> Float;
};

fn sine(m: &mut On205<'_, impl StepObserver<Float>>, x: Float) -> Result<Float, RoutineError> {
    sin::steps(m, Function::Sin, x)
}

fn cosine(m: &mut On205<'_, impl StepObserver<Float>>, x: Float) -> Result<Float, RoutineError> {
    sin::steps(m, Function::Cos, x)
}
