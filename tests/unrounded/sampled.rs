//! Random formulas, against exact fractions and `dashu-float`.

use std::collections::BTreeMap;

use dashu_int::ops::{Abs, Gcd};
use dashu_int::{IBig, UBig};
use datatron::ArithmeticError::Undecided;
use datatron::{Bcd10, Rounding::Floor, Unrounded, Word};
use fastrand::Rng;
use num_traits::FromPrimitive;

use common::effort;
use common::true_values::{MODES, Truth, power_of_ten};
use common::unrounded_checks::{Verdict, assert_formula_right, step};

/// Long, short and round digits.
fn word(rng: &mut Rng) -> Word {
    let (digits, power) = (rng.u64(..10_000_000_000), 10_u64.pow(rng.u32(..10)));
    let digits = [digits, digits / power, digits / power * power][rng.usize(..3)];
    Word::new(rng.u8(..4) == 0, digits).unwrap()
}

#[test]
fn a_formula_has_its_true_digits() {
    let (mut rng, count) = (Rng::with_seed(1960), 4000 * effort());
    let mut tally = BTreeMap::new();
    for _ in 0..count {
        let steps =
            Vec::from_iter((0..rng.u8(1..9)).map(|_| [rng.u8(..), rng.u8(..2), rng.u8(..)]));
        for verdict in assert_formula_right([0; 3].map(|_| word(&mut rng)), &steps) {
            *tally.entry(verdict).or_insert(0) += 1;
        }
    }
    for (verdict, &found) in &tally {
        // These are a little above what the seed gives, in 32,000 roundings.
        let most = match verdict {
            Verdict::RightDigits | Verdict::RightError => continue,
            Verdict::OnBoundary => 400,
            Verdict::OnJump => 170,
            Verdict::OnPole => 16,
            Verdict::OnEdge => 16,
            Verdict::AnyAngle | Verdict::UsedTwice => 8,
            Verdict::NoValue => 130,

            Verdict::BeyondOracle => 860,
            Verdict::AtOrigin => 48,
            Verdict::BesideJump => 8,
        };
        assert!(found <= most * effort(), "too many are excused as {verdict:?}: {tally:?}");
    }
}

#[test]
fn each_excuse_has_a_case() {
    // The values so far are 1, 3, 1000, 1e-9 and 1e-10. These steps add √3, and then its square.
    let three = [step("sqrt", 3, 0), step("mul", 0, 0)];
    let zero = [&three[..], &[step("sub", 0, 5)]].concat();
    let then = |first: &[_], more: &[_]| [first, more].concat();
    let tiny = [step("mul", 0, 0), step("mul", 0, 0)];
    // e^(1000 / 3 / 3) is about 2e48.
    let huge = [step("div", 2, 3), step("div", 0, 4), step("exp", 0, 0)];
    // With c as the cube root of that zero, this is (sin c - c) / 1e-9.
    let twice = [step("cbrt", 0, 0), step("sin", 0, 0), step("sub", 0, 1), step("div", 0, 7)];
    for (verdict, steps) in [
        (Verdict::OnBoundary, three.to_vec()),
        (Verdict::OnJump, then(&three, &[step("floor", 0, 0)])),
        (
            Verdict::OnJump,
            then(&zero, &[step("cos", 6, 0), step("atan2", 1, 0), step("abs", 0, 0)]),
        ),
        (
            Verdict::OnPole,
            then(
                &zero,
                &[step("mul", 3, 3), step("mul", 0, 0), step("add", 0, 2), step("div", 10, 0)],
            ),
        ),
        (
            Verdict::OnEdge,
            then(
                &zero,
                &[step("mul", 3, 3), step("mul", 0, 0), step("sub", 2, 0), step("sqrt", 0, 0)],
            ),
        ),
        (Verdict::AnyAngle, then(&huge, &[step("cos", 0, 0), step("trunc", 0, 0)])),
        (Verdict::UsedTwice, then(&zero, &twice)),
        (Verdict::NoValue, then(&zero, &[step("div", 1, 0)])),
        (Verdict::BeyondOracle, vec![step("exp", 2, 0)]),
        (Verdict::AtOrigin, then(&zero, &[step("atan2", 0, 0)])),
        (Verdict::AtOrigin, then(&zero, &[step("powf", 0, 0)])),
        (Verdict::BesideJump, then(&tiny, &[step("add", 0, 6), step("floor", 0, 0)])),
    ] {
        let words = [100_000, 1, 1].map(|digits| Word::new(false, digits).unwrap());
        let verdicts = assert_formula_right(words, &steps);
        assert!(verdicts.contains(&verdict), "{verdict:?} is not among {verdicts:?}");
    }
}

