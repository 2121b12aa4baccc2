//! A reduction and a table written outside the crate: `cargo run --example own_reduction`.

use std::error::Error;

use datatron::span::Quarter;
use datatron::{
    Bcd10, Calculator, Constant, Float205, Function, Reduced, Reduction, Sine, SineError, Table,
    Unit,
};

/// Takes whole half cycles off in degrees, where that is exact, and only then scales the rest.
struct SubtractFirst;

const PER_HALF_CYCLE: Constant = Constant::lit("0.0055555555555555555556");
const PER_QUARTER_CYCLE: Constant = Constant::lit("0.011111111111111111111");
const ONE: Constant = Constant::lit("1");
const HALF_CYCLE: Constant = Constant::lit("180");
const QUARTER_CYCLE: Constant = Constant::lit("90");

impl Reduction for SubtractFirst {
    type Span = Quarter;

    // No value can make `reduce` loop or panic, so it may run in the kernels.
    const IS_BRANCHLESS: bool = true;

    fn unit(&self) -> Unit {
        Unit::Degrees
    }

    #[inline(always)]
    fn reduce<C: Calculator>(
        &self,
        calc: &mut C,
        function: Function,
        mut angle: C::Value,
    ) -> Result<Reduced<C::Value>, SineError> {
        let (quarter, half) = (calc.constant(&QUARTER_CYCLE)?, calc.constant(&HALF_CYCLE)?);
        if function == Function::Cos {
            angle = calc.add(angle, quarter)?;
        }
        let size = calc.abs(angle);
        let half_cycles = calc.mul(size, calc.constant(&PER_HALF_CYCLE)?)?;
        let whole = calc.trunc(half_cycles);
        let (count, _) = calc.mul_split(whole, calc.constant(&ONE)?)?;
        let removed = calc.mul(whole, half)?;

        let rest = calc.sub(size, removed)?;
        let rest = calc.replace_if(calc.less(quarter, rest), rest, |calc| calc.sub(half, rest))?;
        let t = calc.mul(rest, calc.constant(&PER_QUARTER_CYCLE)?)?;
        let is_negative = calc.less(angle, size);
        Ok(Reduced { t, negate: (count % 2 == 1) != is_negative })
    }
}

/// From `datatron fit --method minimax --span quarter --terms 6 --digits 12`.
const SIX_TERMS: Table<Quarter> = Table::lit(&[
    "1.57079632662",
    "-0.645964092653",
    "0.0796925873350",
    "-0.00468162035080",
    "0.000160217246343",
    "-0.00000341821305252",
]);

fn main() -> Result<(), Box<dyn Error>> {
    let float = Sine::<Float205, _>::new(SubtractFirst, &SIX_TERMS)?;
    let fixed = Sine::<Bcd10<0>, _>::new(SubtractFirst, &SIX_TERMS)?;
    println!("{:>9}  {:>12}  {:>12}  {:>12}", "degrees", "Clevite", "own, float", "own, fixed");
    for text in ["30", "-210", "750", "3600030"] {
        let clevite = datatron::clevite::sin(text.parse()?);
        let (own_float, own_fixed) = (float.sin(text.parse()?)?, fixed.sin(text.parse()?)?);
        println!("{text:>9}  {clevite:>12}  {own_float:>12}  {own_fixed:>12}");
        assert!((own_float.to_f64() - 0.5).abs() < 2e-7 && (own_fixed.to_f64() - 0.5).abs() < 2e-8);
    }
    Ok(())
}
