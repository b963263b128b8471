//! Help for the planner. `pg/hooks.rs` says when each part runs.
//!
//! | part | job |
//! |---|---|
//! | `whole`, `lists` | move a whole `numeric` constant, or a list of them, onto lexint's own operators |
//! | `cost`, `charges` | charge comparisons, joins and sorts for the values that they fetch from the TOAST table |
//! | `prefix` | derive conditions on `lexint_prefix(n)` and `lexint_digest(n)` from those on `n`, and warn of a unique prefix |
//! | `ordered` | a scan in the order of `n`, from an index on its prefix |
//!
//! # Invariants
//!
//! 1. **A path gives the rows of any other path, in the columns that were asked of it.** What else
//!    the ordered scan needs is in its child's target, where no node above can see or change it.
//! 2. **A derived condition only narrows an index scan.** The original stays as a filter, and row
//!    security trusts the derived one exactly as far as that original.
//! 3. **The planner's state is put back.** To have the planner match an index, a field holds
//!    another value for the length of one call, in a `Swapped`, which also restores it on an error.
//! 4. **A rewrite keeps every value and every warning.** What a query returns or groups by stays
//!    equal to the copies that the planner has made of it.
//! 5. **Other queries are left alone.** Each hook first looks for a sign of lexint. Looking loads no
//!    other library, and no walk of an expression recurses.
//! 6. **Nothing is preloaded.** The planner simplifies an index's expressions when it opens the
//!    index, and a query's constants before it opens a table. Either loads this library in time.
//! 7. **No OID is remembered.** The extension can be moved, dropped and made again.

pub mod catalog;
pub mod charges;
mod cost;
mod folded;
pub mod lists;
pub mod node;
mod operand;
pub mod ordered;
pub mod prefix;
mod support;
mod whole;

pub use folded::{check_compared, forget_folded, note_folded, take_folded};
pub use lists::count_bound;
pub use operand::Source;
pub use whole::Simplify;
