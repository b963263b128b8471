//! Sixteen digits to a limb and back, each digit XORed with a mask.
//!
//! SSE2 is part of every x86-64 processor, so using it takes no check at run time. Other machines
//! handle eight digits at a time in an ordinary word.

#[cfg(target_arch = "x86_64")]
mod sse2;
mod words;

#[cfg(target_arch = "x86_64")]
pub(crate) use sse2::{read, write};
pub(crate) use words::read_first;
#[cfg(not(target_arch = "x86_64"))]
pub(crate) use words::{read, write};

/// Ten to the number of digits in half a limb.
const HALF: u64 = 100_000_000;

#[test]
fn both_implementations_agree_with_the_standard_library() {
    let mut rng = fastrand::Rng::with_seed(1);
    // Every value of each group of four digits, then random limbs.
    let groups = (0..10_000).map(|n| n * 1_0001_0001_0001);
    for limb in groups.chain((0..100_000).map(|_| rng.u64(..HALF * HALF))) {
        for mask in [0, 0x5f] {
            let digits: [u8; 16] = format!("{limb:016}").into_bytes().try_into().unwrap();
            let digits = digits.map(|digit| digit ^ mask);
            assert_eq!([write(limb, mask), words::write(limb, mask)], [digits; 2]);
            assert_eq!([read(&digits, mask), words::read(&digits, mask)], [limb; 2]);
        }
    }
}
