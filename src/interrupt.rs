//! The hook through which long computations can be stopped.

use std::sync::OnceLock;

use crate::Result;

static HOOK: OnceLock<fn() -> Result<()>> = OnceLock::new();

/// Installs the function that long loops call many times a second, and after every allocation.
///
/// The hook stops the work by returning an error, which the operation returns, or by unwinding.
/// A process has one hook: the result is `false`, and nothing changes, if one is already set.
pub fn set_interrupt_hook(hook: fn() -> Result<()>) -> bool {
    HOOK.set(hook).is_ok()
}

#[inline]
pub(crate) fn poll() -> Result<()> {
    HOOK.get().map_or(Ok(()), |hook| hook())
}

/// Polls now and then in a loop whose steps take a microsecond or less.
#[inline]
pub(crate) fn tick(step: usize) -> Result<()> {
    const PERIOD: usize = 1 << 12;
    if step % PERIOD == PERIOD - 1 { poll() } else { Ok(()) }
}
