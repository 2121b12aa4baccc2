//! An invoice to the cent, and its total split three ways: `cargo run --example invoice`.

use datatron::Rounding::{Floor, HalfAwayFromZero};
use datatron::{ArithmeticError, Bcd10, Unrounded};

type Money = Bcd10<2>;

/// Each item has a quantity and a price for one, which may be finer than a cent.
const ITEMS: [(&str, Bcd10<3>, Bcd10<4>); 3] = [
    ("paper tape, reels", Bcd10::lit("1"), Bcd10::lit("19.99")),
    ("punched cards", Bcd10::lit("2500"), Bcd10::lit("0.0137")),
    ("machine time, hours", Bcd10::lit("1.375"), Bcd10::lit("62.50")),
];
const TAX_RATE: Bcd10<4> = Bcd10::lit("0.0825");

/// Shares in proportion to the weights, which add up to the whole. Each is first cut to the cent.
/// The odd cents then go to those that lost most, and among equals to the first.
fn split(total: Money, weights: &[u32]) -> Result<Vec<Money>, ArithmeticError> {
    let all: Unrounded = weights.iter().copied().sum();
    if all == 0 {
        return Err(ArithmeticError::DivisionByZero);
    }
    let cents = Unrounded::from(total.to_units().abs());
    let mut left_over = total.to_units().abs();
    let mut shares = Vec::new();
    for &weight in weights {
        let due = cents * weight / all;
        let whole = Floor.round::<0>(due)?.to_units();
        shares.push((whole, due - whole));
        left_over -= whole;
    }
    let mut by_loss = Vec::from_iter(&mut shares);
    by_loss.sort_by(|a, b| b.1.partial_cmp(&a.1).expect("fractions are exact"));
    by_loss.into_iter().take(left_over as usize).for_each(|share| share.0 += 1);
    Ok(shares.iter().map(|share| Money::from_units(share.0 * total.to_units().signum())).collect())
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

#[test]
fn the_odd_cents_go_by_largest_remainder() {
    for (total, weights, wanted) in [
        ("1.00", &[1, 0, 2][..], "0.33 0.00 0.67"),
        ("-1.00", &[1, 0, 2], "-0.33 0.00 -0.67"),
        ("100.10", &[15, 10, 75], "15.02 10.01 75.07"),
        ("0.05", &[101, 100, 100, 100], "0.02 0.01 0.01 0.01"),
        ("99999999.99", &[u32::MAX, u32::MAX], "50000000.00 49999999.99"),
    ] {
        let shares = split(Money::lit(total), weights).unwrap();
        assert_eq!(Vec::from_iter(shares.iter().map(Money::to_string)).join(" "), wanted);
    }
    for weights in [&[][..], &[0, 0]] {
        assert_eq!(split(Money::ONE, weights), Err(ArithmeticError::DivisionByZero));
    }
}
