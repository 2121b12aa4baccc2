//! Lists of numbers: one to a line, or some columns of a table.

use anyhow::{Context, Result, bail, ensure};
use datatron::Unit;

use super::cells::{is_number, unquoted};
use super::columns::Request;
use super::lines::Lines;
use super::marks::{DecimalMark, UNGROUP, grouping};
use super::options::DialectArgs;
use super::records::Separator;
use super::rows::Rows;
use super::title::unit_named;
use crate::messages::{note, quoted};

pub type Take<'a> = &'a mut dyn FnMut(&str) -> Result<()>;

/// What a heading that names a unit of angle is held against.
#[derive(Clone, Copy)]
pub enum Angles {
    None,
    /// The numbers are angles in this unit, so the other is refused.
    In(Unit),
    /// A formula takes angles in this unit. It may convert them, so the other is only noted.
    PerhapsIn(Unit),
}

impl Angles {
    fn check(&mut self, text: &str) -> Result<()> {
        match (*self, unit_named(text)) {
            (Self::In(unit), Some(named)) if named != unit => bail!(
                "{} says that the angles are in {named}, but this method takes {unit}; convert them, or add --unit {named}",
                quoted(text)
            ),
            (Self::PerhapsIn(unit), Some(named)) if named != unit => {
                note(format_args!(
                    "{} says that the angles are in {named}, but this library's functions take {unit}; the formula must convert them",
                    quoted(text)
                ));
                *self = Self::None;
            }
            _ => {}
        }
        Ok(())
    }
}

/// Which numbers of a file to read.
pub enum Wanted {
    /// One to a line. If the file turns out to be a table, the column with this heading will do.
    Lines(Option<&'static str>),
    /// Each is a heading in any case, or a number from 1.
    Columns(Vec<String>),
}

pub struct List {
    pub rows: Rows,
    angles: Angles,
}

impl List {
    pub fn new(
        lines: Lines,
        args: DialectArgs,
        wanted: &Wanted,
        mut angles: Angles,
    ) -> Result<Self> {
        let required = match wanted {
            Wanted::Columns(columns) => {
                columns.iter().map(|column| column.trim().to_lowercase()).collect()
            }
            Wanted::Lines(heading) => Vec::from_iter(heading.map(String::from)),
        };
        let may_be_list = matches!(wanted, Wanted::Lines(_));
        let rows = Rows::open(lines, args, Request { required, any_of: Vec::new(), may_be_list })?;

        // A heading or a unit speaks for its own column, and a title for those that name no unit.
        let (layout, mut texts) = (&rows.layout, Vec::new());
        for line in layout.header.iter().chain(&layout.wordy) {
            texts.extend(layout.indices.iter().map(|&index| (line.number, line.cell(index))));
            texts.extend(layout.indices.is_empty().then_some((line.number, line.line.as_str())));
        }
        if texts.iter().all(|(_, text)| unit_named(text).is_none()) {
            texts = layout.titles.iter().map(|title| (title.number, title.line.trim())).collect();
        }
        for (number, text) in texts {
            angles.check(text).context(rows.lines.place_of(number))?;
        }
        Ok(Self { rows, angles })
    }

    /// Passes on the text of each number in the next row, and in those that are ready after it, up
    /// to `most` rows. It says whether more may follow.
    pub fn read(&mut self, most: usize, take: Take<'_>) -> Result<bool> {
        if !self.rows.advance()? {
            return self.expect_rows().map(|()| false);
        }
        for count in 1..=most {
            if self.rows.layout.indices.is_empty() {
                self.read_line(take)?
            } else {
                self.read_row(take)?
            }
            if count == most || !self.rows.advance_if_ready()? {
                break;
            }
        }
        Ok(true)
    }

    fn expect_rows(&self) -> Result<()> {
        let Rows { layout, lines, count, .. } = &self.rows;
        let Some(last) = layout.wordy.last().or(layout.above()) else {
            return Ok(());
        };
        ensure!(
            *count > 0,
            "{}: the input has text up to here, but no line that is {}",
            lines.place_of(last.number),
            if matches!(self.angles, Angles::In(_)) { "an angle" } else { "a number" }
        );
        Ok(())
    }

    fn read_line(&self, take: Take<'_>) -> Result<()> {
        let Rows { lines, layout, shape, count, .. } = &self.rows;
        let text = unquoted(Separator::None.split_blindly(lines.text())[0]);
        let has_commas = self.rows.mark() == DecimalMark::Comma && shape.width == 1
            || layout.separator == Separator::None && self.rows.mark() != DecimalMark::Point;
        let hint = || {
            let mut hints = Vec::new();
            if text.starts_with(char::is_alphabetic) && shape.width == 1 {
                hints.push("if it is no value, put `#` before it");
                hints.extend((*count == 1).then_some("if it is a title, add --skip"));
            } else if text.contains(',') && is_number(text) && !has_commas {
                hints.push("if the comma is a decimal mark, add --decimal-mark comma");
            }
            hints.extend((grouping(text).is_some() && !has_commas).then_some(UNGROUP));
            if shape.width > 1 || *count == 1 && text.contains(['\t', ';', '|']) {
                hints.push("if it has several columns, choose one with --column");
            }
            if hints.is_empty() { String::new() } else { format!(" ({})", hints.join("; ")) }
        };
        let read = if has_commas {
            self.rows.with_point(text).and_then(|text| take(&text))
        } else {
            take(text)
        };
        read.with_context(|| lines.place() + &hint())
    }

    fn read_row(&mut self, take: Take<'_>) -> Result<()> {
        let Self { rows, angles } = self;
        for &index in &rows.layout.indices {
            let mut read_cell = || {
                // The tool's own CSV gives the unit of its angles in a column.
                if let Some(column) =
                    rows.index_of("unit").filter(|_| rows.index_of("angle") == Some(index))
                {
                    angles.check(rows.text_at(column).unwrap_or_default())?;
                }
                take(&rows.with_point(rows.text_at(index)?)?)
            };
            read_cell().with_context(|| format!("{}, column {}", rows.place(), index + 1))?;
        }
        Ok(())
    }
}
