//! Reading the rows of a file, each of them checked.

use std::collections::VecDeque;

use anyhow::{Context, Result, bail, ensure};

use super::cells::{UNGROUP, doubtful_mark, is_number, is_text, shows_comma};
use super::lines::{Lines, comment, is_empty, is_passed_over};
use super::separator::{Separator, Splitter, strong_in};
use super::start::{Layout, Line, splitters, stray_row};
use super::{refusal, request::Request};
use crate::messages::{counted, quoted};

/// The most lines of text down to the first row, and how many rows on a decimal comma is looked for.
const WINDOW: usize = 300;

#[derive(Default)]
pub struct Row {
    pub line: u64,
    pub cells: csv::StringRecord,
    text: String,
}

pub struct Rows<'a> {
    pub lines: Lines,
    pub layout: Layout,
    /// The lines of text that were passed over.
    pub titles: Vec<Line>,
    pub row: Row,
    request: Request<'a>,
    splitter: Splitter,
    ahead: VecDeque<Row>,
    /// Between blanks, the cells of the first row that are numbers, and are not read.
    numbers: Vec<usize>,
    /// Whether the rival parts the first row too, and no decimal point shows blanks to be wrong.
    has_rival: bool,
    has_decimal_comma: bool,
    /// The first line whose `1.234` was read as a decimal.
    point_assumed_on: Option<u64>,
}

impl<'a> Rows<'a> {
    /// Stands before the first row. It is `None` for a file with no text that needs no header.
    pub fn open(mut lines: Lines, request: Request<'a>) -> Result<Option<Self>> {
        let (mut top, mut all, mut row) = (Vec::<Line>::new(), splitters(&request), Row::default());
        let (mut last_empty, mut remark) = (0, None);
        let layout = loop {
            let mut line = Line { number: lines.number + 1, last_empty, ..Line::default() };
            if top.len() == WINDOW || !lines.append_to(&mut line.text)? {
                let needs_no_row = top.is_empty() && request.by_number().is_some();
                ensure!(needs_no_row, refusal::explain(&top, &lines, &request));
                return Ok(None);
            } else if line.number <= request.skip {
            } else if let Some(text) = comment(&line.text) {
                remark = Some(Line { text: text.into(), ..line.clone() });
            } else if is_passed_over(&line.text) {
                last_empty = if is_empty(&line.text) { line.number } else { last_empty };
            } else {
                // The separator is not known yet, so the likeliest says which quotes open a cell.
                let likeliest = strong_in(&line.text).unwrap_or(Separator::Byte(b','));
                let at = all.iter().position(|each| each.separator == likeliest).unwrap_or(0);
                all[at].complete(&mut line.text, &mut lines, &mut row.cells)?;
                let fit = |each| Layout::of(&line, [top.last(), remark.as_ref()], each, &request);
                match all.iter_mut().find_map(fit) {
                    Some(layout) => break layout,
                    None => top.push(line),
                }
                remark = None;
            }
        };

        let (first, mut splitter) = (&layout.first_row, Splitter::new(layout.separator));
        let (place, width) = (lines.place(first.number), first.cells.len());
        layout.check_rival(&first.text, &request).context(place.clone())?;
        let is_list = request.may_be_list && !layout.is_by_heading;
        ensure!(!is_list || width == 1, "{place}: it has {width} cells; choose one with --column");
        let header = layout.header.as_ref().map_or(0, |header| header.number);
        let stray = all.iter_mut().filter_map(|by| stray_row(&top, by, &request)).min();
        let explain = |top: &[Line]| refusal::explain(top, &lines, &request);
        for (at, line) in top.iter().enumerate().filter(|(_, line)| line.number != header) {
            let (line, skip) = (line.parted(&mut splitter), header - 1);
            let cause = format!("this row is above the header; to omit it, give --skip {skip}");
            let is_row = request.check(&layout.indices, &line.cells).is_ok();
            ensure!(!is_row || line.cells.len() != width, "{}: {cause}", lines.place(line.number));
            ensure!(stray != Some(at), explain(&top[..=at]));
            ensure!(layout.is_title(&line), explain(&[top.clone(), vec![first.clone()]].concat()));
        }
        // The heading of a list could as well be a title, or a slip.
        top.retain(|line| line.number != header || is_list);
        let is_blank = matches!(layout.separator, Separator::Blanks | Separator::Gaps);
        let unread = (0..width).filter(|&at| is_blank && !layout.indices.contains(&Some(at)));
        let has_point = layout.indices.iter().flatten().any(|&at| first.cells[at].contains('.'));
        let rival = layout.rival(&request).filter(|&by| !has_point || by != Separator::Blanks);
        let cells = csv::StringRecord::from(&first.cells[..]);
        Ok(Some(Self {
            ahead: [Row { line: first.number, cells, text: first.text.clone() }].into(),
            numbers: unread.filter(|&at| is_number(&first.cells[at])).collect(),
            has_rival: rival.is_some_and(|rival| rival.split_blindly(&first.text).len() > 1),
            has_decimal_comma: false,
            point_assumed_on: None,
            titles: top,
            lines,
            layout,
            row,
            request,
            splitter,
        }))
    }

