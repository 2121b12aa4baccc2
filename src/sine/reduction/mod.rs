//! Range reductions: from any angle to a short one whose sine is the answer.
//!
//! Each takes its [`Unit`](crate::Unit). Their constants are stored to 30 digits or more and
//! rounded to the number type, which for the machines' floats gives the constants of the original
//! listings.

mod balgol;
mod clevite;
mod folding;
mod interface;
mod quadrant;

pub use balgol::Balgol;
pub use clevite::Clevite;
pub use folding::{Folded, HalfCycle};
pub(crate) use interface::Known;
pub use interface::{Reduced, Reduction};
pub use quadrant::Quadrant;
