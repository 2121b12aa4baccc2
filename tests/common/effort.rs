//! How many random cases a test tries.

/// The factor on a quick test's count of cases, which `EFFORT` sets.
pub fn effort() -> usize {
    std::env::var("EFFORT").map_or(1, |text| text.parse().expect("EFFORT is a whole number"))
}
