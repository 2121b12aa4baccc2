//! The decimal arithmetic of the Burroughs Datatron 205 and 220, and their sine routines.

#![no_std]

#[cfg(any(feature = "std", test))]
extern crate std;

mod analysis;
mod interop;
mod kernels;
mod routines;
mod sine;
mod words;

#[doc(hidden)]
pub use kernels::Backend;
pub use routines::{balgol, clevite};
pub use sine::{
    Calculator, Constant, Cordic, Function, Method, Number, Reduced, Reduction, Sine, SineError,
    SliceError, Table, TableError, Unit, reduction, span,
};
pub use words::{
    ArithmeticError, Bcd10, ConversionError, DoubleWord, Float, Float205, Float220, ParseError,
    Word, machine,
};

#[cfg(feature = "fit")]
pub use analysis::fit;
#[cfg(feature = "sweep")]
pub use analysis::sweep;
#[cfg(feature = "trace")]
pub use analysis::trace;
