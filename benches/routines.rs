//! Criterion's view of both routines beside `f64::sin` and `libm`: `cargo bench --bench routines`.

#[path = "ratios/angles.rs"]
mod angles;

use std::hint::black_box;

use angles::{COUNT, each, floats, one_turn, uniform};
use criterion::{Criterion, Throughput};
use datatron::{Unit, balgol, clevite};

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    let mut group = criterion.benchmark_group("one turn");
    group.throughput(Throughput::Elements(COUNT as u64));
    let mut bench = |name: &str, pass: &mut dyn FnMut()| {
        group.bench_function(name, |bencher| bencher.iter(&mut *pass));
    };

    let radians = uniform(COUNT, one_turn(Unit::Radians));
    let mut y = radians.clone();
    bench("f64::sin", &mut || each(&radians, &mut y, f64::sin));
    bench("libm::sin", &mut || each(&radians, &mut y, libm::sin));

    let x = floats(&radians);
    let mut y = x.clone();
    bench("balgol::sin", &mut || each(&x, &mut y, |x| balgol::sin(x).unwrap()));
    bench("balgol::cos", &mut || each(&x, &mut y, |x| balgol::cos(x).unwrap()));
    bench("balgol::sin_slice", &mut || balgol::sin_slice(black_box(&x), &mut y).unwrap());
    bench("balgol::cos_slice", &mut || balgol::cos_slice(black_box(&x), &mut y).unwrap());

    let x = floats(&uniform(COUNT, one_turn(Unit::Degrees)));
    let mut y = x.clone();
    bench("clevite::sin", &mut || each(&x, &mut y, clevite::sin));
    bench("clevite::cos", &mut || each(&x, &mut y, clevite::cos));
    bench("clevite::sin_slice", &mut || clevite::sin_slice(black_box(&x), &mut y));
    bench("clevite::cos_slice", &mut || clevite::cos_slice(black_box(&x), &mut y));

    group.finish();
    criterion.final_summary();
}
