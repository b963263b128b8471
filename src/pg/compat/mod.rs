//! Lets the server match two stored forms of the same check or index expression. Only `ATTACH PARTITION`,
//! `INHERIT` and `ON CONFLICT` need this, and it must not grow.
//!
//! The server compares such expressions node by node, and there are two ways to get a second
//! form. Version 0.1.0 stored `n < 1e30` with a cast to `lexint`, where there is now one to an
//! operand type. And a dump of `n <> ALL (ARRAY[1e30])` is read back with the array's cast moved
//! onto each element.
//!
//! | file | job |
//! |---|---|
//! | `attach`, `check` | the event trigger, which lets `ATTACH PARTITION` and `INHERIT` match such checks |
//! | `casts` | whether two expressions differ only in those casts |
//! | `conflict` | lets `ON CONFLICT` find an index in the old form |

mod attach;
mod casts;
mod check;
mod conflict;

use pgrx::pg_sys::{self, Node};

use crate::pg::planner::catalog::has_symbol;
use crate::pg::planner::node::{any_operator, downcast, each_node};
pub use conflict::match_conflict_target;

/// # Safety
/// `tree` must be null, an expression or a list of them.
unsafe fn mentions_lexint(tree: *mut Node) -> bool {
    let mut found = false;
    // SAFETY: each tag is checked.
    unsafe {
        each_node(tree, |node| {
            let function = (any_operator(node).map(|call| call.opfuncid))
                .or_else(|| downcast::<pg_sys::ScalarArrayOpExpr>(node).map(|any| any.opfuncid))
                .or_else(|| downcast::<pg_sys::FuncExpr>(node).map(|call| call.funcid));
            found = found || function.is_some_and(|function| has_symbol(function, "lexint_"));
        });
    }
    found
}
