//! Checking a row of one instruction.

use std::fmt;

use anyhow::{Context, Result, bail, ensure};
use datatron::ArithmeticError;
use datatron::trace::Opcode;

use super::verdict::{Verdict, cell, input};
use crate::input::rows::Rows;
use crate::instructions::{COLUMNS, Case, MachineName};
use crate::method::number::word_in_table as word;

pub struct Checker {
    machine: MachineName,
    /// The name of each of its opcodes.
    names: Vec<String>,
}

impl Checker {
    pub fn new(machine: MachineName) -> Self {
        Self { machine, names: machine.opcodes().iter().map(Opcode::to_string).collect() }
    }

    /// Refuses what cannot stand in a column.
    pub fn takes(&self, column: usize, text: &str) -> Result<()> {
        match COLUMNS[column] {
            "op" => self.opcode(text).map(drop),
            "r" | "r_out" => extension(text).map(drop),
            "overflow" => flag(text).map(drop),
            _ => word(text).map(drop),
        }
    }

    pub fn check(&self, row: &Rows<'_>) -> Result<Verdict<'static>> {
        let [op, a, r, operand, a_out, r_out, overflow] = std::array::from_fn(|column| column);
        let (op, a) = (input(row, op, |text| self.opcode(text))?, input(row, a, word)?);
        let given_r = match op {
            Opcode::Div | Opcode::Round | Opcode::Fdiv | Opcode::Shr | Opcode::Shl => {
                Some(input(row, r, extension)?)
            }
            _ => cell(row, r, extension)?,
        };
        let r = given_r.unwrap_or_default();
        let d = match op {
            Opcode::Round => cell(row, operand, word)?.unwrap_or_default(),
            _ => input(row, operand, word)?,
        };
        let (got_a, got_r) = (cell(row, a_out, word)?, cell(row, r_out, extension)?);
        let got_overflow = cell(row, overflow, flag)?;

        let mut verdict = Verdict::default();
        if let Some(wanted) = self.machine.execute(Case { op, a, r: r.0, d }) {
            // A shift of A alone leaves R, whatever that was.
            let wanted_r = wanted
                .r
                .filter(|_| given_r.is_some() || !matches!(op, Opcode::ShrA | Opcode::ShlA));
            verdict.compare("a_out", got_a, wanted.a);
            verdict.compare("r_out", got_r, wanted_r.map(Extension));
            // A row that gives a result, and leaves the flag open, still says that there is a result.
            let implied = (got_a.is_some() && wanted.a.is_none()).then_some(false);
            verdict.compare(
                "overflow",
                got_overflow.or(implied).map(u8::from),
                Some(wanted.overflow.into()),
            );
        } else {
            verdict.unconfirmed(ArithmeticError::NotEstablished);
        }
        Ok(verdict.about(|| format!("{op} {a} {r} {d}")))
    }

    fn opcode(&self, text: &str) -> Result<Opcode> {
        let index = self.names.iter().position(|name| name.eq_ignore_ascii_case(text));
        let listed = || format!("this machine's operations are {}", self.names.join(", "));
        Ok(self.machine.opcodes()[index.with_context(listed)?])
    }
}

/// What R holds.
#[derive(Clone, Copy, Default, PartialEq)]
struct Extension(u64);

impl fmt::Display for Extension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:010}", self.0)
    }
}

/// R is ten digits with no sign, which may have lost their leading zeros.
fn extension(text: &str) -> Result<Extension> {
    let digits = || text.trim_start_matches('\'').bytes().filter(|&byte| byte != b' ');
    let is_sound =
        (1..=10).contains(&digits().count()) && digits().all(|byte| byte.is_ascii_digit());
    ensure!(is_sound, "R is ten digits with no sign");
    Ok(Extension(digits().fold(0, |r, byte| 10 * r + u64::from(byte - b'0'))))
}

fn flag(text: &str) -> Result<bool> {
    match text.parse::<f64>() {
        Ok(0.0) => Ok(false),
        Ok(1.0) => Ok(true),
        _ => text.to_lowercase().parse().or_else(|_| bail!("overflow is 0 or 1")),
    }
}
