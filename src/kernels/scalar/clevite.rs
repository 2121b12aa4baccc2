//! Clevite's routine on one angle.

use super::decimal::{Alignments, Decimal, times_constant};
use super::{ScalarKernel, horner};
use crate::Function;
use crate::kernels::constants::{CLEVITE_TERMS, CYCLES_PER_DEGREE, FRACTION, QUARTER_CYCLE};
use crate::words::digits::{MANTISSA_LIMIT, pow10};

static QUARTER: Alignments = Alignments::new(QUARTER_CYCLE);

impl ScalarKernel for crate::clevite::Routine {
    #[inline(always)]
    fn scalar(function: Function, mut angle: Decimal) -> Option<Decimal> {
        if function == Function::Cos {
            angle = angle.plus(&QUARTER).normalized();
        }
        let mut f =
            angle.widened(angle.mantissa < const { CYCLES_PER_DEGREE.least_with_long_product() });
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
        let product = product.filled::<16, 3>();
        Some(Decimal { mantissa: product.mantissa / MANTISSA_LIMIT, ..product })
    }
}
