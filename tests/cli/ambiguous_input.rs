//! Inputs that could pass for something else.

use crate::{assert_refused, json, output, run, scratch};

#[test]
fn a_short_least_squares_fit_is_the_long_one_rounded() {
    let fit = |digits: usize| -> Vec<f64> {
        let table =
            json(&format!("fit --method least-squares --span quarter --terms 5 --digits {digits}"));
        let terms = table["coefficients"].as_array().unwrap().iter();
        terms.map(|term| term.as_str().unwrap().parse().unwrap()).collect()
    };
    assert_eq!(fit(1), [2.0, -0.6, 0.08, -0.005, 0.0002]);
    let long = fit(40);
    for digits in 2..=6 {
        let rounded = |term: &f64| format!("{term:.*e}", digits - 1).parse::<f64>().unwrap();
        assert_eq!(fit(digits), long.iter().map(rounded).collect::<Vec<_>>());
    }
}

#[test]
fn a_range_or_an_angle_too_large_names_a_scale() {
    assert_refused("sweep --cordic --from 9.99999 --to 1000", "", &["--number bcd10:7"]);
    assert_refused("sweep --cordic --from -50 --to -9.99999", "", &["--number bcd10:8"]);
    assert_refused("sin --cordic 10", "", &["--number bcd10:8"]);
}

#[test]
fn stray_quotes_hide_no_row() {
    let file = "x,sin,note\n05110000000,05084147099,\"\n05110000000,05084147000,\n05110000000,05084147099,\"\n";
    assert_refused("verify --routine balgol -", file, &["line 2", "quote"]);
    let file =
        "x,sin,note\n05110000000,05084147099,\"two\nlines\"\n05110000000,05084147000,5\" wide\n";
    assert!(run("verify --routine balgol -", file).out.ends_with("1 agree, 1 differ\n"));
}

#[test]
fn a_quote_on_a_line_of_its_own_hides_no_row() {
    for hidden in ["\"a\n05110000000,05084147000,\nb\"", "\"a\n05110000000,05084147000,b\""] {
        let file = format!("x,sin,note\n05110000000,05084147099,\n{hidden}\n");
        assert_refused("verify --routine balgol -", &file, &["line 3"]);
        let file = format!("x,sin,note\n05110000000,05084147099,{hidden}\n");
        assert_refused("verify --routine balgol -", file, &["line 2", "swallow"]);
    }
    let file = "note,x,sin\n\"two\nlines\",05110000000,05084147099\n";
    assert!(run("verify --routine balgol -", file).out.ends_with("1 agree, 0 differ\n"));
}

#[test]
fn a_label_with_a_hash_hides_no_row() {
    let file = "id,x,sin\n#27,05110000000,05084147000\n2,05110000000,05084147099\n";
    assert!(run("verify --routine balgol -", file).out.ends_with("1 agree, 1 differ\n"));
    assert_refused("sin --routine balgol", "1\n########\n", &["line 2"]);
}

#[test]
fn a_spreadsheets_error_is_refused() {
    for error in ["#SPILL!", "#CALC!", "#N/A", "#NAME?", "#WERT!", "#GETTING_DATA"] {
        assert_refused("sin --routine balgol", format!("1\n{error}\n"), &["line 2", error]);
        assert_refused(
            "sin --routine balgol --column x",
            format!("x,y\n{error},1\n"),
            &["line 2", error],
        );
    }
}

#[test]
fn a_heading_in_the_other_unit_is_refused() {
    assert_refused("sin --routine balgol", "degrees\n45\n", &["degrees", "radians"]);
    assert_refused("cos --routine clevite", "Angle (rad)\n1\n", &["degrees", "radians"]);
    assert_refused("sin --routine balgol --column 2", "id,deg\n1,45\n", &["degrees", "radians"]);
    assert_eq!(run("sin --routine clevite -f plain", "degrees\n45\n").out, "0.70710677\n");
}

#[test]
fn a_table_cut_anywhere_is_refused() {
    let table = output("fit --method minimax --span quarter --terms 6 --digits 6");
    for length in table.find("t^9").unwrap()..table.trim_end().len() {
        std::fs::write(scratch("cut.txt"), &table[..length]).unwrap();
        assert_refused("sin --table cut.txt 1.5", "", &["cut.txt"]);
    }
}

