//! Reading a file's first lines ahead, to find how it is laid out.

use anyhow::Result;

use super::cells::is_blank;
use super::columns::Request;
use super::dialect::Dialect;
use super::layout::Layout;
use super::lines::{LONGEST_LINE, Lines};
use super::options::DialectArgs;
use super::rivals::better_blanks;

/// Room for a preamble of 100 lines, and more rows than that.
pub const SAMPLE_LINES: usize = 300;
const SAMPLE_BYTES: usize = 16 * LONGEST_LINE;

/// It waits for no line past the first row, so that typed lines are answered, and says whether it
/// stopped there.
pub fn read(lines: &mut Lines, args: DialectArgs, request: &Request) -> Result<(Layout, bool)> {
    while lines.number() < args.skip && lines.advance()? {}
    let (mut count, mut bytes, mut tried) = (0, 0, 0);
    while count < SAMPLE_LINES
        && bytes < SAMPLE_BYTES
        && let Some(line) = lines.extend_sample()?
    {
        (count, bytes) = (count + usize::from(!is_blank(line)), bytes + line.len() + 1);
        if lines.has_more_ready() || std::mem::replace(&mut tried, count) == count {
            continue;
        }
        let Ok(guess) = Dialect::guess(lines, args) else { continue };
        let layout = lay_out(lines, &guess, request);
        let has_row = match &layout {
            Ok(layout) => layout.has_sure_row() || guess.has_row() && !layout.rows.is_empty(),
            Err(_) => guess.has_row(),
        };
        if has_row {
            return Ok((layout?, true));
        }
    }
    let guess = Dialect::guess(lines, args)?;
    Ok((lay_out(lines, &guess, request)?, false))
}

fn lay_out(lines: &mut Lines, guess: &Dialect, request: &Request) -> Result<Layout> {
    let layout = Layout::find(lines, guess, request)?;
    let Some(separator) = better_blanks(&layout) else { return Ok(layout) };
    let guess = Dialect::by(separator, lines)?;
    Ok(Layout::find(lines, &guess, request).unwrap_or(layout))
}
