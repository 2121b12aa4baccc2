//! `design`, and the rounding of `fit`.

use crate::{assert_refused, json, output, run, scratch};

#[test]
fn the_best_comes_first_and_its_table_has_the_error_that_is_claimed() {
    let range = "--number float205 --unit degrees --from 359 --to 360";
    let found = json(&format!("design {range} --error 2.5e-6"));
    assert!(found[0]["estimate"] == false && found[1]["estimate"] == true);
    std::fs::write(scratch("designed.json"), found[0]["table"].to_string()).unwrap();
    let reduction = found[0]["reduction"].as_str().unwrap();
    let report = json(&format!("sweep {range} --reduction {reduction} --table designed.json"));
    assert_eq!(report["worst_error"], found[0]["worst_error"]);
    assert!(report["worst_error"].as_f64().unwrap() <= 2.5e-6);
}

#[test]
fn what_stands_in_the_way_is_named() {
    for (options, cause) in [
        ("--number bcd10:2 --unit turns --error 1e-12", "Truncation stands"),
        ("--number float205 --from 100000 --to 100001 --error 1e-7", "reduction stands"),
    ] {
        let outcome = run(&format!("design {options}"), "");
        assert!(outcome.status == 1 && outcome.out.contains(cause), "{}", outcome.out);
    }
    assert_refused("design --number bcd10:9 --unit degrees --error 1e-3", "", &["bcd10:7"]);
    assert_refused("design --number f32 --error 0", "", &["positive"]);
    assert_refused("design --number f32 --error 1 --from 2 --to 1", "", &["no angle"]);
}

#[test]
fn a_short_minimax_table_stays_near_minimax() {
    // These are from linear programming.
    for (span, terms, digits, error) in [
        ("quarter", 4, 5, 1.25e-6),
        ("quarter", 4, 6, 7.2e-7),
        ("quarter", 6, 10, 2.8e-11),
        ("half", 5, 5, 9.1e-6),
        ("full", 9, 8, 4.0e-8),
    ] {
        let fit =
            json(&format!("fit --method minimax --span {span} --terms {terms} --digits {digits}"));
        assert!(fit["worst_error"].as_f64().unwrap() < 1.2 * error, "{fit}");
    }
    let pair =
        output("fit --method minimax-relative --span quarter --form pair --terms 1 --decimals 3");
    assert!(pair.ends_with("t^0   1.000\n"), "{pair}");
    let mean = json(
        "fit --method least-squares --span half --form cosine --up-to 180 --terms 1 --digits 2",
    );
    assert_eq!(mean["cosine_coefficients"][0], "0.0");
    assert_refused("fit --method minimax --span quarter --terms 3 --up-to 180", "", &["180°"]);
}

#[test]
#[ignore = "sweeps 700 million angles, which takes 20 s with --release"]
fn the_readme_shows_the_answer() {
    let answer = output("design --number float205 --unit degrees --error 2.5e-6");
    let rows = String::from_iter(answer.lines().skip(2).take(3).flat_map(|line| [line, "\n"]));
    assert!(include_str!("../../README.md").contains(&rows), "{answer}");
}
