//! Each other way into a sine: short and long slices, a user's own parts, sweeps, fits and designs.

use std::f64::consts::{FRAC_1_PI, TAU};
use std::hint::black_box;

use datatron::design::Design;
use datatron::fit::{Criterion, Fit};
use datatron::reduction::Balgol;
use datatron::span::Quarter;
use datatron::sweep::Sweep;
use datatron::{
    Bcd10, Calculator, Constant, Float205, Function, Number, Reduced, Reduction, Sine, SineError,
    Table, Unit,
};
use fixed::types::I16F16;

use crate::timing::{Work, compare, heading};
use common::angles::{COUNT, uniform};
use common::own_fixed::Fixed;

pub fn report() {
    heading("other ways into a sine");
    for length in [4, 100, 1_000_000] {
        slice::<f32>("f32", length);
        slice::<f64>("f64", length);
        slice::<Bcd10<9>>("Bcd10<9>", length);
    }
    own_number();
    own_reduction::<false>("your own reduction on `f64`");
    own_reduction::<true>("your own reduction on `f64`, branchless");

    sweep::<f32>("f32");
    sweep::<f64>("f64");
    sweep::<Bcd10<9>>("Bcd10<9>");
    sweep::<Float205>("Float205");
    sweep::<rust_decimal::Decimal>("Decimal");
    sweep::<Fixed<false>>("I16F16");

    let million = || {
        Work::new(1, || {
            _ = black_box((0..1_000_000).map(|x| (f64::from(x) * 6e-6).sin()).sum::<f64>())
        })
    };
    let fit = || _ = black_box(Fit::<Quarter>::new(Criterion::Minimax, 6, 10));
    compare("a fit of 6 terms", Work::new(1, fit), "a million `f64::sin`", million());
    let design = || _ = black_box(Design::new(Unit::Degrees, 1e-6).run::<Bcd10<4>>(&|_, _| {}));
    compare("a design on `Bcd10<4>`", Work::new(1, design), "a million `f64::sin`", million());
}

fn hastings<N: Number>() -> Sine<N, Balgol> {
    black_box(Sine::new(Balgol(Unit::Radians), &Table::HASTINGS_5).unwrap())
}

fn binary_sines() -> Work<'static> {
    Work::each(&uniform(COUNT, TAU), f64::sin)
}

fn slice<N: Number + num_traits::NumCast>(name: &str, length: usize) {
    let count = COUNT.next_multiple_of(length);
    let angles =
        Vec::from_iter(uniform(count, TAU).into_iter().filter_map(num_traits::cast::<_, N>));
    let (sine, mut results) = (hastings(), vec![N::Output::default(); count]);
    let pass = move || {
        for (angles, results) in angles.chunks(length).zip(results.chunks_mut(length)) {
            sine.sin_slice(black_box(angles), black_box(results)).unwrap();
        }
    };
    compare(
        &format!("`{name}`, slices of {length}"),
        Work::new(count, pass),
        "`f64::sin`",
        binary_sines(),
    );
}

fn sweep<N: Number>(name: &str) {
    let sweep = Sweep::new(Function::Sin, Constant::lit("0"), Constant::lit("6.28"));
    let (sweep, sine) = (sweep.samples(200_000.try_into().unwrap()), hastings::<N>());
    let ours = Work::new(200_000, move || _ = black_box(sweep.run(&sine)));
    compare(&format!("a sweep of samples of `{name}`"), ours, "`f64::sin`", binary_sines());
}

fn own_number() {
    let angles = Vec::from_iter(uniform(COUNT, TAU).into_iter().map(I16F16::from_num));
    let terms = Vec::from_iter(
        Table::HASTINGS_5.coefficients().iter().map(|term| I16F16::from_num(term.to_f64())),
    );
    let (sine, per_radian, two) = (hastings(), I16F16::from_num(FRAC_1_PI), I16F16::from_num(2));
    let by_hand = move |angle: I16F16| {
        let count = angle.checked_mul(per_radian)?;
        let doubled = (count - count.round_to_zero()) * 2;
        let t = if doubled.abs() < 1 { doubled } else { (two - doubled.abs()) * doubled.signum() };
        let (u, (&highest, lower)) = (t.checked_mul(t)?, terms.split_last()?);
        let p =
            lower.iter().rev().try_fold(highest, |p, &term| p.checked_mul(u)?.checked_add(term))?;
        p.checked_mul(t).map(|y| if count.round_to_zero() % two == 0 { y } else { -y })
    };
    let ours = Work::each(&angles, move |angle| sine.sin(Fixed::<false>(angle)).ok());
    compare("your own number, `I16F16`", ours, "its steps by hand", Work::each(&angles, by_hand));
}

/// BALGOL's reduction, as if a user had written it.
struct OwnReduction<const IS_BRANCHLESS: bool>;

impl<const IS_BRANCHLESS: bool> Reduction for OwnReduction<IS_BRANCHLESS> {
    type Span = Quarter;
    const IS_BRANCHLESS: bool = IS_BRANCHLESS;

    fn unit(&self) -> Unit {
        Unit::Radians
    }

    #[inline(always)]
    fn reduce<C: Calculator>(
        &self,
        calc: &mut C,
        function: Function,
        angle: C::Value,
    ) -> Result<Reduced<C::Value>, SineError> {
        Balgol(Unit::Radians).reduce(calc, function, angle)
    }
}

fn own_reduction<const IS_BRANCHLESS: bool>(name: &str) {
    let sine =
        black_box(Sine::<f64, _>::new(OwnReduction::<IS_BRANCHLESS>, &Table::HASTINGS_5).unwrap());
    compare(
        name,
        Work::each(&uniform(COUNT, TAU), move |x| sine.sin(x).unwrap()),
        "`f64::sin`",
        binary_sines(),
    );
}
