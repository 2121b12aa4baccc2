//! One generic program in three arithmetics: `cargo run --example simpson`.
//!
//! More intervals help Simpson's rule in `f64`. On the machines they soon do harm, since each
//! addition to the growing sum drops digits, always on the same side.

use datatron::{Float205, Float220};
use num_traits::real::Real;

fn simpson<T: Real>(f: impl Fn(T) -> T, from: T, to: T, intervals: u32) -> T {
    let number = |n: u32| T::from(n).expect("the type holds n");
    let step = (to - from) / number(intervals);
    let inner = (1..intervals).map(|i| number(2 + 2 * (i % 2)) * f(from + number(i) * step));
    inner.fold(f(from) + f(to), |sum, term| sum + term) * step / number(3)
}

/// The integral from 0 to 1 of e^-x sin x + 1 / √(1 + x²).
fn integral<T: Real>(intervals: u32) -> T {
    let f = |x: T| (-x).exp() * x.sin() + (T::one() + x * x).sqrt().recip();
    simpson(f, T::zero(), T::one(), intervals)
}

fn main() {
    let exact = (1.0 - (-1.0_f64).exp() * (1.0_f64.sin() + 1.0_f64.cos())) / 2.0 + 1.0_f64.asinh();
    println!("{:>9}  {:<13}{:<11}Float205", "intervals", "f64", "Float220");
    for intervals in [4, 16, 64, 256, 1024, 4096] {
        let binary: f64 = integral(intervals);
        let (on_the_220, on_the_205) =
            (integral::<Float220>(intervals), integral::<Float205>(intervals));
        println!("{intervals:>9}  {binary:<13.9}{on_the_220:<11}{on_the_205}");
    }
    println!("{:>9}  {exact:.9}", "exact");
}
