//! What `const` context lacks.

/// `?` for a `Result`.
macro_rules! const_try {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}
pub(crate) use const_try;

/// An array of `$value` for each `$index`, in `const` context.
macro_rules! table {
    ($length:expr, $index:ident => $value:expr) => {{
        let mut $index = 0;
        let mut table = [$value; $length];
        while $index < $length {
            table[$index as usize] = $value;
            $index += 1;
        }
        table
    }};
}
pub(crate) use table;