/// A value, its terms in lowest terms, and whether it must still be exact.
#[derive(Clone)]
struct Tracked(Unrounded, IBig, IBig, bool);

impl Tracked {
    fn new(value: Unrounded, top: IBig, bottom: IBig, is_exact: bool) -> Self {
        let common = IBig::from((&top).gcd(&bottom)) * bottom.signum();
        Self(value, top / &common, bottom / common, is_exact)
    }

    fn is_short(&self) -> bool {
        self.3 && self.1.clone().abs().max(self.2.clone()) < IBig::from(UBig::ONE << 63)
    }

    fn fits(&self) -> bool {
        self.1.clone().abs().max(self.2.clone()) < IBig::from(UBig::ONE << 127)
    }

    #[track_caller]
    fn assert_right(&self) {
        let Self(value, top, bottom, is_exact) = self;
        let truth = Truth::of_ratio(top.clone(), bottom.clone()).unwrap();
        for mode in MODES {
            let coarse = (mode.round::<2>(value).map(Bcd10::to_word), truth.rounded(mode, 2));
            let fine = (mode.round::<10>(value).map(Bcd10::to_word), truth.rounded(mode, 10));
            for (got, wanted) in [coarse, fine] {
                assert!(
                    got == wanted || !is_exact && got == Err(Undecided),
                    "{mode:?} of {value:?}"
                );
            }
        }
    }
}

fn decimal(rng: &mut Rng) -> Tracked {
    let (units, scale) = (Bcd10::<0>::from_word(word(rng)).to_units(), rng.u32(0..=10));
    let value = Unrounded::from(units) / 10_i64.pow(scale);
    Tracked::new(value, units.into(), power_of_ten(scale), true)
}

#[test]
fn fractions_are_exact_while_their_terms_are_short() {
    let (mut rng, mut long_results) = (Rng::with_seed(1960), 0);
    for _ in 0..3000 * effort() {
        let mut values = vec![decimal(&mut rng), decimal(&mut rng), decimal(&mut rng)];
        for _ in 0..10 {
            let [x, y] = [0; 2].map(|_| &values[rng.usize(..values.len())]);
            let (Tracked(p, a, b, _), Tracked(q, c, d, _)) = (x, y);
            let (value, top, bottom) = match rng.u8(..5) {
                0 => (*p + q, a * d + c * b, b * d),
                1 => (*p - q, a * d - c * b, b * d),
                2 if !c.is_zero() => (*p / q, a * d, b * c),
                3 if !c.is_zero() => (*p % q, (a * d) % (c * b), b * d),
                _ => (*p * q, a * c, b * d),
            };
            let order = p.partial_cmp(q);
            assert!(order == Some((a * d).cmp(&(c * b))) || order.is_none() && !(x.3 && y.3));
            let result = Tracked::new(value, top, bottom, x.is_short() && y.is_short());
            if !value.to_f64().is_nan() {
                result.assert_right();
                long_results += usize::from(result.3 && !result.is_short());
                values.push(result);
            } else {
                assert!(!result.3);
            }
        }
    }
    assert!(long_results > 1000, "{long_results}");
}

