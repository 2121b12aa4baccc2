//! The library routines in `verify`, `trace`, `sweep` and `plot`.

use datatron::{balgol, clevite};

use crate::{assert_refused, json, output, run};

#[test]
fn a_function_goes_by_any_of_its_names() {
    for name in ["log", "ln", "LOG"] {
        let file =
            "x\tresult\n05110000000\t00000000000\n15110000000\tundefined\n05120000000\tundefined\n";
        let verdict = run(&format!("verify --routine balgol --function {name} -"), file);
        assert_eq!(verdict.status, 1);
        assert!(verdict.out.ends_with("3 rows checked: 2 agree, 1 differ\n"), "{}", verdict.out);
    }
    assert_refused("verify --routine clevite --function tan -", "", &["tan", "log10"]);
    assert_refused("verify --routine balgol --function flfl -", "x,result\n", &["`y`"]);
}

#[test]
fn every_function_of_one_argument_is_traced_swept_and_plotted() {
    for (routine, machine, library) in
        [("balgol", 220, &balgol::LIBRARY), ("clevite", 205, &clevite::LIBRARY)]
    {
        for entry in library.entries().iter().filter(|entry| entry.arguments().len() == 1) {
            let name = entry.name().to_string();
            let (x, to) = if name == "float" { ("7", "900") } else { ("0.7", "0.9") };
            let result = output(&format!("eval --routine {routine} {name}({x}) -f plain"));
            let trace = format!("trace {name} --routine {routine} {x}");
            assert!(
                output(&trace).contains(&format!("result            {}", result.trim())),
                "{trace}"
            );
            let instructions = output(&format!("{trace} -f tsv"));
            if instructions.lines().count() > 1 {
                assert_eq!(
                    run(&format!("verify --machine {machine} -"), instructions).status,
                    0,
                    "{trace}"
                );
            }

            let subject = format!("--routine {routine} --function {name} --samples 2");
            let report = json(&format!("sweep {subject} --from {x} --to {to}"));
            assert!(report["worst_error"].as_f64().unwrap() < 1e-5, "{subject}");
            assert!(output(&format!("plot {subject}")).contains("</svg>"), "{subject}");
        }
    }
    assert_refused("sweep --routine balgol --function powf --from 1 --to 2", "", &["powf"]);
}

#[test]
fn a_sweep_finds_the_known_worst() {
    let report = json("sweep --routine balgol --function log --from 0.985 --to 0.986");
    assert_eq!((&report["error_kind"], &report["count"]), (&"relative".into(), &100_000.into()));
    assert!((7.4e-6..8e-6).contains(&report["worst_error"].as_f64().unwrap()), "{report}");
    let report = json("sweep --routine balgol --function asin --from 0.9999999 --to 1.000001");
    assert_eq!((&report["count"], &report["no_result"]), (&20.into(), &9.into()));
}