#[cfg(unix)]
#[test]
fn a_plot_destroys_nothing() {
    let script = "echo old | tee kept.svg > log; ln -sf missing/folder.svg link.svg
        plot() { \"$0\" plot --routine balgol --samples 1 \"$@\"; }
        ! plot --output kept.svg --from 2 --to 1 && ! plot --output link.svg && test -L link.svg &&
        plot --output /dev/stdout >> log";
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", script, env!("CARGO_BIN_EXE_datatron")]).current_dir(scratch(""));
    assert!(shell.output().unwrap().status.success());
    let text = |name| std::fs::read_to_string(scratch(name)).unwrap();
    assert!(text("kept.svg") == "old\n" && text("log").starts_with("old\n<svg"));
}

#[test]
fn a_file_may_start_with_a_minus() {
    std::fs::write(scratch("-1.tsv"), output("generate --machine 220 --count 5")).unwrap();
    assert!(output("verify --machine 220 -1.tsv").contains("5 agree"));
}

#[test]
fn a_huge_number_gets_no_wrong_value_or_advice() {
    assert!(!run("eval --round floor --digits 5 -f csv x*2 1e308", "").out.contains("inf"));
    for command in ["eval --round half-even x 1e400", "eval --routine balgol x 1e400"] {
        let refusal = run(command, "");
        assert!(refusal.status == 2 && !refusal.err.contains("scale"), "{}", refusal.err);
    }
}

#[test]
fn a_label_stays_text() {
    let first_cell = |label: &str| {
        let csv =
            output(&format!("plot --routine balgol --samples 1 -f csv --output - --label {label}"));
        csv.lines().nth(1).unwrap().split(',').next().unwrap().to_owned()
    };
    assert_eq!(["=1+1", "@x", "-1.5"].map(first_cell), ["\"'=1+1\"", "\"'@x\"", "\"-1.5\""]);
    assert_refused("plot --routine balgol --limit -1", "", &["'-1'"]);
}

#[test]
fn an_angle_is_what_its_type_holds() {
    let rows = json(&format!("sin --number decimal 1e-30 0.{}", "9".repeat(30)));
    assert_eq!([&rows[0]["angle"], &rows[1]["angle"]], ["0", &format!("0.{}", "9".repeat(28))]);
    let true_value = json("sin --number f64 3.141592653589793")[0]["true_value"].as_f64().unwrap();
    assert!((true_value / std::f64::consts::PI.sin() - 1.0).abs() < 1e-12);
}

#[test]
fn messages_are_in_plain_words() {
    assert_eq!(output("completions PowerShell"), output("completions powershell"));
    assert_refused("sweep --from 1 --to 2 --samples 0", "", &["at least 1"]);
    assert_refused("generate --machine 205 --count -1", "", &["whole number"]);
}

#[test]
fn a_long_sweep_says_so_at_once() {
    use std::io::{BufRead, BufReader};

    let mut child = crate::start(&["sweep", "--routine", "clevite", "--from", "0", "--to", "360"]);
    let mut first = String::new();
    BufReader::new(child.stderr.take().unwrap()).read_line(&mut first).unwrap();
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(first.contains("4796000000 words") && first.contains("--samples"), "{first}");
}

#[test]
fn a_plot_takes_a_table_and_keeps_to_one_kind_of_error() {
    std::fs::write(
        scratch("plotted, 4.txt"),
        output("fit --method minimax --span quarter --terms 4"),
    )
    .unwrap();
    let plot = crate::run_exactly(&["plot", "--table", "plotted, 4.txt", "--samples", "1"], b"");
    assert!(plot.status == 0 && plot.out.contains("plotted, 4.txt"), "{}", plot.err);

    let both = "plot --routine balgol --routine clevite --function atan --samples 5";
    assert!(output(both).contains("in degrees"));
    let worst = |unit: &str| {
        let csv = output(&format!("{both} --unit {unit} -f csv"));
        let errors =
            csv.lines().skip(1).filter_map(|row| row.rsplit(',').next()?.parse::<f64>().ok());
        let errors: Vec<_> = errors.map(f64::abs).collect();
        [&errors[..840], &errors[840..]].map(|curve| curve.iter().copied().fold(0.0, f64::max))
    };
    let (degrees, radians) = (worst("degrees"), worst("radians"));
    assert!(radians.iter().all(|error| (3e-8..3e-7).contains(error)), "{radians:?}");
    assert!((0..2).all(|curve| (degrees[curve] / radians[curve].to_degrees() - 1.0).abs() < 1e-9));
}
