//! Conditions on a prefix that follow from those on its value: `n > c` gives
//! `lexint_prefix(n) >= lexint_prefix(c)`.
//!
//! The planner's own code matches them to the indexes, and so combines them with other columns,
//! bitmaps and joins. It sees them only while it does that. The original conditions stay, as
//! filters.

use std::ffi::c_void;
use std::ptr::null_mut;

use pgrx::pg_sys::{self, BoolExprType, CoercionForm, List, Node, Oid, Path, RestrictInfo};

use super::{Column, Scan, Swapped};
use crate::pg::boundary::{enter, server};
use crate::pg::datum::Bytea;
use crate::pg::planner::node::{constant, downcast, items, leads_to, list, new_node, operator};

unsafe extern "C-unwind" {
    fn lexint_cmp_wrapper(call: pg_sys::FunctionCallInfo) -> pg_sys::Datum;
}

/// `BTORDER_PROC`: the number of a btree family's comparison function.
const COMPARISON: i16 = 1;

/// What follows from a table's own conditions, and from those that join it to others.
pub struct Implied {
    own: Vec<*mut RestrictInfo>,
    joins: Vec<*mut RestrictInfo>,
}

impl Implied {
    pub fn find(scan: Scan, columns: &[Column]) -> Self {
        let Scan { root, table } = scan;
        // SAFETY: the lists hold the table's conditions, and the callback is given an expression.
        unsafe {
            let mut distinct: Vec<&Column> = Vec::new();
            for column in columns {
                if !distinct.iter().any(|seen| same(seen.prefix.cast(), column.prefix.cast())) {
                    distinct.push(column);
                }
            }
            let from = |conditions: *mut List| -> Vec<_> {
                let implied = |&original: &*mut RestrictInfo| {
                    let clauses = consequences(&distinct, (*original).clause.cast());
                    clauses
                        .into_iter()
                        .filter_map(move |clause| placed_like(scan, original, clause))
                };
                items(conditions).iter().flat_map(implied).collect()
            };
            let mut joins = from((*table).joininfo);
            // The planner keeps equalities between tables apart, as classes of equal expressions.
            for column in distinct.iter().filter(|_| (*table).has_eclass_joins) {
                let (value, barred) = (column.value.cast(), (*table).lateral_referencers);
                joins.extend(from(server!(generate_implied_equalities_for_column(
                    root,
                    table,
                    Some(is_member),
                    value,
                    barred
                ))));
            }
            Self { own: from((*table).baserestrictinfo), joins }
        }
    }

    pub fn add_paths(&self, scan: Scan) {
        if self.own.is_empty() && self.joins.is_empty() {
            return;
        }
        let Scan { root, table } = scan;
        // SAFETY: the paths are new. Each gets the row count and join conditions that the planner
        // gives every path with its parameters.
        unsafe {
            let joins = Swapped::extended(&raw mut (*table).joininfo, &self.joins);
            let paths = self.index_paths(scan);
            drop(joins);
            for &path in items::<Path>(paths) {
                if let Some(parameters) = (*path).param_info.as_ref() {
                    let real =
                        server!(get_baserel_parampathinfo(root, table, parameters.ppi_req_outer));
                    ((*path).param_info, (*path).rows) = (real, (*real).ppi_rows);
                }
                server!(add_path(table, path));
            }
        }
    }

    /// The index paths that the planner makes once it knows the table's own implied conditions.
    pub fn index_paths(&self, Scan { root, table }: Scan) -> *mut List {
        // SAFETY: the fields outlive the swaps. A finished plan takes its filters from the real ones.
        unsafe {
            let indexes = items::<pg_sys::IndexOptInfo>((*table).indexlist).iter();
            let fields = indexes.map(|&index| &raw mut (*index).indrestrictinfo);
            let _conditions: Vec<_> = fields
                .chain([&raw mut (*table).baserestrictinfo])
                .map(|field| Swapped::extended(field, &self.own))
                .collect();
            let _results = [&raw mut (*table).pathlist, &raw mut (*table).ppilist]
                .map(|field| Swapped::new(field, null_mut()));
            server!(create_index_paths(root, table));
            (*table).pathlist
        }
    }
}

