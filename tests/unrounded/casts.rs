//! No way into or out of the type drops a bound, or takes an inexact value for exact.

use std::num::Wrapping;

use datatron::ArithmeticError::Undecided;
use datatron::Rounding::{Ceiling, Floor, HalfEven};
use datatron::{Bcd10, Float220, Unrounded};
use fastrand::Rng;
use num_traits::{FloatConst, FromPrimitive, NumCast, ToPrimitive};

fn n(text: &str) -> Unrounded {
    Unrounded::lit(text)
}

fn cast(number: impl ToPrimitive) -> Unrounded {
    NumCast::from(number).unwrap()
}

#[test]
fn a_cast_cannot_carry_a_bound() {
    let (zero, quarter) = (n("2").sqrt().powi(2) - 2, n("1e40") + n("0.25") - n("1e40"));
    for x in [n("1"), Unrounded::PI(), zero, quarter, zero * n("1e200"), n("1") / 0] {
        assert_eq!(HalfEven.round::<2>(cast(x)), Err(Undecided));
        assert_eq!(HalfEven.round::<2>(cast(Wrapping(x))), Err(Undecided));
        assert_eq!(<Bcd10<2> as NumCast>::from(x), None);
        assert_eq!(<Float220 as NumCast>::from(x), None);
    }
    // Generic code still gets a float from any value that has not failed.
    assert!(zero.to_f32().unwrap().abs() < 1e-30 && ToPrimitive::to_f64(&quarter).is_some());
}

#[test]
fn every_integer_comes_back() {
    macro_rules! ends {
        ($($Type:ty)*) => {$(
            for integer in [<$Type>::MIN, <$Type>::MIN + 1, <$Type>::MAX - 1, <$Type>::MAX] {
                for x in [cast(integer), cast(Wrapping(integer))] {
                    assert_eq!(<$Type as NumCast>::from(x), Some(integer));
                    assert!(x == n(&integer.to_string()) || integer.to_string().len() > 38);
                }
            }
        )*};
    }
    ends!(i8 u8 i16 u16 i32 u32 i64 u64 isize usize i128 u128);
    assert_eq!(Unrounded::from_i128(i128::MIN).unwrap().to_i128(), Some(i128::MIN));
    assert_eq!(
        (cast(u128::MAX).to_i128(), cast(-1).to_u128(), n("-0.5").to_u64()),
        (None, None, Some(0))
    );
    let largest = cast(i128::MAX) + n("0.5");
    assert_eq!((largest.to_i128(), largest.ceil().to_u128()), (Some(i128::MAX), Some(1 << 127)));
}

/// Binary fixed point with 32 bits after the point, which is more than an `f64` shows.
struct Fixed(i64);

impl ToPrimitive for Fixed {
    fn to_i64(&self) -> Option<i64> {
        Some(self.0 / (1 << 32))
    }

    fn to_u64(&self) -> Option<u64> {
        self.to_i64()?.to_u64()
    }

    fn to_f64(&self) -> Option<f64> {
        Some(self.0 as f64 / (1_u64 << 32) as f64)
    }
}

#[test]
fn a_type_that_is_not_known_gets_a_bound() {
    let just_above_whole = || cast(Fixed((1 << 62) + 1));
    assert_eq!(Ceiling.round::<0>(just_above_whole()), Err(Undecided));
    assert_eq!(HalfEven.round::<0>(just_above_whole()), Ok(Bcd10::lit("1073741824")));
    assert!(cast(Wrapping(0.1)) == n("0.1") && cast(Float220::lit("1e-30")) == n("1e-30"));
}

/// A fraction of 31 bits, in four bytes.
struct Q31(i32);

impl ToPrimitive for Q31 {
    fn to_i64(&self) -> Option<i64> {
        Some(0)
    }

    fn to_u64(&self) -> Option<u64> {
        Some(0)
    }

    fn to_f64(&self) -> Option<f64> {
        Some(self.0 as f64 / 2_f64.powi(31))
    }
}

#[test]
fn no_size_makes_a_type_exact() {
    let x = cast(Q31(1_074_389_175));
    assert_eq!(Floor.round::<10>(x), Err(Undecided));
    assert_eq!(x.partial_cmp(&(n("1074389175") / (1_u32 << 31))), None);
}

#[test]
fn a_float_is_rounded_once() {
    let hair = n("1e-37");
    assert_eq!((16_777_217 + hair).to_f32(), Some(16_777_218.0));
    assert_eq!((hair - 16_777_219).to_f32(), Some(-16_777_218.0));
    assert_eq!((n("9007199254740993") + hair).to_f64(), 9_007_199_254_740_994.0);
    assert_eq!((n("9007199254740995") - hair).to_f64(), 9_007_199_254_740_994.0);
    assert_eq!((n("167772170") / 10).to_f32(), Some(16_777_216.0));
    let mut rng = Rng::with_seed(1960);
    let random = (0..20_000).map(|_| f64::from_bits(rng.u64(..) >> 1 >> rng.u32(1..16)));
    for binary in random.chain([1.062404270022111e-308]) {
        assert_eq!(Unrounded::try_from(-binary).unwrap().to_f64(), -binary);
    }
    let power = |twos| n("2").powi(twos);
    assert_eq!((1 + power(-24) + power(-60)).to_f32(), Some(1.0 + f32::EPSILON));
    assert_eq!((power(-150) * n("1.00000000000000000001")).to_f32(), Some(f32::from_bits(1)));
    assert_eq!((n("2.47e-324").to_f64(), n("2.48e-324").to_f64()), (0.0, 5e-324));
}
