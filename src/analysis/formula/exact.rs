//! A formula's true value in long decimal arithmetic, for when an `f64` loses its digits.

use std::format;

use dashu_float::DBig;
use dashu_float::ops::Abs;

use super::program::{Arithmetic, Literal, Operator};
use crate::routines::library::{Entry, Name};
use crate::sine::Unit;
use crate::words::exact::Wide;
use crate::words::{Float205, Word};

/// Enough for the sum of the largest float and the smallest.
const DIGITS: usize = 130;
/// The last digits are rounding, and are not trusted to tell a zero or an integer.
const SURE_DIGITS: usize = DIGITS - 15;
/// A value of more digits than this, before or after the point, is given up on.
const LARGEST_ORDER: isize = 300;
/// e to this power is within that.
const LARGEST_POWER: u32 = 690;

pub struct InDecimal;

fn long(Wide { negative, digits, exponent }: Wide) -> DBig {
    let text = format!("{}{digits}e{exponent}", if negative { "-" } else { "" });
    text.parse::<DBig>().expect("a number's text parses").with_precision(DIGITS).value()
}

fn whole(digits: u32) -> DBig {
    long(Wide { negative: false, digits: digits.into(), exponent: 0 })
}

pub fn to_f64(value: &DBig) -> Option<f64> {
    format!("{}e{}", value.repr().significand(), value.repr().exponent()).parse().ok()
}

fn order(value: &DBig) -> isize {
    value.digits() as isize + value.repr().exponent()
}

fn sure(value: DBig) -> DBig {
    value.with_precision(SURE_DIGITS).value().with_precision(DIGITS).value()
}

/// Zero in place of what is only the rounding of `source`.
fn cancelled(value: DBig, source: &DBig) -> DBig {
    if *source != DBig::ZERO && order(&value) < order(source) - SURE_DIGITS as isize {
        whole(0)
    } else {
        value
    }
}

fn require(condition: bool) -> Result<(), ()> {
    if condition { Ok(()) } else { Err(()) }
}

fn in_range(value: DBig) -> Result<DBig, ()> {
    require(order(&value) <= LARGEST_ORDER)?;
    Ok(if order(&value) < -LARGEST_ORDER { whole(0) } else { value.with_precision(DIGITS).value() })
}

fn exp(x: DBig) -> Result<DBig, ()> {
    require(x <= whole(LARGEST_POWER))?;
    Ok(if x < -whole(LARGEST_POWER) { whole(0) } else { x.exp() })
}

fn ln(x: DBig) -> Result<DBig, ()> {
    require(x > DBig::ZERO).map(|()| sure(x).ln())
}

fn quotient(a: DBig, d: DBig) -> Result<DBig, ()> {
    require(d != DBig::ZERO).map(|()| a / d)
}

fn power(base: DBig, exponent: DBig) -> Result<DBig, ()> {
    if base == DBig::ZERO {
        return require(exponent > DBig::ZERO).map(|()| base);
    }
    let (exponent, negative) = (sure(exponent), base < DBig::ZERO);
    require(!negative || exponent.fract() == DBig::ZERO)?;
    let odd = negative && (&exponent / whole(2)).fract() != DBig::ZERO;
    let magnitude = exp(ln(base.abs())? * exponent)?;
    Ok(if odd { -magnitude } else { magnitude })
}

fn sin_cos(x: &DBig, unit: Unit) -> Result<(DBig, DBig), ()> {
    require(order(x) < 100)?;
    let (sin, cos) = if unit == Unit::Degrees { x.sin_cos_unit(360) } else { x.sin_cos() };
    Ok((cancelled(sin, x), cancelled(cos, x)))
}

impl Arithmetic for InDecimal {
    type Value = DBig;
    type Error = ();

    fn float(&self, word: Word) -> DBig {
        long(Float205::from_word(word).to_exact().widened())
    }

    fn literal(&self, literal: &Literal) -> DBig {
        long(literal.written.exact)
    }

    fn negate(&self, a: DBig) -> DBig {
        if a == DBig::ZERO { a } else { -a }
    }

    fn operate(&self, operator: Operator, a: DBig, d: DBig) -> Result<DBig, ()> {
        in_range(match operator {
            Operator::Add => cancelled(&a + d, &a),
            Operator::Subtract => cancelled(&a - d, &a),
            Operator::Multiply => a * d,
            Operator::Divide => quotient(a, d)?,
            Operator::Power => power(a, d)?,
        })
    }

    fn call(&self, entry: &Entry, x: DBig) -> Result<DBig, ()> {
        let within_one = |x: DBig| require(sure(x.clone()).abs() <= whole(1)).map(|()| sure(x));
        let moderate = |x: DBig| require(x.clone().abs() <= whole(LARGEST_POWER)).map(|()| x);
        in_range(match entry.name() {
            Name::Sin => sin_cos(&x, entry.unit)?.0,
            Name::Cos => sin_cos(&x, entry.unit)?.1,
            Name::Tan => sin_cos(&x, entry.unit).and_then(|(sin, cos)| quotient(sin, cos))?,
            Name::Asin => within_one(x)?.asin(),
            Name::Acos => within_one(x)?.acos(),
            Name::Atan if entry.unit == Unit::Degrees => x.atan() * whole(180) / DBig::pi(DIGITS),
            Name::Atan => x.atan(),
            Name::Sqrt => require(x >= DBig::ZERO).map(|()| x.sqrt())?,
            Name::Romxx => within_one(x).map(|x| (whole(1) - &x * &x).sqrt())?,
            Name::Exp => exp(x)?,
            Name::Exp10 => power(whole(10), x)?,
            Name::Ln => ln(x)?,
            Name::Log10 => ln(x)? / whole(10).ln(),
            Name::Sinh => moderate(x)?.sinh(),
            Name::Cosh => moderate(x)?.cosh(),
            Name::Tanh => x.clamp(-whole(LARGEST_POWER), whole(LARGEST_POWER)).tanh(),
            Name::Entire => sure(x).floor(),
            Name::Fix => sure(x).trunc(),
            Name::Float | Name::Powf | Name::Powi => x,
        })
    }
}
