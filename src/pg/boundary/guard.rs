//! The one place where errors cross between PostgreSQL and Rust.
//!
//! PostgreSQL raises an error by `longjmp`, which must not skip a destructor. So [`guard`] catches
//! the jump and unwinds instead, and [`enter`] ends the unwinding and jumps on. All that time the
//! error stays on the server's own error stack. Nothing copies or rebuilds it, so every field
//! survives, and passing it on needs no memory from a context that may have run out.
//!
//! pgrx's wrappers do copy and rebuild, which is why nothing here calls a function of `pg_sys`.

use std::any::Any;
use std::marker::PhantomData;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use pgrx::{PgSqlErrorCode, pg_sys};

use super::Report;

/// What unwinds while an error waits on the server's error stack.
struct Pending;

/// Runs Rust code that the server has called. An error leaves by `longjmp`, so the caller's frame must hold
/// no value with a destructor.
#[inline(always)]
pub fn enter<T>(body: impl FnOnce() -> T) -> T {
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|payload| leave(payload))
}

#[cold]
#[inline(never)]
fn leave(payload: Box<dyn Any + Send>) -> ! {
    unsafe extern "C-unwind" {
        fn pg_re_throw() -> !;
    }
    drop(catch_unwind(AssertUnwindSafe(move || {
        if !payload.is::<Pending>() {
            report_panic(&*payload)
        }
    })));
    // SAFETY: an error is waiting, and everything that Rust owned has been dropped.
    unsafe { pg_re_throw() }
}

/// A panic is a bug, or a stored value that is damaged. The server's log says where it happened.
fn report_panic(payload: &(dyn Any + Send)) -> ! {
    let formatted = payload.downcast_ref::<String>().map(String::as_str);
    let cause = formatted.or(payload.downcast_ref::<&str>().copied()).unwrap_or_default();
    Report::new(PgSqlErrorCode::ERRCODE_INTERNAL_ERROR, "internal error in lexint")
        .detail(cause.escape_default())
        .raise()
}

/// Runs server code. If that raises an error, this unwinds to [`enter`].
///
/// # Safety
/// `call` must own nothing that has a destructor, and must not panic.
pub unsafe fn guard<T: Copy>(call: impl FnOnce() -> T) -> T {
    let mut result = None;
    // SAFETY: this is `PG_TRY`. The jump skips only `call`, and the buffer is withdrawn before its
    // frame ends.
    unsafe {
        let (handler, callbacks) = (pg_sys::PG_exception_stack, pg_sys::error_context_stack);
        let context = pg_sys::CurrentMemoryContext;
        cee_scape::call_with_sigsetjmp(false, |buffer| {
            pg_sys::PG_exception_stack = std::ptr::from_ref(buffer).cast_mut().cast();
            result = Some(call());
            0
        });
        (pg_sys::PG_exception_stack, pg_sys::error_context_stack) = (handler, callbacks);
        result.unwrap_or_else(|| {
            pg_sys::CurrentMemoryContext = context;
            resume_unwind(Box::new(Pending))
        })
    }
}

/// Calls a function of the server under [`guard`], as in `server!(exprType(node))`.
///
/// It links the server's own symbol, and takes only the signature from pgrx's wrapper of that name.
macro_rules! server {
    ($name:ident($($argument:expr),* $(,)?)) => {{
        let wrapper: unsafe fn($($crate::pg::boundary::server!(@type $argument)),*) -> _ =
            pgrx::pg_sys::$name;
        let symbol = {
            unsafe extern "C-unwind" {
                fn $name();
            }
            $name as *const ()
        };
        $crate::pg::boundary::Symbol::typed_as(wrapper, symbol).call($($argument),*)
    }};
    (@type $argument:expr) => { _ };
}

pub(crate) use server;

/// The address of a C function whose arguments and result are those of `F`.
pub struct Symbol<F>(*const (), PhantomData<F>);

impl<F> Symbol<F> {
    #[inline(always)]
    pub fn typed_as(_: F, address: *const ()) -> Self {
        Self(address, PhantomData)
    }
}

macro_rules! symbols {
    ($($name:ident: $type:ident),*) => {
        impl<$($type: Copy,)* R: Copy> Symbol<unsafe fn($($type),*) -> R> {
            /// # Safety
            /// The arguments must be what the function expects.
            #[allow(dead_code, clippy::too_many_arguments, reason = "one for each arity")]
            #[inline(always)]
            pub unsafe fn call(self, $($name: $type),*) -> R {
                type C<$($type,)* R> = unsafe extern "C-unwind" fn($($type),*) -> R;
                // SAFETY: the bindings give the signature, and `Copy` values have no destructor.
                unsafe {
                    let function = std::mem::transmute::<*const (), C<$($type,)* R>>(self.0);
                    guard(|| function($($name),*))
                }
            }
        }
        symbols!(@shorter $($name: $type),*);
    };
    (@shorter) => {};
    (@shorter $first:ident: $skipped:ident $(, $name:ident: $type:ident)*) => {
        symbols!($($name: $type),*);
    };
}

symbols!(a: A, b: B, c: D, d: E, e: F, f: G, g: H, h: I, i: J, j: K, k: L);

/// Raises the cancel or timeout that is waiting, if there is one.
#[inline]
pub fn check_for_interrupts() {
    // SAFETY: a signal handler sets the flag, hence the volatile read.
    unsafe {
        if (&raw const pg_sys::InterruptPending).read_volatile() != 0 {
            server!(ProcessInterrupts());
        }
    }
}
