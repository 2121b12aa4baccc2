//! Every line of a file is accounted for.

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
        ("a,b,x,d\n1,2,3,4\n1,3,4", "x", "line 3"),
        ("id,x\na,TBD\nb,2", "x", "line 2"),
        // The last two lines are a table too, but the sound row above them is no title.
        ("x,y,note\n1,2,a,b\n1234.5,6,\nend,\n2,ok", "1", "line 2"),
        ("x,y,note\n1,2,a,b\n1234.5,6,\nx;z\n2;3", "x", "line 2"),
        ("id,x\na,\"1 #2\"", "x", "line 2"),
        // The comma in the note does not make up for the missing cell.
        ("t, x, y, note\n1, 2, 3, ok\n4, 6, \"a, b\"", "x", "line 3: it has 3 cells"),
        ("t, x, y, note\n4, 6, \"a, b\"\n1, 2, 3, ok", "x", "line 2: it has 3 cells"),
        ("t, x\n1, \"2, 5\"", "x", "line 2"),
        // The last lines fit another separator, but the first line shares theirs.
        ("flow rate|note\na, b\n1266,43|a; b\n-286,84|B7", "1", "line 3: no one line above"),
        ("x\tname\n\tAlice\n933,2192\t", "1", "line 2"),
        // The hidden row has the header's width, and the first row ends in a spare separator.
        ("x,y,note\n1,2,\"a\n3,4,\nb\",", "x", "line 2: a quote would swallow"),
        ("1 2\n3 4\n2 rows", "1", "line 3"),
        ("1.5, O.5\n2.5, 3.5", "2", "line 1"),
        ("a|b|c\nTBD|175,2|ok\n71,28|1155|n", "1", "line"),
        ("7.200,50\tok\n-167,0\tok", "1", "line 2"),
        ("sin 0.5\nsin 0.6\nhalted after 2 steps", "2", "line 3"),
        ("Tea,1.5\nMilk,2.5\nRice,3.5,2", "2", "line 3"),
        (&tea("\"1,200.50\""), "2", "without grouped thousands"),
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
        ("1,9,2\n3,4\n5,6", "2", "line 2"),
        ("flow rate x y\n1.5 2.5 3.5\n1 2 3", "x", "line 2"),
        ("1,5\n2,7", "5", "line 1"),
        ("t x\n498,01kg 12:30\n884,1 12:30", "1", "line 2"),
        ("x y\n£ 561 n\n258.71 12:30", "1", "line 2"),
        ("2020Q1,27.53,TRUE,Run 3", "2", "--delimiter comma"),
        ("flow rate  wind speed\n1.5  ok\n2.5  late\n3.5  ok\n4.5  ok\n3 rows", "1", "line 6"),
        ("x\tflow rate\n9,5\t762,99\tAlice\n728\ta, b", "1", "line 2"),
        ("flow rate\tnote\n#DIV/0!\tcalm; dry\n732,0\tn", "1", "line 2"),
        ("n;208.1651\nok;546.8\nB7;-179.2760\nTotal 12", "2", "line 4"),
        ("647,24kg\tok\n523,60\tAlice\n315,12\tok", "1", "line 2"),
        ("t x\n1222,5kg Alice\n-394,4649 n", "1", "line 2"),
        ("B7,1470.9,556.8\nn,1379.5,18.98\nok,-366.27,-371.7\nGrand Total 7 8", "3", "line 4"),
        ("name,x\nAlice,578\nBob\nCarol,204.65", "2", "line 3"),
        ("name,x\nAlice,1\n\nname,x\nDan,2", "2", "line 4"),
        ("name,x\nAlice,1\nitem,x\nDan,2", "x", "line 3"),
        ("Alice,578\n\nBob,TBD\nDan,2", "2", "line 3"),
        ("Alice,1960\nBob,TBD\nDan,5", "2", "line 2"),
        ("Tea: 1\n\nMilk: TBD\nRice: 3", "2", "line 3"),
        ("a b c\n 1960 B7\n2 1966 B7\n1965 2666 B7", "2", "line 2"),
        ("a b c d\nAlice -27 44\n-460,9 2024-05-01 159 1088,7", "1", "line 2"),
        ("a\tb\tc\td\te\n7,6\t9,5\t-3,4\t-1,9\tn\t12,2\n13\t41,7\t-500\t\t259,6", "c", "line 2"),
        ("x,y\n", "y", "no rows"),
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
        ("id,x\n\"#1\",1\n#2,2", "x", "1.00 2.00"),
        ("city       x\nNew York   1\nParis      2", "x", "1.00 2.00"),
        ("a      b\n83,69   4,76\n8,83   5,10", "1", "83.69 8.83"),
        ("n;x\n1;1,571\n2;0,5", "x", "1.57 0.50"),
        ("id|price\n1|2,25\n2|4,75", "2", "2.25 4.75"),
        ("id,note,x\n1,\"two\nlines\",5\n2,ok,6", "x", "5.00 6.00"),
        ("id,x,note\n1,5,\"Main St\nSpringfield, 12345\"", "x", "5.00"),
        ("# t x\n1 2", "x", "2.00"),
        ("# t x\n1 2", "", "2.00"),
        ("#,x\n1,2", "x", "2.00"),
        ("t    x\n---  ---\n1    2", "x", "2.00"),
        ("| t | x |\n|---|--:|\n| 1 | 2 |", "x", "2.00"),
        ("id, name, x\n1, \"Lot 2, west\", 5", "x", "5.00"),
        ("id, name, x\n1, Lot 1, 4\n2,   \"Lot 2, west\", \"5\"", "x", "4.00 5.00"),
        ("\"id\"; \"x\"; \"note\"\n1; 2; \"a; \"\"b\"\"\nc; \"\n3; 4; 5\" wide", "x", "2.00 4.00"),
        ("Run 7; May\nid,x\n1,2", "2", "2.00"),
        ("Item #,y\n7,2", "Item #", "7.00"),
        ("y,\"Item #\"\n2,7", "Item #", "7.00"),
        ("Table 1\nChair 2", "2", "1.00 2.00"),
        ("y   Qty\n2 47.12\n0  151.66\n6  -4.24", "y", "2.00 0.00 6.00"),
        ("      E    Qty\n 19.440 102.96\n121.959 294.33\n233.301   5.25", "E", "19.44 121.95 233.30"),
        ("p_value  n note v\n196.2 249.8 2024-05-02  -0.17", "2", "249.80"),
        ("Item No.  z    cost  #days\n249.9     9.1  202.5  81.5", "cost", "202.50"),
    ];
    for (file, column, wanted) in cases {
        let Run { status, out, err } = eval(file, column);
        assert_eq!((status, out.trim().replace('\n', " ")), (0, wanted.into()), "{file}: {err}");
    }
}

