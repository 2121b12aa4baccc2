//! The named operations against exact integer arithmetic, and the angles against `f64`.

use dashu_int::IBig;
use datatron::{Bcd10, Float205, Word};

const LIMIT: i128 = 10_000_000_000;

/// Panics unless every named operation on these words is right, at several scales.
pub fn assert_agree(a: Word, b: Word, c: Word, n: i8) {
    at_scale::<0, 9>(a, b, c, n);
    at_scale::<2, 10>(a, b, c, n);
    at_scale::<5, 5>(a, b, c, n);
    at_scale::<9, 2>(a, b, c, n);
    at_scale::<10, 0>(a, b, c, n);
    float_rounding(Float205::from_word(a), n.unsigned_abs().into());
}

fn at_scale<const SCALE: u32, const OTHER: u32>(a: Word, b: Word, c: Word, n: i8) {
    let [x, y, z] = [a, b, c].map(Bcd10::<SCALE>::from_word);
    rounding::<SCALE, OTHER>(x, n.unsigned_abs() as u32 % 12);
    products(x, y, z, Bcd10::<OTHER>::from_word(b));
    powers(x, y, n);
    angles(x, y);
}

fn units<const SCALE: u32>(x: Bcd10<SCALE>) -> i128 {
    x.to_string().replace('.', "").parse().unwrap()
}

/// `got` must be there just if `wanted` is and fits, and is never -0.
#[track_caller]
fn check<const SCALE: u32>(got: Option<Bcd10<SCALE>>, wanted: Option<i128>, inputs: &[Word]) {
    let wanted = wanted.filter(|units| (1 - LIMIT..LIMIT).contains(units));
    let wanted = wanted.map(|units| Word::new(units < 0, units.unsigned_abs() as u64).unwrap());
    assert_eq!(got.map(Bcd10::to_word), wanted, "at scale {SCALE}, from {inputs:?}");
}

/// The nearest whole quotient, with halves away from zero.
fn nearest(dividend: i128, divisor: i128) -> i128 {
    (2 * dividend + dividend.signum() * divisor) / (2 * divisor)
}

fn rounding<const SCALE: u32, const OTHER: u32>(x: Bcd10<SCALE>, decimals: u32) {
    let (p, one, inputs) = (units(x), 10_i128.pow(SCALE), &[x.to_word()]);
    check(x.checked_floor(), Some(p.div_euclid(one) * one), inputs);
    check(x.checked_ceil(), Some(-(-p).div_euclid(one) * one), inputs);
    check(x.checked_round(), Some(nearest(p, one) * one), inputs);
    let place = 10_i128.pow(SCALE.saturating_sub(decimals));
    check(x.checked_round_dp(decimals), Some(nearest(p, place) * place), inputs);
    check(x.rescale_rounded::<OTHER>().ok(), Some(nearest(p * 10_i128.pow(OTHER), one)), inputs);
    let rounded = Bcd10::<OTHER>::try_from(x.to_f64()).ok();
    check(rounded, Some(nearest(p * 10_i128.pow(OTHER), one)), inputs);

    check(Some(x.normalize()), Some(p), inputs);
    check(x.checked_signum(), Some(p.signum() * one), inputs);
    assert_eq!(i128::from(x.to_units()), p);
    check(Bcd10::<SCALE>::checked_from_units(2 * x.to_units()), Some(2 * p), inputs);
}

fn products<const SCALE: u32, const OTHER: u32>(
    x: Bcd10<SCALE>,
    y: Bcd10<SCALE>,
    z: Bcd10<SCALE>,
    other: Bcd10<OTHER>,
) {
    let ([p, q, r], inputs) = ([x, y, z].map(units), &[x, y, z].map(Bcd10::to_word));
    let (one, other_one) = (10_i128.pow(SCALE), 10_i128.pow(OTHER));
    check(x.checked_mul_scaled(other), Some(p * q / other_one), inputs);
    check(x.checked_div_scaled(other), (p * other_one).checked_div(q), inputs);
    check(x.checked_mul_add(y, z), Some((p * q + r * one) / one), inputs);
    check(x.checked_recip(), (one * one).checked_div(p), inputs);
    check(x.checked_div_euclid(y), p.checked_div_euclid(q).map(|count| count * one), inputs);
    check(x.checked_rem_euclid(y), p.checked_rem_euclid(q), inputs);

    let saturated = |exact: i128| Some(exact.clamp(1 - LIMIT, LIMIT - 1));
    check(Some(x.saturating_add(y)), saturated(p + q), inputs);
    check(Some(x.saturating_sub(y)), saturated(p - q), inputs);
    check(Some(x.saturating_mul(y)), saturated(p * q / one), inputs);
    if q != 0 {
        check(Some(x.saturating_div(y)), saturated(p * one / q), inputs);
    }
}