unsafe extern "C-unwind" fn is_member(
    _: *mut pg_sys::PlannerInfo,
    _: *mut pg_sys::RelOptInfo,
    _: *mut pg_sys::EquivalenceClass,
    member: *mut pg_sys::EquivalenceMember,
    value: *mut c_void,
) -> bool {
    // SAFETY: both are expressions.
    enter(|| unsafe { same((*member).em_expr.cast(), value.cast()) })
}

/// Whether two expressions are equal, but for a domain's or a type modifier's label.
///
/// # Safety
/// Both must be expressions.
unsafe fn same(a: *mut Node, b: *mut Node) -> bool {
    // SAFETY: the tag is checked.
    unsafe {
        let bare =
            |node| downcast::<pg_sys::RelabelType>(node).map_or(node, |label| label.arg.cast());
        server!(equal(bare(a).cast(), bare(b).cast()))
    }
}

/// `clause` as a condition that applies where `original` does, if it uses the same tables.
///
/// # Safety
/// `clause` must be a boolean expression, and no `AND`.
unsafe fn placed_like(
    scan: Scan,
    original: *mut RestrictInfo,
    clause: *mut Node,
) -> Option<*mut RestrictInfo> {
    // SAFETY: the caller vouches for both.
    unsafe {
        let (root, clause, like) = (scan.root, clause.cast(), &*original);
        #[cfg(any(feature = "pg14", feature = "pg15"))]
        let new = server!(make_restrictinfo(
            root,
            clause,
            like.is_pushed_down,
            like.outerjoin_delayed,
            false,
            like.security_level,
            like.required_relids,
            like.outer_relids,
            like.nullable_relids
        ));
        #[cfg(not(any(feature = "pg14", feature = "pg15")))]
        let new = server!(make_restrictinfo(
            root,
            clause,
            like.is_pushed_down,
            like.has_clone,
            like.is_clone,
            false,
            like.security_level,
            like.required_relids,
            like.incompatible_relids,
            like.outer_relids
        ));
        // With a valid length a prefix cannot fail, so it shows no more than the original does.
        (*new).leakproof = like.leakproof;
        server!(bms_equal((*new).clause_relids, like.clause_relids)).then_some(new)
    }
}

/// The conditions on prefixes that `clause` implies.
///
/// # Safety
/// `clause` must be a boolean expression, with its `AND`s and `OR`s flattened.
unsafe fn consequences(columns: &[&Column], clause: *mut Node) -> Vec<*mut Node> {
    // SAFETY: the tags are checked, and the new nodes are made of expressions.
    unsafe {
        let with = |wanted, node| {
            downcast::<pg_sys::BoolExpr>(node).filter(|found| found.boolop == wanted)
        };
        let Some(or) = with(BoolExprType::OR_EXPR, clause) else {
            return columns.iter().filter_map(|column| column.implied_by(clause)).collect();
        };
        server!(check_stack_depth());
        // Each arm keeps its own conditions too, which another index may serve.
        let (mut arms, mut gained) = (null_mut(), false);
        for arm in items::<Node>(or.args) {
            let parts = with(BoolExprType::AND_EXPR, *arm)
                .map_or(std::slice::from_ref(arm), |and| items(and.args));
            let more: Vec<_> = parts.iter().flat_map(|&part| consequences(columns, part)).collect();
            gained |= !more.is_empty();
            let all = server!(make_ands_explicit(server!(list_concat(list(parts), list(&more)))));
            arms = server!(lappend(arms, all.cast()));
        }
        gained.then(|| server!(make_orclause(arms)).cast()).into_iter().collect()
    }
}

