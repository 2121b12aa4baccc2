//! Lines of text in any common encoding and with any line end, in constant memory.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::cells::is_blank;

pub const LONGEST_LINE: usize = 64 * 1024;
/// Room for a preamble of 100 lines, and more rows than that. Blank lines and comments do not count.
const SAMPLE_LINES: usize = 300;
const SAMPLE_BYTES: usize = 16 * LONGEST_LINE;

pub struct Lines {
    reader: BufReader<Box<dyn Read>>,
    name: String,
    number: u64,
    bytes: Vec<u8>,
    text: String,
    /// Whether a line feed now would only finish a CRLF.
    after_carriage_return: bool,
    has_end: bool,
    /// A terminal would take more after the end of its input, so that end is remembered.
    is_exhausted: bool,
    /// The lines that were read ahead, and how many of them have been passed.
    sample: Vec<String>,
    position: usize,
    /// How many more lines, and bytes, the sample has room for.
    lines_left: usize,
    bytes_left: usize,
    /// Whether each line that is read joins the sample, as when that ended at a pipe's first rows.
    pub is_sample_growing: bool,
    /// Whether the input seems to end where the sample does.
    pub is_held_to_sample: bool,
    is_file: bool,
}

impl Lines {
    /// Opens a file, or standard input for `-`.
    pub fn open(path: &Path) -> Result<Self> {
        let (name, source): (String, io::Result<Box<dyn Read>>) = if path == Path::new("-") {
            ("standard input".into(), Ok(Box::new(io::stdin())))
        } else {
            (path.display().to_string(), File::open(path).map(|file| Box::new(file) as _))
        };
        let lines = Self::new(source.with_context(|| format!("cannot read {name}"))?, name)?;
        Ok(Self { is_file: path.is_file(), ..lines })
    }

