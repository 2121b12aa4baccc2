//! A formula in one machine's arithmetic and library (feature `formula`).
//!
//! ```
//! use datatron::{Float220, balgol, formula::Formula};
//!
//! let formula = Formula::parse(&balgol::LIBRARY, "sqrt(x^2 + 9)")?;
//! let x = Float220::lit("4").to_word();
//! assert_eq!(Float220::from_word(formula.evaluate_with(&[x])?).to_string(), "4.9999999");
//! assert_eq!(formula.true_value_with(&[x]), Some(5.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod balgol_compiler;
mod bounded;
mod comparison;
mod error;
mod fixed;
mod grouping;
mod machine;
mod parser;
mod precision;
mod program;
mod public;
mod stages;
mod tokens;
mod true_functions;
mod unrounded;

pub use comparison::Comparison;
pub use error::FormulaError;
pub use public::{Formula, Order};
pub use stages::Stage;
