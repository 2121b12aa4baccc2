//! The tables that come with the crate, each from t^1 up. Errors are in exact arithmetic.

use super::span::{Basis, Full, Half, Quarter};
use super::table::Table;

/// The tables of Cecil Hastings, *Approximations for Digital Computers* (1955), and BALGOL's.
///
/// ```
/// assert_eq!(datatron::Table::HASTINGS_4.coefficients().len(), 4);
/// ```
impl Table<Quarter> {
    /// Hastings' three terms. Error 1.1e-4.
    pub const HASTINGS_3: Self = Self::lit(&["1.5706268", "-0.6432292", "0.0727102"]);

    /// Hastings' four terms. Error 9.4e-7.
    pub const HASTINGS_4: Self =
        Self::lit(&["1.570794852", "-0.645920978", "0.079487663", "-0.004362476"]);

    /// Hastings' five terms at full precision. Error 5.3e-9.
    pub const HASTINGS_5: Self = Self::lit(&[
        "1.57079631847",
        "-0.64596371106",
        "0.07968967928",
        "-0.00467376557",
        "0.00015148419",
    ]);

    /// Hastings' five terms as BALGOL rounds them, the first less 1: `t` is added afterwards.
    /// Error 7.6e-9.
    pub const BALGOL: Self =
        Self::lit(&["0.57079632", "-0.64596371", "0.079689679", "-0.0046737656", "0.00015148419"])
            .plus_argument();
}

/// The table of [`Bcd10::sin`](crate::Bcd10::sin).
///
/// ```
/// assert_eq!(datatron::Table::BCD10.coefficients().len(), 6);
/// ```
impl Table<Quarter> {
    /// Six terms that sum to exactly 1. Error 1.4e-10.
    ///
    /// They are `datatron fit --method minimax --span quarter --terms 6`, rounded to nine decimals.
    pub const BCD10: Self = Self::lit(&[
        "1.570796327",
        "-0.645964093",
        "0.079692587",
        "-0.004681620",
        "0.000160217",
        "-0.000003418",
    ]);
}

/// The pair of Sun Microsystems' fdlibm (1993), from which most maths libraries have theirs.
///
/// ```
/// # use datatron::{Sine, Table, Unit, reduction::Quadrant};
/// let y = Sine::<f64, _>::new(Quadrant(Unit::Turns), &Table::FDLIBM)?.sin(0.25)?;
/// assert_eq!(y, 1.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
impl Table<Quarter> {
    /// Seven terms for the sine and eight for the cosine, rescaled from radians. Error 2.7e-18.
    pub const FDLIBM: Self = {
        let sine = [
            "1",
            "-1.66666666666666324348e-1",
            "8.33333333332248946124e-3",
            "-1.98412698298579493134e-4",
            "2.75573137070700676789e-6",
            "-2.50507602534068634195e-8",
            "1.58969099521155010221e-10",
        ];
        let cosine = [
            "1",
            "-0.5",
            "4.16666666666666019037e-2",
            "-1.38888888888741095749e-3",
            "2.48015872894767294178e-5",
            "-2.75573143513906633035e-7",
            "2.08757232129817482790e-9",
            "-1.13596475577881948265e-11",
        ];
        let Ok(table) = Self::published(Basis::Radian, None, &sine, &cosine) else {
            unreachable!()
        };
        table
    };
}

/// The table for the [`HalfCycle`](crate::reduction::HalfCycle) reduction.
///
/// ```
/// assert_eq!(datatron::Table::HALF_CYCLE.coefficients().len(), 7);
/// ```
impl Table<Half> {
    /// Seven terms fitted by least squares, as Clevite's nine appear to be. Error 3.9e-9.
    ///
    /// Made by `datatron fit --method least-squares --span half --terms 7 --digits 12`.
    pub const HALF_CYCLE: Self = Self::lit(&[
        "3.14159264094",
        "-5.16771227683",
        "2.55015828089",
        "-0.599235577564",
        "0.0820712932422",
        "-0.00726732248818",
        "0.000392965753176",
    ]);
}

/// The table of Donald Knuth's program for Cleveland Graphite Bronze, August 1960.
///
/// ```
/// assert_eq!(datatron::Table::CLEVITE.coefficients().len(), 9);
/// ```
impl Table<Full> {
    /// All nine terms. They match a least-squares fit over ±1 cycle. Error 7.3e-7.
    pub const CLEVITE: Self = Self::lit(&[
        "6.2831849",
        "-41.341677",
        "81.604783",
        "-76.701934",
        "42.040797",
        "-15.046596",
        "3.7414651",
        "-0.64069755",
        "0.060675276",
    ]);

    /// The first five of Clevite's terms. They hold only within ±90°, so they need the
    /// [`Folded`](crate::reduction::Folded) reduction, and are off by 3.6e-6 at 90°.
    pub const CLEVITE_CUT: Self = Self::CLEVITE.first(5, 90);
}
