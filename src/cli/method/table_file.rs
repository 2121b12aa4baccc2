//! Table files: either format that `fit` writes.

use std::io::Read;

use anyhow::{Context, Result, bail, ensure};

use crate::input::cells::plain;
use crate::input::lines::{LONGEST, Lines};
use crate::messages::{counted, quoted};

pub struct TableFile {
    pub span: String,
    pub terms: Vec<String>,
}

/// What a file holds, and the count of terms that its header announces.
type Contents = (Option<String>, Vec<String>, Option<u64>);

pub fn read(lines: Lines) -> Result<TableFile> {
    let mut text = String::new();
    let outcome = lines.source.take(LONGEST as u64).read_to_string(&mut text);
    ensure!(text.len() < LONGEST, "it is too long to be a table");
    outcome?;
    let text = plain(&text).replace("\r\n", "\n").replace('\r', "\n");
    let is_json = text.trim_start().starts_with('{');
    let (span, terms, announced) = if is_json { from_json(&text)? } else { from_text(&text)? };
    if let Some(announced) = announced.filter(|&announced| announced > terms.len() as u64) {
        bail!(
            "it is cut short: its header says {}, and it has {}",
            counted(announced, "term"),
            terms.len()
        );
    }
    if let Some(digits) =
        announced_count(&text, "digit").filter(|_| !is_json && !text.ends_with('\n'))
    {
        ensure!(ends_whole(&terms, digits), "it is cut short within its last coefficient");
    }
    Ok(TableFile { span: span.context("it does not give its span: quarter, half or full")?, terms })
}

fn from_json(text: &str) -> Result<Contents> {
    let json: serde_json::Value = serde_json::from_str(text)?;
    let terms = json["coefficients"]
        .as_array()
        .and_then(|terms| terms.iter().map(|term| term.as_str().map(String::from)).collect());
    let terms = terms.context("`coefficients` must be a list of decimal strings")?;
    Ok((json["span"].as_str().map(String::from), terms, json["terms"].as_u64()))
}

fn from_text(text: &str) -> Result<Contents> {
    let (mut span, mut terms) = (None, Vec::new());
    for (number, line) in (1..).zip(text.lines()) {
        let next_power = format!("t^{}", 2 * terms.len() + 1);
        match without_comment(line).split_whitespace().collect::<Vec<_>>()[..] {
            [] => {}
            ["span", name] => ensure!(
                span.replace(name.into()).is_none(),
                "line {number}: it gives its span twice"
            ),
            [power, term] if power == next_power => terms.push(term.into()),
            _ => bail!(
                "line {number}: expected `span NAME` or `{next_power} COEFFICIENT`, not {}",
                quoted(line)
            ),
        }
    }
    Ok((span, terms, announced_count(text, "term")))
}

/// A `#` within a number, as in `1.#INF` or `12#4`, starts no comment.
fn without_comment(line: &str) -> &str {
    let is_in_number = |before: &str, after: &str| {
        before.ends_with(|c: char| c.is_ascii_digit())
            && after.starts_with(|c: char| c.is_ascii_digit())
            || before.ends_with('.') && after.starts_with(char::is_alphanumeric)
    };
    line.split_once('#')
        .filter(|(before, after)| !is_in_number(before, after))
        .map_or(line, |(before, _)| before)
}

/// The number before `noun` in the comment with which `fit` begins.
fn announced_count(text: &str, noun: &str) -> Option<u64> {
    let header = text
        .lines()
        .find(|line| line.trim_start().starts_with('#') && line.contains(" fit of sin("))?;
    let words: Vec<_> = header.split_whitespace().collect();
    words.windows(2).find(|pair| pair[1].starts_with(noun))?[0].parse().ok()
}

/// Whether the last coefficient has all its digits and its exponent. From the fifth on, each
/// coefficient of a sine is smaller than the one before.
fn ends_whole(terms: &[String], digits: u64) -> bool {
    let size = |term: &String| term.parse::<f64>().map_or(f64::NAN, f64::abs);
    let Some((last, earlier)) = terms.split_last() else { return true };
    let significand =
        last.split(['e', 'E']).next().unwrap_or_default().trim_start_matches(['-', '+', '0', '.']);
    let shrinks =
        earlier.len() < 4 || earlier.last().is_some_and(|before| size(last) < size(before));
    significand.bytes().filter(u8::is_ascii_digit).count() as u64 >= digits && shrinks
}
