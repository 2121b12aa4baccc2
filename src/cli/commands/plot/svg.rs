//! Drawing the columns.

use std::ops::Range;

use anyhow::Result;
use datatron::Unit;
use plotters::coord::combinators::WithKeyPoints;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;

use super::args::Args;
use super::axis::{Axis, COLUMNS};
use super::columns::{Column, Curve};
use crate::method::Subject;

const MARGIN: u32 = 24;
const Y_LABELS: u32 = 76;
const HEIGHT: u32 = 520;
const LEGEND_ROW: u32 = 20;
const FONT: &str = "sans-serif";

/// Okabe and Ito's colours, which stay apart under the common kinds of colour blindness.
const COLOURS: [RGBColor; 6] = [
    RGBColor(213, 94, 0),
    RGBColor(0, 114, 178),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
];

pub fn draw(args: &Args, axis: &Axis, curves: &[Curve]) -> Result<String> {
    let function = axis.subject;
    let input = if axis.unit.is_some() { "the angle" } else { "x" };
    // Both axes are linear to plotters; the log view hands it logarithms.
    let place = |value: f64| if axis.logarithmic { value.log10() } else { value };
    let (x_range, y_range) = (place(axis.from)..place(axis.to), error_range(args, axis, curves));
    let default_title = match axis.logarithmic {
        true => format!("Worst error of {function} against the size of {input}"),
        false => format!("Error of {function} against {input}"),
    };
    let kind = match (axis.logarithmic, axis.is_relative) {
        (true, false) => "worst absolute error",
        (true, true) => "worst relative error",
        (false, false) => "error (result − true value)",
        (false, true) => "relative error",
    };
    let y_title = axis.error_unit.map_or(kind.into(), |unit| format!("{kind}, in {unit}"));
    let x_ticks = ticks(&x_range, axis.logarithmic, axis.unit == Some(Unit::Degrees));
    let y_ticks = ticks(&y_range, axis.logarithmic, false);
    let tick_label = |value: &f64, range: &Range<f64>| match axis.logarithmic {
        true => label(10_f64.powf(*value), 10_f64.powf(*value) * 1e-5),
        false => label(*value, (range.end - range.start) * 1e-4),
    };

    let mut document = String::new();
    let size =
        (COLUMNS as u32 + 2 * MARGIN + Y_LABELS, HEIGHT + LEGEND_ROW * curves.len() as u32 + 10);
    let root = SVGBackend::with_string(&mut document, size).into_drawing_area();
    root.fill(&WHITE)?;
    let (upper, legend) = root.split_vertically(HEIGHT);
    let mut chart = ChartBuilder::on(&upper)
        .caption(printable(args.title.as_deref().unwrap_or(&default_title)), (FONT, 22))
        .margin(MARGIN)
        .margin_bottom(6)
        .x_label_area_size(46)
        .y_label_area_size(Y_LABELS)
        .build_cartesian_2d(
            Ticks(x_range.clone().with_key_points(x_ticks)),
            Ticks(y_range.clone().with_key_points(y_ticks)),
        )?;
    chart
        .configure_mesh()
        .bold_line_style(BLACK.mix(0.12))
        .label_style((FONT, 16))
        .x_label_formatter(&|value| tick_label(value, &x_range))
        .y_label_formatter(&|value| tick_label(value, &y_range))
        .x_desc(axis.unit.map_or("x".into(), |unit| format!("angle ({unit})")))
        .y_desc(y_title)
        .draw()?;

    let (columns, _) = chart.plotting_area().get_pixel_range();
    let row = |error: f64| {
        chart.backend_coord(&(x_range.start, error.clamp(y_range.start, y_range.end))).1
    };
    for (index, curve) in curves.iter().enumerate() {
        let colour = COLOURS[index % COLOURS.len()];
        let extents = || curve.columns.iter().map(|column| extent(column, axis.logarithmic));
        let clipped = extents()
            .flatten()
            .any(|(low, high)| high > y_range.end || !axis.logarithmic && low < y_range.start);
        let visible = |&(low, high): &(f64, f64)| low <= y_range.end && high >= y_range.start;
        let bars: Vec<_> = (columns.start..)
            .zip(extents())
            .filter_map(|(x, extent)| {
                extent.filter(visible).map(|(low, high)| Bar {
                    x,
                    top: row(high),
                    bottom: row(low),
                })
            })
            .collect();
        let fill = colour.mix(if axis.logarithmic { 1.0 } else { 0.7 }).filled();
        for run in bars.chunk_by(|left, right| left.x + 1 == right.x) {
            root.draw(&Polygon::new(outline(run, axis.logarithmic), fill))?;
        }
        let (x, y) = (columns.start, (LEGEND_ROW * index as u32) as i32 + 4);
        legend.draw(&Rectangle::new([(x, y), (x + 24, y + 12)], colour.filled()))?;
        legend.draw(&Text::new(caption(curve, axis, clipped), (x + 32, y), (FONT, 17)))?;
    }
    root.present()?;
    drop((chart, upper, legend, root));
    Ok(document)
}

/// The pixels that one column covers.
#[derive(Clone, Copy)]
struct Bar {
    x: i32,
    top: i32,
    bottom: i32,
}

