//! `--routine bcd10`, and traces as vector files.

use datatron::Bcd10;

use crate::{assert_refused, json, output, run};

#[test]
fn any_ordinary_angle_works_without_a_scale() {
    let sines = output("sin --routine bcd10 --format plain 1 12.5 9999999999 -0.5");
    let wanted = ["1", "12.5", "-0.5"].map(|x| Bcd10::<2>::lit(x).sin());
    assert_eq!(
        sines,
        format!("{}\n{}\n{}\n{}\n", wanted[0], wanted[1], Bcd10::<0>::MAX.sin(), wanted[2])
    );
    let cosines = output("cos --routine bcd10 --unit degrees --format plain 60 90 -3600");
    assert_eq!(cosines, "0.500000000\n0.000000000\n1.000000000\n");
}

#[test]
fn a_long_list_streams_with_the_librarys_digits() {
    let angles = (0..5_000).map(|index| Bcd10::<4>::from_units(index * index * 37 - 90_000));
    let input: String = angles.clone().map(|x| format!("{x}\n")).collect();
    let wanted: String = angles.map(|x| format!("{}\n", x.sin())).collect();
    for options in ["", " --number bcd10:4"] {
        assert_eq!(run(&format!("sin --routine bcd10 -f plain{options}"), &input).out, wanted);
    }
}

#[test]
fn sweep_and_plot_take_it() {
    let report = json("sweep --routine bcd10 --unit degrees --number bcd10:2 --from -720 --to 720");
    assert_eq!(report["above_one"], 0);
    assert!(report["worst_error"].as_f64().unwrap() < 5e-9);
    assert!(output("plot --routine bcd10 --samples 3").contains("</svg>"));
}

#[test]
fn a_trace_replays_on_the_205_and_ends_in_the_result() {
    for method in
        ["--routine bcd10", "--reduction balgol", "--reduction clevite", "--reduction half-cycle"]
    {
        for (function, angle) in [
            ("sin", "--number bcd10:9 0.7"),
            ("cos", "--number bcd10:10 -0.7"),
            ("cos", "--number bcd10:3 -12345.678"),
            ("sin", "--number bcd10:5 --unit degrees 7245.5"),
        ] {
            let trace = output(&format!("trace {function} {method} --format tsv {angle}"));
            let verdict = run("verify --machine 205 -", &trace);
            assert_eq!((verdict.status, verdict.err.as_str()), (0, ""), "{trace}");
            let left_in_a = trace.lines().last().unwrap().split('\t').nth(4).unwrap();
            let result = json(&format!("{function} {method} {angle}"));
            assert_eq!(left_in_a[1..], result[0]["word"].as_str().unwrap()[1..], "{trace}");
        }
    }
    assert_refused("trace sin --number f64 --format tsv 1", "", &["not made of"]);
}

#[test]
fn every_measured_shift_agrees() {
    for machine in ["205", "220"] {
        let path = format!("{}/tests/vectors/shifts-{machine}.tsv", env!("CARGO_MANIFEST_DIR"));
        let text = std::fs::read_to_string(path).unwrap();
        let rows = text.lines().count() - 1;
        let verdict = run(&format!("verify --machine {machine} -"), &text);
        assert_eq!(verdict.out, format!("{rows} rows checked: {rows} agree, 0 differ\n"));
        if machine == "220" {
            assert_refused("verify --machine 205 -", &text, &["-a", "operations are"]);
        }
    }
}
