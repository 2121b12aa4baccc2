//! The serde form. The fixtures are stored data: they must open, unchanged, in every release.

use datatron::{Bcd10, Float205, Float220, Word};

type Sample = Vec<(Word, Bcd10<0>, Bcd10<4>, Bcd10<10>, Float205, Float220)>;

fn sample(words: impl IntoIterator<Item = Word>) -> Sample {
    let forms = |w| {
        (
            w,
            Bcd10::from_word(w),
            Bcd10::from_word(w),
            Bcd10::from_word(w),
            Float205::from_word(w),
            Float220::from_word(w),
        )
    };
    words.into_iter().map(forms).collect()
}

/// `Debug` shows every word's digits.
fn assert_same_digits(got: Sample, wanted: &Sample) {
    assert_eq!(format!("{got:?}"), format!("{wanted:?}"));
}

#[test]
fn the_stored_fixtures_are_what_is_read_and_written() {
    let words = [
        "00000000000",
        "10000000000",
        "05162831849",
        "05800000000",
        "15100012345",
        "00000000001",
        "19999999999",
    ];
    let wanted = sample(words.map(Word::lit));

    let json = include_str!("../fixtures/wire.json");
    assert_same_digits(serde_json::from_str(json).unwrap(), &wanted);
    assert_eq!(
        serde_json::to_string(&wanted).unwrap(),
        json.split_whitespace().collect::<String>()
    );

    let binary = include_bytes!("../fixtures/wire.postcard");
    assert_same_digits(postcard::from_bytes(binary).unwrap(), &wanted);
    assert_eq!(postcard::to_allocvec(&wanted).unwrap(), binary);
}

#[test]
fn any_word_round_trips() {
    let mut rng = fastrand::Rng::with_seed(3);
    let word = |_| {
        let mantissa = rng.u64(..100_000_000) / 10_u64.pow(rng.u32(..9));
        Word::new(rng.bool(), rng.u64(..100) * 100_000_000 + mantissa).unwrap()
    };
    let wanted = sample((0..20_000).map(word));
    assert_same_digits(
        serde_json::from_str(&serde_json::to_string(&wanted).unwrap()).unwrap(),
        &wanted,
    );
    assert_same_digits(
        postcard::from_bytes(&postcard::to_allocvec(&wanted).unwrap()).unwrap(),
        &wanted,
    );
}

#[test]
fn json_numbers_and_plain_text_are_read() {
    let floats: Vec<Float205> =
        serde_json::from_str(r#"[0.3, -45, 1e22, 123456780, "0.05", "0.05000000"]"#).unwrap();
    let wanted = ["0.3", "-45", "1e22", "123456780", "0.05", "0.05"].map(Float205::lit);
    assert_eq!(format!("{floats:?}"), format!("{wanted:?}"));
    assert_eq!(serde_json::from_str::<Bcd10<2>>("12.34").unwrap(), Bcd10::lit("12.34"));
}

#[test]
fn what_does_not_fit_is_refused_with_the_cause() {
    for (json, phrase) in [
        ("1e9", "out of range"),
        (r#""1.234""#, "more digits"),
        ("1.234", "more digits"),
        (r#""1,5""#, "comma"),
        ("null", "a decimal number"),
    ] {
        let error = serde_json::from_str::<Bcd10<2>>(json).unwrap_err().to_string();
        assert!(error.contains(phrase), "{error}");
    }
}
