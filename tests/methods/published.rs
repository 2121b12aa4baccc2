//! Tables in radians, for the cosine and in pairs; turns; and `f32`.

use datatron::reduction::{Balgol, Clevite, Folded, HalfCycle, Quadrant};
use datatron::span::{Basis, Full, Half, Quarter};
use datatron::{
    Bcd10, Constant, Float205, Function, Method, Number, Reduction, Sine, Table, TableError, Unit,
};
use fastrand::Rng;

use common::any_table::{Bits, Taken, assert_sine_agrees};

const UNITS: [Unit; 3] = [Unit::Radians, Unit::Degrees, Unit::Turns];

#[test]
fn a_table_is_rescaled_at_full_length() {
    let in_radians =
        Table::<Half>::published(Basis::Radian, Some(180), &["1", "-1"], &["1", "-0.5"]).unwrap();
    let starts = |term: Constant, digits| term.to_string().starts_with(digits);
    assert!(starts(in_radians.coefficients()[0], "3.14159265358979323846264338327950288"));
    assert!(starts(in_radians.coefficients()[1], "-31.006276680299820175476315067101395"));
    assert!(starts(in_radians.cosine_coefficients()[1], "-4.9348022005446793094172454999380755"));
    let exact = Table::<Quarter>::published(Basis::Full, Some(90), &["6", "-32"], &[]);
    assert_eq!(exact, Ok(Table::lit(&["1.5", "-0.5"])));
}

#[test]
fn a_table_must_cover_its_reduction() {
    let error = Sine::<f64, _>::new(Clevite(Unit::Degrees), &Table::CLEVITE_CUT).unwrap_err();
    assert_eq!(error, TableError::Uncovered { covers: 90, reach: 360 });
    let covers = |basis, up_to, odd: &[&str], even: &[&str]| {
        Table::<Full>::published(basis, up_to, odd, even).map(|table| table.covers())
    };
    assert_eq!(covers(Basis::Half, None, &["3"], &[]), Ok(180));
    assert_eq!(covers(Basis::Full, None, &[], &["1"]), Ok(90));
    assert_eq!(covers(Basis::Radian, None, &["1"], &["1"]), Ok(90));
    assert_eq!(covers(Basis::Radian, Some(45), &["1"], &[]), Ok(45));
    assert_eq!(covers(Basis::Radian, None, &["1"], &[]), Err(TableError::UpTo));
    assert_eq!(covers(Basis::Half, Some(60), &["1"], &[]), Err(TableError::UpTo));
    assert_eq!(covers(Basis::Half, None, &[], &[]), Err(TableError::TermCount(0)));
    assert!(matches!(
        covers(Basis::Half, None, &[], &["1", "x"]),
        Err(TableError::Published { power: 2, .. })
    ));
}

#[test]
fn a_cosine_alone_serves_everywhere() {
    let table = Table::published(Basis::Quarter, None, &[], &["1", "-0.875"]).unwrap();
    let sine = Sine::<f64, _>::new(Balgol(Unit::Degrees), &table).unwrap();
    assert_eq!([0.0, -45.0, 90.0].map(|angle| sine.sin(angle).unwrap()), [0.125, -0.78125, 1.0]);
}

/// Half are near a true table, as the quickest kernels need, and half are anything.
fn random_terms(rng: &mut Rng, like: &[Constant], is_wild: bool) -> Vec<String> {
    let count = rng.usize(2..=like.len());
    let term = |own: &Constant| match (is_wild, rng.u8(..8)) {
        (true, 0) => "0".into(),
        (true, _) => format!("{}e{}", rng.f64() - 0.5, rng.i32(-4..3)),
        _ => (own.to_f64() * (0.9 + 0.2 * rng.f64())).to_string(),
    };
    like[..count - usize::from(is_wild)].iter().map(term).collect()
}

