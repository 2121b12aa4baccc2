//! The error bounds and the constants, against `dashu-float`.

use dashu_float::ops::Abs;
use dashu_float::{FBig, round::mode::HalfEven};
use fastrand::Rng;

use super::careful;
use super::estimate::{Estimate, UNIT_ROUNDOFF};
use super::long::Long;
use super::operand::{Operand, Sealed};
use super::turns::{DEGREES, RADIANS, phase_of};
use crate::words::binary::IS_X87;
use crate::words::digits::{WORD_LIMIT, pow10};
use crate::words::exact::Exact;
use crate::words::{Bcd10, Rounding};

pub type Real = FBig<HalfEven, 2>;

/// An operand whose scale is chosen at run time.
impl Operand for Exact {}

impl Sealed for Exact {
    type Fixed = Bcd10<0>;

    fn exact(self) -> Result<Exact, crate::words::ArithmeticError> {
        Ok(self)
    }
}

pub fn real(integer: u128) -> Real {
    Real::from(integer).with_precision(320).value()
}

pub fn value(x: Long) -> Real {
    let magnitude = real(x.mantissa) << x.exponent as isize;
    if x.negative { -magnitude } else { magnitude }
}

#[track_caller]
fn assert_near(got: Long, wanted: Real, bits: isize) {
    let error = (value(got) - &wanted).abs();
    assert!(error <= wanted.abs() >> bits, "{got:?} is off by {:e}", error.to_f64().value());
}

fn operand(rng: &mut Rng) -> Exact {
    let (scale, power) = (rng.u32(0..=10), pow10(rng.u32(0..10)));
    let digits = match rng.u8(..4) {
        0 => rng.u64(..WORD_LIMIT) / power,
        1 => pow10(scale) + rng.u64(..2 * power) / 2 - power.min(pow10(scale)) / 2,
        _ => rng.u64(..25 * pow10(scale)),
    };
    Exact { negative: rng.bool(), digits: digits % WORD_LIMIT, exponent: -(scale as i32) }
}

#[test]
fn the_quick_conversion_is_a_cast() {
    let mut rng = Rng::with_seed(1960);
    let random = std::iter::repeat_with(|| rng.i64(..) >> rng.u32(12..64));
    for value in random.take(100_000).chain([-1 << 51, 1 << 51]) {
        assert_eq!(super::quick::integer(value).to_bits(), (value as f64).to_bits());
    }
}

#[test]
fn the_constants_are_right() {
    let pi = Real::pi(320);
    assert_near(careful::QUARTER_TURN, &pi / real(2), 128);
    assert_near(careful::LN_2, real(2).ln(), 128);
    for (turns, turn) in [(RADIANS, pi * real(2)), (DEGREES, real(360))] {
        for scale in 0..=10 {
            let x = Exact { negative: false, digits: WORD_LIMIT - 1, exponent: -scale };
            let all = real(x.digits.into()) / real(x.one().into()) / &turn;
            let short_by = (all.fract() << 128) - real(turns.phase(x));
            assert!((0.0..1.001).contains(&short_by.to_f64().value()), "scale {scale}");
        }
    }
}

#[test]
fn a_binary_angle_of_any_size_has_its_phase() {
    let (mut rng, turn) = (Rng::with_seed(1960), Real::pi(640) * real(2));
    for exponent in -300..=128 {
        let x = Long::new(false, rng.u128(1 << 127..), exponent);
        let all = value(x).with_precision(640).value() / &turn;
        let short_by = (all.fract() << 128) - real(phase_of(x).unwrap());
        assert!((0.0..2.0).contains(&short_by.to_f64().value()), "exponent {exponent}");
    }
    assert_eq!(phase_of(Long::ONE.shifted(256)), None);
}

/// Halves of all ones and all zeros reach the rare corrections of a quotient's digit.
#[test]
fn a_quotient_is_truncated() {
    let mut rng = Rng::with_seed(1960);
    for _ in 0..20_000 {
        let high = rng.u64(..);
        let mut half =
            || [0, 1, high, u64::MAX, u64::MAX - 1, 1 << 63, rng.u64(..)][rng.usize(..7)];
        let [a, b] = [0; 2].map(|_| u128::from(half()) << 64 | u128::from(half()) | 1 << 127);
        let quotient = Long::new(false, a, 0).over(Long::new(false, b, 0));
        let wanted = (dashu_int::UBig::from(a) << quotient.exponent.unsigned_abs() as usize) / b;
        assert_eq!(wanted, quotient.mantissa.into(), "{a:x} / {b:x}");
    }
}

#[cfg(feature = "std")]
#[test]
fn the_polynomial_of_the_lanes_keeps_its_bound() {
    // A little past 1, where the second part of 1/π can take a huge angle.
    for step in 0..=2000 {
        let t = real(step) * real(1_000_001) / real(2_000_000_000);
        let terms = super::vector::TERMS.iter().rev().map(|&term| Real::try_from(term).unwrap());
        let sum = terms.fold(real(0), |sum, term| sum * &t * &t + term) * &t;
        let error = (sum - (t * Real::pi(320) / real(2)).sin()).to_f64().value();
        assert!(error.abs() < 4e-14, "{error:e} at step {step}");
    }
}

