//! A slow second implementation that works a digit at a time, as the hardware did: one decimal
//! adder, shifts, and repeated addition and subtraction.

use datatron::machine::{B205, B220, Machine};
use datatron::{ArithmeticError, Bcd10, DoubleWord, Float, Word};

/// Most significant first.
type Digits = Vec<u8>;

/// Adds to the right end of `a`, and returns the carry out of its left end.
fn add(a: &mut [u8], d: &[u8]) -> bool {
    let (mut carry, mut addend) = (0, d.iter().rev());
    for digit in a.iter_mut().rev() {
        let sum = *digit + addend.next().unwrap_or(&0) + carry;
        (*digit, carry) = if sum > 9 { (sum - 10, 1) } else { (sum, 0) };
    }
    carry == 1
}

fn complement(a: &mut [u8]) {
    a.iter_mut().for_each(|digit| *digit = 9 - *digit);
}

/// Subtracts by complement, and returns whether it borrowed.
fn subtract(a: &mut [u8], d: &[u8]) -> bool {
    complement(a);
    let borrow = add(a, d);
    complement(a);
    borrow
}

fn shift_left(a: &mut Digits) {
    a.remove(0);
    a.push(0);
}

fn shift_right(a: &mut Digits, entering: u8) {
    a.pop();
    a.insert(0, entering);
}

fn is_zero(a: &[u8]) -> bool {
    a.iter().all(|&digit| digit == 0)
}

/// Gives the sign, the digits and the carry. The sign of a zero is left to the caller.
fn signed_sum(a: (bool, &[u8]), d: (bool, &[u8])) -> (bool, Digits, bool) {
    let mut sum = a.1.to_vec();
    if a.0 == d.0 {
        let carry = add(&mut sum, d.1);
        return (a.0, sum, carry);
    }
    let borrow = subtract(&mut sum, d.1);
    if borrow {
        complement(&mut sum);
        add(&mut sum, &[1]);
    }
    (a.0 != borrow, sum, false)
}

fn multiply(a: &[u8], d: &[u8]) -> Digits {
    let mut product = vec![0; a.len() + d.len()];
    for &digit in a {
        shift_left(&mut product);
        (0..digit).for_each(|_| _ = add(&mut product, d));
    }
    product
}

/// A quotient as long as the dividend, and a remainder as long as the divisor.
fn divide(dividend: &[u8], divisor: &[u8]) -> (Digits, Digits) {
    let (mut quotient, mut rest) = (Vec::new(), vec![0; divisor.len() + 1]);
    for &digit in dividend {
        rest.remove(0);
        rest.push(digit);
        let mut count = 0;
        while !subtract(&mut rest, divisor) {
            count += 1;
        }
        add(&mut rest, divisor);
        quotient.push(count);
    }
    (quotient, rest[1..].to_vec())
}

fn digits_of(text: &str) -> Digits {
    text.bytes().map(|byte| byte - b'0').collect()
}

fn text_of(digits: &[u8]) -> String {
    digits.iter().map(|digit| char::from(b'0' + digit)).collect()
}

fn unpack(word: Word) -> (bool, Digits) {
    let digits = digits_of(&word.to_string());
    (digits[0] == 1, digits[1..].to_vec())
}

fn pack(negative: bool, digits: &[u8]) -> Word {
    format!("{}{}", u8::from(negative), text_of(digits)).parse().unwrap()
}

fn flipped(word: Word) -> Word {
    let (negative, digits) = unpack(word);
    pack(!negative, &digits)
}

fn fixed_add(is_205: bool, a: Word, d: Word) -> (Word, bool) {
    let (a, d) = (unpack(a), unpack(d));
    let (negative, sum, carry) = signed_sum((a.0, &a.1), (d.0, &d.1));
    let zero_sign = if is_205 { d.0 } else { a.0 };
    (pack(if is_zero(&sum) && !carry { zero_sign } else { negative }, &sum), carry)
}

struct Floating {
    negative: bool,
    exponent: i32,
    mantissa: Digits,
}

impl Floating {
    fn of(word: Word) -> Self {
        let (negative, digits) = unpack(word);
        Self {
            negative,
            exponent: (10 * digits[0] + digits[1]).into(),
            mantissa: digits[2..].to_vec(),
        }
    }

    fn counts_as_zero(&self, is_205: bool) -> bool {
        if is_205 { is_zero(&self.mantissa) } else { self.mantissa[0] == 0 }
    }

