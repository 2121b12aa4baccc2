//! Prints the tables of speed ratios in `docs/performance.md`.
//!
//! Run `cargo bench --features sweep --bench ratios`. Name parts after `--` to run only those.

mod angles;
mod arguments;
mod fixed_sines;
mod libraries;
mod named;
mod numbers;
mod peers;
mod rivals;
mod routines;
#[cfg(feature = "sweep")]
mod sweeps;
mod timing;

fn main() {
    let (flags, wanted): (Vec<_>, Vec<_>) =
        std::env::args().skip(1).partition(|arg| arg.starts_with('-'));
    // `cargo test --all-targets` runs this too, unoptimized and without the flag.
    if !flags.iter().any(|flag| flag == "--bench") {
        return;
    }
    let parts: [(&str, fn()); _] = [
        ("fixed-sines", fixed_sines::report),
        ("routines", routines::report),
        ("libraries", libraries::report),
        ("named", named::report),
        ("numbers", numbers::report),
        ("rivals", rivals::report),
        #[cfg(feature = "sweep")]
        ("sweeps", sweeps::report),
    ];
    for (name, report) in parts {
        if wanted.is_empty() || wanted.iter().any(|part| part == name) {
            report();
        }
    }
}