#[test]
fn a_product_is_exact_if_its_lowest_terms_fit() {
    let (mut rng, mut fitting) = (Rng::with_seed(1960), 0);
    for _ in 0..20_000 * effort() {
        // Each top shares a factor with each bottom, and has one of its own.
        let [p, q, r, s, a, b, c, d] = [0; 8].map(|_| rng.i128(1..1 << 42) >> rng.u32(..12) | 1);
        let sign = if rng.bool() { -1 } else { 1 };
        let terms = [sign * a * p * q, b * p * r, c * r * s, d * q * s];
        let [a, b, c, d] = terms.map(|term| Unrounded::from_i128(term).unwrap());
        let value = if rng.bool() { (a / b) * (c / d) } else { (a / b) / (d / c) };
        let [a, b, c, d] = terms.map(IBig::from);
        let wanted = Tracked::new(value, a * c, b * d, true);
        if wanted.fits() {
            let [top, bottom] = [wanted.1, wanted.2]
                .map(|term| Unrounded::from_i128(term.try_into().unwrap()).unwrap());
            assert!(value == top / bottom, "{terms:?}");
            fitting += 1;
        }
    }
    assert!(fitting > 15_000);
}

#[test]
fn a_sum_with_hidden_common_factors_can_be_multiplied_exactly() {
    let mut rng = Rng::with_seed(1960);
    let exactly = |integer| Unrounded::from_i128(integer).unwrap();
    for _ in 0..2000 * effort() {
        // The sum's terms overflow unless the factor k is cancelled first.
        let [a, b, c, k] = [1 << 60, 1 << 40, 1 << 40, 1 << 40].map(|most| rng.i128(1..most));
        let sum = exactly(a) / exactly(b) + exactly(k) / exactly(k * c);
        assert!(sum * exactly(b * c) == exactly(a * c + b), "{a} {b} {c} {k}");

        // A decimal is cancelled even if its lowest terms are long.
        let (bottom, padding) = (10_i128.pow(20), 10_i128.pow(17));
        let sum = exactly(a) + exactly(b * padding) / exactly(bottom * padding);
        assert!(sum * exactly(bottom) == exactly(a * bottom + b), "{a} {b}");
    }
}

#[test]
fn sums_of_products_are_exact_at_any_scales() {
    let mut rng = Rng::with_seed(1960);
    for _ in 0..2000 * effort() {
        let mut product = || {
            let (Tracked(p, a, b, _), Tracked(q, c, d, _)) = (decimal(&mut rng), decimal(&mut rng));
            Tracked::new(p * q, a * c, b * d, true)
        };
        let (kept, passing) = (product(), [0; 6].map(|_| product().0));
        let mut terms = [&passing[..], &passing.map(|term| -term), &[kept.0]].concat();
        rng.shuffle(&mut terms);
        let sum: Unrounded = terms.iter().sum();
        assert!(sum == kept.0, "{terms:?}");
        Tracked(sum, kept.1, kept.2, true).assert_right();
    }
}

#[test]
fn a_sum_of_words_is_their_sum() {
    let mut rng = Rng::with_seed(1960);
    for length in 0..100 {
        let words = Vec::from_iter((0..length).map(|_| Bcd10::<3>::from_word(word(&mut rng))));
        let units: i64 = words.iter().map(|word| word.to_units()).sum();
        assert!(words.iter().sum::<Unrounded>() * 1000 == units);

        let integers = Vec::from_iter((0..length).map(|_| rng.i64(..) >> rng.u32(..40)));
        let all: i128 = integers.iter().copied().map(i128::from).sum();
        let rest = integers.into_iter().sum::<Unrounded>() % 1_000_003;
        assert_eq!(Floor.round::<0>(rest).unwrap().to_units(), (all % 1_000_003) as i64);
    }
}

#[test]
fn a_rational_power_is_exact() {
    let mut rng = Rng::with_seed(1960);
    for _ in 0..3000 {
        let (degree, power) = (rng.u32(1..63), rng.u32(1..63));
        let most = 2_f64.powf(62.9 / f64::from(degree.max(power))) as u64;
        let (top, bottom) = (rng.u64(1..=most), rng.u64(1..=most));
        let raised = |count| Unrounded::from(top.pow(count)) / bottom.pow(count);
        let exponent = Unrounded::from(power) / degree;
        assert!(raised(degree).powf(exponent) == raised(power));
        assert!(raised(degree).powf(-exponent) == 1 / raised(power));
        assert!(top == bottom || raised(power).log(raised(degree)) == exponent);
        assert!(top == bottom || raised(power).log(1 / raised(degree)) == -exponent);
    }
}
