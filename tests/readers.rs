//! The tool's reader on random tables, in one process so that thousands can be tried.
#![cfg(feature = "cli")]

use common::table_checks::{Outcome, assert_flaw_is_seen, assert_sound_table_is_read};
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
    // About 6% are refused, for the reasons that `assert_sound_table_is_read` gives.
    assert!(refused < outcomes.len() / 12, "{refused}");
    let share = |kind| 100 * outcomes.iter().filter(|&&own| own == kind).count() / outcomes.len();
    // A reader that refused every flaw would pass too, even one in a column that nobody reads.
    assert!(share(Outcome::Read) >= 20 && share(Outcome::Invisible) < 2);
}
