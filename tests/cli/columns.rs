//! `--column`, columns parted by spaces, and `verify --values`.

use crate::{assert_refused, encodings, output, run};

#[test]
fn a_column_is_chosen_by_name_or_number() {
    let wanted = output("sin --routine clevite -f plain 45 -30");
    for text in [
        "id,Angle,note\n1,45,\"a, b\"\n2,-30,\n",
        "Survey of May\n\nid;angle\nA;45\nB;-30\n;;\n",
        "sep=,\nSurvey of May,,\nid,angle,\n1,45,\n2,-30,\n",
        "id\tANGLE\n1\t45°\n2\t−30\n",
        "id   angle\n 1      45\n 2     -30\n",
    ] {
        for (file, column) in encodings(text).iter().zip(["angle", "2", "ANGLE"].iter().cycle()) {
            let got = run(&format!("sin --routine clevite -f plain --column {column}"), file);
            assert_eq!((got.status, &got.out), (0, &wanted), "{text}, {column}: {}", got.err);
        }
    }
    assert_eq!(run("sin --routine clevite -f plain --column 2", "1,45\n2,-30\n").out, wanted);
}

#[test]
fn the_tools_own_csv_reads_back() {
    let csv = output("sin --routine clevite -f csv 45 30");
    assert_eq!(run("sin --routine clevite -f csv --column angle", &csv).out, csv);
    assert_eq!(
        run("eval --routine clevite x+x -f plain --column result", &csv).out,
        "1.4142135\n0.99999996\n"
    );
    assert_refused("sin --routine balgol --column angle", &csv, &["degrees", "radians"]);
}

#[test]
fn a_column_that_cannot_be_read_is_refused() {
    assert_refused("sin --routine balgol --column y", "x,z\n1,2\n", &["`y`"]);
    assert_refused("sin --routine balgol --column 3", "1,2\n", &["line 1", "2 cells"]);
    assert_refused("sin --routine balgol --column x", "id,x\n1,0,5\n", &["line 2", "3 cells"]);
    assert_refused("sin --routine balgol --column x", "id,x\n1,\n", &["line 2"]);
    assert_refused("sin --routine balgol", "1\t2\n", &["--column"]);
}

#[test]
fn verify_reads_what_printf_writes() {
    let file = "op    a            r           operand      a_out        r_out  overflow\n\
        add   00000000001  0000000000  00000000002  00000000003  -      0.0\n";
    assert_eq!(run("verify --machine 205 -", file).out, "1 row checked: 1 agree, 0 differ\n");
}

#[test]
fn a_printout_is_compared_by_value() {
    let status = |row| run("verify --routine balgol --values -", format!("x,sin\n{row}\n")).status;
    for row in ["1,0.84147099", "1.0,8.414709900E-1", "-1,-.84147099", "1e8,ill-defined"] {
        assert_eq!(status(row), 0, "{row}");
    }
    for row in ["1,0.84147098", "1,0.841470991", "1,-0.84147099", "1,ill-defined"] {
        assert_eq!(status(row), 1, "{row}");
    }
    assert_refused("verify --routine balgol -", "x,sin\n1,0.84147099\n", &["--values"]);
}

#[test]
fn a_heading_can_be_a_number() {
    let (command, file) =
        ("eval --routine balgol x -f plain --column", "Harvest 1961\nid,1960,1961\n1,5,6\n");
    assert_eq!(run(&format!("{command} 1961"), file).out, "6.0000000\n");
    assert_refused(&format!("{command} 1962"), file, &["1962"]);
}

#[test]
fn text_after_a_closing_quote_joins_no_number() {
    for cell in ["\"6\"7", "\"6\".5", "6\"7\"", "\"6\"\"7\""] {
        assert_refused("sin --routine clevite --column x", format!("x,y\n{cell},1\n"), &["line 2"]);
        assert_refused("sin --routine clevite", format!("1\n{cell}\n"), &["line 2"]);
    }
    assert_eq!(run("sin --routine clevite --column x", "x,y\n\"6\" ,\"a\" b\n").status, 0);
}

#[test]
fn verify_says_what_it_did_not_compare() {
    let file = "op,a,r,operand,a_out,r_out,overflow\nmul,1,0,2,-,-,0\nadd,1,0,2,-,-,0\n";
    let got = run("verify --machine 220 -", file);
    assert!(got.err.contains("`a_out` in 2 rows, `r_out` in 1 row"), "{}", got.err);
    let mistyped =
        run("verify --machine 220 -", format!("Run 7\n{}", file.replace("a_out", "aout")));
    let first = mistyped.err.lines().next().unwrap();
    assert!(first.contains("line 2") && first.contains("no column `a_out`"), "{}", mistyped.err);
}
