//! The methods that users call on a number: forwarding, and what is composed from the routines.

mod fixed_sine;
