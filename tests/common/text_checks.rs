//! Properties of the text forms, for any input.

use std::fmt::{Debug, Display, LowerExp};
use std::str::FromStr;

use datatron::{Bcd10, Constant, Float205, Float220, ParseError, Word};

/// Decimal text as ±0.digits × 10^order, read by string operations and `f64`'s grammar.
struct Reference {
    negative: bool,
    digits: String,
    order: i128,
}

impl Reference {
    fn parse(text: &str) -> Option<Self> {
        let is_digit = |at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
        let mut underscores = text.match_indices('_');
        underscores.all(|(at, _)| at > 0 && is_digit(at - 1) && is_digit(at + 1)).then_some(())?;
        let text = text.replace('_', "").to_ascii_lowercase();
        text.parse::<f64>().ok().filter(|_| !text.contains('n'))?;

        let (number, exponent) = text.split_once('e').unwrap_or((&text, "0"));
        let exponent = exponent.parse::<f64>().unwrap().clamp(-1e15, 1e15) as i128;
        let unsigned = number.trim_start_matches(['+', '-']);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let all = format!("{whole}{fraction}");
        let significant = all.trim_start_matches('0');
        Some(Self {
            negative: number.starts_with('-'),
            digits: significant.trim_end_matches('0').into(),
            order: significant.len() as i128 - fraction.len() as i128 + exponent,
        })
    }

    /// The word of `prefix` and the `width` digits down to 10^`place`, and whether that is exact.
    fn cut(&self, prefix: &str, width: i128, place: i128) -> Result<(Word, bool), ParseError> {
        let kept = if self.digits.is_empty() { 0 } else { (self.order - place).max(0) };
        if kept > width {
            return Err(ParseError::OutOfRange);
        }
        let (kept, width) = (kept as usize, width as usize);
        let digits = format!("{:0<kept$.kept$}", self.digits);
        let word = format!("{}{prefix}{digits:0>width$}", u8::from(self.negative));
        Ok((word.parse().unwrap(), self.digits.len() <= kept))
    }

    fn float(&self) -> Result<(Word, bool), ParseError> {
        match if self.digits.is_empty() { 0 } else { (self.order + 50).max(0) } {
            100.. => Err(ParseError::OutOfRange),
            exponent => self.cut(&format!("{exponent:02}"), 8, exponent - 58),
        }
    }
}

/// Panics unless every parser reads `text` as the reference does.
pub fn assert_parses_rightly(text: &str) {
    let reference = Reference::parse(text);
    let check = |wanted: Option<Result<(Word, bool), ParseError>>,
                 loose: Result<Word, ParseError>,
                 exact: Result<Word, ParseError>| {
        let Some(wanted) = wanted else {
            assert!(
                loose.is_err_and(|error| error != ParseError::OutOfRange) && loose == exact,
                "{text:?}"
            );
            return;
        };
        assert_eq!(loose, wanted.map(|(word, _)| word), "{text:?}");
        assert_eq!(
            exact,
            wanted.and_then(|(word, is_exact)| is_exact.then_some(word).ok_or(ParseError::Inexact)),
            "{text:?}"
        );
    };
    let float = |parsed: Result<Float205, ParseError>| parsed.map(Float205::to_word);
    check(
        reference.as_ref().map(Reference::float),
        float(Float205::from_str_truncated(text)),
        float(text.parse()),
    );
    macro_rules! scales {
        ($($scale:literal)*) => {$(
            check(
                reference.as_ref().map(|reference| reference.cut("", 10, -$scale)),
                Bcd10::<$scale>::from_str_truncated(text).map(Bcd10::to_word),
                text.parse().map(Bcd10::<$scale>::to_word),
            );
        )*};
    }
    scales!(0 4 10);

    match (text.parse::<Constant>(), reference) {
        (Ok(constant), Some(mut wanted)) => {
            let got = Reference::parse(&constant.to_string()).unwrap();
            wanted.digits.truncate(38);
            assert_eq!(got.digits, wanted.digits.trim_end_matches('0'), "{text:?}");
            assert!(
                got.digits.is_empty()
                    || (got.negative, got.order) == (wanted.negative, wanted.order),
                "{text:?}"
            );
        }
        (Err(_), reference) => {
            assert!(reference.is_none_or(|wanted| !(-98..=99).contains(&wanted.order)), "{text:?}")
        }
        (Ok(constant), None) => panic!("{text:?} is no number, but gave {constant}"),
    }

    let compact = text.replace(' ', "").replacen('+', "0", 1).replacen('-', "1", 1);
    if let Ok(word) = text.parse::<Word>() {
        assert_eq!(word.to_string(), compact);
    }
}