fn powers<const SCALE: u32>(x: Bcd10<SCALE>, y: Bcd10<SCALE>, n: i8) {
    let (p, q, inputs) = (units(x), units(y), &[x.to_word(), y.to_word()]);
    let root = |square: i128| {
        let near = (square as f64).sqrt() as i128;
        (0..=near + 1).rev().find(|root| root * root <= square)
    };
    check(x.checked_sqrt(), root(p * 10_i128.pow(SCALE)), inputs);
    check(x.checked_hypot(y), root(p * p + q * q), inputs);

    let one = IBig::from(10).pow(SCALE as usize);
    let count = usize::from(n.unsigned_abs());
    let (above, below) = (IBig::from(p).pow(count), one.pow(count));
    let (above, below) = if n < 0 { (below, above) } else { (above, below) };
    let power = (!below.is_zero()).then(|| above * one / below);
    check(x.checked_powi(n.into()), power.and_then(|power| power.try_into().ok()), inputs);
}

fn angles<const SCALE: u32>(x: Bcd10<SCALE>, y: Bcd10<SCALE>) {
    let (a, b) = (x.to_f64() + 0.0, y.to_f64() + 0.0);
    let near = |name: &str, got: Bcd10<9>, wanted: f64, bound: f64| {
        let is_minus_zero = got.is_zero() && got.is_sign_negative();
        let is_right = (got.to_f64() - wanted).abs() <= bound && !is_minus_zero;
        assert!(is_right, "{name} of {x} and {y}: got {got}, wanted {wanted}");
    };
    near("atan", x.atan(), a.atan(), 1e-9 + 1e-11);
    near("atan2", x.atan2(y), a.atan2(b), 1e-9 + 1e-11);
    assert_eq!([x.checked_asin().is_some(), x.checked_acos().is_some()], [a.abs() <= 1.0; 2]);
    if a.abs() <= 1.0 {
        near("asin", x.asin(), a.asin(), 1e-9 + 1e-11);
        near("acos", x.acos(), a.acos(), 1e-9 + 1e-11);
    }
    // The `f64` of a large angle is not that angle.
    let (tan, slack) = (a.tan(), a.abs() * f64::EPSILON);
    match x.checked_tan() {
        Some(got) => near("tan", got, tan, 1e-9 + (1e-15 + slack) * (1.0 + tan * tan)),
        None => assert!(tan.abs() > 9.99, "tan {x}"),
    }

    // π with 28 decimals.
    let (pi, half_cycle) = (31_415_926_535_897_932_384_626_433_833_i128, 180 * 10_i128.pow(28));
    let scaled = |above: i128, below: i128| (IBig::from(units(x)) * above / below).try_into().ok();
    check(Some(x.to_radians()), scaled(pi, half_cycle), &[x.to_word()]);
    check(x.checked_to_degrees(), scaled(half_cycle, pi), &[x.to_word()]);
}

fn float_rounding(x: Float205, decimals: u32) {
    // Every float is a whole number of units of 1e-58.
    let ten = IBig::from(10);
    let exact = |x: Float205| -> IBig {
        let sign = if x.is_sign_negative() { -1 } else { 1 };
        IBig::from(x.mantissa()) * ten.pow(x.exponent().into()) * sign
    };
    let (p, one) = (exact(x), ten.pow(58));
    let floor = |p: &IBig| p - (p % &one + &one) % &one;
    let nearest = |place: IBig| (&p * 2 + p.signum() * &place) / (&place * 2) * place;
    for (got, wanted) in [
        (x.floor(), floor(&p)),
        (x.ceil(), -floor(&-&p)),
        (x.round(), nearest(one.clone())),
        (x.round_dp(decimals), nearest(ten.pow(58_u32.saturating_sub(decimals) as usize))),
    ] {
        assert_eq!(exact(got), wanted, "{x:?} to {decimals} decimals");
        assert!(!got.is_zero() || got.same_digits(Float205::ZERO), "{x:?} gives {got:?}");
    }
}
