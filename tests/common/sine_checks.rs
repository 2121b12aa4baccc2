//! The generic `Sine` on every number type.

use std::fmt::Display;

use datatron::reduction::{Balgol, Clevite, Folded, HalfCycle, Quadrant};
use datatron::{
    Bcd10, Float205, Float220, Function, Method, Number, Reduction, Sine, Table, Unit, Word,
};
use rust_decimal::Decimal;

/// Panics if a sine of this word does, or is further off than its angle's size explains.
pub fn assert_sound(word: Word, unit: Unit) {
    let float = Float205::from_word(word);
    // The 220 takes an unnormalized factor for zero, and the 205 loses its digits.
    with_every_reduction(float, unit, float.is_normalized());
    with_every_reduction(Float220::from_word(word), unit, float.is_normalized());
    with_every_reduction(float.to_f64(), unit, true);
    with_every_reduction(float.to_f64() as f32, unit, true);
    if let Ok(decimal) = Decimal::try_from(float) {
        with_every_reduction(decimal, unit, true);
    }
    with_every_reduction(Bcd10::<0>::from_word(word), unit, true);
    with_every_reduction(Bcd10::<7>::from_word(word), unit, true);
    with_every_reduction(Bcd10::<9>::from_word(word), unit, true);
    with_every_reduction(Bcd10::<10>::from_word(word), unit, true);
}

fn with_every_reduction<N: Number<Output: Display> + Display>(x: N, unit: Unit, is_sound: bool) {
    one(x, Balgol(unit), &Table::HASTINGS_5, is_sound);
    one(x, Quadrant(unit), &Table::BCD10, is_sound);
    one(x, Balgol(unit), &Table::FDLIBM, is_sound);
    one(x, Clevite(unit), &Table::CLEVITE, is_sound);
    one(x, Folded(unit), &Table::CLEVITE, is_sound);
    one(x, HalfCycle(unit), &Table::HALF_CYCLE, is_sound);
}

fn one<N: Number<Output: Display> + Display, R: Reduction>(
    x: N,
    reduction: R,
    table: &Table<R::Span>,
    is_sound: bool,
) {
    let value = |number: &dyn Display| number.to_string().parse::<f64>().unwrap();
    let radians = match reduction.unit() {
        Unit::Radians => value(&x),
        Unit::Degrees => value(&x).to_radians(),
        Unit::Turns => value(&x) * std::f64::consts::TAU,
    };
    let sine = Sine::<N, _>::new(reduction, table).unwrap();
    for (function, wanted) in [(Function::Sin, radians.sin()), (Function::Cos, radians.cos())] {
        let got = sine.evaluate(function, x).map(|y| value(&y));
        // A float's count of cycles has eight digits, so its error grows with the angle.
        let allowed = 1e-5 + 1e-6 * radians.abs();
        let is_right =
            !is_sound || allowed > 1.0 || got.is_ok_and(|y| (y - wanted).abs() < allowed);
        let method = std::any::type_name::<(N, R)>();
        assert!(is_right, "{function} {x} by {method}: got {got:?}, wanted {wanted}");
    }
}