#[test]
fn the_options_that_a_refusal_advises_settle_it() {
    for (file, column, options, wanted) in [
        ("t,x\ns,m\n1,2.5\n3,4", "x", "--skip 2 --column 2", "2.50\n4.00\n"),
        ("t x\ns m\n1 2", "x", "--skip 2 --column 2", "2.00\n"),
        ("0,5\n1,5", "1", "--delimiter comma", "0.00\n1.00\n"),
        ("0,5\n1,5", "1", "--decimal-mark comma", "0.50\n1.50\n"),
        ("1,2\nx,y\n3,4", "y", "--skip 1", "4.00\n"),
    ] {
        let command = "eval --round floor -f plain x";
        assert_refused(&format!("{command} --column {column}"), file, &[options]);
        let column = if options.contains("--column") {
            String::new()
        } else {
            format!(" --column {column}")
        };
        assert_eq!(run(&format!("{command} {options}{column}"), file).out, wanted);
    }
}

#[test]
fn a_total_is_noted() {
    for label in ["Grand Total", "Subtotal", "mean"] {
        let Run { status, err, .. } = eval(&format!("id,x\nA,1\n{label},1"), "x");
        assert!(
            status == 0 && err.contains("line 3: read as data, though it is labelled"),
            "{err}"
        );
    }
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

#[test]
fn an_empty_comment_is_passed_over() {
    for file in ["#\nfoo bar\n1 2\n", "# \t\nfoo  bar\n#\n1  2\n"] {
        assert_eq!(eval(file, "2").out, "2.00\n");
    }
}

/// Parting every pair of these lines anew would take minutes.
#[test]
fn a_long_and_wide_preamble_is_passed_over() {
    for first in ["setting", "x"] {
        let preamble = format!("{first}{}\n", ",on".repeat(40)).repeat(295);
        for column in ["x", "2"] {
            assert_eq!(eval(&format!("{preamble}id,x\n1,0.5\n2,7"), column).out, "0.50\n7.00\n");
        }
    }
}
