//! The wire form, and the two ways to read it.

mod numbers;
pub mod serde_str;
mod wire;
