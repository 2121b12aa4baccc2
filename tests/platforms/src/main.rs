//! Prints the report, and on standard error the SIMD level that the slices took.

fn main() {
    eprintln!("level: {}", datatron::Backend::best().name());
    print!("{}", sample::report());
}
