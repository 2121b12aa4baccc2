//! Formulas in the order of the BALGOL compiler.

use datatron::formula::{Formula, FormulaError, Order};
use datatron::{Float220, RoutineError, Word, balgol, clevite};

fn compiled(text: &str) -> Result<Formula, FormulaError> {
    Formula::parse_with(&balgol::LIBRARY, text, Order::Compiled)
}

/// With the values of a, b, c and d.
fn run(formula: &Formula, values: &[Word]) -> Result<Word, RoutineError> {
    let value = |name: &String| values[usize::from(name.as_bytes()[0] - b'a')];
    formula.evaluate_with(&Vec::from_iter(formula.variables().iter().map(value)))
}

fn result(text: &str, values: [&str; 3]) -> Result<Word, RoutineError> {
    run(&compiled(text).unwrap(), &values.map(|value| Float220::lit(value).to_word()))
}

#[test]
fn every_row_of_the_original_compiler_agrees() {
    let (mut count, mut written_agree) = (0, 0);
    for row in include_str!("../vectors/balgol-order.tsv").lines().skip(1) {
        let (text, words) = row.split_once('\t').unwrap();
        let words: Vec<_> = words.split('\t').map(Word::lit).collect();
        assert_eq!(run(&compiled(text).unwrap(), &words), Ok(words[4]), "{row}");
        let written = Formula::parse_with(&balgol::LIBRARY, text, Order::Written).unwrap();
        (count, written_agree) =
            (count + 1, written_agree + u32::from(run(&written, &words) == Ok(words[4])));
    }
    assert!(count == 1000 && written_agree < 900, "{count} rows, {written_agree} as written");
}

#[test]
fn the_grouping_is_shown() {
    for (text, wanted) in [
        ("a+b+c+d", "a+(b+(c+d))"),
        ("A*B*C", "a*(b*c)"),
        ("a-b-c", "a+((-b)+(-c))"),
        ("a/b/c", "a/(b/c)"),
        ("a/b*c", "a/(b*c)"),
        ("a*b/c/d", "((a*b)/c)/d"),
        ("sin(a)*b*c", "(sin(a)*b)*c"),
        ("a+b+c*d+a", "(a+(b+(c*d)))+a"),
        ("(a+b)/c*d/a", "((a+b)/(c*d))/a"),
        ("a*1+b+c", "(a*1)+(b+c)"),
        ("a/2/3", "a/fix(2/3)"),
        ("1/2*a", "1/(2*a)"),
        ("-a^2", "-(a^2)"),
        ("a^b^c", "a^(b^c)"),
        ("b-abs(a)^2", "b+((-abs(a))^2)"),
        ("+flfl(a*b*c, 2.5)*pi*d", "(powf(a*(b*c), 2.5)*pi)*d"),
    ] {
        assert_eq!(compiled(text).unwrap().grouping(), wanted);
    }
}

#[test]
fn each_rare_rule_holds() {
    let threes = ["3", "3", "0"];
    for (text, values, wanted) in [
        // A mark decides the sign of a zero, and that can reach the digits.
        ("-(a-b)", threes, "-0"),
        ("-(a-b)+c", threes, "-0"),
        ("c-(a-b)", threes, "-0"),
        ("-(a-b)*a", threes, "-0"),
        ("-c*a", threes, "0"),
        ("exp(-(a-b))", threes, "0.99999999"),
        // A constant zero.
        ("-0.0", threes, "0"),
        ("-(a*0)", threes, "0"),
        ("exp(-0)", threes, "1"),
        ("exp(-0.0)", threes, "0.99999999"),
        ("0-c", threes, "-0"),
        // Nothing is computed for a factor of 1, so nothing overflows.
        ("a*1", ["1e48", "0", "0"], "1e48"),
        ("-1.0*c", threes, "-0"),
        // Integers fold as integers, even those that a zero has left.
        ("7/2+a", threes, "6"),
        ("(-7)/2", threes, "-3"),
        ("7.0/2", threes, "3.5"),
        ("(a*0+7)/2", threes, "3"),
        ("(a*0.0+7)/2", threes, "3.5"),
        // Squares, and other powers.
        ("(-a)^2.0", threes, "9"),
        ("(-3)^2/2", threes, "4"),
        ("2^2.0", threes, "3.9999997"),
        ("2.0^2.0", threes, "4"),
        ("(-a)^(1+2)", threes, "-27"),
        ("(-a)^fix(b)", threes, "-27"),
        ("b-abs(a)^2", threes, "12"),
        ("b-(abs(a))^2", threes, "-6"),
        ("a/-b", threes, "-1"),
        ("-(a+b)/-b", threes, "2"),
    ] {
        assert_eq!(result(text, values), Ok(Float220::lit(wanted).to_word()), "{text}");
    }
    assert_eq!(result("a/2/3", threes), Err(RoutineError::Overflow));
    assert_eq!(result("b+(a/c)*0", threes), Err(RoutineError::Overflow));
    assert_eq!(result("b+(-a)^3.0", threes), Err(RoutineError::NegativeBase(7)));
    assert_eq!(result("flfl(-a, b)", threes), Err(RoutineError::NegativeBase(1)));
}

#[test]
fn what_is_not_known_is_refused_at_its_place() {
    for (text, offset, phrase) in [
        ("a--b", 2, "sign straight after"),
        ("-+a", 1, "sign straight after"),
        ("a+1.23456780", 2, "eight digits"),
        ("a+123456789012", 2, "eight digits"),
        ("a+1e-52", 2, "range"),
        ("a+0e0", 2, "zero"),
        ("a+1e40*1e40", 6, "overflow"),
        ("a+1/0", 3, "by zero"),
        ("a+1.0/(2-2)", 5, "by zero"),
        ("a+10000*10000", 7, "more than eight"),
        ("a+abs(-2)", 2, "abs of an integer"),
        ("a+2^3", 3, "integer power"),
        ("a+2^-2", 3, "integer power"),
        ("(a+b)/-c", 5, "stray jump"),
    ] {
        let error = compiled(text).unwrap_err();
        assert!(error.offset == offset && error.cause.contains(phrase), "{text}: {error:?}");
    }
    assert!(compiled("a-(-b)+0.00012345678e9").is_ok());
    assert!(Formula::parse_with(&clevite::LIBRARY, "a", Order::Compiled).is_err());
}

#[test]
fn a_long_chain_needs_no_deep_stack() {
    let formula = compiled(&("a+".repeat(4000) + "a")).unwrap();
    assert_eq!(formula.true_value_with(&[Float220::ONE.to_word()]), Some(4001.0));
    assert_eq!(formula.grouping().matches('(').count(), 3999);
}
