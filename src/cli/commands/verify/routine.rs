//! Checking a row of a library's results.

use anyhow::{Result, ensure};
use datatron::library::{Entry, Kind, Name};
use datatron::{Bcd10, Constant, Float205, RoutineError, Unit, Word};

use super::verdict::{Verdict, cell, input};
use crate::input::rows::Rows;
use crate::messages::note;
use crate::method::names::LibraryName;
use crate::method::number::{Angle, Notation, truncated, with_range, word_in_table};
use crate::output::{FAILURE_WORDS, failure_word, number_text};

const ARGUMENTS: [&str; 2] = ["x", "y"];

pub struct Checker {
    /// Each column of results that the file may have, and whose they are.
    columns: Vec<(String, &'static Entry)>,
    by_value: bool,
    is_truncated: bool,
    /// The unit of the arguments, if they are angles.
    unit: Option<Unit>,
    result_unit: Option<Unit>,
}

impl Checker {
    pub fn new(
        library: LibraryName,
        function: Option<&str>,
        by_value: bool,
        is_truncated: bool,
    ) -> Result<Self> {
        let own = |entry: &'static Entry| (entry.name().to_string(), entry);
        let columns = match function.map(|name| library.find(name)).transpose()? {
            Some(entry) => vec![("result".into(), entry), own(entry)],
            None => vec![own(library.find("sin")?), own(library.find("cos")?)],
        };
        let unit_for = |names: [Name; 3]| {
            names.contains(&columns[0].1.name()).then(|| library.library().unit())
        };
        let (unit, result_unit) = (
            unit_for([Name::Sin, Name::Cos, Name::Tan]),
            unit_for([Name::Asin, Name::Acos, Name::Atan]),
        );
        Ok(Self { columns, by_value: by_value || is_truncated, is_truncated, unit, result_unit })
    }

    fn kinds(&self) -> &'static [Kind] {
        self.columns[0].1.arguments()
    }

    /// The headings of the arguments and then of the results, and the count of the arguments.
    pub fn headings(&self) -> (Vec<String>, usize) {
        let arguments = ARGUMENTS[..self.kinds().len()].iter().map(ToString::to_string);
        (
            arguments.chain(self.columns.iter().map(|(name, _)| name.clone())).collect(),
            self.kinds().len(),
        )
    }

    /// Refuses what cannot stand in a column.
    pub fn takes(&self, column: usize, text: &str) -> Result<()> {
        match self.kinds().get(column) {
            Some(&kind) => self.argument(text, kind).map(drop),
            None => self.result(text).map(drop),
        }
    }

    /// Says so if the file has the sine without the cosine, or the cosine without the sine.
    pub fn note_missing(&self, rows: &Rows<'_>) {
        let found = self.columns.iter().zip(&rows.layout.indices[self.kinds().len()..]);
        for ((column, _), _) in
            found.filter(|(_, at)| at.is_none() && self.columns[0].0 != "result")
        {
            note(format_args!(
                "{} has no column `{column}`, so that is not checked",
                rows.lines.name
            ));
        }
    }

    pub fn check(&self, row: &Rows<'_>) -> Result<Verdict<'_>> {
        let read = |(index, &kind)| input(row, index, |text| self.argument(text, kind));
        let arguments: Vec<_> = self.kinds().iter().enumerate().map(read).collect::<Result<_>>()?;
        let mut verdict = Verdict::default();
        for (index, (column, entry)) in (arguments.len()..).zip(&self.columns) {
            let Some(got) = cell(row, index, |text| self.result(text))? else {
                verdict.left_out.extend(row.layout.indices[index].map(|_| column.as_str()));
                continue;
            };
            let wanted = match entry.run(&arguments) {
                Ok(result) => self.text(result, entry.result()),
                Err(cause @ RoutineError::NotEstablished) => {
                    verdict.unconfirmed(cause);
                    continue;
                }
                Err(cause) => failure_word(cause).into(),
            };
            let wanted = cut_as(&wanted, &got).filter(|_| self.is_truncated).unwrap_or(wanted);
            let value = |text: &str| text.parse::<Constant>().ok().filter(|_| self.by_value);
            let got = if value(&got).is_some() && value(&got) == value(&wanted) {
                wanted.clone()
            } else {
                got
            };
            verdict.compare(column, Some(got), Some(wanted));
        }
        let named =
            |at: usize| format!("{} {}", ARGUMENTS[at], self.text(arguments[at], self.kinds()[at]));
        Ok(verdict.about(|| Vec::from_iter((0..arguments.len()).map(named)).join(" ")))
    }

    fn text(&self, word: Word, kind: Kind) -> String {
        if self.by_value { number_text(word, kind) } else { word.to_string() }
    }

    /// Digits that a float cannot hold are dropped, as they were when the program read it.
    fn argument(&self, text: &str, kind: Kind) -> Result<Word> {
        if !self.by_value {
            return word_not_decimal(text);
        }

        let number = Notation { unit: self.unit, words: false }.number_in(text)?;
        Ok(match kind {
            Kind::Float => <Float205 as Angle>::parse(number)?.to_word(),
            Kind::Integer => number
                .parse::<Bcd10<0>>()
                .map_err(|error| with_range(error, || "an integer has ten digits".into()))?
                .to_word(),
        })
    }

    fn result(&self, text: &str) -> Result<String> {
        Ok(match text.to_lowercase() {
            refusal if FAILURE_WORDS.contains(&refusal.as_str()) => refusal,
            _ if self.by_value => {
                let number = Notation { unit: self.result_unit, words: false }.number_in(text)?;
                let range = || "a result is 0, or at least 1e-99 and below 1e99 in size".into();
                number.parse::<Constant>().map_err(|error| with_range(error, range))?;
                number.into()
            }
            _ => word_not_decimal(text)?.to_string(),
        })
    }
}

/// `wanted` without its digits past the last place of `cell`. `None` unless both are numbers.
fn cut_as(wanted: &str, cell: &str) -> Option<String> {
    let parts = |text: &str| {
        let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        text.parse::<Constant>()
            .ok()
            .and(Some((digits.replace('_', ""), exponent.parse::<i32>().ok()?)))
    };
    let ((digits, exponent), (shown, shown_exponent)) = (parts(wanted)?, parts(cell)?);
    let decimals = shown.split_once('.').map_or(0, |(_, decimals)| decimals.len()).min(200);
    let shifted: Constant =
        format!("{digits}e{}", exponent.checked_sub(shown_exponent)?).parse().ok()?;
    let suffix = if shown_exponent == 0 { String::new() } else { format!("e{shown_exponent}") };
    Some(truncated(shifted, decimals) + &suffix)
}

fn word_not_decimal(text: &str) -> Result<Word> {
    let read = word_in_table(text);
    let is_decimal = read.is_err()
        && text.parse::<Constant>().is_ok()
        && (text.contains(['.', 'e', 'E']) || text.len() < 11);
    ensure!(
        !is_decimal,
        "it is a decimal number, not a word: compare numbers with --values{}",
        if text.contains(['e', 'E']) {
            "; or, if a spreadsheet has rounded a word, save the column as text"
        } else {
            ""
        }
    );
    read
}
