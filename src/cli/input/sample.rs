//! Reading a file's first lines ahead, to find how it is laid out.

use anyhow::{Result, ensure};

use super::cells::is_blank;
use super::columns::Request;
use super::dialect::Dialect;
use super::layout::Layout;
use super::lines::Lines;
use super::options::DialectArgs;
use super::rivals::better_blanks;

/// It waits for no line past the first row, so that typed lines are answered. If it stops there, the
/// later lines of a table join the sample as they are read.
pub fn read(lines: &mut Lines, args: DialectArgs, request: &Request) -> Result<Layout> {
    while lines.number() < args.skip && lines.advance()? {}
    let mut has_new_text = false;
    while !lines.is_sample_full() && lines.extend_sample()? {
        has_new_text |= !is_blank(lines.text());
        if lines.has_more_ready() || !std::mem::take(&mut has_new_text) {
            continue;
        }
        let Ok(guess) = Dialect::guess(lines, args) else { continue };
        let layout = lay_out(lines, &guess, request);
        let has_row = match &layout {
            Ok(layout) => layout.has_sure_row() || guess.has_row() && !layout.rows.is_empty(),
            Err(_) => guess.has_row(),
        };
        if has_row {
            return layout.inspect(|layout| lines.is_sample_growing = !layout.indices.is_empty());
        }
    }
    let guess = Dialect::guess(lines, args)?;
    lay_out(lines, &guess, request)
}

/// Refuses a `layout` that was found from a pipe's first lines, if the grown sample has another first
/// row or other columns. The current line stays the same.
pub fn check_start(
    layout: &Layout,
    lines: &mut Lines,
    args: DialectArgs,
    request: &Request,
) -> Result<()> {
    let current = lines.number();
    let guess = Dialect::guess(lines, args)?;
    let grown = lay_out(lines, &guess, request)?;
    ensure!(
        (grown.first_line, &grown.indices) == (layout.first_line, &layout.indices),
        "{}: the lines that came later show that this one was misread; save the input as a file, so that they are seen first",
        lines.place_of(grown.first_line.min(layout.first_line))
    );
    lines.rewind_to(current);
    lines.advance().map(drop)
}

fn lay_out(lines: &mut Lines, guess: &Dialect, request: &Request) -> Result<Layout> {
    let layout = Layout::find(lines, guess, request)?;
    let Some(separator) = better_blanks(&layout) else { return Ok(layout) };
    let guess = Dialect::by(separator, lines)?;
    Ok(Layout::find(lines, &guess, request).unwrap_or(layout))
}
