//! What the expression tree says about the operands of a mixed operator.

use std::marker::PhantomData;
use std::ptr::null_mut;

use pgrx::pg_sys::{self, CoercionForm, Datum, Node, Oid};

use super::abi::{FromDatum, IntoDatum};
use super::boundary::server;
use super::node::{constant, downcast, items, list, new_constant, operator};
use super::{Call, Stored};

/// Where an argument of the running call comes from.
#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Constant,
    /// One or more casts, of a value that has the type which the call returns.
    CastOfResultType,
    Other,
}

impl Call<'_> {
    /// The expression of an argument, and the type of the result, if the caller has told.
    fn expression(self, index: usize) -> Option<(*mut Node, Oid)> {
        // SAFETY: `fn_expr` is null or the call's expression, and each tag is checked.
        unsafe {
            let call = (*self.0).flinfo.as_ref()?.fn_expr;
            let (arguments, result) = match downcast::<pg_sys::OpExpr>(call) {
                Some(call) => (call.args, call.opresulttype),
                None => downcast::<pg_sys::FuncExpr>(call)
                    .map(|call| (call.args, call.funcresulttype))?,
            };
            Some((*items(arguments).get(index)?, result))
        }
    }

    pub fn has_constant(self, index: usize) -> bool {
        // SAFETY: the node is an expression.
        self.expression(index).is_some_and(|(node, _)| unsafe { constant(node) }.is_some())
    }

    pub fn source(self, index: usize) -> Source {
        // SAFETY: the nodes are expressions.
        let cast = || unsafe {
            let (mut node, result) = self.expression(index)?;
            while server!(exprType(node)) != result {
                node = inside_cast(node)?;
            }
            Some(Source::CastOfResultType)
        };
        if self.has_constant(index) { Source::Constant } else { cast().unwrap_or(Source::Other) }
    }
}

/// # Safety
/// `node` must be an expression.
unsafe fn inside_cast(node: *mut Node) -> Option<*mut Node> {
    // SAFETY: each tag is checked.
    unsafe {
        if let Some(relabel) = downcast::<pg_sys::RelabelType>(node) {
            return Some(relabel.arg.cast());
        }
        let call = downcast::<pg_sys::FuncExpr>(node)?;
        let casts = [CoercionForm::COERCE_EXPLICIT_CAST, CoercionForm::COERCE_IMPLICIT_CAST];
        items(call.args).first().copied().filter(|_| casts.contains(&call.funcformat))
    }
}

/// A request to the support function of an operator between a `lexint` and an operand type. It is
/// also the answer, which is null when there is nothing to say.
pub struct Simplify<'a>(*mut Node, PhantomData<&'a Node>);

/// The word in a function's name that says which operator it implements.
const OPERATORS: [(&str, &std::ffi::CStr); 9] = [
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

impl<'a> Simplify<'a> {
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
            let name =
                std::ffi::CStr::from_ptr(server!(get_func_name(call.funcid))).to_str().ok()?;
            // `lexint_add_decimal` has its `lexint` first, and `lexint_decimal_add` second.
            let words: Vec<_> = name.split('_').collect();
            let (other, symbol) = [1, 0].into_iter().find_map(|other| {
                let found = OPERATORS.iter().find(|(word, _)| words.get(2 - other) == Some(word));
                Some((other, found?.1))
            })?;
            let value = convert(T::read(constant(operands[other])?))?;
            let lexint = server!(getBaseType(server!(exprType(operands[1 - other]))));
            operands[other] = new_constant(lexint, value.datum());
            let schema = server!(get_func_namespace(call.funcid));
            let plain = server!(GetSysCacheOid(
                pg_sys::SysCacheIdentifier::OPERNAMENSP as _,
                pg_sys::Anum_pg_operator_oid as _,
                symbol.as_ptr().into(),
                lexint.into(),
                lexint.into(),
                schema.into()
            ));
            (plain != Oid::INVALID).then(|| operator(plain, call.funcresulttype, list(&operands)))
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
