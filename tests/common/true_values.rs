//! What `Rounding` must give, from exact integers and `dashu-float`. It shares no code with the crate.

use std::sync::LazyLock;

use dashu_float::FBig;
use dashu_float::ops::Abs;
use dashu_float::round::mode::HalfEven;
use dashu_int::IBig;
use datatron::{ArithmeticError, Rounding, Word};

pub type Real = FBig<HalfEven, 2>;

const BITS: usize = 256;

pub const MODES: [Rounding; 8] = [
    Rounding::TowardZero,
    Rounding::AwayFromZero,
    Rounding::Floor,
    Rounding::Ceiling,
    Rounding::HalfEven,
    Rounding::HalfAwayFromZero,
    Rounding::HalfTowardZero,
    Rounding::ZeroFiveUp,
];

/// A value as closely as any rounding needs it.
#[derive(Clone, Debug)]
pub struct Truth {
    negative: bool,
    /// The magnitude with eleven decimals, truncated.
    digits: IBig,
    pub inexact: bool,
}

pub fn power_of_ten(exponent: u32) -> IBig {
    IBig::from(10).pow(exponent as usize)
}

pub fn units(word: Word) -> i64 {
    word.digits() as i64 * if word.is_sign_negative() { -1 } else { 1 }
}

pub fn real(integer: impl Into<IBig>) -> Real {
    Real::from(integer.into()).with_precision(BITS).value()
}

pub fn decimal(units: i64, scale: u32) -> Real {
    real(units) / real(power_of_ten(scale))
}

impl Truth {
    pub fn of_ratio(top: IBig, bottom: IBig) -> Result<Self, ArithmeticError> {
        if bottom.is_zero() {
            return Err(ArithmeticError::DivisionByZero);
        }
        let negative = (top < IBig::ZERO) != (bottom < IBig::ZERO);
        let (top, bottom) = (top.abs() * power_of_ten(11), bottom.abs());
        Ok(Self { negative, digits: &top / &bottom, inexact: !(top % bottom).is_zero() })
    }

    /// A value within 2^-150 of eleven decimals is taken to be exact. That is far nearer than the
    /// crate could see, and far above the error here.
    pub fn of_real(value: &Real) -> Self {
        let scaled = value.clone().abs() * real(power_of_ten(11));
        let inexact = (&scaled - scaled.round()).abs() > real(1) >> 150;
        let digits = if inexact { scaled.floor() } else { scaled.round() }.to_int().value();
        Self { negative: *value < Real::ZERO, digits, inexact }
    }

    /// The rounded value in units of the last place, however many digits that has.
    pub fn units(&self, mode: Rounding, decimals: i32) -> IBig {
        let unit = power_of_ten((11 - decimals) as u32);
        let (kept, rest) = (&self.digits / &unit, &self.digits % &unit);
        let is_cut = self.inexact || !rest.is_zero();
        let to_half = (rest * IBig::from(2) + u8::from(self.inexact)).cmp(&unit);
        let last = u8::try_from(&kept % IBig::from(10)).unwrap();
        let away = match mode {
            Rounding::TowardZero => false,
            Rounding::AwayFromZero => is_cut,
            Rounding::Floor => is_cut && self.negative,
            Rounding::Ceiling => is_cut && !self.negative,
            Rounding::HalfEven => to_half.is_gt() || to_half.is_eq() && last % 2 == 1,
            Rounding::HalfAwayFromZero => to_half.is_ge(),
            Rounding::HalfTowardZero => to_half.is_gt(),
            Rounding::ZeroFiveUp => is_cut && (last == 0 || last == 5),
        };
        (kept + u8::from(away)) * if self.negative { -1 } else { 1 }
    }

    pub fn rounded(&self, mode: Rounding, scale: u32) -> Result<Word, ArithmeticError> {
        word(self.units(mode, scale as i32))
    }
}

pub fn word(units: IBig) -> Result<Word, ArithmeticError> {
    let units = i64::try_from(units).ok();
    units
        .and_then(|units| Word::new(units < 0, units.unsigned_abs()))
        .ok_or(ArithmeticError::Overflow)
}

