//! A file's dialect is found once, and every column is read by it.

#[expect(dead_code, reason = "the test `readers` uses the rest")]
#[path = "../common/tables.rs"]
mod tables;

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
fn a_random_table_gives_its_own_numbers_by_every_way_of_choosing_a_column() {
    let (mut rng, mut readings) = (fastrand::Rng::with_seed(1960), 0);
    let effort = crate::effort::effort();
    for _ in 0..15 * effort {
        let table = tables::table(&mut rng, &[1, 2, 5, 40, 400]);
        let path = scratch("random table.txt");
        let text = table.text();
        std::fs::write(&path, &text).unwrap();
        for (index, column) in
            table.columns.iter().enumerate().filter(|(_, column)| !column.is_empty())
        {
            let mut ways = vec![("x", (index + 1).to_string()), ("q", format!("q={}", index + 1))];
            if let Some(heading) = table.headings.get(index) {
                ways.extend([("x", heading.to_lowercase()), ("q", format!("Q={heading}"))]);
                let name = heading.split(" (").next().unwrap();
                ways.extend((!name.contains([' ', '.'])).then_some((name, String::new())));
            }
            for (formula, option) in ways {
                let mut arguments =
                    Vec::from_iter(EVAL.split(' ').chain([formula, "--input", "random table.txt"]));
                arguments.extend(["--column", &option].into_iter().filter(|_| !option.is_empty()));
                let Run { status, out, err } = run_exactly(&arguments, b"");
                let start: String = text
                    .lines()
                    .filter(|line| line.len() > 1)
                    .take(12)
                    .flat_map(|line| [line, "\n"])
                    .collect();
                assert!(
                    status == 0 && numbers(&out) == numbers(&column.join("\n")),
                    "{arguments:?}: {err}{start}"
                );
                assert!(err.lines().count() <= 1, "{err}");
                readings += 1;
            }
        }
    }
    assert!(readings > 100 * effort, "{readings}");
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
fn the_whole_start_of_the_file_decides() {
    assert_read("x*y", "Time (s)   x   y   z\n1   10   20   30", &[200.0]);
    assert_read("x*y", "Time (s) x y z\n1 10 20 30", &[200.0]);
    assert_read("x --column 2", "id,angle,note\n1,0.5,\"calm; dry\"\n2,1,ok", &[0.5, 1.0]);
    assert_read("x --column 1", "a      b\n83,69   4,76\n8,83   5,10", &[83.69, 8.83]);
    assert_read("x*2", "x,note\n1,\n3,ok", &[2.0, 6.0]);
    assert_read("x", "city       x\nNew York   1\nParis      2", &[1.0, 2.0]);
    assert_read("x", "x note\n1 calm and dry\n2", &[1.0, 2.0]);
    assert_read("y", "Rate,100\nx,y\n1,2", &[2.0]);
    for formula in ["a*b", "b*a"] {
        assert!(assert_read(formula, "a;b\n1,571;0,5", &[0.7855]).contains("decimal commas"));
    }
    assert_refused(&format!("{EVAL} a*2"), "n;a;b\nx;1.200;2,5", &["point could group thousands"]);
    assert_read("a*2 --decimal-mark point", "n;a;b\nx;1.200;2,5", &[2.4]);
    assert!(
        assert_read("x --column 1", "Winkel\n0,5\n1,25", &[0.0, 1.0])
            .contains("taken for separators")
    );
    assert_refused(&format!("{EVAL} b"), "a   b   c\n1   2   3\n4       6", &["line 3"]);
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
        output("sweep --routine balgol --from 0 --to 6.28 --samples 9")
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

#[test]
fn rows_above_a_table_of_another_dialect_are_not_taken_for_its_preamble() {
    let file = "x,y,note\n1,2,Run\n3,4,\nof May\n\nx;y\n1,571;0,5\n";
    std::fs::write(scratch("two-tables.txt"), file).unwrap();
    let arguments = "x --input two-tables.txt --column x";
    assert_refused(&format!("{EVAL} {arguments}"), "", &["looks like a row", "--skip"]);
    assert_read(&format!("{arguments} --skip 5"), "", &[1.571]);
}
