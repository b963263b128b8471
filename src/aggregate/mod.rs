//! Running sums, variances and products.
//!
//! Each keeps its whole state in one [`Buffer`] that the caller supplies. A database can then hold
//! that state in its own memory, count it against its limits and free it without a destructor.

#![forbid(unsafe_code)]

mod moments;
mod product;
mod sum;

use std::ops::DerefMut;

pub use moments::Moments;
pub use product::Product;
pub use sum::Sum;

use crate::{Result, memory};

/// Resizable storage for words.
pub trait Buffer: DerefMut<Target = [u64]> {
    /// Cuts the buffer to `len` words, or pads it with zeros.
    fn resize(&mut self, len: usize) -> Result<()>;
}

impl Buffer for Vec<u64> {
    fn resize(&mut self, len: usize) -> Result<()> {
        memory::reserve(self, len.saturating_sub(self.len()))?;
        Vec::resize(self, len, 0);
        Ok(())
    }
}
