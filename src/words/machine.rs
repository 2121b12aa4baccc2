//! The two machines, as marker types that hold only what differs between them.

/// The Datatron 205 or the Burroughs 220. Sealed.
///
/// ```
/// use datatron::{Float, machine::{B205, B220, Machine}};
///
/// fn cancel<M: Machine>() -> Float<M> {
///     Float::ONE - Float::ONE
/// }
/// assert!(cancel::<B205>().is_sign_negative());
/// assert!(cancel::<B220>().is_sign_positive());
/// ```
pub trait Machine: quirks::Quirks + Copy + Send + Sync + 'static {}

/// The Datatron 205. A zero sum takes the operand's sign, and unnormalized floats multiply.
///
/// ```
/// use datatron::{Float, Float205, machine::B205};
/// let _: Float<B205> = Float205::ONE;
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct B205;

/// The Burroughs 220. It multiplies and divides an unnormalized float as if it were zero.
///
/// ```
/// use datatron::{Float, Float220, machine::B220};
/// let _: Float<B220> = Float220::ONE;
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct B220;

impl Machine for B205 {}
impl Machine for B220 {}

mod quirks {
    pub trait Quirks {
        /// Whether its library is BALGOL's, and not Clevite's.
        const HAS_BALGOL: bool;
        /// Whether a sum of zero takes the operand's sign. If not, a fixed one keeps A's sign, and a floating one is +0.
        const ZERO_SUM_HAS_OPERAND_SIGN: bool;
        /// When alignment leaves nothing of one term, the other is the sum, as it stands.
        const SKIPS_VANISHED_TERM: bool;
        /// In multiplication and division.
        const UNNORMALIZED_IS_ZERO: bool;
        /// After a floating division. Otherwise what R holds is not known.
        const QUOTIENT_CONTINUES_IN_R: bool;
    }

    impl Quirks for super::B205 {
        const HAS_BALGOL: bool = false;
        const ZERO_SUM_HAS_OPERAND_SIGN: bool = true;
        const SKIPS_VANISHED_TERM: bool = false;
        const UNNORMALIZED_IS_ZERO: bool = false;
        const QUOTIENT_CONTINUES_IN_R: bool = false;
    }

    impl Quirks for super::B220 {
        const HAS_BALGOL: bool = true;
        const ZERO_SUM_HAS_OPERAND_SIGN: bool = false;
        const SKIPS_VANISHED_TERM: bool = true;
        const UNNORMALIZED_IS_ZERO: bool = true;
        const QUOTIENT_CONTINUES_IN_R: bool = true;
    }
}
