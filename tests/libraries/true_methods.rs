//! The floats' true methods against `dashu-float`, over the whole range of words.

use std::fmt::LowerExp;
use std::panic::{RefUnwindSafe, UnwindSafe, catch_unwind};

use dashu_float::FBig;
use dashu_float::ops::Abs;
use dashu_float::round::mode::HalfAway;
use datatron::machine::{B205, B220, Machine};
use datatron::{Float, Float205, Float220, Word};

use common::effort;

/// Any word, but often a moderate one, an unnormalized one, or one next to 1.
fn word(rng: &mut fastrand::Rng) -> Word {
    let power = 10_u64.pow(rng.u32(..8));
    let (exponent, mantissa) = match rng.u8(..8) {
        0 => (50, 99_999_999 - rng.u64(..power)),
        1 => (51, 10_000_000 + rng.u64(..power)),
        2 => (rng.u64(..100), rng.u64(..100_000_000) / power / 10),
        3 => (rng.u64(50..60), rng.u64(..100_000_000) / power),
        4 => (rng.u64(..100), rng.u64(10_000_000..100_000_000)),
        5 => (rng.u64(50..54), rng.u64(10_000_000..100_000_000) / power * power),
        _ => (rng.u64(46..54), rng.u64(10_000_000..100_000_000)),
    };
    Word::new(rng.bool(), exponent * 100_000_000 + mantissa).unwrap()
}

type Decimal = FBig<HalfAway, 10>;
/// Each has its function in `f64` too, which says where there is no result.
type Method<M> = (
    &'static str,
    fn(Float<M>, Float<M>) -> Float<M>,
    fn(f64, f64) -> f64,
    fn(Decimal, Decimal) -> Decimal,
);

/// Enough digits for 1 + 1e-58 squared, and for an angle of 1e49.
fn decimal(text: impl LowerExp) -> Decimal {
    format!("{text:e}").parse::<Decimal>().unwrap().with_precision(200).value()
}

macro_rules! methods {
    ($($name:ident($x:ident $(, $y:ident)?) => $truth:expr;)*) => {
        vec![$((
            stringify!($name),
            |$x, _second| Float::$name($x $(, { let $y = _second; $y })?),
            |$x, _second| f64::$name($x + 0.0 $(, { let $y = _second + 0.0; $y })?),
            |$x, _second| { $(let $y = _second;)? $truth },
        )),*]
    };
}

fn on_both<M: Machine>() -> Vec<Method<M>> {
    methods! {
        cbrt(x) => x.nth_root(3);
        exp2(x) => power(decimal(2), x);
        exp_m1(x) => x.max(decimal(-999)).exp() - 1;
        log2(x) => x.ln() / decimal(2).ln();
        ln_1p(x) => (x + 1_u8).ln();
        asinh(x) => (&x + (x.sqr() + 1_u8).sqrt()).ln();
        acosh(x) => (&x + (x.sqr() - 1_u8).sqrt()).ln();
        atanh(x) => ((1_u8 + &x) / (1_u8 - x)).ln() / 2;
        // The signs of zeros do not count, and the origin has the angle 0.
        atan2(y, x) => match (y == Decimal::ZERO, x < Decimal::ZERO) {
            (true, true) => Decimal::pi(50),
            (true, false) => y,
            _ => y.atan2(&x),
        };
        hypot(a, b) => (a.sqr() + b.sqr()).sqrt();
        log(x, base) => x.ln() / base.ln();
    }
}

fn power(x: Decimal, y: Decimal) -> Decimal {
    if x == Decimal::ZERO || y == Decimal::ZERO {
        return decimal(u8::from(y == Decimal::ZERO));
    }
    let is_odd = x < Decimal::ZERO && y.to_int().value() % 2 != 0;
    let size = (x.abs().ln() * y).max(decimal(-999)).exp();
    // An exact tie comes out a hair to one side.
    (if is_odd { -size } else { size }).with_precision(150).value()
}

