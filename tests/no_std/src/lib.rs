//! A complete library with its own panic handler and no allocator. If anything linked `std` the
//! handler would be a duplicate, and if anything linked `alloc` an allocator would be missing.

#![no_std]

use datatron::{Float205, ParseError, clevite};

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
