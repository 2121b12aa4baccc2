//! The options that settle a file's dialect.

use super::marks::DecimalMark;
use super::records::Separator;

#[derive(Clone, Copy, Default, clap::Args)]
#[command(next_help_heading = "Input files")]
pub struct DialectArgs {
    /// What stands between cells: a character, tab, space or none [default: found from the file]
    #[arg(long, value_name = "CHAR", value_parser = separator)]
    pub delimiter: Option<Separator>,
    /// The decimal mark: point or comma, or the character [default: found from the file]
    #[arg(long, value_name = "MARK", value_parser = mark)]
    pub decimal_mark: Option<DecimalMark>,
    /// Pass over this many lines at the start
    #[arg(long, value_name = "LINES", default_value_t = 0)]
    pub skip: u64,
}

pub fn separator(text: &str) -> Result<Separator, &'static str> {
    Ok(match text.to_lowercase().as_bytes() {
        b"tab" | b"\\t" => Separator::Byte(b'\t'),
        b"comma" => Separator::Byte(b','),
        b"semicolon" => Separator::Byte(b';'),
        b"space" | b"spaces" | b" " => Separator::Blanks,
        b"none" => Separator::None,
        &[byte] if !byte.is_ascii_alphanumeric() && !b".+-\"#\r\n".contains(&byte) => {
            Separator::Byte(byte)
        }
        _ => return Err("it is tab, space, none, or a character that no number has, such as `;`"),
    })
}

fn mark(text: &str) -> Result<DecimalMark, &'static str> {
    match text.to_lowercase().as_str() {
        "." | "point" | "dot" => Ok(DecimalMark::Point),
        "," | "comma" => Ok(DecimalMark::Comma),
        _ => Err("it is point or comma"),
    }
}
