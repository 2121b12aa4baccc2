//! What a library lacks, built from what it has, in the machine's arithmetic.
//!
//! Arguments are normalized. These formulas lose digits on some of them, which `bound` catches.

use crate::routines::notation::float;
use crate::routines::{RoutineError, balgol, clevite};
use crate::words::machine::Machine;
use crate::words::{Bcd10, Float};

pub type Outcome<M> = Result<Float<M>, RoutineError>;

/// The routines that both libraries have, and the constants.
impl<M: Machine> Float<M> {
    const HALF: Self = Self::lit("0.5");
    const TWO: Self = Self::lit("2");
    const LOG10_E: Self = Self::lit("0.43429448");
    const QUARTER_CYCLE: Self = Self::lit("1.5707963");
    const HALF_CYCLE: Self = Self::lit("3.1415927");
    const LN_2: Self = Self::lit("0.69314718");
    const NEAR_ONE: Self = Self::lit("0.99999993");
    /// From here up, 1 is lost beside the square.
    const LARGE: Self = Self::lit("10000");

    pub(super) fn library_sqrt(self) -> Outcome<M> {
        Ok(if M::HAS_BALGOL {
            balgol::sqrt(self.on())?.on()
        } else {
            clevite::sqrt(self.on())?.on()
        })
    }

    pub(super) fn library_exp(self) -> Outcome<M> {
        Ok(if M::HAS_BALGOL { balgol::exp(self.on())?.on() } else { clevite::exp(self.on())?.on() })
    }

    pub(super) fn library_ln(self) -> Outcome<M> {
        Ok(if M::HAS_BALGOL { balgol::ln(self.on())?.on() } else { clevite::ln(self.on())?.on() })
    }

    /// The same word on machine `To`.
    #[inline]
    pub(super) fn on<To: Machine>(self) -> Float<To> {
        Float::from_bits(self.bits())
    }

    /// 1 - x, in two halves, since aligning a float with 1 would drop its last digit.
    fn less_than_one_by(self) -> Self {
        Self::HALF - self + Self::HALF
    }
}

pub fn tan<M: Machine>([x]: [Float<M>; 1]) -> Outcome<M> {
    let degrees = x.try_mul(Float::DEGREES_PER_RADIAN)?.on();
    Ok(clevite::sin(degrees).try_div(clevite::cos(degrees))?.on())
}

pub fn asin<M: Machine>([x]: [Float<M>; 1]) -> Outcome<M> {
    atan2([x, other_side(x)?])
}

pub fn acos<M: Machine>([x]: [Float<M>; 1]) -> Outcome<M> {
    atan2([other_side(x)?, x])
}

/// The root of 1 - x².
fn other_side<M: Machine>(x: Float<M>) -> Outcome<M> {
    x.abs().less_than_one_by().try_mul(Float::ONE + x.abs())?.library_sqrt()
}

pub fn atan2<M: Machine>([y, x]: [Float<M>; 2]) -> Outcome<M> {
    let (rise, run) = (y.abs(), x.abs());
    let (least, most) = (rise.min(run), rise.max(run));
    let octant = if least.is_zero() { Float::ZERO } else { arctangent(least / most) };
    let acute = if rise > run { -octant + Float::QUARTER_CYCLE } else { octant };
    let angle = if x < Float::ZERO { -acute + Float::HALF_CYCLE } else { acute };
    Ok(angle.with_sign(y < Float::ZERO))
}

/// The library's, in radians.
pub fn arctangent<M: Machine>(x: Float<M>) -> Float<M> {
    if M::HAS_BALGOL { balgol::atan(x.on()).on() } else { clevite::atan(x.on()).to_radians().on() }
}

pub fn hypot<M: Machine>([a, b]: [Float<M>; 2]) -> Outcome<M> {
    let (least, most) = (a.abs().min(b.abs()), a.abs().max(b.abs()));
    if least.is_zero() {
        return Ok(most);
    }
    let ratio = least / most;
    Ok(most.try_mul((ratio * ratio + Float::ONE).library_sqrt()?)?)
}

/// With one step of Newton's.
pub fn cbrt<M: Machine>([x]: [Float<M>; 1]) -> Outcome<M> {
    if x.is_zero() {
        return Ok(x);
    }
    let three: Float<M> = Float::from(3_u8);
    let y = (x.abs().library_ln()? / three).library_exp()?;
    Ok((y + (x.abs() / (y * y) - y) / three).with_sign(x.is_sign_negative()))
}

pub fn exp2<M: Machine>([x]: [Float<M>; 1]) -> Outcome<M> {
    (x * Float::LN_2).library_exp()
}

