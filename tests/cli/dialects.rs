//! The options that settle how a file is written, and notes on what could mislead.

use crate::{Run, assert_refused, output, run, run_exactly, scratch};

const EVAL: &str = "eval --routine balgol -f plain";

fn numbers(text: &str) -> Vec<f64> {
    text.lines().map(|line| line.parse().unwrap()).collect()
}

#[track_caller]
fn assert_read(arguments: &str, file: &str, wanted: &[f64]) -> String {
    let Run { status, out, err } = run(&format!("{EVAL} {arguments}"), file);
    assert_eq!((status, numbers(&out)), (0, wanted.into()), "{file}: {err}");
    err
}

#[test]
fn a_random_file_with_two_readings_is_refused_until_an_option_settles_it() {
    let mut rng = fastrand::Rng::with_seed(1960);
    for _ in 0..20 {
        let (whole, decimals) = (rng.u32(1..1000), rng.u32(100..1000));
        let wanted = [format!("{whole}.{decimals}").parse().unwrap()];
        for (arguments, file) in [
            ("x", format!("Winkel\n{whole},{decimals}\n")),
            ("x", format!("n;x\n1;{whole},{decimals}\n")),
            ("x --column 2", format!("A {whole},{decimals}\n")),
        ] {
            assert_refused(&format!("{EVAL} {arguments}"), &file, &["--decimal-mark"]);
            assert_read(&format!("{arguments} --decimal-mark ,"), &file, &wanted);
        }
        let file = format!("Run {whole},{decimals}\n");
        assert_read("x --column 2 --delimiter ,", &file, &[decimals.into()]);
    }
}

#[test]
fn options_settle_what_the_file_does_not() {
    assert_read("y --delimiter |", "x|y\n1|2", &[2.0]);
    assert_read("y --delimiter tab", "x\ty\n1\t2", &[2.0]);
    assert_refused(&format!("{EVAL} y"), "1,2\nx,y\n3,4", &["line 1", "--skip"]);
    assert_read("y --skip 1", "1,2\nx,y\n3,4", &[4.0]);
    assert_refused(&format!("{EVAL} x --skip 2"), "a\nb\n1\n4x", &["line 4"]);
    assert_read("a-b --column a=2 --column B=first", "first,second\n1,5", &[4.0]);
    assert_refused(&format!("{EVAL} a --column c=1"), "a\n1", &["NAME=HEADING"]);
    assert_read("v", "v (km/h),v\n1,2", &[2.0]);
    assert_refused(&format!("{EVAL} v"), "v (km/h),v (m/s)\n1,2", &["twice"]);
}

#[test]
fn a_typed_row_is_answered_before_the_next() {
    use std::io::{BufRead, BufReader, Write};

    for lines in
        [&["Survey of May\n", "Run 7\n", "name;x\n", "Alice;2,5\n"][..], &["Table 1\n", "2.5\n"]]
    {
        let mut child = crate::start(&Vec::from_iter(EVAL.split(' ').chain(["x"])));
        let (mut stdin, mut answer) = (child.stdin.take().unwrap(), String::new());
        for line in lines {
            stdin.write_all(line.as_bytes()).unwrap();
            std::thread::sleep(std::time::Duration::from_millis(30));
        }
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut answer).unwrap();
        assert_eq!(answer, "2.5000000\n");
        drop(stdin);
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn what_could_mislead_is_said() {
    assert!(assert_read("M*m", "m\n3", &[9.0]).contains("`M` and `m` are one variable"));
    assert!(assert_read("pi*r", "pi,r\n3,2", &[6.283_185_4]).contains("passed over"));
    assert_refused(
        "sin --routine balgol --column x",
        "Angles in degrees\nid,x\n1,45",
        &["line 1", "radians"],
    );
    assert_eq!(run("sin --routine balgol --column x", "At 20 °C\nid,x\n1,1").status, 0);
    assert_refused(&format!("{EVAL} x"), b"PK\x03\x04\x14\0\n", &["save it as CSV"]);
    assert_refused(&format!("{EVAL} log10(100)"), "", &["no function `log10`"]);
    std::fs::write(scratch("two spans.txt"), "span full\nspan half\nt^1 3\n").unwrap();
    assert!(
        run_exactly(&["sin", "--table", "two spans.txt", "1"], b"")
            .err
            .contains("line 2: it gives its span twice")
    );
    assert!(
        output("sweep --routine balgol --from 0 --to 6.28 --samples 9 --spread words")
            .contains("words, not the range")
    );
    assert!(
        output("sweep --routine bcd10 --from 0 --to 6.28 --samples 9")
            .contains("the range, evenly")
    );
}

#[test]
fn verify_reads_a_printout() {
    let status =
        |options: &str, file: &str| run(&format!("verify --routine {options} -"), file).status;
    assert_eq!(status("clevite --values", "x;sin\n45°;0,70710677\n"), 0);
    assert_eq!(status("balgol --values", "x;sin\n45°;0,70710677\n"), 2);
    assert_eq!(status("balgol --values", "x,sin\n0.1,0.09983341\n"), 1);
    for (cell, wanted) in [
        ("0.09983341", 0),
        (".0998", 0),
        ("9.98E-02", 0),
        ("0.0998334170", 0),
        ("0.09983342", 1),
        ("0.1", 1),
        ("-0.09", 1),
    ] {
        assert_eq!(
            status("balgol --values --truncated", &format!("x,sin\n0.1,{cell}\n")),
            wanted,
            "{cell}"
        );
    }
}
