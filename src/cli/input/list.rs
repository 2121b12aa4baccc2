//! Lists of numbers: one to a line, or some columns of a table.

use anyhow::{Context, Result, bail, ensure};
use datatron::Unit;

use super::cells::{DecimalMark, content, unquoted};
use super::header::{Header, Layout};
use super::lines::Lines;
use super::rows::Rows;
use super::title::{is_title, note_if_data, skipped, unit_named};
use crate::messages::{note, quoted};

/// A title and a header.
const MOST_TITLES: u8 = 2;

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
    source: Source,
    angles: Angles,
}

enum Source {
    Lines { lines: Lines, any_number: bool },
    Columns { rows: Box<Rows>, indices: Vec<usize>, mark: DecimalMark },
}

impl List {
    pub fn new(mut lines: Lines, wanted: &Wanted, mut angles: Angles) -> Result<Self> {
        let (rows, indices) = match wanted {
            Wanted::Columns(columns) => open_columns(lines, columns)?,
            &Wanted::Lines(heading) => match skip_titles(&mut lines, heading, &mut angles)? {
                Some((header, index)) => (Rows::new(lines, header), vec![index]),
                None => {
                    return Ok(Self { source: Source::Lines { lines, any_number: false }, angles });
                }
            },
        };
        for &index in &indices {
            angles
                .check(rows.name_of(index).unwrap_or_default())
                .with_context(|| rows.lines.name().to_owned())?;
        }
        let source = Source::Columns { rows: Box::new(rows), indices, mark: DecimalMark::Unknown };
        Ok(Self { source, angles })
    }

    /// Passes on the text of each number in the rows that are ready, up to `most` rows, and says
    /// whether more may follow.
    pub fn read(&mut self, most: usize, take: Take<'_>) -> Result<bool> {
        for _ in 0..most {
            let lines = match &mut self.source {
                Source::Lines { lines, any_number } => {
                    if !next_entry(lines)? {
                        return Ok(false);
                    }
                    take(entry(lines))
                        .with_context(|| lines.place() + hint(entry(lines), *any_number))?;
                    *any_number = true;
                    lines
                }
                Source::Columns { rows, indices, mark } => {
                    if !rows.advance()? {
                        return Ok(false);
                    }
                    read_row(rows, indices, mark, &mut self.angles, take)?;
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

fn open_columns(mut lines: Lines, columns: &[String]) -> Result<(Rows, Vec<usize>)> {
    let columns: Vec<_> = columns.iter().map(|column| column.trim().to_lowercase()).collect();
    let number = |column: &String| column.parse::<usize>().ok();
    ensure!(!columns.iter().any(|column| number(column) == Some(0)), "--column counts from 1");
    if let [column] = &columns[..]
        && let Some(number) = number(column)
    {
        let (header, index) = Header::for_number(&mut lines, number)?;
        return Ok((Rows::new(lines, header), vec![index]));
    }
    let required: Vec<_> =
        columns.iter().filter(|column| number(column).is_none()).map(String::as_str).collect();
    let rows = Rows::under_header(lines, &Layout { required: &required, any_of: &[] })?;
    let index = |column: &String| match (number(column), rows.index_of(column)) {
        (Some(number), by_name) if by_name.is_none() || rows.name_of(number - 1).is_some() => {
            number - 1
        }
        (_, by_name) => by_name.expect("the header has the column"),
    };
    let indices = columns.iter().map(index).collect();
    Ok((rows, indices))
}

/// Reads up to a list's first number. But a line that has `heading`, above one with as many cells,
/// is the header of a table: then this gives the header, and the index of that column.
fn skip_titles(
    lines: &mut Lines,
    heading: Option<&str>,
    angles: &mut Angles,
) -> Result<Option<(Header, usize)>> {
    let mut titles = 0;
    while next_entry(lines)? {
        let (text, place, title) = (entry(lines).to_owned(), lines.place(), skipped(lines));
        let header = Header::of(lines.text());
        let column = heading.filter(|&heading| header.count(heading) == 1);
        let column = header.names.iter().position(|name| Some(name.as_str()) == column);
        if titles == MOST_TITLES && column.is_none() || !is_title(&text) {
            lines.put_back();
            return Ok(None);
        } else if let Some(index) = column
            && header.has_row_below(lines)?
        {
            return Ok(Some((header, index)));
        }
        angles.check(&text).context(place)?;
        note(title);
        titles = MOST_TITLES.min(titles + 1);
    }
    let noun = if matches!(angles, Angles::In(_)) { "an angle" } else { "a number" };
    ensure!(titles == 0, "{} has text, but no line that is {noun}", lines.name());
    Ok(None)
}

/// The current line of a list. A spreadsheet ends a row with a separator for each empty cell.
fn entry(lines: &Lines) -> &str {
    unquoted(content(lines.text()).trim_end_matches([',', ';', '\t', ' ', '\u{1a}']))
}

fn next_entry(lines: &mut Lines) -> Result<bool> {
    while lines.advance()? {
        let text = entry(lines);
        if !text.is_empty() && (text != "\"" || !lines.text().contains('#')) {
            return Ok(true);
        }
        note_if_data(lines);
    }
    Ok(false)
}

fn hint(text: &str, follows_number: bool) -> &'static str {
    if !follows_number && text.starts_with(char::is_alphabetic) {
        " (if it is a title, put `#` before it)"
    } else if text.contains(['\t', ',', ';', ' ']) {
        " (if it has several columns, choose one with --column)"
    } else {
        ""
    }
}

fn read_row(
    rows: &Rows,
    indices: &[usize],
    mark: &mut DecimalMark,
    angles: &mut Angles,
    take: Take<'_>,
) -> Result<()> {
    rows.check_width()?;
    let label = rows.text_at(0)?.trim_end_matches(':').to_lowercase();
    if !indices.contains(&0) && ["total", "sum", "mean", "average"].contains(&label.as_str()) {
        note(format_args!("{}: read as data, though it is labelled {label}", rows.lines.place()));
    }
    for &index in indices {
        let mut read_cell = || {
            // The tool's own CSV gives the unit of its angles in a column.
            if let Some(column) =
                rows.index_of("unit").filter(|_| rows.name_of(index) == Some("angle"))
            {
                angles.check(rows.text_at(column).unwrap_or_default())?;
            }
            let text = rows.text_at(index)?;
            // With one column, a comma could as well part two cells.
            if rows.has_several_columns() { take(&mark.as_point(text)?) } else { take(text) }
        };
        read_cell().with_context(|| format!("{}, column {}", rows.lines.place(), index + 1))?;
    }
    Ok(())
}
