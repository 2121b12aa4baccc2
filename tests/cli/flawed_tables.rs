//! Every line of a file is accounted for, whatever the guess at its dialect.

use std::io::{BufRead, BufReader, Write};

use crate::{Run, assert_refused, run, run_exactly, start};

fn eval(file: &str, column: &str) -> Run {
    let mut arguments = vec!["eval", "--round", "floor", "-f", "plain", "x"];
    arguments.extend(["--column", column].into_iter().filter(|_| !column.is_empty()));
    run_exactly(&arguments, file.as_bytes())
}

#[test]
fn a_flawed_row_is_refused_by_its_line() {
    let tea = |price: &str| format!("item,price\nTea,{price}\nRice,300.00");
    #[rustfmt::skip]
    let cases = [
        ("sin 0.5\nsin 0.6\nhalted after 2 steps", "2", "line 3"),
        ("Tea,1.5\nMilk,2.5\nRice,3.5,2", "2", "line 3"),
        (&tea("\"1,200.50\""), "2", "line 2, column 2: cannot read \"1,200.50\": save the numbers without"),
        (&tea("$1.50"), "2", "line 2"),
        (&tea("CHF 1.50"), "price", "line 2"),
        (&tea("R$5"), "2", "line 2"),
        (&tea("１.５"), "2", "line 2"),
        ("amount\n1 234.50", "amount", "without grouped thousands"),
        (&tea("NaN"), "2", "line 2"),
        (&tea(""), "2", "line 2"),
        (&tea("1,200.50"), "2", "line 2"),
        ("name,x\nA,\nB,6\nC,7", "x", "line 2"),
        ("0.5\n1.#INF\n-1.#IND", "", "line 2"),
        ("a  b  c\n4  5  6\n   2  3", "a", "line 3"),
        ("Nr;Menge;Preis\n1;1.200;1.003,50", "Menge", "line 2"),
        ("Nr;Menge;Preis\n1;1.200;3,50 €", "Menge", "line 2"),
        ("amount\n1 234.50\n2 345.75", "1", "line 2"),
        ("amount\n1,234.50\n2,345.75", "1", "line 2"),
        ("Tea,1.5\nMilk,TBD\nRice,3", "2", "line 2"),
        ("1,9,2\n3,4\n5,6", "2", "line 1"),
        ("flow rate x y\n1.5 2.5 3.5\n1 2 3", "x", "line 2"),
        ("a b c d e\nn 1,5 2,5 3,5 4,5\nAlice 4,5 5,5 6,5 -7\n12:30 7,5 8,5 9 1,5", "2", "--delimiter space"),
        ("a x b\nAlice 123,68 320\nKöln 993 858,9", "x", "with --delimiter space"),
        ("1,5\n2,7", "5", "line 1"),
        ("\tB7\t11.6\n58.1\tAlice\t-10.5\n63.9\tB7\t14.5\n", "3", "line 1"),
        ("t x\n498,01kg 12:30\n884,1 12:30", "1", "line 2"),
        ("x y\n£ 561 n\n258.71 12:30", "1", "line 2"),
        ("x y\n411 341,1277\n1058,8673", "2", "with --delimiter space"),
        ("2020Q1,27.53,TRUE,Run 3", "2", "with --delimiter ','"),
        ("flow rate  wind speed\n1.5  ok\n2.5  late\n3.5  ok\n4.5  ok\n3 rows", "1", "line 6"),
        ("x\tflow rate\n9,5\t762,99\tAlice\n728\ta, b", "1", "with --delimiter tab"),
        ("flow rate\tnote\n#DIV/0!\tcalm; dry\n732,0\tn", "1", "line 2"),
        ("n;208.1651\nok;546.8\nB7;-179.2760\nTotal 12", "2", "line 1"),
        ("647,24kg\tok\n523,60\tAlice\n315,12\tok", "1", "line 1"),
        ("t x\n1222,5kg Alice\n-394,4649 n", "1", "line 2"),
        ("B7,1470.9,556.8\nn,1379.5,18.98\nok,-366.27,-371.7\nGrand Total 7 8", "3", "line 1"),
        ("name,x\nAlice,578\nBob\nCarol,204.65", "2", "line 2"),
        ("name,x\nAlice,1\n\nname,x\nDan,2", "2", "line 4"),
        ("name,x\nAlice,1\nitem,x\nDan,2", "x", "line 3"),
        ("Alice,578\n\nBob,TBD\nDan,2", "2", "line 1"),
        ("Alice,1960\nBob,TBD\nDan,5", "2", "line 1"),
        ("Tea: 1\n\nMilk: TBD\nRice: 3", "2", "line 1"),
        ("a b c\n 1960 B7\n2 1966 B7\n1965 2666 B7", "2", "line 2"),
        ("a b c d\nAlice -27 44\n-460,9 2024-05-01 159 1088,7", "1", "line 2"),
        ("a\tb\tc\td\te\n7,6\t9,5\t-3,4\t-1,9\tn\t12,2\n13\t41,7\t-500\t\t259,6", "c", "with --delimiter tab"),
        ("x,y\n", "y", "no line that is a number"),
        (&format!("a;b\n1.200;1\n{}2;1,5", "1;1\n".repeat(400)), "a", "line 2"),
    ];
    for (file, column, phrase) in cases {
        let Run { status, err, .. } = eval(file, column);
        assert!(status == 2 && err.lines().last().unwrap().contains(phrase), "{file}: {err}");
    }
    assert_refused("verify --routine balgol --values -", "x,cos\n0,1.#QNAN\n", &["line 2"]);
}

