//! `lexrange`.

use pgrx::pg_sys::{RangeBound, RangeType};

use crate::LexInt;
use crate::pg::boundary::{Call, OrRaise, export, server};
use crate::pg::datum::{Range, Stored};

export!(lexint_range_canonical, lexint_range_difference);

/// Includes the lower bound and excludes the upper, so that equal sets are equal ranges.
fn lexint_range_canonical<'a>(range: Range<'a>, call: Call<'a>) -> Range<'a> {
    let (mut lower, mut upper, mut empty) = (RangeBound::default(), RangeBound::default(), false);
    // SAFETY: the range is detoasted, and each finite bound is a `lexint`.
    unsafe {
        let plain = range.detoasted::<RangeType>();
        let about = server!(range_get_typcache(call.0, (*plain).rangetypid));
        server!(range_deserialize(about, plain, &mut lower, &mut upper, &mut empty));
        if empty {
            return range;
        }
        for bound in [&mut lower, &mut upper] {
            if !bound.infinite && bound.inclusive != bound.lower {
                let next = Stored::new(bound.val).value().checked_add(&1.into()).or_raise();
                (bound.val, bound.inclusive) = (Stored::of(&next).datum(), bound.lower);
            }
        }
        #[cfg(not(feature = "pg16_or_later"))]
        let canonical = server!(range_serialize(about, &mut lower, &mut upper, false));
        #[cfg(feature = "pg16_or_later")]
        let canonical =
            server!(range_serialize(about, &mut lower, &mut upper, false, std::ptr::null_mut()));
        Range::new(canonical.into())
    }
}

/// Indexes and statistics add these up, so a difference saturates well short of infinity.
fn lexint_range_difference(a: LexInt, b: LexInt) -> f64 {
    const MAX: f64 = 1e300;
    let difference = a.minus(&b).or_raise();
    difference.to_f64().unwrap_or(MAX * f64::from(difference.signum())).clamp(-MAX, MAX)
}
