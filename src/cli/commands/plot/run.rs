//! From the options to a file.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use clap::Parser;

use super::args::{Args, Format};
use super::axis::Axis;
use super::columns::{self, Column, Curve};
use super::svg;
use crate::messages::quoted;
use crate::method::{Choice, MethodArgs, PartArgs};
use crate::output::Status;

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let shared = &args.parts;
    let choices = match &args.method[..] {
        [] => vec![choose(None, shared)?],
        methods => {
            let named = |text: &String| {
                choose(Some(text), shared).with_context(|| format!("method {}", quoted(text)))
            };
            methods.iter().map(named).collect::<Result<_>>()?
        }
    };
    ensure!(args.label.len() <= choices.len(), "there are more labels than methods");
    let extension =
        args.output.as_deref().and_then(|path| path.extension()?.to_str()).map(str::to_lowercase);
    let format = match (args.format, extension.as_deref()) {
        (Some(format), _) => format,
        (None, Some("csv")) => Format::Csv,
        (None, Some("svg") | None) => Format::Svg,
        (None, Some(other)) => {
            return Err(anyhow!(
                "cannot write .{other}: name a .svg or .csv file, or give --format"
            ));
        }
    };

    let axis = Axis::new(args, &choices)?;
    let curves = columns::measure(args, &choices, &axis)?;
    let document = match format {
        Format::Svg => svg::draw(args, &axis, &curves)?,
        Format::Csv => csv(&axis, &curves),
    };
    match args.output.as_deref().filter(|&path| path != Path::new("-")) {
        Some(path) => write_file(path, &document)
            .with_context(|| format!("cannot write {}", path.display()))?,
        None => out.write_all(document.as_bytes())?,
    }
    Ok(Status::Success)
}

/// A device such as `/dev/stdout` may stand for a file that the shell has opened, so it is not emptied.
fn write_file(path: &Path, document: &str) -> io::Result<()> {
    let is_device = ["/dev", "/dev/fd", "/proc/self/fd"]
        .map(|folder| Some(Path::new(folder)))
        .contains(&path.parent());
    let mut options = fs::File::options();
    options.create(true).write(true).append(is_device).truncate(!is_device);
    options.open(path)?.write_all(document.as_bytes())
}

fn choose(method: Option<&str>, shared: &PartArgs) -> Result<Choice> {
    #[derive(Parser)]
    #[command(no_binary_name = true, disable_help_flag = true)]
    struct Options {
        #[command(flatten)]
        method: MethodArgs,
    }
    let option = |part: &str| match part.trim() {
        part if part.contains('=') || part == "cordic" => format!("--{part}"),
        routine => format!("--routine={routine}"),
    };
    let own = method.into_iter().flat_map(|text| text.split(',').map(option));
    let options = Options::try_parse_from(own).map_err(|error| {
        let message = error.to_string();
        let summary = message.split("\n\n").next().unwrap_or_default();
        anyhow!("{}", summary.trim_start_matches("error: ").trim_end().replace("\n ", ""))
    });
    let mut method = options?.method;
    method.parts.add(shared)?;
    method.resolve()
}

fn csv(axis: &Axis, curves: &[Curve]) -> String {
    let mut text =
        String::from("method,unit,from,to,count,estimate,no_result,min_error,max_error\n");
    for curve in curves {
        let label = text_cell(&curve.label);
        for (index, column) in curve.columns.iter().enumerate() {
            let (from, to) = (axis.edge(index), axis.edge(index + 1));
            let errors =
                column.errors.map_or(",".into(), |(low, high)| format!("{low:e},{high:e}"));
            let Column { count, estimate, failures, .. } = column;
            text += &format!(
                "{label},{},{from:?},{to:?},{count},{estimate},{failures},{errors}\n",
                axis.unit.map_or(String::new(), |unit| unit.to_string())
            );
        }
    }
    text
}

/// Quoted, with an apostrophe before what a spreadsheet would run as a formula.
fn text_cell(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@'])
        && !text.parse().is_ok_and(f64::is_finite);
    format!("\"{}{}\"", if is_formula { "'" } else { "" }, text.replace('"', "\"\""))
}
