//! A `Sine` on many angles: a tile at a time in lanes, and one at a time where those give up.

#[cfg(feature = "std")]
use super::kernel::{Kernel, WIDEST};
use super::method::Method;
use super::number::Number;
use super::sine::Sine;
use crate::simd::{Backend, TILE_LENGTH};
use crate::sine::slices::evaluate_each;
use crate::sine::{Function, Reduction, SineError, SliceError, Unit};
use crate::words::slices::assert_same_length;

impl<N: Number, R: Reduction> Sine<N, R> {
    /// [`sin`](Self::sin) of each angle, with no allocation. On `Bcd10`, `f32`, `f64` and the machines'
    /// floats it uses SIMD, chosen at run time.
    ///
    /// # Errors
    /// Names the first angle with no result. Each such angle gets a zero; the rest are computed.
    ///
    /// # Panics
    /// If the slices differ in length.
    ///
    /// ```
    /// # use datatron::{Bcd10, Sine, Table, Unit, reduction::Balgol};
    /// let sine = Sine::new(Balgol(Unit::Degrees), &Table::lit(&["1.5", "-0.5"]))?;
    /// let mut sines = [Bcd10::ZERO; 2];
    /// sine.sin_slice(&["45", "-90"].map(Bcd10::<0>::lit), &mut sines)?;
    /// assert_eq!(sines, ["0.6875", "-1"].map(Bcd10::lit));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[track_caller]
    pub fn sin_slice(&self, angles: &[N], sines: &mut [N::Output]) -> Result<(), SliceError> {
        self.evaluate_slice(Function::Sin, angles, sines)
    }

    /// [`cos`](Self::cos) of each angle, as [`sin_slice`](Self::sin_slice) computes sines.
    ///
    /// # Errors
    /// Names the first angle with no result. Each such angle gets a zero; the rest are computed.
    ///
    /// # Panics
    /// If the slices differ in length.
    ///
    /// ```
    /// # use datatron::{Bcd10, Sine, Table, Unit, reduction::Balgol};
    /// let sine = Sine::new(Balgol(Unit::Radians), &Table::HASTINGS_5)?;
    /// let outcome = sine.cos_slice(&["1", "1e9"].map(Bcd10::<0>::lit), &mut [Bcd10::ZERO; 2]);
    /// assert_eq!(outcome.unwrap_err().index, 1);
    /// # Ok::<(), datatron::TableError>(())
    /// ```
    #[track_caller]
    pub fn cos_slice(&self, angles: &[N], cosines: &mut [N::Output]) -> Result<(), SliceError> {
        self.evaluate_slice(Function::Cos, angles, cosines)
    }
}

impl<N: Number, R: Reduction> Method for Sine<N, R> {
    type Angle = N;

    fn unit(&self) -> Unit {
        self.definition.reduction.unit()
    }

    #[inline]
    fn evaluate(&self, function: Function, angle: N) -> Result<N::Output, SineError> {
        self.compute(function, angle)
    }

    #[track_caller]
    fn evaluate_slice(
        &self,
        function: Function,
        angles: &[N],
        results: &mut [N::Output],
    ) -> Result<(), SliceError> {
        Backend::best().sine(self, function, angles, results)
    }
}

#[doc(hidden)]
impl Backend {
    #[track_caller]
    pub fn sine<N: Number, R: Reduction>(
        self,
        sine: &Sine<N, R>,
        function: Function,
        angles: &[N],
        results: &mut [N::Output],
    ) -> Result<(), SliceError> {
        assert_same_length(angles.len(), results.len());
        let mut outcome = Ok(());
        let tiles = angles.chunks(TILE_LENGTH).zip(results.chunks_mut(TILE_LENGTH));
        for (start, (angles, results)) in (0..).step_by(TILE_LENGTH).zip(tiles) {
            if self.tile(sine, function, angles, results).is_some() {
                continue;
            }
            let rest = evaluate_each(angles, results, |angle| sine.compute(function, angle));
            outcome = outcome.and(rest.map_err(|error| error.after(start)));
        }
        outcome
    }

    /// `None` if the lanes cannot give every result.
    #[cfg_attr(not(feature = "std"), expect(unused_variables, reason = "there are no lanes"))]
    pub(super) fn tile<N: Number, R: Reduction>(
        self,
        sine: &Sine<N, R>,
        function: Function,
        angles: &[N],
        results: &mut [N::Output],
    ) -> Option<()> {
        #[cfg(feature = "std")]
        if !matches!(self, Self::Portable) && angles.len() >= WIDEST / 2 {
            return sine.kernel.as_ref()?.tile(self, &sine.definition, function, angles, results);
        }
        None
    }
}