#[test]
fn a_sound_table_is_read() {
    #[rustfmt::skip]
    let cases = [
        ("id|price\n1|2,25\n2|4,75", "2", "2.25 4.75"),
        ("id,note,x\n1,\"two\nlines\",5\n2,ok,6", "x", "5.00 6.00"),
        ("id,x,note\n1,5,\"Main St\nSpringfield, 12345\"", "x", "5.00"),
        ("# t x\n1 2", "x", "2.00"),
        ("# t x\n1 2", "", "2.00"),
        ("#,x\n1,2", "x", "2.00"),
        ("t,x\ns,m\n1,2", "x", "2.00"),
        ("t    x\n---  ---\n1    2", "x", "2.00"),
        ("| t | x |\n|---|--:|\n| 1 | 2 |", "x", "2.00"),
        ("id, name, x\n1, \"Lot 2, west\", 5", "x", "5.00"),
        ("Item #,y\n7,2", "Item #", "7.00"),
        ("y,\"Item #\"\n2,7", "Item #", "7.00"),
        ("Table 1\nname x\nA 1\nB 2", "2", "1.00 2.00"),
        ("Table 1\nChair 2", "2", "1.00 2.00"),
        ("x   y   note\n1   2\n3   4", "y", "2.00 4.00"),
        ("y   Qty\n2 47.12\n0  151.66\n6  -4.24", "y", "2.00 0.00 6.00"),
        ("      E    Qty\n 19.440 102.96\n121.959 294.33\n233.301   5.25", "E", "19.44 121.95 233.30"),
        ("p_value  n note v\n196.2 249.8 2024-05-02  -0.17", "2", "249.80"),
        ("Run 7, August 1960\n5  Run 3  1960\n8  Run 1  1961", "3", "1960.00 1961.00"),
        ("Item No.  z    cost  #days\n249.9     9.1  202.5  81.5", "cost", "202.50"),
        ("name,#days\nTea,91.5\nRice,104", "2", "91.50 104.00"),
        ("city 2020 time\nRome 118.55 0\nOslo 234.46 7", "2", "118.55 234.46"),
        ("2020,year,lat\n1,11.2,183.4\n9,146.8,154.6", "3", "183.40 154.60"),
        ("Operator: Smith\nRun 2,90.7,190.6", "2", "90.70"),
        ("Version 1.2\n1 2\n3 4", "2", "2.00 4.00"),
        ("Samples: 100\n\nname x\nA 1\nB 2", "2", "1.00 2.00"),
        ("Source: Census Bureau, 2020\nname,v\nBob,1\nDave,24.5", "2", "1.00 24.50"),
    ];
    for (file, column, wanted) in cases {
        let Run { status, out, err } = eval(file, column);
        assert_eq!((status, out.trim().replace('\n', " ")), (0, wanted.into()), "{file}: {err}");
    }
}

