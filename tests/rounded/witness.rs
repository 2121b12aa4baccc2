//! `decimal-scaled` as a second witness.

use datatron::Bcd10;
use decimal_scaled::{D18, RoundingMode};

use common::effort;
use common::true_values::MODES;

const THEIR_MODES: [RoundingMode; 8] = [
    RoundingMode::Trunc,
    RoundingMode::AwayFromZero,
    RoundingMode::Floor,
    RoundingMode::Ceiling,
    RoundingMode::HalfToEven,
    RoundingMode::HalfAwayFromZero,
    RoundingMode::HalfTowardZero,
    RoundingMode::ZeroFiveUp,
];

#[test]
fn decimal_scaled_agrees_wherever_there_is_a_result() {
    let (mut rng, mut compared) = (fastrand::Rng::with_seed(1960), 0);
    for (mode, their_mode) in MODES.into_iter().zip(THEIR_MODES).cycle().take(800 * effort()) {
        let [x, y] = [0; 2].map(|_| Bcd10::<9>::from_units(rng.i64(-2_000_000_000..4_000_000_000)));
        let [a, b] = [x, y].map(|x| x.to_string().parse::<D18<9>>().unwrap());
        macro_rules! compare {
            ($($ours:ident($($more:ident)?) $theirs:ident($($their_more:ident)?),)*) => {$(
                if let Ok(got) = mode.$ours::<9>(x $(, $more)?) {
                    let wanted = a.$theirs($($their_more,)? their_mode);
                    let name = stringify!($ours);
                    assert_eq!(got.to_string(), wanted.to_string(), "{mode:?}.{name} of {x} and {y}");
                    compared += 1;
                }
            )*};
        }
        compare! {
            mul(y) mul_with(b), div(y) div_with(b), hypot(y) hypot_strict_with(b),
            powf(y) powf_strict_with(b), log(y) log_strict_with(b), atan2(y) atan2_strict_with(b),
            sqrt() sqrt_strict_with(), cbrt() cbrt_strict_with(),
            exp() exp_strict_with(), exp2() exp2_strict_with(), exp_m1() expm1_strict_with(),
            ln() ln_strict_with(), ln_1p() log1p_strict_with(),
            log2() log2_strict_with(), log10() log10_strict_with(),
            sin() sin_strict_with(), cos() cos_strict_with(), tan() tan_strict_with(),
            asin() asin_strict_with(), acos() acos_strict_with(), atan() atan_strict_with(),
            sinh() sinh_strict_with(), cosh() cosh_strict_with(), tanh() tanh_strict_with(),
            asinh() asinh_strict_with(), acosh() acosh_strict_with(), atanh() atanh_strict_with(),
            to_degrees() to_degrees_strict_with(), to_radians() to_radians_strict_with(),
        }
    }
    assert!(compared > 15_000, "{compared}");
}
