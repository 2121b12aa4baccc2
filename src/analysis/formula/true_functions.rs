//! The functions that only a true value has, since neither machine's library does.

use crate::rounded::Unrounded;

#[derive(Debug)]
pub struct TrueFunction {
    pub name: &'static str,
    pub arguments: usize,
    pub value: fn(&[Unrounded]) -> Unrounded,
}

macro_rules! true_functions {
    ($($of_one:ident)*; $($of_two:ident)*) => {&[
        $(TrueFunction { name: stringify!($of_one), arguments: 1, value: |x| x[0].$of_one() },)*
        $(TrueFunction { name: stringify!($of_two), arguments: 2, value: |x| x[0].$of_two(x[1]) },)*
    ]};
}

pub const TRUE_FUNCTIONS: &[TrueFunction] =
    true_functions!(cbrt floor ceil sin_degrees cos_degrees tan_degrees; atan2 hypot min max log);
