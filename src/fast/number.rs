//! The number types of a `Sine`, each with its kernel.

use core::fmt::{Debug, Display};

use super::binary::Coefficients;
use super::fixed::Polynomial;
use super::float::Terms;
use super::kernel::Kernel;
use crate::sine::Arithmetic;
use crate::sine::number::Storage;
use crate::words::machine::Machine;
use crate::words::{Bcd10, Float};

/// A number type for [`Sine`](crate::Sine): `Bcd10<S>`, `Float205`, `Float220`, `f32`, `f64` and, with
/// the feature `rust_decimal`, `Decimal`. It is sealed: your own type becomes one by implementing
/// [`Arithmetic`](crate::Arithmetic).
///
/// ```
/// use datatron::{Bcd10, Number, Sine, Table, Unit, reduction::Balgol};
///
/// fn sine<N: Number>(degrees: N) -> Result<N::Output, Box<dyn std::error::Error>> {
///     Ok(Sine::new(Balgol(Unit::Degrees), &Table::HASTINGS_5)?.sin(degrees)?)
/// }
/// assert_eq!(format!("{:.6}", sine(45.0_f64)?), "0.707107");
/// assert_eq!(format!("{:.6}", sine(Bcd10::<0>::lit("45"))?), "0.707107");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Number: Storage + Copy + Default + Debug + Display + Send + Sync + 'static {
    /// The type of a result: `Bcd10<9>` for any `Bcd10`, and otherwise the type itself.
    type Output: Number + Storage<Value = Self::Value>;

    #[doc(hidden)]
    type Kernel: Kernel<Self, Self::Output>;
}

impl<const SCALE: u32> Number for Bcd10<SCALE> {
    type Output = Bcd10<9>;
    type Kernel = Polynomial;
}

impl<M: Machine> Number for Float<M> {
    type Output = Self;
    type Kernel = Terms;
}

impl Number for f32 {
    type Output = Self;
    type Kernel = Coefficients<Self>;
}

impl Number for f64 {
    type Output = Self;
    type Kernel = Coefficients<Self>;
}

impl<T: Arithmetic> Number for T {
    type Output = Self;
    type Kernel = ();
}
