//! A seeded sample of every operation, as one digest to each. `tests/digests.rs` holds them to
//! `digests.tsv`, and `.ci/platforms` compares them between platforms.

use std::collections::BTreeMap;
use std::fmt::Debug;

use datatron::machine::{B205, B220, Machine};
use datatron::reduction::{Balgol, Clevite, Folded, HalfCycle, Quadrant};
use datatron::{
    Bcd10, Cordic, Float, Function, Method, Number, Rounding, Sine, Table, Unit, Unrounded, Word,
    balgol, clevite,
};
use fastrand::Rng;
use num_traits::real::Real;

const COUNT: usize = 4000;

const MODES: [Rounding; 8] = [
    Rounding::TowardZero,
    Rounding::AwayFromZero,
    Rounding::Floor,
    Rounding::Ceiling,
    Rounding::HalfEven,
    Rounding::HalfAwayFromZero,
    Rounding::HalfTowardZero,
    Rounding::ZeroFiveUp,
];

#[derive(Default)]
struct Digests(BTreeMap<String, u64>);

impl Digests {
    /// FNV-1a over the `Debug` text, which shows every digit of a word.
    fn add(&mut self, name: &str, result: impl Debug) {
        let digest = self.0.entry(name.into()).or_insert(0xcbf2_9ce4_8422_2325);
        for byte in format!("{result:?}").bytes() {
            *digest = (*digest ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    }
}

/// Adds the result of each method of `$receiver`, under the name `$group` and its own.
macro_rules! sample {
    ($digests:ident, $group:literal, $receiver:expr => $($method:ident $(::<$scale:ident>)? ($($argument:expr),*))*) => {
        $($digests.add(concat!($group, " ", stringify!($method)), $receiver.$method $(::<$scale>)? ($($argument),*));)*
    };
}

/// Long, short and round digits.
fn word(rng: &mut Rng) -> Word {
    let (digits, power) = (rng.u64(..10_000_000_000), 10_u64.pow(rng.u32(..10)));
    let digits = [digits, digits, digits / power, digits / power * power][usize::from(rng.u8(..4))];
    Word::new(rng.bool(), digits).unwrap()
}

fn float<M: Machine>(rng: &mut Rng, lowest: u64, highest: u64) -> Float<M> {
    let digits = rng.u64(lowest..=highest) * 100_000_000 + rng.u64(10_000_000..100_000_000);
    Float::from_word(Word::new(rng.bool(), digits).unwrap())
}

#[rustfmt::skip]
fn fixed<const S: u32, const TO: u32>(d: &mut Digests, rng: &mut Rng) {
    let angles: Vec<_> = (0..COUNT).map(|_| Bcd10::<S>::from_word(word(rng))).collect();
    for (&x, mode) in angles.iter().zip(MODES.into_iter().cycle()) {
        let (y, z) = (Bcd10::<S>::from_word(word(rng)), Bcd10::<TO>::from_word(word(rng)));
        let (n, binary) = (rng.i32(-9..9), z.to_f64());
        sample!(d, "Bcd10", x =>
            checked_add(y) checked_sub(y) checked_mul(y) checked_div(y) checked_rem(y)
            saturating_add(y) saturating_sub(y) saturating_mul(y) widening_mul(z) shift_right(3) shift_left(3)
            checked_mul_scaled(z) checked_div_scaled(z) checked_mul_add(y, y) checked_recip()
            checked_div_euclid(y) checked_rem_euclid(y) checked_signum() trunc() fract()
            checked_floor() checked_ceil() checked_round() checked_round_dp(1) rescale::<TO>() rescale_rounded::<TO>()
            checked_sqrt() checked_hypot(y) checked_powi(n) checked_powf(y) checked_exp() checked_ln() checked_log10()
            sin() cos() sin_degrees() cos_degrees() checked_tan() checked_asin() checked_acos() atan() atan2(y)
            to_radians() checked_to_degrees() to_f64() to_bcd() to_string() to_float::<B205>());
        sample!(d, "Rounding", mode =>
            rescale::<TO>(x) add::<TO>(x, z) sub::<TO>(x, z) mul::<TO>(x, z) div::<TO>(x, z)
            mul_add::<TO>(x, z, y) mul_div::<TO>(x, z, y) round_dp(x, n) round_sf(x, n.unsigned_abs())
            parse::<TO>(&x.to_string()) round_f64::<S>(binary)
            sqrt::<TO>(x) cbrt::<TO>(x) hypot::<TO>(x, z) powi::<TO>(x, n) powf::<TO>(x, z)
            exp::<TO>(x) exp2::<TO>(x) exp_m1::<TO>(x) ln::<TO>(x) ln_1p::<TO>(x) log2::<TO>(x) log10::<TO>(x) log::<TO>(x, z)
            sin::<TO>(x) cos::<TO>(x) tan::<TO>(x) asin::<TO>(x) acos::<TO>(x) atan::<TO>(x) atan2::<TO>(x, z)
            sin_degrees::<TO>(x) cos_degrees::<TO>(x) tan_degrees::<TO>(x) to_degrees::<TO>(x) to_radians::<TO>(x)
            asin_degrees::<TO>(x) acos_degrees::<TO>(x) atan_degrees::<TO>(x) atan2_degrees::<TO>(x, z)
            sinh::<TO>(x) cosh::<TO>(x) tanh::<TO>(x) asinh::<TO>(x) acosh::<TO>(x) atanh::<TO>(x));
        d.add("Bcd10 from f64", Bcd10::<S>::try_from(binary));
        d.add("Bcd10 parse", Bcd10::<S>::from_str_truncated(&format!("{z:e}")));
        d.add("Bcd10 sum", [x, y].iter().map(|term| term.shift_right(1)).sum::<Bcd10<S>>());
        d.add("Cordic", Cordic::<S>(Unit::Radians).sin_cos(x));
    }

    let results = &mut vec![Bcd10::ZERO; COUNT];
    for slice in [Bcd10::sin_slice, Bcd10::cos_slice, Bcd10::sin_degrees_slice, Bcd10::cos_degrees_slice] {
        slice(&angles, results);
        d.add("Bcd10 slices", &results);
    }
    for (mode, slice) in MODES.into_iter().flat_map(|mode| [(mode, Rounding::sin_slice::<S> as fn(_, &_, &mut _)), (mode, Rounding::cos_slice)]) {
        slice(mode, &angles[..], &mut results[..]);
        d.add("Rounding slices", &results);
    }
    let hastings = Sine::new(Balgol(Unit::Radians), &Table::HASTINGS_5).unwrap();
    d.add("Sine slices", (hastings.sin_slice(&angles, results), &results));
    let whole_cycle = Sine::new(Clevite(Unit::Degrees), &Table::CLEVITE).unwrap();
    d.add("Sine slices", (whole_cycle.cos_slice(&angles, results), &results));
    angles.iter().for_each(|&x| d.add("Sine", (hastings.cos(x), whole_cycle.sin(x))));
}

#[rustfmt::skip]
fn floats<M: Machine>(d: &mut Digests, rng: &mut Rng) {
    for _ in 0..COUNT {
        let (x, y) = (Float::<M>::from_word(word(rng)), float::<M>(rng, 0, 99));
        sample!(d, "Float", x =>
            checked_add(y) checked_sub(y) checked_mul(y) checked_div(y) checked_rem(y) widening_mul(y)
            floor() ceil() round() round_dp(3) trunc() fract() to_f64() to_string()
            atan() atan2(y) tanh() cbrt() asinh() to_radians());
        d.add("Float from f64", Float::<M>::try_from(y.to_f64()));
        d.add("Float parse", format!("{x:e}").parse::<Float<M>>());

        // These keep to their domains, since WebAssembly cannot go on after a panic.
        let (small, large) = (float::<M>(rng, 47, 50), float::<M>(rng, 51, 51).abs() + Float::ONE);
        sample!(d, "Float", small =>
            sin() cos() tan() asin() sinh() cosh() atanh() exp() exp2() exp10() exp_m1() ln_1p() hypot(large) powi(5));
        sample!(d, "Float", large => sqrt() ln() log2() log10() log(large + large) acosh() powf(small) to_degrees());
        d.add("Float acos", large.recip().acos());
        d.add("Bcd10 as Real", Real::tan(Rounding::TowardZero.round::<6>(small).unwrap()).tanh());
    }
}

fn libraries(d: &mut Digests, rng: &mut Rng) {
    for (title, library) in [("balgol", &balgol::LIBRARY), ("clevite", &clevite::LIBRARY)] {
        for (entry, _) in library.entries().iter().cycle().zip(0..COUNT * 10) {
            let words = [
                if rng.bool() { word(rng) } else { float::<B205>(rng, 48, 53).to_word() },
                word(rng),
            ];
            d.add(
                &format!("{title} {}", entry.name()),
                entry.run(&words[..entry.arguments().len()]),
            );
        }
    }
    let degrees: Vec<_> = (0..COUNT).map(|_| float::<B205>(rng, 45, 57)).collect();
    let radians: Vec<_> = (0..COUNT).map(|_| float::<B220>(rng, 45, 57)).collect();
    let (mut on_the_205, mut on_the_220) = (degrees.clone(), radians.clone());
    for slice in [clevite::sin_slice, clevite::cos_slice] {
        slice(&degrees, &mut on_the_205);
        d.add("clevite slices", &on_the_205);
    }
    for slice in [balgol::sin_slice, balgol::cos_slice] {
        d.add("balgol slices", (slice(&radians, &mut on_the_220), &on_the_220));
    }
}

/// Each reduction with its tables, in both units, one angle at a time and in a slice.
fn sines<N: Number>(d: &mut Digests, title: &str, angles: &[N]) {
    let results = &mut vec![N::Output::default(); angles.len()];
    for unit in [Unit::Radians, Unit::Degrees] {
        let methods: [(&str, &dyn Method<Angle = N>); _] = [
            ("Balgol", &Sine::new(Balgol(unit), &Table::BALGOL).unwrap()),
            ("Balgol", &Sine::new(Balgol(unit), &Table::HASTINGS_3).unwrap()),
            ("Quadrant", &Sine::new(Quadrant(unit), &Table::BCD10).unwrap()),
            ("Quadrant", &Sine::new(Quadrant(unit), &Table::HASTINGS_4).unwrap()),
            ("Clevite", &Sine::new(Clevite(unit), &Table::CLEVITE).unwrap()),
            ("Clevite", &Sine::new(Clevite(unit), &Table::maclaurin(12).unwrap()).unwrap()),
            ("HalfCycle", &Sine::new(HalfCycle(unit), &Table::HALF_CYCLE).unwrap()),
            ("Folded", &Sine::new(Folded(unit), &Table::CLEVITE_CUT).unwrap()),
        ];
        for (reduction, method) in methods {
            let name = format!("Sine {title} {reduction}");
            for function in [Function::Sin, Function::Cos] {
                d.add(&name, (method.evaluate_slice(function, angles, results), &results));
                angles.iter().for_each(|&x| d.add(&name, method.evaluate(function, x)));
            }
        }
    }
}

fn generic_sines(d: &mut Digests, rng: &mut Rng) {
    let moderate = (0..COUNT / 2).map(|_| float::<B205>(rng, 46, 55).to_word());
    let mut words: Vec<_> = moderate.collect();
    words.extend((0..COUNT / 2).map(|_| word(rng)));
    sines(d, "Bcd10", &Vec::from_iter(words.iter().copied().map(Bcd10::<7>::from_word)));
    sines(d, "Float205", &Vec::from_iter(words.iter().copied().map(Float::<B205>::from_word)));
    sines(d, "Float220", &Vec::from_iter(words.iter().copied().map(Float::<B220>::from_word)));
}

/// `Debug` shows 30 digits and the bound, so these rows hold the bounds alike too.
#[rustfmt::skip]
fn formulas(d: &mut Digests, rng: &mut Rng) {
    for mode in MODES.into_iter().cycle().take(COUNT / 4) {
        let (x, y) = (Bcd10::<9>::from_word(word(rng)).unrounded(), Unrounded::from(float::<B205>(rng, 0, 99)));
        let (z, n) = ((x + 7).sqrt(), rng.i32(-400..400));
        d.add("Unrounded operators", (x + y, z - x, x * y, z / y, x / 3 % 2, z % x));
        d.add("Unrounded rounding", (mode.round::<7>(x * z), mode.round_to(x / 3, Bcd10::<2>::lit("0.05"))));
        d.add("Unrounded f64", (z.to_f64(), Unrounded::try_from(y.to_f64())));
        for x in [x, y] {
            sample!(d, "Unrounded", x =>
                floor() max(z) cbrt() hypot(z) powi(n) powf(z) exp() exp_m1() ln() ln_1p() log10()
                sin() tan() asin() acos() atan2(z) tanh() asinh() acosh() atanh());
        }
    }
}

fn programs(d: &mut Digests, rng: &mut Rng) {
    for mode in MODES.into_iter().cycle().take(COUNT / 4) {
        let x = Bcd10::<7>::from_word(word(rng)).unrounded();
        let assumed = (x / 9).exp().assume_exact();
        d.add("Unrounded significant", mode.significant(assumed, rng.u32(1..=30)));
        d.add("Unrounded degrees", (x.sin_degrees(), x.cos_degrees(), x.floor().tan_degrees()));
    }
}

/// A line for each operation: its name, a tab, and its digest.
pub fn report() -> String {
    let (mut digests, mut rng) = (Digests::default(), Rng::with_seed(1960));
    // A new part goes last, so that the others keep their random numbers.
    for part in [
        fixed::<9, 9>,
        fixed::<2, 10>,
        fixed::<10, 4>,
        fixed::<0, 7>,
        floats::<B205>,
        floats::<B220>,
        libraries,
        generic_sines,
        formulas,
        programs,
    ] {
        part(&mut digests, &mut rng);
    }
    digests.0.iter().map(|(name, digest)| format!("{name}\t{digest:016x}\n")).collect()
}
