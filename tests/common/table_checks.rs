//! What the tool's readers must do with sound and flawed tables.

use std::io::{self, Read};

use anyhow::Result;
use fastrand::Rng;

use crate::input::separator::Separator;
use crate::input::{cells::decimal, lines::Lines, request::Request, rows::Rows};
use crate::tables::Table;

/// A pipe that delivers a few bytes at a time. A terminal would give more after its end, so that
/// end must be read only once.
struct Trickle(io::Cursor<Vec<u8>>, Rng, bool);

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.1.usize(1..20).min(buffer.len());
        let count = self.0.read(&mut buffer[..length])?;
        assert!(!std::mem::replace(&mut self.2, count == 0));
        Ok(count)
    }
}

fn open(source: impl Read + 'static, column: Option<&str>) -> Result<Option<Rows<'static>>> {
    let request = Request {
        columns: vec![column.unwrap_or("x").into()],
        options: vec![String::new()],
        required: 1,
        may_be_list: column.is_none(),
        takes: &|_, text| decimal(text),
        delimiter: None,
        decimal_mark: None,
        skip: 0,
    };
    Rows::open(Lines::new(source, "input".into()), request)
}

/// Whether the table starts lower down, so that the file's first line is noted as a title.
pub fn starts_with_title(bytes: &[u8], column: Option<&str>) -> bool {
    let rows = open(io::Cursor::new(bytes.to_vec()), column).ok().flatten();
    rows.is_some_and(|rows| rows.titles.first().is_some_and(|title| title.number == 1))
}

fn read_from(source: impl Read + 'static, column: Option<&str>) -> Result<Vec<String>> {
    let mut numbers = Vec::new();
    if let Some(mut rows) = open(source, column)? {
        while let Some(is_row) = rows.step()? {
            if is_row {
                numbers.extend(rows.read(0, |text| decimal(text).map(|()| text.to_owned()))?);
            }
        }
    }
    Ok(numbers)
}

/// The numbers, or the refusal. It panics if they depend on how the bytes arrive.
pub fn read(bytes: &[u8], column: Option<&str>, rng: &mut Rng) -> Result<Vec<String>, String> {
    let source = || io::Cursor::new(bytes.to_vec());
    let readings =
        [read_from(source(), column), read_from(Trickle(source(), rng.fork(), false), column)];
    let [whole, trickled] = readings.map(|reading| reading.map_err(|error| format!("{error:#}")));
    assert_eq!(whole, trickled);
    whole
}

/// A column of numbers, and its heading or its number.
fn choose(table: &Table, rng: &mut Rng) -> (usize, String) {
    let numeric = (0..table.columns.len()).filter(|&index| !table.columns[index].is_empty());
    let index = rng.choice(Vec::from_iter(numeric)).unwrap();
    let heading = table.headings.get(index).filter(|_| rng.bool());
    (index, heading.cloned().unwrap_or((index + 1).to_string()))
}

/// Says whether the table was read. Where a column is chosen by number, it may be refused instead,
/// since a title such as `Table 1` or a heading such as `2013 volume` can pass for a row.
pub fn assert_sound_table_is_read(table: &Table, rng: &mut Rng) -> bool {
    let ((index, column), text) = (choose(table, rng), table.text());
    let numbers = read(text.as_bytes(), Some(&column), rng);
    let is_by_number = !table.headings.is_empty() && !table.headings.contains(&column);
    // Between blanks, the titles `Table 1` and `Run 7, August 1960` end in a number.
    let title_is_row = numbers.as_ref().is_err_and(|refusal| refusal.contains("above the header"))
        && table.is_between_blanks()
        && [(1, 2), (3, 4)].contains(&(index, table.columns.len()));
    if numbers.is_ok() || !(is_by_number || title_is_row) {
        assert_eq!(numbers.as_ref(), Ok(&table.columns[index]), "column {column}\n{text}");
    }
    numbers.is_ok()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Flaw {
    Footer,
    Word,
    Unreadable,
    Empty,
    Unit,
    Currency,
    Grouped,
    CellTooFew,
    CellTooMany,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    Read,
    Refused,
    /// The flaw has made a sound table of another shape, since no other row shows the true one.
    Invisible,
}

/// Gives the table a flaw, and says in which row and column.
fn spoil(table: &mut Table, flaw: Flaw, rng: &mut Rng) -> (usize, usize) {
    let (row, column) =
        (if rng.bool() { 0 } else { rng.usize(..table.rows.len()) }, choose(table, rng).0);
    let mut pick = |texts: &[&str]| rng.choice(texts).unwrap().to_string();
    let (mark, group) = if table.has_commas { (",", ".") } else { (".", ",") };
    let (cells, is_csv) = (&mut table.rows[row], table.separator == ",");
    match flaw {
        Flaw::Footer => {
            let text = pick(&[
                "halted after 2 steps",
                "Total 12",
                "Grand Total 7 8",
                "n = 5",
                "end",
                "3 rows",
            ]);
            let footer = if rng.bool() && table.separator != " " {
                vec![text]
            } else {
                text.split(' ').map(String::from).collect()
            };
            table.rows.push(footer);
            return (table.rows.len() - 1, column);
        }
        Flaw::Word => cells[column] = pick(&["TBD", "pending"]),
        Flaw::Unreadable => {
            cells[column] = pick(&["NaN", "#DIV/0!", "1.#INF", "-1.#IND", "-", "O.5", "4S", "<5"])
        }
        Flaw::Empty => cells[column].clear(),
        Flaw::Unit => cells[column] += &pick(&[" kg", "kg", "%", " €"]),
        Flaw::Currency => cells[column].insert_str(0, &pick(&["$", "€", "£ "])),
        Flaw::Grouped => {
            let group = pick(&[group, group, " ", "\u{a0}", "'"]);
            cells[column] = format!("7{group}200{mark}50");
            // Some programs do not quote it.
            if is_csv && group == "," && rng.bool() {
                cells.splice(column..=column, ["7".into(), "200.50".into()]);
            }
        }
        Flaw::CellTooFew => drop(cells.remove(column)),
        Flaw::CellTooMany => cells.insert(column + rng.usize(..2), format!("9{mark}5")),
    }
    (row, column)
}

/// Panics unless the reader gives each row's own number, or refuses the file at a line.
pub fn assert_flaw_is_seen(sound: &Table, rng: &mut Rng) -> Outcome {
    use Flaw::*;
    let flaws = [Footer, Word, Unreadable, Empty, Unit, Currency, Grouped, CellTooFew, CellTooMany];
    let (mut table, flaw) = (sound.clone(), rng.choice(flaws).unwrap());
    let (row, spoilt) = spoil(&mut table, flaw, rng);
    let ((index, column), text) = (choose(&table, rng), table.text());
    let reading = read(text.as_bytes(), Some(&column), rng);
    let is_own =
        |numbers: &Vec<_>| *numbers == table.columns[index] && (flaw, spoilt) != (Grouped, index);
    let outcome = match &reading {
        Err(refusal) => refusal.contains(", line ").then_some(Outcome::Refused),
        Ok(numbers) => is_own(numbers).then_some(Outcome::Read),
    };
    // A row of empty cells is a blank line, and a footer can be just like a row, or between marks have a
    // number in the chosen column.
    let cells = &table.rows[row];
    let words = Vec::from_iter(cells.iter().flat_map(|cell| cell.split(' ')).map(String::from));
    let footer = if table.is_between_blanks() { &words } else { cells };
    let fits = |(cell, column): (&String, &Vec<String>)| {
        column.is_empty() || !cell.starts_with(char::is_alphabetic)
    };
    // A header that starts with several words can be a title, and a first row with a word can be the header.
    let row_can_be_header = table.headings.first().is_none_or(|first| first.contains(' '));
    // A first row that loses its number can leave a lone label, which heads a row that ends in an empty
    // cell. The other rows must then be read rightly.
    let is_left_as_header = (flaw, row, cells.len()) == (CellTooFew, 0, 1)
        && cells[0].starts_with(char::is_alphabetic)
        && row_can_be_header
        && table.rows.get(1).is_some_and(|next| next[1].is_empty())
        && reading.as_ref().is_ok_and(|numbers| *numbers == table.columns[index][1..]);
    // A flawed first row can also leave a sound table whose commas have the other role. `a,b`, `1`, `2,5`
    // is a list. `Bob  2,3` can head rows that are parted at their commas, with `3` as a heading.
    // Blanks can part `flow rate, x` into as many cells as `1, 2, 3`.
    let has_other_commas = || {
        let rows = open(io::Cursor::new(text.clone()), Some(&column)).unwrap().unwrap();
        match rows.layout.separator {
            Separator::List => table.separator == ",",
            Separator::Blanks => table.separator == ", ",
            Separator::Byte(b',') if table.has_commas && table.separator != "," => {
                let is_by_number = !table.headings.contains(&column);
                is_by_number && (table.is_between_blanks() || rows.layout.is_by_heading)
            }
            _ => false,
        }
    };
    let is_invisible = sound.rows.len() + usize::from(!table.headings.is_empty()) < 3
        || cells.iter().all(String::is_empty)
        || is_left_as_header
        || row == 0 && reading.is_ok() && has_other_commas()
        || (flaw, row) == (Word, 0) && row_can_be_header
        || flaw == Footer
            && footer.len() == table.columns.len()
            && (!table.is_between_blanks() || footer.iter().zip(&table.columns).all(fits));
    let outcome = outcome.or(is_invisible.then_some(Outcome::Invisible));
    outcome.unwrap_or_else(|| panic!("{flaw:?} in row {row}, column {column}: {reading:?}\n{text}"))
}
