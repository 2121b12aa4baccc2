//! `Bcd10` in generic code.

use datatron::Rounding::TowardZero;
use datatron::{Bcd10, Float205, Float220};
use euclid::default::{Rotation2D, Vector2D};
use num_traits::real::Real;
use num_traits::{Bounded, FloatConst, Signed};

type Fixed = Bcd10<6>;

#[test]
fn a_real_method_is_the_inherent_one_cut_or_else_the_true_value() {
    let mut rng = fastrand::Rng::with_seed(1960);
    for _ in 0..2000 {
        let (x, y) = (
            Fixed::from_units(rng.i64(-999_999..1_000_000)),
            Fixed::from_units(rng.i64(1_000_001..9_000_000)),
        );
        let cut = |nine: Bcd10<9>| nine.rescale::<6>().unwrap().normalize();
        let pairs = [
            (Real::sin(x), cut(x.sin())),
            (Real::sin_cos(y).1, cut(y.cos())),
            (Real::tan(x), cut(x.tan())),
            (Real::asin(x), cut(x.asin())),
            (Real::acos(x), cut(x.acos())),
            (Real::atan(y), cut(y.atan())),
            (Real::atan2(x, -y), cut(x.atan2(-y))),
            (Real::sqrt(y), y.sqrt()),
            (Real::signum(x), x.signum()),
        ];
        macro_rules! true_values {
            ($($name:ident $operands:tt)*) => {
                [$((Real::$name $operands, TowardZero.$name $operands.unwrap())),*]
            };
        }
        let others = true_values! {
            exp(y) exp2(x) exp_m1(x) ln(y) ln_1p(x) log2(y) log10(y) log(y, y + y) powf(y, x) powi(y, -3)
            cbrt(x) sinh(x) cosh(y) tanh(x) asinh(x) acosh(y) atanh(x) hypot(x, y)
        };
        for (index, (got, wanted)) in pairs.into_iter().chain(others).enumerate() {
            assert!(got.same_digits(wanted), "method {index} at {x} and {y}: {got}, not {wanted}");
        }
    }
    assert_eq!(Real::tan(Bcd10::<2>::lit("1.48")), Bcd10::lit("10.98"));
}

#[test]
fn the_tangent_is_true() {
    assert_eq!(Real::tan(Bcd10::<4>::lit("1.5708")), Bcd10::lit("-272241.8084"));
    assert_eq!(Real::tan(Bcd10::<0>::lit("534483448")), Bcd10::lit("1914547468"));
    assert_eq!(Bcd10::<2>::lit("1.47").tan(), Bcd10::lit("9.887374891"));
}

#[test]
fn the_signum_of_a_zero_depends_on_the_trait() {
    let zeros = [Fixed::ZERO, -Fixed::ZERO];
    assert_eq!(zeros.map(Real::signum), [Fixed::ONE; 2]);
    assert_eq!(zeros.map(|zero| [zero.signum(), Signed::signum(&zero)]), [zeros; 2]);
}

#[test]
fn the_constants_are_rounded() {
    fn some<T: FloatConst + Real>() -> [T; 4] {
        [T::PI(), T::TAU(), T::LOG10_2(), T::FRAC_2_SQRT_PI()]
    }
    assert_eq!(
        some::<Bcd10<9>>(),
        [Bcd10::<9>::PI, Bcd10::TAU, Bcd10::lit("0.301029996"), Bcd10::lit("1.128379167")]
    );
    assert_eq!(some::<Bcd10<0>>(), ["3", "6", "0", "1"].map(Bcd10::<0>::lit));
    assert_eq!(
        some::<Float205>(),
        ["3.1415927", "6.2831853", "0.30103", "1.1283792"].map(Float205::lit)
    );
}

#[test]
fn euclid_runs_unchanged_on_every_type() {
    fn geometry<T: Real + FloatConst>() -> [f64; 3] {
        let side = Vector2D::new(T::from(3).unwrap(), T::from(4).unwrap());
        let turned = Rotation2D::radians(T::FRAC_PI_6()).transform_vector(side);
        [side.length(), turned.x, turned.y].map(|x| x.to_f64().unwrap())
    }
    for got in [geometry::<Bcd10<8>>(), geometry::<Float205>(), geometry::<Float220>()] {
        assert!(
            got.iter().zip(geometry::<f64>()).all(|(got, wanted)| (got - wanted).abs() < 2e-6),
            "{got:?}"
        );
    }
}

#[test]
fn no_method_is_ambiguous_with_real_and_signed_in_scope() {
    let (a, b) = (Fixed::lit("-2"), Fixed::lit("3"));
    let got = [a.max(b), a.min(b), a.abs(), b.abs_sub(a), Signed::abs_sub(&a, &b)];
    assert_eq!(got.map(Fixed::to_f64), [3.0, -2.0, 2.0, 5.0, 0.0]);
    assert_eq!([<Fixed as Real>::min_value(), Bounded::max_value()], [Fixed::MIN, Fixed::MAX]);
}
