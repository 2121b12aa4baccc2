//! The lines of a file.

use std::io::{self, IsTerminal, Read};
use std::{fs::File, ops::Range, path::Path};

use anyhow::{Context, Result, ensure};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// The most bytes in a record, or in a file of coefficients.
pub const LONGEST: usize = 1 << 20;

pub struct Lines {
    pub name: String,
    /// The number of the last line that was read.
    pub number: u64,
    /// UTF-8, from what a byte-order mark names. A byte that is no text becomes U+FFFD.
    pub source: Box<dyn Read>,
    /// What the last read gave.
    piece: String,
    /// The part of it from the first unused byte to the last line end.
    unused: Range<usize>,
    is_after_return: bool,
}

impl Lines {
    /// Opens a file, or standard input for `-`.
    pub fn open(path: &Path) -> Result<Self> {
        if path == Path::new("-") {
            // The decoder waits for three bytes, in case they are a mark, and a typed line may have two.
            let mark = if io::stdin().is_terminal() { "\u{feff}" } else { "" };
            return Ok(Self::new(mark.as_bytes().chain(io::stdin()), "standard input".into()));
        }
        let name = path.display().to_string();
        Ok(Self::new(File::open(path).with_context(|| format!("cannot read {name}"))?, name))
    }

    pub fn new(source: impl Read + 'static, name: String) -> Self {
        let mut decoder = DecodeReaderBytesBuilder::new();
        decoder.encoding(Some(encoding_rs::UTF_8)).bom_override(true).strip_bom(true);
        // A terminal would give more after the end of its input, but a chain remembers that end.
        let source = Box::new(decoder.build(source.chain(io::empty())));
        Self { name, number: 0, source, piece: String::new(), unused: 0..0, is_after_return: false }
    }

    /// The file and a line of it, for a message.
    pub fn place(&self, line: u64) -> String {
        format!("{}, line {line}", self.name)
    }

    /// Whether the next line can be had without waiting for the source.
    pub fn is_ready(&self) -> bool {
        !self.unused.is_empty()
    }

    /// Adds the next line to `line`, without its end. Returns `false` if there is none.
    pub fn append_to(&mut self, line: &mut String) -> Result<bool> {
        let start = line.len();
        loop {
            let rest = &self.piece[self.unused.start..];
            let rest = rest.strip_prefix('\n').filter(|_| self.is_after_return).unwrap_or(rest);
            let end = memchr::memchr2(b'\n', b'\r', rest.as_bytes());
            *line += &rest[..end.unwrap_or(rest.len())];
            ensure!(line.len() <= LONGEST, "{}: it passes 1 MiB", self.place(self.number + 1));
            let used = self.piece.len() - end.map_or(0, |end| rest.len() - end - 1);
            (self.unused.start, self.is_after_return) = (used, self.piece[..used].ends_with('\r'));
            if end.is_none() {
                // The decoder gives only whole characters.
                let mut bytes = vec![0; 1 << 16];
                let count = self.source.read(&mut bytes);
                bytes.truncate(count.with_context(|| format!("cannot read {}", self.name))?);
                self.piece = String::from_utf8(bytes)?;
                self.unused = 0..self.piece.rfind(['\n', '\r']).unwrap_or(0);
            }
            if end.is_some() || self.piece.is_empty() {
                let is_line = end.is_some() || line.len() > start;
                self.number += u64::from(is_line);
                return Ok(is_line);
            }
        }
    }
}

/// Whether a line holds only blanks or bare separators.
pub fn is_empty(line: &str) -> bool {
    line.chars().all(|c| c.is_whitespace() || ",;|".contains(c))
}

/// What follows the `#` of a comment.
pub fn comment(line: &str) -> Option<&str> {
    line.trim_ascii().strip_prefix('#').filter(|rest| rest.is_empty() || rest.starts_with(' '))
}

/// Whether a line is empty, a comment or a rule. A lone `--` could stand for a missing number.
pub fn is_passed_over(line: &str) -> bool {
    let could_rule = line.chars().all(|c| c.is_whitespace() || "-+:,;|".contains(c));
    could_rule && (is_empty(line) || line.contains("--") && line.matches('-').count() > 2)
        || comment(line).is_some()
}
