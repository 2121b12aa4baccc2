//! Operands that meet at an instruction's edges.

use datatron::Word;
use datatron::trace::Opcode;

use super::draws::{Draws, MANTISSAS, WORDS};
use crate::instructions::Case;

pub fn case(op: Opcode, draws: &mut Draws) -> Case {
    let r = draws.digits(10);
    let (a, d) = match op {
        Opcode::Fadd | Opcode::Fsub | Opcode::Fmul | Opcode::Fdiv => floats(op, draws),
        _ => fixed(draws),
    };
    let (a, d) = (draws.word(a), draws.word(d));
    let d = match op {
        Opcode::Round => Word::default(),
        Opcode::Shr | Opcode::Shl | Opcode::ShrA | Opcode::ShlA => {
            let limit = draws.among(&[20, 20, 20, 45, 10_000]);
            Word::new(false, draws.below(limit)).expect("four digits fit")
        }
        _ => d,
    };
    Case { op, a, r, d }
}

/// Often alike, so that they cancel or just overflow a quotient, or with a sum of ten to the tenth.
fn fixed(draws: &mut Draws) -> (u64, u64) {
    let a = draws.digits(10);
    let d = match draws.below(4) {
        0 => draws.near(a),
        1 => draws.near(WORDS - a),
        _ => draws.digits(10),
    };
    (a, d)
}

fn floats(op: Opcode, draws: &mut Draws) -> (u64, u64) {
    let exponent = draws.exponent();
    let a = draws.float(exponent);
    // The result's exponent is at its least or its most, give or take two.
    let at_limit = draws.among(&[0, 99]) + draws.below(5) as i64 - 2;
    let other = match (op, draws.below(4)) {
        (_, 0) => return (a, draws.near(a)),
        (Opcode::Fmul, 1) => at_limit + 50 - exponent as i64,
        (Opcode::Fdiv, 1) => exponent as i64 + 50 - at_limit,
        (Opcode::Fmul | Opcode::Fdiv, _) => draws.exponent() as i64,
        // A sum that just carries.
        (_, 1) => return (a, draws.near(a - a % MANTISSAS + (MANTISSAS - 1 - a % MANTISSAS))),
        // Every alignment, up to one that leaves nothing.
        _ => exponent as i64 + draws.below(19) as i64 - 9,
    };
    (a, draws.float(other.max(0) as u64))
}
