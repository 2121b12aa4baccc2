//! The generators reach the edges, and shrink to simple cases.

use datatron::{Bcd10, Float220};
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
    assert_eq!(float.to_word().to_string(), "05100000000");
}

#[test]
fn quickcheck_shrinks_to_the_boundary() {
    fn smallest<T: Arbitrary>(start: T, fails: impl Fn(&T) -> bool) -> T {
        std::iter::successors(Some(start), |x| x.shrink().find(&fails)).last().unwrap()
    }
    assert_eq!(smallest(Bcd10::<2>::MIN, |x| x.abs() >= Bcd10::lit("5")).to_string(), "5.00");
    assert_eq!(smallest(Float220::MIN, |x| x.is_normalized()).to_string(), "1.0000000");
}
