//! One generic algorithm in four number types: `cargo run --example side_by_side`.
//!
//! Summing the harmonic series shows where each loses digits. The float has no guard digit, so the
//! order of the terms matters to it; fixed point loses the same either way. `Unrounded` loses
//! none, and gives the true value.

use datatron::{ArithmeticError, Bcd10, Float205, Rounding::HalfEven, Unrounded};
use num_traits::{FromPrimitive, Num};

fn sum_of_reciprocals<T: Num + FromPrimitive + std::iter::Sum>(
    numbers: impl Iterator<Item = u32>,
) -> T {
    numbers.map(|n| T::one() / T::from_u32(n).expect("the type holds n")).sum()
}

fn print_row(
    name: &str,
    numbers: impl Iterator<Item = u32> + Clone,
) -> Result<(), ArithmeticError> {
    let truth: Bcd10<9> = HalfEven.round(sum_of_reciprocals::<Unrounded>(numbers.clone()))?;
    let binary: f64 = sum_of_reciprocals(numbers.clone());
    let float: Float205 = sum_of_reciprocals(numbers.clone());
    let fixed: Bcd10<6> = sum_of_reciprocals(numbers);
    println!("{name:<16}{truth:<15}{binary:<15.10}{float:<15}{fixed}");
    Ok(())
}

fn main() -> Result<(), ArithmeticError> {
    println!("{:<16}{:<15}{:<15}{:<15}Bcd10<6>", "1/1 … 1/5000", "true value", "f64", "Float205");
    print_row("largest first", 1..=5000)?;
    print_row("smallest first", (1..=5000).rev())
}
