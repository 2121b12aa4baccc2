//! Finding the header: by a heading that was asked for, or else by the shape of the rows below it.

use anyhow::{Context, Result};

use super::cells::{is_blank, is_number};
use super::columns::{Headings, Request};
use super::dialect::Dialect;
use super::likeness::{could_be_row, is_header, is_text, is_wordy};
use super::lines::Lines;
use super::records::{Record, Separator, Splitter};
use super::shape::{Head, Shape, has_number, voters};
use super::title::{is_caption, is_rule, is_title};

/// The line that holds the headings `names`. It is `None` if the file may be a list, and is one.
pub fn by_headings(
    lines: &Lines,
    guess: &Dialect,
    names: &[&str],
    request: &Request,
) -> Result<Option<Record>> {
    let holds = |line: &Record| Headings::of(Some(line)).missing(names, &request.any_of).is_empty();
    let header = possible_headers(lines, guess).find(holds);
    let is_table = guess.width() > 1 && header.as_ref().is_some_and(|line| line.cells.len() > 1);
    if request.may_be_list && !is_table {
        return Ok(None);
    }
    let line = header.as_ref().or(guess.top());
    Headings::of(line).require(names, &request.any_of).with_context(|| {
        let Some(line) = line else { return format!("{} is empty", lines.name()) };
        let other = header.is_none().then(|| separator_with(guess, holds)).flatten();
        let advice =
            other.map(|other| format!(" (with --delimiter {other}, the header may be found)"));
        lines.place_of(line.number) + &advice.unwrap_or_default()
    })?;
    Ok(header)
}

/// Another separator, by which some line is the header that is wanted.
fn separator_with(guess: &Dialect, is_wanted: impl Fn(&Record) -> bool) -> Option<Separator> {
    Separator::USUAL.into_iter().filter(|&other| other != guess.separator).find(|&other| {
        let mut splitter = Splitter::new(other);
        guess.records.iter().any(|line| {
            let cells = splitter.headings(&line.line, 2);
            cells.len() > 1 && is_wanted(&Record { cells, ..line.clone() })
        })
    })
}

/// The lines that could hold a heading, the likeliest first, each with its headings for cells.
fn possible_headers<'a>(lines: &'a Lines, guess: &'a Dialect) -> impl Iterator<Item = Record> + 'a {
    let records = &guess.records;
    let row = guess.first_row.as_ref();
    let (start, columns) = row.map_or((u64::MAX, 0), |row| (row.number, row.reach()));
    let mut splitter = Splitter::new(guess.separator);
    let is_top = move |record: &Record| guess.top().is_some_and(|top| top.number == record.number);
    let could_head =
        move |record: &&Record| is_top(record) || !record.cells.iter().any(|cell| is_number(cell));
    let (above, below) = records.split_at(records.partition_point(|record| record.number <= start));
    let mut in_order = Vec::from_iter(above.iter().rev().chain(below).filter(could_head));
    in_order.sort_by_key(|record| !is_top(record));
    let headers = Vec::from_iter(in_order.into_iter().map(|record| match record.more_lines {
        Some(0) => Record { cells: splitter.headings(&record.line, columns), ..record.clone() },
        _ => record.clone(),
    }));

    // A comment is a header only if it has a row's width. Its `#` may be a heading too.
    let comments =
        lines.sample().rev().filter(move |&(number, line)| number < start && is_blank(line));
    let comments = comments.flat_map(move |(number, line)| {
        let text = line.trim_start().trim_start_matches('#').trim_start();
        let whole = line.replacen('#', "\u{ff03}", 1);
        [text, &whole].map(|text| {
            let cells = splitter.headings(text, columns).into_iter();
            let cells = cells.map(|cell| cell.replace('\u{ff03}', "#")).collect();
            Record { number, line: line.into(), cells, more_lines: Some(0) }
        })
    });
    let has_width = move |header: &Record| {
        records.iter().rev().take(3).any(|row| row.cells.len() == header.cells.len())
    };
    headers.into_iter().chain(comments.filter(has_width))
}

