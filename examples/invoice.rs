//! An invoice to the cent, and its total split three ways: `cargo run --example invoice`.

use datatron::Rounding::{HalfAwayFromZero, HalfEven};
use datatron::{ArithmeticError, Bcd10};

type Money = Bcd10<2>;

/// Each item has a quantity and a price for one, which may be finer than a cent.
const ITEMS: [(&str, Bcd10<3>, Bcd10<4>); 3] = [
    ("paper tape, reels", Bcd10::lit("1"), Bcd10::lit("19.99")),
    ("punched cards", Bcd10::lit("2500"), Bcd10::lit("0.0137")),
    ("machine time, hours", Bcd10::lit("1.375"), Bcd10::lit("62.50")),
];
const TAX_RATE: Bcd10<4> = Bcd10::lit("0.0825");

/// Shares in proportion to the weights. It rounds the running total, and not each share, so the
/// shares always add up to the whole.
fn split(total: Money, weights: &[u32]) -> Result<Vec<Money>, ArithmeticError> {
    let (all, mut so_far, mut given): (u32, u32, _) = (weights.iter().sum(), 0, Money::ZERO);
    let share = |weight: &u32| {
        so_far += weight;
        let due: Money = HalfEven.mul_div(total, so_far, all)?;
        Ok(due - std::mem::replace(&mut given, due))
    };
    weights.iter().map(share).collect()
}

fn main() -> Result<(), ArithmeticError> {
    let mut net = Money::ZERO;
    for (name, quantity, price) in ITEMS {
        let amount: Money = HalfAwayFromZero.mul(quantity, price)?;
        println!("{name:<20}{quantity:>9} × {price:>7} {amount:>8}");
        net += amount;
    }
    let tax: Money = HalfAwayFromZero.mul(net, TAX_RATE)?;
    let total = net + tax;
    for (name, amount) in [("net", net), ("tax at 8.25%", tax), ("total", total)] {
        println!("{name:>39} {amount:>8}");
    }

    let shares = split(total, &[1, 1, 1])?;
    println!("\nin three shares: {}, {} and {}", shares[0], shares[1], shares[2]);
    assert_eq!((total, shares.iter().sum::<Money>()), (Money::lit("151.74"), total));
    Ok(())
}
