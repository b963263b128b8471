//! UUIDs, addresses and bit strings as unsigned numbers.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use crate::pg::boundary::{OrRaise, Report, export, raise};
use crate::pg::datum::{Bit, Inet, Stored, Uuid, VarBit};
use crate::{ByteLayout, Error, LexInt};

export!(
    lexint_from_uuid,
    lexint_to_uuid,
    lexint_from_inet,
    lexint_to_inet,
    lexint_from_bit,
    lexint_from_varbit,
    lexint_to_bit,
);

/// The length of the longest `bit(k)`.
const MAX_BITS: i32 = 83_886_080;

/// The value as a `T`, which is as wide as the named target.
fn fitted<T: TryFrom<u128>>(n: Stored<'_>, target: &'static str) -> T {
    let is_short = n.with_head(|head| head.digit_count()) <= 39;
    let value = is_short.then(|| u128::try_from(&n.value()).ok()?.try_into().ok()).flatten();
    value.unwrap_or_else(|| {
        let detail =
            format!("The value must be at least 0 and less than 2^{}.", 8 * size_of::<T>());
        raise(Box::<Report>::from(Error::OutOfRange(target)).detail(detail))
    })
}

fn lexint_from_uuid(Uuid(bytes): Uuid) -> LexInt {
    u128::from_be_bytes(bytes).into()
}

fn lexint_to_uuid(n: Stored<'_>) -> Uuid {
    Uuid(fitted::<u128>(n, "type uuid").to_be_bytes())
}

fn lexint_from_inet(inet: Inet<'_>) -> LexInt {
    match inet.address() {
        IpAddr::V4(address) => address.to_bits().into(),
        IpAddr::V6(address) => address.to_bits().into(),
    }
}

fn lexint_to_inet(n: Stored<'_>, family: i32) -> Inet<'static> {
    Inet::of(match family {
        4 => Ipv4Addr::from_bits(fitted(n, "an IPv4 address")).into(),
        6 => Ipv6Addr::from_bits(fitted(n, "an IPv6 address")).into(),
        _ => raise(Error::Argument("address family must be 4 or 6")),
    })
}

fn lexint_from_bit(bits: Bit<'_>) -> LexInt {
    LexInt::from_bytes(&bits.bytes(), ByteLayout::default()).or_raise()
}

fn lexint_from_varbit(bits: VarBit<'_>) -> LexInt {
    LexInt::from_bytes(&bits.bytes(), ByteLayout::default()).or_raise()
}

/// As for `bigint`, a length that no `bit(k)` has counts as 1.
fn lexint_to_bit(mut n: LexInt, len: i32) -> Bit<'static> {
    let len = if (1..=MAX_BITS).contains(&len) { len as u32 } else { 1 };
    // Converting all of a long value would be wasted on a few bits.
    if n.digit_count() > len as usize {
        n = n.wrap(len.into(), false).or_raise().0;
    }
    Bit::low(&n.to_bytes(None, ByteLayout { signed: true, little_endian: false }).or_raise(), len)
}
