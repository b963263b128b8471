//! Replaces a mixed operator whose constant operand is an integer by the operator on two `lexint` values.
//!
//! The `lexint` operator matches the indexes and constraints that were written for it, lets the server
//! hash a long list, and is the only one that some sharding extensions know.

use std::marker::PhantomData;
use std::ptr::null_mut;

use pgrx::pg_sys::{self, CoercionForm, Datum, Node};

use super::catalog::Counterpart;
use super::floats;
use super::node::{constant, downcast, items, list, new_constant, operator};
use crate::pg::boundary::{FromDatum, IntoDatum, server};
use crate::pg::datum::Stored;

/// A request to the support function of an operator between a `lexint` and an operand type. It is
/// also the answer, which is null when there is nothing to say.
pub struct Simplify<'a>(*mut Node, PhantomData<&'a Node>);

impl<'a> Simplify<'a> {
    /// Fills in a request for the cost of a comparison, and says whether it has done so.
    pub fn answered_cost(&self) -> bool {
        // SAFETY: the request is a node.
        unsafe { !super::cost::answer(self.0).is_null() }
    }

    /// Marks the cast of a float operand as explicit.
    ///
    /// From `n = a_float AND n = a_numeric` the planner derives `a_float = a_numeric`, with both sides cast
    /// to `lexint_bound`. `postgres_fdw` omits implicit casts, so the remote server would compare them as
    /// floats.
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

    /// Rewrites the call to the same operator on two `lexint` values, if the other operand is a constant of
    /// type `T` that `convert` accepts.
    pub fn onto_plain_operator<T: FromDatum<'a>>(
        self,
        convert: impl FnOnce(T) -> Option<Stored<'static>>,
    ) -> Self {
        // SAFETY: the request is about a call with one `lexint`, and one argument of the type that
        // the support function serves.
        let simplified = || unsafe {
            let call = &*downcast::<pg_sys::SupportRequestSimplify>(self.0)?.fcall;
            let mut operands: [*mut Node; 2] = items(call.args).try_into().ok()?;
            let may_be_constant = |&operand: &*mut Node| {
                constant(operand).is_some() || downcast::<pg_sys::FuncExpr>(operand).is_some()
            };
            let plain =
                operands.iter().any(may_be_constant).then(|| Counterpart::of(call.funcid))??;
            let other = floats::vet(operands[plain.other], &plain).unwrap_or(operands[plain.other]);
            let value = convert(T::read(constant(other)?))?;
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