fn assert_true<M: Machine + UnwindSafe + RefUnwindSafe>(methods: &[Method<M>]) {
    let mut rng = fastrand::Rng::with_seed(1960);
    for &(name, method, rough, truth) in methods {
        for _ in 0..150 * effort() {
            let [x, y] = [0; 2].map(|_| Float::<M>::from_word(word(&mut rng)));
            let estimate = rough(x.to_f64(), y.to_f64());
            if estimate.is_nan() || estimate.abs() >= 1e49 || name == "log" && y.is_zero() {
                assert!(catch_unwind(|| method(x, y)).is_err(), "{name} of {x:#?} and {y:#?}");
                continue;
            }
            let wanted = truth(decimal(x), decimal(y)).with_precision(8).value();
            let wanted = if wanted.clone().abs() < decimal(1e-51) { Decimal::ZERO } else { wanted };
            let got = method(x, y);
            assert!(
                decimal(got) == wanted,
                "{name} of {x:?} and {y:?}: got {got:e}, wanted {wanted}"
            );
        }
    }
}

#[test]
fn the_205s_are_true() {
    let mut own: Vec<Method<B205>> = methods! {
        tan(x) => x.tan();
        asin(x) => x.asin();
        acos(x) => x.acos();
        sinh(x) => (x.exp() - (-x).exp()) / 2;
        cosh(x) => (x.exp() + (-x).exp()) / 2;
        tanh(x) => 1 - 2_u8 / ((x.clamp(decimal(-99), decimal(99)) * 2_u8).exp() + 1_u8);
        powf(x, y) => power(x, y);
    };
    own.push((
        "powi",
        |x, n| x.powi(n.to_f64() as i32),
        |x, n| x.powf(f64::from(n as i32)),
        |x, n| power(x, decimal(n.to_f64().value() as i32)),
    ));
    assert_true(&[on_both(), own].concat());
}

#[test]
fn the_220s_are_true() {
    let own: [Method<B220>; _] = [
        ("log10", |x, _| x.log10(), |x, _| x.log10(), |x, _| x.ln() / decimal(10).ln()),
        ("exp10", |x, _| x.exp10(), |x, _| 10_f64.powf(x), |x, _| power(decimal(10), x)),
    ];
    assert_true(&[&on_both()[..], &own].concat());
}

#[test]
fn mul_add_rounds_once() {
    let mut rng = fastrand::Rng::with_seed(1960);
    for _ in 0..20_000 * effort() {
        let [a, b, c] = [0; 3].map(|_| Float220::from_word(word(&mut rng)));
        // Half of the sums cancel.
        let c = a.checked_mul(-b).filter(|_| rng.bool()).unwrap_or(c);
        let wanted = (decimal(a) * decimal(b) + decimal(c)).with_precision(8).value();
        match wanted.to_f64().value().abs() {
            ..1e-51 => assert!(a.mul_add(b, c).is_zero(), "{a:?} {b:?} {c:?}"),
            ..1e49 => assert!(decimal(a.mul_add(b, c)) == wanted, "{a:?} {b:?} {c:?}"),
            _ => {}
        }
    }
    let n = Float220::lit;
    assert_eq!(n("1.0000001").mul_add(n("1.5"), n("-1e-40")), n("1.5000001"));
    assert_eq!(n("1.0000001").mul_add(n("1.5"), n("0")), n("1.5000002"));
    assert!(catch_unwind(|| Float220::MAX.mul_add(n("1"), n("5e40"))).is_err());
}

#[test]
fn hard_cases() {
    let (n, word) = (Float205::lit, |text| Float205::from_word(Word::lit(text)));
    for (got, wanted) in [
        (Float220::lit("1000").log10().into(), "3"),
        (n("0.99999999").powf(n("1e10")), "3.7200741e-44"),
        (n("1.0000001").powi(1_000_000_000), "2.6881037e43"),
        (n("10").powi(-48), "1e-48"),
        (n("2").powi(-160), "6.8422777e-49"),
        (n("9.9999999e19").tan(), "-0.043755290"),
        (n("1e-40").atan2(n("1e40")), "0"),
        (word("05900000000").acos(), "1.5707963"),
        (n("-200").exp_m1(), "-1"),
        (n("-200").exp2(), "0"),
        // Ties, and a value that is 1e-60 of its size below one.
        (n("1.0005").powi(2), "1.0010003"),
        (n("1.0005e-24").powi(2), "1.0010003e-48"),
        (n("6.0000003e-45").hypot(n("8.0000004e-45")), "1.0000001e-44"),
        (n("3.0000001e-30").atan2(n("2")), "1.5e-30"),
        (n("-3.0000001e-45").atan2(n("2")), "-1.5e-45"),
    ] {
        assert_eq!(got, n(wanted));
    }
    assert!(n("-0").cbrt().is_sign_negative() && n("1").log2().is_sign_positive());
    assert!(catch_unwind(|| n("0.99999999").powf(n("-7e25"))).is_err());
}
