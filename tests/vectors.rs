//! Every row measured on the emulators, compared by digits.

use datatron::machine::{B205, B220, Machine};
use datatron::{Bcd10, DoubleWord, Float, Function, Method, SineError, Word, balgol, clevite};

/// A, R and the overflow signal.
type Outcome = (Option<Word>, Option<u64>, bool);

fn execute<M: Machine>(op: &str, a: Word, r: u64, d: Word) -> Outcome {
    let (fixed_a, fixed_d) = (Bcd10::<10>::from_word(a), Bcd10::<10>::from_word(d));
    let (float_a, float_d) = (Float::<M>::from_word(a), Float::<M>::from_word(d));
    let flagged = |(a, overflow): (Bcd10, bool)| (Some(a.to_word()), None, overflow);
    let single = |a: Option<Float<M>>| (a.map(Float::to_word), None, a.is_none());
    let double = |x: Option<(Word, u64)>| (x.map(|x| x.0), x.map(|x| x.1), x.is_none());
    let fixed = |x: DoubleWord<Bcd10>| (x.a().to_word(), x.r());
    match op {
        "add" => flagged(fixed_a.overflowing_add_on::<M>(fixed_d)),
        "sub" => flagged(fixed_a.overflowing_sub_on::<M>(fixed_d)),
        "mul" => double(Some(fixed(fixed_a.widening_mul(fixed_d)))),
        "div" => double(DoubleWord::new(fixed_a, r).unwrap().divide(fixed_d).ok().map(fixed)),
        "round" => flagged(DoubleWord::new(fixed_a, r).unwrap().overflowing_round()),
        "fadd" => single(float_a.checked_add(float_d)),
        "fsub" => single(float_a.checked_sub(float_d)),
        "fmul" => double(float_a.widening_mul(float_d).ok().map(|x| (x.a().to_word(), x.r()))),
        "fdiv" => single(DoubleWord::new(float_a, r).unwrap().divide(float_d).ok()),
        _ => panic!("unknown operation {op}"),
    }
}

fn check_arithmetic<M: Machine>(file: &str) {
    for row in common::words::vector_rows(file) {
        let (a, r, overflow) =
            execute::<M>(&row[0], Word::lit(&row[1]), row[2].parse().unwrap(), Word::lit(&row[3]));
        assert_eq!(overflow, row[6] == "1", "{row:?}");
        if row[4] != "-" {
            assert_eq!(a, Some(Word::lit(&row[4])), "{row:?}");
        }
        if row[5] != "-" {
            assert_eq!(r, Some(row[5].parse().unwrap()), "{row:?}");
        }
    }
}

fn check_routine<M: Machine>(file: &str, method: &dyn Method<Angle = Float<M>>) {
    let rows = common::words::vector_rows(file);
    let angles: Vec<_> = rows.iter().map(|row| Float::from_word(Word::lit(&row[0]))).collect();
    for (function, column) in [(Function::Sin, 1), (Function::Cos, 2)] {
        let mut results = vec![Float::MAX; angles.len()];
        let outcome = method.evaluate_slice(function, &angles, &mut results);
        let first_refusal = rows.iter().position(|row| row[column] == "ill-defined");
        assert_eq!(outcome.err().map(|error| error.index), first_refusal);

        for ((row, &angle), in_slice) in rows.iter().zip(&angles).zip(results) {
            let wanted = match row[column].as_str() {
                "ill-defined" => Err(SineError::IllDefined(function)),
                word => Ok(Word::lit(word)),
            };
            assert_eq!(method.evaluate(function, angle).map(Float::to_word), wanted, "{row:?}");
            assert_eq!(in_slice.to_word(), wanted.unwrap_or_default(), "{row:?}");
        }
    }
}

#[test]
fn arithmetic_of_the_205() {
    check_arithmetic::<B205>("arithmetic-205.tsv");
}

#[test]
fn arithmetic_of_the_220() {
    check_arithmetic::<B220>("arithmetic-220.tsv");
}

#[test]
fn balgol_generic_and_fast() {
    check_routine("balgol.tsv", &balgol::SINE);
    check_routine("balgol.tsv", &balgol::SINE);
}

#[test]
fn clevite_generic_and_fast() {
    check_routine("clevite.tsv", &clevite::SINE);
    check_routine("clevite.tsv", &clevite::SINE);
}
