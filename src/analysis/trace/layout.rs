//! Tables and figures for a person. The tool lays out its other reports in the same way.

use std::{borrow::ToOwned, format, string::String, vec::Vec};

/// Rows of cells, each column as wide as its longest. `right` says which are set to the right.
pub fn aligned<const COLUMNS: usize>(
    rows: &[[String; COLUMNS]],
    right: [bool; COLUMNS],
) -> Vec<String> {
    let widths: [usize; COLUMNS] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0));
    let line =
        |row: &[String; COLUMNS]| {
            let cells = row.iter().zip(widths).zip(right);
            let padded = cells.map(|((cell, width), right)| {
                if right { format!("  {cell:>width$}") } else { format!("  {cell:width$}") }
            });
            padded.collect::<String>().trim_end().to_owned()
        };
    rows.iter().map(line).collect()
}

/// A true value, to 12 significant digits.
pub fn true_value_text(value: f64) -> String {
    if value == 0.0 || (0.1..10.0).contains(&value.abs()) {
        format!("{value:.12}")
    } else if (10.0..1e11).contains(&value.abs()) {
        format!("{value:.*}", 11 - value.abs().log10() as usize)
    } else {
        format!("{value:.11e}")
    }
}

/// A signed error, to three digits.
pub fn error_text(error: f64) -> String {
    if error == 0.0 { "0".into() } else { format!("{error:+.2e}") }
}
