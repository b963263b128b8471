//! Allocation that fails with an error. Rust's default is to abort the process.
//!
//! Every buffer whose size depends on the input comes from here.

use smallvec::{Array, SmallVec};

use crate::interrupt::poll;
use crate::{Error, Result};

/// Items written between polls. Touching fresh pages is slow enough to need them.
const FILL_STEP: usize = 1 << 22;

/// Makes room for `more` items, growing geometrically.
pub(crate) fn reserve<T>(vec: &mut Vec<T>, more: usize) -> Result<()> {
    if vec.capacity() - vec.len() >= more {
        return Ok(());
    }
    vec.try_reserve(more).map_err(|_| Error::OutOfMemory)?;
    poll()
}

pub(crate) fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut vec = Vec::new();
    reserve(&mut vec, capacity)?;
    Ok(vec)
}

pub(crate) fn push<T>(vec: &mut Vec<T>, item: T) -> Result<()> {
    reserve(vec, 1)?;
    vec.push(item);
    Ok(())
}

pub(crate) fn zeroed<T: Clone + Default>(len: usize) -> Result<Vec<T>> {
    let mut vec = Vec::new();
    vec.try_reserve_exact(len).map_err(|_| Error::OutOfMemory)?;
    while vec.len() < len {
        vec.resize(len.min(vec.len() + FILL_STEP), T::default());
        poll()?;
    }
    Ok(vec)
}

/// Like [`zeroed`], but on the stack when `len` is at most `N`.
#[inline(always)]
pub(crate) fn zeroed_small<T: Copy + Default, const N: usize>(
    len: usize,
) -> Result<SmallVec<[T; N]>>
where
    [T; N]: Array<Item = T>,
{
    if len <= N {
        Ok(SmallVec::from_buf_and_len([T::default(); N], len))
    } else {
        zeroed(len).map(SmallVec::from_vec)
    }
}

/// Checks that `bytes` can be had, before a call into a crate that would abort without them.
pub(crate) fn probe(bytes: usize) -> Result<()> {
    with_capacity::<u8>(bytes).map(|room| drop(std::hint::black_box(room)))
}
