//! Gives `n = ANY (a constant array of numeric)` the plans that an array of `lexint` gets.
//!
//! The planner calls no support function for `ANY`. So this rewrite runs when the planner opens a table:
//! after constant folding, which loads this library, and before any condition is examined.
//!
//! Only conditions are rewritten, and the index expressions and predicates that they may match. Target list
//! and `HAVING` expressions must stay `equal()` to copies that the planner has already made, or grouping sets
//! give wrong rows. So a list in those clauses is only marked for hashing, which `equal()` ignores.

use std::cell::Cell;

use pgrx::pg_sys::NodeTag::{self, T_BoolExpr, T_FromExpr, T_JoinExpr, T_List};
use pgrx::pg_sys::{self, ArrayType, Datum, Node, Oid, PlannerInfo, RelOptInfo, ScalarArrayOpExpr};

use super::catalog::{Counterpart, has_symbol};
use super::node::{constant, descend, downcast, items, list, new_constant};
use crate::pg::boundary::{server, statement_start};
use crate::pg::datum::{Bound, keys_in};

thread_local! {
    /// The statement's start time, and how many `lexint_bound` values the statement has made that may be in a
    /// list. If the count is 0, the search for lists is skipped: it would add 2 to 4% to every short query.
    static BOUNDS: Cell<(i64, u64)> = const { Cell::new((i64::MIN, 0)) };
}

fn bounds() -> u64 {
    let (statement, count) = BOUNDS.get();
    if statement == statement_start() { count } else { 0 }
}

/// Adjusts the count in `BOUNDS`: +1 for a new bound, −1 for one that proved to be a scalar operand, not a
/// list element.
pub fn count_bound(change: i64) {
    BOUNDS.set((statement_start(), bounds().saturating_add_signed(change)));
}

/// # Safety
/// `table` must be one that the planner has just opened.
pub unsafe fn rewrite_for(root: *mut PlannerInfo, table: *mut RelOptInfo) {
    // SAFETY: the query and the indexes' expressions are the planner's own copies.
    unsafe {
        let in_each = |tree: *mut Node, change: Change, enters: fn(NodeTag) -> bool| {
            let mut changed = false;
            descend(tree, |node| {
                changed |= downcast(node).and_then(|any| change(any)).is_some();
                enters((*node).type_)
            });
            changed
        };
        // An index's constants may have been computed for an earlier statement, and so may a view's.
        let mut is_indexed = false;
        for &index in items::<pg_sys::IndexOptInfo>((*table).indexlist) {
            is_indexed |= in_each((*index).indexprs.cast(), rewrite, |_| true);
            is_indexed |= in_each((*index).indpred.cast(), rewrite, |_| true);
        }
        // Search the query only for the first table opened, since a table can have thousands of partitions.
        let is_first = || {
            (0..(*root).simple_rel_array_size as usize)
                .map(|i| *(*root).simple_rel_array.add(i))
                .filter(|&other| !other.is_null() && other != table)
                .all(|other| (*other).rtekind != pg_sys::RTEKind::RTE_RELATION)
        };
        if !(is_indexed || bounds() > 0 && is_first()) {
            return;
        }
        // A `UNION ALL` member is opened late, after the planner has matched the conditions' operands with
        // the target list. So rewrite only lists that are conditions themselves, not lists nested inside an
        // operand.
        let enters: fn(NodeTag) -> bool = match (*table).reloptkind {
            pg_sys::RelOptKind::RELOPT_BASEREL => |_| true,
            _ => |tag| matches!(tag, T_List | T_FromExpr | T_JoinExpr | T_BoolExpr),
        };
        let query = &*(*root).parse;
        in_each(query.jointree.cast(), rewrite, enters);
        for &entry in items::<pg_sys::RangeTblEntry>(query.rtable) {
            in_each((*entry).securityQuals.cast(), rewrite, enters);
        }
        in_each(query.targetList.cast(), hash, |_| true);
        in_each(query.havingQual, hash, |_| true);
    }
}

type Change = unsafe fn(&mut ScalarArrayOpExpr) -> Option<Counterpart>;

/// If `any` compares a `lexint` with a constant array of `lexint_bound`, marks a long array for hashing, and
/// returns the matching operator on two `lexint` values.
///
/// # Safety
/// `any` must be an expression whose constants have been computed.
unsafe fn hash(any: &mut ScalarArrayOpExpr) -> Option<Counterpart> {
    // SAFETY: the support function shows what is compared. The hash and equality of `lexint` only
    // read bytes, so they serve bounds too.
    unsafe {
        constant(items(any.args)[1])
            .filter(|_| any.opfuncid.to_u32() >= pg_sys::FirstNormalObjectId)?;
        has_symbol(server!(get_func_support(any.opfuncid)), "lexint_bound_support_")
            .then_some(())?;
        let plain = Counterpart::of(any.opfuncid).filter(|plain| plain.other == 1)?;

        // The server hashes a list only for an operator on one type.
        let mut hashed = ScalarArrayOpExpr { opno: plain.operator, ..*any };
        server!(convert_saop_to_hashed_saop((&raw mut hashed).cast()));
        *any = ScalarArrayOpExpr { opno: any.opno, ..hashed };
        Some(plain)
    }
}

/// Calls [`hash`]. Then, if every bound is an integer, switches `any` to the operator on two `lexint` values.
///
/// # Safety
/// As for [`hash`].
unsafe fn rewrite(any: &mut ScalarArrayOpExpr) -> Option<Counterpart> {
    // SAFETY: `hash` has found the second operand to be a constant array of bounds.
    unsafe {
        let (plain, operands) = (hash(any)?, items::<Node>(any.args));
        any.args = list(&[operands[0], whole_array(constant(operands[1])?, plain.lexint)?]);
        (any.opno, any.opfuncid) = (plain.operator, server!(get_opcode(plain.operator)));
        Some(plain)
    }
}

/// The same values as a constant array of `lexint`, if they are all whole.
///
/// # Safety
/// `bounds` must be an array of `lexint_bound`.
unsafe fn whole_array(bounds: Datum, lexint: Oid) -> Option<*mut Node> {
    // SAFETY: a whole bound has the bytes of that `lexint`. Only a copy of the array is changed.
    unsafe {
        let array = server!(pg_detoast_datum_copy(bounds.cast_mut_ptr())).cast::<ArrayType>();
        keys_in(array.into()).all(Bound::is_whole).then(|| {
            (*array).elemtype = lexint;
            new_constant(server!(get_array_type(lexint)), array.into())
        })
    }
}
