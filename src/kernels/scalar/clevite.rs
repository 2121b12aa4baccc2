//! Clevite's routine on one angle.

use super::decimal::{Decimal, times_constant};
use super::sum::{Alignment, Alignments, raised_to};
use super::{ScalarKernel, horner};
use crate::Function;
use crate::kernels::constants::{CLEVITE_TERMS, CYCLES_PER_DEGREE, FRACTION, QUARTER_CYCLE, table};
use crate::words::digits::{MANTISSA_LIMIT, pow10};

const LEAST: u64 = CYCLES_PER_DEGREE.least_with_long_product();

static QUARTER: Alignments =
    table!(128, exponent => Alignment::single(QUARTER_CYCLE.sum(exponent)));

impl ScalarKernel for crate::clevite::Routine {
    #[inline(always)]
    fn scalar(function: Function, angle: Decimal) -> Option<Decimal> {
        let mut f = match function {
            Function::Sin => angle.widened(angle.mantissa < LEAST),
            Function::Cos => raised_to(Alignment::of(angle, &QUARTER).add_once(angle), LEAST),
        };
        f.mantissa = times_constant(f.mantissa, CYCLES_PER_DEGREE);
        f.exponent += CYCLES_PER_DEGREE.exponent - FRACTION;
        if f.exponent > FRACTION {
            // A number and its integer part share an exponent, so their difference is exact.
            let shifted = f.mantissa * pow10((f.exponent - FRACTION).min(8) as u32);
            f = Decimal { mantissa: shifted % MANTISSA_LIMIT, exponent: FRACTION, ..f }
                .normalized();
        }

        let p = horner::evaluate(&CLEVITE_TERMS, f);
        let product = Decimal {
            sign: f.sign ^ p as u64,
            exponent: f.exponent + CLEVITE_TERMS.exponent - FRACTION,
            mantissa: p.unsigned_abs() * f.mantissa,
        };
        if product.mantissa == 0 {
            return Some(Decimal { sign: 0, exponent: 0, mantissa: 0 });
        }
        Some(product.first_eight_of_sixteen())
    }
}
