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
    for (file, column, wanted) in [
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
    ] {
        let Run { status, out, err } = eval(file, column);
        assert_eq!((status, out.trim().replace('\n', " ")), (0, wanted.into()), "{file}: {err}");
    }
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
