//! Reading and making the server's lists and expression trees.

use std::ffi::c_void;

use pgrx::pg_sys::{self, Datum, List, Node, NodeTag, Oid};

use crate::pg::boundary::{OrRaise, enter, memory, server};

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
    CreateOpClassStmt = T_CreateOpClassStmt,
    CurrentOfExpr = T_CurrentOfExpr,
    CustomPath = T_CustomPath,
    FuncExpr = T_FuncExpr,
    IndexPath = T_IndexPath,
    ModifyTableState = T_ModifyTableState,
    NullTest = T_NullTest,
    OpExpr = T_OpExpr,
    RelabelType = T_RelabelType,
    RestrictInfo = T_RestrictInfo,
    RowCompareExpr = T_RowCompareExpr,
    ScalarArrayOpExpr = T_ScalarArrayOpExpr,
    SupportRequestCost = T_SupportRequestCost,
    SupportRequestRows = T_SupportRequestRows,
    SupportRequestSimplify = T_SupportRequestSimplify,
    Var = T_Var,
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

/// The items of a list of OIDs.
///
/// # Safety
/// `list` must be null, or hold OIDs and not change while the result is in use.
pub unsafe fn oids(list: *const List) -> impl Iterator<Item = Oid> {
    // SAFETY: each cell holds an OID.
    unsafe {
        let len = list.as_ref().map_or(0, |list| list.length as usize);
        (0..len).map(move |i| (*(*list).elements.add(i)).oid_value)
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

/// The expression without the label of a domain or a type modifier, if it has one.
///
/// # Safety
/// `node` must be an expression.
pub unsafe fn unlabelled(node: *mut Node) -> *mut Node {
    // SAFETY: the tag is checked.
    unsafe { downcast::<pg_sys::RelabelType>(node) }.map_or(node, |label| label.arg.cast())
}

/// Moves a node into the current context, and gives it its tag.
pub fn new_node<T: Tagged>(fields: T) -> *mut T {
    let node = memory::place(fields);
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

/// Visits every node of an expression, each before its parts, but none inside a subquery.
///
/// The walk uses an explicit stack, not recursion, so a deeply nested expression cannot overflow the call
/// stack.
///
/// # Safety
/// `tree` must be null, an expression or a list of them.
pub unsafe fn each_node(tree: *mut Node, mut visit: impl FnMut(*mut Node)) {
    // SAFETY: the caller vouches for the tree.
    unsafe {
        descend(tree, |node| {
            visit(node);
            true
        })
    }
}

/// The same, but it enters a node's parts only if `visit` says so.
///
/// # Safety
/// As for [`each_node`].
pub unsafe fn descend(tree: *mut Node, mut visit: impl FnMut(*mut Node) -> bool) {
    unsafe extern "C-unwind" fn push(node: *mut Node, waiting: *mut c_void) -> bool {
        // SAFETY: the walker passes on the vector below.
        let waiting = unsafe { &mut *waiting.cast::<Vec<*mut Node>>() };
        enter(|| crate::memory::push(waiting, node).or_raise());
        false
    }
    let (mut waiting, mut next) = (Vec::new(), Some(tree));
    while let Some(node) = next {
        if !node.is_null() && visit(node) {
            let waiting = (&raw mut waiting).cast();
            // SAFETY: the walker only hands each of the node's parts to `push`.
            unsafe {
                #[cfg(not(feature = "pg16_or_later"))]
                server!(expression_tree_walker(node, Some(push), waiting));
                #[cfg(feature = "pg16_or_later")]
                server!(expression_tree_walker_impl(node, Some(push), waiting));
            }
        }
        next = waiting.pop();
    }
}

/// A field of the planner's that holds another value until this is dropped.
pub struct Swapped<T: Copy>(*mut T, T);

impl<T: Copy> Swapped<T> {
    /// # Safety
    /// `field` must stay valid for as long as the result.
    pub unsafe fn new(field: *mut T, value: T) -> Self {
        // SAFETY: the caller vouches for the field.
        Self(field, unsafe { field.replace(value) })
    }
}

impl Swapped<*mut List> {
    /// # Safety
    /// As for [`Swapped::new`], and the field must be a list of pointers to `T`.
    pub unsafe fn extended<T>(field: *mut *mut List, more: &[*mut T]) -> Self {
        // SAFETY: the caller vouches for the field. Its own list is left as it is.
        unsafe { Self::new(field, server!(list_concat(server!(list_copy(*field)), list(more)))) }
    }
}

impl<T: Copy> Drop for Swapped<T> {
    fn drop(&mut self) {
        // SAFETY: `new` was promised that the field is still valid.
        unsafe { self.0.write(self.1) }
    }
}
