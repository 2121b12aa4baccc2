//! Lists of numbers: one to a line, or some columns of a table.

use anyhow::{Context, Result, bail, ensure};
use datatron::Unit;

use super::cells::{DecimalMark, is_number, unquoted};
use super::lines::Lines;
use super::options::DialectArgs;
use super::records::Separator;
use super::rows::Rows;
use super::title::{is_title, unit_named};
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
    /// With none, each whole line is a number.
    indices: Vec<usize>,
    angles: Angles,
}

impl List {
    pub fn new(
        lines: Lines,
        args: DialectArgs,
        wanted: &Wanted,
        mut angles: Angles,
    ) -> Result<Self> {
        let mut rows = Rows::open(lines, args)?;
        let columns = match wanted {
            Wanted::Columns(columns) => {
                columns.iter().map(|column| column.trim().to_lowercase()).collect()
            }
            Wanted::Lines(heading) => Vec::from_iter(
                heading.filter(|name| rows.dialect.width > 1 && rows.has(name)).map(String::from),
            ),
        };
        // A number counts from 1, unless it is a heading in a table of fewer columns.
        let position = |column: &str| {
            column
                .parse::<usize>()
                .ok()
                .filter(|&number| number <= rows.dialect.width || !rows.has(column))
        };
        ensure!(columns.iter().all(|column| position(column) != Some(0)), "--column counts from 1");
        let headings = Vec::from_iter(
            columns.iter().map(String::as_str).filter(|column| position(column).is_none()),
        );
        rows.require(&headings, &[])?;
        let indices = Vec::from_iter(columns.iter().filter_map(|column| {
            position(column).map_or_else(|| rows.index_of(column), |number| Some(number - 1))
        }));
        let is_heading = |&index: &usize| index > 0 && rows.name_of(index).is_some_and(is_title);
        let by_heading =
            !headings.is_empty() || rows.dialect.header.is_none() && indices.iter().any(is_heading);
        ensure!(
            by_heading || rows.dialect.first_row.is_some() || rows.dialect.header.is_none(),
            "{} has text, but no line that is {}",
            rows.lines.name(),
            if matches!(angles, Angles::In(_)) { "an angle" } else { "a number" }
        );
        let header = (rows.lines.place(), rows.lines.text().to_owned());
        rows.start(by_heading)?;

        // A heading speaks for its own column, and a title for those that name no unit.
        let mut texts = Vec::from_iter(
            indices
                .iter()
                .filter_map(|&index| Some((header.0.clone(), rows.name_of(index)?.to_owned()))),
        );
        texts.extend((indices.is_empty() && rows.dialect.header.is_some()).then_some(header));
        if texts.iter().all(|(_, text)| unit_named(text).is_none()) {
            texts.clone_from(&rows.titles);
        }
        for (place, text) in texts {
            angles.check(&text).context(place)?;
        }
        Ok(Self { rows, indices, angles })
    }

    /// Passes on the text of each number in the rows that are ready, up to `most` rows, and says
    /// whether more may follow.
    pub fn read(&mut self, most: usize, take: Take<'_>) -> Result<bool> {
        for _ in 0..most {
            if !self.rows.advance()? {
                return Ok(false);
            }
            if self.indices.is_empty() {
                self.read_line(take)?
            } else {
                self.read_row(take)?
            }
            if !self.rows.lines.has_line_ready() {
                break;
            }
        }
        Ok(true)
    }

    fn read_line(&self, take: Take<'_>) -> Result<()> {
        let Rows { lines, dialect, .. } = &self.rows;
        let text = unquoted(Separator::None.split_blindly(lines.text())[0]);
        let has_commas = dialect.mark == DecimalMark::Comma && dialect.width == 1
            || dialect.separator == Separator::None && dialect.mark != DecimalMark::Point;
        let hint = || match text.find(['\t', ',', ';', ' ']) {
            _ if text.starts_with(char::is_alphabetic) && dialect.width == 1 => {
                " (if it is a title, put `#` before it, or add --skip)"
            }
            Some(_) if is_number(text) => {
                " (if the comma is a decimal mark, add --decimal-mark comma; if it parts two columns, choose one with --column)"
            }
            Some(_) => " (if it has several columns, choose one with --column)",
            None => "",
        };
        let read = if has_commas {
            self.rows.with_point(text).and_then(|text| take(&text))
        } else {
            take(text)
        };
        read.with_context(|| lines.place() + hint())
    }

    fn read_row(&mut self, take: Take<'_>) -> Result<()> {
        let Self { rows, indices, angles } = self;
        rows.check_width()?;
        let label = rows.text_at(0)?.trim_end_matches(':');
        if !indices.contains(&0)
            && ["total", "sum", "mean", "average"]
                .iter()
                .any(|word| label.eq_ignore_ascii_case(word))
        {
            note(format_args!(
                "{}: read as data, though it is labelled {}",
                rows.lines.place(),
                label.to_lowercase()
            ));
        }
        for &index in &*indices {
            let mut read_cell = || {
                // The tool's own CSV gives the unit of its angles in a column.
                if rows.name_of(index) == Some("angle")
                    && let Some(column) = rows.index_of("unit")
                {
                    angles.check(rows.text_at(column).unwrap_or_default())?;
                }
                take(&rows.with_point(rows.text_at(index)?)?)
            };
            read_cell().with_context(|| format!("{}, column {}", rows.lines.place(), index + 1))?;
        }
        Ok(())
    }
}
