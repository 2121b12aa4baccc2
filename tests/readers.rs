//! The tool's readers on random tables, in one process so that thousands can be tried.
#![cfg(feature = "cli")]

#[path = "common/effort.rs"]
mod effort;
#[expect(dead_code, reason = "the commands use the rest")]
#[path = "../src/cli/input/mod.rs"]
mod input;
#[path = "common/table_checks.rs"]
mod table_checks;
#[path = "common/tables.rs"]
mod tables;
#[expect(dead_code, reason = "notes are not printed")]
#[path = "../src/cli/messages.rs"]
mod tool_messages;

use std::collections::BTreeMap;

use fastrand::Rng;
use input::options::{DialectArgs, separator};
use table_checks::{
    Outcome, assert_flaw_is_seen, assert_sound_table_is_read, choose, messages, read,
};

const LENGTHS: [usize; 6] = [1, 2, 3, 5, 8, 30];

fn cases(count: usize) -> impl Iterator<Item = (tables::Table, Rng)> {
    (0..(count * effort::effort()) as u64).map(|seed| {
        let mut rng = Rng::with_seed(seed);
        (tables::table(&mut rng, &LENGTHS), rng)
    })
}

#[test]
fn a_sound_table_is_read() {
    let are_read = Vec::from_iter(
        cases(400).map(|(table, mut rng)| assert_sound_table_is_read(&table, &mut rng)),
    );
    assert!(are_read.iter().filter(|&&is_read| !is_read).count() <= are_read.len() / 4000);
}

#[test]
fn a_flaw_loses_no_row_and_gives_no_wrong_number() {
    let mut tally = BTreeMap::<_, usize>::new();
    for (table, mut rng) in cases(1000) {
        *tally.entry(assert_flaw_is_seen(&table, &mut rng)).or_default() += 1;
    }
    let all: usize = tally.values().sum();
    // A reader that refused everything would pass too.
    assert!(tally[&Outcome::Read] > all / 4 && tally[&Outcome::Invisible] < all / 50, "{tally:?}");
}

/// The first two lines are also a sound table of a label, a number and a word. The check comes at the
/// end of the input, or when rows or blank lines have filled the sample.
#[test]
fn a_piped_header_that_was_taken_for_a_row_is_refused_when_later_lines_show_it() {
    let (top, row) = ("place   2013 volume\nAlice   92.14 kg\n", "Bob     846.04\n");
    let blanks = format!("{:1000}\n", "").repeat(1100);
    for rest in [row.into(), row.repeat(400) + "no row", format!("{row}{blanks}no row")] {
        let piped = read((top.to_owned() + &rest).as_bytes(), Some("2"), Default::default(), true);
        let refusal = piped.numbers.unwrap_err();
        assert!(refusal.starts_with("input, line 1: "), "{refusal}");
    }
}

#[test]
fn a_pipe_loses_no_row_where_its_sample_fills() {
    let numbers = Vec::from_iter((0..400).map(|number| format!("{number}.5")));
    for note in ["ok", "\"two\nlines\"", "ok\n\n# comment"] {
        let rows = String::from_iter(numbers.iter().map(|number| format!("{number},{note}\n")));
        let piped = read(format!("x,note\n{rows}").as_bytes(), Some("x"), Default::default(), true);
        assert_eq!(piped.numbers.as_ref(), Ok(&numbers), "{note}");
    }
}

/// The check does not rest on the guess.
#[test]
fn a_wrong_separator_gives_no_wrong_number() {
    let (mut tried, mut refused) = (0, 0);
    for (table, mut rng) in cases(200).filter(|(table, _)| !table.headings.is_empty()) {
        let ((index, column), text) = (choose(&table, &mut rng), table.text());
        for name in ["\t", ";", "|", ",", " ", "none"]
            .into_iter()
            .filter(|&name| !table.separator.starts_with(name))
        {
            let args = DialectArgs { delimiter: separator(name).ok(), ..Default::default() };
            let reading = read(text.as_bytes(), Some(&column), args, rng.bool());
            // Some wrong separators part the column rightly, as blanks do in a table with tabs.
            let is_right = reading.numbers.as_ref() == Ok(&table.columns[index]);
            assert!(
                reading.numbers.is_err() || is_right,
                "{name:?}, column {column}: {reading:?}\n{text}"
            );
            (tried, refused) = (tried + 1, refused + usize::from(!is_right));
        }
    }
    assert!(refused > tried * 9 / 10);
}

/// A terminal gives more after the end of its input, so each read there takes another Ctrl-D.
#[test]
fn the_end_of_the_input_is_read_once() {
    struct Terminal(&'static [u8], bool);

    impl std::io::Read for Terminal {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            assert!(!std::mem::replace(&mut self.1, self.0.is_empty()));
            self.0.read(buffer)
        }
    }
    for typed in ["", "1", "1\n", "x\n1\n2"] {
        let lines =
            input::lines::Lines::new(Box::new(Terminal(typed.as_bytes(), false)), "".into());
        let mut rows =
            input::rows::Rows::with_columns(lines.unwrap(), Default::default(), &[], &[]).unwrap();
        while rows.advance().unwrap() {}
    }
}
