//! Operations on short values, from digits to digits in registers.
//!
//! At these sizes moving a [`LexInt`](crate::LexInt) about costs more than the arithmetic. Most
//! operations are compiled for two limbs, which hold 32 digits, for three, which hold 128 bits, and
//! for five, which hold 256.

use crate::format::{Decimal, Digits, SignedLimbs, hex};
use crate::natural::{self, BASE, LIMB_DIGITS, add_limb, sub_limb, unrolled};

const NARROW: usize = 2;
const MIDDLE: usize = 3;
const WIDE: usize = 5;

/// A result of up to 160 digits.
#[doc(hidden)]
pub struct Short {
    negative: bool,
    limbs: [u64; 2 * WIDE],
    len: usize,
}

macro_rules! by_width {
    ($digits:expr, $operation:ident($($argument:expr),*)) => {
        match $digits.div_ceil(LIMB_DIGITS) {
            ..=NARROW => Some($operation::<NARROW>($($argument),*)),
            ..=MIDDLE => Some($operation::<MIDDLE>($($argument),*)),
            ..=WIDE => Some($operation::<WIDE>($($argument),*)),
            _ => None,
        }
    };
}

impl Short {
    /// `a + b`, if neither has over 80 digits.
    #[inline(always)]
    pub fn sum(a: Digits<'_>, b: Digits<'_>) -> Option<Self> {
        by_width!(longer(a, b), add(a, b))
    }

    /// `a - b`, if neither has over 80 digits.
    #[inline(always)]
    pub fn difference(a: Digits<'_>, b: Digits<'_>) -> Option<Self> {
        Self::sum(a, b.with_sign(!b.is_negative()))
    }

    /// `a · b`, if neither has over 80 digits.
    #[inline(always)]
    pub fn product(a: Digits<'_>, b: Digits<'_>) -> Option<Self> {
        by_width!(longer(a, b), multiply(a, b))
    }

    /// `a / b` for up to 38 digits, unless `b` is zero.
    #[inline(always)]
    pub fn quotient(a: Digits<'_>, b: Digits<'_>) -> Option<Self> {
        a.to_i128()?.checked_div(b.to_i128()?).map(Self::from_machine)
    }

    /// `a % b` for up to 38 digits, or for up to 80 by up to 16, unless `b` is zero.
    #[inline(always)]
    pub fn remainder(a: Digits<'_>, b: Digits<'_>) -> Option<Self> {
        if a.digit_count() <= 38 {
            return a.to_i128()?.checked_rem(b.to_i128()?).map(Self::from_machine);
        }
        let divisor = one_limb(b).filter(|&limb| limb != 0)?;
        let mut limbs = [0; 2 * WIDE];
        limbs[0] = by_width!(a.digit_count(), remainder(a, divisor))?;
        Some(Self::new(a.is_negative(), limbs, 1))
    }

    /// `a >> count` for up to 80 digits and 256 bits, if neither is negative.
    #[inline(always)]
    pub fn shifted_right(a: Digits<'_>, count: Digits<'_>) -> Option<Self> {
        let count = one_limb(count).filter(|&bits| bits <= 256 && !count.is_negative())?;
        if a.is_negative() {
            return None;
        }
        by_width!(a.digit_count(), halve(a, count))?
    }

    /// The words of `a` and `b` combined, if neither is negative or has over 80 digits.
    #[inline(always)]
    pub fn bitwise(
        a: Digits<'_>,
        b: Digits<'_>,
        combine: impl Fn(u64, u64) -> u64,
    ) -> Option<Self> {
        if a.is_negative() || b.is_negative() {
            return None;
        }
        by_width!(longer(a, b), bitwise(a, b, combine))
    }

    /// The value of up to 79 hex digits, with or without `0x`, and nothing else.
    #[inline(always)]
    pub fn from_hex(text: &[u8]) -> Option<Self> {
        let (digits, mut words) = (text.strip_prefix(b"0x").unwrap_or(text), [0; WIDE]);
        let is_short = digits.len() < WIDE * hex::WIDTH;
        if !is_short || !hex::read(digits, &mut words).ok()? {
            return None;
        }
        Some(match words {
            [low, high, 0, 0, 0] => Self::from_words([low, high]),
            _ => Self::from_words(words),
        })
    }

