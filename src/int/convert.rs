//! Conversions with machine integers and num-bigint.

use num_bigint::{BigInt, Sign};

use super::LexInt;
use super::operators::or_panic;
use crate::natural::{self, BASE};
use crate::{Error, Result};

impl LexInt {
    #[inline(always)]
    fn from_machine(negative: bool, magnitude: u128) -> Self {
        Self { negative, limbs: natural::from_double(magnitude) }
    }

    /// The magnitude, if it fits.
    pub(crate) fn unsigned_abs<T: TryFrom<u128>>(&self) -> Option<T> {
        let step = |n: u128, &limb: &u64| n.checked_mul(BASE.into())?.checked_add(limb.into());
        self.limbs.iter().rev().try_fold(0, step)?.try_into().ok()
    }

    fn to_signed<T: TryFrom<i128>>(&self) -> Option<T> {
        let magnitude = self.unsigned_abs()?;
        let value = match self.negative {
            true => 0i128.checked_sub_unsigned(magnitude),
            false => 0i128.checked_add_unsigned(magnitude),
        };
        value?.try_into().ok()
    }

    fn to_unsigned<T: TryFrom<u128>>(&self) -> Option<T> {
        self.unsigned_abs().filter(|_| !self.negative)
    }
}

macro_rules! machine_integers {
    ($narrow:ident, |$n:ident| $parts:expr, $($type:ty)*) => {$(
        impl From<$type> for LexInt {
            #[inline]
            fn from($n: $type) -> Self {
                let (negative, magnitude) = $parts;
                Self::from_machine(negative, magnitude as u128)
            }
        }

        impl TryFrom<&LexInt> for $type {
            type Error = Error;

            fn try_from(n: &LexInt) -> Result<Self> {
                n.$narrow().ok_or(Error::OutOfRange(stringify!($type)))
            }
        }
    )*};
}

machine_integers!(to_signed, |n| (n < 0, n.unsigned_abs()), i8 i16 i32 i64 i128 isize);
machine_integers!(to_unsigned, |n| (false, n), u8 u16 u32 u64 u128 usize);

/// Fails if the value has more than [`MAX_DIGITS`](crate::MAX_DIGITS) digits.
impl TryFrom<&BigInt> for LexInt {
    type Error = Error;

    fn try_from(n: &BigInt) -> Result<Self> {
        Self::from_words(n.sign() == Sign::Minus, &n.magnitude().to_u64_digits())
    }
}

impl TryFrom<BigInt> for LexInt {
    type Error = Error;

    fn try_from(n: BigInt) -> Result<Self> {
        Self::try_from(&n)
    }
}

impl From<&LexInt> for BigInt {
    fn from(n: &LexInt) -> Self {
        let sign = if n.negative { Sign::Minus } else { Sign::Plus };
        let words = or_panic(natural::to_words(&n.limbs));
        Self::new(sign, words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]).collect())
    }
}

impl From<LexInt> for BigInt {
    fn from(n: LexInt) -> Self {
        Self::from(&n)
    }
}
