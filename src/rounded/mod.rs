//! The methods of [`Rounding`](crate::Rounding): the true value, rounded once.
//!
//! Arithmetic and square roots are exact in integers. Every other function follows Ziv's strategy,
//! with two tries.
//!
//! 1. The quick try computes an `f64` and a *radius*, which bounds its error. Unless a boundary of
//!    the mode lies within that radius, the `f64` rounds as the true value does.
//! 2. The careful try takes the few that remain. It finds the results that are exact in integer
//!    arithmetic. It computes all others to 116 bits, or to 91 for a tangent next to a pole.
//!
//! A method shows both tries and the radius. They are built on the kernels of `quick` and `careful`.

// The methods, in the order of the documentation.
mod arithmetic;

mod digits;

mod roots;

mod powers;

mod logarithms;

mod sines;

mod slices;

mod arcs;

mod hyperbolic;

mod unrounded;

// What they are built from.
#[cfg(test)]
mod audit;
mod careful;
mod estimate;
mod fraction;
mod gcd;
mod long;
mod operand;
mod quick;
#[cfg(test)]
mod tests;
mod turns;
#[cfg(feature = "std")]
mod vector;

pub use operand::Operand;
pub use unrounded::Unrounded;