    /// The word of the first eight digits, and the rest.
    fn normalized(mut self) -> Result<(Word, Digits), ArithmeticError> {
        while self.mantissa[0] == 0 {
            shift_left(&mut self.mantissa);
            self.exponent -= 1;
        }
        match self.exponent {
            ..0 => Ok((Word::default(), vec![0; 8])),
            100.. => Err(ArithmeticError::Overflow),
            exponent => {
                let digits = [&digits_of(&format!("{exponent:02}")), &self.mantissa[..8]].concat();
                Ok((pack(self.negative, &digits), self.mantissa[8..].to_vec()))
            }
        }
    }
}

fn float_add(is_205: bool, a_word: Word, d_word: Word) -> Option<Word> {
    let (mut a, mut d) = (Floating::of(a_word), Floating::of(d_word));
    while a.exponent != d.exponent {
        let (smaller, other) =
            if a.exponent < d.exponent { (&mut a, d_word) } else { (&mut d, a_word) };
        shift_right(&mut smaller.mantissa, 0);
        smaller.exponent += 1;
        if !is_205 && is_zero(&smaller.mantissa) {
            return Some(other);
        }
    }
    let (negative, mut mantissa, carry) =
        signed_sum((a.negative, &a.mantissa), (d.negative, &d.mantissa));
    if carry {
        shift_right(&mut mantissa, 1);
    } else if is_zero(&mantissa) {
        return Some(pack(is_205 && d.negative, &[0; 10]));
    }
    Some(
        Floating { negative, exponent: a.exponent + i32::from(carry), mantissa }
            .normalized()
            .ok()?
            .0,
    )
}

fn float_multiply(is_205: bool, a: Word, d: Word) -> Result<(Word, String), ArithmeticError> {
    let (a, d) = (Floating::of(a), Floating::of(d));
    let exponent = a.exponent + d.exponent - 50;
    if a.counts_as_zero(is_205) || d.counts_as_zero(is_205) {
        return Ok((Word::default(), "0".repeat(10)));
    } else if exponent > 99 {
        return Err(ArithmeticError::Overflow);
    }
    let mantissa = multiply(&a.mantissa, &d.mantissa);
    let (high, low) =
        Floating { negative: a.negative != d.negative, exponent, mantissa }.normalized()?;
    Ok((high, text_of(&low) + "00"))
}

fn float_divide(is_205: bool, a: Word, r: &[u8], d: Word) -> Result<Word, ArithmeticError> {
    let (a, d) = (Floating::of(a), Floating::of(d));
    let exponent = a.exponent - d.exponent + 50;
    if d.counts_as_zero(is_205) {
        return Err(ArithmeticError::DivisionByZero);
    } else if a.counts_as_zero(is_205) || exponent < 0 {
        return Ok(Word::default());
    } else if a.mantissa[0] == 0 || d.mantissa[0] == 0 {
        return Err(ArithmeticError::NotEstablished);
    }
    // The first eight digits of this quotient stand before its point.
    let mantissa = divide(&[&a.mantissa, r].concat(), &d.mantissa).0;
    Ok(Floating { negative: a.negative != d.negative, exponent: exponent + 8, mantissa }
        .normalized()?
        .0)
}

/// The exact remainder, on registers long enough for any two floats.
fn float_remainder(a: Word, d: Word) -> Option<String> {
    let (a, d) = (Floating::of(a), Floating::of(d));
    let spread = |x: &Floating| [x.mantissa.clone(), vec![0; x.exponent as usize]].concat();
    let sign = if a.negative { "-" } else { "" };
    (!is_zero(&d.mantissa))
        .then(|| format!("{sign}{}e-58", text_of(&divide(&spread(&a), &spread(&d)).1)))
}

/// Panics unless every operation on these registers agrees with the oracle, on both machines.
pub fn assert_agrees(a: Word, r: Word, d: Word) {
    check_machine::<B205>(true, a, r, d);
    check_machine::<B220>(false, a, r, d);
    check_double_length(a, r, d);
    check_operators::<0>(a, d);
    check_operators::<3>(a, d);
    check_operators::<9>(a, d);
    check_operators::<10>(a, d);
}

