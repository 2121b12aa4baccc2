//! A `Sine` that is built at run time, against `f64::sin`.

use std::hint::black_box;

use datatron::fit::{Criterion, Fit, Form, Precision, Request};
use datatron::reduction::{Balgol, Clevite, Folded, HalfCycle, Quadrant};
use datatron::span::Quarter;
use datatron::{
    Backend, Bcd10, Float205, Float220, Function, Number, Reduction, Sine, Table, Unit,
};

use crate::timing::{Work, compare, heading};
use common::angles::{COUNT, one_turn, uniform};

pub fn report() {
    use Unit::{Degrees, Radians, Turns};

    heading("`Sine`, built at run time");
    one::<f64, _>("`f64`, `Balgol`, `HASTINGS_5`", Balgol(Radians), Table::HASTINGS_5);
    one::<f64, _>("`f64`, `Quadrant`, `BCD10`", Quadrant(Radians), Table::BCD10);
    one::<f64, _>("`f64`, `Quadrant` in turns, `BCD10`", Quadrant(Turns), Table::BCD10);
    one::<f32, _>("`f32`, `Balgol`, `HASTINGS_5`", Balgol(Radians), Table::HASTINGS_5);
    // Each pair is followed by the shortest odd table that is as accurate in the type.
    one::<f64, _>("`f64`, `Balgol`, `FDLIBM`", Balgol(Radians), Table::FDLIBM);
    one::<f64, _>("`f64`, `Balgol`, 9 odd terms", Balgol(Radians), fitted(Form::Sine, 9));
    one::<f32, _>("`f32`, `Balgol`, a pair of 4", Balgol(Radians), fitted(Form::Pair, 4));
    one::<f32, _>("`f32`, `Balgol`, 5 odd terms", Balgol(Radians), fitted(Form::Sine, 5));
    one::<Bcd10<9>, _>(
        "`Bcd10<9>`, `Quadrant`, a pair of 5",
        Quadrant(Radians),
        fitted(Form::Pair, 5),
    );
    one::<Bcd10<9>, _>(
        "`Bcd10<9>`, `Quadrant`, 6 odd terms",
        Quadrant(Radians),
        fitted(Form::Sine, 6),
    );
    one::<Bcd10<9>, _>("`Bcd10<9>`, `Quadrant` in turns, `BCD10`", Quadrant(Turns), Table::BCD10);
    one::<f64, _>("`f64`, `Folded`, `CLEVITE`", Folded(Radians), Table::CLEVITE);
    one::<Bcd10<9>, _>("`Bcd10<9>`, `Balgol`, `HASTINGS_5`", Balgol(Radians), Table::HASTINGS_5);
    one::<Bcd10<7>, _>(
        "`Bcd10<7>`, `Balgol` in degrees, `HASTINGS_5`",
        Balgol(Degrees),
        Table::HASTINGS_5,
    );
    one::<Bcd10<9>, _>("`Bcd10<9>`, `Balgol`, `BALGOL`", Balgol(Radians), Table::BALGOL);
    one::<Bcd10<9>, _>("`Bcd10<9>`, `Quadrant`, `BCD10`", Quadrant(Radians), Table::BCD10);
    one::<Bcd10<9>, _>("`Bcd10<9>`, `Clevite`, `CLEVITE`", Clevite(Radians), Table::CLEVITE);
    one::<Bcd10<9>, _>(
        "`Bcd10<9>`, `HalfCycle`, `HALF_CYCLE`",
        HalfCycle(Radians),
        Table::HALF_CYCLE,
    );
    one::<Bcd10<9>, _>("`Bcd10<9>`, `Folded`, `CLEVITE`", Folded(Radians), Table::CLEVITE);
    one::<Float220, _>("`Float220`, `Balgol`, `BALGOL`", Balgol(Radians), Table::BALGOL);
    one::<Float220, _>("`Float220`, `Balgol`, `HASTINGS_3`", Balgol(Radians), Table::HASTINGS_3);
    one::<Float205, _>("`Float205`, `Clevite`, `CLEVITE`", Clevite(Degrees), Table::CLEVITE);
    one::<Float205, _>("`Float205`, `Folded`, `CLEVITE`", Folded(Degrees), Table::CLEVITE);
    one::<Float205, _>("`Float205`, `Balgol`, `BALGOL`", Balgol(Radians), Table::BALGOL);
    one::<Float220, _>("`Float220`, `Quadrant`, `BCD10`", Quadrant(Radians), Table::BCD10);
    one::<Float220, _>(
        "`Float220`, `Quadrant` in degrees, `BCD10`",
        Quadrant(Degrees),
        Table::BCD10,
    );
    one::<Float220, _>(
        "`Float220`, `HalfCycle`, `HALF_CYCLE`",
        HalfCycle(Radians),
        Table::HALF_CYCLE,
    );
}

fn fitted(form: Form, terms: usize) -> Table<Quarter> {
    let request = Request::new(Criterion::Minimax, terms, Precision::Digits(20));
    Fit::of(Request { form, ..request }).unwrap().table().clone()
}

fn one<N: Number + num_traits::NumCast, R: Reduction>(
    name: &str,
    reduction: R,
    table: Table<R::Span>,
) {
    let angle = |&x: &f64| num_traits::cast(x).expect("one turn fits");
    let angles: Vec<N> = uniform(COUNT, one_turn(reduction.unit())).iter().map(angle).collect();
    let radians = uniform(COUNT, one_turn(Unit::Radians));
    let (sine, angles) = (&black_box(Sine::new(reduction, &table).unwrap()), &angles);
    let row = |path: &str, ours| {
        compare(&format!("{name}: {path}"), ours, "`f64::sin`", Work::each(&radians, f64::sin));
    };
    row("one call", Work::each(angles, |x| sine.sin(x).unwrap()));
    for backend in Backend::available().filter(|backend| backend.name() != "portable") {
        let mut results = vec![N::Output::default(); COUNT];
        let slice = move || {
            backend.sine(sine, Function::Sin, black_box(angles), black_box(&mut results)).unwrap();
        };
        row(&format!("slice, {}", backend.name()), Work::new(COUNT, slice));
    }
}
