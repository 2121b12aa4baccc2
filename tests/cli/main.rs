//! The tool, run as a user runs it.
#![cfg(feature = "cli")]

mod ambiguous_input;
mod analyses;
mod columns;
mod design;
mod dialects;
mod eval;
mod fixed_sine;
mod flawed_tables;
mod generate;
mod input;
mod libraries;
mod manual;
mod published;
mod sin_and_cos;
mod true_digits;
mod variables;
mod verify;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

struct Run {
    status: i32,
    out: String,
    err: String,
}

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_datatron"));
    command.args(arguments).current_dir(scratch(""));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn run_exactly(arguments: &[&str], input: &[u8]) -> Run {
    let mut child = start(arguments);
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The tool may stop reading at an error.
        scope.spawn(move || _ = stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run {
        status: output.status.code().unwrap(),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

fn run(command: &str, input: impl AsRef<[u8]>) -> Run {
    run_exactly(&command.split(' ').collect::<Vec<_>>(), input.as_ref())
}

/// The output of a command that succeeds in silence.
fn output(command: &str) -> String {
    let Run { status, out, err } = run(command, "");
    assert_eq!((status, err.as_str()), (0, ""), "{command}");
    out
}

fn json(command: &str) -> serde_json::Value {
    serde_json::from_str(&output(&format!("{command} --format json"))).unwrap()
}

#[track_caller]
fn assert_refused(command: &str, input: impl AsRef<[u8]>, phrases: &[&str]) {
    let Run { status, err, .. } = run(command, input);
    assert_eq!(status, 2, "{command}: {err}");
    assert!(phrases.iter().all(|phrase| err.contains(phrase)), "{command}: {err}");
}

/// A path in the folder where the tool runs.
fn scratch(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name)
}

/// The same text as other systems and programs save it.
fn encodings(text: &str) -> Vec<Vec<u8>> {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    vec![
        text.into(),
        text.trim_end().into(),
        text.replace('\n', "\r").into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        // A program that took the mark for text has saved the file again.
        format!("\u{feff}{marked}").into(),
        marked.into(),
    ]
}