    /// Of five words, the top four bits are zero. So the value needs only one limb more.
    #[inline(always)]
    fn from_words<const N: usize>(words: [u64; N]) -> Self {
        let mut limbs = [0; 2 * WIDE];
        natural::limbs_of(&words, &mut limbs[..=N]);
        Self::new(false, limbs, N + 1)
    }

    #[inline(always)]
    fn from_machine(n: i128) -> Self {
        let magnitude = n.unsigned_abs();
        Self { negative: n < 0, ..Self::from_words([magnitude as u64, (magnitude >> 64) as u64]) }
    }

    #[inline(always)]
    fn new(negative: bool, limbs: [u64; 2 * WIDE], at_most: usize) -> Self {
        // With no index that varies, the limbs can stay in registers up to their final place.
        let mut len = 0;
        unrolled!(i < 2 * WIDE, {
            if i < at_most && limbs[i] != 0 {
                len = i + 1;
            }
        });
        Self { negative: negative && len > 0, limbs, len }
    }

    #[inline(always)]
    fn view(&self) -> SignedLimbs<'_> {
        SignedLimbs { negative: self.negative, limbs: &self.limbs[..self.len] }
    }
}

impl Decimal for Short {
    #[inline(always)]
    fn is_negative(&self) -> bool {
        self.negative
    }

    #[inline(always)]
    fn digit_count(&self) -> usize {
        self.view().digit_count()
    }

    #[inline(always)]
    fn write_digits(&self, out: &mut [u8], mask: u8) {
        self.view().write_digits(out, mask);
    }
}

#[inline(always)]
fn one_limb(n: Digits<'_>) -> Option<u64> {
    if n.limb_count() == 1 { Some(n.leading(n.digit_count())) } else { None }
}

#[inline(always)]
fn longer(a: Digits<'_>, b: Digits<'_>) -> usize {
    a.digit_count().max(b.digit_count())
}

#[inline(always)]
fn remainder<const N: usize>(a: Digits<'_>, divisor: u64) -> u64 {
    natural::rem_word(&a.to_limbs::<N>(), divisor)
}

#[inline(always)]
fn halve<const N: usize>(a: Digits<'_>, count: u64) -> Option<Short> {
    let mut limbs = [0; 2 * WIDE];
    limbs[..N].copy_from_slice(&a.to_limbs::<N>());
    natural::halve(&mut limbs[..N], count).ok()?;
    Some(Short::new(false, limbs, N))
}

#[inline(always)]
fn bitwise<const N: usize>(
    a: Digits<'_>,
    b: Digits<'_>,
    combine: impl Fn(u64, u64) -> u64,
) -> Short {
    let (mut x, mut y) = ([0; N], [0; N]);
    natural::words_of(&a.to_limbs::<N>(), &mut x);
    natural::words_of(&b.to_limbs::<N>(), &mut y);
    Short::from_words::<N>(std::array::from_fn(|i| combine(x[i], y[i])))
}

#[inline(always)]
fn add<const N: usize>(a: Digits<'_>, b: Digits<'_>) -> Short {
    let (x, y) = (a.to_limbs::<N>(), b.to_limbs::<N>());
    let (mut limbs, mut negative, mut carry) = ([0; 2 * WIDE], a.is_negative(), false);
    if a.is_negative() == b.is_negative() {
        for i in 0..N {
            (limbs[i], carry) = add_limb(x[i], y[i] + u64::from(carry), BASE);
        }
        limbs[N] = carry.into();
    } else {
        let less = (0..N).fold(false, |less, i| x[i] < y[i] + u64::from(less));
        let (large, small) = if less { (y, x) } else { (x, y) };
        negative ^= less;
        for i in 0..N {
            (limbs[i], carry) = sub_limb(large[i], small[i] + u64::from(carry));
        }
    }
    Short::new(negative, limbs, N + 1)
}

#[inline(always)]
fn multiply<const N: usize>(a: Digits<'_>, b: Digits<'_>) -> Short {
    let (x, y) = (a.to_limbs::<N>(), b.to_limbs::<N>());
    let mut columns = [0u128; 2 * WIDE];
    for i in 0..N {
        for j in 0..N {
            columns[i + j] += u128::from(x[i]) * u128::from(y[j]);
        }
    }
    let (mut limbs, mut carry) = ([0; 2 * WIDE], 0);
    unrolled!(i < 2 * N, {
        limbs[i] = natural::carry_column(columns[i], &mut carry);
    });
    Short::new(a.is_negative() != b.is_negative(), limbs, 2 * N)
}
