//! Reading and making the server's lists and expression trees.

use pgrx::pg_sys::{self, Datum, List, Node, NodeTag, Oid};

use crate::pg::boundary::server;

/// A struct that starts with a node tag.
pub trait Tagged {
    const TAG: NodeTag;
}

macro_rules! tagged {
    ($($type:ident = $tag:ident,)*) => {$(
        impl Tagged for pg_sys::$type {
            const TAG: NodeTag = NodeTag::$tag;
        }
    )*};
}

tagged! {
    ArrayCoerceExpr = T_ArrayCoerceExpr,
    BoolExpr = T_BoolExpr,
    CaseTestExpr = T_CaseTestExpr,
    Const = T_Const,
    CurrentOfExpr = T_CurrentOfExpr,
    EquivalenceClass = T_EquivalenceClass,
    EquivalenceMember = T_EquivalenceMember,
    FuncExpr = T_FuncExpr,
    IndexPath = T_IndexPath,
    NullTest = T_NullTest,
    OpExpr = T_OpExpr,
    PathKey = T_PathKey,
    RelabelType = T_RelabelType,
    RowCompareExpr = T_RowCompareExpr,
    ScalarArrayOpExpr = T_ScalarArrayOpExpr,
    SupportRequestRows = T_SupportRequestRows,
    SupportRequestSimplify = T_SupportRequestSimplify,
    UniquePath = T_UniquePath,
}

/// The node, if it is a `T`.
///
/// # Safety
/// `node` must be null, or a node that outlives the result.
pub unsafe fn downcast<'a, T: Tagged>(node: *mut impl Sized) -> Option<&'a mut T> {
    // SAFETY: every node starts with its tag, which is checked before the cast.
    unsafe { (*node.cast::<NodeTag>().as_ref()? == T::TAG).then(|| &mut *node.cast()) }
}

/// The items of a list of pointers.
///
/// # Safety
/// `list` must be null, or hold pointers to `T` and not change while the result is in use.
pub unsafe fn items<'a, T>(list: *const List) -> &'a [*mut T] {
    // SAFETY: a list's cells are an array of pointer-sized unions.
    unsafe {
        list.as_ref().map_or(&[], |list| {
            std::slice::from_raw_parts(list.elements.cast(), list.length as usize)
        })
    }
}

/// The value of a constant that is not NULL.
///
/// # Safety
/// `node` must be an expression.
pub unsafe fn constant(node: *mut Node) -> Option<Datum> {
    // SAFETY: the caller vouches for the node.
    let constant = unsafe { downcast::<pg_sys::Const>(node) }?;
    (!constant.constisnull).then_some(constant.constvalue)
}

/// Moves a node into the current context, and gives it its tag.
pub fn new_node<T: Tagged>(fields: T) -> *mut T {
    let node = crate::pg::boundary::memory::place(fields);
    // SAFETY: every node starts with its tag.
    unsafe { node.cast::<NodeTag>().write(T::TAG) };
    node
}

/// A new list of the pointers.
pub fn list<T>(items: &[*mut T]) -> *mut List {
    // SAFETY: null is the empty list, and the items are only stored.
    items
        .iter()
        .fold(std::ptr::null_mut(), |list, item| unsafe { server!(lappend(list, item.cast())) })
}

/// A constant of a variable-length type that has no collation.
pub fn new_constant(sql_type: Oid, value: Datum) -> *mut Node {
    // SAFETY: the function only fills in a node.
    unsafe { server!(makeConst(sql_type, -1, Oid::INVALID, -1, value, false, false)) }.cast()
}

/// A call of an operator whose operands have no collation.
///
/// # Safety
/// `operands` must be expressions of the operator's types.
pub unsafe fn operator(opno: Oid, result: Oid, operands: *mut List) -> *mut Node {
    // SAFETY: the function only looks the operator up.
    let opfuncid = unsafe { server!(get_opcode(opno)) };
    new_node(pg_sys::OpExpr {
        opno,
        opfuncid,
        opresulttype: result,
        args: operands,
        location: -1,
        ..Default::default()
    })
    .cast()
}

/// Whether a function's code is at `entry`. Recognising ours that way leaves nothing to forget when
/// the extension is moved or dropped.
pub fn leads_to(function: Oid, entry: *const ()) -> bool {
    let mut info = pg_sys::FmgrInfo::default();
    // SAFETY: the server fills the struct in, or raises an error.
    unsafe { server!(fmgr_info(function, &mut info)) };
    info.fn_addr.is_some_and(|address| address as *const () == entry)
}
