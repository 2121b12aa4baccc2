//! The two routines against `f64` sines, and against themselves on other inputs.

use std::hint::black_box;

use datatron::machine::Machine;
use datatron::{Backend, Float, Function, SliceError, Unit, balgol, clevite};

use crate::peers::{chained, thermite_sin, wide_sin};
use crate::timing::{Work, compare, heading};
use common::angles::{COUNT, floats, one_turn, uniform};

type Slice<M> = fn(Backend, Function, &[Float<M>], &mut [Float<M>]) -> Result<(), SliceError>;

pub fn report() {
    let (radians, degrees) = (Unit::Radians, Unit::Degrees);
    one("BALGOL", Function::Sin, radians, Backend::routine, |x| balgol::sin(x).unwrap());
    one("BALGOL", Function::Cos, radians, Backend::routine, |x| balgol::cos(x).unwrap());
    one("Clevite", Function::Sin, degrees, Backend::routine, clevite::sin);
    one("Clevite", Function::Cos, degrees, Backend::routine, clevite::cos);
}

fn one<M: Machine>(
    routine: &str,
    function: Function,
    unit: Unit,
    slice: Slice<M>,
    scalar: impl Fn(Float<M>) -> Float<M> + Copy,
) {
    heading(&format!("{routine} {function}"));
    let turn = one_turn(unit);
    let angles = floats::<M>(&uniform(COUNT, turn));
    let in_radians = |angle: &Float<M>| angle.to_f64() * (one_turn(Unit::Radians) / turn);
    let radians: Vec<_> = angles.iter().map(in_radians).collect();
    let std_sin = || Work::each(&radians, f64::sin);
    let on = |backend, angles: &[Float<M>]| {
        let (angles, mut results) = (angles.to_vec(), angles.to_vec());
        Work::new(angles.len(), move || {
            slice(backend, function, black_box(&angles), black_box(&mut results)).unwrap();
        })
    };
    let best = |angles: &[Float<M>]| on(Backend::best(), angles);

    for backend in Backend::available() {
        let name = format!("slice, {}", backend.name());
        compare(&name, on(backend, &angles), "`f64::sin`", std_sin());
    }
    compare("one call at a time", Work::each(&angles, scalar), "`f64::sin`", std_sin());

    let whole_degrees: Vec<_> =
        uniform(COUNT, 360.0).iter().map(|x| x.round() * (turn / 360.0)).collect();
    for (name, values) in [
        ("slice, whole degrees", whole_degrees),
        ("slice, below 1e-3", uniform(COUNT, 1e-3)),
        ("slice, up to 1e7", uniform(COUNT, 1e7)),
    ] {
        compare(name, best(&floats(&values)), "itself, uniform", best(&angles));
    }
    let many = angles.repeat(256);
    compare("slice, 16 million", best(&many), "itself, 65,536", best(&angles));

    compare("slice", best(&angles), "`thermite` vector sine", thermite_sin(&radians));
    compare("slice", best(&angles), "`wide` vector sine", wide_sin(&radians));
    compare("slice", best(&angles), "`libm::sin`", Work::each(&radians, libm::sin));

    let mut sorted = angles.clone();
    sorted.sort();
    let sorted_radians: Vec<_> = sorted.iter().map(in_radians).collect();
    let sorted_sin = || Work::each(&sorted_radians, f64::sin);
    compare("slice, sorted", best(&sorted), "`f64::sin`, sorted", sorted_sin());
    compare("one call, sorted", Work::each(&sorted, scalar), "`f64::sin`, sorted", sorted_sin());

    let ours = chained(&angles, |x| u64::from(scalar(x).mantissa()));
    compare(
        "dependent calls",
        ours,
        "`f64::sin`, dependent",
        chained(&radians, |x| x.sin().to_bits()),
    );
}
