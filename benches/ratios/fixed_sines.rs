//! The sines of `Bcd10` against `f64` sines.

use std::hint::black_box;

use datatron::{Backend, Bcd10, Function, Unit};

use crate::peers::{chained, thermite_sin};
use crate::timing::{Work, compare, heading};
use common::angles::{COUNT, fixed, one_turn, uniform};

pub fn report() {
    one(Function::Sin, Bcd10::sin, Bcd10::sin, Bcd10::sin_degrees);
    one(Function::Cos, Bcd10::cos, Bcd10::cos, Bcd10::cos_degrees);
}

fn slice<const SCALE: u32>(
    backend: Backend,
    function: Function,
    unit: Unit,
    values: &[f64],
) -> Work<'static> {
    let (angles, mut results) = (fixed::<SCALE>(values), vec![Bcd10::ZERO; values.len()]);
    Work::new(values.len(), move || {
        backend.bcd10(function, unit, black_box(&angles), black_box(&mut results))
    })
}

fn one(
    function: Function,
    call: impl Fn(Bcd10<9>) -> Bcd10<9> + Copy,
    huge_call: impl Fn(Bcd10<0>) -> Bcd10<9>,
    degrees_call: impl Fn(Bcd10<7>) -> Bcd10<9>,
) {
    heading(&format!("`Bcd10` {function}"));
    let (unit, best) = (Unit::Radians, Backend::best());
    let radians = uniform(COUNT, one_turn(unit));
    let angles = fixed::<9>(&radians);
    let row = |name: &str, ours, peer: &[f64]| {
        compare(name, ours, "`f64::sin`", Work::each(peer, f64::sin))
    };

    for backend in Backend::available() {
        row(
            &format!("slice, {}", backend.name()),
            slice::<9>(backend, function, unit, &radians),
            &radians,
        );
    }
    compare(
        "slice",
        slice::<9>(best, function, unit, &radians),
        "`thermite` vector sine",
        thermite_sin(&radians),
    );
    row("one call at a time", Work::each(&angles, call), &radians);

    let (degrees, huge, small) = (uniform(COUNT, 360.0), uniform(COUNT, 1e10), uniform(COUNT, 1.0));
    row("slice, scale 2", slice::<2>(best, function, unit, &radians), &radians);
    row("slice, scale 5", slice::<5>(best, function, unit, &radians), &radians);
    row("slice, scale 10, below 1", slice::<10>(best, function, unit, &small), &small);
    row("slice, scale 0, up to 1e10", slice::<0>(best, function, unit, &huge), &huge);
    row("slice, degrees at scale 7", slice::<7>(best, function, Unit::Degrees, &degrees), &radians);
    let (degrees, huge_angles) = (fixed(&degrees), fixed(&huge));
    row("one call, scale 0, up to 1e10", Work::each(&huge_angles, huge_call), &huge);
    row("one call, degrees at scale 7", Work::each(&degrees, degrees_call), &radians);

    let mut sorted = radians.clone();
    sorted.sort_by(f64::total_cmp);
    let sorted_angles = fixed(&sorted);
    row("one call, sorted", Work::each(&sorted_angles, call), &sorted);
    let ours = chained(&angles, |x| call(x).to_word().digits());
    compare(
        "dependent calls",
        ours,
        "`f64::sin`, dependent",
        chained(&radians, |x| x.sin().to_bits()),
    );
}
