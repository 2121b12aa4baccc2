//! From a type parameter to the type that it stands for.

use core::any::Any;

/// `value`, if it is a `T`. The compiler knows, so nothing is left to do at run time.
#[inline(always)]
pub fn cast<A: Any, T: Any + Copy>(value: A) -> Option<T> {
    (&value as &dyn Any).downcast_ref().copied()
}
