//! Writing an item once for both number types.

/// Expands `$items!([generics] Type)` for both number types.
macro_rules! for_both_types {
    ($items:ident $(, $argument:tt)*) => {
        $items!([const SCALE: u32] $crate::words::fixed::Bcd10<SCALE> $(, $argument)*);
        $items!([M: $crate::words::machine::Machine] $crate::words::float::Float<M> $(, $argument)*);
    };
}
pub(crate) use for_both_types;
