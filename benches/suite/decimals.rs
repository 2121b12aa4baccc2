//! `Bcd10`'s arithmetic, `Rounding` and `Unrounded`.

use criterion::{Criterion, Throughput};
use datatron::Rounding::HalfEven;
use datatron::{Bcd10, Unrounded};

use common::angles::{COUNT, each, fixed, pairs, uniform};

type Fixed = Bcd10<8>;
type Pairs<T> = Vec<(T, T)>;

/// Pairs of numbers from 0.5 to 3.5, as each type.
fn operands() -> (Pairs<Fixed>, Pairs<f64>) {
    let values = Vec::from_iter(uniform(COUNT, 3.0).iter().map(|x| x.abs() + 0.5));
    (pairs(&fixed(&values)), pairs(&values))
}

fn bench<A: Copy, B>(criterion: &mut Criterion, name: [&str; 2], inputs: &[A], f: impl Fn(A) -> B) {
    let mut outputs = Vec::from_iter(inputs.iter().map(|&input| f(input)));
    let mut group = criterion.benchmark_group(name[0]);
    group.throughput(Throughput::Elements(inputs.len() as u64));
    group.bench_function(name[1], |bencher| bencher.iter(|| each(inputs, &mut outputs, &f)));
}

pub fn arithmetic(criterion: &mut Criterion) {
    let (decimal, binary) = operands();
    macro_rules! operators {
        ($($name:literal $operator:tt)*) => {$(
            bench(criterion, [$name, "Bcd10"], &decimal, |(a, b)| a $operator b);
            bench(criterion, [$name, "f64"], &binary, |(a, b)| a $operator b);
        )*};
    }
    operators!("add" + "mul" * "div" /);
    bench(criterion, ["mul", "Rounding"], &decimal, |(a, b)| HalfEven.mul::<8>(a, b));
    bench(criterion, ["div", "Rounding"], &decimal, |(a, b)| HalfEven.div::<8>(a, b));
}

pub fn rounding(criterion: &mut Criterion) {
    let (decimal, binary) = operands();
    macro_rules! functions {
        ($($name:ident $in_libm:ident,)*) => {$(
            let name = stringify!($name);
            bench(criterion, [name, "Rounding"], &decimal, |(x, _)| HalfEven.$name::<8>(x));
            bench(criterion, [name, "Unrounded"], &decimal, |(x, _)| {
                HalfEven.round::<8>(Unrounded::from(x).$name())
            });
            bench(criterion, [name, "f64"], &binary, |(x, _)| x.$name());
            bench(criterion, [name, "libm"], &binary, |(x, _)| libm::$in_libm(x));
        )*};
    }
    functions!(sqrt sqrt, exp exp, ln log, sin sin, atan atan,);
    bench(criterion, ["powf", "Rounding"], &decimal, |(x, y)| HalfEven.powf::<8>(x, y));
    bench(criterion, ["powf", "f64"], &binary, |(x, y)| x.powf(y));
    bench(criterion, ["powf", "libm"], &binary, |(x, y)| libm::pow(x, y));
}

pub fn formulas(criterion: &mut Criterion) {
    let (decimal, binary) = operands();
    bench(criterion, ["mortgage", "Unrounded"], &decimal, |(sum, percent)| {
        let rate = Unrounded::from(percent) / 1200;
        HalfEven.round::<8>(rate * sum / (1 - (1 + rate).powi(-360)))
    });
    bench(criterion, ["mortgage", "f64"], &binary, |(sum, percent)| {
        let rate = percent / 1200.0;
        rate * sum / (1.0 - (1.0 + rate).powi(-360))
    });
}
