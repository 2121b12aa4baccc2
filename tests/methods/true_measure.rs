//! Sweeps whose errors are near the noise of an `f64`, or far below it.

use std::sync::Mutex;

use datatron::reduction::Quadrant;
use datatron::sweep::{Report, Spread, Sweep, true_error};
use datatron::{
    Constant, Function, Method, Number, Sine, SineError, SliceError, Table, Unit, balgol, clevite,
};

fn sweep(function: Function, from: &str, to: &str) -> Sweep {
    Sweep::new(function, Constant::lit(from), Constant::lit(to))
}

fn assert_close(got: f64, wanted: f64) {
    assert!((got - wanted).abs() <= 1e-5 * wanted.abs(), "{got:e} is not {wanted:e}");
}

/// Keeps the angles of the last slice that it was given.
struct Watched<'a, M: Method>(&'a M, Mutex<Vec<M::Angle>>);

impl<M: Method> Method for Watched<'_, M> {
    type Angle = M::Angle;

    fn unit(&self) -> Unit {
        self.0.unit()
    }

    fn evaluate(&self, function: Function, angle: M::Angle) -> Result<Output<M>, SineError> {
        self.0.evaluate(function, angle)
    }

    fn evaluate_slice(
        &self,
        function: Function,
        angles: &[M::Angle],
        results: &mut [Output<M>],
    ) -> Result<(), SliceError> {
        *self.1.lock().unwrap() = angles.into();
        self.0.evaluate_slice(function, angles, results)
    }
}

type Output<M> = <<M as Method>::Angle as Number>::Output;

/// Holds a sweep of 2,000 angles from `first` × 10^`exponent` to the true error of each.
fn assert_true<M: Method<Angle: std::str::FromStr> + Sync>(
    method: &M,
    function: Function,
    (first, exponent): (u32, i32),
) -> Report<M::Angle> {
    let (text, watched) =
        (|step| format!("{}e{exponent}", first + step), Watched(method, Mutex::default()));
    let report = sweep(function, &text(0), &text(2000))
        .samples(2000.try_into().unwrap())
        .run(&watched)
        .unwrap();
    let angles = match report.is_estimate() {
        true => watched.1.into_inner().unwrap(),
        false => (0..2000).map(|step| text(step).parse().ok().unwrap()).collect(),
    };
    let error = |angle| {
        true_error(function, method.unit(), angle, method.evaluate(function, angle).unwrap())
            .unwrap()
    };
    let errors: Vec<_> = angles.into_iter().map(error).collect();
    let (low, high) = report.errors.clone().unwrap().into_inner();
    assert_close(low, errors.iter().copied().fold(f64::MAX, f64::min));
    assert_close(high, errors.iter().copied().fold(f64::MIN, f64::max));
    assert_eq!(report.worst.as_ref().unwrap().error.abs(), high.max(-low));
    let squares: f64 = errors.iter().map(|error| error * error).sum();
    assert_close(report.rms_error.unwrap(), (squares / 2000.0).sqrt());
    report
}

struct Standard;

impl Method for Standard {
    type Angle = f64;

    fn unit(&self) -> Unit {
        Unit::Radians
    }

    fn evaluate(&self, function: Function, angle: f64) -> Result<f64, SineError> {
        Ok(if function == Function::Sin { angle.sin() } else { angle.cos() })
    }
}

#[test]
fn the_standard_sine_has_an_error() {
    let worst = assert_true(&Standard, Function::Sin, (10_000_000, -7)).worst.unwrap();
    assert!((5e-17..2e-16).contains(&worst.error.abs()), "{worst:?}");
    assert_true(&Standard, Function::Cos, (15_707_000, -7));
    assert_true(&Standard, Function::Sin, (20_000_000, -17));
}

#[test]
fn errors_of_every_size_are_measured() {
    for terms in [6, 7, 8, 9, 10, 14] {
        let table = Table::maclaurin(terms).unwrap();
        let binary = Sine::<f64, _>::new(Quadrant(Unit::Degrees), &table).unwrap();
        assert_true(&binary, Function::Sin, (59_999_000, -6));
        #[cfg(feature = "rust_decimal")]
        {
            let long = Sine::<rust_decimal::Decimal, _>::new(Quadrant(Unit::Radians), &table);
            assert_true(&long.unwrap(), Function::Cos, (10_000_000, -7));
        }
    }
}

#[test]
fn a_result_that_is_the_first_term_of_the_series_has_the_second_as_its_error() {
    let worst = |report: Report<_>| report.worst.unwrap().error;
    let report = sweep(Function::Sin, "3e-40", "3.0000001e-40")
        .samples(9.try_into().unwrap())
        .run(&Standard)
        .unwrap();
    assert_close(worst(report), 4.5e-120);
    let report = sweep(Function::Cos, "2e-45", "2.0000001e-45").run(&balgol::SINE).unwrap();
    assert_close(report.worst.unwrap().error, 2e-90);
    assert_true(&clevite::SINE, Function::Cos, (10_000_000, -15));
    assert_true(&clevite::SINE, Function::Sin, (89_999_000, -6));
}

#[test]
fn samples_can_be_spread_over_the_range() {
    let turn = sweep(Function::Sin, "0", "360").samples(100_000.try_into().unwrap());
    let good = |sweep: Sweep| sweep.run(&clevite::SINE).unwrap().good_share.unwrap();
    assert_eq!(format!("{:.4}", good(turn.clone().spread(Spread::Words))), "0.9965");
    assert_eq!(format!("{:.2}", good(turn)), "0.57");

    // BALGOL refuses from 3.1415927e7 on, so it takes a tenth of this range, on each side of zero.
    let wide = sweep(Function::Sin, "-3.1415927e8", "3.1415927e8");
    let report = wide.samples(1000.try_into().unwrap()).run(&balgol::SINE).unwrap();
    assert_eq!((report.count, report.ill_defined), (1000, 900));
}
