//! A user's own number type.

use std::fmt;

use datatron::reduction::{Balgol, Clevite, Folded, HalfCycle, Quadrant};
use datatron::{Arithmetic, Constant, Function, Method, Reduction, Sine, SineError, Table, Unit};

/// An `f64` that is rounded to an `f32` after each step, if `IS_SINGLE`.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
struct Binary<const IS_SINGLE: bool>(f64);

thread_local!(static CONVERSIONS: std::cell::Cell<usize> = const { std::cell::Cell::new(0) });

type Single = Binary<true>;

impl<const IS_SINGLE: bool> Binary<IS_SINGLE> {
    fn rounded(value: f64) -> Option<Self> {
        Some(Self(if IS_SINGLE { (value as f32).into() } else { value }))
    }
}

impl<const IS_SINGLE: bool> Arithmetic for Binary<IS_SINGLE> {
    /// It refuses an underflow, and lets an overflow through as an infinity.
    fn from_constant(constant: &Constant) -> Option<Self> {
        Self::rounded(constant.to_f64()).filter(|x| (x.0 == 0.0) == (constant.to_f64() == 0.0))
    }

    fn as_f64(self) -> f64 {
        CONVERSIONS.set(CONVERSIONS.get() + 1);
        self.0
    }

    fn plus(self, other: Self) -> Option<Self> {
        Self::rounded(self.0 + other.0)
    }

    fn times(self, other: Self) -> Option<Self> {
        Self::rounded(self.0 * other.0)
    }

    fn negated(self) -> Self {
        Self(-self.0)
    }

    fn whole_part(self) -> Self {
        Self(self.0.trunc())
    }
}

/// No analysis may depend on this text.
impl<const IS_SINGLE: bool> fmt::Display for Binary<IS_SINGLE> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "about {:.1}", self.0)
    }
}

#[test]
fn a_wrapped_f64_has_the_bits_of_f64() {
    fn check<R: Reduction + Copy>(reduction: R, table: &Table<R::Span>) {
        let own = Sine::<Binary<false>, _>::new(reduction, table).unwrap();
        let plain = Sine::<f64, _>::new(reduction, table).unwrap();
        let steps =
            (-400..400).map(f64::from).flat_map(|step| [step * 45.0, step * 0.7, step.exp()]);
        for angle in steps.chain([-0.0, f64::MAX, f64::NAN, f64::NEG_INFINITY]) {
            for function in [Function::Sin, Function::Cos] {
                let got = own.evaluate(function, Binary(angle)).map(|y| y.0.to_bits());
                assert_eq!(got, plain.evaluate(function, angle).map(f64::to_bits), "{angle}");
            }
        }
    }
    for unit in [Unit::Radians, Unit::Degrees, Unit::Turns] {
        check(Quadrant(unit), &Table::FDLIBM);
        check(Balgol(unit), &Table::BALGOL);
        check(Quadrant(unit), &Table::BCD10);
        check(Clevite(unit), &Table::CLEVITE);
        check(HalfCycle(unit), &Table::HALF_CYCLE);
        check(Folded(unit), &Table::CLEVITE_CUT);
    }
}

#[test]
fn an_infinity_is_an_overflow() {
    let too_large = Sine::<Single, _>::new(Balgol(Unit::Degrees), &Table::lit(&["1e39"]));
    assert_eq!(too_large.unwrap_err(), datatron::TableError::TooLarge);
    let sine = Sine::<Single, _>::new(Balgol(Unit::Degrees), &Table::lit(&["3e38", "3e38"]));
    assert_eq!(sine.unwrap().sin(Binary(90.0)), Err(SineError::Overflow));
}

#[test]
fn a_sine_asks_for_few_f64s() {
    let sine = Sine::<Single, _>::new(Balgol(Unit::Radians), &Table::HASTINGS_5).unwrap();
    CONVERSIONS.set(0);
    sine.sin(Binary(2.0)).unwrap();
    // The angle, the count of half cycles and the result.
    assert_eq!(CONVERSIONS.get(), 3);
}

