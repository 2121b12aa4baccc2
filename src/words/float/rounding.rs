//! Rounding a float. It cannot overflow, since a float with a fraction is far from the largest.

use super::number::Float;
use crate::words::exact::Exact;
use crate::words::machine::Machine;
use crate::words::rounding::Rounding;

impl<M: Machine> Float<M> {
    /// The largest integer that is not above the number. It is exact, where BALGOL's
    /// [`entire`](crate::balgol::entire) has its faults.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("-2.25").floor().to_string(), "-3.0000000");
    /// ```
    #[must_use]
    pub const fn floor(self) -> Self {
        Self::rounded(self.to_exact().rounded_by(Rounding::Floor, 0))
    }

    /// The smallest integer that is not below the number.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("1e-30").ceil().to_string(), "1.0000000");
    /// ```
    #[must_use]
    pub const fn ceil(self) -> Self {
        Self::rounded(self.to_exact().rounded_by(Rounding::Ceiling, 0))
    }

    /// The nearest integer. Halves go away from zero.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("2.5").round().to_string(), "3.0000000");
    /// ```
    #[must_use]
    pub const fn round(self) -> Self {
        self.round_dp(0)
    }

    /// The nearest number with this many decimals. Halves go away from zero.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("2.675").round_dp(2).to_string(), "2.6800000");
    /// ```
    #[must_use]
    pub const fn round_dp(self, decimals: u32) -> Self {
        // No float has a hundred decimals.
        Self::rounded(
            self.to_exact().rounded_at(-(if decimals < 100 { decimals as i32 } else { 100 })),
        )
    }

    /// Normalized, and never -0.
    const fn rounded(value: Exact) -> Self {
        Self::holding(value.with_plain_zero())
    }
}
