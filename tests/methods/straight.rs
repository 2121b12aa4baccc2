//! The calculators without branches, which serve any reduction on `f64`, and in lanes on words.

use datatron::machine::{B205, B220, Machine};
use datatron::reduction::{Balgol, Clevite, Folded, HalfCycle, Quadrant};
use datatron::span::Quarter;
use datatron::{
    Bcd10, Calculator, Constant, Float, Float205, Float220, Function, Reduced, Reduction,
    SineError, Table, Unit,
};
use fastrand::Rng;

use common::any_table::{Taken, assert_sine_agrees};
use common::words::{float_word, mixed_word};

/// Ordinary angles, whole ones and their neighbours. If `is_wild`, also any bits at all.
fn binary_angles(rng: &mut Rng, is_wild: bool) -> Vec<f64> {
    let special = [0.0, -0.0, f64::MAX, 5e-324, f64::INFINITY, f64::NAN, 2_f64.powi(52) + 1.0];
    let count = rng.usize(16..600);
    let angle = |_| match rng.u8(..if is_wild { 7 } else { 4 }) {
        0 => f64::from(rng.i32(-50..50) * 45),
        1 => (f64::from(rng.i32(-50..50)) * std::f64::consts::FRAC_PI_4).next_up(),
        2 | 3 => (rng.f64() - 0.5) * 10_f64.powi(rng.i32(-9..7)),
        4 => (rng.f64() - 0.5) * 10_f64.powi(rng.i32(7..20)),
        5 => f64::from_bits(rng.u64(..)),
        _ => rng.choice(special).unwrap(),
    };
    (0..count).map(angle).collect()
}

#[test]
fn f64_has_the_bits_of_the_definition() {
    let (rng, mut tame) = (&mut Rng::with_seed(28), Vec::new());
    for round in 0..120 {
        let (is_wild, unit) =
            (round % 3 == 0, [Unit::Radians, Unit::Degrees, Unit::Turns][round / 3 % 3]);
        let angles = binary_angles(rng, is_wild);
        let count = rng.usize(1..=20);
        let largest = if is_wild { 90 } else { 2 };
        let term = |_| format!("{}e{}", rng.f64() - 0.5, rng.i32(-9..largest));
        let terms: Vec<_> = (0..count).map(term).collect();
        let quarter = Table::parse(&terms).unwrap();
        let taken = [
            assert_sine_agrees(&angles, Quadrant(unit), &quarter),
            assert_sine_agrees(&angles, Balgol(unit), &quarter),
            assert_sine_agrees(&angles, Balgol(unit), &quarter.plus_argument()),
            assert_sine_agrees(&angles, Clevite(unit), &Table::parse(&terms).unwrap()),
            assert_sine_agrees(&angles, HalfCycle(unit), &Table::parse(&terms).unwrap()),
            assert_sine_agrees(&angles, Folded(unit), &Table::parse(&terms).unwrap()),
        ];
        tame.extend(taken.map(Result::unwrap).into_iter().filter(|_| !is_wild));
    }
    Taken::assert_shares(&tame, 1.0, 1.0);
}

/// A random program of the calculator's operations, which goes on after an error.
#[derive(Clone)]
struct Program<const IS_BRANCHLESS: bool>(Vec<(u8, usize, usize, Constant)>);

impl<const IS_BRANCHLESS: bool> Reduction for Program<IS_BRANCHLESS> {
    type Span = Quarter;
    const IS_BRANCHLESS: bool = IS_BRANCHLESS;

    fn unit(&self) -> Unit {
        Unit::Radians
    }

