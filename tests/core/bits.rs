use num_bigint::BigInt;
use num_integer::Integer;

use crate::samples::*;

const PLACES: [u64; 14] = [0, 1, 7, 8, 15, 16, 17, 63, 64, 65, 128, 255, 256, 3000];

#[test]
fn binary_operators() {
    for_pairs(&mixed(1), |x, y, a, b| {
        assert_eq!([a & b, a | b, a ^ b], [x & y, x | y, x ^ y].map(|n| lex(&n)));
    });
}

#[test]
fn shifts_and_single_bits() {
    for x in mixed(2) {
        let n = lex(&x);
        assert_eq!(n.checked_not().unwrap(), lex(&!&x));
        assert_eq!(n.bit_length().unwrap(), x.bits());
        assert_eq!(n.bit_count().ok(), x.to_biguint().map(|x| x.count_ones()));
        for at in PLACES {
            let (count, left, right) = (int(at.into()), lex(&(&x << at)), lex(&(&x >> at)));
            assert_eq!(
                [n.shift_left(&count).unwrap(), n.shift_right(&-&count).unwrap()],
                [left.clone(), left]
            );
            assert_eq!(
                [n.shift_right(&count).unwrap(), n.shift_left(&-count).unwrap()],
                [right.clone(), right]
            );
            assert_eq!(n.bit(at).unwrap(), x.bit(at));
            for value in [false, true] {
                let mut changed = x.clone();
                changed.set_bit(at, value);
                assert_eq!(n.with_bit(at, value).unwrap(), lex(&changed));
                assert_eq!(n.scan_bit(value, at).unwrap(), (at..3100).find(|&i| x.bit(i) == value));
            }
        }
        assert_eq!(n.bit(u64::MAX).unwrap(), n.is_negative());
    }
}

#[test]
fn wrapping() {
    for x in mixed(3) {
        for bits in PLACES.into_iter().skip(1) {
            for signed in [false, true] {
                let offset = if signed { pow(2, bits as usize - 1) } else { BigInt::ZERO };
                let expected = (&x + &offset).mod_floor(&pow(2, bits as usize)) - offset;
                assert_eq!(lex(&x).wrap(bits, signed).unwrap(), (lex(&expected), expected != x));
            }
        }
    }
}
