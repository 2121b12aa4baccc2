//! Values that can be checked by hand, and the errors.

use datatron::ArithmeticError::{DivisionByZero, Domain, Overflow};
use datatron::Rounding::{self, *};
use datatron::{Bcd10, ConversionError, ParseError};

use common::true_values::MODES;

#[track_caller]
fn is<const SCALE: u32>(got: Result<Bcd10<SCALE>, impl std::fmt::Debug>, wanted: &str) {
    assert_eq!(got.unwrap().to_string(), wanted);
}

fn n(text: &str) -> Bcd10<4> {
    Bcd10::lit(text)
}

#[test]
fn money() {
    is::<2>(HalfEven.mul(n("19.99"), n("0.0825")), "1.65");
    is::<2>(HalfAwayFromZero.mul(n("19.99"), n("0.0825")), "1.65");
    is::<2>(HalfAwayFromZero.mul(n("2.50"), n("0.21")), "0.53");
    is::<2>(HalfEven.mul(n("2.50"), n("0.21")), "0.52");
    is::<2>(HalfEven.mul_div(10000, 10000_u16, 30000_u32), "3333.33");
    is(HalfEven.round_sf(12301, 3), "12300");
    is::<2>(Ceiling.mul(n("-0.001"), 1_u8), "0.00");
}

#[test]
fn the_table_of_modes_is_as_documented() {
    let row = |mode: Rounding| {
        ["2.5", "3.5", "5.2", "-2.7"].map(|x| mode.parse::<0>(x).unwrap().to_units())
    };
    let wanted = [
        [2, 3, 5, -2],
        [3, 4, 6, -3],
        [2, 3, 5, -3],
        [3, 4, 6, -2],
        [2, 4, 5, -3],
        [3, 4, 5, -3],
        [2, 3, 5, -3],
        [2, 3, 6, -2],
    ];
    assert_eq!(MODES.map(row), wanted);
}

#[test]
fn an_exact_result_is_exact_in_every_mode() {
    for mode in MODES {
        is::<2>(mode.sqrt(n("1.21")), "1.10");
        is::<2>(mode.cbrt(n("-0.125")), "-0.50");
        is::<2>(mode.powf(4, n("0.5")), "2.00");
        is::<2>(mode.powf(n("0.25"), n("-1.5")), "8.00");
        is::<2>(mode.powf(-2, 3), "-8.00");
        is::<2>(mode.powf(0, 0), "1.00");
        is::<2>(mode.log10(1000), "3.00");
        is::<2>(mode.log(8, 4), "1.50");
        is::<2>(mode.sin_degrees(30), "0.50");
        is::<2>(mode.cos_degrees(-600), "-0.50");
        is::<2>(mode.tan_degrees(45), "1.00");
        is::<2>(mode.asin_degrees(n("0.5")), "30.00");
        is::<2>(mode.atan2(n("-0"), n("-0")), "0.00");
        is::<2>(mode.atan2_degrees(n("-0"), -1), "180.00");
    }
}

#[test]
fn a_value_next_to_a_boundary_is_not_on_it() {
    is::<9>(Ceiling.exp(-50), "0.000000001");
    is::<9>(Floor.tanh(50), "0.999999999");
    is::<10>(Floor.sin(Bcd10::<10>::MIN_POSITIVE), "0.0000000000");
    is::<0>(Ceiling.hypot(u32::MAX, Bcd10::<10>::MIN_POSITIVE), "4294967296");
    is::<2>(Ceiling.exp_m1(i32::MIN), "-0.99");
    is::<2>(AwayFromZero.powi(n("-0.5"), i32::MAX), "-0.01");
    is::<2>(HalfEven.tan(n("1.48")), "10.98");
}

/// Each goes wrong if one bound or one comparison is a little too narrow.
#[test]
fn the_narrowest_margins_hold() {
    let nine = Bcd10::<9>::lit;
    is::<9>(HalfEven.powi(nine("1.000009522"), 191_345), "6.184081037");
    is::<9>(HalfEven.powi(nine("1.000011292"), 196_965), "9.245308398");
    is::<3>(HalfEven.tan(nine("1.570796970")), "-1554714.032");
    for mode in MODES {
        is::<0>(mode.powf(33_554_432, n("0.32")), "256");
        is::<0>(mode.hypot(n("0.6"), n("0.8")), "1");
    }
}

#[test]
fn errors_name_their_cause() {
    assert_eq!(HalfEven.tan_degrees::<0>(-270), Err(Domain));
    assert_eq!(HalfEven.powf::<2>(-2, n("0.5")), Err(Domain));
    assert_eq!(HalfEven.powi::<2>(0, -1), Err(DivisionByZero));
    assert_eq!(HalfEven.cos::<10>(0), Err(Overflow));
    assert_eq!(Ceiling.round_dp(n("1"), i32::MIN), Err(Overflow));
    assert_eq!(Floor.round_dp(n("1"), i32::MIN), Ok(n("0")));
    assert_eq!(Floor.round_dp(n("1.2345"), i32::MAX), Ok(n("1.2345")));
    assert_eq!(Floor.round_sf(n("1.2345"), u32::MAX), Ok(n("1.2345")));
    assert_eq!(HalfEven.parse::<2>("1,5"), Err(ParseError::Comma));
    assert_eq!(HalfEven.parse::<2>("99999999.995"), Err(ParseError::OutOfRange));
    for binary in [f64::NAN, -f64::NAN, f64::NEG_INFINITY] {
        assert_eq!(HalfEven.round_f64::<2>(binary), Err(ConversionError::NotFinite));
    }
    assert_eq!(HalfEven.round_f64::<2>(f64::MAX), Err(ConversionError::OutOfRange));
    is::<2>(Floor.round_f64(-5e-324), "-0.01");
    assert!(Domain.to_string().contains("domain"));
}
