//! Compares the ready-made sine of `Bcd10` with the definition, which runs on the registers.

use datatron::reduction::Quadrant;
use datatron::{Backend, Bcd10, Function, Sine, Table, Unit, Word};

pub const FUNCTIONS: [Function; 2] = [Function::Sin, Function::Cos];

/// Calls `$function::<SCALE>` with these arguments at every scale.
#[macro_export]
macro_rules! at_every_scale {
    ($function:ident $arguments:tt) => {
        at_every_scale!($function $arguments, 0 1 2 3 4 5 6 7 8 9 10)
    };
    ($function:ident $arguments:tt, $($scale:literal)*) => {{
        $($function::<$scale> $arguments;)*
    }};
}
pub use at_every_scale;

/// Panics unless the methods of `Bcd10`, and its slices on each backend, have the digits of the
/// definition with a clamp. Gives those.
pub fn assert_ready_made_agrees<const SCALE: u32>(
    words: &[Word],
    function: Function,
    unit: Unit,
) -> Vec<Bcd10<9>> {
    let angles: Vec<_> = words.iter().map(|&word| Bcd10::<SCALE>::from_word(word)).collect();
    let generic = Sine::<Bcd10<SCALE>, _>::new(Quadrant(unit), &Table::BCD10).unwrap();
    let clamped = |&angle: &Bcd10<SCALE>| {
        generic.by_definition(function, angle).unwrap().clamp(-Bcd10::ONE, Bcd10::ONE)
    };
    let wanted: Vec<_> = angles.iter().map(clamped).collect();

    let call = |&angle: &Bcd10<SCALE>| match (function, unit) {
        (Function::Sin, Unit::Radians) => angle.sin(),
        (Function::Cos, Unit::Radians) => angle.cos(),
        (Function::Sin, Unit::Degrees) => angle.sin_degrees(),
        (Function::Cos, Unit::Degrees) => angle.cos_degrees(),
        (_, Unit::Turns) => {
            datatron::Method::evaluate(&datatron::Bcd10Sine(unit), function, angle).unwrap()
        }
    };
    let mut results: Vec<_> = angles.iter().map(call).collect();
    assert_same(&format!("one call, {function} {unit}"), &angles, &results, &wanted);
    for backend in Backend::available() {
        results.fill(Bcd10::MAX);
        backend.bcd10(function, unit, &angles, &mut results);
        assert_same(&format!("{}, {function} {unit}", backend.name()), &angles, &results, &wanted);
    }
    wanted
}

fn assert_same<const SCALE: u32>(
    path: &str,
    angles: &[Bcd10<SCALE>],
    got: &[Bcd10<9>],
    wanted: &[Bcd10<9>],
) {
    if let Some(at) = got.iter().zip(wanted).position(|(a, b)| !a.same_digits(*b)) {
        panic!("{path} {:?}: got {:?}, wanted {:?}", angles[at], got[at], wanted[at]);
    }
}
