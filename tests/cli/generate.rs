//! `generate`: its files verify, never change, and catch wrong emulators.

use std::collections::BTreeSet;

use datatron::{Float220, Word, balgol, clevite};

use crate::{output, run};

/// The inputs of a row.
#[derive(Clone, Copy)]
struct Case {
    a: Word,
    r: u64,
    d: Word,
}

fn rows(file: &str) -> impl Iterator<Item = Vec<&str>> {
    file.lines().skip(1).map(|line| line.split('\t').collect())
}

#[test]
fn a_seed_fixes_the_file() {
    let file = "op\ta\tr\toperand\ta_out\tr_out\toverflow\n\
        add\t17970000000\t0000000000\t02029999997\t15940000003\t-\t0\n\
        sub\t09999999999\t8417353199\t19999999999\t09999999998\t-\t1\n";
    assert_eq!(output("generate --machine 220 --count 2 --seed 0"), file);
    assert_ne!(output("generate --machine 220 --count 2 --seed 1"), file);
    let powers = output("generate --routine balgol --function powi --count 2");
    assert_eq!(
        powers,
        "x\ty\tresult\n15261000000\t10000000000\t05110000000\n15318000001\t00000000158\tout-of-range\n"
    );
}

#[test]
fn verify_accepts_every_kind_of_file() {
    let mut subjects = ["--machine 205", "--machine 220", "--routine balgol", "--routine clevite"]
        .map(String::from)
        .to_vec();
    for (name, library) in [("balgol", &balgol::LIBRARY), ("clevite", &clevite::LIBRARY)] {
        subjects.extend(
            library
                .entries()
                .iter()
                .map(|entry| format!("--routine {name} --function {}", entry.name())),
        );
    }
    for subject in subjects {
        let file = output(&format!("generate {subject} --count 700 --seed 7"));
        let verdict = run(&format!("verify {subject} -"), file);
        assert_eq!(verdict.out, "700 rows checked: 700 agree, 0 differ\n", "{subject}");
    }
}

#[test]
fn every_refusal_turns_up() {
    for (subject, wanted) in [
        ("balgol --function tan", &["hang", "ill-defined", "undefined"][..]),
        ("balgol --function acos", &["overflow", "undefined"]),
        ("balgol --function flfl", &["out-of-range", "undefined"]),
        ("balgol --function flfx", &["out-of-range", "overflow", "undefined"]),
        ("clevite --function exp", &["halt"]),
    ] {
        let file = output(&format!("generate --routine {subject} --count 10000"));
        let results = rows(&file).map(|cells| cells[cells.len() - 1]);
        let refusals: BTreeSet<_> =
            results.filter(|result| result.parse::<Word>().is_err()).collect();
        assert_eq!(Vec::from_iter(refusals), wanted, "{subject}");
    }
}

#[test]
fn each_machines_cases_catch_the_other() {
    for (machine, other) in [(205, 220), (220, 205)] {
        let file = output(&format!("generate --machine {machine} --count 10000"));
        for op in ["add", "sub", "fadd", "fsub", "fmul", "fdiv"] {
            let lines =
                file.lines().filter(|line| [op, "op"].contains(&line.split('\t').next().unwrap()));
            let verdict =
                run(&format!("verify --machine {other} -"), lines.collect::<Vec<_>>().join("\n"));
            assert_eq!(verdict.status, 1, "{op} of the {machine}");
        }
    }
}

/// A sum of normalized floats that keeps `guard` more digits while it aligns them.
fn sum(Case { a, d, .. }: Case, guard: u32) -> Option<Word> {
    let [x, y] = [a, d].map(Float220::from_word);
    let top = x.exponent().max(y.exponent());
    let aligned = |x: Float220| {
        let digits = i64::from(x.mantissa()) * 10_i64.pow(guard)
            / 10_i64.pow(u32::from(top - x.exponent()).min(18));
        if x.is_sign_negative() { -digits } else { digits }
    };
    let text = format!("{}e{}", aligned(x) + aligned(y), i32::from(top) - 58 - guard as i32);
    let sum = text.parse::<Float220>().ok()?;
    [x, y, sum].iter().all(|x| x.is_normalized()).then_some(sum.to_word())
}

/// A quotient of normalized floats, with R if `reads_r`.
fn quotient(Case { a, r, d }: Case, reads_r: bool) -> Option<Word> {
    let [x, y] = [a, d].map(Float220::from_word);
    let dividend = u64::from(x.mantissa()) * 10_000_000_000 + if reads_r { r } else { 0 };
    let digits = dividend.checked_div(y.mantissa().into())?;
    let sign = if x.is_sign_negative() == y.is_sign_negative() { "" } else { "-" };
    let power = i32::from(x.exponent()) - i32::from(y.exponent());
    let quotient = format!("{sign}{digits}e{}", power - 10).parse::<Float220>().ok()?;
    (x.is_normalized() && y.is_normalized() && power.abs() < 40).then_some(quotient.to_word())
}

fn rounded(Case { a, r, .. }: Case, least: u64) -> Option<Word> {
    Word::new(a.is_sign_negative(), a.digits() + u64::from(r >= least))
}

/// For a count below 10.
fn shifted_left(Case { a, d, .. }: Case, rotates: bool) -> Option<Word> {
    let long = a.digits() * 10_u64.pow(Some(d.digits() as u32).filter(|&count| count < 10)?);
    Word::new(
        a.is_sign_negative(),
        long % 10_000_000_000 + u64::from(rotates) * (long / 10_000_000_000),
    )
}

fn shifted_right(Case { a, d, .. }: Case, modulus: u64) -> Option<Word> {
    Word::new(a.is_sign_negative(), a.digits() / 10_u64.pow((d.digits() % modulus).min(10) as u32))
}

fn high_product(Case { a, d, .. }: Case, has_minus_zero: bool) -> Option<Word> {
    let digits = (u128::from(a.digits()) * u128::from(d.digits()) / 10_000_000_000) as u64;
    Word::new(
        a.is_sign_negative() != d.is_sign_negative() && (has_minus_zero || digits != 0),
        digits,
    )
}

/// Each emulator passes, so that what is caught in its twin is the one fault.
#[test]
fn the_cases_catch_wrong_arithmetics() {
    type Emulator = fn(Case, bool) -> Option<Word>;
    let emulators: [(&str, Emulator); _] = [
        ("fadd", |case, right| sum(case, if right { 0 } else { 1 })),
        ("fdiv", quotient),
        ("round", |case, right| rounded(case, if right { 5_000_000_000 } else { 5_000_000_001 })),
        ("shl-a", shifted_left),
        ("shr", |case, right| shifted_right(case, if right { 20 } else { 100 })),
        ("mul", high_product),
    ];
    let file = output("generate --machine 220 --count 10000 --seed 1960");
    for (op, emulate) in emulators {
        for right in [true, false] {
            let results = rows(&file).filter(|cells| cells[0] == op).filter_map(|cells| {
                let case = Case {
                    a: Word::lit(cells[1]),
                    r: cells[2].parse().unwrap(),
                    d: Word::lit(cells[3]),
                };
                Some(format!("{}\t{}\t-\t-\n", cells[..4].join("\t"), emulate(case, right)?))
            });
            let results =
                format!("{}\n{}", file.lines().next().unwrap(), results.collect::<String>());
            let verdict = run("verify --machine 220 -", results);
            assert_eq!(verdict.status, i32::from(!right), "{op}: {}", verdict.out);
        }
    }
}
