//! Planner support functions.

use pgrx::pg_sys::{self, Node, NodeTag};
use pgrx::{Internal, PgList, is_a, pg_extern};

use super::Varlena;
use crate::pg::stored::Stored;
use crate::{LexInt, Rounding};

/// A support function answers with a pointer, which is null when it has nothing to say.
fn answer<T>(node: *mut T) -> Internal {
    Some(pg_sys::Datum::from(node)).into()
}

/// # Safety
/// `request` must be a support request, and `T` the struct that `tag` names.
unsafe fn request_as<'a, T>(request: Internal, tag: NodeTag) -> Option<&'a mut T> {
    let node = request.unwrap()?.cast_mut_ptr::<Node>();
    // SAFETY: the planner owns the request for the length of the call.
    unsafe { is_a(node, tag).then(|| &mut *node.cast()) }
}

/// # Safety
/// `node` must be an expression.
unsafe fn constant(node: *mut Node) -> Option<pg_sys::Datum> {
    // SAFETY: the tag is checked before the cast.
    let constant = unsafe { is_a(node, NodeTag::T_Const).then(|| &*node.cast::<pg_sys::Const>()) }?;
    (!constant.constisnull).then_some(constant.constvalue)
}

/// Drops a check that cannot fail, so that widening a `lexint(p)` column does not rewrite its table.
#[pg_extern(sql = false)]
fn lexint_typmod_support(request: Internal) -> Internal {
    // SAFETY: the request is about a call of `lexint(lexint, integer)`.
    let simplified = || unsafe {
        let request = request_as::<pg_sys::SupportRequestSimplify>(
            request,
            NodeTag::T_SupportRequestSimplify,
        )?;
        let arguments = PgList::<Node>::from_pg((*request.fcall).args);
        let (source, wanted) =
            (arguments.get_ptr(0)?, constant(arguments.get_ptr(1)?)?.value() as i32);
        let known = pg_sys::exprTypmod(source);
        (wanted < 0 || (0..=wanted).contains(&known))
            .then(|| pg_sys::relabel_to_typmod(source, wanted))
    };
    answer(simplified().unwrap_or_default())
}

/// Counts the rows of a series whose bounds are known.
#[pg_extern(sql = false)]
fn lexint_series_support(request: Internal) -> Internal {
    // SAFETY: the request is about a call of `generate_series`, whose arguments are all `lexint`.
    let estimated = || unsafe {
        let request =
            request_as::<pg_sys::SupportRequestRows>(request, NodeTag::T_SupportRequestRows)?;
        let call = is_a(request.node, NodeTag::T_FuncExpr)
            .then(|| request.node.cast::<pg_sys::FuncExpr>())?;
        let arguments = PgList::<Node>::from_pg((*call).args);
        let value = |i: usize| match arguments.get_ptr(i) {
            Some(node) => constant(pg_sys::estimate_expression_value(request.root, node))
                .map(|datum| Stored(Varlena::new(datum)).value()),
            None => Some(LexInt::from(1)),
        };
        let steps = value(1)?.minus(&value(0)?).ok()?.div_rem(&value(2)?, Rounding::Floor).ok()?.0;
        request.rows = (steps.to_f64()? + 1.0).clamp(0.0, 1e100);
        Some(std::ptr::from_mut(request))
    };
    answer(estimated().unwrap_or_default())
}
