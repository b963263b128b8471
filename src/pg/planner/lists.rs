//! Gives `n = ANY (a constant array of numeric)` the plans that an array of `lexint` gets.
//!
//! `ANY` is never offered to a support function. So this runs when the planner opens a table: after
//! it has computed the constants, which loads this library, and before it looks at any condition.
//!
//! Only conditions are rewritten, and the index expressions that they may match. What a query
//! returns or groups by must stay equal to copies that the planner has already made, or grouping
//! sets give wrong rows. There a list only gains hashing, which that equality ignores.

use std::ffi::c_void;
use std::sync::OnceLock;

use pgrx::pg_sys::{self, ArrayType, Datum, Node, Oid, PlannerInfo, RelOptInfo};

use super::node::{constant, downcast, items, leads_to, list, new_constant};
use super::whole::Counterpart;
use crate::format::key;
use crate::pg::boundary::{enter, guard, server};
use crate::pg::datum::{ANY_LONG, Bound, deconstruct};

static EARLIER_HOOK: OnceLock<pg_sys::get_relation_info_hook_type> = OnceLock::new();

pub fn install() {
    // SAFETY: a backend has one thread, and the server never unloads the library.
    EARLIER_HOOK.get_or_init(|| unsafe {
        (&raw mut pg_sys::get_relation_info_hook).replace(Some(on_table))
    });
}

#[derive(Clone, Copy, PartialEq)]
enum Change {
    Hash,
    /// Also onto the operator for two `lexint` values, if every element is whole.
    Rewrite,
}

unsafe extern "C-unwind" fn on_table(
    root: *mut PlannerInfo,
    id: Oid,
    is_parent: bool,
    table: *mut RelOptInfo,
) {
    // SAFETY: the query and the indexes' expressions are the planner's own copies.
    enter(|| unsafe {
        if let Some(&Some(earlier)) = EARLIER_HOOK.get() {
            guard(|| earlier(root, id, is_parent, table));
        }
        let walk = |tree: *mut Node, mut change: Change| {
            if !tree.is_null() {
                visit(tree, (&raw mut change).cast());
            }
        };
        for &index in items::<pg_sys::IndexOptInfo>((*table).indexlist) {
            walk((*index).indexprs.cast(), Change::Rewrite);
            walk((*index).indpred.cast(), Change::Rewrite);
        }
        let follows_another = (0..(*root).simple_rel_array_size as usize)
            .map(|i| *(*root).simple_rel_array.add(i))
            .filter(|&other| !other.is_null() && other != table)
            .any(|other| (*other).rtekind == pg_sys::RTEKind::RTE_RELATION);
        if (*table).reloptkind == pg_sys::RelOptKind::RELOPT_BASEREL && !follows_another {
            let query = (*root).parse;
            walk((*query).jointree.cast(), Change::Rewrite);
            walk((*query).targetList.cast(), Change::Hash);
            walk((*query).havingQual, Change::Hash);
        }
    });
}

unsafe extern "C-unwind" fn visit(node: *mut Node, change: *mut c_void) -> bool {
    // SAFETY: the node is null or part of an expression, and the walk was given a `Change`.
    enter(|| unsafe {
        if let Some(any) = downcast::<pg_sys::ScalarArrayOpExpr>(node) {
            apply(*change.cast(), any);
        }
        #[cfg(any(feature = "pg14", feature = "pg15"))]
        return server!(expression_tree_walker(node, Some(visit), change));
        #[cfg(not(any(feature = "pg14", feature = "pg15")))]
        server!(expression_tree_walker_impl(node, Some(visit), change))
    })
}

/// # Safety
/// `any` must be an expression whose constants have been computed.
unsafe fn apply(change: Change, any: &mut pg_sys::ScalarArrayOpExpr) -> Option<()> {
    unsafe extern "C-unwind" {
        fn lexint_bound_support_wrapper(call: pg_sys::FunctionCallInfo) -> Datum;
    }
    // SAFETY: the support function shows that this compares a `lexint` with bounds. The hash and
    // equality of `lexint` only read bytes, so they serve bounds too.
    unsafe {
        let operands: [*mut Node; 2] = items(any.args).try_into().ok()?;
        let array = constant(operands[1])
            .filter(|_| any.opfuncid.to_u32() >= pg_sys::FirstNormalObjectId)?;
        let support = server!(get_func_support(any.opfuncid));
        if support == Oid::INVALID || !leads_to(support, lexint_bound_support_wrapper as _) {
            return None;
        }
        let plain = Counterpart::of(any.opfuncid, operands).filter(|plain| plain.other == 1)?;

        // The server hashes a long list only for an operator on one type.
        let mut hashed = pg_sys::ScalarArrayOpExpr { opno: plain.operator, ..*any };
        server!(convert_saop_to_hashed_saop((&raw mut hashed).cast()));
        *any = pg_sys::ScalarArrayOpExpr { opno: any.opno, ..hashed };

        if change == Change::Rewrite {
            any.args = list(&[operands[0], whole_array(array, plain.lexint)?]);
            (any.opno, any.opfuncid) = (plain.operator, server!(get_opcode(plain.operator)));
        }
        Some(())
    }
}

/// The same values as a constant array of `lexint`, if they are all whole.
///
/// # Safety
/// `bounds` must be an array of `lexint_bound`.
unsafe fn whole_array(bounds: Datum, lexint: Oid) -> Option<*mut Node> {
    // SAFETY: a bound that is a valid key is that `lexint`. Only a copy of the array is changed.
    unsafe {
        let array = server!(pg_detoast_datum_copy(bounds.cast_mut_ptr())).cast::<ArrayType>();
        let (values, nulls) = deconstruct(array, ANY_LONG);
        let is_whole = |(&value, &mut null)| null || key::is_valid(&Bound::new(value).load());
        values.iter().zip(nulls).all(is_whole).then(|| {
            (*array).elemtype = lexint;
            new_constant(server!(get_array_type(lexint)), array.into())
        })
    }
}
