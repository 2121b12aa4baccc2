//! A model of the BALGOL compiler: the order in which its code does a formula's operations.

mod held;
mod order;

pub use order::compile;
