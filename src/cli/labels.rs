//! A file's titles, and what its labels say about its numbers: their unit of angle, or that one is a
//! total.

use anyhow::{Context, Result, bail};
use datatron::Unit;

use crate::input::request::headed;
use crate::input::rows::Rows;
use crate::messages::{counted, note, quoted};

/// How many rows that are labelled as totals get a note.
const FEW: usize = 5;

/// What a heading that names a unit of angle is held against.
#[derive(Clone, Copy)]
pub enum Angles {
    None,
    /// The numbers are angles in this unit, so another is refused.
    In(Unit),
    /// A formula takes angles in this unit. It may convert them, so another is only noted.
    PerhapsIn(Unit),
}

pub struct Labels {
    angles: Angles,
    /// The tool's own CSV gives the unit of its angles in a column.
    unit_column: Option<usize>,
    totals: usize,
}

impl Labels {
    /// Notes the titles. Checks the chosen headings, or the titles if those name no unit.
    pub fn of(rows: &Rows<'_>, angles: Angles) -> Result<Self> {
        if let [title, more @ ..] = &rows.titles[..] {
            let more =
                (!more.is_empty()).then(|| format!(", and {}", counted(more.len(), "more line")));
            let (place, text) = (rows.lines.place(title.number), quoted(&title.text));
            note(format_args!("{place}: skipped as a title: {text}{}", more.unwrap_or_default()));
        }
        let (header, chosen) =
            (rows.layout.header.clone().unwrap_or_default(), &rows.layout.indices);
        let has_angle = headed(&header.cells, "angle").iter().any(|&at| chosen.contains(&Some(at)));
        let unit_column = headed(&header.cells, "unit").pop().filter(|_| has_angle);
        let mut labels = Self { angles, unit_column, totals: 0 };

        let headings = chosen.iter().flatten().filter_map(|&at| header.cells.get(at));
        let mut texts = Vec::from_iter(headings.map(|text| (header.number, text)));
        if texts.iter().all(|(_, text)| unit_named(text).is_none()) {
            texts = rows.titles.iter().map(|title| (title.number, &title.text)).collect();
        }
        for (line, text) in texts {
            labels.check_unit(text).context(rows.lines.place(line))?;
        }
        Ok(labels)
    }

    pub fn check_row(&mut self, rows: &Rows<'_>) -> Result<()> {
        let cells = &rows.row.cells;
        if let Some(unit) = self.unit_column.and_then(|at| cells.get(at)) {
            self.check_unit(unit).with_context(|| rows.place())?;
        }
        let is_labelled = !cells.as_slice().starts_with(|c: char| c.is_ascii_digit() || c == '-');
        let first = is_labelled.then(|| cells.iter().find(|cell| !cell.is_empty())).flatten();
        if let Some(label) = first.filter(|label| self.totals < FEW && is_total(label)) {
            self.totals += 1;
            let (place, label) = (rows.place(), quoted(label));
            note(format_args!("{place}: read as data, though it is labelled as a total: {label}"));
        }
        Ok(())
    }

    fn check_unit(&mut self, text: &str) -> Result<()> {
        let says = |named| format!("{} says that the angles are in {named}", quoted(text.trim()));
        match (self.angles, unit_named(text)) {
            (Angles::In(unit), Some(named)) if named != unit => {
                bail!(
                    "{}, but this method takes {unit}; convert them, or add --unit {named}",
                    says(named)
                )
            }
            (Angles::PerhapsIn(unit), Some(named)) if named != unit => {
                note(format_args!(
                    "{}, but this library's functions take {unit}; the formula must convert them",
                    says(named)
                ));
                self.angles = Angles::None;
            }
            _ => {}
        }
        Ok(())
    }
}

fn has_word(text: &str, words: &[&str]) -> bool {
    let is_listed = |own: &str| words.iter().any(|word| own.eq_ignore_ascii_case(word));
    text.split(|c: char| !c.is_alphabetic()).filter(|own| own.len() > 2).any(is_listed)
}

fn is_total(label: &str) -> bool {
    has_word(label, &["total", "totals", "subtotal", "subtotals", "sum", "mean", "average"])
}

/// The unit of angle that a text names, if it names just one.
fn unit_named(text: &str) -> Option<Unit> {
    let has_sign = text.split('°').skip(1).any(|after| !after.starts_with(['C', 'F', 'c', 'f']));
    let degrees = has_sign || has_word(text, &["deg", "degs", "degree", "degrees"]);
    let radians = has_word(text, &["rad", "rads", "radian", "radians"]);
    // The word is common, as in `turns of wire`, so it counts only where it stands as a unit.
    let turns = text == "turns"
        || text.contains("(turns)")
        || text.contains("[turns]")
        || text.contains(" in turns");
    match (degrees, radians, turns) {
        (true, false, false) => Some(Unit::Degrees),
        (false, true, false) => Some(Unit::Radians),
        (false, false, true) => Some(Unit::Turns),
        _ => None,
    }
}
