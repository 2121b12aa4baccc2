//! A loan paid off to the cent: `cargo run --example loan`.

use datatron::Rounding::HalfAwayFromZero;
use datatron::{ArithmeticError, Bcd10};

type Money = Bcd10<2>;
type Rate = Bcd10<9>;

const MONTHS: i32 = 12;

fn main() -> Result<(), ArithmeticError> {
    let loan = Money::lit("10000");
    let monthly = Rate::lit("0.05").div_scaled(Bcd10::<0>::from(12));
    let discount = Rate::ONE - (Rate::ONE + monthly).powi(-MONTHS);
    let payment: Money = HalfAwayFromZero.mul_div(loan, monthly, discount)?;

    println!("month    payment   interest    balance");
    let (mut balance, mut repaid) = (loan, Money::ZERO);
    for month in 1..=MONTHS {
        let interest: Money = HalfAwayFromZero.mul(balance, monthly)?;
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