    fn reduce<C: Calculator>(
        &self,
        calc: &mut C,
        _: Function,
        angle: C::Value,
    ) -> Result<Reduced<C::Value>, SineError> {
        let mut values = [angle; 3];
        for (operation, first, second, constant) in &self.0 {
            let (a, d) = (values[*first], values[*second]);
            values[*first] = match operation {
                0 => calc.constant(constant)?,
                1 => calc.add(a, d)?,
                2 => calc.sub(a, calc.constant(constant)?).unwrap_or(d),
                3 => calc.mul(a, d)?,
                4 => calc.mul(a, calc.constant(constant)?)?,
                5 => calc.trunc(a),
                6 => calc.copysign(a, d),
                7 => calc
                    .replace_if(calc.less(a, d), a, |calc| calc.sub(calc.constant(constant)?, d))?,
                8 => calc.abs(a),
                9 => calc.mul_split(a, d)?.1,
                10 => Folded(Unit::Turns).reduce(calc, Function::Cos, a)?.t,
                _ => return Ok(Reduced { t: a, negate: calc.less(a, d) }),
            };
        }
        let negate = calc.less(values[1], values[2]);
        let (count, t) = calc.mul_split(values[0], values[1])?;
        Ok(Reduced { t, negate: negate != (count % 2 == 1) })
    }
}

#[test]
fn a_users_reduction_has_the_digits_of_the_definition() {
    let (rng, mut taken) = (&mut Rng::with_seed(29), Vec::new());
    for round in 0..1_500 {
        let count = rng.usize(..7);
        let step = |_| {
            let digits = rng.i64(-9_999_999_999..=9_999_999_999) / 10_i64.pow(rng.u32(..10));
            let exponent = if round % 4 == 0 { rng.i32(-40..40) } else { rng.i32(-13..-7) };
            let constant = format!("{digits}e{exponent}").parse().unwrap();
            (rng.u8(..9), rng.usize(..3), rng.usize(..3), constant)
        };
        let program = Program::<true>((0..count).map(step).collect());
        let size = 10_i64.pow(rng.u32(1..11)) - 1;
        let units: Vec<_> = (0..32).map(|_| rng.i64(-size..=size) / 5 * 5).collect();
        let table = &Table::lit(&["1"]);
        let coarse: Vec<_> = units.iter().map(|&x| Bcd10::<2>::from_units(x)).collect();
        let fine: Vec<_> = units.iter().map(|&x| Bcd10::<10>::from_units(x)).collect();
        let binary = binary_angles(rng, round % 4 == 0);
        taken.push(assert_sine_agrees(&coarse, program.clone(), table).unwrap());
        taken.push(assert_sine_agrees(&fine, Program::<false>(program.0.clone()), table).unwrap());
        taken.push(assert_sine_agrees(&fine, program.clone(), table).unwrap());
        taken.push(assert_sine_agrees(&binary[..16], program, table).unwrap());
    }
    Taken::assert_shares(&taken, 0.6, 0.6);
}

/// Mostly angles of few digits, which meet every tie. An eighth are any words at all.
fn float_angles<M: Machine>(rng: &mut Rng, count: usize) -> Vec<Float<M>> {
    let angle = |_| match rng.u8(..8) {
        0 => Float::from_word(mixed_word(rng)),
        1 => Float::from(rng.i16(-700..700) * 45),
        2 => Float::from(rng.i16(..)) * Float::lit("0.125"),
        _ => {
            let step = 10_u64.pow(rng.u32(..16).min(7) % 7);
            let digits = rng.u64(10_000_000..100_000_000) / step * step;
            Float::from_word(float_word(rng.bool(), rng.u64(46..56), digits))
        }
    };
    (0..count).map(angle).collect()
}

/// A table that shows every digit of the reduced angle. A round second term would give exact products,
/// on which Horner's loop gives up.
fn identity<S: datatron::span::Span>() -> Table<S> {
    Table::lit(&["1", "-1.2345677e-9"])
}

