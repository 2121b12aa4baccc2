//! Every library routine against `f64`, and three of each against `rust_decimal`.

use datatron::Float220;
use datatron::library::Name;
use rust_decimal::{Decimal, MathematicalOps};

use crate::timing::{Work, compare, heading};
use common::angles::decimals;
use common::arguments::{LIBRARIES, arguments, peer, run};

pub fn report() {
    for (title, library) in LIBRARIES {
        heading(&format!("`{title}`"));
        for entry in library.entries() {
            let (name, (words, binary)) = (format!("`{}`", entry.name()), arguments(entry));
            let ours = || Work::each(&words, |words| run(entry, words));
            compare(&name, ours(), "`f64`", Work::each(&binary, peer(entry)));

            let in_decimal: fn(Decimal) -> Decimal = match entry.name() {
                Name::Sqrt => |x| x.sqrt().unwrap(),
                Name::Exp => |x| x.exp(),
                Name::Ln => |x| x.ln(),
                _ => continue,
            };
            let floats: Vec<_> = words.iter().map(|words| Float220::from_word(words[0])).collect();
            compare(&name, ours(), "`rust_decimal`", Work::each(&decimals(&floats), in_decimal));
        }
    }
}
