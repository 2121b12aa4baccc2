//! `Rounding`'s functions of one operand, on every word. See docs/testing.md.
//!
//! `Floor` and `HalfEven`, at the finest scale that holds the result, meet every boundary of every
//! mode and scale. A quick oracle decides the words that are clear of those boundaries, and
//! `dashu-float` decides the others.

mod oracle;
mod visit;

use std::ops::Range;

use datatron::{ArithmeticError, Bcd10, Rounding};

use visit::{Function, Signs, prove};

macro_rules! functions {
    ($($name:ident $signs:ident,)*) => {$(
        #[allow(non_camel_case_types, reason = "it is named for the method")]
        struct $name;

        impl Function for $name {
            const NAME: &str = stringify!($name);
            const SIGNS: Signs = Signs::$signs;

            #[inline(always)]
            fn call<const FROM: u32, const TO: u32>(
                mode: Rounding,
                x: Bcd10<FROM>,
            ) -> Result<Bcd10<TO>, ArithmeticError> {
                mode.$name(x)
            }
        }
    )*};
}

// A function that works on the magnitude, and gives the result its sign last, needs either sign.
functions! {
    sin Either, cos Either, exp Both, ln Positive,
    sqrt Both, cbrt Either, exp2 Both, exp_m1 Both, ln_1p Both, log2 Both, log10 Both,
    tan Either, asin Either, acos Both, atan Either,
    sin_degrees Either, cos_degrees Either, tan_degrees Either,
    asin_degrees Either, acos_degrees Both, atan_degrees Either,
    to_degrees Either, to_radians Either,
    sinh Either, cosh Either, tanh Either, asinh Either, acosh Both, atanh Either,
}

/// A function's name, its operand's scale, and the visit of a range of magnitudes.
type Piece = (&'static str, u32, fn(Range<u64>) -> u64);

macro_rules! pieces {
    ($($scale:literal: $($name:ident)*;)*) => {
        &[$($(($name::NAME, $scale, prove::<$name, $scale> as _),)*)*]
    };
}

/// Each piece takes over a second to compile, so the quick tests have only three.
const PIECES: &[Piece] = if cfg!(debug_assertions) && option_env!("EVERY_SCALE").is_none() {
    pieces!(9: sin ln; 10: exp;)
} else {
    pieces! {
        9: sin cos exp ln sqrt cbrt exp2 exp_m1 ln_1p log2 log10 tan asin acos atan
            sin_degrees cos_degrees tan_degrees asin_degrees acos_degrees atan_degrees
            to_degrees to_radians sinh cosh tanh asinh acosh atanh;
        10: sin cos exp ln; 0: sin cos exp ln; 1: sin cos exp ln; 2: sin cos exp ln; 3: sin cos exp ln;
        4: sin cos exp ln; 5: sin cos exp ln; 6: sin cos exp ln; 7: sin cos exp ln; 8: sin cos exp ln;
    }
};

#[test]
#[ignore = "takes hours; see docs/testing.md"]
fn every_word() {
    let is_chosen = |variable: &str, item: &str| {
        std::env::var(variable).map_or(true, |list| list.split(',').any(|chosen| chosen == item))
    };
    let mut chosen = PIECES.to_vec();
    assert_eq!(chosen.len(), 69, "only a build with --release has every piece");
    chosen.retain(|(name, scale, _)| {
        is_chosen("FUNCTIONS", name) && is_chosen("SCALES", &scale.to_string())
    });
    assert!(!chosen.is_empty(), "FUNCTIONS and SCALES leave nothing to run");
    for (name, scale, prove) in chosen {
        // `.ci/prove` asks for the pieces, to run them one by one.
        if std::env::var_os("LIST").is_some() {
            eprintln!("{name} {scale}");
            continue;
        }
        eprintln!("{name} at scale {scale}: {} words are right", prove(0..10_000_000_000));
    }
}

#[test]
fn a_stretch_of_each_piece() {
    for (name, _, prove) in PIECES.iter().filter(|piece| piece.1 >= 9) {
        assert!(prove(987_000_000..987_020_000) >= 20_000, "{name}");
    }
}

#[test]
#[should_panic(expected = "is wrong")]
fn a_function_that_is_slightly_wrong_is_caught() {
    struct ByWayOfF64;

    impl Function for ByWayOfF64 {
        const NAME: &str = "atan";
        const SIGNS: Signs = Signs::Either;

        fn call<const FROM: u32, const TO: u32>(
            mode: Rounding,
            x: Bcd10<FROM>,
        ) -> Result<Bcd10<TO>, ArithmeticError> {
            Ok(mode.round_f64(x.to_f64().atan() + 1e-14).unwrap())
        }
    }
    prove::<ByWayOfF64, 9>(987_000_000..987_100_000);
}
