//! Checking a row of one instruction.

use anyhow::{Context, Result, bail, ensure};
use datatron::ArithmeticError;
use datatron::trace::Opcode;

use super::verdict::Verdict;
use crate::input::cells::word;
use crate::input::rows::Rows;
use crate::instructions::{Case, MachineName};

pub fn check(machine: MachineName, row: &Rows) -> Result<Verdict> {
    let op = row.required("op", |text| opcode(machine, text))?;
    let a = row.required("a", word)?;
    let given_r = row.cell("r", extension)?;
    let r = match op {
        Opcode::Div | Opcode::Round | Opcode::Fdiv | Opcode::Shr | Opcode::Shl => {
            row.required("r", extension)?
        }
        _ => given_r.unwrap_or_default(),
    };
    let d = match op {
        Opcode::Round => row.cell("operand", word)?.unwrap_or_default(),
        _ => row.required("operand", word)?,
    };
    let (got_a, got_r) = (row.cell("a_out", word)?, row.cell("r_out", extension)?);
    let got_overflow = row.cell("overflow", flag)?;

    let mut verdict = Verdict::of(format!("{op} {a} {r:010} {d}"));
    let Some(wanted) = machine.execute(Case { op, a, r, d }) else {
        verdict.unconfirmed(ArithmeticError::NotEstablished);
        return Ok(verdict);
    };
    // A shift of A alone leaves R, whatever that was.
    let wanted_r =
        wanted.r.filter(|_| given_r.is_some() || !matches!(op, Opcode::ShrA | Opcode::ShlA));
    let ten_digits = |r: u64| format!("{r:010}");
    verdict.compare("a_out", got_a, wanted.a);
    verdict.compare("r_out", got_r.map(ten_digits), wanted_r.map(ten_digits));
    // A row that gives a result, and leaves the flag open, still says that there is a result.
    let implied = (got_a.is_some() && wanted.a.is_none()).then_some(false);
    verdict.compare(
        "overflow",
        got_overflow.or(implied).map(u8::from),
        Some(wanted.overflow.into()),
    );
    Ok(verdict)
}

fn opcode(machine: MachineName, text: &str) -> Result<Opcode> {
    let names = || machine.opcodes().iter().map(Opcode::to_string);
    let index = names().position(|name| name.eq_ignore_ascii_case(text));
    let listed =
        || format!("this machine's operations are {}", names().collect::<Vec<_>>().join(", "));
    Ok(machine.opcodes()[index.with_context(listed)?])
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
    match (text.to_lowercase().as_str(), text.parse::<f64>()) {
        ("false", _) | (_, Ok(0.0)) => Ok(false),
        ("true", _) | (_, Ok(1.0)) => Ok(true),
        _ => bail!("overflow is 0 or 1"),
    }
}
