//! Every parser against a reference made of string operations.
#![no_main]

#[expect(dead_code, reason = "formatting has its own target")]
#[path = "../../tests/common/text_checks.rs"]
mod text_checks;

libfuzzer_sys::fuzz_target!(|text: &str| text_checks::assert_parses_rightly(text));