fn with_random_pairs<N: Number<Output: Bits>>(angle: impl Fn(&mut Rng) -> N) {
    let (rng, mut taken) = (&mut Rng::with_seed(1993), Vec::new());
    for round in 0..90 {
        let (unit, angles) =
            (UNITS[round % 3], Vec::from_iter((0..rng.usize(16..300)).map(|_| angle(rng))));
        let halves = [Table::FDLIBM.coefficients(), Table::FDLIBM.cosine_coefficients()]
            .map(|like| random_terms(rng, like, round % 2 == 0));
        let [odd, even] =
            halves.each_ref().map(|half| Vec::from_iter(half.iter().map(String::as_str)));
        let odd = if round % 7 == 0 { &[][..] } else { &odd };
        let pair = Table::published(Basis::Quarter, None, odd, &even).unwrap();
        taken.extend(
            [
                assert_sine_agrees(&angles, Quadrant(unit), &pair),
                assert_sine_agrees(&angles, Balgol(unit), &pair),
                assert_sine_agrees(&angles, Balgol(unit), &pair.plus_argument()),
                assert_sine_agrees(
                    &angles,
                    Folded(unit),
                    &Table::published(Basis::Quarter, None, odd, &even).unwrap(),
                ),
                assert_sine_agrees(
                    &angles,
                    HalfCycle(unit),
                    &Table::published(Basis::Half, Some(180), odd, &even).unwrap(),
                ),
            ]
            .map(Result::unwrap),
        );
    }
    Taken::assert_shares(&taken, 0.85, 0.7);
}

/// Often one at which the polynomials change over, in degrees or in turns.
fn eighths(rng: &mut Rng) -> f64 {
    match rng.u8(..8) {
        0 => f64::from(rng.i32(-16..16) * 45),
        1 => f64::from(rng.i32(-16..16)) / 8.0,
        _ => (rng.f64() - 0.5) * 10_f64.powi(rng.i32(-2..4)),
    }
}

#[test]
fn the_kernels_give_a_pair_the_digits_of_the_definition() {
    with_random_pairs(eighths);
    with_random_pairs(|rng| eighths(rng) as f32);
    with_random_pairs(|rng| Bcd10::<7>::try_from(eighths(rng)).unwrap());
    with_random_pairs(|rng| Bcd10::<9>::try_from(eighths(rng) % 10.0).unwrap());
}

#[test]
fn f32_leaves_to_the_definition_what_its_kernel_cannot_do() {
    let rng = &mut Rng::with_seed(32);
    for unit in UNITS.repeat(10) {
        let angles = Vec::from_iter((0..100).map(|_| f32::from_bits(rng.u32(..))));
        assert_sine_agrees(&angles, Balgol(unit), &Table::lit(&["3e38", "3e38"])).unwrap();
        assert_sine_agrees(&angles, Quadrant(unit), &Table::FDLIBM).unwrap();
        assert_sine_agrees(&angles, Folded(unit), &Table::CLEVITE_CUT).unwrap();
    }
}

#[test]
fn a_coefficient_is_rounded_to_f32_once() {
    // The first is a tie, and an `f64` cannot tell the others from it.
    for text in [
        "1.000000059604644775390625",
        "1.0000000596046447753906251",
        "-1.0000001788139343261718749",
        "7.1e-46",
        "0.1",
        "0",
    ] {
        let sine = Sine::<f32, _>::new(Balgol(Unit::Turns), &Table::parse(&[text]).unwrap());
        assert_eq!(sine.unwrap().sin(0.25), Ok(text.parse().unwrap()), "{text}");
    }
}

#[test]
fn whole_turns_cost_no_digit() {
    fn check<R: Reduction + Copy>(reduction: R, table: &Table<R::Span>) {
        let (binary, float) = (
            Sine::<f64, _>::new(reduction, table).unwrap(),
            Sine::<Float205, _>::new(reduction, table).unwrap(),
        );
        for function in [Function::Sin, Function::Cos] {
            let [far, near] =
                [1e12 + 0.871_093_75, 0.871_093_75].map(|x| binary.evaluate(function, x));
            assert_eq!(far, near);
            let [far, near] =
                ["9999.8765", "0.8765"].map(|x| float.evaluate(function, Float205::lit(x)));
            assert_eq!(far, near);
        }
        assert_eq!(binary.sin_cos(0.3), Ok((binary.sin(0.3).unwrap(), binary.cos(0.3).unwrap())));
    }
    check(Balgol(Unit::Turns), &Table::BALGOL);
    check(Quadrant(Unit::Turns), &Table::FDLIBM);
    check(Clevite(Unit::Turns), &Table::CLEVITE);
    check(HalfCycle(Unit::Turns), &Table::HALF_CYCLE);
    check(Folded(Unit::Turns), &Table::CLEVITE_CUT);
}
