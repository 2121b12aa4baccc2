//! Every parser against a reference made of string operations.
#![no_main]

use common::text_checks;

libfuzzer_sys::fuzz_target!(|text: &str| text_checks::assert_parses_rightly(text));
