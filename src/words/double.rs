//! The accumulator together with its extension.

use super::digits::WORD_LIMIT;

/// A number of double length, as it stood in a machine's two registers. A, the accumulator, holds a
/// word. R holds ten more digits, with no sign, that continue A to the right.
///
/// Multiplication leaves one, and division and rounding start from one. `Eq` and `Hash` go by
/// the value of all the digits, as those of A's type do.
///
/// ```
/// use datatron::Bcd10;
///
/// let third: Bcd10 = Bcd10::lit("0.3333333333");
/// let product = third.widening_mul(third);
/// assert_eq!(product.a().to_string(), "0.1111111110");
/// assert_eq!(product.r(), 8888888889);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct DoubleWord<T> {
    pub(crate) a: T,
    pub(crate) r: u64,
}

impl<T: Copy> DoubleWord<T> {
    /// Loads A and R, or gives `None` if `r` has more than ten digits.
    ///
    /// ```
    /// # use datatron::{DoubleWord, Float205};
    /// assert!(DoubleWord::new(Float205::ONE, 9_999_999_999).is_some());
    /// assert!(DoubleWord::new(Float205::ONE, 10_000_000_000).is_none());
    /// ```
    pub const fn new(a: T, r: u64) -> Option<Self> {
        if r < WORD_LIMIT { Some(Self { a, r }) } else { None }
    }

    /// The accumulator: the sign and the leading digits.
    ///
    /// ```
    /// # use datatron::{DoubleWord, Float205};
    /// assert_eq!(DoubleWord::from(Float205::ONE).a(), Float205::ONE);
    /// ```
    pub const fn a(self) -> T {
        self.a
    }

    /// The ten digits of the extension, as an integer.
    ///
    /// ```
    /// # use datatron::{DoubleWord, Float205};
    /// assert_eq!(DoubleWord::from(Float205::ONE).r(), 0);
    /// ```
    pub const fn r(self) -> u64 {
        self.r
    }
}

/// Loads A and clears R.
impl<T> From<T> for DoubleWord<T> {
    fn from(a: T) -> Self {
        Self { a, r: 0 }
    }
}
