//! The methods that users call on a number. They forward, to a routine or to a true value.

mod extremes;
mod fixed_angles;
mod fixed_powers;
mod fixed_sine;
mod float_basics;
mod float_functions;
mod float_true;
mod significant;
mod true_values;
