use bigdecimal::BigDecimal;
use ledger::{from_decimal, from_u256, to_decimal, to_u256};
use lexint::LexInt;
use ruint::aliases::U256;

use crate::{power, samples};

#[test]
fn u256_is_exact_or_refused() {
    for n in (0..=256).map(|shift| U256::MAX >> shift) {
        let converted = from_u256(n).unwrap();
        assert_eq!(converted.to_string(), n.to_string());
        assert_eq!(to_u256(&converted).unwrap(), n);
    }
    assert!(to_u256(&power(2, 256)).is_err());
    assert!(to_u256(&LexInt::from(-1)).is_err());
}

#[test]
fn big_decimal_is_exact_or_refused() {
    for n in samples().iter().filter(|n| n.digit_count() <= 5000) {
        assert_eq!(to_decimal(n).to_plain_string(), n.to_string());
        assert_eq!(from_decimal(&to_decimal(n)).unwrap(), *n);
    }
    let convert = |text: &str| from_decimal(&text.parse::<BigDecimal>().unwrap()).ok();
    assert_eq!(convert("1e40"), Some(power(10, 40)));
    assert_eq!(convert("-12.00"), Some((-12).into()));
    assert_eq!([convert("1.5"), convert("1e-30")], [None, None]);
}
