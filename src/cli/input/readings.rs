//! The check that a table has only one reading: that its header and its numbers are not parted
//! wrongly in a way that leaves the rows regular.

use std::ops::Range;

use anyhow::{Result, bail, ensure};

use super::layout::Layout;
use super::lines::Lines;
use super::marks::{UNGROUP, grouping};
use super::options::DialectArgs;
use super::records::{Record, Separator};
use super::rivals::rival;
use super::shape::Shape;
use crate::messages::{counted, quoted};

pub fn check(layout: &Layout, shape: &Shape, args: DialectArgs, lines: &Lines) -> Result<()> {
    check_separator(layout, args, lines)?;
    layout.check_titles(shape, lines)?;
    let Some(row) = layout.rows.first() else { return Ok(()) };
    let place = lines.place_of(row.number);
    let is_odd =
        row.cells.len() != shape.width && matches!(shape.judge(row, &layout.indices), Ok(Some(_)));
    ensure!(
        layout.header.is_some() || layout.indices.is_empty() || !is_odd,
        "{place}: {} does not fit the rows below it; if it is a title, add --skip {}",
        quoted(&row.line),
        row.number
    );
    let Some(above) = layout.above() else { return Ok(()) };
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

fn check_separator(layout: &Layout, args: DialectArgs, lines: &Lines) -> Result<()> {
    let Some(other) = rival(layout, args.delimiter.is_none()) else { return Ok(()) };
    let (place, own) = (lines.place_of(layout.first_line), layout.separator);
    ensure!(
        !other.is_blank() || !own.is_blank(),
        "{place}: some blanks could part cells or lie within one; put two blanks between the columns"
    );
    // A header that fits the rival would overrule the option too.
    let advice = match rival(layout, false).and(layout.above()) {
        Some(Record { number, .. }) => {
            format!("if line {number} is a title, give --skip {number} and --delimiter {own}")
        }
        None => format!("if that is wrong, give --delimiter {own}"),
    };
    bail!(
        "{place}: the lines are also a table with --delimiter {other}, which has other numbers; {advice}"
    )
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
