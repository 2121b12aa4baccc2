//! Arguments at the routines' edges.

use datatron::library::Kind;
use datatron::{Float205, Word};

use super::draws::{Draws, MANTISSAS};

/// Where some routine branches, refuses or has a fault. One list serves them all.
#[rustfmt::skip]
const EDGES: &[&str] = &[
    // Everywhere.
    "0", "0.1", "0.5", "1", "2", "10", "1e-51", "9.9999999e48",
    // Sines and tangents: quarter cycles, the first zero of COS, and the limits.
    "1.5707963", "3.1415926", "90", "180", "360", "742.98667", "1e7", "31415926", "3.6e9",
    // Inverse functions: the series, the two halves, and the shifts that come round.
    "0.10104554", "0.41421356", "0.99999999", "1e-10", "3e-10", "1e-20", "1e-49",
    // Exponentials and logarithms.
    "48", "50", "110.52408", "112.82665", "1.0141544", "0.98584800", "3.1622777",
    // Integer parts.
    "1e-8", "9e7", "99999999", "1e10",
    // Powers: a product that overflows, and a reciprocal that does.
    "9e48", "1e-25",
];

pub fn arguments(kinds: &[Kind], draws: &mut Draws) -> Vec<Word> {
    let argument = |&kind: &Kind| {
        let digits = if kind == Kind::Integer { integer(draws) } else { float(draws) };
        draws.word(digits)
    };
    kinds.iter().map(argument).collect()
}

fn integer(draws: &mut Draws) -> u64 {
    match draws.below(3) {
        0 => draws.digits(10),
        1 => draws.below(200),
        _ => draws.below(13),
    }
}

fn float(draws: &mut Draws) -> u64 {
    match draws.below(16) {
        0..=4 => {
            let edge = Float205::lit(draws.among(EDGES));
            draws.near(edge.to_word().digits())
        }
        5 | 6 => {
            let whole = integer(draws) as u8;
            Float205::from(u16::from(whole).pow(1 + draws.below(2) as u32)).to_word().digits()
        }
        // An unnormalized zero, which can make a routine hang.
        7 => (50 + draws.below(12)) * MANTISSAS,
        _ => {
            let exponent = draws.exponent();
            draws.float(exponent)
        }
    }
}
