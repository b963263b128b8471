//! Inner loops for the vector units of x86-64, and the choice among them.
//!
//! A [`Vector`] is proof that the processor has the instructions. Each caller has a scalar path for
//! when there is none. An [`Ifma`] has loops for which AVX2's multiplier is too narrow to gain.
//!
//! A *loose* limb is a signed word that may lie outside `0..B`, where B is the limb base. Loose limbs
//! need no chain of carries, so several of them can be worked on at once.

// Other architectures have no vector unit, so the enums below are empty.
#![cfg_attr(not(target_arch = "x86_64"), allow(unused_variables, unreachable_code))]

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
#[cfg(all(target_arch = "x86_64", feature = "emulated_ifma"))]
#[path = "../../../tests/emulated/avx512.rs"]
mod emulated;

use std::env;
use std::sync::{Arc, LazyLock};

use super::Radix;
use super::primes::Transform;
use crate::Result;

/// Words in the widest vector. A slice of *whole vectors* has a multiple of this many.
pub(crate) const LANES: usize = 8;

/// Every unit's `add_product` takes a shorter factor of this many limbs. A unit's own limit, which may be
/// higher, is its `max_factor_limbs`.
pub(crate) const LIMBS_FOR_ANY_UNIT: usize = 32;

/// The width of a digit of [`Ifma::montgomery`], which is that of the multiplier.
pub(crate) const DIGIT_BITS: usize = 52;

/// The most digits in its modulus.
pub(crate) const MAX_MODULUS_DIGITS: usize = 512;

#[derive(Clone, Copy)]
pub(crate) enum Vector {
    #[cfg(target_arch = "x86_64")]
    Avx2(avx2::Unit),
    Ifma(Ifma),
}

#[derive(Clone, Copy)]
pub(crate) enum Ifma {
    #[cfg(target_arch = "x86_64")]
    Real(avx512::Unit),
    #[cfg(all(target_arch = "x86_64", feature = "emulated_ifma"))]
    Emulated(emulated::Unit),
}

/// Passes each method on to the unit. `avx512` says what it does.
macro_rules! methods {
    (Ifma: $(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        impl Ifma {$(
            #[inline(always)]
            pub fn $name(self, $($argument: $type),*) $(-> $result)? {
                match self {
                    #[cfg(target_arch = "x86_64")]
                    Self::Real(unit) => unit.$name($($argument),*),
                    #[cfg(all(target_arch = "x86_64", feature = "emulated_ifma"))]
                    Self::Emulated(unit) => unit.$name($($argument),*),
                }
            }
        )*}
    };
    (Vector: $(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        methods!(Ifma: $(fn $name($($argument: $type),*) $(-> $result)?;)*);
        impl Vector {$(
            #[inline(always)]
            pub fn $name(self, $($argument: $type),*) $(-> $result)? {
                match self {
                    #[cfg(target_arch = "x86_64")]
                    Self::Avx2(unit) => unit.$name($($argument),*),
                    Self::Ifma(unit) => unit.$name($($argument),*),
                }
            }
        )*}
    };
}

methods! { Vector:
    fn max_factor_limbs() -> usize;
    fn add_product(sum: &mut [u64], a: &[u64], b: &[u64], subtract: bool);
    fn settle(limbs: &mut [u64], base: u64);
    fn recover(radix: Radix, first: &mut [u64], others: [&[u64]; 2], carry: (u64, u64));
    fn read_limbs(digits: &[u8], mask: u8, limbs: &mut [u64]);
    fn write_limbs(limbs: &[u64], mask: u8, out: &mut [u8]);
}

methods! { Ifma:
    fn vectorize(body: impl FnOnce());
    fn mix(rows: [[i64; 2]; 2], a: &mut [u64], b: &mut [u64]);
    fn montgomery(a: &mut [u64], b: Option<&[u64]>, modulus: &[u64], inverse: u64, len: usize);
}

/// The units that can run here, the best first, each under its name in `LEXINT_VECTORS`.
pub(crate) fn units() -> impl Iterator<Item = (&'static str, Vector)> {
    let all: [(_, Option<Vector>); _] = [
        #[cfg(target_arch = "x86_64")]
        ("ifma", avx512::Unit::try_new().map(|unit| Vector::Ifma(Ifma::Real(unit)))),
        #[cfg(target_arch = "x86_64")]
        ("avx2", avx2::Unit::try_new().map(Vector::Avx2)),
        #[cfg(all(target_arch = "x86_64", feature = "emulated_ifma"))]
        ("emulated", Some(Vector::Ifma(Ifma::Emulated(emulated::Unit::NEW)))),
    ];
    all.into_iter().filter_map(|(name, unit)| Some((name, unit?)))
}

/// The best unit that `LEXINT_VECTORS` allows and the processor has, or a message if the variable is misspelt.
pub(crate) fn choose() -> Result<Option<Vector>, String> {
    let value = env::var_os("LEXINT_VECTORS").unwrap_or_default();
    let allowed: &[&str] = match &*value.to_string_lossy() {
        "" | "ifma" => &["ifma", "avx2"],
        "avx2" => &["avx2"],
        "none" => &[],
        "emulated" if cfg!(feature = "emulated_ifma") => &["emulated"],
        other => {
            let other = other.escape_default();
            return Err(format!("LEXINT_VECTORS must be ifma, avx2 or none, not \"{other}\""));
        }
    };
    Ok(units().find(|(name, _)| allowed.contains(name)).map(|(_, unit)| unit))
}

/// The unit that [`choose`] gives. Its error is a panic here, so the extension checks for it as it loads.
#[inline]
pub(crate) fn detect() -> Option<Vector> {
    static FOUND: LazyLock<Option<Vector>> =
        LazyLock::new(|| choose().unwrap_or_else(|message| panic!("{message}")));
    *FOUND
}

#[inline]
pub(crate) fn ifma() -> Option<Ifma> {
    if let Some(Vector::Ifma(unit)) = detect() { Some(unit) } else { None }
}

/// The transform in floats, if AVX2 is the unit. Elsewhere the one in words is faster.
pub(crate) fn float_transform(prime: usize, log_size: u32) -> Result<Option<Arc<dyn Transform>>> {
    Ok(match detect() {
        #[cfg(target_arch = "x86_64")]
        Some(Vector::Avx2(unit)) => Some(Arc::new(avx2::Plan::new(unit, prime, log_size)?)),
        _ => None,
    })
}

/// Runs a loop that the compiler can spread over AVX-512's vectors, if it is inlined.
#[inline(always)]
pub(crate) fn widest(body: impl FnOnce()) {
    match ifma() {
        Some(unit) => unit.vectorize(body),
        None => body(),
    }
}
