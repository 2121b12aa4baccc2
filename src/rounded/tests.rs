//! The error bounds and the constants, against `dashu-float`.

use dashu_float::ops::Abs;
use dashu_float::{FBig, round::mode::HalfEven};
use fastrand::Rng;

use super::careful;
use super::long::Long;
use super::operand::{Operand, Sealed};
use super::turns::{DEGREES, RADIANS};
use crate::words::digits::{WORD_LIMIT, pow10};
use crate::words::exact::Exact;
use crate::words::{Bcd10, Rounding};

type Real = FBig<HalfEven, 2>;

/// An operand whose scale is chosen at run time.
impl Operand for Exact {}

impl Sealed for Exact {
    type Fixed = Bcd10<0>;

    fn exact(self) -> Exact {
        self
    }
}

fn real(integer: u128) -> Real {
    Real::from(integer).with_precision(320).value()
}

fn value(x: Long) -> Real {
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
        assert_eq!(super::quick::exactly(value).to_bits(), (value as f64).to_bits());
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
        assert_near(a.over(b), &x / &y, 124);
        assert_near(a.sqrt(), x.clone().abs().sqrt(), 124);
        assert_near(careful::exp2(a), (&x * real(2).ln()).exp(), 121);
        assert_near(careful::angle(a, b), x.atan2(&y) / &quarter_turn, 121);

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

/// In these tests every quick try is audited: see `Rounding::by_two_tries`.
#[test]
fn the_quick_tries_keep_their_bounds() {
    let (mut rng, mode, mut results) = (Rng::with_seed(1960), Rounding::HalfEven, 0);
    for _ in 0..40_000 {
        let (x, y) = (operand(&mut rng), operand(&mut rng));
        macro_rules! audit {
            ($($method:ident $operands:tt)*) => {$(
                results += usize::from(mode.$method::<0>$operands.is_ok());
                results += usize::from(mode.$method::<9>$operands.is_ok());
            )*};
        }
        audit! {
            sqrt(x) cbrt(x) hypot(x, y) powf(x, y)
            exp(x) exp2(x) exp_m1(x) ln(x) ln_1p(x) log2(x) log10(x) log(x, y)
            sin(x) cos(x) tan(x) sin_degrees(x) cos_degrees(x) tan_degrees(x)
            asin(x) acos(x) atan(x) atan2(x, y)
            asin_degrees(x) acos_degrees(x) atan_degrees(x) atan2_degrees(x, y)
            to_degrees(x) to_radians(x) sinh(x) cosh(x) tanh(x) asinh(x) acosh(x) atanh(x)
        }
    }
    assert!(results > 1_000_000, "{results}");
}
