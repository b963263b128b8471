//! The remainders of one value by many moduli, from a tree of their products.

use crate::interrupt::tick;
use crate::natural::{self, Limbs};
use crate::{Result, memory};

/// Calls `visit` with the index of each modulus and the remainder by it, in order. No modulus is zero.
///
/// The value is divided once by the product of all the moduli, that remainder by the product of each
/// half of them, and so on.
pub(super) fn for_each_remainder(
    n: &[u64],
    moduli: Vec<Limbs>,
    mut visit: impl FnMut(usize, &[u64]) -> Result<()>,
) -> Result<()> {
    let (mut levels, mut level) = (Vec::new(), moduli);
    // A product that is longer than the value would leave it as it is.
    while level.len() > 1 && level[0].len() < n.len() {
        let mut above = memory::with_capacity(level.len().div_ceil(2))?;
        for (i, pair) in level.chunks(2).enumerate() {
            tick(i)?;
            above.push(natural::mul(&pair[0], pair.get(1).map_or(&[1], |second| second))?);
        }
        memory::push(&mut levels, std::mem::replace(&mut level, above))?;
    }
    for (i, product) in level.iter().enumerate() {
        descend(&natural::div_rem(n, product)?.1, i, &levels, &mut visit)?;
    }
    Ok(())
}

/// `remainder` is that by the product at `index`, on the level above the last of `levels`.
fn descend(
    remainder: &[u64],
    index: usize,
    levels: &[Vec<Limbs>],
    visit: &mut impl FnMut(usize, &[u64]) -> Result<()>,
) -> Result<()> {
    let Some((level, below)) = levels.split_last() else {
        tick(index)?;
        return visit(index, remainder);
    };
    for (i, half) in level.iter().enumerate().skip(2 * index).take(2) {
        descend(&natural::div_rem(remainder, half)?.1, i, below, visit)?;
    }
    Ok(())
}
