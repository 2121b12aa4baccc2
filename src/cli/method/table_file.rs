//! Table files, as text or JSON.

use std::io::Read;

use anyhow::{Context, Result, bail, ensure};
use datatron::span::{Basis, Span};
use datatron::{Table, TableError};

use crate::input::cells::plain;
use crate::input::lines::{LONGEST, Lines};
use crate::messages::{counted, quoted};

#[derive(Clone)]
pub struct TableFile {
    pub basis: Basis,
    pub up_to: Option<u32>,
    pub odd: Vec<String>,
    pub even: Vec<String>,
}

impl TableFile {
    pub fn table<S: Span>(&self) -> Result<Table<S>, TableError> {
        let [odd, even] =
            [&self.odd, &self.even].map(|terms| Vec::from_iter(terms.iter().map(String::as_str)));
        Table::published(self.basis, self.up_to, &odd, &even)
    }
}

/// What a file holds.
#[derive(Default)]
struct Contents {
    span: Option<String>,
    up_to: Option<u32>,
    /// Those of the even powers, and those of the odd.
    terms: [Vec<String>; 2],
    /// The count of terms in each polynomial that its header announces.
    announced: Option<u64>,
    is_pair: bool,
}

pub fn read(lines: Lines) -> Result<TableFile> {
    let mut text = String::new();
    let outcome = lines.source.take(LONGEST as u64).read_to_string(&mut text);
    ensure!(text.len() < LONGEST, "it is too long to be a table");
    outcome?;
    let text = plain(&text).replace("\r\n", "\n").replace('\r', "\n");
    let is_json = text.trim_start().starts_with('{');
    let Contents { span, up_to, terms: [even, odd], announced, is_pair } =
        if is_json { from_json(&text)? } else { from_text(&text)? };
    // `fit` writes the cosine last.
    let last = if is_pair || !even.is_empty() { &even } else { &odd };
    if let Some(announced) = announced.filter(|&announced| announced > last.len() as u64) {
        bail!(
            "it is cut short: its header says {}, and it has {}",
            counted(announced, "term"),
            last.len()
        );
    }
    if !is_json && !text.ends_with('\n') {
        ensure!(ends_whole(last, &text), "it is cut short within its last coefficient");
    }
    let spans = "quarter, half, full or radian";
    let basis = match span
        .with_context(|| format!("it does not give its span: {spans}"))?
        .to_lowercase()
        .as_str()
    {
        "quarter" => Basis::Quarter,
        "half" => Basis::Half,
        "full" => Basis::Full,
        "radian" => Basis::Radian,
        other => bail!("{} is not a span: {spans}", quoted(other)),
    };
    Ok(TableFile { basis, up_to, odd, even })
}

fn from_json(text: &str) -> Result<Contents> {
    let json: serde_json::Value = serde_json::from_str(text)?;
    let terms = |key: &str| {
        let terms: Option<Vec<String>> = serde_json::from_value(json[key].clone())
            .ok()
            .with_context(|| format!("`{key}` must be a list of decimal strings"))?;
        anyhow::Ok(terms.unwrap_or_default())
    };
    Ok(Contents {
        span: json["span"].as_str().map(String::from),
        up_to: serde_json::from_value(json["up_to"].clone()).ok().context(TableError::UpTo)?,
        terms: [terms("cosine_coefficients")?, terms("coefficients")?],
        announced: json["terms"].as_u64(),
        is_pair: json["form"] == "pair",
    })
}

fn from_text(text: &str) -> Result<Contents> {
    let is_pair = header(text).is_some_and(|header| header.contains(" and cos("));
    let mut contents =
        Contents { announced: announced_count(text, "term"), is_pair, ..Contents::default() };
    for (number, line) in (1..).zip(text.lines()) {
        let [even, odd] = [0, 1].map(|half| format!("t^{}", 2 * contents.terms[half].len() + half));
        match without_comment(line).split_whitespace().collect::<Vec<_>>()[..] {
            [] => {}
            ["span", name] => ensure!(
                contents.span.replace(name.into()).is_none(),
                "line {number}: it gives its span twice"
            ),
            ["up", "to", angle] => {
                let angle = angle.trim_end_matches('°').parse().ok();
                let angle =
                    angle.with_context(|| format!("line {number}: {}", TableError::UpTo))?;
                ensure!(
                    contents.up_to.replace(angle).is_none(),
                    "line {number}: it gives `up to` twice"
                );
            }
            [power, term] if power == even || power == odd => {
                contents.terms[usize::from(power == odd)].push(term.into())
            }
            _ => bail!(
                "line {number}: expected `span NAME`, `up to DEGREES`, `{odd} COEFFICIENT` or `{even} COEFFICIENT`, not {}",
                quoted(line)
            ),
        }
    }
    Ok(contents)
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

/// The comment with which `fit` begins.
fn header(text: &str) -> Option<&str> {
    let is_fit = |line: &&str| line.contains(" fit of sin(") || line.contains(" fit of cos(");
    text.lines().filter(|line| line.trim_start().starts_with('#')).find(is_fit)
}

/// The number before `noun` in that comment.
fn announced_count(text: &str, noun: &str) -> Option<u64> {
    let words: Vec<_> = header(text)?.split_whitespace().collect();
    words.windows(2).find(|pair| pair[1].starts_with(noun))?[0].parse().ok()
}

/// Whether the last coefficient has the digits that the header announces, and its exponent. From the
/// fifth on, each coefficient is smaller than the one before.
fn ends_whole(terms: &[String], text: &str) -> bool {
    let size = |term: &String| term.parse::<f64>().map_or(f64::NAN, f64::abs);
    let Some((last, earlier)) = terms.split_last() else { return true };
    let count = |part: &str| part.bytes().filter(u8::is_ascii_digit).count() as u64;
    let Some(digits) = announced_count(text, "digit") else {
        let decimals = count(last.split_once('.').unwrap_or_default().1);
        return announced_count(text, "decimal").is_none_or(|announced| decimals >= announced);
    };
    let significand =
        last.split(['e', 'E']).next().unwrap_or_default().trim_start_matches(['-', '+', '0', '.']);
    let shrinks =
        earlier.len() < 4 || earlier.last().is_some_and(|before| size(last) < size(before));
    count(significand) >= digits && shrinks
}
