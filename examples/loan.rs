//! A loan paid off to the cent: `cargo run --example loan`.

use datatron::Rounding::HalfAwayFromZero;
use datatron::{ArithmeticError, Bcd10};

type Money = Bcd10<2>;

const MONTHS: i32 = 12;

fn main() -> Result<(), ArithmeticError> {
    let loan = Money::lit("10000");
    let r = Bcd10::<2>::lit("0.05").unrounded() / 12;
    let payment: Money = HalfAwayFromZero.round(loan * r / (1 - (1 + r).powi(-MONTHS)))?;

    println!("month    payment   interest    balance");
    let (mut balance, mut repaid) = (loan, Money::ZERO);
    for month in 1..=MONTHS {
        // A ledger holds whole cents, so each month's interest is rounded as it is booked.
        let interest: Money = HalfAwayFromZero.round(balance * r)?;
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
