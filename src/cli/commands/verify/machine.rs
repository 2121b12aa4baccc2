//! Checking a row of one instruction.

use anyhow::{Result, anyhow, bail, ensure};
use clap::ValueEnum;
use datatron::machine::Machine;
use datatron::{ArithmeticError, Bcd10, DoubleWord, Float, Word};

use super::Verdict;
use crate::input::rows::{Layout, Rows, word};
use crate::output::name_of;

pub const LAYOUT: Layout =
    Layout { required: &["op", "a", "r", "operand", "a_out", "r_out", "overflow"], any_of: &[] };

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Op {
    Add,
    Sub,
    Mul,
    Div,
    Round,
    Fadd,
    Fsub,
    Fmul,
    Fdiv,
}

/// What an instruction leaves; `None` where that is unspecified.
struct Effect {
    a: Option<Word>,
    r: Option<u64>,
    overflow: bool,
}

pub fn check<M: Machine>(row: &Rows) -> Result<Verdict> {
    let op = row.required("op", operation)?;
    let a = row.required("a", word)?;
    let r = match op {
        Op::Div | Op::Round | Op::Fdiv => row.required("r", extension)?,
        _ => row.cell("r", extension)?.unwrap_or_default(),
    };
    let d = match op {
        Op::Round => row.cell("operand", word)?.unwrap_or_default(),
        _ => row.required("operand", word)?,
    };
    let (got_a, got_r) = (row.cell("a_out", word)?, row.cell("r_out", extension)?);
    let got_overflow = row.cell("overflow", flag)?;

    let mut verdict =
        Verdict { subject: format!("{} {a} {r:010} {d}", name_of(&op)), ..Verdict::default() };
    let wanted = match execute::<M>(op, a, r, d) {
        Ok(effect) => effect,
        Err(cause @ ArithmeticError::NotEstablished) => {
            verdict.faults.push(format!("cannot be confirmed: {cause}"));
            return Ok(verdict);
        }
        Err(_) => Effect { a: None, r: None, overflow: true },
    };
    let ten_digits = |r: u64| format!("{r:010}");
    verdict.compare("a_out", got_a, wanted.a);
    verdict.compare("r_out", got_r.map(ten_digits), wanted.r.map(ten_digits));
    // A row that gives a result, and leaves the flag open, still says that there is a result.
    let implied = (got_a.is_some() && wanted.a.is_none()).then_some(false);
    verdict.compare(
        "overflow",
        got_overflow.or(implied).map(u8::from),
        Some(wanted.overflow.into()),
    );
    Ok(verdict)
}

fn execute<M: Machine>(op: Op, a: Word, r: u64, d: Word) -> Result<Effect, ArithmeticError> {
    let (fixed_a, fixed_d) = (Bcd10::<10>::from_word(a), Bcd10::<10>::from_word(d));
    let (float_a, float_d) = (Float::<M>::from_word(a), Float::<M>::from_word(d));
    let flagged = |(a, overflow): (Bcd10, bool)| Effect { a: Some(a.to_word()), r: None, overflow };
    let result = |a: Word, r: Option<u64>| Effect { a: Some(a), r, overflow: false };
    let double = |both: DoubleWord<Bcd10>| result(both.a().to_word(), Some(both.r()));
    let sum = |sum: Option<Float<M>>| {
        sum.map(|sum| result(sum.to_word(), None)).ok_or(ArithmeticError::Overflow)
    };
    Ok(match op {
        Op::Add => flagged(fixed_a.overflowing_add_on::<M>(fixed_d)),
        Op::Sub => flagged(fixed_a.overflowing_sub_on::<M>(fixed_d)),
        Op::Mul => double(fixed_a.widening_mul(fixed_d)),
        Op::Div => double(with_r(fixed_a, r).divide(fixed_d)?),
        Op::Round => flagged(with_r(fixed_a, r).overflowing_round()),
        Op::Fadd => sum(float_a.checked_add(float_d))?,
        Op::Fsub => sum(float_a.checked_sub(float_d))?,
        Op::Fmul => {
            let product = float_a.widening_mul(float_d)?;
            result(product.a().to_word(), (!product.a().is_zero()).then_some(product.r()))
        }
        Op::Fdiv => result(with_r(float_a, r).divide(float_d)?.to_word(), None),
    })
}

fn with_r<T: Copy>(a: T, r: u64) -> DoubleWord<T> {
    DoubleWord::new(a, r).expect("R was read as ten digits")
}

fn operation(text: &str) -> Result<Op> {
    let names = || Op::value_variants().iter().map(name_of).collect::<Vec<_>>().join(", ");
    Op::from_str(text, true).map_err(|_| anyhow!("the operations are {}", names()))
}

/// R: ten digits with no sign, which may have lost their leading zeros.
fn extension(text: &str) -> Result<u64> {
    let digits = text.trim_start_matches('\'').replace(' ', "");
    ensure!(
        digits.len() <= 10 && digits.bytes().all(|byte| byte.is_ascii_digit()),
        "R is ten digits with no sign"
    );
    Ok(digits.parse()?)
}

fn flag(text: &str) -> Result<bool> {
    match text.to_lowercase().as_str() {
        "0" | "false" => Ok(false),
        "1" | "true" => Ok(true),
        _ => bail!("overflow is 0 or 1"),
    }
}
