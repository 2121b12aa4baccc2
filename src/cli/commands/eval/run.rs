//! Where each variable of a formula gets its values.

use std::collections::BTreeSet;
use std::io::Write;

use anyhow::{Context, Result, bail, ensure};
use datatron::Float205;
use datatron::formula::Formula;

use super::args::{Args, OrderName};
use super::computer::{Computer, NumberSystem, Value};
use crate::labels::Angles;
use crate::messages::{note, quoted};
use crate::method::number::Angle;
use crate::output::Status;
use crate::results::{Heading, Inputs, Printer, RESULT_KEYS, Wanted};

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let (arithmetic, formula) = args.resolve()?;
    let (names, grouping) = (BTreeSet::from_iter(names_in(&args.formula)), formula.grouping());
    // The grouping shows a logarithm with no base as `ln`.
    let logs = |text| names_in(text).filter(|name| name.eq_ignore_ascii_case("log")).count();
    if matches!(arithmetic, NumberSystem::Rounded(..)) && logs(&args.formula) > logs(&grouping) {
        note("log(x) is the natural logarithm; for another, write log10(x) or log(x, base)");
    }
    for variable in formula.variables() {
        let spellings =
            Vec::from_iter(names.iter().copied().filter(|name| name.to_lowercase() == *variable));
        if spellings.len() > 1 {
            note(format_args!(
                "`{}` are one variable, since case does not matter",
                spellings.join("` and `")
            ));
        }
    }
    let has_pi = names.iter().any(|name| name.eq_ignore_ascii_case("pi"));
    let mut computer =
        Computer::new(arithmetic, formula.clone(), args.results.words, args.steps, has_pi);
    computer.settings = settings(args, &formula, &computer)?;
    let unset =
        formula.variables().iter().zip(&computer.settings).filter(|(_, value)| value.is_none());
    let unset: Vec<_> = unset.map(|(name, _)| name.clone()).collect();

    let once = [String::new()];
    let inputs = match (&unset[..], &args.inputs[..]) {
        ([], _) => expect_no_input(args, &formula).map(|()| Inputs::Given(&once))?,
        (_, []) => {
            let takes_angles =
                names_in(&grouping).any(|name| ["sin", "cos", "tan"].contains(&name));
            Inputs::Read(
                columns(args, &unset)?,
                if takes_angles { Angles::PerhapsIn(arithmetic.unit()) } else { Angles::None },
            )
        }
        (_, given) => match unset.iter().find(|name| *name != "x") {
            Some(name) => bail!(
                "`{name}` has no value: those after the formula are for x, so give it one with --set {name}=VALUE"
            ),
            None => Inputs::Given(given),
        },
    };
    if args.order == OrderName::Compiled && args.results.is_table() {
        writeln!(out, "grouping: {grouping}")?;
    }
    let heading = Heading {
        unit: None,
        inputs: headings(&unset),
        result: "result".into(),
        // Beside its digits, a number can have a sign, a point and an exponent.
        width: Float205::WIDTH.max(args.digits.map_or(0, |digits| digits as usize + 6)),
    };
    Printer::new(&args.results, heading, out).run(&mut computer, inputs)
}

fn names_in(formula: &str) -> impl Iterator<Item = &str> {
    formula.split(|c: char| !c.is_alphanumeric() && c != '_')
}

/// The value that `--set` gives each variable, if any.
fn settings(args: &Args, formula: &Formula, computer: &Computer) -> Result<Vec<Option<Value>>> {
    let mut values = vec![None; formula.variables().len()];
    for setting in &args.set {
        let (name, text) = setting
            .split_once('=')
            .with_context(|| format!("--set takes NAME=VALUE, not {}", quoted(setting)))?;
        let name = name.trim().to_lowercase();
        ensure!(
            name != "pi",
            "pi is always the constant 3.1415927, or π; give your own value another name"
        );
        let value = computer.read(text).with_context(|| format!("--set {name}"))?;
        match formula.variables().iter().position(|variable| *variable == name) {
            Some(index) => {
                ensure!(values[index].replace(value).is_none(), "--set gives `{name}` twice")
            }
            None => note(format_args!(
                "--set {} has no effect, since the formula has no such variable",
                quoted(&name)
            )),
        }
    }
    Ok(values)
}

fn expect_no_input(args: &Args, formula: &Formula) -> Result<()> {
    let has_file = args.results.input.is_some() || !args.results.column.is_empty();
    ensure!(
        formula.variables().iter().any(|name| name == "x")
            || args.inputs.is_empty() && !(has_file && formula.variables().is_empty()),
        "the formula has no x, so it takes no values; if they are part of it, put it all in quotes"
    );
    ensure!(args.inputs.is_empty(), "x has values both from --set and after the formula");
    if has_file {
        note("--set gives every variable, so no input is read");
    }
    Ok(())
}

/// The column of each variable that is not set: the one that `--column` gives it, or that of its name.
fn columns(args: &Args, unset: &[String]) -> Result<Wanted> {
    let mut columns = vec![None; unset.len()];
    let index_of = |name: &str| unset.iter().position(|own| *own == name.trim().to_lowercase());
    for option in &args.results.column {
        let bound =
            option.split_once('=').and_then(|(name, heading)| Some((index_of(name)?, heading)));
        let (index, heading) = bound.or(index_of("x").map(|index| (index, option.as_str()))).with_context(|| {
            format!("--column {} names no variable that is read, and the formula reads no x; write NAME=HEADING for {}", quoted(option), unset.join(" or "))
        })?;
        ensure!(
            columns[index].replace(heading).is_none(),
            "--column gives `{}` twice",
            unset[index]
        );
    }
    let may_be_list = unset == ["x"] && columns == [None];
    let option = |name: &String| if name == "x" { String::new() } else { format!("{name}=") };
    let column =
        |(name, column): (&String, Option<&str>)| (option(name), column.unwrap_or(name).into());
    Ok(Wanted { columns: unset.iter().zip(columns).map(column).collect(), may_be_list })
}

/// A variable must not hide a column of the results. No variable can have a colon in its name.
fn headings(unset: &[String]) -> Vec<String> {
    let heading = |name: &String| {
        if RESULT_KEYS.contains(&name.as_str()) { format!("input:{name}") } else { name.clone() }
    };
    if unset.is_empty() { vec!["x".into()] } else { unset.iter().map(heading).collect() }
}
