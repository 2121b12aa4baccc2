//! Words to try: measured ones, and random ones.

use datatron::Word;

/// The rows of a file under `tests/vectors`, without its header.
pub fn vector_rows(name: &str) -> Vec<Vec<String>> {
    let path = format!("{}/../vectors/{name}", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(path).unwrap();
    let cells = |line: &str| line.split('\t').map(String::from).collect();
    let rows: Vec<_> = text.lines().skip(1).map(cells).collect();
    assert!(rows.len() > 17_000, "{name} is short");
    rows
}

pub fn float_word(negative: bool, exponent: u64, mantissa: u64) -> Word {
    Word::new(negative, exponent * 100_000_000 + mantissa).unwrap()
}

/// Ordinary angles, with unnormalized, round, zero and extreme words mixed in.
pub fn mixed_word(rng: &mut fastrand::Rng) -> Word {
    let exponent = match rng.u8(..8) {
        0 => rng.u64(..100),
        1 => rng.choice([0, 1, 2, 3, 4, 57, 58, 59, 60, 61, 99]).unwrap(),
        2 => rng.u64(40..62),
        _ => rng.u64(48..55),
    };
    let normalized = rng.u64(10_000_000..100_000_000);
    let power = 10_u64.pow(rng.u32(1..9));
    let mantissa = match rng.u8(..12) {
        0 => normalized / power,
        1 | 2 => normalized / power * power,
        3 => rng.choice([0, 1, 9_999_999, 10_000_000, 31_415_926, 31_415_927, 99_999_999]).unwrap(),
        _ => normalized,
    };
    float_word(rng.bool(), exponent, mantissa)
}
