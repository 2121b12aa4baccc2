//! Every shortcut to the digits of a sine. The layer `sine` defines them, and is the tests' oracle.
//!
//! A *kernel* computes those digits with few instructions, for one angle or for many in lanes. It takes
//! its table as an argument, which for a ready-made sine is a constant. A call on a [`Sine`] goes this way:
//!
//! 1. `number.rs` names the kernel of the number type.
//! 2. `sine.rs` asks that kernel for one angle, and `slices.rs` asks it for a tile.
//! 3. Where the kernel gives up, the definition takes the angle.

mod binary;
mod cordic;
mod historical;
#[cfg(feature = "hooks")]
mod hooks;
mod kernel;
mod number;
mod sine;
mod slices;
mod straight;

pub mod fixed;
pub mod float;
pub mod method;

pub use historical::{BALGOL_SINE, CLEVITE_SINE};
pub use method::Method;
pub use number::Number;
pub use sine::Sine;
