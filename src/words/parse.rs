//! Decimal text to either number type.

use core::str::FromStr;

use super::both::for_both_types;
use super::error::ParseError;
use super::exact::Truncated;
use super::macros::const_try;
use super::scan::{literal, scan};

macro_rules! parsing {
    ([$($generics:tt)*] $number:ty) => {
        impl<$($generics)*> $number {
            /// What `FromStr` does, as a `const` function.
            ///
            /// # Errors
            /// If the text is not a number, is out of range, or has more digits than fit.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205, ParseError};
            /// assert_eq!(Bcd10::<2>::from_str_exact("1.230"), "1.23".parse());
            /// assert_eq!(Float205::from_str_exact("3.14159265"), Err(ParseError::Inexact));
            /// ```
            #[inline(always)]
            pub const fn from_str_exact(text: &str) -> Result<Self, ParseError> {
                match const_try!(Self::parse(text)) {
                    Truncated { value, inexact: false } => Ok(value),
                    Truncated { inexact: true, .. } => Err(ParseError::Inexact),
                }
            }

            /// Reads what `FromStr` does, and drops the digits that do not fit. So a value that is too
            /// small for the type becomes a zero with its sign.
            ///
            /// # Errors
            /// If the text is not a number, or is out of range.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205};
            /// assert_eq!(Bcd10::<2>::from_str_truncated("19.999"), "19.99".parse());
            /// assert_eq!(Float205::from_str_truncated("3.14159265"), "3.1415926".parse());
            /// ```
            #[inline]
            pub const fn from_str_truncated(text: &str) -> Result<Self, ParseError> {
                Ok(const_try!(Self::parse(text)).value)
            }

            /// An exact literal.
            ///
            /// # Panics
            /// Where [`from_str_exact`](Self::from_str_exact) fails. In `const` context that is a
            /// compile error.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205};
            /// const PRICE: Bcd10<2> = Bcd10::lit("1_234.56");
            /// const RIGHT_ANGLE: Float205 = Float205::lit("90");
            /// ```
            ///
            /// ```compile_fail,E0080
            /// const PRICE: datatron::Bcd10<2> = datatron::Bcd10::lit("1.234");
            /// ```
            #[track_caller]
            pub const fn lit(text: &str) -> Self {
                literal(text, Self::from_str_exact(text), Some(Self::MAX.to_exact()))
            }

            #[inline(always)]
            const fn parse(text: &str) -> Result<Truncated<Self>, ParseError> {
                let scanned = const_try!(scan(text));
                match Self::from_exact(scanned.head) {
                    Some(Truncated { value, inexact }) => {
                        Ok(Truncated { value, inexact: inexact || scanned.tail.nonzero })
                    }
                    None => Err(ParseError::OutOfRange),
                }
            }
        }

        /// Takes `1.5`, `+1.5`, `.5`, `5.`, `1.23e4` and `1_234.56`. A number that the type
        /// cannot hold exactly is refused as [`Inexact`](ParseError::Inexact).
        impl<$($generics)*> FromStr for $number {
            type Err = ParseError;

            #[inline]
            fn from_str(text: &str) -> Result<Self, ParseError> {
                Self::from_str_exact(text)
            }
        }
    };
}
for_both_types!(parsing);