#[cfg(feature = "sweep")]
#[test]
fn a_sweep_measures_the_angle_that_the_type_holds() {
    use datatron::sweep::{Spread, Sweep, SweepError};

    let sine = Sine::<Single, _>::new(Balgol(Unit::Radians), &Table::HASTINGS_5).unwrap();
    let sweep = |from, to| Sweep::new(Function::Sin, Constant::lit(from), Constant::lit(to));
    let errors = (0..=2000).map(|step| {
        let angle = f64::from((100.0 + f64::from(step) / 2e5) as f32);
        (sine.sin(Binary(angle)).unwrap().0 - angle.sin()).abs()
    });
    let report = sweep("100", "100.01").samples(20_000.try_into().unwrap()).run(&sine).unwrap();
    assert!(report.is_estimate());
    let worst = report.worst.unwrap();
    assert!((worst.error.abs() - errors.fold(0.0, f64::max)).abs() < 1e-15);

    // Of the 51 decades below 1, an `f32` lacks nearly six.
    let report = sweep("-1", "1")
        .spread(Spread::Words)
        .samples(1020.try_into().unwrap())
        .run(&sine)
        .unwrap();
    assert!((110..=120).contains(&report.overflowed), "{report:?}");
    assert_eq!(sweep("1", "1e40").run(&sine).unwrap_err(), SweepError::OutOfRange);
}

#[cfg(feature = "trace")]
#[test]
fn a_trace_reads_the_value_and_shows_the_text() {
    use datatron::trace::Traceable;

    let sine = Sine::<Single, _>::new(Balgol(Unit::Radians), &Table::HASTINGS_5).unwrap();
    let outcome = sine.trace(Function::Sin, Binary(1000.0)).outcome.unwrap();
    assert_eq!(outcome.result.text, "about 0.8");
    assert!((outcome.error - (sine.sin(Binary(1000.0)).unwrap().0 - 1000_f64.sin())).abs() < 1e-15);
    // The count of half cycles, 318.3, takes three of the seven digits.
    assert_eq!(outcome.significant_digits, 4);

    let huge =
        Sine::<Single, _>::new(Balgol(Unit::Degrees), &Table::lit(&["3e38", "3e38"])).unwrap();
    assert_eq!(huge.trace(Function::Sin, Binary(90.0)).outcome.unwrap_err(), SineError::Overflow);
}

#[cfg(feature = "sweep")]
#[test]
fn a_sweep_of_64_bits_is_whole_or_refused() {
    use datatron::sweep::{Sweep, SweepError};

    /// It numbers its values as fixed point with 32 bits on each side of the point does.
    #[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
    struct Long(f64);
    impl Arithmetic for Long {
        fn from_constant(constant: &Constant) -> Option<Self> {
            Some(Self(constant.to_f64()))
        }
        fn as_f64(self) -> f64 {
            self.0
        }
        fn plus(self, other: Self) -> Option<Self> {
            Some(Self(self.0 + other.0))
        }
        fn times(self, other: Self) -> Option<Self> {
            Some(Self(self.0 * other.0))
        }
        fn negated(self) -> Self {
            Self(-self.0)
        }
        fn whole_part(self) -> Self {
            Self(self.0.trunc())
        }
        fn nth_value(index: i64) -> Option<Self> {
            Some(Self(index as f64 / 2_f64.powi(32)))
        }
    }
    impl fmt::Display for Long {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.fmt(f)
        }
    }

    let sine = Sine::<Long, _>::new(Balgol(Unit::Turns), &Table::HASTINGS_5).unwrap();
    let sweep = |from, to| {
        Sweep::new(Function::Sin, Constant::lit(from), Constant::lit(to))
            .samples(99.try_into().unwrap())
            .run(&sine)
    };
    assert_eq!(sweep("-1e9", "1e9").unwrap().words >> 32, 2_000_000_000);
    assert_eq!(sweep("0", "2e9").unwrap_err(), SweepError::OutOfRange);
}
