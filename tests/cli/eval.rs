//! `eval`.

use crate::{assert_refused, json, output, run, run_exactly};

#[test]
fn a_formula_takes_values_from_anywhere() {
    let wanted = "0.86602539\n0.79999999\n";
    assert_eq!(output("eval --routine balgol sqrt(1-x^2) -f plain 0.5 -0.6"), wanted);
    assert_eq!(run("eval --routine BALGOL SQRT(1-X**2) -f plain", "x\r\n0.5\r\n-0.6").out, wanted);
    let words = output("eval --routine balgol x+x --words -f plain 05150000000");
    assert_eq!(words, "05210000000\n");
}

#[test]
fn a_formula_may_start_with_a_minus() {
    for formula in ["-sin(45)*2", "-2*sin(45)", "-(1.4142135)", "-1.4142135", "-.5*2.828427"] {
        assert_eq!(output(&format!("eval --routine clevite {formula} -f plain")), "-1.4142135\n");
    }
    assert_eq!(output("eval --routine clevite -f plain -x -3"), "3.0000000\n");
}

#[test]
fn the_true_value_is_in_the_librarys_unit() {
    let row = &json("eval --routine clevite atan(x) 1e10")[0];
    assert_eq!(row["result"], "89.999991");
    assert!((row["true_value"].as_f64().unwrap() - 89.999_999_994_270).abs() < 1e-11);
    assert!((row["error"].as_f64().unwrap() + 8.994_27e-6).abs() < 1e-11);
}

#[test]
fn a_refusal_takes_its_line_and_the_run_goes_on() {
    let balgol = run("eval --routine balgol exp(1/x)*ln(x) -f plain -1 0 1e-3 1", "");
    assert_eq!(
        (balgol.status, balgol.out.as_str()),
        (1, "undefined\noverflow\nout-of-range\n0.00000000\n")
    );
    let clevite = run("eval --routine clevite sqrt(x) -f plain", "-4\n4\n");
    assert_eq!((clevite.status, clevite.out.as_str()), (1, "halt\n2.0000000\n"));
}

#[test]
fn a_fault_gets_a_caret() {
    let fault = run_exactly(&["eval", "--routine", "balgol", "1 + * 2"], b"");
    assert_eq!(fault.status, 2);
    assert!(fault.err.ends_with("\n  1 + * 2\n      ^\n"), "{}", fault.err);
    assert_refused("eval --routine clevite tan(1)", "", &["tan", "^"]);
    assert_refused("eval --routine balgol 1 + 2", "", &["no x", "quotes"]);
    assert_refused(&format!("eval --routine balgol {}", "(".repeat(20_000)), "", &["^"]);
}
