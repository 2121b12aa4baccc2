//! Finding the header: by a heading that was asked for, or else by the shape of the rows below it.

use super::cells::{is_blank, is_number};
use super::dialect::Dialect;
use super::likeness::{could_be_row, is_wordy};
use super::lines::Lines;
use super::records::{Record, Splitter};
use super::shape::{Head, Kind, Shape, has_number, voters};
use super::title::{is_caption, is_rule, is_title};

/// The lines that could hold a heading, the likeliest first, each with its headings for cells.
pub fn possible_headers<'a>(
    lines: &'a Lines,
    records: &'a [Record],
    guess: &'a Dialect,
) -> impl Iterator<Item = Record> + 'a {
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
pub fn climb(records: &[Record], guess: &Dialect, indices: &[usize]) -> (Option<Record>, usize) {
    let index_of = |line: &Record| records.partition_point(|record| record.number < line.number);
    let guessed_header = guess.header.as_ref().map(|header| (index_of(header), &**header));
    let mut start = guess.first_row.as_ref().map_or(records.len(), |row| index_of(row));
    if indices.is_empty() {
        return (guessed_header.map(|(_, header)| header.clone()), start);
    }
    let text = records[..start].iter().rposition(|line| !has_number(line));
    let rows = voters(&records[text.map_or(0, |text| text + 1)..], indices);
    // The text above the rows settles a tie between two widths.
    let width = text.map(|text| records[text].cells.len());
    let width = width.filter(|&width| rows.iter().any(|row| row.cells.len() == width));
    let head = width.filter(|_| rows.len() < 3).map(|width| Head { width, is_named: false });
    let shape = Shape::of(&rows, guess.separator, head);

    let mut header = None;
    for index in (0..start).rev() {
        let is_guessed = guessed_header.is_some_and(|(own, _)| own == index);
        let line =
            guessed_header.filter(|_| is_guessed).map_or(&records[index], |(_, header)| header);
        let is_apart = records.get(index + 1).is_some_and(|next| next.number > line.number + 1);
        let has_shape = is_guessed || line.cells.len() == shape.width;
        let is_label_alone =
            guess.separator.is_blank() && (line.cells.len(), shape.width) == (1, 2);
        let words = shape.kinds(line, &[]).filter(|&kind| kind == Kind::Word).count();
        if is_rule(&line.line) {
            continue;
        } else if is_caption(&line.line) || header.is_some() && is_apart {
            break;
        } else if could_be_row(&records[index], &shape, indices, header.is_some() || is_apart) {
            (header, start) = (None, index);
        } else if has_shape && (is_wordy(line, indices) || words > 1) {
            (header, start) = (Some(line.clone()), index + 1);
            // One word in the place of a number could be a flaw in a row, but two make a header.
            if words > 1 {
                break;
            }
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
