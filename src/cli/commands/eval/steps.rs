//! A computation's operations, for a person.

use datatron::formula::Stage;

use crate::output::{aligned, failure_word, true_value_text};

pub fn lines(stages: &[Stage]) -> Vec<String> {
    let mut rows =
        vec![["", "operation", "result", "true value", "digits right", ""].map(String::from)];
    for (number, stage) in (1..).zip(stages) {
        let right = match stage.right_digits {
            _ if stage.comparison.error == Some(0.0) => "exact".into(),
            digits => digits.map_or("-".into(), |digits| digits.to_string()),
        };
        // Truncation alone can cost one.
        let loss = if stage.lost_digits > 1 {
            format!("<- {} digits lost here", stage.lost_digits)
        } else {
            String::new()
        };
        rows.push([
            format!("[{number}]"),
            stage.operation.clone(),
            stage.result.clone().unwrap_or_else(|error| failure_word(error).into()),
            stage.comparison.true_value.map_or("-".into(), true_value_text),
            right,
            loss,
        ]);
    }
    let table = aligned(&rows, [true, false, true, true, true, false]);
    if stages.is_empty() {
        Vec::new()
    } else {
        [vec![String::new()], table, vec![String::new()]].concat()
    }
}
