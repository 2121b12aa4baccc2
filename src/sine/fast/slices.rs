//! The generic sine of many angles. In fixed point Horner's loop runs in lanes. A reduction may
//! branch, so it takes one angle at a time, unless it is known to be a triangle wave.

use super::short;
use crate::lanes::{Backend, TILE_LENGTH, assert_same_length};
use crate::sine::angle::{Function, Unit};
use crate::sine::definition::Sine;
use crate::sine::error::{SineError, SliceError};
use crate::sine::method::{Method, evaluate_each, or_zero};
use crate::sine::number::{Number, Storage};
use crate::sine::reduction::Reduction;
use crate::words::Bcd10;

impl<N: Number, R: Reduction> Sine<N, R> {
    /// [`sin`](Self::sin) of each angle, with no allocation. On `Bcd10` it uses SIMD, chosen at
    /// run time.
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

    /// Says whether that could be done.
    fn reduce_in_lanes(
        &self,
        backend: Backend,
        function: Function,
        angles: &[N],
        tile: &mut [Bcd10<9>; TILE_LENGTH],
    ) -> bool {
        let Some((wave, scale)) = self.reduction.wave(function).zip(N::FIXED_SCALE) else {
            return false;
        };
        if angles.len() < TILE_LENGTH / 4 {
            return false;
        }
        for (slot, angle) in tile.iter_mut().zip(angles) {
            *slot = Bcd10::from_word(angle.word().unwrap_or_default());
        }
        backend.wave(wave, scale, tile)
    }

    /// Sets `left_out` where the short way does not serve, and says whether it did.
    #[inline(always)]
    fn reduce_tile(
        &self,
        function: Function,
        angles: &[N],
        tile: &mut [Bcd10<9>],
        left_out: &mut [bool],
    ) -> bool {
        let mut any = false;
        for ((&angle, t), left_out) in angles.iter().zip(tile).zip(left_out) {
            match short::reduce(&self.reduction, function, angle) {
                Some(reduced) => *t = reduced,
                None => (*t, *left_out, any) = (Bcd10::ZERO, true, true),
            }
        }
        any
    }
}

impl<N: Number, R: Reduction> Method for Sine<N, R> {
    type Angle = N;

    fn unit(&self) -> Unit {
        self.reduction.unit()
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
        let has_lanes = N::FIXED_SCALE.is_some() && !matches!(self, Self::Portable);
        let Some(polynomial) = sine.polynomial.as_ref().filter(|_| has_lanes) else {
            return evaluate_each(angles, results, |angle| sine.evaluate(function, angle));
        };
        assert_same_length(angles.len(), results.len());
        let mut outcome = Ok(());
        for (number, (angles, results)) in
            angles.chunks(TILE_LENGTH).zip(results.chunks_mut(TILE_LENGTH)).enumerate()
        {
            let (mut tile, mut left_out) = ([Bcd10::ZERO; TILE_LENGTH], [false; TILE_LENGTH]);
            // Each function gets a loop of its own.
            let any_left_out = match function {
                _ if sine.reduce_in_lanes(self, function, angles, &mut tile) => false,
                Function::Sin => sine.reduce_tile(Function::Sin, angles, &mut tile, &mut left_out),
                Function::Cos => sine.reduce_tile(Function::Cos, angles, &mut tile, &mut left_out),
            };
            let all_fit = self.horner(polynomial, &mut tile, angles.len());
            for (result, y) in results.iter_mut().zip(&tile) {
                *result = N::Output::with_word(y.to_word()).unwrap_or_default();
            }
            if any_left_out || !all_fit {
                for index in (0..angles.len()).filter(|&index| left_out[index] || !all_fit) {
                    let result = sine.by_definition(function, angles[index]);
                    results[index] = or_zero(result, number * TILE_LENGTH + index, &mut outcome);
                }
            }
        }
        outcome
    }
}
