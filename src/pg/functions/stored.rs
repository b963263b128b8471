//! The functions behind stored definitions that no new query resolves to. See `sql/install/stored.sql`.

use super::arithmetic::{lexint_add, lexint_div, lexint_mul, lexint_sub};
use super::casts::whole;
use crate::pg::boundary::{Call, Opaque, export};
use crate::pg::datum::{NumericOperand, Stored};

/// Integer arithmetic with a `numeric` on the right, and with one on the left.
macro_rules! decimal_operators {
    ($($operator:ident: $right:ident, $left:ident;)*) => {$(
        export!($right, $left);

        fn $right(a: Stored<'_>, b: NumericOperand<'_>) -> Stored<'static> {
            $operator(a, b.numeric().with_text(whole))
        }

        fn $left(a: NumericOperand<'_>, b: Stored<'_>) -> Stored<'static> {
            $operator(a.numeric().with_text(whole), b)
        }
    )*};
}

decimal_operators! {
    lexint_add: lexint_add_decimal, lexint_decimal_add;
    lexint_sub: lexint_sub_decimal, lexint_decimal_sub;
    lexint_mul: lexint_mul_decimal, lexint_decimal_mul;
    lexint_div: lexint_div_decimal, lexint_decimal_div;
}

export!(lexint_match_checks);

/// A catalog of version 0.5.0 has an event trigger that calls this, until its update drops the trigger.
fn lexint_match_checks(_: Call<'_>) -> Opaque {
    std::ptr::null_mut()
}
