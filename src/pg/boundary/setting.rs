//! The setting `lexint.ambiguity`.

use std::ffi::{CStr, c_int, c_void};
use std::ptr::null;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicI32};

use pgrx::pg_sys::{self, config_enum_entry};

use super::{enter, server};

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Policy {
    Allow,
    Warning,
    Error,
    Strict,
}

const POLICIES: [Policy; 4] = [Policy::Allow, Policy::Warning, Policy::Error, Policy::Strict];

/// The server writes the chosen policy here.
static CURRENT: AtomicI32 = AtomicI32::new(Policy::Warning as i32);

/// The laxest policy under which a cached plan may have let an ambiguous constant pass.
static LAXEST_PLAN: AtomicI32 = AtomicI32::new(Policy::Error as i32);

/// Whether this session has ever set `strict`. Until then integer divisions are not checked, so any cached
/// plan may hold a folded division that dropped a remainder.
static HAS_BEEN_STRICT: AtomicBool = AtomicBool::new(false);

impl Policy {
    pub fn current() -> Self {
        POLICIES[CURRENT.load(Relaxed) as usize]
    }

    /// Whether divisions of integers need to be looked at.
    #[inline(always)]
    pub fn has_been_strict() -> bool {
        HAS_BEEN_STRICT.load(Relaxed)
    }

    /// Notes that a plan may hold the result of an ambiguous constant.
    pub fn note_in_plan(self) {
        LAXEST_PLAN.fetch_min(self as i32, Relaxed);
    }

    const fn named(self, name: &'static CStr) -> config_enum_entry {
        config_enum_entry { name: name.as_ptr(), val: self as c_int, hidden: false }
    }
}

pub fn install() {
    const NAMES: &[config_enum_entry] = &[
        Policy::Warning.named(c"warning"),
        Policy::Error.named(c"error"),
        Policy::Strict.named(c"strict"),
        Policy::Allow.named(c"allow"),
        config_enum_entry { name: null(), val: 0, hidden: false },
    ];
    // SAFETY: the server keeps these pointers, and they are all static. The list ends with a null.
    unsafe {
        server!(DefineCustomEnumVariable(
            c"lexint.ambiguity".as_ptr(),
            c"What happens when a lexint result may not be what was meant.".as_ptr(),
            null(),
            CURRENT.as_ptr(),
            Policy::Warning as c_int,
            NAMES.as_ptr(),
            pg_sys::GucContext::PGC_USERSET,
            0,
            None,
            Some(on_change),
            None
        ));
        #[cfg(feature = "pg15_or_later")]
        server!(MarkGUCPrefixReserved(c"lexint".as_ptr()));
    }
}

/// Constants are checked at plan time. So this resets the plan cache if a cached plan may have accepted an
/// ambiguous constant under a laxer policy than the new one.
extern "C-unwind" fn on_change(new: c_int, _: *mut c_void) {
    HAS_BEEN_STRICT.fetch_or(new == Policy::Strict as c_int, Relaxed);
    if new > LAXEST_PLAN.load(Relaxed) {
        // SAFETY: the function only marks plans as stale.
        enter(|| unsafe { server!(ResetPlanCache()) });
        let checked = if Policy::has_been_strict() { Policy::Strict } else { Policy::Error };
        LAXEST_PLAN.store(checked as i32, Relaxed);
    }
}
