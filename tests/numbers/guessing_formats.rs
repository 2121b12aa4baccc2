//! serde through formats that guess at a value's type.

use datatron::{Bcd10, Float205, Word};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use common::wire_checks::{assert_reads_rightly, assert_round_trips};

#[derive(Deserialize, Debug, PartialEq)]
struct Strict {
    #[serde(with = "datatron::serde_str")]
    x: Bcd10<2>,
}

#[derive(Deserialize)]
struct Plain<T> {
    x: T,
}

#[derive(Deserialize)]
struct Flattened<T> {
    #[serde(flatten)]
    inner: T,
}

fn cell<T: DeserializeOwned>(text: &str) -> Option<T> {
    csv::Reader::from_reader(format!("x\n{text}\n").as_bytes()).deserialize().next()?.ok()
}

#[test]
fn every_kind_of_word_comes_back() {
    assert_round_trips(Word::lit("05800000000"), true);
    assert_round_trips(Word::lit("10000000000"), true);
    let mut rng = fastrand::Rng::with_seed(1960);
    for _ in 0..5_000 {
        let digits =
            rng.u64(..10_000_000_000) / 10_u64.pow(rng.u32(..8)) * 10_u64.pow(rng.u32(..8));
        assert_round_trips(Word::new(rng.bool(), digits % 10_000_000_000).unwrap(), rng.bool());
    }
}

#[test]
fn serde_str_drops_no_digit() {
    assert_eq!(cell("1.99"), Some(Strict { x: Bcd10::lit("1.99") }));
    for text in ["1.999", "0.99999999999999999999", "1e8", "true"] {
        assert_eq!(cell::<Strict>(text), None, "{text}");
        assert_reads_rightly(text);
    }
}

#[test]
fn long_integers_and_flattened_words_are_read() {
    assert!(cell::<Plain<Float205>>("18446744073709551616").is_none());
    for text in ["18446744000000000000000", "-99999999000000000000000"] {
        assert_eq!(cell::<Plain<Float205>>(text).unwrap().x, text.parse().unwrap());
    }
    for text in ["05800000000", "15162831849", "00000000000"] {
        assert_eq!(cell::<Flattened<Plain<Word>>>(text).unwrap().inner.x, Word::lit(text));
    }
}

#[test]
fn a_json_number_keeps_its_last_digit() {
    let read = |text: &str| serde_json::from_str::<Float205>(text).unwrap();
    assert_eq!(read("3e23"), Float205::lit("3e23"));
    let mut rng = fastrand::Rng::with_seed(1960);
    for _ in 0..50_000 {
        let text = format!("{}e{}", rng.u32(1..100_000_000), rng.i32(-50..41));
        assert_eq!(read(&text), Float205::lit(&text), "{text}");
    }
    assert_eq!(read("0.29999999999999993"), Float205::lit("0.3"));
    assert!(serde_json::from_str::<Float205>("2.99999999").is_err());
}

#[test]
fn a_plain_field_is_read_exactly_or_refused() {
    for (text, wanted) in [
        ("19.99", Some("19.99")),
        ("19.990", Some("19.99")),
        ("-20", Some("-20")),
        ("434.99999999999994", Some("435")),
        ("19.999", None),
        ("0.009", None),
        ("1e-30", None),
        ("NaN", None),
    ] {
        let got = [
            serde_json::from_str(text).ok(),
            cell::<Plain<_>>(text).map(|row| row.x),
            cell::<Flattened<Plain<_>>>(text).map(|row| row.inner.x),
        ];
        assert_eq!(got, [wanted.map(Bcd10::<2>::lit); 3], "{text}");
    }
}
