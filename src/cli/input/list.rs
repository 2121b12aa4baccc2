//! Lists of numbers: one to a line, or one column of several.

use anyhow::{Context, Result, bail, ensure};
use datatron::Unit;

use super::cells::{content, unquoted};
use super::header::Layout;
use super::lines::Lines;
use super::rows::Rows;
use super::title::{is_title, note_if_data, note_skipped, unit_named};
use crate::messages::{note, quoted};

/// A title and a header.
const MOST_TITLES: u8 = 2;

pub type Take<'a> = &'a mut dyn FnMut(&str) -> Result<()>;

pub struct List {
    source: Source,
    /// That of the numbers, if they are angles. A heading must not name the other.
    unit: Option<Unit>,
}

enum Source {
    Lines { lines: Lines, titles: u8, any_number: bool },
    Column { rows: Box<Rows>, index: usize },
}

impl List {
    /// `column` is a name in any case, or a number from 1.
    pub fn new(lines: Lines, column: Option<&str>, unit: Option<Unit>) -> Result<Self> {
        let Some(column) = column.map(|column| column.trim().to_lowercase()) else {
            return Ok(Self {
                source: Source::Lines { lines, titles: 0, any_number: false },
                unit,
            });
        };
        let (rows, index) = match column.parse::<usize>() {
            Ok(0) => bail!("--column counts from 1"),
            Ok(number) => (Rows::with_column(lines, number - 1)?, number - 1),
            Err(_) => {
                let rows =
                    Rows::under_header(lines, &Layout { required: &[&column], any_of: &[] })?;
                let index = rows.index_of(&column).expect("the header has the column");
                (rows, index)
            }
        };
        check_unit(rows.name_of(index).unwrap_or_default(), unit)
            .with_context(|| rows.lines.name().to_owned())?;
        Ok(Self { source: Source::Column { rows: Box::new(rows), index }, unit })
    }

    /// Passes on the text of the numbers that are ready, up to `most`, and says whether more may
    /// follow.
    pub fn read(&mut self, most: usize, take: Take<'_>) -> Result<bool> {
        for _ in 0..most {
            let lines = match &mut self.source {
                Source::Lines { lines, titles, any_number } => {
                    if !lines.advance()? {
                        ensure!(
                            *titles == 0 || *any_number,
                            "{} has text, but no line that is {}",
                            lines.name(),
                            if self.unit.is_some() { "an angle" } else { "a number" }
                        );
                        return Ok(false);
                    }
                    read_line(lines, titles, any_number, self.unit, take)?;
                    lines
                }
                Source::Column { rows, index } => {
                    if !rows.advance()? {
                        return Ok(false);
                    }
                    rows.check_width()?;
                    read_cell(rows, *index, self.unit, take).with_context(|| {
                        format!("{}, column {}", rows.lines.place(), *index + 1)
                    })?;
                    &rows.lines
                }
            };
            if !lines.has_line_ready() {
                break;
            }
        }
        Ok(true)
    }
}

fn read_line(
    lines: &Lines,
    titles: &mut u8,
    any_number: &mut bool,
    unit: Option<Unit>,
    take: Take<'_>,
) -> Result<()> {
    // A spreadsheet ends a row with a separator for each empty cell.
    let text = unquoted(content(lines.text()).trim_end_matches([',', ';', '\t', ' ', '\u{1a}']));
    if text.is_empty() || text == "\"" && lines.text().contains('#') {
        note_if_data(lines);
    } else if !*any_number && *titles < MOST_TITLES && is_title(text) {
        check_unit(text, unit).with_context(|| lines.place())?;
        *titles += 1;
        note_skipped(lines);
    } else {
        let hint = || match (
            text.contains(['\t', ',', ';', ' ']),
            !*any_number && text.starts_with(char::is_alphabetic),
        ) {
            (_, true) => " (if it is a title, put `#` before it)",
            (true, _) => " (if it has several columns, choose one with --column)",
            _ => "",
        };
        take(text).with_context(|| lines.place() + hint())?;
        *any_number = true;
    }
    Ok(())
}

fn read_cell(rows: &Rows, index: usize, unit: Option<Unit>, take: Take<'_>) -> Result<()> {
    // The tool's own CSV gives the unit of its angles in a column.
    if let Some(column) = rows.index_of("unit").filter(|_| rows.name_of(index) == Some("angle")) {
        check_unit(rows.text_at(column).unwrap_or_default(), unit)?;
    }
    let label = rows.text_at(0)?.trim_end_matches(':').to_lowercase();
    if index > 0 && ["total", "sum", "mean", "average"].contains(&label.as_str()) {
        note(format_args!("{}: read as data, though it is labelled {label}", rows.lines.place()));
    }
    take(rows.text_at(index)?)
}

fn check_unit(text: &str, unit: Option<Unit>) -> Result<()> {
    match (unit_named(text), unit) {
        (Some(named), Some(unit)) if named != unit => bail!(
            "{} says that the angles are in {named}, but this method takes {unit}; convert them, or add --unit {named}",
            quoted(text)
        ),
        _ => Ok(()),
    }
}
