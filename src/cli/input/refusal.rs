//! Why a file has no first row, and which options would find one.

use std::cmp::Reverse;

use anyhow::{Error, anyhow};

use super::cells::{is_number, is_slip, is_text};
use super::request::{Indices, Request};
use super::start::{Layout, Line, parts, splitters};
use super::{lines::Lines, separator::SEPARATORS};

/// Blames the line under the likeliest header, or the first line if none could be one.
pub fn explain(top: &[Line], lines: &Lines, request: &Request<'_>) -> Error {
    let (name, first) = (&lines.name, &request.columns[0]);
    if top.is_empty() {
        return anyhow!("{name} is empty, and has no header with a column `{first}`");
    } else if top.iter().any(|line| line.text.contains('\0')) {
        return anyhow!("{name} is not text, or is UTF-16 with no byte-order mark; save it as CSV");
    }
    let numbered = Vec::from_iter(request.by_number().into_iter().flatten().flatten());
    let could_head = |Line { cells, .. }: &Line| {
        !cells.iter().any(|cell| is_number(cell))
            && numbered.iter().all(|&at| cells.get(at).is_some_and(|x| is_text(x) && !is_slip(x)))
    };
    let parted = |by: &mut _| Vec::from_iter(top.iter().map(|line| line.parted(by)));
    let tops = Vec::from_iter(splitters(request).iter_mut().map(|by| (parted(by), by.separator)));
    let all = tops.iter().flat_map(|(top, by)| (0..top.len()).map(|at| (&top[at..], *by)));
    let likeliest = all.min_by_key(|&(rest, separator)| {
        let (line, is_parted) = (&rest[0], parts(separator, &rest[0], request));
        let fits = rest.get(1).is_some_and(|row| line.check_width(row).is_ok());
        let is_header = is_parted && fits && could_head(line) && line.cells.len() > 1;
        (Reverse((request.count_in(&line.cells), is_header)), line.number, !is_parted)
    });
    let (rest, separator) = likeliest.expect("there is a line");
    let (header, is_named) = (&rest[0], request.count_in(&rest[0].cells) > 0);
    let (numbers, place) = (request.by_number().filter(|_| !is_named), lines.place(header.number));
    let found = numbers.map_or(request.by_heading(&header.cells), Ok);
    let Ok(indices) = &found else { return found.unwrap_err().context(place) };
    let check = |row: &Line| request.check(indices, &row.cells);
    let (row, cause) = match rest.get(1) {
        _ if !is_named && !could_head(header) => (header, check(header)),
        Some(row) => (row, header.check_width(row).and_then(|()| check(row))),
        None => return anyhow!("{place}: no rows follow this header"),
    };
    let cause = cause.err().unwrap_or_else(|| anyhow!("no one line above it is the header"));
    // Under a named header, a row of another width would put another number in the column.
    let is_row = |row: &&Line| check(row).is_ok() && (!is_named || header.check_width(row).is_ok());
    let name = SEPARATORS.into_iter().find(|named| named.1 == separator).map(|named| named.0);
    let advice = rest.iter().find(is_row).and_then(|first| {
        let with = |delimiter| advice(first, indices, Request { delimiter, ..request.clone() });
        let named = || Some(format!("{} --delimiter {}", with(Some(separator))?, name?));
        let options = with(request.delimiter).or_else(named)?;
        Some(format!("; if the rows start on line {}, give {options}", first.number))
    });
    anyhow!("{}: {cause:#}{}", lines.place(row.number), advice.unwrap_or_default())
}

/// The options that make `first` the first row, if they do when they are tried.
fn advice(first: &Line, indices: &Indices, mut request: Request<'_>) -> Option<String> {
    let mut options = format!("--skip {}", first.number - 1);
    request.may_be_list &= first.cells.len() == 1;
    for (column, index) in indices.iter().enumerate().filter(|_| !request.may_be_list) {
        let number = (index.as_ref()? + 1).to_string();
        options += &format!(" --column {}{number}", request.options.get(column)?);
        request.columns[column] = number;
    }
    let fit = |mut splitter| Layout::of(first, [None; 2], &mut splitter, &request);
    let layout = splitters(&request).into_iter().find_map(fit)?;
    layout.check_rival(&first.text, &request).ok()?;
    (layout.first_row.cells == first.cells).then_some(options)
}