fn check_machine<M: Machine>(is_205: bool, a: Word, r: Word, d: Word) {
    let (x, y) = (Bcd10::<10>::from_word(a), Bcd10::<10>::from_word(d));
    let words = |(sum, overflow): (Bcd10, bool)| (sum.to_word(), overflow);
    assert_eq!(words(x.overflowing_add_on::<M>(y)), fixed_add(is_205, a, d), "{a} add {d}");
    assert_eq!(
        words(x.overflowing_sub_on::<M>(y)),
        fixed_add(is_205, a, flipped(d)),
        "{a} sub {d}"
    );

    let (x, y) = (Float::<M>::from_word(a), Float::<M>::from_word(d));
    let word = |float: Option<Float<M>>| float.map(Float::to_word);
    assert_eq!(word(x.checked_add(y)), float_add(is_205, a, d), "{x:?} + {y:?}");
    assert_eq!(word(x.checked_sub(y)), float_add(is_205, a, flipped(d)), "{x:?} - {y:?}");

    let product = float_multiply(is_205, a, d);
    let wide = x.widening_mul(y).map(|both| (both.a().to_word(), format!("{:010}", both.r())));
    assert_eq!(wide, product, "{x:?} * {y:?}");
    assert_eq!(word(x.checked_mul(y)), product.ok().map(|(a, _)| a), "{x:?} * {y:?}");

    let quotient = DoubleWord::new(x, r.digits()).unwrap().divide(y).map(Float::to_word);
    assert_eq!(quotient, float_divide(is_205, a, &unpack(r).1, d), "{x:?} {r} / {y:?}");
    assert_eq!(word(x.checked_div(y)), float_divide(is_205, a, &[0; 10], d).ok(), "{x:?} / {y:?}");

    let remainder = float_remainder(a, d).map(|text| Float::<M>::from_str_exact(&text).unwrap());
    assert_eq!(word(x.checked_rem(y)), word(remainder), "{x:?} % {y:?}");
}

fn check_double_length(a: Word, r: Word, d: Word) {
    let ((a_minus, a_digits), (_, r_digits), (d_minus, d_digits)) =
        (unpack(a), unpack(r), unpack(d));
    let (x, y) = (Bcd10::<10>::from_word(a), Bcd10::<10>::from_word(d));
    let both = DoubleWord::new(x, r.digits()).unwrap();
    let shown = |both: DoubleWord<Bcd10>| (both.a().to_word(), format!("{:010}", both.r()));

    let product = multiply(&a_digits, &d_digits);
    let wanted = (pack(a_minus != d_minus, &product[..10]), text_of(&product[10..]));
    assert_eq!(shown(x.widening_mul(y)), wanted, "{a} mul {d}");

    let wanted = (d_digits > a_digits).then(|| {
        let (quotient, rest) = divide(&[a_digits.clone(), r_digits.clone()].concat(), &d_digits);
        (pack(a_minus != d_minus, &quotient[10..]), text_of(&rest))
    });
    assert_eq!(both.divide(y).ok().map(shown), wanted, "{a} {r} div {d}");

    let mut rounded = a_digits;
    let carry = add(&mut rounded, &[u8::from(r_digits[0] >= 5)]);
    let (got, overflow) = both.overflowing_round();
    assert_eq!((got.to_word(), overflow), (pack(a_minus, &rounded), carry), "{a} {r} round");
}

fn check_operators<const SCALE: u32>(a: Word, d: Word) {
    let ((a_minus, a_digits), (d_minus, d_digits)) = (unpack(a), unpack(d));
    let (x, y) = (Bcd10::<SCALE>::from_word(a), Bcd10::<SCALE>::from_word(d));
    let word = |number: Option<Bcd10<SCALE>>| number.map(Bcd10::to_word);
    let sum = |(sum, overflow): (Word, bool)| (!overflow).then_some(sum);
    let fitted = |digits: &[u8]| {
        let (high, low) = digits.split_at(digits.len() - 10);
        is_zero(high).then(|| pack(a_minus != d_minus, low))
    };
    assert_eq!(word(x.checked_add(y)), sum(fixed_add(true, a, d)), "{x:?} + {y:?}");
    assert_eq!(word(x.checked_sub(y)), sum(fixed_add(true, a, flipped(d))), "{x:?} - {y:?}");
    let product = multiply(&a_digits, &d_digits);
    assert_eq!(word(x.checked_mul(y)), fitted(&product[..20 - SCALE as usize]), "{x:?} * {y:?}");

    let divisor = Some(&d_digits).filter(|digits| !is_zero(digits));
    let dividend = [a_digits.clone(), vec![0; SCALE as usize]].concat();
    let quotient = divisor.and_then(|divisor| fitted(&divide(&dividend, divisor).0));
    assert_eq!(word(x.checked_div(y)), quotient, "{x:?} / {y:?}");
    let remainder = divisor.map(|divisor| pack(a_minus, &divide(&a_digits, divisor).1));
    assert_eq!(word(x.checked_rem(y)), remainder, "{x:?} % {y:?}");
}
