//! The sine and cosine of a `Bcd10`.

use crate::fast::fixed::evaluate;
use crate::simd::Backend;
use crate::sine::{Function, Unit};
use crate::words::Bcd10;

impl<const SCALE: u32> Bcd10<SCALE> {
    /// The sine of an angle in radians, within 5e-9 at every angle of every scale.
    ///
    /// No fixed-point sine of either machine has been found, so this one is the crate's own, in
    /// the machines' arithmetic. Its digits are those of a [`Sine`](crate::Sine) with the
    /// [`Quadrant`](crate::reduction::Quadrant) reduction and [`Table::BCD10`](crate::Table::BCD10),
    /// clamped to ±1. It is exactly odd, gives equal angles equal results at any scale, and never
    /// gives -0.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(format!("{:.8}", Bcd10::<9>::lit("1").sin()), "0.84147098");
    /// assert_eq!(format!("{:.8}", Bcd10::<0>::lit("9999999999").sin()), "-0.99810546");
    /// ```
    #[inline]
    #[must_use]
    pub fn sin(self) -> Bcd10<9> {
        evaluate(Function::Sin, Unit::Radians, self)
    }

    /// The cosine of an angle in radians. It is exactly even, and otherwise as [`sin`](Self::sin).
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<4>::ZERO.cos().to_string(), "1.000000000");
    /// ```
    #[inline]
    #[must_use]
    pub fn cos(self) -> Bcd10<9> {
        evaluate(Function::Cos, Unit::Radians, self)
    }

    /// [`sin`](Self::sin) and [`cos`](Self::cos).
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<4>::ZERO.sin_cos(), (Bcd10::ZERO, Bcd10::ONE));
    /// ```
    #[inline]
    #[must_use]
    pub fn sin_cos(self) -> (Bcd10<9>, Bcd10<9>) {
        (self.sin(), self.cos())
    }

    /// [`sin`](Self::sin) of an angle in degrees. It is exact at 30° and at multiples of 90°.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<0>::lit("30").sin_degrees().to_string(), "0.500000000");
    /// assert_eq!(Bcd10::<0>::lit("180").sin_degrees().to_string(), "0.000000000");
    /// ```
    #[inline]
    #[must_use]
    pub fn sin_degrees(self) -> Bcd10<9> {
        evaluate(Function::Sin, Unit::Degrees, self)
    }

    /// [`cos`](Self::cos) of an angle in degrees. It is exact at 60° and at multiples of 90°.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<0>::lit("3600000120").cos_degrees().to_string(), "-0.500000000");
    /// ```
    #[inline]
    #[must_use]
    pub fn cos_degrees(self) -> Bcd10<9> {
        evaluate(Function::Cos, Unit::Degrees, self)
    }

    /// [`sin`](Self::sin) of each angle, with SIMD chosen at run time and no allocation.
    ///
    /// # Panics
    /// If the slices differ in length.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// let mut sines = [Bcd10::ZERO; 2];
    /// Bcd10::sin_slice(&["0", "1"].map(Bcd10::<2>::lit), &mut sines);
    /// assert_eq!(sines, [Bcd10::ZERO, Bcd10::<2>::ONE.sin()]);
    /// ```
    #[track_caller]
    pub fn sin_slice(radians: &[Self], sines: &mut [Bcd10<9>]) {
        Backend::best().bcd10(Function::Sin, Unit::Radians, radians, sines);
    }

    /// [`cos`](Self::cos) of each angle, with SIMD chosen at run time and no allocation.
    ///
    /// # Panics
    /// If the slices differ in length.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// let mut cosines = [Bcd10::ZERO; 2];
    /// Bcd10::cos_slice(&["0", "1"].map(Bcd10::<2>::lit), &mut cosines);
    /// assert_eq!(cosines, [Bcd10::ONE, Bcd10::<2>::ONE.cos()]);
    /// ```
    #[track_caller]
    pub fn cos_slice(radians: &[Self], cosines: &mut [Bcd10<9>]) {
        Backend::best().bcd10(Function::Cos, Unit::Radians, radians, cosines);
    }

    /// [`sin_degrees`](Self::sin_degrees) of each angle, with SIMD chosen at run time and no allocation.
    ///
    /// # Panics
    /// If the slices differ in length.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// let mut sines = [Bcd10::ZERO; 2];
    /// Bcd10::sin_degrees_slice(&["30", "-90"].map(Bcd10::<2>::lit), &mut sines);
    /// assert_eq!(sines, ["0.5", "-1"].map(Bcd10::lit));
    /// ```
    #[track_caller]
    pub fn sin_degrees_slice(degrees: &[Self], sines: &mut [Bcd10<9>]) {
        Backend::best().bcd10(Function::Sin, Unit::Degrees, degrees, sines);
    }

    /// [`cos_degrees`](Self::cos_degrees) of each angle, with SIMD chosen at run time and no allocation.
    ///
    /// # Panics
    /// If the slices differ in length.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// let mut cosines = [Bcd10::ZERO; 2];
    /// Bcd10::cos_degrees_slice(&["60", "90"].map(Bcd10::<2>::lit), &mut cosines);
    /// assert_eq!(cosines, ["0.5", "0"].map(Bcd10::lit));
    /// ```
    #[track_caller]
    pub fn cos_degrees_slice(degrees: &[Self], cosines: &mut [Bcd10<9>]) {
        Backend::best().bcd10(Function::Cos, Unit::Degrees, degrees, cosines);
    }
}