/// Panics unless every form of `word` reads back, and formats as an `f64` of its value does.
pub fn assert_formats_rightly(word: Word, width: usize, precision: usize) {
    assert_eq!(word.to_string().parse(), Ok(word));
    assert_eq!(format!("{word:#}").parse(), Ok(word));
    assert_eq!(Word::from_bcd(word.to_bcd()), Ok(word));
    assert_eq!(format!("{:011x}", word.to_bcd()), word.to_string());

    check_number(Float205::from_word(word), width, precision, true);
    check_number(Float220::from_word(word), width, precision, true);
    check_number(Bcd10::<0>::from_word(word), width, precision, false);
    check_number(Bcd10::<3>::from_word(word), width, precision, false);
    check_number(Bcd10::<10>::from_word(word), width, precision, false);
}

/// Text with no exponent, rounded digit by digit. A half goes away from zero.
fn rounded(text: &str, precision: usize, has_signed_zero: bool) -> String {
    let unsigned = text.trim_start_matches('-');
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let mut digits =
        format!("0{whole}{fraction:0<count$.count$}", count = precision + 1).into_bytes();
    if digits.pop().unwrap() >= b'5' {
        let raised = digits.iter().rposition(|&digit| digit != b'9').unwrap();
        digits[raised] += 1;
        digits[raised + 1..].fill(b'0');
    }
    let has_sign =
        text != unsigned && (has_signed_zero || digits.iter().any(|&digit| digit != b'0'));
    let mut digits = String::from_utf8(digits).unwrap();
    digits.insert_str(digits.len() - precision, if precision > 0 { "." } else { "" });
    format!("{}{}", if has_sign { "-" } else { "" }, digits.strip_prefix('0').unwrap_or(&digits))
}

fn check_number<T>(number: T, width: usize, precision: usize, has_signed_zero: bool)
where
    T: Copy
        + Debug
        + Display
        + LowerExp
        + Eq
        + Into<f64>
        + TryFrom<f64>
        + FromStr<Err = ParseError>,
{
    let binary: f64 = number.into();
    for text in [number.to_string(), format!("{number:e}"), format!("{number:+0width$}")] {
        assert_eq!(text.parse(), Ok(number), "{text}");
        assert_eq!(text.parse::<f64>().unwrap().to_bits(), binary.to_bits(), "{text}");
    }
    assert_eq!(T::try_from(binary).ok(), Some(number));

    let cut = rounded(&number.to_string(), precision, has_signed_zero);
    assert_eq!(format!("{number:.precision$}"), cut);
    assert_eq!(format!("{number:*^width$.precision$}"), format!("{cut:*^width$}"));
    assert_eq!(format!("{number:<width$.precision$}"), format!("{cut:<width$}"));
    assert_eq!(format!("{number:width$.precision$}"), format!("{cut:>width$}"));

    let (scientific, few) = (format!("{number:.*e}", precision % 9), precision % 9);
    let full = format!("{number:e}");
    let (significand, power) = full.split_once('e').unwrap();
    let significand = rounded(significand, few, has_signed_zero);
    assert_eq!(scientific.parse::<f64>(), format!("{significand}e{power}").parse(), "{scientific}");
    assert_eq!(scientific.trim_start_matches('-').find('e'), Some(1 + few + usize::from(few > 0)));
    // With 12 digits nothing is cut, so `f64` shows the same.
    assert_eq!(format!("{number:+0width$.11e}"), format!("{binary:+0width$.11e}"));
    assert_eq!(format!("{number:é<width$.11e}"), format!("{binary:é<width$.11e}"));
}
