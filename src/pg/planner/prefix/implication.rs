//! The condition on a prefix or a digest that follows from one comparison of its value.

use std::ptr::null_mut;

use pgrx::pg_sys::{self, CoercionForm, Node, Oid};

use super::{Column, Part};
use crate::pg::boundary::server;
use crate::pg::datum::Key;
use crate::pg::index::cut::{self, EQUAL, is_cut};
use crate::pg::planner::catalog::has_symbol;
use crate::pg::planner::node::{constant, downcast, items, list, new_node, operator, unlabelled};

/// `BTORDER_PROC`: the number of a btree family's comparison function.
const COMPARISON: i16 = 1;

/// Whether two expressions are equal, ignoring an outer `RelabelType` (from a domain or a type modifier).
///
/// # Safety
/// Both must be expressions.
pub unsafe fn same(a: *mut Node, b: *mut Node) -> bool {
    // SAFETY: both are expressions.
    unsafe { server!(equal(unlabelled(a).cast(), unlabelled(b).cast())) }
}

impl Column {
    /// # Safety
    /// `clause` must be an expression.
    pub(super) unsafe fn implied_by(&self, clause: *mut Node) -> Option<*mut Node> {
        // SAFETY: each tag is checked, and each new node is given operands of its types.
        unsafe {
            if let Some(test) = downcast::<pg_sys::NullTest>(clause) {
                let ours = same(test.arg.cast(), self.value);
                return ours
                    .then(|| new_node(pg_sys::NullTest { arg: self.call.cast(), ..*test }).cast());
            }
            if let Some(any) = downcast::<pg_sys::ScalarArrayOpExpr>(clause) {
                let &[left, array] = items::<Node>(any.args) else { return None };
                let ours = any.useOr && same(left, self.value);
                let opno = on_prefixes(self.strategy(ours.then_some(any.opno)?, array)?, true);
                let (opfuncid, args) =
                    (server!(get_opcode(opno)), list(&[self.call.cast(), self.parts_of(array)]));
                let any = pg_sys::ScalarArrayOpExpr {
                    opno,
                    opfuncid,
                    args,
                    useOr: true,
                    location: -1,
                    ..Default::default()
                };
                return Some(new_node(any).cast());
            }
            let row = downcast::<pg_sys::RowCompareExpr>(clause);
            let (opno, left, right) = match &row {
                // `(n, id) > (a, b)` gives `n >= a`.
                Some(row) => {
                    ((*(*row.opnos).elements).oid_value, items(row.largs)[0], items(row.rargs)[0])
                }
                None => {
                    let call = downcast::<pg_sys::OpExpr>(clause)?;
                    let &[left, right] = items::<Node>(call.args) else { return None };
                    (call.opno, left, right)
                }
            };
            let (opno, other) = match same(left, self.value) {
                true => (opno, right),
                false => same(right, self.value).then(|| (server!(get_commutator(opno)), left))?,
            };
            let strategy = self.strategy(opno, other)?;
            let bound = folded_if_constant(other, self.part_of(other));
            // If the constant's key fits in the prefix, `<` and `>` stay strict, so `n > 0` skips the rows
            // where `n` is 0.
            let is_whole = matches!((constant(other), self.part), (Some(key), Part::Prefix { kept })
                if !is_cut(Key::new(key).len(), kept));
            let opno = on_prefixes(strategy, row.is_some() || !is_whole);
            Some(operator(opno, pg_sys::BOOLOID, list(&[self.call.cast(), bound])))
        }
    }

    /// The btree strategy of an operator between the value and `other`, if it carries over to their
    /// prefixes or digests.
    ///
    /// # Safety
    /// `other` must be an expression.
    unsafe fn strategy(&self, operator: Oid, other: *mut Node) -> Option<u16> {
        let (mut left, mut right) = (Oid::INVALID, Oid::INVALID);
        // SAFETY: these look the operator up, which a member of the family allows.
        unsafe {
            let strategy = server!(get_op_opfamily_strategy(operator, self.family));
            let carries_over =
                strategy > 0 && (self.part != Part::Digest || strategy == i32::from(EQUAL));
            // A subquery would have to run a second time.
            if !carries_over || server!(contain_subplans(other)) {
                return None;
            }
            server!(op_input_types(operator, &mut left, &mut right));
            let compare = server!(get_opfamily_proc(self.family, left, right, COMPARISON));
            has_symbol(compare, "lexint_cmp_").then_some(strategy as u16)
        }
    }

    /// # Safety
    /// `value` must be a `lexint` or a `lexint_bound`. Both functions take the bytes of either.
    unsafe fn part_of(&self, mut value: *mut Node) -> *mut Node {
        // SAFETY: the new call differs from the index's own only in its first argument.
        unsafe {
            if server!(exprType(value)) != self.lexint {
                let implicit = CoercionForm::COERCE_IMPLICIT_CAST;
                value =
                    server!(makeRelabelType(value.cast(), self.lexint, -1, Oid::INVALID, implicit))
                        .cast();
            }
            let args = list(&[&[value], &items((*self.call).args)[1..]].concat());
            new_node(pg_sys::FuncExpr { args, ..*self.call }).cast()
        }
    }

    /// # Safety
    /// `array` must be an array of what [`part_of`](Self::part_of) takes.
    unsafe fn parts_of(&self, array: *mut Node) -> *mut Node {
        let element = new_node(pg_sys::CaseTestExpr {
            typeId: self.lexint,
            typeMod: -1,
            ..Default::default()
        });
        // SAFETY: an array coercion applies any expression to each element.
        unsafe {
            let each = pg_sys::ArrayCoerceExpr {
                arg: array.cast(),
                elemexpr: self.part_of(element.cast()).cast(),
                resulttype: pg_sys::BYTEAARRAYOID,
                resulttypmod: -1,
                coerceformat: CoercionForm::COERCE_IMPLICIT_CAST,
                location: -1,
                ..Default::default()
            };
            folded_if_constant(array, new_node(each).cast())
        }
    }
}

/// The operator on `bytea` that a btree strategy on values implies.
fn on_prefixes(strategy: u16, may_tie: bool) -> Oid {
    let strategy = cut::on_prefixes(strategy, may_tie);
    let (family, bytea) = (pg_sys::BYTEA_BTREE_FAM_OID, pg_sys::BYTEAOID);
    // SAFETY: the function only looks the operator up.
    unsafe { server!(get_opfamily_member(family, bytea, bytea, strategy as _)) }
}

/// `expression`, computed now if its only input is a constant, so that statistics apply to it.
///
/// # Safety
/// Both must be expressions.
unsafe fn folded_if_constant(input: *mut Node, expression: *mut Node) -> *mut Node {
    // SAFETY: an immutable expression of constants needs no planner state.
    unsafe {
        constant(input)
            .map_or(expression, |_| server!(eval_const_expressions(null_mut(), expression)))
    }
}
