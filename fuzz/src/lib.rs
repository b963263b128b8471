//! Checks that the fuzz targets share.

use lexint::{LexInt, Result};

/// Every written form of an accepted value reads back as it. A refusal has a short ASCII message.
pub fn check(result: Result<LexInt>) -> Option<LexInt> {
    match &result {
        Ok(n) => {
            assert_eq!(n.to_string().parse(), result);
            assert_eq!(LexInt::from_key(n.to_key()), result);
            assert_eq!(LexInt::from_portable_key(n.to_portable_key()), result);
        }
        Err(error) => {
            let message = error.to_string();
            assert!(
                message.len() < 600 && message.bytes().all(|byte| (b' '..=b'~').contains(&byte))
            );
        }
    }
    result.ok()
}
