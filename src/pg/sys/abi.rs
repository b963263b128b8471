//! How our types cross pgrx's function wrappers.

use pgrx::callconv::{Arg, ArgAbi, BoxRet, FcInfo};
use pgrx::datum::Datum;
use pgrx::{impl_sql_translatable, pg_sys};

use super::{Call, Message, NewCString, NewVarlena, Numeric, State, Varlena};
use crate::LexInt;
use crate::pg::stored::{Stored, store};

// pgrx wants an SQL name for each type. No DDL is made from them: `sql/install/` has it all.
impl_sql_translatable!(LexInt, "lexint");
impl_sql_translatable!(Stored<'_>, "lexint");
impl_sql_translatable!(Varlena<'_>, "bytea");
impl_sql_translatable!(NewVarlena, "bytea");
impl_sql_translatable!(NewCString, "cstring");
impl_sql_translatable!(Numeric<'_>, "numeric");
impl_sql_translatable!(State, "internal");
impl_sql_translatable!(Message<'_>, "internal");
impl_sql_translatable!(Call, "internal");

macro_rules! arguments {
    ($($type:ty: |$datum:ident| $convert:expr;)*) => {$(
        // SAFETY: the datum has the declared SQL type, and outlives the call.
        unsafe impl<'fcx> ArgAbi<'fcx> for $type {
            #[inline(always)]
            unsafe fn unbox_arg_unchecked(arg: Arg<'_, 'fcx>) -> Self {
                // SAFETY: any argument can be read as a plain datum, and `$convert` is given the
                // type that it asks for.
                unsafe {
                    let $datum: pg_sys::Datum = arg.unbox_arg_using_from_datum().expect("not null");
                    $convert
                }
            }
        }
    )*};
}

arguments! {
    Varlena<'fcx>: |datum| Varlena::new(datum);
    Stored<'fcx>: |datum| Stored(Varlena::new(datum));
    LexInt: |datum| Stored(Varlena::new(datum)).value();
    Numeric<'fcx>: |datum| Numeric::new(datum);
    State: |datum| State::from_datum(datum);
    Message<'fcx>: |datum| Message::new(datum);
}

// SAFETY: this stands for the call itself and takes up no SQL argument, as in pgrx's own version.
unsafe impl<'fcx> ArgAbi<'fcx> for Call {
    #[inline(always)]
    unsafe fn unbox_arg_unchecked(arg: Arg<'_, 'fcx>) -> Self {
        // SAFETY: pgrx returns the running call's own information.
        unsafe { Call::new(pg_sys::FunctionCallInfo::unbox_arg_unchecked(arg)) }
    }

    fn is_virtual_arg() -> bool {
        true
    }
}

macro_rules! results {
    ($($type:ty: |$value:ident| $datum:expr;)*) => {$(
        // SAFETY: the datum is an argument or lives in a context that outlasts the call.
        unsafe impl BoxRet for $type {
            #[inline(always)]
            unsafe fn box_into<'fcx>(self, fcinfo: &mut FcInfo<'fcx>) -> Datum<'fcx> {
                let $value = self;
                // SAFETY: as above.
                unsafe { fcinfo.return_raw_datum($datum) }
            }
        }
    )*};
}

results! {
    NewVarlena: |value| value.into();
    Stored<'_>: |value| value.0.datum();
    LexInt: |value| store(&value).into();
    NewCString: |value| value.into();
    Numeric<'_>: |value| value.datum();
    State: |value| value.into();
}
