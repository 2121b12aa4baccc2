//! A sine on a number type from outside the crate: `cargo run --example own_number`.

use std::error::Error;
use std::f64::consts::TAU;
use std::fmt::{self, Display};

use datatron::reduction::Quadrant;
use datatron::{Arithmetic, Constant, Sine, Table, Unit};
use fixed::types::I16F16;

/// Binary fixed point, with 16 bits on each side of the point.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
struct Fixed(I16F16);

impl Arithmetic for Fixed {
    // Each sine calls the first two methods a few times. They are written out, since `fixed`'s own
    // conversions are general, and would take as long as the rest of the sine.
    #[inline]
    fn from_constant(constant: &Constant) -> Option<Self> {
        let bits = (constant.to_f64() * 65536.0).round_ties_even();
        (bits.abs() <= f64::from(i32::MAX)).then_some(Self(I16F16::from_bits(bits as i32)))
    }

    fn as_f64(self) -> f64 {
        f64::from(self.0.to_bits()) / 65536.0
    }

    fn plus(self, other: Self) -> Option<Self> {
        self.0.checked_add(other.0).map(Self)
    }

    fn times(self, other: Self) -> Option<Self> {
        self.0.checked_mul(other.0).map(Self)
    }

    fn negated(self) -> Self {
        Self(self.0.saturating_neg())
    }

    fn whole_part(self) -> Self {
        Self(self.0.round_to_zero())
    }

    /// This is optional. It lets a sweep or a design try every angle.
    fn nth_value(index: i64) -> Option<Self> {
        index.try_into().ok().map(I16F16::from_bits).map(Self)
    }
}

impl Display for Fixed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The largest error at any angle of one turn, which is `turn` in this unit.
fn worst_error(unit: Unit, turn: f64) -> Result<f64, Box<dyn Error>> {
    let sine = Sine::new(Quadrant(unit), &Table::HASTINGS_4)?;
    let mut worst: f64 = 0.0;
    for angle in (0..).map_while(Fixed::nth_value).take_while(|angle| angle.as_f64() < turn) {
        let truth = (angle.as_f64() / turn * TAU).sin();
        worst = worst.max((sine.sin(angle)?.as_f64() - truth).abs());
    }
    Ok(worst)
}

fn main() -> Result<(), Box<dyn Error>> {
    // A phase accumulator counts turns. Those need no constant such as 2/π, which would have only the
    // type's 16 bits.
    println!("The worst error of Hastings' four terms in I16F16:");
    println!("  in turns    {:.2e}", worst_error(Unit::Turns, 1.0)?);
    println!("  in radians  {:.2e}", worst_error(Unit::Radians, TAU)?);
    Ok(())
}

#[test]
fn the_sine_takes_the_steps_that_are_written_out_by_hand() {
    let (sine, number) =
        (Sine::new(Quadrant(Unit::Turns), &Table::HASTINGS_4).unwrap(), I16F16::from_num::<f64>);
    for phase in (0..300_000).step_by(7).map(I16F16::from_bits) {
        let t = 4 * match phase.frac() {
            turns if turns <= 0.25 => turns,
            turns if turns < 0.75 => number(0.5) - turns,
            turns => turns - number(1.0),
        };
        let terms = Table::HASTINGS_4.coefficients().iter().rev().map(|term| number(term.to_f64()));
        let wanted = terms.reduce(|p, term| p * (t * t) + term).unwrap() * t;
        assert_eq!(sine.sin(Fixed(phase)), Ok(Fixed(wanted)));
    }
}
