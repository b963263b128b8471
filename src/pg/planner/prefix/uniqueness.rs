//! Refuses `ON CONFLICT` on an index that holds a prefix and no digest.
//!
//! Such an index takes different values for duplicates. Without `ON CONFLICT` that is an error, but
//! with it a row would be dropped or overwritten.
//!
//! The check runs as the statement ends, and its error rolls the statement back. The planner would be too
//! early: it does not know which partitions get rows, and an `INSERT` that only copies a column loads this
//! library when it computes its first prefix.

use std::ffi::CStr;

use pgrx::PgSqlErrorCode::ERRCODE_INVALID_COLUMN_REFERENCE;
use pgrx::pg_sys::{
    self, IndexInfo, ModifyTable, ModifyTableState, Node, Relation, ResultRelInfo, Var,
};

use super::{Call, Part};
use crate::format::key::MAX_HEADER_LEN;
use crate::pg::boundary::{Report, raise, server};
use crate::pg::planner::node::{descend, downcast, each_node, items, new_node, oids, unlabelled};

/// # Safety
/// `query` must have been started, and not yet ended.
pub unsafe fn refuse_unique_prefixes(query: &pg_sys::QueryDesc) {
    // SAFETY: each tag is checked. The lists hold the nodes of data-modifying CTEs, and the partitions that got rows.
    unsafe {
        let state = &*query.estate;
        for &node in [query.planstate].iter().chain(items(state.es_auxmodifytables)) {
            if let Some(insert) = downcast::<ModifyTableState>(node)
                && (*insert.ps.plan.cast::<ModifyTable>()).onConflictAction
                    != pg_sys::OnConflictAction::ONCONFLICT_NONE
            {
                check_arbiters(&*insert.resultRelInfo);
                for &partition in items::<ResultRelInfo>(state.es_tuple_routing_result_relations) {
                    if (*partition).ri_RootResultRelInfo == insert.rootResultRelInfo {
                        check_arbiters(&*partition);
                    }
                }
            }
        }
    }
}

/// # Safety
/// `target` must be a table that the running statement inserts into.
unsafe fn check_arbiters(target: &ResultRelInfo) {
    let (table, arbiters) = (target.ri_RelationDesc, target.ri_onConflictArbiterIndexes);
    for i in 0..target.ri_NumIndices as usize {
        // SAFETY: both arrays have an item for each open index, and the deparsed text is a C string.
        unsafe {
            let (index, about) =
                (&**target.ri_IndexRelationDescs.add(i), &**target.ri_IndexRelationInfo.add(i));
            // Without a conflict target, every unique index and exclusion constraint counts.
            if (about.ii_Unique || !about.ii_ExclusionOps.is_null())
                && (arbiters.is_null() || oids(arbiters).any(|id| id == index.rd_id))
                && let Some(value) = cut_value(table, about)
            {
                let names = server!(deparse_context_for(c"t".as_ptr(), (*table).rd_id));
                let value = CStr::from_ptr(server!(deparse_expression(value, names, false, false)));
                let value = value.to_str().ok().filter(|text| text.is_ascii()).unwrap_or("n");
                let index =
                    CStr::from_ptr((*index.rd_rel).relname.data.as_ptr()).to_bytes().escape_ascii();
                raise(
                    Report::new(ERRCODE_INVALID_COLUMN_REFERENCE, format!("ON CONFLICT cannot use index \"{index}\""))
                        .detail("The index holds only the start of each lexint, so it can take different values for duplicates.")
                        .hint(format!("Replace it with a unique index on (lexint_prefix({value}), lexint_digest({value}))."))
                );
            }
        }
    }
}

/// A value whose prefix is in the index's key, if the prefix can cut it and nothing else in the key tells
/// such values apart.
///
/// # Safety
/// `index` must describe an index of `table`, which must be open.
unsafe fn cut_value(table: Relation, index: &IndexInfo) -> Option<*mut Node> {
    // SAFETY: each tag is checked, and the expressions are only read.
    unsafe {
        let has_generated =
            (*(*table).rd_att).constr.as_ref().is_some_and(|rules| rules.has_generated_stored);
        if index.ii_Expressions.is_null() && !has_generated {
            return None;
        }
        let generator = |node: *mut Node| {
            let number = downcast::<Var>(node).filter(|column| column.varattno > 0)?.varattno;
            (server!(get_attgenerated((*table).rd_id, number)) != 0).then(|| {
                let expression = server!(build_column_default(table, number.into()));
                server!(expression_planner(expression.cast())).cast::<Node>()
            })
        };
        let resolved = |node| unlabelled(generator(unlabelled(node)).unwrap_or(node));
        let numbers = &index.ii_IndexAttrNumbers[..index.ii_NumIndexKeyAttrs as usize];
        let columns = numbers.iter().filter(|&&number| number != 0);
        let mut keys: Vec<_> = columns
            .map(|&varattno| new_node(Var { varattno, ..Default::default() }).cast())
            .collect();
        keys.extend(items::<Node>(index.ii_Expressions));

        // The values that the key holds whole or as a digest, and those that it holds a prefix of.
        let (mut whole, mut cut): (Vec<_>, Vec<_>) =
            (keys.iter().map(|&key| resolved(key)).collect(), Vec::new());
        while let Some(key) = keys.pop() {
            each_node(key, |node| {
                keys.extend(generator(node));
                match downcast(node).and_then(|call| Call::new(call)) {
                    Some(Call { part: Part::Digest, value, .. }) => whole.push(resolved(value)),
                    Some(Call { part: Part::Prefix { kept }, value, .. })
                        if !always_fits(value, kept) =>
                    {
                        cut.push(value)
                    }
                    _ => {}
                }
            });
        }
        cut.into_iter().find(|&value| !is_determined(resolved(value), &whole))
    }
}

/// Whether the type modifier of `value`, as in `lexint(78)`, keeps its key within `kept` bytes.
///
/// # Safety
/// `value` must be an expression.
unsafe fn always_fits(value: *mut Node, kept: usize) -> bool {
    // SAFETY: these only look the type up.
    unsafe {
        let value = unlabelled(value);
        let mut digits = server!(exprTypmod(value));
        server!(getBaseTypeAndTypmod(server!(exprType(value)), &mut digits));
        usize::try_from(digits).is_ok_and(|digits| digits + MAX_HEADER_LEN <= kept)
    }
}

/// Whether `value` is one of the `whole` values, or is computed from them alone.
///
/// # Safety
/// All must be expressions on one table.
unsafe fn is_determined(value: *mut Node, whole: &[*mut Node]) -> bool {
    let mut is_determined = true;
    // SAFETY: each tag is checked, and the expressions are only compared.
    unsafe {
        descend(value, |node| {
            let column = |node| downcast::<Var>(node).map(|column| column.varattno);
            let is_whole = whole.iter().any(|&other| match column(node) {
                Some(number) => column(other) == Some(number),
                None => server!(equal(node.cast(), other.cast())),
            });
            is_determined &= is_whole || column(node).is_none();
            !is_whole
        });
    }
    is_determined
}
