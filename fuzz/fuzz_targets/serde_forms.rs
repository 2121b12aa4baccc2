//! Every word comes back through JSON and CSV, and no text is misread.
#![no_main]

use common::wire_checks;
use datatron::Word;

libfuzzer_sys::fuzz_target!(|input: (Word, bool, &str)| {
    let (word, with_fraction, text) = input;
    wire_checks::assert_round_trips(word, with_fraction);
    wire_checks::assert_reads_rightly(text);
});
