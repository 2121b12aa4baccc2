//! The cheapest sine that meets an error, in a given arithmetic (feature `design`).
//!
//! ```
//! use datatron::{Bcd10, Unit, design::Design};
//!
//! let designs = Design::new(Unit::Degrees, 1e-4).run::<Bcd10<2>>(&|_, _| {})?;
//! let best = &designs[0];
//! assert!(best.is_good && !best.is_estimate);
//! assert_eq!((best.request.terms, best.multiplications), (3, 5));
//! # Ok::<(), datatron::sweep::SweepError>(())
//! ```

mod candidate;
mod check;
mod search;

pub use candidate::Candidate;
pub use search::Design;
