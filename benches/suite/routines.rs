//! The sines, and every routine of the two libraries.

use std::hint::black_box;

use criterion::{Criterion, Throughput};
use datatron::reduction::{Balgol, Quadrant};
use datatron::{Bcd10, Sine, Table, Unit, balgol, clevite};

use common::angles::{COUNT, each, fixed, floats, one_turn, uniform};
use common::arguments::{LIBRARIES, arguments, peer, run};

/// Direct calls on 65,536 random angles. The README's figures for the sines are ratios in this group.
pub fn sines(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("one turn");
    group.throughput(Throughput::Elements(COUNT as u64));
    let mut bench = |name: &str, pass: &mut dyn FnMut()| {
        group.bench_function(name, |bencher| bencher.iter(&mut *pass));
    };

    let radians = uniform(COUNT, one_turn(Unit::Radians));
    let mut y = radians.clone();
    bench("f64::sin", &mut || each(&radians, &mut y, f64::sin));
    bench("libm::sin", &mut || each(&radians, &mut y, libm::sin));

    let x = fixed::<9>(&radians);
    let mut y = x.clone();
    bench("Bcd10::sin", &mut || each(&x, &mut y, Bcd10::sin));
    bench("Bcd10::cos", &mut || each(&x, &mut y, Bcd10::cos));
    bench("Bcd10::sin_slice", &mut || Bcd10::sin_slice(black_box(&x), &mut y));
    bench("Bcd10::cos_slice", &mut || Bcd10::cos_slice(black_box(&x), &mut y));
    let sine = black_box(Sine::new(Quadrant(Unit::Radians), &Table::HASTINGS_5).unwrap());
    bench("Sine<Bcd10>::sin", &mut || each(&x, &mut y, |x| sine.sin(x).unwrap()));
    bench("Sine<Bcd10>::sin_slice", &mut || sine.sin_slice(black_box(&x), &mut y).unwrap());

    let x = floats(&radians);
    let mut y = x.clone();
    bench("balgol::sin", &mut || each(&x, &mut y, |x| balgol::sin(x).unwrap()));
    bench("balgol::cos", &mut || each(&x, &mut y, |x| balgol::cos(x).unwrap()));
    bench("balgol::sin_slice", &mut || balgol::sin_slice(black_box(&x), &mut y).unwrap());
    bench("balgol::cos_slice", &mut || balgol::cos_slice(black_box(&x), &mut y).unwrap());
    let sine = black_box(Sine::new(Balgol(Unit::Radians), &Table::HASTINGS_5).unwrap());
    bench("Sine<Float220>::sin", &mut || each(&x, &mut y, |x| sine.sin(x).unwrap()));
    bench("Sine<Float220>::sin_slice", &mut || sine.sin_slice(black_box(&x), &mut y).unwrap());

    let x = floats(&uniform(COUNT, one_turn(Unit::Degrees)));
    let mut y = x.clone();
    bench("clevite::sin", &mut || each(&x, &mut y, clevite::sin));
    bench("clevite::cos", &mut || each(&x, &mut y, clevite::cos));
    bench("clevite::sin_slice", &mut || clevite::sin_slice(black_box(&x), &mut y));
    bench("clevite::cos_slice", &mut || clevite::cos_slice(black_box(&x), &mut y));

    group.finish();
}

/// Calls through a library's table of pointers, on 4,096 arguments. The processor can learn the
/// branches that so few arguments take, which favours `f64`.
pub fn libraries(criterion: &mut Criterion) {
    for (title, library) in LIBRARIES {
        for entry in library.entries() {
            let mut group = criterion
                .benchmark_group(format!("by table, 4096 arguments/{title}::{}", entry.name()));
            let (words, binary) = arguments(entry);
            group.throughput(Throughput::Elements(words.len() as u64));
            let (mut results, mut values) =
                (vec![Default::default(); words.len()], vec![0.0; words.len()]);
            group.bench_function("machine", |bencher| {
                bencher.iter(|| each(&words, &mut results, |words| run(entry, words)));
            });
            group.bench_function("f64", |bencher| {
                bencher.iter(|| each(&binary, &mut values, peer(entry)))
            });
            group.finish();
        }
    }
}