/// The header and the index of the line after it, or of the first row, where no heading says
/// which they are. It climbs from the guessed first row for as long as lines have the table's shape.
pub fn by_shape(guess: &Dialect, indices: &[usize]) -> (Option<Record>, usize) {
    let records = &guess.records;
    let index_of = |line: &Record| records.partition_point(|record| record.number < line.number);
    let guessed_header = guess.header.as_deref().map(|header| (index_of(header), header));
    let mut start = guess.first_row.as_deref().map_or(records.len(), index_of);
    if indices.is_empty() {
        return (guessed_header.map(|(_, header)| header.clone()), start);
    }
    let shape = shape_below_text(guess, start, indices);
    let is_title_below = |line: &&Record| is_text(line) && line.cells.len() != shape.width;
    start += records[start..].iter().take_while(is_title_below).count();
    let mut splitter = Splitter::new(guess.separator);

    let mut header = None;
    for (index, line) in records[..start].iter().enumerate().rev() {
        let is_guessed = guessed_header.is_some_and(|(own, _)| own == index);
        let as_header =
            Record { cells: splitter.headings(&line.line, shape.width), ..line.clone() };
        let is_apart = records.get(index + 1).is_some_and(|next| line.is_apart_from(next));
        let has_shape = is_guessed || line.cells.len() == shape.width;
        let is_headed = has_shape && is_wordy(&as_header, indices);
        let is_label_alone =
            guess.separator.is_blank() && (line.cells.len(), shape.width) == (1, 2);
        if is_rule(&line.line) {
            continue;
        } else if is_caption(&line.line) || header.is_some() && is_apart {
            break;
        } else if has_shape && is_header(&as_header, &shape) {
            (header, start) = (Some(as_header), index + 1);
            break;
        } else if !is_headed && could_be_row(line, &shape, indices, header.is_some() || is_apart) {
            (header, start) = (None, index);
        } else if is_headed {
            // One word in the place of a number could also be a flaw in a row, so the climb goes on.
            (header, start) = (Some(as_header), index + 1);
        } else if !has_shape && (header.is_some() || !is_label_alone || index + 1 < start) {
            break;
        }
    }
    match (header, guessed_header, records.get(start)) {
        (None, Some((index, header)), _) if index < start => (Some(header.clone()), index + 1),
        // A header can have numbers too, as `1960,1961,total` does.
        (None, _, Some(row))
            if indices.iter().all(|&index| index > 0 && is_title(row.cell(index))) =>
        {
            (Some(row.clone()), start + 1)
        }
        (header, ..) => (header, start),
    }
}

/// The shape of the lines below the last text that stands above the guessed first row.
fn shape_below_text(guess: &Dialect, start: usize, indices: &[usize]) -> Shape {
    let records = &guess.records;
    let text = records[..start].iter().rposition(|line| !has_number(line) || is_text(line));
    let rows = voters(&records[text.map_or(0, |text| text + 1)..], indices);
    // That text settles a tie between two widths.
    let width = text.map(|text| records[text].cells.len());
    let width = width.filter(|&width| rows.iter().any(|row| row.cells.len() == width));
    let head = width.filter(|_| rows.len() < 3).map(|width| Head { width, is_named: false });
    Shape::of(&rows, guess.separator, head)
}

/// Files that were joined have their headings more than once, and the table starts at the first
/// copy. This is its index, if it stands among the lines `above` the rows with data below it.
pub fn first_copy(above: &[Record], header: &Record, indices: &[usize]) -> Option<usize> {
    let has_headings = |line: &Record| {
        !indices.is_empty() && indices.iter().all(|&index| line.cell(index) == header.cell(index))
    };
    let index = above.iter().position(|line| line.line == header.line || has_headings(line))?;
    let mut below = above[index + 1..].iter().take_while(|line| line.number < header.number);
    below
        .any(|line| line.cells.len() == header.cells.len() && has_number(line) && !is_text(line))
        .then_some(index)
}
