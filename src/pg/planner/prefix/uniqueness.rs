//! The warning for `ON CONFLICT` on a unique index that holds a prefix and no digest.
//!
//! Such an index takes different values for duplicates. Without `ON CONFLICT` that is an error, but
//! with it a row is dropped or overwritten in silence.

use std::ffi::CStr;
use std::ptr::null_mut;

use pgrx::PgSqlErrorCode::ERRCODE_WARNING;
use pgrx::pg_sys::{self, FuncExpr, Node, Oid, PlannerInfo, Relation};

use super::{Call, Part};
use crate::format::key::MAX_HEADER_LEN;
use crate::pg::boundary::{Ambiguity, Report, Stage, server};
use crate::pg::planner::catalog::each_unique_index;
use crate::pg::planner::node::{downcast, items, oids, unlabelled};

/// The types in which a digest is kept, by `lexint_digest` or by a function of the user's.
const DIGEST_TYPES: [Oid; 3] = [pg_sys::BYTEAOID, pg_sys::TEXTOID, pg_sys::UUIDOID];

/// # Safety
/// `root` must plan a query whose expressions have been simplified.
pub unsafe fn warn_of_unique_prefixes(root: *mut PlannerInfo) {
    // SAFETY: the query's result relation is locked, and an index is open while it is looked at.
    unsafe {
        let query = &*(*root).parse;
        let Some(clause) = query.onConflict.as_ref() else { return };
        // Without a target, every unique index counts.
        let has_target = !clause.arbiterElems.is_null() || clause.constraint != Oid::INVALID;
        each_unique_index(query, |index| {
            if loses_digits(index)
                && (!has_target
                    || oids(server!(infer_arbiter_indexes(root))).any(|id| id == (*index).rd_id))
            {
                let name = CStr::from_ptr((*(*index).rd_rel).relname.data.as_ptr());
                Ambiguity::UniquePrefix.warn(Stage::Planning, || report(name));
            }
        });
    }
}

fn report(index: &CStr) -> Box<Report> {
    let name = index.to_bytes().escape_ascii();
    Report::new(ERRCODE_WARNING, format!("unique index \"{name}\" can take different lexint values for duplicates"))
        .detail("The index holds only the start of each value, so ON CONFLICT may skip or update the wrong row.")
        .hint("Replace it with a unique index on (lexint_prefix(n), lexint_digest(n)).")
}

/// Whether a key column is a prefix that can cut its value, and no other tells such values apart.
///
/// # Safety
/// `index` must be open, and its table locked.
unsafe fn loses_digits(index: Relation) -> bool {
    // SAFETY: the list holds a copy of each expression, and the index has that many key columns.
    unsafe {
        let about = &*(*index).rd_index;
        let expressions = items::<Node>(server!(RelationGetIndexExpressions(index)));
        let numbers = about.indkey.values.as_slice(about.indnkeyatts as usize);
        let columns_of = |expression: *mut Node| {
            let mut columns = null_mut();
            server!(pull_varattnos(expression, 1, &mut columns));
            columns
        };
        let as_prefix = |expression| match Call::new(downcast::<FuncExpr>(expression)?)? {
            Call { part: Part::Prefix { kept }, value, .. } => Some((unlabelled(value), kept)),
            _ => None,
        };
        expressions.iter().filter_map(|&expression| as_prefix(expression)).any(|(value, kept)| {
            let mut digits = server!(exprTypmod(value));
            server!(getBaseTypeAndTypmod(server!(exprType(value)), &mut digits));
            let always_fits = usize::try_from(digits).is_ok_and(|n| n + MAX_HEADER_LEN <= kept);

            let is_digest = |&other: &*mut Node| {
                as_prefix(other).is_none()
                    && DIGEST_TYPES.contains(&server!(exprType(other)))
                    && server!(bms_is_subset(columns_of(value), columns_of(other)))
            };
            let is_value_or_digest = |&number: &i16| {
                downcast::<pg_sys::Var>(value).is_some_and(|column| column.varattno == number)
                    || number > 0
                        && server!(get_attgenerated(about.indrelid, number)) != 0
                        && DIGEST_TYPES.contains(&server!(get_atttype(about.indrelid, number)))
            };
            !(always_fits
                || expressions.iter().any(is_digest)
                || numbers.iter().any(is_value_or_digest))
        })
    }
}
