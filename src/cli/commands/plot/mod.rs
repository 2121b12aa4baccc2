//! `datatron plot`.

mod axis;
mod columns;
mod svg;

use std::io::Write;
use std::num::NonZeroU64;
use std::path::PathBuf;

use anyhow::{Context, Result, anyhow, ensure};
use clap::{Parser, ValueEnum};

use crate::method::choices::{FunctionName, UnitName};
use crate::method::{Choice, MethodArgs};
use crate::output::{Status, quoted};
use axis::Axis;
use columns::Curve;

#[derive(clap::Args)]
pub struct Args {
    /// A method to draw; repeat it for several. It is a routine's name, or the method options of
    /// `sin` joined by commas: `clevite,table=maclaurin-9` or `cordic,unit=degrees`
    #[arg(long, visible_alias = "routine", value_name = "METHOD", required = true)]
    method: Vec<String>,
    /// The name of each method in the legend, in the same order
    #[arg(long, value_name = "TEXT")]
    label: Vec<String>,
    /// The function
    #[arg(long, default_value = "sin")]
    function: FunctionName,
    /// What to draw
    #[arg(long, default_value = "signed")]
    view: View,
    /// The unit of the common axis [default: the methods' own if they agree, or degrees]
    #[arg(long)]
    unit: Option<UnitName>,
    /// The left end of the axis [default: 0, or 0.01 for the log view]
    #[arg(long, value_name = "A")]
    from: Option<String>,
    /// The right end of the axis [default: one turn, or 1e10 for the log view]
    #[arg(long, value_name = "B")]
    to: Option<String>,
    /// Cut the error axis off at this magnitude
    #[arg(long, value_name = "ERROR")]
    limit: Option<f64>,
    /// Visit at most N angles in each pixel column [default: for a routine, every one; otherwise
    /// 20000]
    #[arg(long, value_name = "N")]
    samples: Option<NonZeroU64>,
    /// The title
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// The picture or its data [default: csv if the output file ends so, or svg]
    #[arg(long, short)]
    format: Option<Format>,
    /// Write to this file in place of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum View {
    /// The signed error against the angle
    Signed,
    /// The worst error against the size of the angle, both logarithmic
    #[value(alias = "loglog", alias = "log-log")]
    Log,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    /// The picture
    Svg,
    /// One row to each method and pixel column
    Csv,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let choices = args.method.iter().map(|text| choose(text)).collect::<Result<Vec<_>>>()?;
    ensure!(args.label.len() <= choices.len(), "there are more labels than methods");
    ensure!(
        args.limit.is_none_or(|limit| (1e-60..=1e60).contains(&limit)),
        "--limit must be a positive error, such as 1e-6"
    );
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
    match &args.output {
        Some(path) => std::fs::write(path, document)
            .with_context(|| format!("cannot write {}", path.display()))?,
        None => out.write_all(document.as_bytes())?,
    }
    Ok(Status::Success)
}

fn choose(text: &str) -> Result<Choice> {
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
    let options = Options::try_parse_from(text.split(',').map(option)).map_err(|error| {
        let message = error.to_string();
        let summary = message.split("\n\n").next().unwrap_or_default();
        anyhow!("{}", summary.trim_start_matches("error: ").trim_end().replace("\n ", ""))
    });
    options
        .and_then(|options| options.method.resolve())
        .with_context(|| format!("method {}", quoted(text)))
}

fn csv(axis: &Axis, curves: &[Curve]) -> String {
    let mut text =
        String::from("method,unit,from,to,count,estimate,no_result,min_error,max_error\n");
    for curve in curves {
        let label = format!("\"{}\"", curve.label.replace('"', "\"\""));
        for (index, column) in curve.columns.iter().enumerate() {
            let (from, to) = (axis.edge(index), axis.edge(index + 1));
            let errors =
                column.errors.map_or(",".into(), |(low, high)| format!("{low:e},{high:e}"));
            let columns::Column { count, estimate, failures, .. } = column;
            text += &format!(
                "{label},{},{from:?},{to:?},{count},{estimate},{failures},{errors}\n",
                axis.unit
            );
        }
    }
    text
}
