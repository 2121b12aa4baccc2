//! The oracles, checks and inputs that the tests, the fuzz targets and the benchmarks share.

pub mod angles;
pub mod any_table;
pub mod arguments;
pub mod fast_paths;
pub mod fixed_paths;
pub mod library_checks;
pub mod named_checks;
pub mod oracle;
pub mod own_fixed;
pub mod rounded_checks;
pub mod sine_checks;
pub mod table_checks;
pub mod tables;
pub mod text_checks;
pub mod true_values;
pub mod unrounded_checks;
pub mod wire_checks;
pub mod words;

// The tool is a program, so its readers can be had only as source.
#[path = "../../src/cli/input/mod.rs"]
pub mod input;
#[path = "../../src/cli/messages.rs"]
pub mod messages;
#[path = "../../src/cli/method/table_file.rs"]
pub mod table_file;

/// The factor on a quick test's count of cases, which `EFFORT` sets.
pub fn effort() -> usize {
    std::env::var("EFFORT").map_or(1, |text| text.parse().expect("EFFORT is a whole number"))
}