#[test]
fn the_options_that_a_refusal_advises_settle_it() {
    for (file, options, wanted) in [
        (
            "Operator: Smith\nRun 3,479,222.91\nRun 1,1162,249.69",
            "--skip 1 --delimiter ,",
            "479.00\n1162.00\n",
        ),
        ("2020Q1,27.53,TRUE,Run 3", "--delimiter space", "3.00\n"),
    ] {
        let command = "eval --round floor -f plain x --column 2";
        let advice = options.replace(" --", " and --").replace(',', "','");
        assert_refused(command, file, &[&advice]);
        assert_eq!(run(&format!("{command} {options}"), file).out, wanted);
    }
}

/// The first row has lost its number. What is left of it is a sound header for commas, and the only
/// other row fits that, so no check can see the flaw. The note on the skipped lines is all there is.
#[test]
fn a_flaw_that_leaves_a_sound_table_is_not_seen() {
    let Run { status, out, err } = eval("x\tnote\na, b\n850,7697\t", "1");
    assert!(status == 0 && out == "850.00\n" && err.contains("line 2"), "{out}{err}");
}

#[test]
fn a_doubtful_line_is_named_in_a_note() {
    for (file, column, phrase) in [
        ("item,price\nTea,TBD\nRice,3", "2", "line 2"),
        ("item,price\nTea,TBD\nRice,3", "price", "line 2"),
        ("a,b,c\n1,2,3\n4,5\n6,7,8", "a", "line 3: read as data, though it lacks a cell"),
        ("1 2\n3 4\n2 rows", "1", "line 3: read as data, though it has a word"),
        ("id,x\nA,1\nGrand Total,1", "x", "line 3: read as data, though it is labelled"),
        ("id,x\nA,1\nSubtotal,1", "x", "line 3: read as data, though it is labelled"),
        (&format!("id,x\n{}", "Total,1\n".repeat(50)), "x", "45 more lines"),
    ] {
        let Run { status, err, .. } = eval(file, column);
        assert!(status == 0 && err.contains(phrase) && err.lines().count() < 8, "{file}: {err}");
    }
}

#[test]
fn a_line_of_units_is_held_against_the_method() {
    assert_refused("sin --routine balgol --column x", "t,x\ns,deg\n1,45", &["line 2", "radians"]);
    assert!(run("eval --routine clevite x", "1\nabc").err.contains("as a number"));
}

#[test]
fn quotes_hide_no_short_row_of_numbers() {
    let table = |line: &str| format!("x,y,note,z\n1,2,ok,3\n4,5,\"\n{line}\n\",6\n");
    let refusal = eval(&table("7,8"), "x");
    assert_eq!(refusal.status, 2);
    assert!(refusal.err.contains("swallow the row on line 4"), "{}", refusal.err);
    assert_eq!(eval(&table("7, Main Street"), "x").out, "1.00\n4.00\n");
    let sound = "x,y,note,z,w\n1,2,ok,3,4\n4,5,\"12\n13\",6,7\n";
    assert_eq!(eval(sound, "x").out, "1.00\n4.00\n");
}

/// Quadratic time would take minutes for these.
#[test]
fn an_open_quote_is_refused_however_much_follows_it() {
    for file in [
        format!("x,y\n1,\"{}", "a\n".repeat(30_000)),
        format!("x,y\n{}{}", "x\",\"y\n".repeat(250), "\n".repeat(5000)),
    ] {
        assert_eq!(eval(&file, "1").status, 2);
    }
}

#[test]
fn a_piped_row_is_answered_while_the_pipe_is_open() {
    for (column, text) in
        [("2", "Tea,1.5\n"), ("2", "Tea 1.5\n"), ("1", "1.5\n\n"), ("x", "# n x\nA 1.5\n# c\n")]
    {
        let mut child =
            start(&["eval", "--round", "floor", "-f", "plain", "x", "--column", column]);
        let (mut stdin, mut answer) = (child.stdin.take().unwrap(), String::new());
        stdin.write_all(text.as_bytes()).unwrap();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut answer).unwrap();
        drop(stdin);
        assert!(child.wait().unwrap().success() && answer == "1.50\n", "{text}");
    }
}
