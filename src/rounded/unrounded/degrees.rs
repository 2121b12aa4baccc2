//! The functions of an angle in degrees.
//!
//! By Niven's theorem, a rational angle has a rational sine only at multiples of 30°, and a
//! rational tangent only at multiples of 45°.

use super::example::example;
use super::value::{State::Failed, Unrounded};
use crate::words::ArithmeticError::Domain;

/// The result is exact if the angle is exact and the result is rational.
impl Unrounded {
    /// The sine of an angle in degrees.
    #[doc = example!("Unrounded::from(30).sin_degrees()", "0.5")]
    pub fn sin_degrees(self) -> Self {
        self.residue(360).and_then(rational_sine).unwrap_or_else(|| self.within_a_turn().sin())
    }

    /// The cosine of an angle in degrees.
    #[doc = example!("Unrounded::from(45).cos_degrees()", "0.7071")]
    pub fn cos_degrees(self) -> Self {
        let exact = self.residue(360).and_then(|degrees| rational_sine(degrees + 90));
        exact.unwrap_or_else(|| self.within_a_turn().cos())
    }

    /// The tangent of an angle in degrees. An odd multiple of 90° is outside its domain.
    #[doc = example!("Unrounded::from(135).tan_degrees()", "-1")]
    pub fn tan_degrees(self) -> Self {
        match self.residue(180) {
            Some(0) => Self::ZERO,
            Some(45) => Self::ONE,
            Some(90) => Self(Failed(Domain)),
            Some(135) => -Self::ONE,
            _ => self.within_a_turn().tan(),
        }
    }

    /// In radians, less its whole turns. Any whole count of turns will do, so that needs no bound.
    fn within_a_turn(self) -> Self {
        let less_turns = || self - 360 * (self / 360).assume_exact().trunc();
        self.residue(360).map_or_else(less_turns, Self::from).to_radians()
    }
}

fn rational_sine(degrees: u16) -> Option<Unrounded> {
    let halves = match degrees % 180 {
        0 => 0,
        30 | 150 => 1,
        90 => 2,
        _ => return None,
    };
    Some((Unrounded::whole(halves) / 2).negated_if(degrees % 360 > 180))
}
