//! Round trips, and the agreement of `Eq`, `Ord` and `Hash`, under quickcheck.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use datatron::{Bcd10, Float205, Float220, Word};
use quickcheck::{Gen, QuickCheck, Testable};

use common::text_checks::assert_formats_rightly;

fn check(property: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(100, 1962)).tests(5_000).quickcheck(property);
}

fn orders_by_value<T: Copy + Ord + Hash + Into<f64>>(x: T, y: T) -> bool {
    let hash = |number: T| BuildHasherDefault::<DefaultHasher>::default().hash_one(number);
    let order = x.into().partial_cmp(&y.into()).unwrap();
    x.cmp(&y) == order
        && x.partial_cmp(&y) == Some(order)
        && (x == y) == order.is_eq()
        && (hash(x) == hash(y)) == (x == y)
}

#[test]
fn every_form_reads_back() {
    fn property(word: Word, float: Float205, width: u8, precision: u8) {
        assert_formats_rightly(word, (width % 80).into(), (precision % 70).into());
        assert_formats_rightly(float.to_word(), (width % 80).into(), (precision % 70).into());
    }
    check(property as fn(_, _, _, _));
}

#[test]
fn a_float_keeps_its_digits_through_other_types() {
    fn property(x: Float205) -> bool {
        Float205::from(Float220::from(x)).same_digits(x)
            && Float205::from_fixed_word(x.to_fixed_word()).same_digits(x)
            && Float205::from_bcd(x.to_bcd()).unwrap().same_digits(x)
    }
    check(property as fn(_) -> _);
}

#[test]
fn eq_ord_and_hash_go_by_value() {
    check(orders_by_value::<Float220> as fn(_, _) -> _);
    check(orders_by_value::<Bcd10<4>> as fn(_, _) -> _);
    check(
        (|x: Float205| orders_by_value(x, -x) && orders_by_value(x, x.normalize())) as fn(_) -> _,
    );
    check((|x: Bcd10| orders_by_value(x, -x)) as fn(_) -> _);
}
