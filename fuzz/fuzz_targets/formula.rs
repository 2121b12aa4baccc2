//! Any text is a formula that runs, or has a fault within it.
#![no_main]

use datatron::formula::{Formula, Order};
use datatron::{Float205, balgol, clevite};

/// Bytes past ASCII stand for these, so that formulas turn up often.
const PIECES: [&str; 27] = [
    "x", "+", "-", "*", "/", "^", "(", ")", ",", "2", "0.5", "1e48", "sin(", "tan(", "acos(",
    "atan(", "sqrt(", "exp(", "ln(", "sinh(", "fix(", "float(", "powi(", "×", "y", "abs(", "0",
];

libfuzzer_sys::fuzz_target!(|input: (Float205, &[u8])| {
    let (x, bytes) = input;
    let piece = |&byte: &u8| match byte {
        ..128 => char::from(byte).to_string(),
        _ => PIECES[usize::from(byte) % PIECES.len()].into(),
    };
    let text: String = bytes.iter().map(piece).collect();
    // The compiler's grouping, read back, is that grouping again, and has the same true value.
    if let Ok(compiled) = Formula::parse_with(&balgol::LIBRARY, &text, Order::Compiled) {
        let values = vec![x.to_word(); compiled.variables().len()];
        _ = compiled.evaluate_with(&values);
        if let Ok(again) =
            Formula::parse_with(&balgol::LIBRARY, &compiled.grouping(), Order::Written)
        {
            assert_eq!(again.grouping(), compiled.grouping(), "{text}");
            assert_eq!(again.true_value_with(&values), compiled.true_value_with(&values), "{text}");
        }
    }
    for library in [&balgol::LIBRARY, &clevite::LIBRARY] {
        match Formula::parse(library, &text) {
            Err(error) => assert!(text.is_char_boundary(error.offset) && !error.cause.is_empty()),
            Ok(formula) => {
                let values = vec![x.to_word(); formula.variables().len()];
                // Brackets and spaces around it change nothing, unless they pass a limit.
                if let Ok(again) = Formula::parse(library, &format!(" ({text}) ")) {
                    assert_eq!(
                        again.evaluate_with(&values),
                        formula.evaluate_with(&values),
                        "{text}"
                    );
                }
                assert!(formula.true_value_with(&values).is_none_or(f64::is_finite), "{text}");
            }
        }
    }
});
