//! The check that a table has only one reading: that its header and its numbers are not parted
//! wrongly in a way that leaves the rows regular.

use std::ops::Range;

use anyhow::{Result, bail, ensure};

use super::cells::{amount, is_number};
use super::layout::Layout;
use super::lines::Lines;
use super::marks::{UNGROUP, grouping};
use super::options::DialectArgs;
use super::records::{Record, Separator, Splitter};
use super::shape::Shape;
use crate::messages::{counted, quoted};

pub fn check(layout: &Layout, shape: &Shape, args: DialectArgs, lines: &Lines) -> Result<()> {
    let Some(row) = layout.rows.first() else { return Ok(()) };
    let (place, above) =
        (lines.place_of(row.number), layout.header.as_ref().or(layout.titles.last()));
    if let Some(rival) =
        Separator::USUAL.into_iter().find(|&rival| is_rival(rival, layout, shape, args, above))
    {
        let advice = match (args.delimiter, above) {
            (Some(_), Some(above)) => {
                format!("if line {0} is a title, add --skip {0}", above.number)
            }
            _ => format!("if that is wrong, give --delimiter {}", layout.separator),
        };
        bail!(
            "{place}: the lines are also a table with --delimiter {rival}, which has other numbers; {advice}"
        );
    }
    let is_odd =
        row.cells.len() != shape.width && matches!(shape.judge(row, &layout.indices), Ok(Some(_)));
    ensure!(
        layout.header.is_some() || layout.indices.is_empty() || !is_odd,
        "{place}: {} does not fit the rows below it; if it is a title, add --skip {}",
        quoted(&row.line),
        row.number
    );
    let Some(above) = above else { return Ok(()) };
    let could_be_one = |row: &Record| grouping(&row.line).is_some() && !layout.indices.is_empty();
    ensure!(
        args.delimiter.is_some()
            || !matches!(layout.separator, Separator::Byte(b',') | Separator::Blanks)
            || above.filled() > 1
            || !layout.rows.iter().all(could_be_one),
        "{place}: {} could be one number or several; {UNGROUP}, or if they are several, give --delimiter {}",
        quoted(&row.line),
        layout.separator
    );
    // A heading of two words would move those after it to the wrong columns, and so would an empty column.
    let is_certain =
        |&index: &usize| index == 0 && layout.rows.len() > 1 || is_under_heading(above, row, index);
    ensure!(
        !layout.is_named
            || above.cells.len() <= shape.width
            || layout.indices.iter().all(is_certain),
        "{place}: the row has {} under {} headings, so it is not certain which is whose; put two blanks between the columns and line them up",
        counted(row.cells.len(), "cell"),
        above.cells.len()
    );
    Ok(())
}

/// Whether another separator makes a regular table too, with other cells in the chosen columns.
///
/// It is regular if it parts the line above the rows as it does a row. Against blanks, and against
/// commas that could be decimal marks, it can also be regular by parting all rows alike.
fn is_rival(
    rival: Separator,
    layout: &Layout,
    shape: &Shape,
    args: DialectArgs,
    above: Option<&Record>,
) -> bool {
    let own = layout.separator;
    // Blanks pass over the empty cell between two tabs, part a cell that gaps keep whole, and leave
    // the comma of `1, 2` on a number.
    let is_glued = |row: &Record| {
        let mut glued = row.cells.iter().filter_map(|cell| cell.strip_suffix(','));
        row.cells[0].ends_with(',') || glued.any(is_number)
    };
    let is_stronger = own.is_blank()
        && (rival == Separator::Byte(b'\t')
            || rival == Separator::Gaps
            || rival == Separator::Byte(b',') && layout.rows.iter().any(is_glued));
    let accounts_for = |above: &Record| match shape.width {
        // A list's heading may be a phrase, such as `Angle, degrees`.
        1 => above.line.contains(", ") || args.decimal_mark.is_some(),
        width => above.cells.len() == width && layout.rows[0].cells.len() == width,
    };
    // Blanks part any text, so they count only against commas that could be decimal marks.
    let has_inner_comma = |row: &Record| {
        row.line
            .as_bytes()
            .windows(3)
            .any(|at| at[1] == b',' && at[0].is_ascii_digit() && at[2].is_ascii_digit())
    };
    let could_be_marks = own == Separator::Byte(b',') && layout.rows.iter().any(has_inner_comma);
    if rival.is_blank() && !own.is_blank() && !could_be_marks {
        return false;
    }
    if rival == own || !is_stronger && above.is_some_and(accounts_for) {
        return false;
    }
    let mut splitter = Splitter::new(rival);
    let rows = Vec::from_iter(layout.rows.iter().map(|row| splitter.cells(&row.line)));
    let is_headed = above.is_some_and(|above| {
        let headings = splitter.headings(&above.line, rows[0].len()).len();
        headings > 1 && rows.iter().any(|cells| cells.len() == headings)
    });
    let is_open = args.delimiter.is_none() && args.decimal_mark.is_none() && could_be_marks;
    let is_alike =
        (is_stronger || is_open) && rows.iter().all(|cells| cells.len() == rows[0].len().max(2));
    let differs = |(row, cells): (&Record, &Vec<String>)| {
        layout
            .indices
            .iter()
            .any(|&index| cells.get(index).is_some_and(|cell| cell != row.cell(index)))
    };
    let own_scraps = || scraps(layout.rows.iter().flat_map(|row| &row.cells), rival);
    // If the rival accounts for the header, scraps in only some of its rows may be their own flaws.
    let excused = if is_headed { rows.len() } else { 1 };
    (is_headed || is_alike)
        && layout.rows.iter().zip(&rows).any(differs)
        && scraps(rows.iter().flatten(), own) < own_scraps().max(excused)
}

/// How many cells hold pieces that are numbers by another separator, as `5;2` does. A wrong
/// separator leaves many of those.
fn scraps<'a>(cells: impl Iterator<Item = &'a String>, other: Separator) -> usize {
    let is_scrap = |cell: &&String| {
        let mut parts = other.split_blindly(cell).into_iter();
        // A label can have a number among its words.
        let has_numbers =
            if other.is_blank() { parts.all(is_number) } else { parts.any(is_number) };
        has_numbers && !cell.is_empty() && !is_number(amount(cell)) && grouping(cell).is_none()
    };
    cells.filter(is_scrap).count()
}

/// Whether gaps part the headings, and the row's cell stands below the one of its column.
fn is_under_heading(header: &Record, row: &Record, index: usize) -> bool {
    let span = |record: &Record| -> Option<Range<usize>> {
        let mut bytes = 0..0;
        for cell in record.cells.get(..=index)? {
            let start = bytes.end + record.line[bytes.end..].find(cell.as_str())?;
            bytes = start..start + cell.len();
        }
        let column = |byte| record.line[..byte].chars().count();
        Some(column(bytes.start)..column(bytes.end))
    };
    let overlaps =
        span(header).zip(span(row)).is_some_and(|(a, b)| a.start < b.end && b.start < a.end);
    overlaps && Separator::Gaps.split_blindly(&header.line).len() >= header.cells.len()
}
