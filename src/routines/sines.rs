//! What the sines of the two libraries have in common.

/// Makes `$Routine` a `Method`, for single angles and slices, and defines the library's `steps`.
macro_rules! historical_sine {
    ($Routine:ident, $Machine:ident, $definition:ident, $Kernel:ident, $slice:ident) => {
        type Angle = $crate::words::Float<$crate::words::machine::$Machine>;

        /// The definition for an observer, and otherwise the kernel. R is left as it was.
        #[inline]
        pub(super) fn steps<O: $crate::sine::observer::StepObserver<Angle>>(
            m: &mut $crate::registers::Registers<'_, $crate::words::machine::$Machine, O>,
            function: Function,
            x: Angle,
        ) -> Result<Angle, $crate::routines::error::RoutineError> {
            Ok(if O::WATCHES {
                $definition.definition.observe(function, x, m.observer)
            } else {
                $Routine.evaluate(function, x)
            }?)
        }

        impl Method for $Routine {
            type Angle = Angle;

            fn unit(&self) -> $crate::sine::Unit {
                $definition.unit()
            }

            #[inline]
            fn evaluate(
                &self,
                function: Function,
                angle: Angle,
            ) -> Result<Angle, $crate::sine::SineError> {
                $crate::fast::float::evaluate::<$Kernel>(function, angle)
            }

            #[inline]
            #[track_caller]
            fn evaluate_slice(
                &self,
                function: Function,
                angles: &[Angle],
                results: &mut [Angle],
            ) -> Result<(), $crate::sine::SliceError> {
                $crate::simd::Backend::best().$slice(function, angles, results)
            }
        }
    };
}
pub(super) use historical_sine;