#[test]
fn the_careful_kernels_keep_their_bounds() {
    let (mut rng, quarter_turn) = (Rng::with_seed(1960), Real::pi(320) / real(2));
    for _ in 0..1500 {
        let [a, b] = [0; 2].map(|_| Long::new(rng.bool(), rng.u128(..), rng.i32(-132..-123)));
        let (x, y) = (value(a), value(b));
        assert_near(a.times(b), &x * &y, 126);
        assert_near(a.over(b), &x / &y, 126);
        assert_near(a.sqrt(), x.clone().abs().sqrt(), 124);
        assert_near(careful::exp2(a), (&x * real(2).ln()).exp(), 121);
        assert_near(careful::angle(a, b), x.atan2(&y) / &quarter_turn, 121);

        let small = a.shifted(-130 - a.exponent - rng.i32(0..60));
        assert_near(careful::small_exp_m1(small), value(small).exp_m1(), 121);
        assert_near(careful::small_sine(small), value(small).sin(), 121);

        let phase = rng.u128(..);
        assert_near(careful::sine(phase), ((real(phase) >> 126) * &quarter_turn).sin(), 121);
        let top = rng.u128(1..1 << 34);
        let bottom = top.abs_diff(rng.u128(..1 << 34) >> rng.u32(..34)).max(1);
        let ln = careful::ln(Long::new(false, top, 0), Long::new(false, bottom, 0));
        let true_ln = (real(top) / real(bottom)).ln();
        assert_near(ln, true_ln.clone(), 121);

        // The worst case of `powf`: an exponent that gives the largest result.
        if top != bottom {
            let exponent = Long::integer(23).over(ln);
            assert_near(careful::exp(ln.times(exponent)), (true_ln * value(exponent)).exp(), 116);
        }
    }
}

/// In these tests every quick try is audited: see `audit`.
#[test]
fn the_quick_tries_keep_their_bounds() {
    fn audit<const TO: u32>(rng: &mut Rng) -> usize {
        let (x, y, mode) = (operand(rng), operand(rng), Rounding::HalfEven);
        // The worst cases of two bounds: a long power that fits, and a tangent next to its pole.
        let near_one = Exact { digits: pow10(9) + rng.u64(1..30_000), exponent: -9, ..x };
        let count = rng.i32(-300_000..300_000);
        let near_pole = Exact { digits: 1_570_796_327 + rng.u64(..2000) - 1000, ..near_one };
        macro_rules! results {
            ($($method:ident $operands:tt)*) => {
                [$(mode.$method::<TO>$operands),*].iter().flatten().count()
            };
        }
        results! {
            sqrt(x) cbrt(x) hypot(x, y) powf(x, y) powi(x, count % 40) powi(near_one, count)
            exp(x) exp2(x) exp_m1(x) ln(x) ln_1p(x) log2(x) log10(x) log(x, y)
            sin(x) cos(x) tan(x) tan(near_pole) sin_degrees(x) cos_degrees(x) tan_degrees(x)
            asin(x) acos(x) atan(x) atan2(x, y)
            asin_degrees(x) acos_degrees(x) atan_degrees(x) atan2_degrees(x, y)
            to_degrees(x) to_radians(x) sinh(x) cosh(x) tanh(x) asinh(x) acosh(x) atanh(x)
        }
    }
    macro_rules! at_scales {
        ($($scale:literal)*) => { [$(audit::<$scale>),*] };
    }
    let mut rng = Rng::with_seed(1960);
    let audits = at_scales!(0 1 2 3 4 5 6 7 8 9 10).into_iter().cycle().take(80_000);
    let results: usize = audits.map(|audit| audit(&mut rng)).sum();
    assert!(results > 1_000_000, "{results}");
}

/// An estimate settles nothing that its error could change, and nearly all else.
#[test]
fn an_estimate_settles_just_what_its_error_allows() {
    for (error, kept) in [(3.0, 1e9), (100.0, 9.9e9), (1e5, 9.99e9), (1e5, 5e9)] {
        let reach = error * UNIT_ROUNDOFF * kept;
        for (mode, boundary) in [(Rounding::Floor, kept), (Rounding::HalfEven, kept + 0.5)] {
            let settles =
                |off: f64| Estimate::positive(boundary + off, error).settle::<0>(mode).is_some();
            assert!(!settles(reach) && !settles(-reach), "{error} at {boundary}");
            let clear = error * UNIT_ROUNDOFF * 1e10 + 4.0 / 65536.0;
            assert!(IS_X87 || settles(clear) && settles(-clear), "{error} at {boundary}");
        }
    }
}
