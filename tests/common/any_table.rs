//! Compares the kernels of a `Sine` with its definition. The fuzz targets use this too.

use datatron::{Backend, Function, Method, Number, Reduction, Sine, Table, TableError, Word};

/// Panics unless single calls, and slices on each backend, agree with the definition.
///
/// # Errors
/// If the type cannot hold the table, so that nothing was compared.
pub fn assert_sine_agrees<N: Number<Output: Into<Word>>, R: Reduction>(
    angles: &[N],
    reduction: R,
    table: &Table<R::Span>,
) -> Result<(), TableError> {
    let sine = Sine::new(reduction, table)?;
    let method = std::any::type_name::<R>();
    for function in [Function::Sin, Function::Cos] {
        let wanted: Vec<_> = angles.iter().map(|&x| sine.by_definition(function, x)).collect();
        for (&x, wanted) in angles.iter().zip(&wanted) {
            let got = sine.evaluate(function, x).map(Into::into);
            assert_eq!(
                got,
                wanted.map(Into::into),
                "one call, {function} {x:?} {method} {table:?}"
            );
        }
        let first_error = wanted.iter().enumerate().find_map(|(at, y)| Some((at, y.err()?)));
        for backend in Backend::available() {
            // Not zeros, which would hide a result that is never written.
            let stale = wanted.iter().find_map(|y| y.ok()).unwrap_or_default();
            let mut results = vec![stale; angles.len()];
            let error = backend.sine(&sine, function, angles, &mut results).err();
            assert_eq!(error.map(|error| (error.index, error.cause)), first_error);
            for ((x, got), wanted) in angles.iter().zip(results).zip(&wanted) {
                let (level, wanted) = (backend.name(), wanted.unwrap_or_default().into());
                assert_eq!(got.into(), wanted, "{level}, {function} {x:?} {method} {table:?}");
            }
        }
    }
    Ok(())
}
