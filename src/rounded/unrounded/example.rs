//! The examples in the methods' documentation.

/// A test that a formula rounds to these four decimals.
macro_rules! example {
    ($formula:literal, $digits:literal) => {
        concat!(
            "\n```\n# use datatron::{Bcd10, Rounding::HalfEven, Unrounded};\nlet x = ",
            $formula,
            ";\nassert_eq!(HalfEven.round::<4>(x), Ok(Bcd10::lit(\"",
            $digits,
            "\")));\n```"
        )
    };
}
pub(super) use example;
