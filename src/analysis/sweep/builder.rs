//! What to sweep, and how.

use core::num::NonZeroU64;

use super::pieces::{Inputs, Spread};
use crate::sine::{Constant, Function};

/// A measurement of the error at the inputs `from` ≤ x < `to`. Its subject `F` is the [`Function`] of a
/// sine, with angles in the method's own unit, or a library's [`Entry`](crate::library::Entry).
///
/// | number type | the inputs |
/// |---|---|
/// | `Bcd10`, `f32`, and your own with [`nth_value`](crate::Arithmetic::nth_value) | every value |
/// | the machines' floats | every normalized one, 90 million to a decade; zero is not among them |
/// | any other | a million samples, which give an [estimate](super::Report::is_estimate) |
///
/// A sweep takes the slice path on all of `rayon`'s threads, in constant memory, and its report is the
/// same for any number of them.
///
/// ```
/// use datatron::{Float220, Function, sweep::Sweep};
///
/// let decade = Sweep::new(Function::Cos, "1".parse()?, "10".parse()?);
/// assert_eq!(decade.count::<Float220>(), 90_000_000);
/// # Ok::<(), datatron::ParseError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Sweep<F = Function> {
    pub(super) subject: F,
    pub(super) inputs: Inputs,
    /// `None` for the subject's usual kind.
    pub(super) is_relative: Option<bool>,
}

impl<F> Sweep<F> {
    /// A sweep of a sine's function, or of a library's routine.
    ///
    /// ```
    /// # use datatron::{Constant, Function, sweep::Sweep};
    /// let _ = Sweep::new(Function::Sin, Constant::lit("-360"), Constant::lit("360"));
    /// ```
    pub fn new(subject: F, from: Constant, to: Constant) -> Self {
        let inputs = Inputs { from, to, samples: None, spread: Spread::default() };
        Self { subject, inputs, is_relative: None }
    }

    /// Visits at most this many inputs, for a quick estimate.
    ///
    /// ```
    /// # use datatron::{Function, balgol, sweep::Sweep};
    /// let sweep = Sweep::new(Function::Sin, "1".parse()?, "10".parse()?).samples(1000.try_into()?);
    /// assert!(sweep.run(&balgol::SINE)?.is_estimate());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn samples(self, samples: NonZeroU64) -> Self {
        Self { inputs: Inputs { samples: Some(samples), ..self.inputs }, ..self }
    }

    /// Chooses how samples are spread, and inputs weighted. [`Spread`] has an example.
    #[must_use]
    pub fn spread(self, spread: Spread) -> Self {
        Self { inputs: Inputs { spread, ..self.inputs }, ..self }
    }

    /// Measures relative errors. A sine's are absolute by default.
    ///
    /// ```
    /// # use datatron::{Function, balgol, sweep::Sweep};
    /// let sweep = Sweep::new(Function::Sin, "3.1415".parse()?, "3.1416".parse()?).relative();
    /// assert!(sweep.run(&balgol::SINE)?.worst.unwrap().error.abs() > 0.1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn relative(self) -> Self {
        Self { is_relative: Some(true), ..self }
    }

    /// Measures absolute errors, even for a routine whose
    /// [usual kind](crate::library::Entry::has_relative_error) is relative.
    ///
    /// ```
    /// # use datatron::{balgol, sweep::Sweep};
    /// let sweep = Sweep::new(balgol::LIBRARY.find("sqrt").unwrap(), "16".parse()?, "16.000001".parse()?);
    /// assert_eq!(format!("{:.1e}", sweep.absolute().run(&|_| {})?.worst.unwrap().error), "-2.0e-7");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn absolute(self) -> Self {
        Self { is_relative: Some(false), ..self }
    }
}
