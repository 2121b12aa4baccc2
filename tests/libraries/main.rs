//! Both maths libraries, and the methods and traits that rest on them.

#[path = "../common/mod.rs"]
mod common;
#[path = "../common/effort.rs"]
mod effort;
#[path = "../common/library_checks.rs"]
#[cfg(all(feature = "sweep", feature = "trace"))]
mod library_checks;
#[path = "../common/true_values.rs"]
mod true_values;

#[cfg(feature = "formula")]
mod formula;
#[cfg(feature = "formula")]
mod order;
mod real;
mod routines;
mod true_methods;
