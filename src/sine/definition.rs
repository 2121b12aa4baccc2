//! The definition of the generic sine: a reduction, then Horner's loop.

use super::angle::{Function, Unit};
use super::calculator::Calculator;
use super::constant::MAX_TERMS;
use super::error::{SineError, TableError};
use super::instructions::Instructions;
use super::number::Value;
use super::observer::StepObserver;
use super::reduction::{Balgol, Clevite, Reduction};
use super::span::sealed::Series;
use super::table::Table;
use crate::words::Float;
use crate::words::machine::Machine;

/// A reduction, and a table with its coefficients rounded to the number type.
#[derive(Clone, Debug)]
pub struct Definition<V, R: Reduction> {
    pub reduction: R,
    pub table: Table<R::Span>,
    coefficients: [[V; MAX_TERMS]; 2],
}

impl<V: Value, R: Reduction> Definition<V, R> {
    pub fn new(reduction: R, table: &Table<R::Span>) -> Result<Self, TableError> {
        if R::REACH > table.covers() {
            return Err(TableError::Uncovered { covers: table.covers(), reach: R::REACH });
        }
        let halves = [table.coefficients(), table.cosine_coefficients()];
        let coefficients = V::from_table(halves).ok_or(TableError::TooLarge)?;
        Ok(Self { reduction, table: table.clone(), coefficients })
    }

    /// The coefficients of the sine's polynomial, and those of the cosine's.
    #[inline]
    pub fn terms(&self) -> [&[V]; 2] {
        let [odd, even] = &self.coefficients;
        [&odd[..self.table.coefficients().len()], &even[..self.table.cosine_coefficients().len()]]
    }

    /// The result, with each step shown to an observer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn observe(
        &self,
        function: Function,
        angle: V,
        observer: &mut impl StepObserver<V>,
    ) -> Result<V, SineError> {
        let (calc, [odd, even]) = (&mut Instructions::new(observer), self.terms());
        let reduced = self.reduction.reduce(calc, function, angle)?;
        calc.observer.reduced(reduced);

        // A sine is also the cosine of the distance to 90°.
        let (t, [switch, right_angle]) = (reduced.t, const { &R::Span::CORNERS });
        let by_cosine =
            odd.is_empty() || !even.is_empty() && calc.less(calc.constant(switch)?, calc.abs(t));
        let (x, terms) = match by_cosine {
            true => (calc.sub(calc.constant(right_angle)?, calc.abs(t))?, even),
            false => (t, odd),
        };
        let (&highest, lower) = terms.split_last().expect("a table is not empty");
        let u = if lower.is_empty() { x } else { calc.mul(x, x)? };
        let mut p = highest;
        for &coefficient in lower.iter().rev() {
            p = calc.mul_in_place(p, u)?;
            p = calc.add(p, coefficient)?;
        }
        let mut y = if by_cosine { p.negated_if(t.has_minus_sign()) } else { calc.mul(p, t)? };
        if self.table.adds_argument() && !by_cosine {
            y = calc.add(y, t)?;
        }
        Ok(y.negated_if(reduced.negate))
    }
}

impl<M: Machine> Definition<Float<M>, Balgol> {
    /// BALGOL's SIN and COS.
    pub const BALGOL: Self = Self::historical(Balgol(Unit::Radians), Table::BALGOL);
}

impl<M: Machine> Definition<Float<M>, Clevite> {
    /// Clevite's SIN and COS.
    pub const CLEVITE: Self = Self::historical(Clevite(Unit::Degrees), Table::CLEVITE);
}

impl<M: Machine, R: Reduction> Definition<Float<M>, R> {
    /// [`new`](Self::new) at compile time, which a trait's methods do not allow.
    const fn historical(reduction: R, table: Table<R::Span>) -> Self {
        let mut coefficients = [[Float::ZERO; MAX_TERMS]; 2];
        let mut index = 0;
        while index < table.coefficients().len() {
            coefficients[0][index] = Float::rounded_from(&table.coefficients()[index]).unwrap();
            index += 1;
        }
        Self { reduction, table, coefficients }
    }
}
