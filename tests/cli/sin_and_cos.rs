//! `sin`, `cos`, and composing a method.

use std::io::{BufRead, BufReader, Write};

use crate::{assert_refused, json, output, run, scratch, start};

#[test]
fn negative_angles_in_every_form_are_not_options() {
    let out = output("sin 45 -45 -4.5e1 -.45e+2 -450e-1 -45° --routine clevite --format plain");
    assert_eq!(out, format!("0.70710677\n{}", "-0.70710677\n".repeat(5)));
    assert_eq!(
        output("sin --routine clevite --words --format plain 05245000000 -5245000000"),
        "05070710677\n15070710677\n"
    );
    assert_refused("sin --routine clevite -inf", "", &["infinity"]);
}

#[test]
fn the_table_is_for_a_person() {
    let out = output("sin --routine balgol 126.44910");
    let row: Vec<_> = out.lines().nth(1).unwrap().split_whitespace().collect();
    assert_eq!(row[..4], ["126.44910", "radians", "0.70710480", "05070710480"]);
    assert!(row[4] == "0.707103735679" && row[5] == "+1.06e-6", "{out}");
}

#[test]
fn csv_and_json_hold_the_same_columns() {
    let out = output("cos --routine clevite --format csv 0");
    assert_eq!(
        out,
        "angle,unit,result,word,true_value,error\n0.00000000,degrees,1.0000000,05110000000,1.0,0.0\n"
    );
    let rows = json("sin --routine clevite 180 45");
    assert_eq!(
        (&rows[0]["result"], &rows[0]["error"]),
        (&"-0.000000050000000".into(), &(-5e-8).into())
    );
    assert_eq!(rows[1]["word"], "05070710677");
    assert_eq!(json("sin --routine clevite"), serde_json::json!([]));
}

#[test]
fn an_ill_defined_angle_does_not_stop_the_run() {
    let run = run("cos --routine balgol --format plain", "1e9\n0\n".repeat(5_000));
    assert_eq!((run.status, run.out), (1, "ill-defined\n1.0000000\n".repeat(5_000)));
    assert!(run.err.contains("5000 of 10000 angles: RESULT ILL-DEFINED FOR COS"), "{}", run.err);
}

#[test]
fn results_before_an_unreadable_line_are_kept() {
    let run = run("sin --routine clevite --format json", "45\n\n4x5\n45\n");
    assert_eq!(run.status, 2);
    assert!(run.err.contains("line 3") && run.err.contains("'x'"), "{}", run.err);
    assert_eq!(serde_json::from_str::<Vec<serde_json::Value>>(&run.out).unwrap().len(), 1);
}

#[test]
fn each_line_is_answered_as_it_comes_and_a_closed_pipe_ends_quietly() {
    let mut child = start(&["sin", "--routine", "clevite", "--format", "plain"]);
    let (mut stdin, mut answer) = (child.stdin.take().unwrap(), String::new());
    stdin.write_all(b"45\r\n").unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut answer).unwrap();
    assert_eq!(answer, "0.70710677\n");

    while stdin.write_all(b"45\n").is_ok() {}
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr), (Some(0), vec![]));
}

#[test]
fn methods_are_composed_or_altered() {
    for (options, allowed) in [
        ("--routine balgol --unit degrees", 1e-7),
        ("--routine clevite --number float220", 1e-7),
        ("--routine clevite --cordic", 1e-7),
        ("--unit degrees --number bcd10:0 --table hastings-5", 2e-8),
        ("--unit degrees --number f64 --reduction half-cycle", 4e-9),
        ("--unit degrees --number decimal --reduction clevite --table maclaurin-20", 1e-16),
        ("--unit degrees --table clevite-cut", 4e-6),
    ] {
        let result: f64 =
            output(&format!("cos {options} --format plain -60")).trim().parse().unwrap();
        assert!((result - 0.5).abs() <= allowed, "{options}: {result}");
    }
    let spelled_out =
        "sin --number float205 --unit degrees --reduction clevite --table clevite 7245 180";
    assert_eq!(output(spelled_out), output("sin --routine clevite 7245 180"));
}

#[test]
fn a_table_that_fit_wrote_is_read_in_both_formats() {
    for format in ["text", "json"] {
        let table = output(&format!(
            "fit --method least-squares --span half --terms 7 --digits 12 --format {format}"
        ));
        std::fs::write(scratch(&format!("half.{format}")), table).unwrap();
        let with = |table: &str| output(&format!("sin --number decimal --table {table} 1 2 3"));
        assert_eq!(with(&format!("half.{format}")), with("half-cycle"));
        assert_refused(
            &format!("sin --routine balgol --table half.{format} 1"),
            "",
            &["half cycle", "--reduction half-cycle"],
        );
    }
    std::fs::write(scratch("gap.txt"), "span full\nt^1 6.28\nt^5 81\n").unwrap();
    assert_refused("sin --table gap.txt 1", "", &["gap.txt", "line 3", "t^3"]);
}

#[test]
fn a_senseless_combination_is_refused_with_one_that_works() {
    for (options, reason, remedy) in [
        (
            "--routine clevite --table hastings-5",
            "quarter cycle",
            "--reduction balgol --table hastings-5",
        ),
        ("--routine clevite --table clevite-cut", "±90°", "--reduction folded --table clevite-cut"),
        ("--cordic --number f64", "fixed-point", "--cordic --number bcd10"),
        ("--cordic --table clevite", "no polynomial", "--cordic"),
        ("--format plain", "no method", "--routine balgol"),
    ] {
        assert_refused(&format!("sin {options} 1"), "", &[reason, remedy]);
        output(&format!("sin {remedy} 1"));
    }
    assert_refused("sin --number f64 --words 05110000000", "", &["no machine words"]);
    assert_refused("sin --table maclaurin-21 1", "", &["1 to 20"]);
    assert_refused("sin --table nonesuch 1", "", &["hastings-3"]);
    assert_refused("sin --cordic 45", "", &["bcd10:9", "lower scale"]);
}

#[test]
fn list_and_completions_name_the_choices() {
    let list = output("list");
    assert!(
        ["clevite-cut", "half-cycle", "bcd10:SCALE", "maclaurin-N", "--cordic"]
            .iter()
            .all(|name| list.contains(name))
    );
    assert!(output("completions bash").contains("balgol clevite"));
}
