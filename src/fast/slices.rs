//! A `Sine` on many angles: a tile at a time in lanes, and one at a time where those give up.

use super::cast::cast;
use super::sine::{Shortcut, Sine};
use crate::simd::{Backend, TILE_LENGTH};
use crate::sine::method::evaluate_each;
use crate::sine::reduction::Known;
use crate::sine::{Function, Method, Number, Reduction, SineError, SliceError, Unit};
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

/// A library's own function of a slice.
type Routine<N, Y> = fn(Backend, Function, &[N], &mut [Y]) -> Result<(), SliceError>;

impl<N: Number, R: Reduction> Sine<N, R> {
    /// The library's own function of a slice, if this is one of the historical sines.
    #[inline(always)]
    fn routine(&self) -> Option<Routine<N, N::Output>> {
        let is_proved = matches!(&self.shortcut, Shortcut::Float(terms) if terms.is_proved);
        match self.definition.reduction.known().filter(|_| Self::is_float() && is_proved)? {
            Known::Balgol(_) => cast(Backend::balgol as Routine<_, _>),
            Known::Clevite(_) => cast(Backend::clevite as Routine<_, _>),
            Known::Quadrant(_) => None,
        }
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
    /// Whether the lanes give every result of the first tile of `angles`. Only tests ask.
    pub fn takes_tile<N: Number, R: Reduction>(
        self,
        sine: &Sine<N, R>,
        function: Function,
        angles: &[N],
    ) -> bool {
        let length = angles.len().min(TILE_LENGTH);
        let results = &mut [N::Output::default(); TILE_LENGTH][..length];
        self.tile(sine, function, &angles[..length], results).is_some()
    }

    #[track_caller]
    pub fn sine<N: Number, R: Reduction>(
        self,
        sine: &Sine<N, R>,
        function: Function,
        angles: &[N],
        results: &mut [N::Output],
    ) -> Result<(), SliceError> {
        assert_same_length(angles.len(), results.len());
        if let Some(routine) = sine.routine() {
            return routine(self, function, angles, results);
        }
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

    /// Without `std` there are no lanes.
    #[cfg(not(feature = "std"))]
    fn tile<S, N, Y>(self, _: &S, _: Function, _: &[N], _: &mut [Y]) -> Option<()> {
        None
    }
}
