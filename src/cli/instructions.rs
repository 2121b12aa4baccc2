//! Single instructions, as vector files have them.

use std::io::{self, Write};

use clap::ValueEnum;
use datatron::machine::{B205, B220, Machine};
use datatron::trace::Opcode;
use datatron::{ArithmeticError, Bcd10, DoubleWord, Float, Word};

pub const COLUMNS: [&str; 7] = ["op", "a", "r", "operand", "a_out", "r_out", "overflow"];

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum MachineName {
    #[value(name = "205")]
    B205,
    #[value(name = "220")]
    B220,
}

/// An instruction with its inputs.
#[derive(Clone, Copy)]
pub struct Case {
    pub op: Opcode,
    pub a: Word,
    pub r: u64,
    pub d: Word,
}

/// What an instruction leaves; `None` where that is unspecified.
pub struct Effect {
    pub a: Option<Word>,
    pub r: Option<u64>,
    pub overflow: bool,
}

impl MachineName {
    pub fn opcodes(self) -> &'static [Opcode] {
        use Opcode::*;
        let all = &[Add, Sub, Mul, Div, Round, Fadd, Fsub, Fmul, Fdiv, Shr, Shl, ShrA, ShlA];
        if self == Self::B220 { all } else { &all[..all.len() - 2] }
    }

    /// `None` if the effect is not established.
    pub fn execute(self, Case { op, a, r, d }: Case) -> Option<Effect> {
        match if self == Self::B220 {
            execute::<B220>(op, a, r, d)
        } else {
            execute::<B205>(op, a, r, d)
        } {
            Ok(effect) => Some(effect),
            Err(ArithmeticError::NotEstablished) => None,
            Err(_) => Some(Effect { a: None, r: None, overflow: true }),
        }
    }
}

pub fn write_row(
    Case { op, a, r, d }: Case,
    effect: &Effect,
    out: &mut dyn Write,
) -> io::Result<()> {
    let a_out = effect.a.map_or("-".into(), |a| a.to_string());
    let r_out = effect.r.map_or("-".into(), |r| format!("{r:010}"));
    writeln!(out, "{op}\t{a}\t{r:010}\t{d}\t{a_out}\t{r_out}\t{}", u8::from(effect.overflow))
}

fn execute<M: Machine>(op: Opcode, a: Word, r: u64, d: Word) -> Result<Effect, ArithmeticError> {
    let (fixed_a, fixed_d) = (Bcd10::<10>::from_word(a), Bcd10::<10>::from_word(d));
    let (float_a, float_d) = (Float::<M>::from_word(a), Float::<M>::from_word(d));
    // The count is the four digits of an address.
    let count = (d.digits() % 10_000) as u32;
    let flagged = |(a, overflow): (Bcd10, bool)| Effect { a: Some(a.to_word()), r: None, overflow };
    let result = |a: Word, r: Option<u64>| Effect { a: Some(a), r, overflow: false };
    let double = |both: DoubleWord<Bcd10>| result(both.a().to_word(), Some(both.r()));
    let sum = |sum: Option<Float<M>>| {
        sum.map(|sum| result(sum.to_word(), None)).ok_or(ArithmeticError::Overflow)
    };
    Ok(match op {
        Opcode::Add => flagged(fixed_a.overflowing_add_on::<M>(fixed_d)),
        Opcode::Sub => flagged(fixed_a.overflowing_sub_on::<M>(fixed_d)),
        Opcode::Mul => double(fixed_a.widening_mul(fixed_d)),
        Opcode::Div => double(with_r(fixed_a, r).divide(fixed_d)?),
        Opcode::Round => flagged(with_r(fixed_a, r).overflowing_round()),
        Opcode::Shr => double(with_r(fixed_a, r).shift_right(count)),
        Opcode::Shl => double(with_r(fixed_a, r).shift_left(count)),
        Opcode::ShrA => result(fixed_a.shift_right(count).to_word(), Some(r)),
        Opcode::ShlA => result(fixed_a.shift_left(count).to_word(), Some(r)),
        Opcode::Fadd => sum(float_a.checked_add(float_d))?,
        Opcode::Fsub => sum(float_a.checked_sub(float_d))?,
        Opcode::Fmul => {
            let product = float_a.widening_mul(float_d)?;
            result(product.a().to_word(), (!product.a().is_zero()).then_some(product.r()))
        }
        Opcode::Fdiv => result(with_r(float_a, r).divide(float_d)?.to_word(), None),
        _ => unreachable!("{op} is not among a machine's opcodes"),
    })
}

fn with_r<T: Copy>(a: T, r: u64) -> DoubleWord<T> {
    DoubleWord::new(a, r).expect("R has ten digits")
}
