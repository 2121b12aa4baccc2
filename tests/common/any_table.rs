//! Compares the kernels of a `Sine` with its definition.

use datatron::machine::Machine;
use datatron::{
    Backend, Bcd10, Float, Function, Method, Number, Reduction, Sine, Table, TableError, Word,
};

/// A result that can be compared to the last bit.
pub trait Bits: Copy {
    fn bits(self) -> u64;
    /// With the other sign.
    fn flipped(self) -> Self;
}

impl Bits for f64 {
    fn bits(self) -> u64 {
        self.to_bits()
    }

    fn flipped(self) -> Self {
        -self
    }
}

impl Bits for f32 {
    fn bits(self) -> u64 {
        self.to_bits().into()
    }

    fn flipped(self) -> Self {
        -self
    }
}

impl<M: Machine> Bits for Float<M> {
    fn bits(self) -> u64 {
        self.to_word().to_bcd()
    }

    fn flipped(self) -> Self {
        Self::from_word(flipped(self.to_word()))
    }
}

impl Bits for Bcd10<9> {
    fn bits(self) -> u64 {
        self.to_word().to_bcd()
    }

    fn flipped(self) -> Self {
        Self::from_word(flipped(self.to_word()))
    }
}

fn flipped(word: Word) -> Word {
    Word::new(!word.is_sign_negative(), word.digits()).unwrap()
}

/// How many of the single calls and the slices were computed by a kernel.
#[derive(Clone, Copy, Debug, Default)]
pub struct Taken {
    pub calls: usize,
    pub calls_by_kernel: usize,
    /// Only those at a SIMD level.
    pub slices: usize,
    pub slices_in_lanes: usize,
}

impl Taken {
    /// Panics unless kernels computed at least these shares, so that a comparison was not idle.
    pub fn assert_shares(cases: &[Self], of_calls: f64, of_slices: f64) {
        let sum = |count: fn(&Self) -> usize| cases.iter().map(count).sum::<usize>() as f64;
        let (calls, by_kernel) = (sum(|case| case.calls), sum(|case| case.calls_by_kernel));
        let (slices, in_lanes) = (sum(|case| case.slices), sum(|case| case.slices_in_lanes));
        assert!(
            calls > 0.0 && by_kernel >= of_calls * calls && in_lanes >= of_slices * slices,
            "kernels took {by_kernel} of {calls} calls, and {in_lanes} of {slices} slices"
        );
    }
}

/// Panics unless single calls, and slices on each backend, agree with the definition.
///
/// # Errors
/// If the type cannot hold the table, so that nothing was compared.
pub fn assert_sine_agrees<N: Number<Output: Bits>, R: Reduction>(
    angles: &[N],
    reduction: R,
    table: &Table<R::Span>,
) -> Result<Taken, TableError> {
    let sine = Sine::new(reduction, table)?;
    let (method, mut taken) = (std::any::type_name::<R>(), Taken::default());
    for function in [Function::Sin, Function::Cos] {
        let wanted: Vec<_> = angles.iter().map(|&x| sine.by_definition(function, x)).collect();
        for (&x, wanted) in angles.iter().zip(&wanted) {
            let got = sine.evaluate(function, x).map(Bits::bits);
            assert_eq!(
                got,
                wanted.map(Bits::bits),
                "one call, {function} {x:?} {method} {table:?}"
            );
            taken.calls += 1;
            taken.calls_by_kernel += usize::from(sine.kernel_takes(function, x));
        }
        let first_error = wanted.iter().enumerate().find_map(|(at, y)| Some((at, y.err()?)));
        for backend in Backend::available() {
            // Every result has a sign, even a zero. So each slot starts wrong, and must be written.
            let mut results: Vec<_> =
                wanted.iter().map(|y| y.unwrap_or_default().flipped()).collect();
            let error = backend.sine(&sine, function, angles, &mut results).err();
            assert_eq!(error.map(|error| (error.index, error.cause)), first_error);
            for ((x, got), wanted) in angles.iter().zip(results).zip(&wanted) {
                let (level, wanted) = (backend.name(), wanted.unwrap_or_default().bits());
                assert_eq!(got.bits(), wanted, "{level}, {function} {x:?} {method} {table:?}");
            }
            taken.slices += usize::from(backend.name() != "portable");
            taken.slices_in_lanes += usize::from(sine.lanes_take(backend, function, angles));
        }
    }
    Ok(taken)
}
