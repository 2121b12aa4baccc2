//! The criterion suite, which `cargo bench` runs. Each group has `f64` or `libm` beside this crate.

mod decimals;
mod routines;

use std::time::Duration;

fn main() {
    let mut criterion = criterion::Criterion::default()
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args();
    decimals::arithmetic(&mut criterion);
    decimals::rounding(&mut criterion);
    decimals::formulas(&mut criterion);
    routines::sines(&mut criterion);
    routines::libraries(&mut criterion);
    criterion.final_summary();
}
