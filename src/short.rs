//! Operations on short values, from digits to digits in registers.
//!
//! At these sizes moving a [`LexInt`](crate::LexInt) about costs more than the arithmetic. Sums
//! and products are compiled for two words, which hold 32 digits, and for five, which hold 256 bits.

#![forbid(unsafe_code)]

use crate::format::{Decimal, Digits, SignedLimbs, hex};
use crate::natural::{self, BASE, LIMB_DIGITS, add_limb, significant, sub_limb};

const NARROW: usize = 2;
const WIDE: usize = 5;

/// A result of up to 160 digits.
#[doc(hidden)]
pub struct Short {
    negative: bool,
    limbs: [u64; 2 * WIDE],
    len: usize,
}

macro_rules! by_width {
    ($operation:ident($a:ident, $b:ident)) => {
        match $a.digit_count().max($b.digit_count()).div_ceil(LIMB_DIGITS) {
            ..=NARROW => Some($operation::<NARROW>($a, $b)),
            ..=WIDE => Some($operation::<WIDE>($a, $b)),
            _ => None,
        }
    };
}

impl Short {
    /// `a + b`, if neither has over 80 digits.
    #[inline(always)]
    pub fn sum(a: Digits<'_>, b: Digits<'_>) -> Option<Self> {
        by_width!(add(a, b))
    }

    /// `a - b`, if neither has over 80 digits.
    #[inline(always)]
    pub fn difference(a: Digits<'_>, b: Digits<'_>) -> Option<Self> {
        Self::sum(a, b.with_sign(!b.is_negative()))
    }

    /// `a · b`, if neither has over 80 digits.
    #[inline(always)]
    pub fn product(a: Digits<'_>, b: Digits<'_>) -> Option<Self> {
        by_width!(multiply(a, b))
    }

    /// `a / b` for up to 38 digits. Also for up to 160 by 33 or more, unless it takes the remainder
    /// to tell.
    #[inline(always)]
    pub fn quotient(a: Digits<'_>, b: Digits<'_>) -> Option<Self> {
        if let (Some(a), Some(b)) = (a.to_i128(), b.to_i128()) {
            return a.checked_div(b).map(Self::from_machine);
        }
        let (a_len, b_len) = (a.limb_count(), b.limb_count());
        if a_len > 2 * WIDE || b_len > a_len || b_len <= NARROW {
            return None;
        }
        let (x, y) = (a.to_limbs::<{ 2 * WIDE }>(), b.to_limbs::<{ 2 * WIDE }>());
        let mut rough = [0; 2 * WIDE + 1];
        natural::rough_quotient_in(&x[..a_len], &y[..b_len], &mut rough).ok()?;
        let limbs = natural::settled(&rough)?.try_into().ok()?;
        Some(Self::new(a.is_negative() != b.is_negative(), limbs, a_len - b_len + 1))
    }

    /// `a % b` for up to 38 digits, or for up to 80 by up to 16, unless `b` is zero.
    #[inline(always)]
    pub fn remainder(a: Digits<'_>, b: Digits<'_>) -> Option<Self> {
        if a.digit_count() <= 38 {
            return a.to_i128()?.checked_rem(b.to_i128()?).map(Self::from_machine);
        }
        let divisor = one_limb(b).filter(|&limb| limb != 0)?;
        let mut limbs = [0; 2 * WIDE];
        limbs[0] = natural::rem_word(&wide(a)?[..a.limb_count()], divisor);
        Some(Self::new(a.is_negative(), limbs, 1))
    }

    /// `a >> count` for up to 80 digits and 256 bits, if neither is negative.
    #[inline(always)]
    pub fn shifted_right(a: Digits<'_>, count: Digits<'_>) -> Option<Self> {
        let count = one_limb(count).filter(|&bits| bits <= 256 && !count.is_negative())?;
        let mut limbs = [0; 2 * WIDE];
        limbs[..WIDE].copy_from_slice(&wide(a).filter(|_| !a.is_negative())?);
        natural::halve(&mut limbs[..WIDE], count).ok()?;
        Some(Self::new(false, limbs, WIDE))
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
        let (mut x, mut y) = ([0; WIDE], [0; WIDE]);
        natural::words_of(&wide(a)?, &mut x);
        natural::words_of(&wide(b)?, &mut y);
        Some(Self::from_words(std::array::from_fn(|i| combine(x[i], y[i]))))
    }

    /// The value of up to 79 hex digits, with or without `0x`, and nothing else.
    #[inline(always)]
    pub fn from_hex(text: &[u8]) -> Option<Self> {
        let (digits, mut words) = (text.strip_prefix(b"0x").unwrap_or(text), [0; WIDE]);
        let is_short = digits.len() < WIDE * hex::WIDTH;
        if is_short && hex::read(digits, &mut words).ok()? {
            return Some(Self::from_words(words));
        }
        None
    }

    /// The top four bits are zero, so that the value is below 10^96.
    #[inline(always)]
    fn from_words(words: [u64; WIDE]) -> Self {
        let mut limbs = [0; 2 * WIDE];
        natural::limbs_of(&words, &mut limbs[..=WIDE]);
        Self::new(false, limbs, WIDE + 1)
    }

    #[inline(always)]
    fn from_machine(n: i128) -> Self {
        let (magnitude, mut limbs) = (n.unsigned_abs(), [0; 2 * WIDE]);
        natural::limbs_of(&[magnitude as u64, (magnitude >> 64) as u64], &mut limbs[..3]);
        Self::new(n < 0, limbs, 3)
    }

    #[inline(always)]
    fn new(negative: bool, limbs: [u64; 2 * WIDE], at_most: usize) -> Self {
        let len = significant(&limbs[..at_most]).len();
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
fn wide(n: Digits<'_>) -> Option<[u64; WIDE]> {
    if n.limb_count() <= WIDE { Some(n.to_limbs()) } else { None }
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
    for (limb, column) in limbs.iter_mut().zip(columns).take(2 * N) {
        *limb = natural::carry_column(column, &mut carry);
    }
    Short::new(a.is_negative() != b.is_negative(), limbs, 2 * N)
}
