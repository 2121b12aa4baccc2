//! Holds the manual to the tool.

use std::collections::BTreeSet;

use crate::{output, run_exactly};

fn page(name: &str) -> String {
    std::fs::read_to_string(format!("{}/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn options(text: &str) -> BTreeSet<&str> {
    let words = text.split(|c: char| !c.is_ascii_alphabetic() && c != '-');
    words
        .filter(|word| {
            word.strip_prefix("--").is_some_and(|name| name.starts_with(char::is_alphabetic))
        })
        .collect()
}

/// The text under the heading that has this word.
fn section<'a>(manual: &'a str, word: &str) -> &'a str {
    let has_word =
        |text: &&str| text.lines().next().unwrap().split([' ', ',']).any(|own| own == word);
    manual.split("\n## ").skip(1).find(has_word).unwrap_or_else(|| panic!("no section on {word}"))
}

#[test]
fn each_commands_section_has_its_options_and_no_others() {
    let (manual, overview) = (page("docs/cli.md"), output("--help"));
    let listed =
        overview.split("Commands:\n").nth(1).unwrap().lines().take_while(|line| !line.is_empty());
    let mut known = BTreeSet::from(["--path".to_owned(), "--features".to_owned()]);
    for command in
        listed.filter_map(|line| line.split_whitespace().next()).filter(|&name| name != "help")
    {
        assert!(manual.contains(&format!("`{command}")), "{command}");
        let help = output(&format!("{command} --help"));
        let has_method = help.contains("Method (");
        for option in options(&help).into_iter().filter(|&option| option != "--help") {
            let mut places = [command, "method"].into_iter().take(1 + usize::from(has_method));
            assert!(
                places.any(|word| options(section(&manual, word)).contains(option)),
                "{command} {option}"
            );
            known.insert(option.into());
        }
    }
    let unknown: Vec<_> =
        options(&manual).into_iter().filter(|&option| !known.contains(option)).collect();
    assert!(unknown.is_empty(), "{unknown:?}");
}

#[test]
fn every_console_example_prints_what_it_shows() {
    let mut count = 0;
    for text in ["README.md", "docs/cli.md", "docs/methods.md"].map(page) {
        let blocks =
            text.split("```console\n").skip(1).map(|rest| rest.split("```").next().unwrap());
        for example in blocks.flat_map(|block| block.split("$ datatron ").skip(1)) {
            let (command, wanted) = example.split_once('\n').unwrap();
            let command = command.replace("tests/", concat!(env!("CARGO_MANIFEST_DIR"), "/tests/"));
            let arguments =
                command.split('\'').enumerate().flat_map(|(index, part)| match index % 2 {
                    0 => part.split_whitespace().collect(),
                    _ => vec![part],
                });
            let got = run_exactly(&arguments.collect::<Vec<_>>(), b"");
            assert_eq!(got.out + &got.err, wanted, "{command}");
            count += 1;
        }
    }
    assert!(count >= 5);
}
