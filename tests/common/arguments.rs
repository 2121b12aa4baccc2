//! What both benchmarks run each library routine on, and its peer in `f64`.

use datatron::library::{Entry, Kind, Library, Name};
use datatron::{Bcd10, Float220, Word, balgol, clevite};

pub const LIBRARIES: [(&str, &Library); 2] =
    [("balgol", &balgol::LIBRARY), ("clevite", &clevite::LIBRARY)];

/// As words and as `f64`, uniform from 0.1 to 10, or to 1 where the routine takes no more.
pub fn arguments(entry: &Entry) -> (Vec<[Word; 2]>, Vec<[f64; 2]>) {
    let most =
        if matches!(entry.name(), Name::Asin | Name::Acos | Name::Romxx) { 1.0 } else { 10.0 };
    let mut rng = fastrand::Rng::with_seed(1960);
    let mut argument = |index: usize| {
        let value = 0.1 + rng.f64() * (most - 0.1);
        match entry.arguments().get(index) {
            Some(Kind::Integer) => (Bcd10::<0>::try_from(value).unwrap().to_word(), value.trunc()),
            _ => (Float220::try_from(value).unwrap().to_word(), value),
        }
    };
    let both = (0..4096).map(|_| [argument(0), argument(1)]);
    both.map(|[x, y]| ([x.0, y.0], [x.1, y.1])).unzip()
}

/// Called through a pointer, as the entry's routine is. Angles are in radians.
pub fn peer(entry: &Entry) -> fn([f64; 2]) -> f64 {
    match entry.name() {
        Name::Sin => |[x, _]| x.sin(),
        Name::Cos => |[x, _]| x.cos(),
        Name::Tan => |[x, _]| x.tan(),
        Name::Asin => |[x, _]| x.asin(),
        Name::Acos => |[x, _]| x.acos(),
        Name::Atan => |[x, _]| x.atan(),
        Name::Sqrt => |[x, _]| x.sqrt(),
        Name::Romxx => |[x, _]| (1.0 - x * x).sqrt(),
        Name::Exp => |[x, _]| x.exp(),
        Name::Exp10 => |[x, _]| 10_f64.powf(x),
        Name::Ln => |[x, _]| x.ln(),
        Name::Log10 => |[x, _]| x.log10(),
        Name::Sinh => |[x, _]| x.sinh(),
        Name::Cosh => |[x, _]| x.cosh(),
        Name::Tanh => |[x, _]| x.tanh(),
        Name::Entire => |[x, _]| x.floor(),
        Name::Fix | Name::Float => |[x, _]| x as i64 as f64,
        Name::Powf => |[x, y]| x.powf(y),
        Name::Powi => |[x, n]| x.powi(n as i32),
        other => panic!("{other} has no peer yet"),
    }
}

pub fn run(entry: &Entry, words: [Word; 2]) -> Word {
    entry.run(&words[..entry.arguments().len()]).unwrap()
}
