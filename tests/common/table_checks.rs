//! What the tool's readers must do with sound and flawed tables. A fuzz target uses this too.
//!
//! The crate that includes this also includes the tool's `input`, and takes `messages` from here.

use std::io::{self, Read};

use anyhow::{Result, ensure};
use fastrand::Rng;

use crate::input::lines::Lines;
use crate::input::list::{Angles, List, Wanted};
use crate::input::options::{DialectArgs, separator};
use crate::tables::Table;

/// The tool's, but that notes are kept and not printed.
pub mod messages {
    use std::cell::RefCell;

    pub use crate::tool_messages::{counted, quoted};

    thread_local!(pub static NOTES: RefCell<String> = RefCell::default());

    pub fn note(message: impl std::fmt::Display) {
        NOTES.with_borrow_mut(|notes| *notes += &format!("{message}\n"));
    }
}

/// A pipe that delivers one line at a time.
struct Trickle(io::Cursor<Vec<u8>>);

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let rest = &self.0.get_ref()[self.0.position() as usize..];
        let line = rest.iter().position(|&byte| byte == b'\n').map_or(rest.len(), |end| end + 1);
        let length = line.min(buffer.len());
        self.0.read(&mut buffer[..length])
    }
}

#[derive(Debug)]
pub struct Reading {
    /// The numbers, or the refusal.
    pub numbers: Result<Vec<String>, String>,
    pub notes: String,
}

pub fn lines(bytes: &[u8], trickles: bool) -> Result<Lines> {
    let source = io::Cursor::new(bytes.to_vec());
    Lines::new(if trickles { Box::new(Trickle(source)) } else { Box::new(source) }, "input".into())
}

pub fn read(bytes: &[u8], column: Option<&str>, args: DialectArgs, trickles: bool) -> Reading {
    let wanted =
        column.map_or(Wanted::Lines(Some("x")), |column| Wanted::Columns(vec![column.into()]));
    let all = || {
        let (mut list, mut numbers) =
            (List::new(lines(bytes, trickles)?, args, &wanted, Angles::None)?, Vec::new());
        let mut take = |text: &str| {
            ensure!(text.parse::<datatron::Constant>().is_ok(), "{text:?} is no number");
            numbers.push(text.to_owned());
            Ok(())
        };
        while list.read(7, &mut take)? {}
        Ok(numbers)
    };
    let numbers = all().map_err(|error: anyhow::Error| format!("{error:#}"));
    Reading { numbers, notes: messages::NOTES.take() }
}

/// A column of numbers, and its heading or its number.
pub fn choose(table: &Table, rng: &mut Rng) -> (usize, String) {
    let numeric = (0..table.columns.len()).filter(|&index| !table.columns[index].is_empty());
    let index = rng.choice(Vec::from_iter(numeric)).unwrap();
    let heading = table.headings.get(index).filter(|_| rng.bool());
    (index, heading.cloned().unwrap_or((index + 1).to_string()))
}

/// A few odd tables mislead the guess, and the check must then name the true separator. This says
/// whether the table was read. The test `cli` has such a case.
pub fn assert_sound_table_is_read(table: &Table, rng: &mut Rng) -> bool {
    let ((index, column), text) = (choose(table, rng), table.text());
    let reading = read(text.as_bytes(), Some(&column), DialectArgs::default(), rng.bool());
    let is_read =
        reading.numbers.as_ref() == Ok(&table.columns[index]) && reading.notes.lines().count() <= 1;
    let advice = format!("with --delimiter {}", separator(&table.separator[..1]).unwrap());
    let is_advised = reading.numbers.as_ref().is_err_and(|refusal| refusal.contains(&advice));
    assert!(is_read || is_advised, "column {column}: {reading:?}\n{text}");
    is_read
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Flaw {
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
    Noted,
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

/// Panics unless the reader gives each row's own number, or refuses the file at a line, or names the
/// flawed line in a note where the rules allow that.
pub fn assert_flaw_is_seen(sound: &Table, rng: &mut Rng) -> Outcome {
    use Flaw::*;
    let flaws = [Footer, Word, Unreadable, Empty, Unit, Currency, Grouped, CellTooFew, CellTooMany];
    let (mut table, flaw) = (sound.clone(), rng.choice(flaws).unwrap());
    let (row, spoilt) = spoil(&mut table, flaw, rng);
    let ((index, column), text, trickles) = (choose(&table, rng), table.text(), rng.bool());
    let reading = read(text.as_bytes(), Some(&column), DialectArgs::default(), trickles);

    let own = &table.columns[index];
    let line = table.titles.len() + usize::from(!table.headings.is_empty()) + row + 1;
    let is_noted = reading.notes.contains(&format!("line {line}:"));
    let others =
        |numbers: &[String]| [&numbers[..row], numbers.get(row + 1..).unwrap_or(&[])].concat();
    let outcome = match &reading.numbers {
        Err(refusal) => refusal.contains(", line ").then_some(Outcome::Refused),
        Ok(numbers) if numbers == own && (flaw, spoilt) != (Grouped, index) => Some(Outcome::Read),
        // A word under the header may be a unit, and a label with at most one number a title.
        Ok(numbers)
            if *numbers == others(own) && is_noted && row == 0 && may_be_skipped(&table, flaw) =>
        {
            Some(Outcome::Noted)
        }
        // A short row and a footer are read with a note.
        Ok(numbers)
            if numbers.len() == table.rows.len() && others(numbers) == others(own) && is_noted =>
        {
            (flaw == Footer || flaw == CellTooFew && !table.is_between_blanks())
                .then_some(Outcome::Noted)
        }
        Ok(_) => None,
    };
    // A row of empty cells is a blank line. Two tabs in a row may only line up the columns, which
    // leaves room for a cell too many. And a footer can be just like a row.
    let cells = &table.rows[row];
    let words = Vec::from_iter(cells.iter().flat_map(|cell| cell.split(' ')).map(String::from));
    let footer = if table.is_between_blanks() { &words } else { cells };
    let fits =
        |(cell, column): (&String, &Vec<String>)| cell.parse::<u8>().is_ok() != column.is_empty();
    let is_invisible = sound.rows.len() + usize::from(!table.headings.is_empty()) < 3
        || cells.iter().all(String::is_empty)
        || flaw == CellTooMany && table.separator == "\t" && cells.contains(&String::new())
        || flaw == Footer
            && footer.len() == table.columns.len()
            && footer.iter().zip(&table.columns).all(fits);
    let outcome = outcome.or(is_invisible.then_some(Outcome::Invisible));
    outcome.unwrap_or_else(|| {
        panic!("{flaw:?} on line {line}, column {column}, trickled {trickles}: {reading:?}\n{text}")
    })
}

fn may_be_skipped(table: &Table, flaw: Flaw) -> bool {
    let is_number = |cell: &&String| cell.replace(',', ".").parse::<f64>().is_ok();
    let is_short = flaw == Flaw::CellTooFew || flaw == Flaw::Empty && table.is_between_blanks();
    flaw == Flaw::Word
        || is_short
            && !is_number(&&table.rows[0][0])
            && table.rows[0].iter().filter(is_number).count() < 2
}
