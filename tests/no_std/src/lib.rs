//! A complete library with its own panic handler and no allocator. If anything linked `std` the
//! handler would be a duplicate, and if anything linked `alloc` an allocator would be missing.

#![no_std]

use datatron::{ArithmeticError, Bcd10, Float205, Float220, ParseError, Rounding, clevite};
use num_traits::real::Real;

#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}

pub fn sine(degrees: &str) -> Result<Float205, ParseError> {
    let mut sines = [Float205::ZERO];
    clevite::sin_slice(&[degrees.parse()?], &mut sines);
    Ok(sines[0])
}

pub fn fixed_sines(radians: &[Bcd10<9>], sines: &mut [Bcd10<9>]) {
    Bcd10::sin_slice(radians, sines);
}

pub fn root(x: Float220) -> Float220 {
    Real::sqrt(x)
}

pub fn true_angle(x: Bcd10<9>, sines: &mut [Bcd10<9>; 1]) -> Result<Bcd10<7>, ArithmeticError> {
    Rounding::HalfEven.sin_slice(&[x], sines);
    Rounding::HalfEven.asin_degrees(sines[0])
}

pub fn payment(loan: Bcd10<2>, rate: Bcd10<4>) -> Result<Bcd10<2>, ArithmeticError> {
    let r = rate.unrounded() / 12;
    Rounding::HalfEven.round(loan * r / (1 - (1 + r).powi(-360)))
}
