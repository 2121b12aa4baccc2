//! The shift instructions. None rounds or overflows, and the sign never moves through the digits.

use super::number::Bcd10;
use crate::words::digits::{digit_count, pow10};
use crate::words::double::DoubleWord;

/// The machines take a shift's count modulo this.
const COUNTS: u32 = 20;

/// The digits of a word that stay, shifted right by up to ten `places`, and those that leave,
/// at the front of a word.
#[inline(always)]
const fn split(digits: u64, places: u32) -> (u64, u64) {
    (digits / pow10(places), digits % pow10(places) * pow10(10 - places))
}

impl<const SCALE: u32> Bcd10<SCALE> {
    /// The 220's SRA, on A alone: the digits move right by `count` modulo 20, and zeros enter.
    /// The 205 has no such instruction.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// let a = Bcd10::<0>::lit("-1234567891");
    /// assert_eq!(a.shift_right(3).to_string(), "-1234567");
    /// assert!(a.shift_right(10).same_digits(-Bcd10::ZERO));
    /// ```
    #[inline]
    #[must_use]
    pub const fn shift_right(self, count: u32) -> Self {
        self.with_digits(self.to_word().digits() / pow10(count % COUNTS))
    }

    /// The 220's SLA, on A alone: the digits *rotate* left by `count` modulo 10. The 205 has no
    /// such instruction.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<0>::lit("-1234567891").shift_left(3).to_string(), "-4567891123");
    /// ```
    #[inline]
    #[must_use]
    pub const fn shift_left(self, count: u32) -> Self {
        let (front, rest) = split(self.to_word().digits(), 10 - count % 10);
        self.with_digits(rest + front)
    }
}

impl<const SCALE: u32> DoubleWord<Bcd10<SCALE>> {
    /// The 205's SR and the 220's SRT: all 20 digits move right by `count` modulo 20, and zeros
    /// enter. A keeps its sign, and the 220 gives that sign to R.
    ///
    /// ```
    /// # use datatron::{Bcd10, DoubleWord};
    /// let both = DoubleWord::new(Bcd10::<0>::lit("1234567891"), 9876543212).unwrap().shift_right(3);
    /// assert_eq!((both.a(), both.r()), (Bcd10::lit("1234567"), 8919876543));
    /// ```
    #[inline]
    #[must_use]
    pub const fn shift_right(self, count: u32) -> Self {
        let a = self.a.to_word().digits();
        match count % COUNTS {
            places @ ..10 => {
                let (stay, leave) = split(a, places);
                Self { a: self.a.with_digits(stay), r: leave + self.r / pow10(places) }
            }
            places => Self { a: self.a.with_digits(0), r: a / pow10(places - 10) },
        }
    }

    /// The 205's SL and the 220's SLT: all 20 digits *rotate* left by `count` modulo 20. That
    /// multiplies by a power of ten only if the digits that come round are zeros.
    ///
    /// R is taken to have A's sign, as it has after a multiplication or a right shift.
    ///
    /// ```
    /// # use datatron::{Bcd10, DoubleWord};
    /// let both = DoubleWord::new(Bcd10::<0>::lit("1234567891"), 9876543212).unwrap().shift_left(3);
    /// assert_eq!((both.a(), both.r()), (Bcd10::lit("4567891987"), 6543212123));
    /// ```
    #[inline]
    #[must_use]
    pub const fn shift_left(self, count: u32) -> Self {
        let a = self.a.to_word().digits();
        let (a, r) = if count % COUNTS < 10 { (a, self.r) } else { (self.r, a) };
        let (a_front, a_rest) = split(a, 10 - count % 10);
        let (r_front, r_rest) = split(r, 10 - count % 10);
        Self { a: self.a.with_digits(a_rest + r_front), r: r_rest + a_front }
    }

    /// The 220's SLT where R has a sign of its own, which A takes even if the count is 0.
    ///
    /// ```
    /// # use datatron::{Bcd10, DoubleWord};
    /// let both = DoubleWord::from(Bcd10::<0>::lit("5")).shift_left_with_r_sign(1, true);
    /// assert_eq!(both.a().to_string(), "-50");
    /// ```
    #[must_use]
    pub const fn shift_left_with_r_sign(self, count: u32, r_is_negative: bool) -> Self {
        let a = Bcd10::from_parts(r_is_negative, self.a.to_word().digits());
        Self { a, r: self.r }.shift_left(count)
    }

    /// The 205's NOR: A and R move left until A's first digit is not 0, ten places at most, and
    /// zeros enter R. Also gives the count of places. The machine jumps where that is 10.
    ///
    /// ```
    /// # use datatron::{Bcd10, DoubleWord};
    /// let (both, places) = DoubleWord::new(Bcd10::<0>::lit("12"), 3456789123).unwrap().normalize();
    /// assert_eq!((both.a(), both.r(), places), (Bcd10::lit("1234567891"), 2300000000, 8));
    /// ```
    #[must_use]
    pub const fn normalize(self) -> (Self, u32) {
        let places = 10 - digit_count(self.a.to_word().digits());
        (self.shift_left(places), places)
    }
}