pub fn exp10<M: Machine>([x]: [Float<M>; 1]) -> Outcome<M> {
    Ok(balgol::powf(float!("10"), x.on())?.on())
}

pub fn exp_m1<M: Machine>([x]: [Float<M>; 1]) -> Outcome<M> {
    if x.abs() >= Float::HALF {
        return Ok(x.library_exp()? - Float::ONE);
    }
    Ok((2..=9_u8).rev().fold(x, |sum, power| x + sum * x / Float::from(power)))
}

pub fn log<M: Machine>([x, base]: [Float<M>; 2]) -> Outcome<M> {
    Ok(x.library_ln()?.try_div(base.library_ln()?)?)
}

pub fn log2<M: Machine>([x]: [Float<M>; 1]) -> Outcome<M> {
    Ok(x.library_ln()? / Float::LN_2)
}

pub fn log10<M: Machine>([x]: [Float<M>; 1]) -> Outcome<M> {
    Ok(x.library_ln()? * Float::LOG10_E)
}

pub fn ln_1p<M: Machine>([x]: [Float<M>; 1]) -> Outcome<M> {
    if x.abs() >= Float::HALF {
        return (-x).less_than_one_by().library_ln();
    }
    let z = x / (x + Float::TWO);
    let terms = (0..9_u8).rev().map(|index| Float::TWO / Float::from(2 * index + 1));
    Ok(terms.fold(Float::ZERO, |sum, term| sum * z * z + term) * z)
}

pub fn sinh<M: Machine>([x]: [Float<M>; 1]) -> Outcome<M> {
    let rise = exp_m1([x.abs()])?;
    Ok(((rise + rise / (rise + Float::ONE)) * Float::HALF).with_sign(x.is_sign_negative()))
}

pub fn cosh<M: Machine>([x]: [Float<M>; 1]) -> Outcome<M> {
    let power = x.abs().library_exp()?;
    Ok((power + power.recip()) * Float::HALF)
}

pub fn tanh<M: Machine>([x]: [Float<M>; 1]) -> Outcome<M> {
    // From 20 up the result is 1.
    let magnitude = x.abs().min(Float::from(20_u8));
    let rise = exp_m1([magnitude + magnitude])?;
    Ok((rise / (rise + Float::TWO)).with_sign(x.is_sign_negative()))
}

pub fn asinh<M: Machine>([signed]: [Float<M>; 1]) -> Outcome<M> {
    let x = signed.abs();
    let magnitude = if x >= Float::LARGE {
        x.library_ln()? + Float::LN_2
    } else {
        ln_1p([x + x * x / (Float::ONE + (Float::ONE + x * x).library_sqrt()?)])?
    };
    Ok(magnitude.with_sign(signed.is_sign_negative()))
}

pub fn acosh<M: Machine>([x]: [Float<M>; 1]) -> Outcome<M> {
    if x.abs() >= Float::LARGE {
        return Ok(x.library_ln()? + Float::LN_2);
    }
    let past_one = x - Float::ONE;
    ln_1p([past_one + (past_one * (x + Float::ONE)).library_sqrt()?])
}

pub fn atanh<M: Machine>([signed]: [Float<M>; 1]) -> Outcome<M> {
    let x = signed.abs();
    let ln = ln_1p([x.try_add(x)?.try_div(x.less_than_one_by())?])?;
    Ok((ln * Float::HALF).with_sign(signed.is_sign_negative()))
}

pub fn powf<M: Machine>([x, y]: [Float<M>; 2]) -> Outcome<M> {
    if y.is_zero() {
        return Ok(Float::ONE);
    } else if x.is_zero() && y.is_sign_positive() {
        return Ok(Float::ZERO);
    }
    let base = if y.fract().is_zero() { x.abs() } else { x };
    let odd = x.is_sign_negative() && !(y % Float::TWO).is_zero();
    if (Float::NEAR_ONE..Float::ONE).contains(&base) {
        // Clevite's logarithm has the wrong sign here, so a power would grow where it should shrink.
        return Err(RoutineError::Overflow);
    }
    Ok(base.library_ln()?.try_mul(y)?.library_exp()?.with_sign(odd))
}

/// By squaring and multiplying.
pub fn powi<M: Machine>(x: Float<M>, exponent: Bcd10<0>) -> Outcome<M> {
    let count = exponent.to_word().digits();
    let Some(bits) = count.checked_ilog2() else { return Ok(Float::ONE) };
    let power = (0..bits).rev().try_fold(x, |power, bit| {
        let square = power.try_mul(power)?;
        if count >> bit & 1 == 1 { square.try_mul(x) } else { Ok(square) }
    })?;
    Ok(if exponent.is_sign_negative() { Float::ONE.try_div(power)? } else { power })
}
