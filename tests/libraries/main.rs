//! Both maths libraries, and the methods and traits that rest on them.

#[cfg(feature = "formula")]
mod formula;
#[cfg(feature = "formula")]
mod order;
mod real;
mod routines;
mod true_methods;