    pub fn new(source: Box<dyn Read>, name: String) -> Result<Self> {
        let source = decoded(source).with_context(|| format!("cannot read {name}"))?;
        Ok(Self {
            reader: BufReader::with_capacity(LONGEST_LINE, source),
            name,
            number: 0,
            bytes: Vec::new(),
            text: String::new(),
            after_carriage_return: false,
            has_end: true,
            is_exhausted: false,
            sample: Vec::new(),
            position: 0,
            lines_left: SAMPLE_LINES,
            bytes_left: SAMPLE_BYTES,
            is_sample_growing: false,
            is_held_to_sample: false,
            is_file: false,
        })
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn number(&self) -> u64 {
        self.number
    }

    /// The file and the current line, for a message.
    pub fn place(&self) -> String {
        self.place_of(self.number)
    }

    pub fn place_of(&self, number: u64) -> String {
        format!("{}, line {number}", self.name)
    }

    /// The current line, without its end.
    pub fn text(&self) -> &str {
        self.text.trim_start_matches('\u{feff}')
    }

    /// Whether the last line read was ended, as one cut short is not.
    pub fn has_end(&self) -> bool {
        self.has_end
    }

    /// What the source has given, and no line has taken.
    fn pending(&self) -> &[u8] {
        let pending = self.reader.buffer();
        &pending[usize::from(self.after_carriage_return && pending.starts_with(b"\n"))..]
    }

    /// Whether the source has more at hand, if only the start of a line.
    pub fn has_more_ready(&self) -> bool {
        self.is_file || !self.pending().is_empty()
    }

    /// Whether the next line can be had without waiting for the source.
    pub fn has_line_ready(&self) -> bool {
        self.position < self.sample.len() || self.pending().iter().any(is_line_end)
    }

    pub fn is_sample_full(&self) -> bool {
        self.lines_left == 0 || self.bytes_left == 0
    }

    /// Reads one more line into the sample, or returns `false` at the end.
    pub fn extend_sample(&mut self) -> Result<bool> {
        self.seek(self.sample.len());
        if !self.read_line()? {
            return Ok(false);
        }
        self.sample.push(self.text.clone());
        self.position += 1;
        self.lines_left = self.lines_left.saturating_sub(usize::from(!is_blank(self.text())));
        self.bytes_left = self.bytes_left.saturating_sub(self.text.len() + 1);
        Ok(true)
    }

    /// The number of the sample's first line.
    fn first_number(&self) -> u64 {
        self.number + 1 - self.position as u64
    }

    /// The lines that were read ahead, with their numbers. No line past them may have been read.
    pub fn sample(&self) -> impl DoubleEndedIterator<Item = (u64, &str)> {
        let (first, lines) = (self.first_number(), self.sample.iter().enumerate());
        lines.map(move |(index, line)| (first + index as u64, line.trim_start_matches('\u{feff}')))
    }

    /// Makes this line of the sample the next, or its first line for 0.
    pub fn rewind_to(&mut self, number: u64) {
        self.seek(number.saturating_sub(self.first_number()) as usize);
    }

    fn seek(&mut self, position: usize) {
        self.number = self.number + position as u64 - self.position as u64;
        self.position = position;
    }

    /// Moves to the next line, or returns `false` at the end.
    pub fn advance(&mut self) -> Result<bool> {
        let Some(line) = self.sample.get(self.position) else {
            let read = if self.is_sample_growing { Self::extend_sample } else { Self::read_line };
            return Ok(!self.is_held_to_sample && read(self)?);
        };
        self.text.clone_from(line);
        self.seek(self.position + 1);
        Ok(true)
    }

    fn read_line(&mut self) -> Result<bool> {
        if self.is_exhausted {
            return Ok(false);
        }
        self.bytes.clear();
        self.number += 1;
        loop {
            let pending =
                self.reader.fill_buf().with_context(|| format!("cannot read {}", self.name))?;
            if std::mem::take(&mut self.after_carriage_return) && pending.starts_with(b"\n") {
                self.reader.consume(1);
                continue;
            }
            self.is_exhausted = pending.is_empty();
            if self.is_exhausted && self.bytes.is_empty() {
                self.number -= 1;
                return Ok(false);
            }
            let end = pending.iter().position(is_line_end);
            let length = end.unwrap_or(pending.len());
            self.bytes.extend_from_slice(&pending[..length]);
            self.after_carriage_return = pending.get(length) == Some(&b'\r');
            self.reader.consume(length + usize::from(end.is_some()));
            if self.bytes.len() > LONGEST_LINE {
                return Err(anyhow!("the line is longer than 64 KiB").context(self.place()));
            }
            if end.is_some() || length == 0 {
                self.has_end = end.is_some();
                break;
            }
        }
        // The marks of a ZIP archive, which an .xlsx or .ods file is, and of an .xls file.
        let is_workbook = [&b"PK\x03\x04"[..], b"\xd0\xcf\x11\xe0"]
            .iter()
            .any(|mark| self.bytes.starts_with(mark));
        ensure!(!is_workbook, "{} is not text; if it is a spreadsheet, save it as CSV", self.name);
        self.text.clear();
        match std::str::from_utf8(&self.bytes) {
            Ok(text) => self.text.push_str(text),
            // Digits are the same in every code page; this guess affects only titles and `°`.
            Err(_) => self.text.push_str(&WINDOWS_1252.decode_without_bom_handling(&self.bytes).0),
        }
        Ok(true)
    }
}

fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// Turns UTF-16 into UTF-8. Two bytes tell it, by a byte-order mark or by the zero half of an
/// ASCII character, and no line typed at a terminal is shorter.
fn decoded(mut source: Box<dyn Read>) -> io::Result<Box<dyn Read>> {
    let mut start = Vec::new();
    source.by_ref().take(2).read_to_end(&mut start)?;
    let encoding = match start[..] {
        [] | [_] => return Ok(Box::new(Cursor::new(start))),
        [0xff, 0xfe] | [1..=255, 0] | [0x12, 0x22] => Some(UTF_16LE),
        [0xfe, 0xff] | [0, 1..=255] | [0x22, 0x12] => Some(UTF_16BE),
        _ => None,
    };
    let whole = Cursor::new(start).chain(source);
    Ok(match encoding {
        Some(_) => Box::new(DecodeReaderBytesBuilder::new().encoding(encoding).build(whole)),
        None => Box::new(whole),
    })
}
