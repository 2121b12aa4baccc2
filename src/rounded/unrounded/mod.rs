//! [`Unrounded`]: a whole formula, rounded once.
//!
//! Start at `value`. A value is an exact fraction while that fits, and after that a `ball`: a middle
//! and a `radius` within which the true value lies. `ball` and `kernels` derive each rule for the
//! radius. `functions` composes all else from them, and so needs no analysis of its own. `exact` settles
//! the close cases of values that have no radius.

mod ball;
mod convert;
mod debug;
mod degrees;
mod exact;
mod example;
mod functions;
mod kernels;
mod operators;
mod order;
mod radius;
mod round;
#[cfg(test)]
mod tests;
mod value;

pub use value::Unrounded;
