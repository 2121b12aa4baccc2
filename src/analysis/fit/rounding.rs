//! Rounding a minimax fit so that it stays near minimax.
//!
//! The coefficient with the coarsest last place is rounded first, up and down, and the others are
//! fitted again. The best few results go on to the next coefficient. Each refit only moves the
//! coefficients a little, so those *moves* are found in `f64`, on a grid.

use std::{format, vec, vec::Vec};

use dashu_float::DBig;

use super::real::{Real, difference, evaluate, real, solve, to_decimal};
use super::request::Precision;
use super::target::Target;

/// How many partly rounded tables are followed at once.
const BEAM: usize = 16;

/// The most coefficients in one refit. With more, the equations lose all the digits of an `f64`.
const MOST_FREE: usize = 12;

/// A point of the grid: the error of the unrounded fit, and what a move of each coefficient adds to it.
struct Point {
    error: f64,
    rates: Vec<f64>,
}

impl Point {
    fn error_after(&self, moves: &[f64]) -> f64 {
        self.error + self.rates.iter().zip(moves).map(|(rate, by)| rate * by).sum::<f64>()
    }
}

/// A table in which some coefficients are rounded.
#[derive(Clone)]
struct Partial {
    rounded: Vec<Option<DBig>>,
    moves: Vec<f64>,
    worst: f64,
}

/// The power of ten of a value's last place.
fn last_place(value: &DBig, precision: Precision) -> isize {
    match precision {
        Precision::Digits(digits) => {
            value.digits() as isize + value.repr().exponent() - digits as isize
        }
        Precision::Decimals(decimals) => -(decimals as isize),
    }
}

fn rounded_by(round: fn(&DBig) -> DBig, value: &DBig, precision: Precision) -> DBig {
    let place = last_place(value, precision);
    round(&(value.clone() >> place)) << place
}

/// Each coefficient by itself.
pub fn plainly(fitted: &[Real], precision: Precision) -> Vec<DBig> {
    fitted.iter().map(|value| rounded_by(DBig::round, &to_decimal(value), precision)).collect()
}

pub fn in_turn(target: &Target, fitted: &[Real], precision: Precision) -> Vec<DBig> {
    let (count, gap) = (fitted.len(), difference(fitted, &target.series));
    let point = |t: f64| {
        let weight = target.weight(&real(t));
        let error = (evaluate(&gap, &(real(t) * real(t))) * &weight).to_f64().value();
        let rate = |index| weight.to_f64().value() * t.powi(2 * index as i32);
        Point { error, rates: (0..count).map(rate).collect() }
    };
    let points = Vec::from_iter(target.grid(24 * (count + 3)).map(point));
    let exact = Vec::from_iter(fitted.iter().map(to_decimal));

    let mut beam =
        vec![Partial { rounded: vec![None; count], moves: vec![0.0; count], worst: 0.0 }];
    for _ in 0..count {
        let mut next = Vec::new();
        for partial in &beam {
            let moved = |index: usize| {
                &exact[index]
                    + format!("{:e}", partial.moves[index])
                        .parse::<DBig>()
                        .expect("a move is finite")
            };
            let effect = |&index: &usize| {
                last_place(&moved(index), precision) as f64
                    + 2.0 * index as f64 * target.end.log10()
            };
            let mut free =
                Vec::from_iter((0..count).filter(|&index| partial.rounded[index].is_none()));
            free.sort_by_cached_key(|index| (-1000.0 * effect(index)) as i64);
            let index = free.remove(0);
            free.truncate(MOST_FREE);
            for round in [DBig::floor, DBig::ceil] {
                let (mut partial, value) =
                    (partial.clone(), rounded_by(round, &moved(index), precision));
                partial.moves[index] = (&value - &exact[index]).to_f64().value();
                partial.rounded[index] = Some(value);
                refit(&points, &free, &mut partial);
                next.push(partial);
            }
        }
        next.sort_by(|a, b| a.worst.total_cmp(&b.worst));
        next.truncate(BEAM);
        beam = next;
    }
    beam.swap_remove(0).rounded.into_iter().flatten().collect()
}

/// Moves the free coefficients to make the worst error least, by exchanging one point at a time.
fn refit(points: &[Point], free: &[usize], partial: &mut Partial) {
    // At t = 0 a power other than the lowest has no effect, so that point cannot be levelled.
    let (start, count) =
        (usize::from(free.iter().all(|&index| points[0].rates[index] == 0.0)), free.len());
    let peak = |moves: &[f64]| {
        let errors = points.iter().map(|point| point.error_after(moves)).enumerate().skip(start);
        errors.max_by(|a, b| a.1.abs().total_cmp(&b.1.abs())).expect("the grid has points")
    };
    let mut least = peak(&partial.moves).1.abs();
    let mut reference =
        Vec::from_iter((1..=count + 1).map(|part| part * (points.len() - 1) / (count + 1)));
    for _ in 0..8 * count {
        // The errors at the reference become `level`, with alternating signs.
        let equation = |(order, &at): (usize, &usize)| {
            let (point, sign) = (&points[at], if order % 2 == 0 { -1.0 } else { 1.0 });
            free.iter()
                .map(|&index| point.rates[index])
                .chain([sign, -point.error_after(&partial.moves)])
                .collect()
        };
        let Some(steps) = solve::<f64>(reference.iter().enumerate().map(equation).collect()) else {
            break;
        };
        let (mut moves, level) = (partial.moves.clone(), steps[count]);
        free.iter().zip(&steps).for_each(|(&index, step)| moves[index] += step);
        let (at, error) = peak(&moves);
        if error.abs() < least {
            (least, partial.moves) = (error.abs(), moves);
        }
        if error.abs() < 1.001 * level.abs() {
            break;
        }
        // The peak replaces its neighbour of the same sign. Past an end, the far point may go instead.
        let after = reference.partition_point(|&own| own < at);
        let is_like_next = (error * level > 0.0) == (after % 2 == 0);
        reference.insert(after, at);
        reference.remove(if is_like_next { after + 1 } else { after + count + 1 } % (count + 2));
    }
    partial.worst = least.max(points[0].error_after(&partial.moves).abs());
}
