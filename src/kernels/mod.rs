//! The ready-made sines made fast. The generic path defines their digits and is their oracle.

pub mod fixed;
pub mod float;
