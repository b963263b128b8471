//! Moving a mixed operator whose constant is whole onto the one for two `lexint` values.
//!
//! That one matches the indexes and constraints that were written for it, lets the server hash a
//! long list, and is the only one that some sharding extensions know.

use std::ffi::CStr;
use std::marker::PhantomData;
use std::ptr::null_mut;

use pgrx::pg_sys::{self, CoercionForm, Datum, Node, Oid};

use super::node::{constant, downcast, items, list, new_constant, operator};
use crate::pg::boundary::{FromDatum, IntoDatum, server};
use crate::pg::datum::Stored;

/// The word in a function's name that says which operator it implements.
const OPERATORS: [(&str, &CStr); 9] = [
    ("eq", c"="),
    ("ne", c"<>"),
    ("lt", c"<"),
    ("le", c"<="),
    ("gt", c">"),
    ("ge", c">="),
    ("add", c"+"),
    ("sub", c"-"),
    ("mul", c"*"),
];

/// The counterpart on two `lexint` values of a mixed operator's function.
pub(super) struct Counterpart {
    pub operator: Oid,
    pub lexint: Oid,
    /// Which operand is no `lexint`.
    pub other: usize,
}

impl Counterpart {
    /// # Safety
    /// `operands` must be those of a call of `function`.
    pub unsafe fn of(function: Oid, operands: [*mut Node; 2]) -> Option<Self> {
        // SAFETY: these look the function and an operator up. The cache takes a name as a C string.
        unsafe {
            let name = CStr::from_ptr(server!(get_func_name(function))).to_str().ok()?;
            // `lexint_add_decimal` has its `lexint` first, and `lexint_decimal_add` second.
            let words: Vec<_> = name.split('_').collect();
            let (other, symbol) = [1, 0].into_iter().find_map(|other| {
                let found = OPERATORS.iter().find(|(word, _)| words.get(2 - other) == Some(word));
                Some((other, found?.1))
            })?;
            let lexint = server!(getBaseType(server!(exprType(operands[1 - other]))));
            let operator = server!(GetSysCacheOid(
                pg_sys::SysCacheIdentifier::OPERNAMENSP as _,
                pg_sys::Anum_pg_operator_oid as _,
                symbol.as_ptr().into(),
                lexint.into(),
                lexint.into(),
                server!(get_func_namespace(function)).into()
            ));
            (operator != Oid::INVALID).then_some(Self { operator, lexint, other })
        }
    }
}

/// A request to the support function of an operator between a `lexint` and an operand type. It is
/// also the answer, which is null when there is nothing to say.
pub struct Simplify<'a>(*mut Node, PhantomData<&'a Node>);

impl<'a> Simplify<'a> {
    /// Marks the cast of a float operand as explicit.
    ///
    /// From `n = a_float AND n = a_numeric` the planner derives that the two others are equal.
    /// `postgres_fdw` leaves implicit casts out, so a shard would compare those two as floats.
    pub fn showing_float_casts(self) -> Self {
        // SAFETY: each tag is checked. The operands are the planner's own copies, and how a cast is
        // shown changes neither its value nor what it matches.
        unsafe {
            let request = downcast::<pg_sys::SupportRequestSimplify>(self.0);
            for &operand in request.map_or(&[][..], |request| items::<Node>((*request.fcall).args))
            {
                if let Some(cast) = downcast::<pg_sys::FuncExpr>(operand)
                    && cast.funcformat == CoercionForm::COERCE_IMPLICIT_CAST
                    && let &[value] = items::<Node>(cast.args)
                    && let pg_sys::FLOAT4OID | pg_sys::FLOAT8OID =
                        server!(getBaseType(server!(exprType(value))))
                {
                    cast.funcformat = CoercionForm::COERCE_EXPLICIT_CAST;
                }
            }
        }
        self
    }

    /// The same operator on two `lexint` values, if the other operand is a constant of type `T`
    /// that `convert` accepts.
    pub fn onto_plain_operator<T: FromDatum<'a>>(
        self,
        convert: impl FnOnce(T) -> Option<Stored<'static>>,
    ) -> Self {
        // SAFETY: the request is about a call with one `lexint`, and one argument of the type that
        // the support function serves.
        let simplified = || unsafe {
            let call = &*downcast::<pg_sys::SupportRequestSimplify>(self.0)?.fcall;
            let mut operands: [*mut Node; 2] = items(call.args).try_into().ok()?;
            let plain = Counterpart::of(call.funcid, operands)?;
            let value = convert(T::read(constant(operands[plain.other])?))?;
            operands[plain.other] = new_constant(plain.lexint, value.datum());
            Some(operator(plain.operator, call.funcresulttype, list(&operands)))
        };
        Self(simplified().unwrap_or(null_mut()), PhantomData)
    }
}

impl FromDatum<'_> for Simplify<'_> {
    const SQL: &'static str = "internal";

    unsafe fn read(datum: Datum) -> Self {
        Self(datum.cast_mut_ptr(), PhantomData)
    }
}

impl IntoDatum for Simplify<'_> {
    const SQL: &'static str = "internal";

    fn into_datum(self) -> Datum {
        self.0.into()
    }
}
