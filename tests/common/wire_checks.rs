//! The serde forms through JSON and CSV.

use datatron::{Bcd10, Float220, Word};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize, Debug)]
struct Row {
    word: Word,
    #[serde(with = "datatron::serde_str")]
    fixed: Bcd10<2>,
    #[serde(with = "datatron::serde_str")]
    float: Float220,
    #[serde(with = "datatron::serde_str::option")]
    fraction: Option<Bcd10>,
}

impl Row {
    fn words(&self) -> [Option<Word>; 4] {
        let fraction = self.fraction.map(Bcd10::to_word);
        [Some(self.word), Some(self.fixed.to_word()), Some(self.float.to_word()), fraction]
    }
}

/// Panics unless every type keeps this word's digits, and reads its value as a JSON number.
pub fn assert_round_trips(word: Word, with_fraction: bool) {
    let (fixed, float) = (Bcd10::from_word(word), Float220::from_word(word));
    let row = Row { word, fixed, float, fraction: with_fraction.then(|| Bcd10::from_word(word)) };

    let from_json: Row = serde_json::from_str(&serde_json::to_string(&row).unwrap()).unwrap();
    assert_eq!(from_json.words(), row.words());

    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.serialize(&row).unwrap();
    let text = writer.into_inner().unwrap();
    let from_csv: Row = csv::Reader::from_reader(&text[..]).deserialize().next().unwrap().unwrap();
    assert_eq!(from_csv.words(), row.words());

    for text in [format!("{float:e}"), float.to_string(), format!("{:e}", float.to_f64())] {
        assert_eq!(serde_json::from_str::<Float220>(&text).unwrap(), float, "{text}");
    }
    assert_eq!(serde_json::from_str::<Bcd10<2>>(&fixed.to_string()).unwrap(), fixed);
}

/// Panics unless a string is read just as `from_str_exact` reads it, and a number that is read
/// has its text's value to 15 digits.
pub fn assert_reads_rightly(text: &str) {
    let string = serde_json::to_string(text).unwrap();
    assert_eq!(serde_json::from_str(&string).ok(), Bcd10::<2>::from_str_exact(text).ok());
    assert_eq!(serde_json::from_str(&string).ok(), Float220::from_str_exact(text).ok());

    if let (Ok(got), Ok(written)) = (serde_json::from_str::<Bcd10<2>>(text), text.parse::<f64>()) {
        assert!((got.to_f64() - written).abs() <= 6e-15 * written.abs(), "{text}: {got}");
    }
}
