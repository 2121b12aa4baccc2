//! Sweeping a decade on all cores, against one thread of `f64::sin` over the same angles.

use std::hint::black_box;

use datatron::sweep::Sweep;
use datatron::{Constant, Function, Method, Unit, balgol, clevite};

use crate::timing::{Work, compare, heading};
use common::angles::one_turn;

const DECADE: usize = 90_000_000;

pub fn report() {
    heading(&format!("sweep of a decade, {} threads", rayon::current_num_threads()));
    one("BALGOL sin, 1 to 10", &balgol::SINE, Function::Sin, 0);
    one("Clevite cos, 100 to 1000", &clevite::SINE, Function::Cos, 2);
}

fn one(name: &str, method: &(impl Method + Sync), function: Function, power: i32) {
    let [from, to] = [power, power + 1].map(|power| Constant::lit(&format!("1e{power}")));
    let ours = Work::new(DECADE, || _ = black_box(Sweep::new(function, from, to).run(method)));
    let step = 10_f64.powi(power - 7) * one_turn(Unit::Radians) / one_turn(method.unit());
    let sines = || (10_000_000..100_000_000).map(|mantissa| (f64::from(mantissa) * step).sin());
    let peer = Work::new(DECADE, || _ = black_box(sines().sum::<f64>()));
    compare(name, ours, "`f64::sin`, one thread", peer);
}
