//! Lines of text in any common encoding and with any line end, in constant memory.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

pub const LONGEST_LINE: usize = 64 * 1024;

pub struct Lines {
    reader: BufReader<Box<dyn Read>>,
    name: String,
    number: u64,
    bytes: Vec<u8>,
    text: String,
    /// Whether a line feed now would only finish a CRLF.
    after_carriage_return: bool,
    has_end: bool,
    is_put_back: bool,
}

impl Lines {
    /// Opens a file, or standard input for `-`.
    pub fn open(path: &Path) -> Result<Self> {
        let (name, source): (String, io::Result<Box<dyn Read>>) = if path == Path::new("-") {
            ("standard input".into(), Ok(Box::new(io::stdin())))
        } else {
            (path.display().to_string(), File::open(path).map(|file| Box::new(file) as _))
        };
        Self::new(source.with_context(|| format!("cannot read {name}"))?, name)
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
            is_put_back: false,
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
        format!("{}, line {}", self.name, self.number)
    }

    /// The current line, without its end.
    pub fn text(&self) -> &str {
        self.text.trim_start_matches('\u{feff}')
    }

    /// Whether the last line read was ended, as one cut short is not.
    pub fn has_end(&self) -> bool {
        self.has_end
    }

    /// Whether the next line can be had without waiting for the source.
    pub fn has_line_ready(&self) -> bool {
        let pending = self.reader.buffer();
        let skipped = usize::from(self.after_carriage_return && pending.starts_with(b"\n"));
        pending[skipped..].iter().any(is_line_end)
    }

    /// Makes the current line the next one too.
    pub fn put_back(&mut self) -> &str {
        self.is_put_back = true;
        self.text()
    }

    /// Moves to the next line, or returns `false` at the end.
    pub fn advance(&mut self) -> Result<bool> {
        if std::mem::take(&mut self.is_put_back) {
            return Ok(true);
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
            if pending.is_empty() && self.bytes.is_empty() {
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
