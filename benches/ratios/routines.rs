//! The two routines against `f64` sines, and against themselves on other inputs.

use std::hint::black_box;

use datatron::machine::Machine;
use datatron::{Backend, Float, Function, SliceError, Unit, balgol, clevite};

use crate::angles::{COUNT, floats, one_turn, uniform};
use crate::timing::{Work, compare, heading};

type Slice<M> = fn(Backend, Function, &[Float<M>], &mut [Float<M>]) -> Result<(), SliceError>;

pub fn report() {
    let (radians, degrees) = (Unit::Radians, Unit::Degrees);
    one("BALGOL", Function::Sin, radians, Backend::balgol, |x| balgol::sin(x).unwrap());
    one("BALGOL", Function::Cos, radians, Backend::balgol, |x| balgol::cos(x).unwrap());
    one("Clevite", Function::Sin, degrees, Backend::clevite, clevite::sin);
    one("Clevite", Function::Cos, degrees, Backend::clevite, clevite::cos);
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
        let target = match backend.name() {
            "avx512" => Some(6.0),
            "avx2" => Some(2.5),
            _ => None,
        };
        let name = format!("slice, {}", backend.name());
        compare(&name, on(backend, &angles), "`f64::sin`", std_sin(), target);
    }
    compare("one call at a time", Work::each(&angles, scalar), "`f64::sin`", std_sin(), Some(1.0));

    let whole_degrees: Vec<_> =
        uniform(COUNT, 360.0).iter().map(|x| x.round() * (turn / 360.0)).collect();
    for (name, values) in [
        ("slice, whole degrees", whole_degrees),
        ("slice, below 1e-3", uniform(COUNT, 1e-3)),
        ("slice, up to 1e7", uniform(COUNT, 1e7)),
    ] {
        compare(name, best(&floats(&values)), "itself, uniform", best(&angles), Some(1.0 / 1.5));
    }
    let many = angles.repeat(256);
    compare("slice, 16 million", best(&many), "itself, 65,536", best(&angles), Some(1.0 / 1.5));

    compare("slice", best(&angles), "`thermite` vector sine", thermite_sin(&radians), None);
    compare("slice", best(&angles), "`wide` vector sine", wide_sin(&radians), None);
    compare("slice", best(&angles), "`libm::sin`", Work::each(&radians, libm::sin), None);

    let mut sorted = angles.clone();
    sorted.sort();
    let sorted_radians: Vec<_> = sorted.iter().map(in_radians).collect();
    let sorted_sin = || Work::each(&sorted_radians, f64::sin);
    compare("slice, sorted", best(&sorted), "`f64::sin`, sorted", sorted_sin(), None);
    compare(
        "one call, sorted",
        Work::each(&sorted, scalar),
        "`f64::sin`, sorted",
        sorted_sin(),
        None,
    );

    let ours = chained(&angles, |x| u64::from(scalar(x).mantissa()));
    compare(
        "dependent calls",
        ours,
        "`f64::sin`, dependent",
        chained(&radians, |x| x.sin().to_bits()),
        None,
    );
}

/// Each call's input is fetched from an address that waits for the last call's result.
fn chained<'a, A: Copy>(inputs: &'a [A], function: impl Fn(A) -> u64 + 'a) -> Work<'a> {
    Work::new(inputs.len(), move || {
        let zero = black_box(0);
        let last = (0..inputs.len())
            .fold(0, |last, index| function(inputs[index + (last & zero) as usize]));
        black_box(last);
    })
}

/// Chooses its instructions at run time, up to AVX2.
fn thermite_sin(radians: &[f64]) -> Work<'_> {
    let mut results = radians.to_vec();
    Work::new(radians.len(), move || {
        let (radians, results) = (black_box(radians), black_box(results.as_mut_slice()));
        thermite::dispatch_dyn!(for<S> |radians: &[f64], results: &mut [f64]| {
            let lanes = f64xN::LANES;
            for (x, y) in radians.chunks_exact(lanes).zip(results.chunks_exact_mut(lanes)) {
                f64xN::from_slice(x).sin().copy_to_slice(y);
            }
        });
    })
}

/// Chooses its instructions at compile time: SSE2 in a default build.
fn wide_sin(radians: &[f64]) -> Work<'_> {
    let vectors = radians.as_chunks::<4>().0;
    let mut results = vectors.to_vec();
    Work::new(radians.len(), move || {
        crate::angles::each(vectors, &mut results, |x| wide::f64x4::new(x).sin().to_array());
    })
}
