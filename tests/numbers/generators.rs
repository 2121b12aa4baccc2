//! The generators reach the edges, and shrink to simple cases.

use std::collections::HashSet;

use datatron::{Bcd10, Float220, Rounding, Unit};
use proptest::prelude::any;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{TestError, TestRunner};
use quickcheck::{Arbitrary, Gen};

fn assert_reaches_the_edges(mut next: impl FnMut() -> Float220) {
    let floats: Vec<_> = (0..4_000).map(|_| next()).collect();
    let count = |kind: fn(&Float220) -> bool| floats.iter().filter(|float| kind(float)).count();
    assert!(count(|x| x.is_zero() && x.is_sign_negative()) > 40);
    assert!(count(|x| x.mantissa() == 99_999_999) > 40);
    assert!(count(|x| x.exponent() == 0) > 40 && count(|x| x.exponent() == 99) > 40);
    assert!(count(|x| !x.is_normalized() && !x.is_zero()) > 40);
    assert!(count(|x| x.is_normalized() && x.mantissa() % 10 != 0) > 1_000);
}

#[test]
fn all_three_favour_the_edges() {
    let mut runner = TestRunner::deterministic();
    assert_reaches_the_edges(|| any::<Float220>().new_tree(&mut runner).unwrap().current());

    let mut source = Gen::from_size_and_seed(100, 1);
    assert_reaches_the_edges(|| Float220::arbitrary(&mut source));

    let mut rng = fastrand::Rng::with_seed(1);
    let bytes: Vec<u8> = (0..100_000).map(|_| rng.u8(..)).collect();
    let mut input = arbitrary::Unstructured::new(&bytes);
    assert_reaches_the_edges(|| input.arbitrary().unwrap());
}

#[test]
fn proptest_shrinks_to_zero_when_all_fail() {
    let fail = |_| Err(proptest::test_runner::TestCaseError::fail("always"));
    let outcome = TestRunner::deterministic().run(&any::<(Bcd10<2>, Float220)>(), fail);
    let Err(TestError::Fail(_, (fixed, float))) = outcome else { panic!("the test cannot pass") };
    assert!(fixed.same_digits(Bcd10::ZERO));
    assert!(float.same_digits(Float220::ZERO));
}

#[test]
fn proptest_shrinks_to_the_threshold() {
    fn least<T: proptest::arbitrary::Arbitrary>(
        runner: &mut TestRunner,
        fails: fn(&T) -> bool,
    ) -> T {
        let fail = proptest::test_runner::TestCaseError::fail("it fails");
        let test = |x| if fails(&x) { Err(fail.clone()) } else { Ok(()) };
        let Err(TestError::Fail(_, x)) = runner.run(&any::<T>(), test) else { panic!("it passes") };
        x
    }
    let runner = &mut TestRunner::deterministic();
    for _ in 0..200 {
        let runner = &mut TestRunner::new_with_rng(Default::default(), runner.new_rng());
        assert!(
            least::<Float220>(runner, |x| *x >= Float220::lit("5")).same_digits(Float220::lit("5"))
        );
        assert_eq!(least::<Bcd10<2>>(runner, |x| x.to_units() <= -500), Bcd10::lit("-5"));
    }
}

#[test]
fn every_mode_and_unit_is_drawn() {
    let mut runner = TestRunner::deterministic();
    let mut source = Gen::from_size_and_seed(100, 1);
    let drawn: [HashSet<(Rounding, Unit)>; 3] = [
        (0..999)
            .map(|_| any::<(Rounding, Unit)>().new_tree(&mut runner).unwrap().current())
            .collect(),
        (0..999).map(|_| Arbitrary::arbitrary(&mut source)).collect(),
        (0..64)
            .map(|n| arbitrary::Unstructured::new(&[n / 8, n % 8]).arbitrary().unwrap())
            .collect(),
    ];
    assert_eq!(drawn.map(|pairs| pairs.len()), [24; 3]);
}

#[test]
fn quickcheck_shrinks_to_the_boundary() {
    fn smallest<T: Arbitrary>(start: T, fails: impl Fn(&T) -> bool) -> T {
        std::iter::successors(Some(start), |x| x.shrink().find(&fails)).last().unwrap()
    }
    assert_eq!(smallest(Bcd10::<2>::MIN, |x| x.abs() >= Bcd10::lit("5")).to_string(), "5.00");
    assert_eq!(smallest(Float220::MIN, |x| x.is_normalized()).to_string(), "1.0000000");
    assert_eq!(smallest(Float220::MAX, |x| *x >= Float220::lit("5")).to_string(), "5.0000000");
}
