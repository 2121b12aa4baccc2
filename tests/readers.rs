//! The tool's reader on random tables, in one process so that thousands can be tried.
#![cfg(feature = "cli")]

use common::table_checks::{Outcome, assert_flaw_is_seen, assert_sound_table_is_read, read};
use common::tables;

#[test]
fn a_sound_table_is_read_and_a_flaw_gives_no_wrong_number() {
    let mut refused = 0;
    let outcomes = Vec::from_iter((0..600 * common::effort() as u64).map(|seed| {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let table = tables::table(rng, &[1, 2, 3, 5, 8, 30]);
        refused += usize::from(!assert_sound_table_is_read(&table, rng));
        assert_flaw_is_seen(&table, rng)
    }));
    // About 4% are refused, for the reasons that `assert_sound_table_is_read` gives.
    assert!(refused < outcomes.len() / 16, "{refused}");
    let share = |kind| 100 * outcomes.iter().filter(|&&own| own == kind).count() / outcomes.len();
    // A reader that refused every flaw would pass too, even one in a column that nobody reads.
    assert!(share(Outcome::Read) >= 20 && share(Outcome::Invisible) < 2);
}

#[test]
fn a_header_with_a_spaced_heading_is_no_title_above_a_flawed_row() {
    let read = |text: &str| read(text.as_bytes(), Some("2"), &mut fastrand::Rng::with_seed(0));
    let refusal = read("name  v (m/s)\nBob  pending\nAnn  1.5\nEve  2\n").unwrap_err();
    assert!(refusal.contains("line 2") && refusal.contains("pending"), "{refusal}");
    assert_eq!(read("Survey of May\nname  v\nAnn  1.5\nEve  2\n").unwrap(), ["1.5", "2"]);
}
