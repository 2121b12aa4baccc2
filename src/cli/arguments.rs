//! What the command line needs beyond clap.

use std::ffi::OsString;
use std::num::NonZeroU64;

/// clap takes `-1e-3`, `-.5` and `-30°` for options. So after an option such a number is joined to
/// it, and elsewhere it gets a Unicode minus, which every number here may have. The name of a file
/// gets `./` before it.
pub fn with_negative_numbers(
    command: &clap::Command,
    arguments: impl Iterator<Item = OsString>,
) -> Vec<OsString> {
    let mut kept: Vec<OsString> = Vec::new();
    for argument in arguments {
        let magnitude = argument
            .to_str()
            .and_then(|text| text.strip_prefix('-'))
            .filter(|text| is_number(text));
        let Some(magnitude) = magnitude.filter(|_| !kept.iter().any(|earlier| earlier == "--"))
        else {
            kept.push(argument);
            continue;
        };
        let subcommand = kept.get(1).and_then(|name| command.find_subcommand(name));
        match kept
            .last_mut()
            .filter(|last| subcommand.is_some_and(|subcommand| awaits_value(subcommand, last)))
        {
            Some(option) => option.push(format!("=-{magnitude}")),
            None if subcommand.is_some_and(takes_file) => {
                kept.push(format!("./-{magnitude}").into())
            }
            None => kept.push(format!("\u{2212}{magnitude}").into()),
        }
    }
    kept
}

fn is_number(text: &str) -> bool {
    let starts_like_one = text.starts_with(|c: char| c.is_ascii_digit() || c == '.');
    // `-inf` would otherwise read a file named `nf`.
    starts_like_one || text.parse::<f64>().is_ok_and(|value| !value.is_finite())
}

fn takes_file(command: &clap::Command) -> bool {
    command.get_positionals().any(|argument| argument.get_value_hint() == clap::ValueHint::AnyPath)
}

fn awaits_value(command: &clap::Command, argument: &OsString) -> bool {
    command.get_arguments().filter(|option| option.get_action().takes_values()).any(|option| {
        let long = option
            .get_long_and_visible_aliases()
            .unwrap_or_default()
            .into_iter()
            .map(|long| format!("--{long}"));
        long.chain(option.get_short().map(|short| format!("-{short}")))
            .any(|name| *argument == *name)
    })
}

pub fn whole_number<T: TryFrom<u64>>(text: &str) -> Result<T, &'static str> {
    let number = text.parse::<u64>().ok().and_then(|number| number.try_into().ok());
    number.ok_or("it must be a whole number, not negative and of at most 19 digits")
}

pub fn count(text: &str) -> Result<NonZeroU64, &'static str> {
    text.parse().map_err(|_| "it must be a whole number, at least 1 and of at most 19 digits")
}
