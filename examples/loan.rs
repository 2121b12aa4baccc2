//! A loan paid off to the cent: `cargo run --example loan`.

use std::error::Error;

use datatron::Bcd10;

type Money = Bcd10<2>;
type Rate = Bcd10<9>;

const MONTHS: i32 = 12;

/// The product to the nearest cent. One more decimal decides that, since halves go up.
fn to_the_cent(amount: Money, rate: Rate) -> Result<Money, Box<dyn Error>> {
    Ok(amount.rescale::<3>()?.mul_scaled(rate).rescale_rounded()?)
}

fn main() -> Result<(), Box<dyn Error>> {
    let loan = Money::lit("10000");
    let monthly = Rate::lit("0.05").div_scaled(Bcd10::<0>::from(12));
    let payment = to_the_cent(loan, monthly / (Rate::ONE - (Rate::ONE + monthly).powi(-MONTHS)))?;

    println!("month    payment   interest    balance");
    let (mut balance, mut repaid) = (loan, Money::ZERO);
    for month in 1..=MONTHS {
        let interest = to_the_cent(balance, monthly)?;
        // The last payment takes up what rounding has left.
        let paid = if month == MONTHS { balance + interest } else { payment };
        repaid += paid - interest;
        // As on the 205, a difference of equals is -0.
        balance = (balance + interest - paid).normalize();
        println!("{month:>5} {paid:>10} {interest:>10} {balance:>10}");
    }
    assert_eq!((payment, repaid), (Money::lit("856.07"), loan));
    Ok(())
}
