//! Every method of `Rounding` against its true value, in all modes.

use dashu_int::IBig;
use datatron::{ArithmeticError, Bcd10, ConversionError, ParseError, Rounding, Word};

use crate::true_values::{MODES, Truth, power_of_ten, truth, units, word};

type Call = fn(&str, Rounding, [Word; 3]) -> Result<Word, ArithmeticError>;

macro_rules! methods {
    (one: $($one:ident)*; two: $($two:ident)*; three: $($three:ident)*;) => {
        pub const OF_ONE: &[&str] = &[$(stringify!($one)),*];
        pub const OF_SEVERAL: &[&str] = &["powi", $(stringify!($two),)* $(stringify!($three)),*];

        fn call<const A: u32, const B: u32, const C: u32, const TO: u32>(
            name: &str,
            mode: Rounding,
            [a, b, c]: [Word; 3],
        ) -> Result<Word, ArithmeticError> {
            let (x, y, z) = (Bcd10::<A>::from_word(a), Bcd10::<B>::from_word(b), Bcd10::<C>::from_word(c));
            let result: Bcd10<TO> = match name {
                "powi" => mode.powi(x, units(b) as i32)?,
                $(stringify!($one) => mode.$one(x)?,)*
                $(stringify!($two) => mode.$two(x, y)?,)*
                $(stringify!($three) => mode.$three(x, y, z)?,)*
                _ => panic!("no method is named {name}"),
            };
            Ok(result.to_word())
        }
    };
}
methods! {
    one: rescale sqrt cbrt exp exp2 exp_m1 ln ln_1p log2 log10 sin cos tan asin acos atan
        sin_degrees cos_degrees tan_degrees asin_degrees acos_degrees atan_degrees
        to_degrees to_radians sinh cosh tanh asinh acosh atanh;
    two: add sub mul div hypot powf log atan2 atan2_degrees;
    three: mul_add mul_div;
}

/// The scales of three operands and of the result, and the methods compiled for them.
#[derive(Clone, Copy)]
pub struct Scales(pub [u32; 4], Call);

macro_rules! scales {
    ($a:expr, $b:expr, $c:expr, $to:expr) => {
        Scales([$a, $b, $c, $to], call::<{ $a }, { $b }, { $c }, { $to }>)
    };
    (each $($a:literal)*) => {
        [$(scales!($a to 0 1 2 3 4 5 6 7 8 9 10)),*]
    };
    ($a:literal to $($to:literal)*) => {
        [
            $(scales!($a, ($a + $to) % 11, ($a + 2 * $to) % 11, $to),)*
            scales!($a, $a, $a, $a),
            scales!($a, $a, 10 - $a, 10 - $a),
        ]
    };
}

/// Any two of the four scales meet in every combination. `[a][to]` has those two.
#[allow(clippy::identity_op, clippy::erasing_op, clippy::eq_op, reason = "scale 0 is one of them")]
pub const SCALES: [[Scales; 13]; 11] = scales!(each 0 1 2 3 4 5 6 7 8 9 10);

/// Each scale stands at least twice in each place.
const FEW_SCALES: [Scales; 24] = [
    scales!(0, 0, 0, 0),
    scales!(0, 3, 7, 5),
    scales!(1, 1, 1, 1),
    scales!(1, 4, 8, 6),
    scales!(2, 2, 2, 2),
    scales!(2, 5, 9, 7),
    scales!(3, 3, 3, 3),
    scales!(3, 6, 10, 8),
    scales!(4, 4, 4, 4),
    scales!(4, 7, 0, 9),
    scales!(5, 5, 5, 5),
    scales!(5, 8, 1, 10),
    scales!(6, 6, 6, 6),
    scales!(6, 9, 2, 0),
    scales!(7, 7, 7, 7),
    scales!(7, 10, 3, 1),
    scales!(8, 8, 8, 8),
    scales!(8, 0, 4, 2),
    scales!(9, 9, 9, 9),
    scales!(9, 1, 5, 3),
    scales!(10, 10, 10, 10),
    scales!(10, 2, 6, 4),
    scales!(9, 8, 10, 10),
    scales!(10, 9, 8, 9),
];

/// Each set takes most of a second to compile, so the quick tests have only a few.
pub const TRIED: &[Scales] =
    if option_env!("EVERY_SCALE").is_some() { SCALES.as_flattened() } else { &FEW_SCALES };

#[track_caller]
pub fn assert_right(name: &str, Scales([a, b, c, to], call): Scales, words: [Word; 3]) {
    let mut operands = [(units(words[0]), a), (units(words[1]), b), (units(words[2]), c)];
    if name == "powi" {
        operands[1] = ((operands[1].0 as i32).into(), 0);
    }
    let truth = truth(name, operands);
    for mode in MODES {
        let wanted = truth.clone().and_then(|truth| truth.rounded(mode, to));
        assert_eq!(call(name, mode, words), wanted, "{mode:?}.{name}::<{to}> of {operands:?}");
    }
}

/// `round_dp`, `round_sf`, `parse` and `round_f64`, on `digits` × 10^`exponent` or its first word.
pub fn assert_digits_right<const SCALE: u32>(digits: i128, exponent: i8, places: i8) {
    let ratio = |digits: IBig, exponent: i32| {
        let power = power_of_ten(exponent.unsigned_abs());
        let (top, bottom) = if exponent < 0 { (digits, power) } else { (digits * power, 1.into()) };
        Truth::of_ratio(top, bottom).unwrap()
    };
    let x = Bcd10::<SCALE>::from_units((digits % 10_000_000_000) as i64);
    let length = x.to_units().unsigned_abs().checked_ilog10().map_or(0, |log| log as i32 + 1);
    let text = format!("{digits}e{exponent}");
    let binary: f64 = text.parse().unwrap();
    let shortest = format!("{binary:e}");
    let (significand, power) = shortest.split_once('e').unwrap();
    let decimals = significand.split_once('.').map_or(0, |(_, decimals)| decimals.len() as i32);
    let shortest = ratio(
        significand.replace('.', "").parse().unwrap(),
        power.parse::<i32>().unwrap() - decimals,
    );

    for mode in MODES {
        let context = format!("{mode:?} at scale {SCALE}, {text}, {places} places");
        let to_places = |decimals: i32| {
            let decimals = decimals.min(SCALE as i32);
            let kept = ratio(x.to_units().into(), -(SCALE as i32)).units(mode, decimals);
            word(kept * power_of_ten((SCALE as i32 - decimals) as u32))
        };
        assert_eq!(
            mode.round_dp(x, places.into()).map(Bcd10::to_word),
            to_places(places.into()),
            "{context}"
        );
        let wanted = match places.unsigned_abs() {
            0 => Err(ArithmeticError::Domain),
            count => to_places(SCALE as i32 - length + i32::from(count)),
        };
        assert_eq!(
            mode.round_sf(x, places.unsigned_abs().into()).map(Bcd10::to_word),
            wanted,
            "{context}"
        );

        let wanted = ratio(digits.into(), exponent.into()).rounded(mode, SCALE);
        let got = mode.parse::<SCALE>(&text).map(Bcd10::to_word);
        assert_eq!(got, wanted.map_err(|_| ParseError::OutOfRange), "{context}");
        let wanted = shortest.rounded(mode, SCALE).map_err(|_| ConversionError::OutOfRange);
        assert_eq!(mode.round_f64::<SCALE>(binary).map(Bcd10::to_word), wanted, "{context}");
    }
}
