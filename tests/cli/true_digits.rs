//! `eval` on `Bcd10`, rounded once, and step by step; and the digits of the error column.

use crate::{assert_refused, json, output, run};

#[test]
fn bcd10_computes_at_its_scale() {
    assert_eq!(output("eval --routine bcd10 --number bcd10:4 x/3*3 1 -f plain"), "0.9999\n");
    assert_eq!(output("eval --routine bcd10 x-x+0*pi^2 5 -f plain"), "0.000000000\n");
    assert_eq!(output("eval --routine bcd10 x-x 5 -f plain"), "-0.000000000\n");
    assert_eq!(output("eval --routine bcd10 x^12 1.1 -f plain"), "3.138428376\n");
    let failures = run("eval --routine bcd10 sqrt(x)*4 -f plain -1 9 4", "");
    assert_eq!((failures.status, failures.out.as_str()), (1, "undefined\noverflow\n8.000000000\n"));
    assert_refused("eval --routine bcd10 x 12", "", &["--number bcd10:8"]);
    assert_refused("eval --routine balgol --number bcd10:4 x 1", "", &["--routine bcd10"]);
}

#[test]
fn round_gives_the_true_value_or_says_why_not() {
    let loans = run(
        "eval --round half-even --places 2 p*r/12/(1-(1+r/12)^-n) -f plain",
        "p,r,n\n200000,0.065,360\n1,0,1\n1e12,1,1\n10000,0.05,12\n",
    );
    assert_eq!(
        (loans.status, loans.out.as_str()),
        (1, "1264.14\ndivision-by-zero\noverflow\n856.07\n")
    );
    assert_eq!(output("eval --round floor --places 9 pi -f plain"), "3.141592653\n");
    assert_eq!(
        output("eval --round ceiling --places 0 x-1 1.000000000000000000001 -f plain"),
        "1\n"
    );
    assert_eq!(
        output("eval --round zero-five-up --places 10 log10(x)/8 1000 -f plain"),
        "0.3750000000\n"
    );
    assert_eq!(
        run("eval --round floor sin(x)^2+cos(x)^2+0*ln(x) 1 -1 -f plain", "").out,
        "undecided\nundefined\n"
    );
    assert_refused("eval --round floor --routine balgol 1", "", &["--routine"]);
    assert_refused("eval --round floor --places 11 1", "", &["--places"]);
}

#[test]
fn steps_show_where_the_digits_go() {
    let out = output("eval --routine balgol --steps (1-cos(x))/x^2 0.0001");
    let losses = Vec::from_iter(out.lines().filter(|line| line.contains("lost")));
    assert!(losses.len() == 1 && losses[0].contains("1 - [1]"), "{out}");
    let failed = run("eval --routine bcd10 --steps -(x+1)*4 2", "").out;
    assert!(
        failed.contains("exact")
            && failed.lines().any(|line| line.contains("(-[1]) * 4") && line.contains("overflow")),
        "{failed}"
    );
    assert!(
        output("eval --routine balgol --order compiled --steps x^2/(1/3.0) 3")
            .contains("[1] / 0.33333333")
    );
}

#[test]
fn the_error_has_only_right_digits() {
    for (command, wanted) in [
        ("eval --routine balgol x^2 1.1", 0.0),
        ("eval --routine balgol x/1e-30 7", 0.0),
        ("eval --routine balgol x+1 1e16", -1.0),
        ("eval --routine balgol x+1e-48 1e48", -1e-48),
        ("eval --routine clevite sin(x) 90", 0.0),
        ("sin --routine clevite 30", -2e-8),
        ("cos --routine balgol 1e-20", 5e-41),
        ("sin --number decimal --reduction clevite --table maclaurin-20 --unit degrees 0", 0.0),
    ] {
        assert_eq!(json(command)[0]["error"], wanted, "{command}");
    }
    let error = json("sin --number decimal --table maclaurin-20 1")[0]["error"].as_f64().unwrap();
    assert!(error != 0.0 && error.abs() < 1e-26, "{error}");
}

#[test]
fn the_work_for_a_true_value_is_limited() {
    let long = run(&format!("eval --routine balgol {}0 -f json 1.5", "x^x-x^x+".repeat(1249)), "");
    assert!(
        long.status == 0
            && long.out.contains("\"true_value\":null")
            && long.err.contains("left out"),
        "{}",
        long.err
    );
}
