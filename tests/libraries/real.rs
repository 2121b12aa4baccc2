//! Generic code on both floats.

use std::fmt::Debug;

use datatron::{Bcd10, Float205, Float220, Word, balgol, clevite};
use euclid::default::{Rotation2D, Vector2D, Vector3D};
use num_traits::real::Real;
use num_traits::{Bounded, FloatConst, Signed};

fn number<T: Real>(value: f64) -> T {
    T::from(value).unwrap()
}

/// Every method that computes, at `x` in (0, 1) and `y` above 1.
#[rustfmt::skip]
fn every_method<T: Real>(x: T, y: T) -> Vec<T> {
    vec![
        x.sin(), x.cos(), x.tan(), x.asin(), (-x).acos(), x.acos(), x.atan(), (-y).atan(),
        x.sinh(), x.cosh(), x.tanh(), (-y).sinh(), y.tanh(), x.asinh(), y.acosh(), (-x).atanh(),
        x.exp(), (-y).exp(), x.exp2(), x.exp_m1(), x.ln(), y.log2(), x.log10(), x.ln_1p(), x.log(y),
        x.sqrt(), (-y).cbrt(), x.hypot(y), x.powf(y), (-y).powi(3), y.powi(-2), x.recip(),
        x.atan2(y), y.atan2(-x), (-x).atan2(-y), x.sin_cos().0, x.sin_cos().1, x.to_degrees(),
        y.to_radians(), x.mul_add(y, x), y.abs_sub(x), x.abs_sub(y), (-y).floor(), y.ceil(),
        y.round(), y.trunc(), y.fract(), (-x).abs(), (-x).signum(), x.max(y), x.min(y),
    ]
}

fn assert_near_the_truth<T: Real + Debug>() {
    for thousandths in 1..=950 {
        let (x, y) = (f64::from(thousandths) / 1e3, f64::from(1200 + 2 * thousandths) / 1e3);
        let got = every_method::<T>(number(x), number(y));
        for (index, (got, wanted)) in got.into_iter().zip(every_method(x, y)).enumerate() {
            let error = (got.to_f64().unwrap() - wanted).abs() / f64::max(f64::abs(wanted), 1.0);
            assert!(error < 3e-6, "method {index} at {x} and {y}: got {got:?}, wanted {wanted}");
        }
    }
}

#[test]
fn every_method_is_near_the_truth() {
    assert_near_the_truth::<Float205>();
    assert_near_the_truth::<Float220>();
}

#[test]
fn a_method_that_the_library_has_gives_its_digits() {
    type Both<T> = (fn(T) -> T, fn(T) -> Result<T, datatron::RoutineError>);
    let on_the_220: [Both<Float220>; _] = [
        (Real::sin, balgol::sin),
        (Real::cos, balgol::cos),
        (Real::tan, balgol::tan),
        (Real::asin, balgol::asin),
        (Real::acos, balgol::acos),
        (Real::atan, |x| Ok(balgol::atan(x))),
        (Real::sqrt, balgol::sqrt),
        (Real::exp, balgol::exp),
        (Real::ln, balgol::ln),
        (Real::sinh, balgol::sinh),
        (Real::cosh, balgol::cosh),
        (Real::tanh, |x| Ok(balgol::tanh(x))),
        (|x| Real::powf(x, x), |x| balgol::powf(x, x)),
        (|x| Real::powi(x, -7), |x| balgol::powi(x, Bcd10::lit("-7"))),
    ];
    let on_the_205: [Both<Float205>; _] = [
        (Real::sqrt, clevite::sqrt),
        (Real::exp, clevite::exp),
        (Real::ln, clevite::ln),
        (Real::log10, clevite::log10),
        (Float205::exp10, clevite::exp10),
    ];
    let mut rng = fastrand::Rng::with_seed(1960);
    for _ in 0..500 {
        let x: Float220 = number(rng.f64());
        assert!(
            on_the_220.iter().all(|(method, routine)| method(x).same_digits(routine(x).unwrap()))
        );
        let x = x.into();
        assert!(
            on_the_205.iter().all(|(method, routine)| method(x).same_digits(routine(x).unwrap()))
        );
    }
}

#[test]
fn no_method_is_ambiguous_with_real_and_signed_in_scope() {
    let (a, b) = (Float220::lit("-2"), Float220::lit("3"));
    let got = [a.max(b), a.min(b), a.abs(), b.abs_sub(a), Signed::abs_sub(&a, &b)];
    assert_eq!(got.map(Float220::to_f64), [3.0, -2.0, 2.0, 5.0, 0.0]);
    assert_eq!(
        [<Float220 as Real>::min_value(), Bounded::max_value()],
        [Float220::MIN, Float220::MAX]
    );
    assert_eq!([a, b].into_iter().reduce(Float220::max), Some(b));
}

#[test]
fn euclid_works_unchanged() {
    fn geometry<T: Real + FloatConst>() -> [f64; 5] {
        let side = Vector2D::new(number::<T>(3.0), number(4.0));
        let turned = Rotation2D::radians(T::FRAC_PI_6()).transform_vector(side);
        let direction = Vector3D::new(number::<T>(1.0), number(2.0), number(-2.0)).normalize();
        [side.length(), turned.x, turned.y, turned.length(), direction.z]
            .map(|x| x.to_f64().unwrap())
    }
    for got in [geometry::<Float205>(), geometry::<Float220>()] {
        let is_near = |(got, wanted): (&f64, f64)| (got - wanted).abs() < 2e-6;
        assert!(got.iter().zip(geometry::<f64>()).all(is_near), "{got:?}");
    }
}

/// The program Library-Test-1, which Paul Kimpel compiled and ran on retro-220.
fn library_test<T: Real>(degrees: u8) -> [T; 8] {
    let rads = T::from(degrees).unwrap() * number(0.017453292);
    let (sin, cos, tan) = (rads.sin(), rads.cos(), rads.tan());
    [rads, rads.sqrt(), sin, cos, tan, sin.asin(), cos.acos(), tan.atan()]
}

#[test]
#[ignore = "needs the folder that EXTERNAL_VECTORS names; see docs/testing.md"]
fn the_printout_of_a_compiled_program() {
    let folder = std::env::var("EXTERNAL_VECTORS").expect("EXTERNAL_VECTORS names a folder");
    let text = std::fs::read_to_string(format!("{folder}/balgol-library-printout.tsv")).unwrap();
    let mut count = 0;
    for line in text.lines().skip(1) {
        let (degrees, words) = line.split_once('\t').unwrap();
        let wanted: Vec<_> = words.split('\t').map(Word::lit).collect();
        assert_eq!(library_test(degrees.parse().unwrap()).map(Float220::to_word), wanted[..]);
        count += wanted.len();
    }
    assert_eq!(count, 712);
}