impl Column {
    /// # Safety
    /// `clause` must be an expression.
    unsafe fn implied_by(&self, clause: *mut Node) -> Option<*mut Node> {
        // SAFETY: each tag is checked, and each new node is given operands of its types.
        unsafe {
            if let Some(test) = downcast::<pg_sys::NullTest>(clause) {
                let ours = same(test.arg.cast(), self.value);
                return ours.then(|| {
                    new_node(pg_sys::NullTest { arg: self.prefix.cast(), ..*test }).cast()
                });
            }
            if let Some(any) = downcast::<pg_sys::ScalarArrayOpExpr>(clause) {
                let &[left, array] = items::<Node>(any.args) else { return None };
                let ours = any.useOr && same(left, self.value);
                let opno = on_prefixes(self.strategy(ours.then_some(any.opno)?, array)?, true);
                let (opfuncid, args) = (
                    server!(get_opcode(opno)),
                    list(&[self.prefix.cast(), self.prefixes_of(array)]),
                );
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
            let bound = folded_if_constant(other, self.prefix_of(other));
            // A prefix that is shorter than it may be is the whole value. So `n > 0` skips the zeros.
            let length = constant(self.length)?.value();
            let is_uncut = constant(bound).is_some_and(|prefix| Bytea::new(prefix).len() < length);
            let opno = on_prefixes(strategy, row.is_some() || !is_uncut);
            Some(operator(opno, pg_sys::BOOLOID, list(&[self.prefix.cast(), bound])))
        }
    }

    /// The btree strategy of an operator between the value and `other`, if it carries over to their
    /// prefixes.
    ///
    /// # Safety
    /// `other` must be an expression.
    unsafe fn strategy(&self, operator: Oid, other: *mut Node) -> Option<u32> {
        let (mut left, mut right) = (Oid::INVALID, Oid::INVALID);
        // SAFETY: these look the operator up, which a member of the family allows.
        unsafe {
            let strategy = server!(get_op_opfamily_strategy(operator, self.family));
            // A subquery would have to run a second time.
            if strategy == 0 || server!(contain_subplans(other)) {
                return None;
            }
            server!(op_input_types(operator, &mut left, &mut right));
            let compare = server!(get_opfamily_proc(self.family, left, right, COMPARISON));
            leads_to(compare, lexint_cmp_wrapper as _).then_some(strategy as u32)
        }
    }

    /// # Safety
    /// `value` must be a `lexint` or a `lexint_bound`. Their bytes sort alike, and a prefix only
    /// cuts them.
    unsafe fn prefix_of(&self, mut value: *mut Node) -> *mut Node {
        // SAFETY: the new call differs from the index's own only in its first argument.
        unsafe {
            if server!(exprType(value)) != self.lexint {
                let implicit = CoercionForm::COERCE_IMPLICIT_CAST;
                value =
                    server!(makeRelabelType(value.cast(), self.lexint, -1, Oid::INVALID, implicit))
                        .cast();
            }
            new_node(pg_sys::FuncExpr { args: list(&[value, self.length]), ..*self.prefix }).cast()
        }
    }

    /// # Safety
    /// `array` must be an array of what [`prefix_of`](Self::prefix_of) takes.
    unsafe fn prefixes_of(&self, array: *mut Node) -> *mut Node {
        let element = new_node(pg_sys::CaseTestExpr {
            typeId: self.lexint,
            typeMod: -1,
            ..Default::default()
        });
        // SAFETY: an array coercion applies any expression to each element.
        unsafe {
            let each = pg_sys::ArrayCoerceExpr {
                arg: array.cast(),
                elemexpr: self.prefix_of(element.cast()).cast(),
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

/// The operator on `bytea` for a btree strategy. If matching rows `may_tie`, it admits equality.
fn on_prefixes(mut strategy: u32, may_tie: bool) -> Oid {
    if may_tie {
        strategy =
            strategy.clamp(pg_sys::BTLessEqualStrategyNumber, pg_sys::BTGreaterEqualStrategyNumber);
    }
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
