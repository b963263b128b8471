//! Help for the planner. `pg/hooks.rs` says when each part runs.
//!
//! | part | job |
//! |---|---|
//! | `whole_constants`, `lists` | move a whole `numeric` constant, or a list of them, onto lexint's own operators |
//! | `floats` | decide which large float constants may be compared with a `lexint` |
//! | `cost`, `charges` | charge comparisons, lists and joins for the values that they fetch from the TOAST table |
//! | `prefix` | derive conditions on `lexint_prefix(n)` and `lexint_digest(n)` from those on `n`, and refuse `ON CONFLICT` on a unique prefix |
//! | `ordered` | a scan in the order of `n`, from an index on its prefix |
//!
//! # Invariants
//!
//! 1. **Every path returns the same rows, with exactly the requested target list.** The extra columns that
//!    the ordered scan needs are in its child's target list, where no parent node can see or change them.
//! 2. **A derived condition only narrows an index scan.** The original condition stays as a filter, and the
//!    derived condition counts as leakproof for row security only if the original does.
//! 3. **The planner's state is put back.** To have the planner match an index, a field holds
//!    another value for the length of one call, in a `Swapped`, which also restores it on an error.
//! 4. **A rewrite changes no result.** Target list and `GROUP BY` expressions stay
//!    `equal()` to the copies that the planner has already made of them.
//! 5. **Other queries are left alone.** A hook reads only what the server has already opened, and changes nothing
//!    unless it finds a lexint function there. The search loads no other library, and uses no recursion.
//! 6. **Nothing is preloaded.** The planner simplifies an index's expressions when it opens the index, and
//!    folds a query's constants before it opens a table. Both steps call a lexint function, which loads this
//!    library before the hooks are needed.
//! 7. **No OID is remembered.** The extension can be moved, dropped and made again.

pub mod catalog;
pub mod charges;
mod cost;
mod floats;
pub mod lists;
pub mod node;
mod operand;
pub mod ordered;
pub mod prefix;
mod support;
mod whole_constants;

pub use lists::count_bound;
