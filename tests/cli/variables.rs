//! `eval` with several variables, and in the compiler's order.

use crate::{assert_refused, encodings, json, output, run};

const RANGE: &str = "eval --routine clevite v^2*sin(2*theta)/g --set g=9.81";

#[test]
fn a_table_reads_the_same_however_it_was_saved() {
    let wanted = run(&format!("{RANGE} -f csv"), "v,theta\n20.5,45\n8,30\n").out;
    assert!(
        wanted.starts_with("v,theta,result,word,true_value,error\n20.500000,45.000000,42.8389"),
        "{wanted}"
    );
    for text in [
        "Theta,note,V\n45,\"high, far\",20.5\n30,,8\n",
        "Shots of May;;\n;;\nid;V;THETA\nA;20,5;45\nB;8;30\n;;\n",
        "sep=,\n\"v\",\"theta\",\n\"20,5\",\"45\",\n\"8\",\"30°\",\n",
        "v\ttheta\tg\n2.05E+01\t45\t1\n8\t30\t1\n",
        " v    theta\n20.5  45\n 8    30\n",
    ] {
        for file in encodings(text) {
            let got = run(&format!("{RANGE} -f csv"), file);
            assert_eq!((got.status, &got.out), (0, &wanted), "{text}: {}", got.err);
        }
    }
}

#[test]
fn a_comma_that_could_group_thousands_is_refused() {
    assert_refused(RANGE, "v;theta\n1,234;45\n", &["line 2", "comma"]);

    assert_refused(RANGE, "v;theta\n1,5;45\n1.234;45\n", &["line 3", "thousands"]);
    assert_eq!(run(RANGE, "v;theta\n1,5;45\n1,234;45\n").status, 0);
}

#[test]
fn x_is_a_list_or_a_column_like_the_rest() {
    let command = "eval --routine balgol a*x --set A=2 -f plain";
    for (options, file) in [
        ("", "3\n"),
        ("", "values of x\n3\n"),
        ("", "id,X\n1,3\n"),
        (" --column 2", "1,3\n"),
        (" 3", ""),
    ] {
        assert_eq!(run(&format!("{command}{options}"), file).out, "6.0000000\n", "{file}");
    }
    assert_eq!(
        run("eval --routine balgol a*x -f plain --column b", "a,b\n2,3\n").out,
        "6.0000000\n"
    );
}

#[test]
fn with_every_variable_set_no_input_is_read() {
    let all_set = run("eval --routine balgol abs(a)*pi --set a=-1 -f plain", "not a number\n\0");
    assert_eq!((all_set.status, all_set.out.as_str()), (0, "3.1415927\n"));
    let words = run(
        "eval --routine balgol a+b --words --set a=05110000000 -f plain",
        "b,c\n5120000000,1\n",
    );
    assert_eq!(words.out, "05130000000\n");
}

#[test]
fn a_variable_hides_no_column_of_the_results() {
    let rows: serde_json::Value =
        serde_json::from_str(&run("eval --routine balgol 2*error -f json", "error\n3\n").out)
            .unwrap();
    assert_eq!((&rows[0]["input:error"], &rows[0]["error"]), (&"3.0000000".into(), &0.0.into()));
}

#[test]
fn a_name_with_no_value_is_refused_with_the_headings() {
    assert_refused(RANGE, "Shots\nspeed,theta\n1,2\n", &["line 2", "`v`", "\"speed\", \"theta\""]);
    assert_refused(RANGE, "", &["empty", "`v`"]);
    assert_refused(&format!("{RANGE} 1"), "", &["`v`", "--set"]);
    assert_refused(&format!("{RANGE} --set G=1"), "", &["`g` twice"]);
    assert_refused(&format!("{RANGE} --set v"), "", &["NAME=VALUE"]);
    assert_refused(RANGE, "v,theta,v\n1,2,3\n", &["`v` twice"]);
}

#[test]
fn the_compilers_order_is_chosen_and_shown() {
    let command = "eval --routine balgol a/b/c --set a=8 --set b=4 --set c=2";
    assert_eq!(output(&format!("{command} -f plain")), "1.0000000\n");
    assert!(output(&format!("{command} --order compiled")).starts_with("grouping: a/(b/c)\n"));
    let row = &json(&format!("{command} --order compiled"))[0];
    assert_eq!((&row["result"], &row["true_value"]), (&"4.0000000".into(), &4.0.into()));

    assert_refused("eval --routine clevite 1 --order compiled", "", &["Clevite"]);
    assert_refused("eval --routine balgol x--1 --order compiled", "", &["character 3", "minus"]);
    let negative = run("eval --routine balgol x^3.0 --order compiled -f plain -2", "");
    assert!(negative.status == 1 && negative.err.contains("character 2"), "{}", negative.err);
}

#[test]
fn a_heading_in_the_other_unit_is_noted() {
    for (options, file) in [
        (" --column degrees", "id,degrees\n1,30\n"),
        ("", "Angle (deg)\n30\n"),
        (" --column angle", "angle,unit\n30,degrees\n45,degrees\n"),
    ] {
        let got = run(&format!("eval --routine balgol sin(x){options}"), file);
        assert_eq!((got.status, got.err.matches("take radians").count()), (0, 1), "{}", got.err);
    }
    assert!(run("eval --routine clevite cos(rad)", "rad\n1\n").err.contains("take degrees"));
    assert_eq!(run("eval --routine balgol 2*degrees", "degrees\n1\n").err, "");
}
