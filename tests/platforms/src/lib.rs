//! The sample of every operation, for a program or for WebAssembly.

mod operations;

use std::sync::LazyLock;

pub use operations::report;

/// A byte of the report, or 0 past its end. WebAssembly has no standard output.
#[unsafe(no_mangle)]
pub extern "C" fn report_byte(index: usize) -> u8 {
    static REPORT: LazyLock<String> = LazyLock::new(report);
    REPORT.as_bytes().get(index).copied().unwrap_or(0)
}
