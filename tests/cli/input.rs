//! Lists of angles as people save them.

use std::io::Write;

use crate::{assert_refused, encodings, run, start};

const SIN: &str = "sin --routine clevite --format plain";

#[test]
fn every_way_of_saving_a_list_reads_the_same() {
    for text in ["45\n-45\n", "# angles\n\n  45 \n\u{2212}45°  \n\n", "\"45\"\n,,\n\u{a0}-45\n"] {
        for bytes in encodings(text) {
            let run = run(SIN, &bytes);
            assert_eq!(
                (run.status, &*run.out, &*run.err),
                (0, "0.70710677\n-0.70710677\n", ""),
                "{bytes:?}"
            );
        }
    }
    assert_eq!(run(SIN, b"# d\xe9j\xe0\n45\n").out, "0.70710677\n");
}

#[test]
fn a_title_is_skipped_aloud() {
    for title in [
        "x",
        "Run 7, August 1960",
        "角度",
        "θ",
        "angle1",
        "Table 1",
        "Table 1.2",
        "Survey 2024",
        "About these angles",
        "oil",
    ] {
        let run = run(SIN, format!("{title}\n45\n"));
        assert_eq!((run.status, &*run.out), (0, "0.70710677\n"), "{title}: {}", run.err);
        assert!(run.err.contains("line 1: skipped as a title"), "{title}");
    }
}

#[test]
fn a_mistyped_number_is_never_a_title() {
    for slip in [
        "4S",
        "O.5",
        "l0",
        "IO",
        "1.2.3",
        "--5",
        "NaN",
        "inf",
        "45 deg",
        "45 degrees",
        "1e",
        "N/A",
        "#DIV/0!",
        "=45",
        "'45",
        "1 000",
    ] {
        assert_refused(SIN, format!("{slip}\n45\n"), &["line 1"]);
    }
    assert_refused(SIN, "45\nangle\n", &["line 2"]);
    assert_refused(SIN, "angle\n", &["no rows"]);
}

#[test]
fn what_is_ambiguous_is_named_with_its_line() {
    assert_refused(SIN, "1\r\n\r\n1,500\r\n", &["line 3", "comma"]);
    assert_refused("sin --routine balgol", "1\n45°\n", &["line 2", "degree sign", "radians"]);
    assert_refused("sin --routine balgol --words", "5245000000\n", &["line 1", "11 in all"]);
    assert_refused("sin --routine balgol --input missing.txt", "", &["missing.txt"]);
}

#[test]
fn a_long_line_is_refused_before_it_ends() {
    assert_eq!(run(SIN, format!("{:0>65535}5\r\n", 4)).out, "0.70710677\n");

    let mut child = start(&["sin", "--routine", "clevite"]);
    let mut stdin = child.stdin.take().unwrap();
    _ = stdin.write_all(&vec![b'0'; (1 << 20) + 1]);
    let ended = child.wait_with_output().unwrap();
    assert_eq!(ended.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&ended.stderr).contains("line 1: it passes 1 MiB"));
}
