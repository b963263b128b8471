//! Conditions on a prefix or a digest that follow from those on its value: `n > c` gives
//! `lexint_prefix(n) >= lexint_prefix(c)`.
//!
//! The planner's own code matches the derived conditions to indexes, and so combines them with other columns,
//! bitmap scans and joins. They are in the planner's lists only during that matching. The original conditions
//! stay, as filters.

use std::collections::HashSet;
use std::ffi::c_void;
use std::ptr::null_mut;

use pgrx::pg_sys::{self, BoolExprType, List, Node, Path, RestrictInfo};

use super::implication::same;
use super::{Column, Scan};
use crate::pg::boundary::{enter, server};
use crate::pg::planner::node::{Swapped, downcast, items, list};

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
                if !distinct.iter().any(|seen| same(seen.call.cast(), column.call.cast())) {
                    distinct.push(column);
                }
            }
            let from = |conditions: *mut List| -> Vec<_> {
                let implied = |&original: &*mut RestrictInfo| {
                    let mut harmless = HashSet::new();
                    let clauses = consequences(&distinct, (*original).clause.cast(), &mut harmless);
                    let placed = clauses
                        .into_iter()
                        .filter_map(move |clause| placed_like(scan, original, clause));
                    placed.inspect(move |&new| trust(new.cast(), &harmless))
                };
                items(conditions).iter().flat_map(implied).collect()
            };
            let mut joins = from((*table).joininfo);
            // Join equalities are not in `joininfo`: the planner keeps them in equivalence classes.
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

    pub fn has_joins(&self) -> bool {
        !self.joins.is_empty()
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
        #[cfg(not(feature = "pg16_or_later"))]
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
        #[cfg(feature = "pg16_or_later")]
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
        (*new).leakproof = like.leakproof;
        server!(bms_equal((*new).clause_relids, like.clause_relids)).then_some(new)
    }
}

/// Marks the `harmless` parts of a condition as leakproof, so that they may run before row security policies.
/// The planner checks each arm of an `OR` separately, and cannot know that `lexint_prefix` with a valid
/// length never raises an error.
///
/// # Safety
/// `part` must be a condition, or an `AND` or `OR` of them.
unsafe fn trust(part: *mut Node, harmless: &HashSet<*mut Node>) {
    // SAFETY: each tag is checked.
    unsafe {
        server!(check_stack_depth());
        if let Some(condition) = downcast::<RestrictInfo>(part) {
            if !condition.orclause.is_null() {
                return trust(condition.orclause.cast(), harmless);
            }
            condition.leakproof |= harmless.contains(&condition.clause.cast());
        } else if let Some(group) = downcast::<pg_sys::BoolExpr>(part) {
            items(group.args).iter().for_each(|&part| trust(part, harmless));
        }
    }
}

/// The conditions on prefixes that `clause` implies. Those that come from a comparison which leaks
/// nothing are added to `harmless`.
///
/// # Safety
/// `clause` must be a boolean expression, with its `AND`s and `OR`s flattened.
unsafe fn consequences(
    columns: &[&Column],
    clause: *mut Node,
    harmless: &mut HashSet<*mut Node>,
) -> Vec<*mut Node> {
    // SAFETY: the tags are checked, and the new nodes are made of expressions.
    unsafe {
        let with = |wanted, node| {
            downcast::<pg_sys::BoolExpr>(node).filter(|found| found.boolop == wanted)
        };
        let Some(or) = with(BoolExprType::OR_EXPR, clause) else {
            let implied: Vec<_> =
                columns.iter().filter_map(|column| column.implied_by(clause)).collect();
            if !implied.is_empty() && !server!(contain_leaked_vars(clause)) {
                harmless.extend(&implied);
            }
            return implied;
        };
        server!(check_stack_depth());
        // Each arm keeps its own conditions too, which another index may serve.
        let (mut arms, mut gained) = (null_mut(), false);
        for arm in items::<Node>(or.args) {
            let parts = with(BoolExprType::AND_EXPR, *arm)
                .map_or(std::slice::from_ref(arm), |and| items(and.args));
            let more: Vec<_> =
                parts.iter().flat_map(|&part| consequences(columns, part, harmless)).collect();
            gained |= !more.is_empty();
            let all = server!(make_ands_explicit(server!(list_concat(list(parts), list(&more)))));
            arms = server!(lappend(arms, all.cast()));
        }
        gained.then(|| server!(make_orclause(arms)).cast()).into_iter().collect()
    }
}
