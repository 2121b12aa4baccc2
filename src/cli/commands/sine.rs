//! `datatron sin` and `datatron cos`.

use std::io::{self, Write};

use anyhow::{Result, bail};
use datatron::{Function, SineError, sweep};

use crate::labels;
use crate::method::number::{Angle, Notation};
use crate::method::{Dynamic, MethodArgs, Task};
use crate::output::{Shown, Status, failure_word};
use crate::results::{Batch, Failure, Heading, Inputs, Print, Printer, ResultArgs, Row, Wanted};

#[derive(clap::Args)]
pub struct Args {
    /// The angles. With none, they are read from standard input or --input, one to a line
    #[arg(value_name = "ANGLE")]
    inputs: Vec<String>,
    #[command(flatten)]
    results: ResultArgs,
    #[command(flatten)]
    method: MethodArgs,
}

pub fn run(function: Function, args: &Args, out: &mut dyn Write) -> Result<Status> {
    let choice = args.method.resolve()?;
    let notation = choice.notation(args.results.words)?;
    let (mut batch, width) = choice.run(Build { function, notation })?;
    if choice.has_open_scale() && !notation.words {
        let at_scale = |scale| Ok(choice.with_scale(scale).run(Build { function, notation })?.0);
        let by_scale = (0..10).map(at_scale).collect::<Result<_>>()?;
        batch = Box::new(AnyScale { notation, by_scale, counts: [0; 10], order: Vec::new() });
    }
    let heading = Heading {
        unit: notation.unit,
        inputs: vec!["angle".into()],
        result: function.to_string(),
        width,
    };
    let (column, may_be_list) = match &args.results.column[..] {
        [] => ("angle", true),
        [column] => (column.as_str(), false),
        _ => bail!("{function} reads one column, so give --column once"),
    };
    let wanted = Wanted { columns: vec![(String::new(), column.into())], may_be_list };
    let inputs = match &args.inputs[..] {
        [] => Inputs::Read(wanted, labels::Angles::In(choice.unit)),
        given => Inputs::Given(given),
    };
    Printer::new(&args.results, heading, out).run(&mut *batch, inputs)
}

#[derive(Clone, Copy)]
struct Build {
    function: Function,
    notation: Notation,
}

impl Task for Build {
    /// With the width of a result.
    type Outcome = (Box<dyn Batch>, usize);

    fn run<N: Angle>(self, method: Dynamic<N>) -> Result<Self::Outcome> {
        let angles = Angles {
            build: self,
            method,
            angles: Vec::new(),
            results: Vec::new(),
            any_failed: false,
        };
        Ok((Box::new(angles), N::WIDTH))
    }
}

struct Angles<N: Angle> {
    build: Build,
    method: Dynamic<N>,
    angles: Vec<N>,
    results: Vec<N::Output>,
    any_failed: bool,
}

impl<N: Angle> Batch for Angles<N> {
    fn check(&self, text: &str) -> Result<()> {
        self.build.notation.parse::<N>(text).map(drop)
    }

    fn push(&mut self, text: &str) -> Result<()> {
        self.angles.push(self.build.notation.parse(text)?);
        Ok(())
    }

    fn compute(&mut self) -> usize {
        self.results.resize(self.angles.len(), Default::default());
        self.any_failed = self
            .method
            .evaluate_slice(self.build.function, &self.angles, &mut self.results)
            .is_err();
        self.angles.len()
    }

    fn show(&mut self, index: usize, print: Print<'_>) -> io::Result<()> {
        let (function, angle, result) =
            (self.build.function, self.angles[index], self.results[index]);
        // The slice path names only its first failure. Each leaves a zero.
        let in_doubt = self.any_failed && result == Default::default();
        let failure: Option<SineError> =
            if in_doubt { self.method.evaluate(function, angle).err() } else { None };
        print(Row {
            inputs: &|text| vec![text(&angle)],
            result: match &failure {
                Some(cause) => Err(Failure { word: failure_word(*cause), message: cause }),
                None => Ok((&result as &dyn Shown, N::word_of(result))),
            },
            truth: &|| {
                let unit = self.method.unit();
                let error =
                    failure.is_none().then(|| sweep::true_error(function, unit, angle, result));
                (Some(sweep::true_value_as_held(function, unit, angle)), error.flatten())
            },
            details: &[],
        })
    }

    fn clear(&mut self) {
        self.angles.clear();
    }
}

/// Takes each angle at the finest scale that holds it.
struct AnyScale {
    notation: Notation,
    by_scale: Vec<Box<dyn Batch>>,
    counts: [usize; 10],
    /// The scale of each angle, and its place among those of that scale.
    order: Vec<(usize, usize)>,
}

impl Batch for AnyScale {
    fn check(&self, text: &str) -> Result<()> {
        self.by_scale[self.notation.scale_for(text) as usize].check(text)
    }

    fn push(&mut self, text: &str) -> Result<()> {
        let scale = self.notation.scale_for(text) as usize;
        self.by_scale[scale].push(text)?;
        self.order.push((scale, self.counts[scale]));
        self.counts[scale] += 1;
        Ok(())
    }

    fn compute(&mut self) -> usize {
        self.by_scale.iter_mut().map(|batch| batch.compute()).sum()
    }

    fn show(&mut self, index: usize, print: Print<'_>) -> io::Result<()> {
        let (scale, place) = self.order[index];
        self.by_scale[scale].show(place, print)
    }

    fn clear(&mut self) {
        self.by_scale.iter_mut().for_each(|batch| batch.clear());
        self.counts.fill(0);
        self.order.clear();
    }
}
