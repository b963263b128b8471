//! The setting `lexint.ambiguity`, whose value `strict` refuses a division that drops a remainder.

use std::ffi::{CStr, c_int};
use std::ptr::null;
use std::sync::atomic::AtomicI32;
use std::sync::atomic::Ordering::Relaxed;

use pgrx::pg_sys::{self, config_enum_entry};

use super::server;

const ALLOW: c_int = 0;
const STRICT: c_int = 1;

/// The server writes the chosen value here.
static CURRENT: AtomicI32 = AtomicI32::new(ALLOW);

#[inline(always)]
pub fn is_strict() -> bool {
    CURRENT.load(Relaxed) == STRICT
}

pub fn install() {
    const fn named(name: &'static CStr, val: c_int, hidden: bool) -> config_enum_entry {
        config_enum_entry { name: name.as_ptr(), val, hidden }
    }
    const NAMES: &[config_enum_entry] = &[
        named(c"allow", ALLOW, false),
        named(c"strict", STRICT, false),
        // Stored functions and roles hold these two.
        named(c"warning", ALLOW, true),
        named(c"error", ALLOW, true),
        config_enum_entry { name: null(), val: 0, hidden: false },
    ];
    // SAFETY: the server keeps these pointers, and they are all static. The list ends with a null.
    unsafe {
        server!(DefineCustomEnumVariable(
            c"lexint.ambiguity".as_ptr(),
            c"Whether a division of integers may drop a remainder.".as_ptr(),
            null(),
            CURRENT.as_ptr(),
            ALLOW,
            NAMES.as_ptr(),
            pg_sys::GucContext::PGC_USERSET,
            0,
            None,
            None,
            None
        ));
        #[cfg(feature = "pg15_or_later")]
        server!(MarkGUCPrefixReserved(c"lexint".as_ptr()));
    }
}
