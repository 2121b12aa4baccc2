//! Any reduction in `f64` lanes, each of which holds a count of units exactly.

use super::constants::ONE;
use crate::fast::straight::{self, Ieee, Real, Rules, power_of_ten};
use crate::simd::{Backend, TILE_LENGTH};
use crate::sine::{Constant, Function, Reduction};
use crate::words::Bcd10;
use crate::words::digits::SIGN_BIT;

const ROUNDER: f64 = <f64 as Ieee>::ROUNDER;

/// Turns a tile of angles into the words that `Wave::Reduced` takes. `None` unless all are right.
/// The scale is not a constant, so that a reduction is compiled once for all scales.
pub fn reduce(
    backend: Backend,
    reduction: &impl Reduction,
    function: Function,
    scale: u32,
    angles: &mut [Bcd10<9>],
) -> Option<()> {
    backend.run(
        #[inline(always)]
        move || {
            // A local array cannot overlap the reduction, whose fields are therefore read only once. Three
            // short loops let the processor overlap more of their iterations than one long loop would.
            let values = &mut [0.0; TILE_LENGTH][..angles.len()];
            for (angle, units) in angles.iter().zip(&mut *values) {
                let size = f64::from_bits(angle.bits() & !SIGN_BIT | ROUNDER.to_bits()) - ROUNDER;
                *units = f64::from_bits(size.to_bits() | angle.bits() & SIGN_BIT);
            }
            straight::specialized!(reduction, function, {
                for value in &mut *values {
                    let (t, sign) = straight::reduce::<_, Fixed>(
                        reduction,
                        function,
                        Real { units: *value, scale },
                    );
                    *value = if t.scale <= 9 { t.at(9).flipped_by(sign) } else { f64::NAN };
                }
            });
            let mut excesses = 0;
            for (word, t) in angles.iter_mut().zip(values) {
                // These bits count t's units, and are far above 1 for a NaN.
                let digits = (t.abs() + ROUNDER).abs().to_bits() - ROUNDER.to_bits();
                excesses |= ONE.wrapping_sub(digits);
                *word = Bcd10::from_bits(t.to_bits() & SIGN_BIT | digits & u64::from(u32::MAX));
            }
            (excesses & SIGN_BIT == 0).then_some(())
        },
    )
}

struct Fixed;

impl Rules<f64> for Fixed {
    const SCALE: u32 = 9;
    const IN_LANES: bool = true;

    #[inline(always)]
    fn constant(constant: &Constant) -> Real {
        let value = constant.ten_digits;
        let (zeros, scale) =
            (value.exponent.max(0).unsigned_abs(), value.exponent.min(0).unsigned_abs());
        // Keeping every scale to 22 keeps every alignment within the definition's 38 digits.
        let power = if scale <= 22 { power_of_ten(zeros) } else { f64::NAN };
        Real { units: value.units() as f64 * power, scale }
    }

    /// The product cut to nine decimals: ⌊`a` × `d` / `divisor`⌋ for the magnitudes.
    #[inline(always)]
    fn times(a: Real, d: Real) -> Real {
        let (scale, sign) = (a.scale + d.scale, a.units * d.units);
        let (a, d) = (a.units.abs(), d.units.abs() * power_of_ten(9_u32.saturating_sub(scale)));
        let divisor = power_of_ten(scale.saturating_sub(9));
        // For a quotient below 2^50 the estimate is off by less than 1, so it is the floor or one more.
        let estimate = a.mul_add(d * (1.0 / divisor), ROUNDER) - ROUNDER;
        // Each product less `rounded` is exact wherever the two are close enough for that to matter.
        let rounded = estimate * divisor;
        let is_high = a.mul_add(d, -rounded) < estimate.mul_add(divisor, -rounded);
        Real { units: (estimate - if is_high { 1.0 } else { 0.0 }).copysign(sign), scale: 9 }
    }

    #[inline(always)]
    fn whole_part(a: Real) -> f64 {
        // The factor is high by at most 3 parts in 2^53. So an integer quotient does not fall short, and
        // any other, which is at least one part in 2^50 below the next integer, does not reach it.
        let factor = (1.0 / power_of_ten(a.scale)).next_up();
        (a.units * factor).trunc()
    }

    #[inline(always)]
    fn sign(a: Real) -> f64 {
        // A zero has no sign in fixed point, and adding zero clears it.
        a.units + 0.0
    }

    #[inline(always)]
    fn add_size(total: f64, units: f64) -> f64 {
        units.mul_add(units, total)
    }
}
