//! Text in and out.

use datatron::{Bcd10, Constant, Float205, Float220, ParseError, Word};

use common::text_checks::{assert_formats_rightly, assert_parses_rightly};

fn float(word: &str) -> Float205 {
    Float205::from_word(Word::lit(word))
}

#[test]
fn every_accepted_form() {
    for (text, wanted) in [
        ("1.5", "1.500"),
        ("+1.5", "1.500"),
        (".5", "0.500"),
        ("5.", "5.000"),
        ("1.23e4", "12300.000"),
        ("1E-3", "0.001"),
        ("1_234.56", "1234.560"),
        ("-0", "0.000"),
        ("-1.23999", "-1.239"),
        ("0e999999999999999999999", "0.000"),
        ("1e-9223372036854775808", "0.000"),
    ] {
        assert_eq!(Bcd10::<3>::from_str_truncated(text).unwrap().to_string(), wanted);
        assert_parses_rightly(text);
    }
}

#[test]
fn every_error_names_its_cause() {
    let invalid = |character, offset| ParseError::InvalidCharacter { character, offset };
    for (text, error, phrase) in [
        ("", ParseError::Empty, "empty"),
        (".", ParseError::NoDigits, "no digits"),
        ("+", ParseError::NoDigits, "no digits"),
        ("-", ParseError::NoDigits, "no digits"),
        ("NaN", ParseError::NotFinite, "NaN"),
        ("-inf", ParseError::NotFinite, "infinity"),
        ("1e", ParseError::EmptyExponent, "exponent"),
        ("1e+", ParseError::EmptyExponent, "exponent"),
        ("1,5", ParseError::Comma, "comma"),
        ("1e49", ParseError::OutOfRange, "out of range"),
        ("1e9223372036854775807", ParseError::OutOfRange, "out of range"),
        ("1.2345678901234567890123456789012345678901234x", invalid('x', 45), "'x' at byte 45"),
        ("1__0", invalid('_', 1), "'_'"),
        ("45°", invalid('°', 2), "'°'"),
        ("1𝟙", invalid('𝟙', 1), "'𝟙'"),
        (" 1", invalid(' ', 0), "' '"),
    ] {
        assert_eq!(text.parse::<Float220>(), Err(error), "{text}");
        assert_eq!(text.parse::<Bcd10<3>>(), Err(error), "{text}");
        assert!(error.to_string().contains(phrase), "{error}");
    }
}

#[test]
fn zeros_cost_no_precision_however_many() {
    let zeros = "0".repeat(2_000_000);
    for text in [
        format!("{zeros}1.2345678{zeros}"),
        format!("0.{zeros}12345678e2000001"),
        format!("12345678{zeros}e-{zeros}2000007"),
    ] {
        assert_eq!(Float205::from_str_exact(&text), Ok(Float205::lit("1.2345678")));
    }
    assert_eq!(Float205::from_str_exact(&format!("1.{zeros}1")), Err(ParseError::Inexact));
    assert_eq!(
        format!("1e{}", "9".repeat(2_000_000)).parse::<Float205>(),
        Err(ParseError::OutOfRange)
    );
}

#[test]
fn words_parse_in_three_forms() {
    for text in ["05162831849", "0 5162 83 1849", "+5162831849"] {
        assert_eq!(text.parse(), Ok(Word::new(false, 5_162_831_849).unwrap()));
    }
    assert_eq!("-5162831849".parse(), Ok(Word::lit("15162831849")));
    for digit in 2..=9 {
        let error = format!("{digit}5162831849").parse::<Word>().unwrap_err();
        assert!(error.to_string().starts_with(&format!("sign digit {digit} ")));
    }
    assert_eq!("5162831849".parse::<Word>(), Err(ParseError::WordLength(10)));
    assert_eq!("0".repeat(99).parse::<Word>(), Err(ParseError::WordLength(99)));
}

#[test]
fn display_shows_every_digit_held() {
    for (word, plain, scientific) in [
        ("05070710480", "0.70710480", "7.0710480e-1"),
        ("14350000000", "-0.000000050000000", "-5.0000000e-8"),
        ("05831415926", "31415926", "3.1415926e7"),
        ("06012345678", "1234567800", "1.2345678e9"),
        ("05100012345", "0.0012345", "1.2345e-3"),
        ("05800000001", "1", "1e0"),
        ("10000000000", "-0.00000000", "-0e0"),
    ] {
        assert_eq!(
            (float(word).to_string(), format!("{:e}", float(word))),
            (plain.into(), scientific.into())
        );
    }
    for word in ["00000000001", "19999999999", "05800000000", "09900000001"] {
        assert_formats_rightly(Word::lit(word), 100, 100);
    }
}

#[test]
fn precision_rounds_and_flags_work() {
    let x = Float205::lit("-2.9999999");
    assert_eq!(
        format!("{x:.2}|{x:.0}|{x:.1E}|{x:08.2}|{x:~<7.1}"),
        "-3.00|-3|-3.0E0|-0003.00|-3.0~~~"
    );
    assert_eq!(format!("{:+.1}", Bcd10::<2>::lit("0.99")), "+1.0");
    assert_eq!(format!("{0:.1} {0:.1e} {0:.0e}", Bcd10::<2>::MAX), "100000000.0 1.0e8 1e8");
    assert_eq!(format!("{:.0} {:.1}", Bcd10::<1>::lit("2.5"), Constant::lit("-0.25")), "3 -0.3");
    assert_eq!(format!("{x:.60000}").len(), 60_003);
}

#[test]
fn debug_shows_the_value_and_no_two_words_alike() {
    for (word, float, fixed) in [
        ("05110000000", "1.0000000", "51100000.00"),
        ("10000000050", "-0.00000050e-50", "-0.50"),
        ("05201000000", "0.01000000e2", "52010000.00"),
        ("09910000000", "0.10000000e49", "99100000.00"),
        ("05100000000", "0.00000000e1", "51000000.00"),
        ("00000000000", "0", "0.00"),
        ("10000000000", "-0", "-0.00"),
    ] {
        let word = datatron::Word::lit(word);
        assert_eq!(format!("{:?}", Float220::from_word(word)), float);
        assert_eq!(format!("{:?}", Bcd10::<2>::from_word(word)), fixed);
        assert_eq!(format!("{:#?}", Bcd10::<2>::from_word(word)), format!("{fixed} ({word})"));
    }
    assert_eq!(format!("{:7?}", Bcd10::<2>::lit("-1")), "  -1.00");
}

#[test]
fn constants_show_their_value() {
    for text in ["0", "-360", "0.00015148419", "1.2e-7", "1e48", "-41.341677"] {
        assert_eq!(Constant::lit(text).to_string(), text);
    }
    assert_eq!("1e99".parse::<Constant>(), Err(ParseError::OutOfRange));
}