/// The method of this name, for operands given as units and a scale.
pub fn truth(name: &str, operands: [(i64, u32); 3]) -> Result<Truth, ArithmeticError> {
    let [a, b, c] = operands.map(|(units, scale)| units * power_of_ten(10 - scale));
    let one = power_of_ten(10);
    match name {
        "rescale" => Truth::of_ratio(a, one),
        "add" => Truth::of_ratio(a + b, one),
        "sub" => Truth::of_ratio(a - b, one),
        "mul" => Truth::of_ratio(a * b, &one * &one),
        "div" => Truth::of_ratio(a, b),
        "mul_add" => Truth::of_ratio(a * b + c * &one, &one * &one),
        "mul_div" => Truth::of_ratio(a * b, c * one),
        "tan_degrees" if (&a % (&one * 180_u8)).abs() == &one * 90_u8 => {
            Err(ArithmeticError::Domain)
        }
        _ => {
            let [x, y, _] = operands.map(|(units, scale)| decimal(units, scale));
            Ok(Truth::of_real(&function(name, &x, &y)?))
        }
    }
}

/// An exponent beyond ±60 is held there, where every result has long overflowed or vanished.
pub fn function(name: &str, x: &Real, y: &Real) -> Result<Real, ArithmeticError> {
    function_within(60, name, x, y)
}

/// The same, with an exponent held to ±`limit`.
pub fn function_within(
    limit: i32,
    name: &str,
    x: &Real,
    y: &Real,
) -> Result<Real, ArithmeticError> {
    static DEGREE: LazyLock<Real> = LazyLock::new(|| Real::pi(2 * BITS) / real(180));
    let (zero, one) = (&real(0), &real(1));
    let is_defined = match name {
        "sqrt" => x >= zero,
        "ln" | "log2" | "log10" => x > zero,
        "ln_1p" => *x > -one,
        "log" => x > zero && y > zero && y != one,
        "powf" => x >= zero || *y == y.floor(),
        "asin" | "acos" => x.clone().abs() <= *one,
        "atanh" => x.clone().abs() < *one,
        "acosh" => x >= one,
        _ => true,
    };
    if !is_defined {
        return Err(ArithmeticError::Domain);
    }
    let held = |x: &Real| x.clone().clamp(real(-limit), real(limit));
    Ok(match name {
        "sqrt" => x.sqrt(),
        "cbrt" => x.nth_root(3),
        "hypot" => (x * x + y * y).sqrt(),
        "powf" | "powi" if y == zero => real(1),
        "powf" | "powi" if x == zero && y < zero => return Err(ArithmeticError::DivisionByZero),
        "powf" | "powi" if x == zero => real(0),
        "powf" | "powi" => {
            let is_odd = x < zero && !(y.to_int().value() % IBig::from(2)).is_zero();
            held(&(x.clone().abs().ln() * y)).exp() * real(if is_odd { -1 } else { 1 })
        }
        "exp" => held(x).exp(),
        "exp2" => held(&(x * real(2).with_precision(x.precision().max(BITS)).value().ln())).exp(),
        "exp_m1" => held(x).exp_m1(),
        "ln" => x.ln(),
        "ln_1p" => x.ln_1p(),
        "log2" => x.log2(),
        "log10" => x.log10(),
        "log" => x.ln() / y.ln(),
        "sin" => x.sin(),
        "cos" => x.cos(),
        "tan" => x.tan(),
        "asin" => x.asin(),
        "acos" => x.acos(),
        "atan" => x.atan(),
        "atan2" if x == zero && y == zero => real(0),
        "atan2" => x.atan2(y),
        "to_degrees" => x / &*DEGREE,
        "to_radians" => x * &*DEGREE,
        "sinh" => held(x).sinh(),
        "cosh" => held(x).cosh(),
        "tanh" => (held(&(x * real(2))) / real(2)).tanh(),
        "asinh" => x.asinh(),
        "acosh" => x.acosh(),
        "atanh" => x.atanh(),
        _ => match name.strip_suffix("_degrees").expect("the method is known") {
            inverse if inverse.starts_with('a') => function(inverse, x, y)? / &*DEGREE,
            direct => function(direct, &(x * &*DEGREE), y)?,
        },
    })
}
