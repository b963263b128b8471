//! All sixteen digits in one vector.

use safe_arch::*;

use super::HALF;

/// Adds neighbours into pairs, fours and eights, with one multiplication each.
#[inline(always)]
pub(crate) fn read(digits: &[u8; 16], mask: u8) -> u64 {
    let singles = load_unaligned_m128i(digits) ^ set_splat_i8_m128i((b'0' ^ mask) as i8);
    let pairs =
        shr_imm_u16_m128i::<8>(mul_i16_keep_low_m128i(singles, set_splat_i16_m128i(10 << 8 | 1)));
    let fours = mul_i16_horizontal_add_m128i(pairs, set_splat_i32_m128i(1 << 16 | 100));
    let fours = pack_i32_to_i16_m128i(fours, fours);
    let eights = mul_i16_horizontal_add_m128i(fours, set_splat_i32_m128i(1 << 16 | 10_000));
    let eights = get_i64_from_m128i_s(eights) as u64;
    u64::from(eights as u32) * HALF + (eights >> 32)
}

/// Splits eights into fours, pairs and single digits. To divide by d, it multiplies by 2^k / d rounded up,
/// and shifts right by k.
#[inline(always)]
pub(crate) fn write(limb: u64, mask: u8) -> [u8; 16] {
    let eights = m128i::from([limb / HALF, limb % HALF]);
    let high =
        shr_imm_u64_m128i::<40>(mul_widen_u32_odd_m128i(eights, set_splat_i64_m128i(109_951_163)));
    let low = sub_i32_m128i(eights, mul_widen_u32_odd_m128i(high, set_splat_i64_m128i(10_000)));
    let fours = high | shl_imm_u64_m128i::<32>(low);

    let high = shr_imm_u16_m128i::<3>(mul_u16_keep_high_m128i(fours, set_splat_i16_m128i(5243)));
    let low = sub_i16_m128i(fours, mul_i16_keep_low_m128i(high, set_splat_i16_m128i(100)));
    let pairs = high | shl_imm_u32_m128i::<16>(low);

    // 256 · pair − 2559 · tens is the tens in the low byte and the units in the high one.
    let tens = mul_u16_keep_high_m128i(pairs, set_splat_i16_m128i(6554));
    let singles = sub_i16_m128i(
        shl_imm_u16_m128i::<8>(pairs),
        mul_i16_keep_low_m128i(tens, set_splat_i16_m128i(2559)),
    );
    (singles ^ set_splat_i8_m128i((b'0' ^ mask) as i8)).into()
}
