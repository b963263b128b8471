//! Rust's operators. They panic where the `checked_` methods return an error.

use std::iter::Sum;
use std::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign,
    Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use super::LexInt;
use crate::Result;

#[track_caller]
pub(crate) fn or_panic<T>(result: Result<T>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

macro_rules! binary {
    ($($op:ident::$method:ident, $assign:ident::$assign_method:ident => $checked:ident;)*) => {$(
        binary!(@impl $op::$method, $checked: LexInt, LexInt);
        binary!(@impl $op::$method, $checked: LexInt, &LexInt);
        binary!(@impl $op::$method, $checked: &LexInt, LexInt);
        binary!(@impl $op::$method, $checked: &LexInt, &LexInt);

        impl<T: std::borrow::Borrow<LexInt>> $assign<T> for LexInt {
            fn $assign_method(&mut self, other: T) {
                *self = or_panic(self.$checked(other.borrow()));
            }
        }
    )*};
    (@impl $op:ident::$method:ident, $checked:ident: $left:ty, $right:ty) => {
        impl $op<$right> for $left {
            type Output = LexInt;

            fn $method(self, other: $right) -> LexInt {
                or_panic(self.$checked(&other))
            }
        }
    };
}

binary! {
    Add::add, AddAssign::add_assign => checked_add;
    Sub::sub, SubAssign::sub_assign => checked_sub;
    Mul::mul, MulAssign::mul_assign => checked_mul;
    Div::div, DivAssign::div_assign => checked_div;
    Rem::rem, RemAssign::rem_assign => checked_rem;
    BitAnd::bitand, BitAndAssign::bitand_assign => checked_and;
    BitOr::bitor, BitOrAssign::bitor_assign => checked_or;
    BitXor::bitxor, BitXorAssign::bitxor_assign => checked_xor;
}

impl Neg for LexInt {
    type Output = Self;

    fn neg(self) -> Self {
        Self::from_parts(!self.negative, self.limbs)
    }
}

impl Neg for &LexInt {
    type Output = LexInt;

    fn neg(self) -> LexInt {
        -self.clone()
    }
}

impl Sum for LexInt {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}
