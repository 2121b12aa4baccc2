//! The kernel for the machines' floats. With their own tables it is the two historical sines.
//!
//! **The identity.** Where a table's terms alternate in sign, a step of Horner's loop takes a
//! product from a coefficient. The machine truncates that product to eight digits, and again to
//! align it. Together that is one truncation at the coefficient's last place, and normalizing the
//! difference only appends zeros. So the loop can run in fixed point, on mantissas.
//!
//! **The ranges.** The reduced angle is normalized and below 1. A product is below 10^8 in its
//! coefficient's last place, and no running value but the last is negative. On such numbers, far
//! from underflow, the two machines agree.
//!
//! **Why it is exact.** A product takes u as a binary fraction that is a little high. That changes
//! its floor only if it lands just past an integer. For the historical tables it never does, as the
//! test of every word shows. For any other table each step checks this, and the ranges too.
//!
//! **An example.** For BALGOL's sine of 1, `t` is 0.63661978 and `u` is 0.40528474. The first
//! product is ⌊15148419 × 0.40528474 / 10⌋ = 613942, which leaves 46737656 - 613942 = 46123714.

#[cfg(feature = "std")]
mod any_reduction;
mod constants;
mod kernel;
mod scalar;
mod slices;
mod terms;
#[cfg(feature = "std")]
mod vector;

pub use scalar::evaluate;
pub use terms::Terms;
