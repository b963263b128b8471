//! Allocation that fails with an error. Rust's default is to abort the process.
//!
//! Every buffer comes from here, however small. Only the few bytes that describe an error do not.

use std::fmt::{self, Write};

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

/// Appends formatted text, as `write!` does.
pub(crate) fn write(text: &mut String, arguments: fmt::Arguments<'_>) -> Result<()> {
    struct Growing<'a>(&'a mut String);

    impl Write for Growing<'_> {
        fn write_str(&mut self, more: &str) -> fmt::Result {
            self.0.try_reserve(more.len()).map_err(|_| fmt::Error)?;
            self.0.write_str(more)
        }
    }

    Growing(text).write_fmt(arguments).map_err(|_| Error::OutOfMemory)?;
    poll()
}

/// What `format!` gives.
pub(crate) fn format(arguments: fmt::Arguments<'_>) -> Result<String> {
    let mut text = String::new();
    write(&mut text, arguments).map(|()| text)
}

/// Checks that `bytes` can be had, before a call into a crate that would abort without them.
pub(crate) fn probe(bytes: usize) -> Result<()> {
    with_capacity::<u8>(bytes).map(|room| drop(std::hint::black_box(room)))
}
