//! The digits of the fixed-point `Sine`, which `tests/fixtures/fixed-sines.tsv` pins.

use datatron::reduction::{Balgol, Clevite, Folded, HalfCycle};
use datatron::span::Quarter;
use datatron::{
    Bcd10, Calculator, Constant, Function, Method, Reduced, Reduction, Sine, SineError, Table,
    Unit, Word,
};

/// Stands for a user's reduction. Its values run to 38 digits, and its `t` has twelve decimals.
struct LongValues(Unit);

impl Reduction for LongValues {
    type Span = Quarter;

    fn unit(&self) -> Unit {
        self.0
    }

    fn reduce<C: Calculator>(
        &self,
        calc: &mut C,
        function: Function,
        angle: C::Value,
    ) -> Result<Reduced<C::Value>, SineError> {
        let small = calc.constant(&Constant::lit("0.001234567891"))?;
        let factor = if self.0 == Unit::Radians { "-7.000000001" } else { "3e7" };
        let shifted = calc.sub(angle, small)?;
        let other = match function {
            Function::Sin => calc.constant(&Constant::lit(factor))?,
            Function::Cos => angle,
        };
        let product = calc.mul(shifted, other)?;
        let (count, fraction) = calc.mul_split(product, small)?;
        let whole = calc.trunc(product);
        let rest = calc.sub(product, whole)?;
        let t = if calc.less(rest, fraction) { rest } else { fraction };
        Ok(Reduced { t: calc.add(t, calc.copysign(small, calc.neg(t)))?, negate: count % 2 == 1 })
    }
}

/// The sine and the cosine: words, or the name of an error.
fn results<const SCALE: u32>(method: &str, unit: Unit, angle: Word) -> [String; 2] {
    fn sine<const SCALE: u32, R: Reduction + 'static>(
        reduction: R,
        table: &Table<R::Span>,
    ) -> Box<dyn Method<Angle = Bcd10<SCALE>>> {
        Box::new(Sine::new(reduction, table).unwrap())
    }
    let method: Box<dyn Method<Angle = Bcd10<SCALE>>> = match method {
        "balgol/hastings-5" => sine(Balgol(unit), &Table::HASTINGS_5),
        "balgol/balgol" => sine(Balgol(unit), &Table::BALGOL),
        "balgol/maclaurin-20" => sine(Balgol(unit), &Table::maclaurin(20).unwrap()),
        "clevite/clevite" => sine(Clevite(unit), &Table::CLEVITE),
        "clevite/maclaurin-3" => sine(Clevite(unit), &Table::maclaurin(3).unwrap()),
        "half-cycle/half-cycle" => sine(HalfCycle(unit), &Table::HALF_CYCLE),
        "folded/clevite-cut" => sine(Folded(unit), &Table::CLEVITE_CUT),
        "long-values/balgol" => sine(LongValues(unit), &Table::BALGOL),

        _ => panic!("unknown method {method}"),
    };
    [Function::Sin, Function::Cos].map(|function| {
        match method.evaluate(function, Bcd10::from_word(angle)) {
            Ok(result) => result.to_word().to_string(),
            Err(SineError::IllDefined(_)) => "ill-defined".into(),
            Err(_) => "overflow".into(),
        }
    })
}

fn at_scale(scale: &str, method: &str, unit: Unit, angle: Word) -> [String; 2] {
    match scale {
        "0" => results::<0>(method, unit, angle),
        "2" => results::<2>(method, unit, angle),
        "7" => results::<7>(method, unit, angle),
        "9" => results::<9>(method, unit, angle),
        "10" => results::<10>(method, unit, angle),
        _ => panic!("unknown scale {scale}"),
    }
}

#[test]
fn the_digits_have_not_moved() {
    let rows: Vec<_> = include_str!("../fixtures/fixed-sines.tsv").lines().skip(1).collect();
    assert!(rows.len() > 4_000);
    for row in rows {
        let cells: Vec<_> = row.split('\t').collect();
        let unit = if cells[1] == "radians" { Unit::Radians } else { Unit::Degrees };
        assert_eq!(at_scale(cells[2], cells[0], unit, Word::lit(cells[3])), cells[4..], "{row}");
    }
}
