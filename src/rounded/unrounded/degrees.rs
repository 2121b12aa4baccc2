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
        self.of_degrees(rational_sine, Self::sin)
    }

    /// The cosine of an angle in degrees.
    #[doc = example!("Unrounded::from(45).cos_degrees()", "0.7071")]
    pub fn cos_degrees(self) -> Self {
        self.of_degrees(|degrees| rational_sine(degrees + 90), Self::cos)
    }

    /// The tangent of an angle in degrees. An odd multiple of 90° is outside its domain.
    #[doc = example!("Unrounded::from(135).tan_degrees()", "-1")]
    pub fn tan_degrees(self) -> Self {
        self.of_degrees(rational_tangent, Self::tan)
    }

    /// `rational` has the exact results of whole angles below 360°, and `of_radians` all others.
    fn of_degrees(self, rational: fn(u16) -> Option<Self>, of_radians: fn(Self) -> Self) -> Self {
        let whole = self.residue(360);
        // Any whole count of turns may be taken off, so that count needs no bound.
        let less_turns = || self - 360 * (self / 360).assume_exact().trunc();
        (whole.and_then(rational))
            .unwrap_or_else(|| of_radians(whole.map_or_else(less_turns, Self::from).to_radians()))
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

fn rational_tangent(degrees: u16) -> Option<Unrounded> {
    match degrees % 180 {
        0 => Some(Unrounded::ZERO),
        45 => Some(Unrounded::ONE),
        90 => Some(Unrounded(Failed(Domain))),
        135 => Some(-Unrounded::ONE),
        _ => None,
    }
}
