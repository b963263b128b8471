//! `uuid`, `inet` and bit strings, as bytes with the most significant first.

use std::net::IpAddr;

use pgrx::pg_sys::Datum;

use super::{Bit, Inet, Kind, VarBit, Varlena};
use crate::interrupt::tick;
use crate::pg::boundary::{FromDatum, IntoDatum, OrRaise, arguments, memory, results};

pub struct Uuid(pub [u8; 16]);

arguments! {
    Uuid, "uuid", |datum| Uuid(datum.cast_mut_ptr::<[u8; 16]>().read());
}

results! {
    Uuid, "uuid", |value| memory::place(value.0).into();
}

// An address is its family, the length of its netmask, and its bytes.
const IPV4: u8 = 2;
const IPV6: u8 = 3;

impl Inet<'_> {
    pub fn address(self) -> IpAddr {
        let stored = self.load();
        match stored[0] {
            IPV4 => IpAddr::from(*stored[2..].first_chunk::<4>().expect("it has four bytes")),
            _ => IpAddr::from(*stored[2..].first_chunk::<16>().expect("it has sixteen bytes")),
        }
    }
}

impl Inet<'static> {
    /// A single host.
    pub fn of(address: IpAddr) -> Self {
        let stored = match address {
            IpAddr::V4(address) => [&[IPV4, 32][..], &address.octets()].concat(),
            IpAddr::V6(address) => [&[IPV6, 128][..], &address.octets()].concat(),
        };
        // SAFETY: this is the layout of an address.
        unsafe { Self::laid_out(stored.len(), |out| out.copy_from_slice(&stored)) }
    }
}

// A bit string is its length, and then its bits, with zeros after them to fill the last byte.

/// The bits, with those zeros in front instead.
fn right_aligned(bits: Varlena<'_, impl Kind>) -> Vec<u8> {
    let stored = bits.load();
    let (len, bytes) = stored.split_first_chunk().expect("it has a length");
    let padding = u32::from_ne_bytes(*len).wrapping_neg() % 8;
    let (mut out, mut pair) = (crate::memory::zeroed(bytes.len()).or_raise(), 0u16);
    for (i, (to, &byte)) in out.iter_mut().zip(bytes).enumerate() {
        tick(i).or_raise();
        pair = pair << 8 | u16::from(byte);
        *to = (pair >> padding) as u8;
    }
    out
}

impl Bit<'_> {
    pub fn bytes(self) -> Vec<u8> {
        right_aligned(self)
    }
}

impl VarBit<'_> {
    pub fn bytes(self) -> Vec<u8> {
        right_aligned(self)
    }
}

impl Bit<'static> {
    /// The low `len` bits of a number in two's complement.
    pub fn low(signed: &[u8], len: u32) -> Self {
        let sign = if signed.first().is_some_and(|&top| top >= 0x80) { 0xff } else { 0 };
        let fill = |out: &mut [u8]| {
            let (header, bytes) = out.split_at_mut(size_of::<u32>());
            header.copy_from_slice(&len.to_ne_bytes());
            let (from, mut pair) =
                (signed.iter().rev().copied().chain(std::iter::repeat(sign)), 0u16);
            for (i, (to, byte)) in bytes.iter_mut().rev().zip(from).enumerate() {
                tick(i).or_raise();
                pair = pair >> 8 | u16::from(byte) << 8;
                *to = (pair << (len.wrapping_neg() % 8) >> 8) as u8;
            }
        };
        // SAFETY: this is the layout of a bit string.
        unsafe { Self::laid_out(size_of::<u32>() + len.div_ceil(8) as usize, fill) }
    }
}
