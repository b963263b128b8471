//! Inner loops for processors with AVX-512 IFMA.
//!
//! A [`Vector`] is proof that the processor has the instructions. Each caller has a portable path
//! for when there is none.
//!
//! A *loose* limb is a signed word that may lie outside `0..B`, where B is the limb base. Loose limbs
//! need no chain of carries, so eight of them can be worked on at once.

#[cfg_attr(target_arch = "x86_64", path = "avx512/mod.rs")]
#[cfg_attr(not(target_arch = "x86_64"), path = "absent.rs")]
mod processor;

use std::{env, sync::LazyLock};

pub(crate) use processor::Vector;

/// Words in a vector.
pub(crate) const LANES: usize = 8;

/// The most limbs in the shorter factor of [`Vector::add_product`].
pub(crate) const MAX_FACTOR_LIMBS: usize = 32;

/// The width of a digit of [`Vector::montgomery`], which is that of the multiplier.
pub(crate) const DIGIT_BITS: usize = 52;

/// The most digits in its modulus.
pub(crate) const MAX_MODULUS_DIGITS: usize = 512;

/// The processor's vector unit, unless the environment has `LEXINT_PORTABLE`.
#[inline]
pub(crate) fn detect() -> Option<Vector> {
    static FOUND: LazyLock<Option<Vector>> =
        LazyLock::new(|| Vector::try_new().filter(|_| env::var_os("LEXINT_PORTABLE").is_none()));
    *FOUND
}

/// Runs a loop that the compiler can spread over the widest vectors there are, if it is inlined.
#[inline(always)]
pub(crate) fn widest(body: impl FnOnce()) {
    match detect() {
        Some(vector) => vector.vectorize(body),
        None => body(),
    }
}