#[test]
fn each_reduction_of_a_float_has_the_digits_of_the_definition() {
    fn on<M: Machine>(rng: &mut Rng, unit: Unit) -> [Taken; 5] {
        // One refused angle sends a whole tile to single calls.
        let mut angles = float_angles::<M>(rng, 64);
        angles.retain(|angle| angle.exponent() < 57 || rng.u8(..50) == 0);
        [
            assert_sine_agrees(&angles, Quadrant(unit), &identity()),
            assert_sine_agrees(&angles, Balgol(unit), &identity()),
            assert_sine_agrees(&angles, Clevite(unit), &identity()),
            assert_sine_agrees(&angles, HalfCycle(unit), &identity()),
            assert_sine_agrees(&angles, Folded(unit), &identity()),
        ]
        .map(Result::unwrap)
    }
    let (rng, mut taken) = (&mut Rng::with_seed(30), Vec::new());
    for unit in [Unit::Radians, Unit::Degrees, Unit::Turns].repeat(100 * common::effort()) {
        taken.extend([on::<B205>(rng, unit), on::<B220>(rng, unit)].concat());
    }
    Taken::assert_shares(&taken, 0.5, 0.7);
}

#[test]
fn a_users_reduction_of_a_float_has_the_digits_of_the_definition() {
    let (rng, mut taken) = (&mut Rng::with_seed(31), Vec::new());
    for round in 0..3_000 * common::effort() {
        let count = rng.usize(..9);
        let step = |_| {
            let digits = rng.i64(-99_999_999..=99_999_999) / 10_i64.pow(rng.u32(..9));
            let exponent = if round % 4 == 0 { rng.i32(-55..5) } else { rng.i32(-10..-3) };
            let constant = format!("{digits}e{exponent}").parse().unwrap();
            (rng.u8(..12), rng.usize(..3), rng.usize(..3), constant)
        };
        let program = Program::<true>((0..count).map(step).collect());
        let on_the_205: Vec<Float205> = float_angles(rng, 32);
        let on_the_220: Vec<Float220> = float_angles(rng, 32);
        taken.push(assert_sine_agrees(&on_the_205, program.clone(), &identity()).unwrap());
        taken.push(assert_sine_agrees(&on_the_220, program, &identity()).unwrap());
    }
    Taken::assert_shares(&taken, 0.3, 0.3);
}

/// Has a lookup, a loop and an `unwrap` that only the definition's values are safe for.
struct Trusting;

impl Reduction for Trusting {
    type Span = Quarter;

    fn unit(&self) -> Unit {
        Unit::Radians
    }

    fn reduce<C: Calculator>(
        &self,
        calc: &mut C,
        _: Function,
        angle: C::Value,
    ) -> Result<Reduced<C::Value>, SineError> {
        let [half, quarter, huge] =
            ["0.5", "0.25", "1e12"].map(|x| calc.constant(&Constant::lit(x)).unwrap());
        let (_, fraction) = calc.mul_split(angle, quarter)?;
        let (quadrant, _) = calc.mul_split(fraction, calc.constant(&Constant::lit("4"))?)?;
        let far = calc.add(calc.abs(fraction), huge).unwrap();
        let mut t = calc.sub(far, huge).unwrap();
        t = calc.add(t, calc.constant(&Constant::lit("1e-9"))?)?;
        while calc.less(t, half) {
            t = calc.add(t, t)?;
        }
        Ok(Reduced { t, negate: [false, false, true, true][quadrant as usize] })
    }
}

#[test]
fn by_default_a_reduction_sees_only_the_definitions_values() {
    let angles = [0.5, 1.5, 5e18, 1e300, f64::INFINITY, f64::NAN].repeat(8);
    assert_sine_agrees(&angles, Trusting, &Table::HASTINGS_5).unwrap();
    let angles = ["0", "1.5", "-99999999.99", "0.01"].map(Bcd10::<2>::lit).repeat(8);
    let taken = assert_sine_agrees(&angles, Trusting, &Table::HASTINGS_5).unwrap();
    Taken::assert_shares(&[taken], 1.0, 1.0);
}
