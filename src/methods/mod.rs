//! The methods that users call on a number: forwarding, and what is composed from the routines.

mod bound;
mod composed;
mod extremes;
mod fixed_angles;
mod fixed_powers;
mod fixed_sine;
mod float_basics;
mod float_functions;
mod recipes;
mod significant;
