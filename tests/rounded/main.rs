//! `Rounding`: the true value, rounded once.

mod known;
mod sampled;
mod slices;
mod witness;
