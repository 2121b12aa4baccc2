//! The floats' composed methods, over the whole range of words.

use std::panic::{RefUnwindSafe, UnwindSafe, catch_unwind};

use datatron::machine::Machine;
use datatron::{Float, Float205, Float220, Word};

use crate::effort::effort;
use crate::true_values::{power_of_ten, real};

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

type Method<M> = (&'static str, fn(Float<M>, Float<M>) -> Float<M>, fn(f64, f64) -> f64);

macro_rules! of_one {
    ($($name:ident)*) => {
        [$((stringify!($name), |x, _| Float::$name(x), |x, _| f64::$name(x))),*]
    };
}

fn on_both<M: Machine>() -> Vec<Method<M>> {
    let of_one: [Method<M>; _] = of_one!(cbrt exp2 exp_m1 log2 ln_1p asinh);
    let others: [Method<M>; _] = [
        ("atan2", Float::atan2, |y, x| (y + 0.0).atan2(x + 0.0)),
        ("hypot", Float::hypot, f64::hypot),
        ("log", Float::log, |x, base| if base > 0.0 { x.log(base) } else { f64::NAN }),
        ("acosh", |x, _| x.acosh(), |x, _| x.acosh()),
        ("atanh", |x, _| x.atanh(), |x, _| x.atanh()),
    ];
    [&of_one[..], &others].concat()
}

fn assert_within_the_bound<M: Machine + UnwindSafe + RefUnwindSafe>(methods: &[Method<M>]) {
    let mut rng = fastrand::Rng::with_seed(1960);
    for &(name, method, exact) in methods {
        let mut refusals = 0;
        for _ in 0..10_000 * effort() {
            let [x, y] = [0; 2].map(|_| Float::<M>::from_word(word(&mut rng)));
            let (a, b) = (x.to_f64(), y.to_f64());
            let wanted = exact(a, b);
            if wanted.is_nan() || wanted.abs() >= 1e49 {
                // A panic is slow, so only the first few hundred are tried.
                refusals += 1;
                assert!(
                    refusals > 300 || catch_unwind(|| method(x, y)).is_err(),
                    "{name} of {x:#?} and {y:#?}"
                );
                continue;
            }
            let step = |x: Float<M>| 10_f64.powi(i32::from(x.normalize().exponent()) - 58);
            let moves = [(step(x), 0.0), (-step(x), 0.0), (0.0, step(y)), (0.0, -step(y))];
            let changes = moves.map(|(dx, dy)| (exact(a + dx, b + dy) - wanted).abs());
            let bound = changes.into_iter().fold(1e-5 * wanted.abs(), f64::max);
            let got = method(x, y).to_f64();
            let is_right = (got - wanted).abs() <= bound || got == 0.0 && wanted.abs() < 1e-51;
            assert!(is_right, "{name} of {x:#?} and {y:#?}: got {got:e}, wanted {wanted:e}");
        }
    }
}

/// A large angle is far from its `f64`, so this goes back to the decimal.
fn tangent_of_decimal(x: f64) -> f64 {
    if x.abs() < 1e6 {
        return x.tan();
    }
    let text = format!("{x:.7e}").replace('.', "");
    let (digits, exponent) = text.split_once('e').unwrap();
    let scaled = power_of_ten(exponent.parse().unwrap()) * digits.parse::<i64>().unwrap();
    (real(scaled) / real(10_000_000)).tan().to_f64().value()
}

#[test]
fn the_205s_keep_their_bound() {
    let of_one: [Method<_>; _] = of_one!(asin acos sinh cosh tanh);
    let others: [Method<_>; _] = [
        ("tan", |x: Float205, _| x.tan(), |x, _| tangent_of_decimal(x)),
        ("powf", Float205::powf, f64::powf),
        ("powi", |x, n| x.powi(n.to_f64() as i32), |x, n| x.powf(f64::from(n as i32))),
    ];
    assert_within_the_bound(&[&on_both()[..], &of_one, &others].concat());
}

#[test]
fn the_220s_keep_their_bound() {
    let own: [Method<_>; _] = [
        ("log10", |x: Float220, _| x.log10(), |x, _| x.log10()),
        ("exp10", |x, _| x.exp10(), |x, _| 10_f64.powf(x)),
    ];
    assert_within_the_bound(&[&on_both()[..], &own].concat());
}

#[test]
fn where_the_composition_fails_the_value_is_true() {
    let (n, word) = (Float205::lit, |text| Float205::from_word(Word::lit(text)));
    let near_one = n("0.99999999");
    for (got, wanted) in [
        (near_one.powf(n("1e10")), "3.7200741e-44"),
        (n("10").powi(-48), "1e-48"),
        (n("2").powi(-160), "6.8422777e-49"),
        (n("10").powf(n("-49")), "1e-49"),
        (n("1e-9").asin(), "1e-9"),
        (n("1e-40").atan2(n("1e40")), "0"),
        (word("05900000000").acos(), "1.5707963"),
        (word("05800000001").asin(), "1.5707963"),
        (n("-200").exp_m1(), "-1"),
        (n("-200").exp2(), "0"),
    ] {
        assert!(
            (got.to_f64() - n(wanted).to_f64()).abs() <= 1e-6 * got.to_f64().abs(),
            "{got:e} for {wanted}"
        );
    }
    assert!((n("0.9999999")..n("1")).contains(&near_one.powf(n("2"))));
    assert_eq!(format!("{:.4}", near_one.powf(n("1e7"))), "0.9048");
    assert!(catch_unwind(|| near_one.powf(n("-7e25"))).is_err());
}

/// These arguments are not exact in `f64`, and the functions magnify the difference.
#[test]
fn a_replacement_is_the_true_value_of_the_decimal_arguments() {
    let n = Float205::lit;
    assert_eq!(n("9.9999999e19").tan(), n("-0.043755290"));
    assert_eq!(n("1.0000001").powi(1_000_000_000), n("2.6881037e43"));

    let mut rng = fastrand::Rng::with_seed(1960);
    for _ in 0..500 {
        let (digits, zeros) = (rng.u32(10_000_000..100_000_000), rng.u32(3..=41));
        let angle = real(power_of_ten(zeros) * digits);
        let wanted = Float205::from_f64_rounded(angle.tan().to_f64().value());
        assert_eq!(Ok(n(&format!("{digits}e{zeros}")).tan()), wanted, "{digits}e{zeros}");
    }
}

/// The fixture holds the digits of version 0.1.0.
#[test]
fn ordinary_arguments_keep_their_digits() {
    fn check<M: Machine>(methods: &[Method<M>], [name, x, y, wanted]: [&str; 4]) {
        let (_, method, _) = methods.iter().find(|method| method.0 == name).unwrap();
        assert_eq!(
            method(Float::lit(x), Float::lit(y)).to_word(),
            Word::lit(wanted),
            "{name} {x} {y}"
        );
    }
    let of_one: [Method<_>; _] = of_one!(tan asin acos sinh cosh tanh);
    let on_the_205 = [&on_both()[..], &of_one, &[("powf", Float205::powf, f64::powf)]].concat();
    let on_the_220: [Method<_>; _] = of_one!(log10);
    let on_the_220 = [&on_both::<datatron::machine::B220>()[..], &on_the_220].concat();
    let rows: Vec<_> = include_str!("../fixtures/composed.tsv").lines().skip(1).collect();
    assert!(rows.len() > 250);
    for row in rows {
        let [machine, cells @ ..]: [&str; 5] = Vec::from_iter(row.split('\t')).try_into().unwrap();
        if machine == "205" { check(&on_the_205, cells) } else { check(&on_the_220, cells) }
    }
}
