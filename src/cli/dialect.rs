//! The options that settle how a file is written.

use anyhow::Result;

use crate::input::request::Request;
use crate::input::separator::{SEPARATORS, Separator};

#[derive(Clone, Copy, clap::Args)]
#[command(next_help_heading = "Input files")]
pub struct DialectArgs {
    /// What stands between cells: a character, tab, space, gap (two or more spaces) or none
    /// [default: the first that fits]
    #[arg(long, value_name = "CHAR", value_parser = separator)]
    delimiter: Option<Separator>,
    /// The decimal mark: point or comma, or the character [default: each number's own]
    #[arg(long, value_name = "MARK", value_parser = mark)]
    decimal_mark: Option<u8>,
    /// Pass over this many lines at the start
    #[arg(long, value_name = "LINES", default_value_t = 0)]
    skip: u64,
}

impl DialectArgs {
    /// A request for all of these columns, which no option can choose otherwise.
    pub fn request(
        self,
        columns: Vec<String>,
        takes: &dyn Fn(usize, &str) -> Result<()>,
    ) -> Request<'_> {
        let Self { delimiter, decimal_mark, skip } = self;
        let (options, required) = (Vec::new(), columns.len());
        Request {
            columns,
            options,
            required,
            may_be_list: false,
            takes,
            delimiter,
            decimal_mark,
            skip,
        }
    }
}

fn separator(text: &str) -> Result<Separator, &'static str> {
    let named = SEPARATORS.iter().find(|(name, _)| name.eq_ignore_ascii_case(text));
    match (named, text.as_bytes()) {
        (Some(&(_, separator)), _) => Ok(separator),
        (_, b"\\t") => Ok(Separator::Byte(b'\t')),
        (_, b" ") => Ok(Separator::Blanks),
        (_, &[byte]) if !byte.is_ascii_alphanumeric() && !b".+-\"#\r\n".contains(&byte) => {
            Ok(Separator::Byte(byte))
        }
        _ => Err("it is tab, space, gap, none, or a character that no number has, such as `;`"),
    }
}

fn mark(text: &str) -> Result<u8, &'static str> {
    match text.to_lowercase().as_str() {
        "." | "point" => Ok(b'.'),
        "," | "comma" => Ok(b','),
        _ => Err("it is point or comma"),
    }
}
