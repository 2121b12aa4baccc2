//! Prints tables of speed ratios, of which `docs/performance.md` has a selection.
//!
//! Run `cargo run --release --manifest-path benches/ratios/Cargo.toml`. Name parts after `--` to run only those,
//! and set `ROWS` to a piece of text to time only the comparisons that have it in their name.

mod built_sines;
mod fixed_rivals;
mod fixed_sines;
mod formulas;
mod interfaces;
mod libraries;
mod named;
mod numbers;
mod peers;
mod rivals;
mod rounded;
mod routines;
mod sweeps;
mod timing;
mod unrounded;

use std::process::ExitCode;

fn main() -> ExitCode {
    if cfg!(debug_assertions) {
        eprintln!("the ratios mean nothing without --release");
        return ExitCode::FAILURE;
    }
    let wanted = Vec::from_iter(std::env::args().skip(1));
    let parts: [(&str, fn()); _] = [
        ("rounded", rounded::report),
        ("rounded-slices", rounded::slices),
        ("unrounded", unrounded::report),
        ("fixed-rivals", fixed_rivals::report),
        ("fixed-sines", fixed_sines::report),
        ("built-sines", built_sines::report),
        ("interfaces", interfaces::report),
        ("routines", routines::report),
        ("libraries", libraries::report),
        ("named", named::report),
        ("numbers", numbers::report),
        ("rivals", rivals::report),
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
