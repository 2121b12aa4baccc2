//! `verify`.

use crate::{assert_refused, encodings, run, run_exactly};

const CLEVITE: &str = "verify --routine clevite -";
const HEADER: &str = "op,a,r,operand,a_out,r_out,overflow\n";

#[test]
fn the_measured_vectors_agree() {
    for (option, name, file, rows) in [
        ("--routine", "balgol", "balgol", 21_356),
        ("--routine", "clevite", "clevite", 22_053),
        ("--machine", "205", "arithmetic-205", 17_957),
        ("--machine", "220", "arithmetic-220", 17_961),
    ] {
        let path = format!("{}/tests/vectors/{file}.tsv", env!("CARGO_MANIFEST_DIR"));
        let run = run_exactly(&["verify", option, name, &path], b"");
        assert_eq!(
            (run.status, run.out),
            (0, format!("{rows} rows checked: {rows} agree, 0 differ\n"))
        );
    }
}

#[test]
fn a_mismatch_shows_got_and_wanted_down_to_the_sign_of_zero() {
    let run = run(
        CLEVITE,
        "x\tsin\tcos\n00000000000\t10000000000\t05110000000\n05245000000\t05070710677\t-\n",
    );
    let wanted = "line 2: x 00000000000: sin: got 10000000000, wanted 00000000000\n2 rows checked: 1 agree, 1 differ\n";
    assert_eq!((run.status, &*run.out), (1, wanted));
}

#[test]
fn the_machines_are_told_apart() {
    let file = format!("{HEADER}sub,5,0,5,10000000000,-,0\n");
    assert_eq!(run("verify --machine 205 -", &file).status, 0);
    assert!(
        run("verify --machine 220 -", &file)
            .out
            .contains("a_out: got 10000000000, wanted 00000000000")
    );

    let unknown = run(
        "verify --machine 205 -",
        format!("{HEADER}fdiv,05800000001,0,05110000000,05110000000,-,0\n"),
    );
    assert!(unknown.status == 1 && unknown.out.contains("not established"), "{}", unknown.out);
    let hidden = run("verify --machine 220 -", format!("{HEADER}div,5,0,5,1,-,-\n"));
    assert!(
        hidden.status == 1 && hidden.out.contains("overflow: got 0, wanted 1"),
        "{}",
        hidden.out
    );
}

#[test]
fn every_way_of_saving_a_file_reads_the_same() {
    for text in [
        "x\tsin\tcos\n05245000000\t05070710677\t-\n00000000000\t00000000000\t05110000000\n",
        "Results, run 2\n\nnote,COS, X ,Sin\n\"a, \"\"b\"\"\nc\",-,5245000000,5070710677\n,,,\n,5110000000,0,0\n",
        "sep=;\n# measured\n\"x\";\"sin\";\"cos\"\n\"0 5245 00 0000\"; +5070710677 ;\u{2212} \n0;0;5110000000\n",
    ] {
        for bytes in encodings(text) {
            let run = run(CLEVITE, &bytes);
            assert_eq!(
                (run.status, &*run.out),
                (0, "2 rows checked: 2 agree, 0 differ\n"),
                "{text}: {}",
                run.err
            );
        }
    }
}

#[test]
fn a_file_that_checks_nothing_does_not_pass() {
    assert_refused(CLEVITE, "", &["empty"]);
    assert_refused(CLEVITE, "x,sin,cos\n", &["no rows"]);
    assert_refused(CLEVITE, "x,sin,cos\n0,-,-\n", &["no rows"]);
    assert_refused(CLEVITE, "x,sine\n0,0\n", &["line 1", "`sin` or `cos`"]);
    assert_refused(CLEVITE, "0,0,5110000000\n", &["line 1", "header"]);
    assert!(run(CLEVITE, "x,sin,cosine\n0,0,0\n").err.contains("no column `cos`"));
}

#[test]
fn an_unreadable_row_is_named() {
    assert_refused(CLEVITE, "x,sin,cos\n0,0\n", &["line 2", "2 cells"]);
    assert_refused(CLEVITE, "x,sin,cos\n0,,0\n", &["line 2", "`sin`", "empty"]);
    assert_refused(CLEVITE, "x,sin,cos\n5.245E+09,0,0\n", &["line 2", "spreadsheet"]);
    assert_refused(CLEVITE, "x,sin,cos\n25245000000,0,0\n", &["line 2", "sign digit 2"]);
    assert_refused(CLEVITE, "x,sin,cos\n0,0,\"0\n0,0,0\n", &["line 2", "quote"]);
    assert_refused(CLEVITE, "x,sin,sin\n0,0,0\n", &["twice"]);
    assert_refused(
        "verify --machine 205 -",
        format!("{HEADER}mod,0,0,0,0,0,0\n"),
        &["line 2", "fdiv"],
    );
}
