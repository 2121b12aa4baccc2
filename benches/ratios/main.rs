//! Prints tables of speed ratios, of which `docs/performance.md` has a selection.
//!
//! Run `cargo bench --features sweep --bench ratios`. Name parts after `--` to run only those.

mod angles;
mod arguments;
mod built_sines;
mod fixed_rivals;
mod fixed_sines;
mod formulas;
mod libraries;
mod named;
mod numbers;
mod peers;
mod rivals;
mod rounded;
mod routines;
#[cfg(feature = "sweep")]
mod sweeps;
mod timing;
mod unrounded;

use std::process::ExitCode;

fn main() -> ExitCode {
    let (flags, wanted): (Vec<_>, Vec<_>) =
        std::env::args().skip(1).partition(|arg| arg.starts_with('-'));
    // `cargo test --all-targets` runs this too, unoptimized and without the flag.
    if !flags.iter().any(|flag| flag == "--bench") {
        return ExitCode::SUCCESS;
    }
    let parts: [(&str, fn()); _] = [
        ("rounded", rounded::report),
        ("rounded-slices", rounded::slices),
        ("unrounded", unrounded::report),
        ("fixed-rivals", fixed_rivals::report),
        ("fixed-sines", fixed_sines::report),
        ("built-sines", built_sines::report),
        ("routines", routines::report),
        ("libraries", libraries::report),
        ("named", named::report),
        ("numbers", numbers::report),
        ("rivals", rivals::report),
        #[cfg(feature = "sweep")]
        ("sweeps", sweeps::report),
    ];
    let names = parts.map(|(name, _)| name);
    if let Some(unknown) = wanted.iter().find(|part| !names.contains(&part.as_str())) {
        eprintln!("there is no part `{unknown}`; the parts are {}", names.join(", "));
        return ExitCode::FAILURE;
    }
    for (name, report) in parts {
        if wanted.is_empty() || wanted.iter().any(|part| part == name) {
            report();
        }
    }
    ExitCode::SUCCESS
}
