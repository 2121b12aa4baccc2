//! Every reduction on every number type, and CORDIC at every size.

use datatron::span::Full;
use datatron::{
    Bcd10, Calculator, Constant, Cordic, Float205, Float220, Function, Method, Reduced, Reduction,
    Sine, SineError, Table, Unit, Word,
};

#[cfg(feature = "rust_decimal")]
#[test]
fn every_reduction_serves_every_type() {
    let rng = &mut fastrand::Rng::with_seed(1960);
    for unit in [Unit::Radians, Unit::Degrees, Unit::Turns].repeat(600) {
        common::sine_checks::assert_sound(common::words::mixed_word(rng), unit);
    }
}

/// Takes the fraction just as `mul_split` gives it.
struct Fraction;

impl Reduction for Fraction {
    type Span = Full;

    fn unit(&self) -> Unit {
        Unit::Degrees
    }

    fn reduce<C: Calculator>(
        &self,
        calc: &mut C,
        _: Function,
        angle: C::Value,
    ) -> Result<Reduced<C::Value>, SineError> {
        let per_cycle = calc.constant(&Constant::lit("0.0027777778"))?;
        Ok(Reduced { t: calc.mul_split(angle, per_cycle)?.1, negate: false })
    }
}

#[test]
fn a_small_fraction_is_not_lost_on_the_220() {
    let on_the_205 = Sine::<Float205, _>::new(Fraction, &Table::CLEVITE).unwrap();
    let on_the_220 = Sine::<Float220, _>::new(Fraction, &Table::CLEVITE).unwrap();
    assert_eq!(on_the_205.sin(Float205::lit("390")).unwrap().to_string(), "0.50000002");
    for degrees in 1..2_000_i16 {
        let got = on_the_220.sin(degrees.into()).unwrap().to_f64();
        assert!((got - f64::from(degrees).to_radians().sin()).abs() < 5e-6, "{degrees}: {got}");
    }
}

#[test]
fn cordic_holds_its_bound_at_every_size() {
    fn check<const SCALE: u32>(word: Word) {
        let x = Bcd10::<SCALE>::from_word(word);
        let of_turns = |function| datatron::Bcd10Sine(Unit::Turns).evaluate(function, x).unwrap();
        let turns = (of_turns(Function::Sin), of_turns(Function::Cos));
        assert!(
            (turns.0.to_f64() - (std::f64::consts::TAU * x.fract().to_f64()).sin()).abs() < 5e-9
        );
        for (unit, wanted) in [
            (Unit::Radians, x.sin_cos()),
            (Unit::Degrees, (x.sin_degrees(), x.cos_degrees())),
            (Unit::Turns, turns),
        ] {
            let got = Cordic(unit).sin_cos(x);
            let worst = (got.0 - wanted.0).abs().max((got.1 - wanted.1).abs());
            assert!(worst.to_f64() < 1e-7, "{x} {unit}: {got:?}");
        }
    }
    let mut rng = fastrand::Rng::with_seed(1960);
    check::<0>(Word::lit("09999999999"));
    for _ in 0..10_000 {
        let word = Word::new(rng.bool(), rng.u64(..10_000_000_000) >> rng.u8(..20)).unwrap();
        check::<0>(word);
        check::<4>(word);
        check::<7>(word);
        check::<10>(word);
    }
}
