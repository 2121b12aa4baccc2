//! The library as data. The tool, the tests and the benchmarks read it.

use super::{
    acos, asin, atan, cosh, entire, exp, fix, float, ln, powf, powi, romxx, sin, sinh, sqrt, tan,
    tanh,
};
use crate::registers::Registers;
use crate::routines::error::RoutineError;
use crate::routines::library::{Entry, Kind, Library, Name, is_balgol, library};
use crate::routines::notation::{Integer, On220};
use crate::sine::observer::StepObserver;
use crate::sine::{Function, Unit};
use crate::words::Float220 as Float;
use crate::words::machine::B220;

/// Every routine of this module, to find by name and run on words.
///
/// ```
/// assert!(datatron::balgol::LIBRARY.find("SQRT").is_some());
/// ```
pub static LIBRARY: Library = library! {
    B220, Unit::Radians;
    Sin, "SIN": sine, (Float 0) -> Float;
    Cos, "COS": cosine, (Float 0) -> Float;
    Tan, "TAN": tan::steps, (Float 0) -> Float;
    Asin, "ARCSIN": asin::steps, (Float 0) -> Float;
    Acos, "ARCCOS": acos::steps, (Float 0) -> Float;
    Atan, "ARCTAN": atan::steps, (Float 0) -> Float;
    Sqrt, "SQRT": sqrt::steps, (Float 0) -> Float;
    Romxx, "ROMXX": romxx::steps, (Float 0) -> Float;
    Exp, "EXP": exp::steps, (Float 0) -> Float;
    Ln, "LOG": ln::steps, (Float 0) -> Float;
    Sinh, "SINH": sinh::steps, (Float 0) -> Float;
    Cosh, "COSH": cosh::steps, (Float 0) -> Float;
    Tanh, "TANH": tanh::steps, (Float 0) -> Float;
    Entire, "ENTIRE": entire::steps, (Float 0) -> Float;
    Fix, "FIX": fix::steps, (Float 0) -> Integer;
    Float, "FLOAT": float::steps, (Integer 0) -> Float;
    Powf, "FLFL": powf::steps, (Float 0, Float 1) -> Float;
    Powi, "FLFX": powi::steps, (Float 0, Integer 1) -> Float;
};

fn sine(m: &mut On220<'_, impl StepObserver<Float>>, x: Float) -> Result<Float, RoutineError> {
    sin::steps(m, Function::Sin, x)
}

fn cosine(m: &mut On220<'_, impl StepObserver<Float>>, x: Float) -> Result<Float, RoutineError> {
    sin::steps(m, Function::Cos, x)
}
