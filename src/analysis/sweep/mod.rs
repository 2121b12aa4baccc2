//! The error of a sine or a library routine at every input of a range (feature `sweep`).
//!
//! ```
//! use datatron::{Function, clevite, sweep::Sweep};
//!
//! let sweep = Sweep::new(Function::Sin, "717".parse()?, "718".parse()?);
//! let report = sweep.run(&clevite::SINE)?;
//! assert_eq!(report.count, 100_000);
//!
//! let worst = report.worst.unwrap();
//! assert_eq!(format!("{:.4e} at {}", worst.error.abs(), worst.angle), "2.6029e-6 at 717.64473");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod builder;
mod error;
mod gauge;
mod grid;
mod pieces;
mod report;
mod routine;
mod sines;
mod tally;
mod true_error;
mod walk;

pub use builder::Sweep;
pub use error::SweepError;
pub use pieces::Spread;
pub use report::{Report, Worst};
pub use sines::true_value_as_held;
pub use true_error::true_error;
