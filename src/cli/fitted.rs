//! A fitted table, as `fit` and `design` print it.

use anyhow::Result;
use clap::ValueEnum;
use datatron::fit::{Criterion, Fit, Form, Precision, Request};
use datatron::span::{Basis, Full, Half, Quarter, Span};

use crate::messages::counted;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// For a person
    Text,
    /// For a program
    Json,
    /// Code for a Rust program
    Rust,
}

pub struct Fitted {
    request: Request,
    basis: Basis,
    span: &'static str,
    degrees: u32,
    up_to: u32,
    odd: Vec<String>,
    even: Vec<String>,
    worst_error: f64,
    unrounded_error: f64,
}

pub fn form_name(form: Form) -> String {
    format!("{form:?}").to_lowercase()
}

impl Fitted {
    pub fn new(basis: Basis, request: Request) -> Result<Self> {
        match basis {
            Basis::Half => Self::over::<Half>(basis, request),
            Basis::Full => Self::over::<Full>(basis, request),
            _ => Self::over::<Quarter>(basis, request),
        }
    }

    fn over<S: Span>(basis: Basis, request: Request) -> Result<Self> {
        let fit = Fit::<S>::of(request)?;
        Ok(Self {
            request,
            basis,
            span: S::NAME,
            degrees: S::DEGREES,
            up_to: fit.up_to(),
            odd: fit.coefficients().into(),
            even: fit.cosine_coefficients().into(),
            worst_error: fit.worst_error(),
            unrounded_error: fit.unrounded_error(),
        })
    }

    /// Whether it has only odd powers, over its whole span.
    fn is_plain(&self) -> bool {
        self.even.is_empty() && self.up_to == self.degrees
    }

    /// The method, and the kind of its error.
    fn names(&self) -> (&'static str, &'static str) {
        match self.request.criterion {
            Criterion::MinimaxRelative => ("minimax-relative", "relative"),
            Criterion::LeastSquares => ("least-squares", "absolute"),
            _ => ("minimax", "absolute"),
        }
    }

    fn precision(&self) -> (usize, &'static str) {
        match self.request.precision {
            Precision::Digits(count) => (count, "digit"),
            Precision::Decimals(count) => (count, "decimal"),
        }
    }

    pub fn json(&self) -> serde_json::Value {
        let ((method, kind), (count, noun)) = (self.names(), self.precision());
        serde_json::json!({
            "method": method,
            "span": self.span,
            "up_to": self.up_to,
            "form": form_name(self.request.form),
            "terms": self.request.terms,
            (format!("{noun}s")): count,
            "coefficients": self.odd,
            "cosine_coefficients": self.even,
            "error_kind": kind,
            "worst_error": self.worst_error,
            "unrounded_error": self.unrounded_error,
        })
    }

    /// Two lines that say what it is, each after `mark`.
    pub fn comment(&self, mark: &str) -> String {
        let ((method, kind), (count, noun)) = (self.names(), self.precision());
        let of =
            [("sin", &self.odd), ("cos", &self.even)].into_iter().filter(|half| !half.1.is_empty());
        let of = Vec::from_iter(of.map(|(name, _)| format!("{name}({}° × t)", self.degrees)))
            .join(" and ");
        let end = f64::from(self.up_to) / f64::from(self.degrees);
        format!(
            "{mark} {method} fit of {of} on [-{end}, {end}]: {}, {}\n{mark} worst {kind} error {:.4e} ({:.4e} before rounding)\n",
            counted(self.request.terms, "term"),
            counted(count, noun),
            self.worst_error,
            self.unrounded_error,
        )
    }

    /// The lines of a table file.
    pub fn text(&self) -> String {
        let mut text = format!("span  {}\n", self.span);
        if !self.is_plain() {
            text += &format!("up to {}\n", self.up_to);
        }
        for (power, term) in (1..).step_by(2).zip(&self.odd).chain((0..).step_by(2).zip(&self.even))
        {
            text +=
                &format!("t^{power:<2} {}{term}\n", if term.starts_with('-') { "" } else { " " });
        }
        text
    }

    /// A constant named `TABLE`, without its visibility.
    pub fn rust(&self) -> String {
        let lines = |terms: &[String], indent: &str| {
            String::from_iter(terms.iter().map(|term| format!("{indent}    {term:?},\n")))
        };
        let head = format!("const TABLE: datatron::Table<datatron::span::{:?}> =", self.basis);
        if self.is_plain() {
            return format!("{head} datatron::Table::lit(&[\n{}]);\n", lines(&self.odd, ""));
        }
        let list = |terms: &[String]| {
            if terms.is_empty() {
                "    &[],\n".into()
            } else {
                format!("    &[\n{}    ],\n", lines(terms, "    "))
            }
        };
        format!(
            "{head} match datatron::Table::published(\n    datatron::span::Basis::{:?},\n    Some({}),\n{}{}) {{\n    Ok(table) => table,\n    Err(_) => unreachable!(),\n}};\n",
            self.basis,
            self.up_to,
            list(&self.odd),
            list(&self.even),
        )
    }
}
