//! The search for a sine, and the sweeps that it rests on, with a user's own type.

use datatron::design::Design;
use datatron::fit::Precision;
use datatron::reduction::Balgol;
use datatron::sweep::{Spread, Sweep, SweepError};
use datatron::{Arithmetic, Constant, Function, Method, Sine, SineError, Table, Unit, clevite};
use fixed::types::I16F16;

use common::own_fixed::Fixed;

fn sweep(from: &str, to: &str) -> Sweep {
    Sweep::new(Function::Sin, Constant::lit(from), Constant::lit(to))
}

#[test]
fn the_best_design_meets_its_error_at_every_angle() {
    let found = Design::new(Unit::Turns, 2e-4).run::<Fixed<true>>(&|_, _| {}).unwrap();
    let error = |bits| {
        let angle = Fixed(I16F16::from_bits(bits));
        let got = found[0].sine.evaluate(Function::Sin, angle).unwrap().as_f64();
        (got - (angle.as_f64() * std::f64::consts::TAU).sin()).abs()
    };
    let worst = (0..1 << 16).map(error).fold(0.0, f64::max);
    assert!(worst <= 2e-4 && (worst - found[0].worst_error).abs() < 1e-12);
    assert!(!found[0].is_estimate && found[1..].iter().all(|own| own.is_estimate && own.is_good));
    assert!(found.is_sorted_by_key(|own| (own.multiplications, own.additions)));
    assert_eq!(found[0].request.precision, Precision::Digits(17));
}

#[test]
fn only_a_numbered_type_is_tried_at_every_angle() {
    let numbered = Sine::<Fixed<true>, _>::new(Balgol(Unit::Turns), &Table::HASTINGS_3).unwrap();
    let report = sweep("32767.5", "32768").run(&numbered).unwrap();
    assert_eq!((report.count, report.is_estimate()), (1 << 15, false));
    assert_eq!(sweep("-32768", "-32767.99").count::<Fixed<true>>(), 656);
    assert_eq!(sweep("32767", "32769").run(&numbered).unwrap_err(), SweepError::OutOfRange);
    assert_eq!(sweep("0", "0.001").count::<Fixed<false>>(), 1_000_000);

    let single = Sine::<f32, _>::new(Balgol(Unit::Radians), &Table::HASTINGS_5).unwrap();
    let report = sweep("1012", "1013").run(&single).unwrap();
    let angles = (0..1 << 14).map(|step| 1012.0 + step as f32 / 16384.0);
    let errors = angles.map(|x| (f64::from(single.sin(x).unwrap()) - f64::from(x).sin()).abs());
    assert_eq!((report.count, report.is_estimate()), (1 << 14, false));
    assert!((report.worst.unwrap().error.abs() - errors.fold(0.0, f64::max)).abs() < 1e-15);

    let double = Sine::<f64, _>::new(Balgol(Unit::Radians), &Table::HASTINGS_5).unwrap();
    assert!(sweep("1", "1.000000000000001").run(&double).unwrap().is_estimate());
}

#[test]
fn an_angle_weighs_as_much_as_the_gap_to_the_next() {
    for (from, to) in [("99.99", "100.01"), ("-100.01", "-99.99")] {
        let share = |sweep: Sweep| sweep.run(&clevite::SINE).unwrap().good_share.unwrap();
        let middle = if from.starts_with('-') { "-100" } else { "100" };
        let halves = (share(sweep(from, middle)) + share(sweep(middle, to))) / 2.0;
        assert!((share(sweep(from, to)) - halves).abs() < 1e-12);
        assert!((share(sweep(from, to).spread(Spread::Words)) - halves).abs() > 1e-4);
    }
}

#[test]
fn huge_and_tiny_errors_have_their_rms() {
    struct Always(f64);

    impl Method for Always {
        type Angle = f64;

        fn unit(&self) -> Unit {
            Unit::Turns
        }

        fn evaluate(&self, _: Function, _: f64) -> Result<f64, SineError> {
            Ok(self.0)
        }
    }
    // Every one of these angles is a whole number of turns.
    for error in [1e200, 1e-200, f64::MAX] {
        let report =
            sweep("1e20", "2e20").samples(100.try_into().unwrap()).run(&Always(error)).unwrap();
        assert!((report.rms_error.unwrap() / error - 1.0).abs() < 1e-12, "{report:?}");
    }
}
