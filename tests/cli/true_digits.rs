//! `eval` on `Bcd10`, rounded once, and step by step; and the digits of the error column.

use crate::{Run, assert_refused, json, output, run};

#[test]
fn bcd10_computes_at_its_scale() {
    assert_eq!(output("eval --routine bcd10 --number bcd10:4 x/3*3 1 -f plain"), "0.9999\n");
    assert_eq!(output("eval --routine bcd10 x-x+0*pi^2 5 -f plain"), "0.000000000\n");
    assert_eq!(output("eval --routine bcd10 x-x 5 -f plain"), "0.000000000\n");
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

#[test]
fn round_has_functions_that_no_machine_had() {
    for (formula, wanted) in [
        ("atan2(1,-1)", "2.35"),
        ("hypot(3,4)+cbrt(-8)", "3.00"),
        ("min(min,2)+MAX(min,2)", "3.00"),
        ("floor(-2.5)*ceil(2.5)", "-9.00"),
        ("log(8,4)", "1.50"),
        ("0.02*sin_degrees(30)+cos_degrees(60)-tan_degrees(45)", "-0.49"),
    ] {
        let set = if formula.contains("min") { " --set min=1" } else { "" };
        assert_eq!(output(&format!("eval --round floor -f plain {formula}{set}")).trim(), wanted);
    }
    let natural = run("eval --round floor -f plain log(100)+log(4,2)", "");
    assert!(natural.out == "6.60\n" && natural.err.contains("natural logarithm"));
    assert_refused("eval --round floor hypot(3)", "", &["`hypot` takes two arguments"]);
    assert_refused("eval --round floor log(1,2,3)", "", &["`log` takes two arguments"]);
    assert_refused("eval --routine balgol log(8,2)", "", &["`log` takes one argument"]);
    assert_refused("eval --routine bcd10 cbrt(8)", "", &["no function `cbrt`"]);
    assert_refused("eval --round floor 1e99*0", "", &["below 1e99"]);
}

#[test]
fn digits_are_significant_ones() {
    let digits = |rest: &str| output(&format!("eval --round half-even -f plain --digits {rest}"));
    assert_eq!(digits("25 sqrt(2)"), "1.414213562373095048801689\n");
    assert_eq!(digits("4 5.972e24*6.674e-11").trim().parse(), Ok(3.986e14));
    assert_refused("eval --round floor --digits 31 1", "", &["1..=30"]);
    assert_refused("eval --round floor --digits 3 --places 2 1", "", &["--places"]);
}

#[test]
fn the_advice_for_an_undecided_value_helps() {
    for (command, advice) in [
        ("floor sqrt(2)^2", "--round half-even"),
        ("half-even sqrt(2)^2/400", "--places 3"),
        ("half-even --digits 2 sqrt(2)^2/16", "--digits 3"),
        ("half-even --digits 5 sin(pi)", "--places 6"),
        ("floor --digits 5 sin(pi)", "--round half-even --places 6"),
    ] {
        let Run { out, err, .. } = run(&format!("eval -f plain --round {command}"), "");
        assert!(
            out == "undecided\n" && err.trim_end().ends_with(&format!("try {advice}")),
            "{err}"
        );
    }
    let Run { err, .. } = run("eval --round half-even 1/(sqrt(2)^2-2)", "");
    assert!(err.contains("a divisor may be zero") && !err.contains("try"), "{err}");
}