/// The edge around neighbouring bars, each at least two pixels tall. If `joined`, each reaches its
/// left neighbour, which makes a line of single values.
fn outline(bars: &[Bar], joined: bool) -> Vec<(i32, i32)> {
    let (mut upper, mut lower) = (Vec::new(), Vec::new());
    for (index, &Bar { x, mut top, mut bottom }) in bars.iter().enumerate() {
        if joined && index > 0 {
            (top, bottom) = (top.min(bars[index - 1].bottom), bottom.max(bars[index - 1].top));
        }
        let margin = i32::from(bottom - top < 2);
        for (edge, y) in [(&mut upper, top - margin), (&mut lower, bottom + margin)] {
            if edge.last() == Some(&(x, y)) {
                edge.pop();
            } else {
                edge.push((x, y));
            }
            edge.push((x + 1, y));
        }
    }
    upper.extend(lower.into_iter().rev());
    upper
}

/// A curve's label, with what the legend must say for it to be read rightly.
fn caption(curve: &Curve, axis: &Axis, clipped: bool) -> String {
    let mut notes = Vec::new();
    // A routine is sampled only in the one or two columns that touch zero.
    if curve.columns.iter().filter(|column| column.estimate).count() > 2 {
        notes.push("sampled".into());
    }
    if clipped {
        notes.push("leaves the chart".into());
    }
    let middle = |index: usize| axis.edge(index).midpoint(axis.edge(index + 1));
    let failed = (0..COLUMNS).filter(|&index| curve.columns[index].failures > 0).map(middle);
    match (axis.subject, axis.unit) {
        (Subject::Sine(_), Some(unit)) => {
            let nearest_zero = failed.map(f64::abs).min_by(f64::total_cmp);
            notes.extend(nearest_zero.map(|angle| {
                format!("no result from about {} {unit}", label(angle, angle * 0.05))
            }));
        }
        _ if failed.count() > 0 => notes.push("some inputs have no result".into()),
        _ => {}
    }
    let label = printable(&curve.label);
    if notes.is_empty() { label } else { format!("{label} ({})", notes.join("; ")) }
}

/// What a column covers on the error axis.
fn extent(column: &Column, logarithmic: bool) -> Option<(f64, f64)> {
    let (low, high) = column.errors?;
    let worst = high.max(-low);
    if logarithmic {
        (worst > 0.0).then(|| (worst.log10(), worst.log10()))
    } else {
        Some((low, high))
    }
}

fn error_range(args: &Args, axis: &Axis, curves: &[Curve]) -> Range<f64> {
    let extents = curves
        .iter()
        .flat_map(|curve| &curve.columns)
        .filter_map(|column| extent(column, axis.logarithmic));
    let (low, high) = extents.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or((0.0, 0.0));
    if axis.logarithmic {
        let top = args.limit.map_or(high.floor() + 1.0, f64::log10);
        low.floor().min(top - 1.0)..top
    } else {
        let limit = args.limit.unwrap_or(1.05 * high.max(-low));
        if limit > 0.0 { -limit..limit } else { -1e-8..1e-8 }
    }
}

/// Up to about a dozen round values.
fn ticks(range: &Range<f64>, logarithmic: bool, degrees: bool) -> Vec<f64> {
    let width = range.end - range.start;
    let least = width / 12.5;
    let decade = 10_f64.powf(least.log10().floor());
    let steps = match (logarithmic, degrees && (120.0..4000.0).contains(&width)) {
        (true, _) if width >= 2.0 => vec![1.0, 2.0, 5.0, 10.0, 20.0],
        (false, true) => vec![15.0, 30.0, 90.0, 180.0, 360.0],
        _ => vec![decade, 2.0 * decade, 5.0 * decade, 10.0 * decade],
    };
    let step = steps.into_iter().find(|&step| step >= least).unwrap_or(least);
    let (first, last) =
        ((range.start / step - 1e-9).ceil() as i64, (range.end / step + 1e-9).floor() as i64);
    (first..=last).map(|index| (index as f64 * step).clamp(range.start, range.end)).collect()
}

/// The shortest text within `tolerance` of `value`.
fn label(value: f64, tolerance: f64) -> String {
    let rounded = (0..17).filter_map(|digits| format!("{value:.digits$e}").parse::<f64>().ok());
    let value =
        rounded.into_iter().find(|rounded| (rounded - value).abs() <= tolerance).unwrap_or(value);
    let plain = value == 0.0 || (0.01..100_000.0).contains(&value.abs());
    (if plain { format!("{}", value + 0.0) } else { format!("{value:e}") }).replace('-', "−")
}

/// plotters escapes markup, but XML has no way to hold control characters.
fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ")
}

/// An axis with chosen ticks. plotters' own wrapper has no formatter, which a mesh needs.
struct Ticks(WithKeyPoints<RangedCoordf64>);

impl Ranged for Ticks {
    type FormatOption = plotters::coord::ranged1d::DefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, limit: (i32, i32)) -> i32 {
        self.0.map(value, limit)
    }

    fn key_points<Hint: plotters::coord::ranged1d::KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        self.0.key_points(hint)
    }

    fn range(&self) -> Range<f64> {
        self.0.range()
    }
}
