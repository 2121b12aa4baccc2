//! The fixed-point kernel. With `Quadrant`, `Table::BCD10` and a clamp it is `Bcd10::sin`.
//!
//! **The identity.** The cases of `Quadrant` and of `Balgol` come to one triangle wave. Count the
//! angle in quarter cycles, and take off the nearest multiple of 2. The size of what is left is
//! `t`. The polynomial is odd and its products truncate toward zero, so the sign can wait.
//!
//! **The ranges.** `t` and `u = t × t` are integers from 0 to 10^9, which stands for 1. A running
//! value `p` has at most ten digits.
//!
//! **Why it is exact.** Each step is ⌊p × u / 10^9⌋. That quotient is a multiple of 10^-9, so a
//! binary fraction for u that is never low, and adds less than 10^-9 to it, leaves the same floor.
//!
//! **An example.** 1 radian is 0.636619772 quarter cycles, which is `t`, and `u` is 0.405284734.
//! The last running value is 1.321779533, and that times `t` truncates to 0.841470984.

#[cfg(feature = "std")]
mod any_reduction;
mod constants;
mod kernel;
mod polynomial;
mod scalar;
mod short;
mod slices;
#[cfg(feature = "std")]
mod vector;
#[cfg(feature = "std")]
mod wave;

pub use polynomial::Polynomial;
pub use scalar::{evaluate, reduce};
