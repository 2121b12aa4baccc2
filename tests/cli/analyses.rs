//! `trace`, `fit`, `sweep` and `plot`.

use crate::{assert_refused, json, output, run, run_exactly};

#[test]
fn trace_shows_steps_digits_counts_and_the_split() {
    let out = output("trace sin --routine balgol 126.44910");
    let first: Vec<_> = out
        .lines()
        .find(|line| line.contains("keep fraction"))
        .unwrap()
        .split_whitespace()
        .collect();
    assert_eq!(first[4..9], ["126.44910", "0.31830989", "0.24999911", "05024999911", "1599"]);
    for phrase in [
        "6 significant digits",
        "7 multiplications, 6 additions",
        "  reduction  ",
        "  polynomial  ",
        "  truncation  ",
    ] {
        assert!(out.contains(phrase), "{out}");
    }
    assert!(output("trace cos --cordic -1").contains("64 shifts"));
    let refused = run("trace sin --routine balgol 1e9", "");
    assert!(refused.status == 1 && refused.out.contains("RESULT ILL-DEFINED FOR SIN"));
}

#[test]
fn fit_prints_json() {
    let fit = json("fit --method least-squares --span full --terms 9 --digits 8");
    assert_eq!(
        (&fit["coefficients"][0], &fit["coefficients"][8]),
        (&"6.2831849".into(), &"0.060675271".into())
    );
    assert!(fit["worst_error"].as_f64().unwrap() > fit["unrounded_error"].as_f64().unwrap());
    assert_refused("fit --method minimax --span full --terms 21", "", &["1 to 20 terms"]);
}

#[test]
fn sweep_reports_and_labels_an_estimate() {
    let report = json("sweep --routine clevite --from -718 --to -717");
    assert_eq!(
        (&report["count"], &report["worst_x"], &report["estimate"]),
        (&100_000.into(), &"15371764473".into(), &false.into())
    );
    assert_eq!(format!("{:.4e}", report["worst_error"].as_f64().unwrap()), "2.6029e-6");

    let sampled = "sweep --cordic --function cos --from 0 --to 6 --samples 1000";
    assert_eq!((&json(sampled)["count"], &json(sampled)["estimate"]), (&1000.into(), &true.into()));
    assert!(output(sampled).contains("estimate"));
    assert_refused("sweep --routine balgol --from 2 --to 1", "", &["no angle"]);
    assert_refused("sweep --routine balgol --from 1,5 --to 2", "", &["--from", "comma"]);
}

#[test]
fn sweep_spreads_its_samples_as_it_is_told() {
    let turn = "sweep --routine clevite --from 0 --to 360 --samples 100000";
    let text = output(&format!("{turn} --spread words"));
    assert!(text.contains("99.65") && text.contains("not the range"), "{text}");
    let even = json(turn);
    assert_eq!(format!("{:.2}", even["seven_decimal_share"].as_f64().unwrap()), "0.57");
    assert_eq!(even["spread_over"], "range");

    let arcs =
        "sweep --routine balgol --function asin --from 0 --to 4 --samples 100 --spread range";
    assert_eq!(json(arcs)["no_result"], 75);
}

#[test]
fn sweep_and_plot_measure_an_error_of_28_digits() {
    let table = output("fit --method minimax --span quarter --terms 12 --digits 28");
    std::fs::write(crate::scratch("twelve.txt"), table).unwrap();
    let method = "--table twelve.txt --number decimal --from 0.1 --to 1.57";
    let report = json(&format!("sweep {method} --samples 2000"));
    let angle = report["worst_angle"].as_str().unwrap();
    let one = json(&format!("sin --table twelve.txt --number decimal {angle}"));
    let worst = report["worst_error"].as_f64().unwrap();
    assert!((1e-28..2e-27).contains(&worst) && one[0]["error"].as_f64().unwrap().abs() == worst);

    let columns = output(&format!("plot {method} --samples 2 --format csv"));
    let highest =
        columns.lines().skip(1).map(|row| row.rsplit(',').next().unwrap().parse().unwrap());
    assert!((1e-28..2e-27).contains(&highest.fold(0.0, f64::max)));
}

#[test]
fn a_plot_keeps_the_one_worst_word() {
    let csv = output("plot --routine clevite --from 715 --to 720 --format csv");
    let rows: Vec<Vec<_>> = csv.lines().skip(1).map(|line| line.split(',').collect()).collect();
    assert_eq!(rows.iter().map(|row| row[4].parse::<u64>().unwrap()).sum::<u64>(), 500_000);
    let worst = rows
        .iter()
        .flat_map(|row| &row[7..])
        .map(|error| error.parse::<f64>().unwrap().abs())
        .fold(0.0, f64::max);
    assert_eq!(format!("{worst:.4e}"), "2.6029e-6");
}

#[test]
fn a_plot_is_labelled_and_a_users_text_stays_text() {
    let arguments =
        ["plot", "--method", "balgol", "--method", "cordic,unit=degrees", "--samples", "20"];
    let text = ["--title", "<script>a & b\u{7}</script>", "--label", "]]><g>"];
    let svg = run_exactly(&[&arguments[..], &text].concat(), b"").out;
    let document = roxmltree::Document::parse(&svg).unwrap();
    let texts: Vec<_> = document
        .descendants()
        .filter(|node| node.has_tag_name("text"))
        .map(|node| node.text().unwrap().trim())
        .collect();
    for wanted in [
        "<script>a & b </script>",
        "]]><g> (sampled)",
        "CORDIC in bcd10:7 (sampled)",
        "angle (degrees)",
        "360",
    ] {
        assert!(texts.contains(&wanted), "{wanted} is not in {texts:?}");
    }
    let log = output("plot --routine balgol --view log --samples 20");
    assert!(
        log.contains("no result from about 3e7 radians") && log.contains("worst absolute error")
    );
}

#[test]
fn a_plot_that_cannot_be_drawn_says_why() {
    assert_refused("plot --routine clevite --from 5 --to 5", "", &["less than"]);
    assert_refused("plot --routine clevite --view log --from 0", "", &["above 0"]);
    assert_refused("plot --routine clevite --limit 0", "", &["positive"]);
    assert_refused("plot --routine clevite --output errors.png", "", &[".png"]);
    assert_refused("plot --method clevit", "", &["clevit", "balgol"]);
}

#[test]
fn a_part_of_every_method_cannot_clash_with_a_curves_own() {
    assert_refused("plot --method balgol,number=f64 --number f32", "", &["leave out --number"]);
    assert_refused("plot --routine balgol --reduction square", "", &["half-cycle"]);
}