    /// The file and the row's line, for a message.
    pub fn place(&self) -> String {
        self.lines.place(self.row.line)
    }

    /// Reads the row's number in a requested column, or gives `None` if the file lacks that column.
    pub fn read<T>(&self, column: usize, parse: impl Fn(&str) -> Result<T>) -> Result<Option<T>> {
        let Some(at) = self.layout.indices[column] else { return Ok(None) };
        let cell = self.row.cells[at].trim_ascii();
        let read = self.request.text(cell).and_then(|text| parse(&text)).map(Some);
        read.with_context(|| format!("{}: {}", self.place(), self.request.blame(column, at, cell)))
    }

    /// Whether the next step needs no wait for the source.
    pub fn is_ready(&self) -> bool {
        !self.ahead.is_empty() || self.lines.is_ready()
    }

    /// Takes the next line, and says whether it starts a row. It is `None` at the end.
    pub fn step(&mut self) -> Result<Option<bool>> {
        let is_row = match self.ahead.pop_front().map(|row| self.row = row) {
            Some(()) => Some(true),
            None => self.row.read(&mut self.lines, &mut self.splitter)?,
        };
        if is_row == Some(true) {
            self.check_cells().with_context(|| self.place())?;
            self.request.decimal_mark.map_or_else(|| self.check_marks(), |_| Ok(()))?;
        }
        Ok(is_row)
    }

    fn check_cells(&self) -> Result<()> {
        let (Row { cells, text, .. }, indices) = (&self.row, &self.layout.indices);
        let (count, width) = (cells.len(), self.layout.first_row.cells.len());
        ensure!(count == width, "it has {}, and the first row has {width}", counted(count, "cell"));
        if let Some(word) = self.numbers.iter().map(|&at| &cells[at]).find(|cell| is_text(cell)) {
            bail!("it has the word {} where the first row has a number", quoted(word));
        } else if self.has_rival {
            self.layout.check_rival(text, &self.request)?;
        }
        if memchr::memchr(b'"', text.as_bytes()).is_some() {
            let is_whole = indices.iter().flatten().all(|&at| text.contains(cells[at].trim()));
            ensure!(is_whole, "a quote stands within a number");
            let widths = [width, self.layout.header.as_ref().map_or(width, |own| own.cells.len())];
            let is_row = |line: &&str| {
                let line = line.replace('"', "");
                let cells = self.layout.separator.split_blindly(&line);
                widths.contains(&cells.len()) && self.request.check(indices, &cells).is_ok()
            };
            let mut within = cells.iter().filter(|cell| cell.contains('\n')).flat_map(str::lines);
            let second = || text.lines().filter(|_| text.contains('\n')).filter(is_row).nth(1);
            let row = within.find(is_row).or_else(second).map(quoted);
            ensure!(row.is_none(), "a quote would swallow the row {}", row.unwrap_or_default());
        }
        Ok(())
    }

    /// `1,234` is a decimal only if another number shows a decimal comma, and `1.234` only if none does.
    fn check_marks(&mut self) -> Result<()> {
        let any_comma = memchr::memchr(b',', self.row.cells.as_slice().as_bytes()).is_some();
        let shows = |row: &Row| row.cells.iter().any(shows_comma);
        let chosen = || self.layout.indices.iter().flatten().map(|&at| &self.row.cells[at]);
        let has = |mark| chosen().any(|cell| doubtful_mark(cell) == Some(mark));
        let (point, comma) = (self.point_assumed_on.is_none() && has(b'.'), any_comma && has(b','));
        self.point_assumed_on = self.point_assumed_on.or(point.then_some(self.row.line));
        self.has_decimal_comma = self.has_decimal_comma || any_comma && shows(&self.row);
        while comma && !self.has_decimal_comma && self.ahead.len() < WINDOW {
            let mut row = Row::default();
            let Some(is_row) = row.read(&mut self.lines, &mut self.splitter)? else { break };
            self.has_decimal_comma = shows(&row);
            self.ahead.extend(is_row.then_some(row));
        }
        let (place, mark) = match (self.has_decimal_comma, self.point_assumed_on) {
            (false, _) if comma => (self.place(), "comma"),
            (true, Some(line)) => (self.lines.place(line), "point"),
            _ => return Ok(()),
        };
        let advice = format!("give --decimal-mark {mark} if it does not, or else {UNGROUP}");
        bail!("{place}: the {mark} could group thousands; {advice}")
    }
}

impl Row {
    /// As `Rows::step`, with no check.
    fn read(&mut self, lines: &mut Lines, splitter: &mut Splitter) -> Result<Option<bool>> {
        self.text.clear();
        self.line = lines.number + 1;
        let is_row = lines.append_to(&mut self.text)?.then(|| !is_passed_over(&self.text));
        if is_row == Some(true) {
            splitter.complete(&mut self.text, lines, &mut self.cells)?;
        }
        Ok(is_row)
    }
}
