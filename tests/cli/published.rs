//! Published tables as files, and what a sweep says of them.

use crate::{assert_refused, json, output, scratch};

/// Moshier's pair from Cephes, and Microsoft BASIC's table.
const CEPHES: &str =
    "span radian\nup to 45\nt^1 1\nt^3 -1.6666654611e-1\nt^5 8.3321608736e-3\nt^7 -1.9515295891e-4
    t^0 1\nt^2 -0.5\nt^4 4.166664568298827e-2\nt^6 -1.388731625493765e-3\nt^8 2.443315711809948e-5";
const BASIC: &str =
    "span full\nup to 90\nt^1 6.2831853069\nt^3 -41.341702104\nt^5 81.605223686\nt^7 -76.704170257
    t^9 42.007797122\nt^11 -14.381390672";

fn worst(options: &str) -> (f64, String) {
    let report = json(&format!(
        "sweep --number decimal --unit turns --from 0 --to 1 --samples 2000 {options}"
    ));
    (report["worst_error"].as_f64().unwrap(), report["method"].as_str().unwrap().into())
}

#[test]
fn a_table_shows_its_own_error_with_a_reduction_that_suits_it() {
    for (name, text, error, reduction) in
        [("cephes", CEPHES, 2.6777e-9, "balgol"), ("basic", BASIC, 1.7272e-10, "folded")]
    {
        std::fs::write(scratch(name), text).unwrap();
        for options in ["", " --function cos", " --reduction quadrant"] {
            let (got, method) = worst(&format!("--table {name}{options}"));
            assert!((0.9..1.001).contains(&(got / error)), "{name}{options}: {got}");
            assert!(method.contains(reduction) || options.contains("quadrant"));
        }
        assert_refused(&format!("sin --table {name} --reduction clevite 1"), "", &["±90°"]);
        for number in ["float205", "float220", "bcd10", "f32", "f64", "decimal"] {
            assert!(
                output(&format!("trace sin --table {name} --number {number} 1"))
                    .contains("truncation")
            );
        }
    }
    assert!((worst("--table fdlibm").0 / 2.6744e-18 - 1.0).abs() < 0.02);
}

#[test]
fn every_form_of_fit_reads_back_and_no_part_of_it_does() {
    for (number, options) in
        ["--form pair", "--form cosine --decimals 7", "--up-to 90", "--form pair --decimals 9"]
            .iter()
            .enumerate()
    {
        let (command, name) = (
            format!("fit --method minimax --span full --terms 3 {options}"),
            format!("form{number}"),
        );
        let (error, text) = (json(&command)["worst_error"].as_f64().unwrap(), output(&command));
        for file in [&text, &json(&command).to_string()] {
            std::fs::write(scratch(&name), file).unwrap();
            assert!((worst(&format!("--table {name}")).0 / error - 1.0).abs() < 0.02, "{options}");
        }
        for length in (text.find("span").unwrap()..text.trim_end().len()).step_by(7) {
            std::fs::write(scratch(&name), &text[..length]).unwrap();
            assert_refused(&format!("sin --table {name} 1"), "", &[&name]);
        }
    }
}

#[test]
fn a_sweep_claims_only_what_it_tried() {
    let peak = json(
        "sweep --number decimal --table maclaurin-11 --unit degrees --from 90 --to 90.000001 --samples 1000",
    );
    assert!(peak["estimate"] == true && peak["above_one"].as_u64() > Some(0), "{peak}");
    assert!(output("sweep --number f32 --from 1012 --to 1013").contains("16384 (every one)"));
    let turn = json("sweep --routine clevite --from 0 --to 360 --samples 20000");
    assert!((turn["seven_decimal_share"].as_f64().unwrap() - 0.57).abs() < 0.01);
    let relative =
        json("sweep --table hastings-3 --number f64 --from 0 --to 1 --samples 999 --relative");
    assert!(
        relative["error_kind"] == "relative"
            && (relative["worst_error"].as_f64().unwrap() - 1.08e-4).abs() < 1e-6
    );
    assert!(output("plot --routine balgol --relative --samples 1").contains("relative error"));
    assert!(output("trace sin --routine balgol 126.44910").contains("40.249999"));
}
