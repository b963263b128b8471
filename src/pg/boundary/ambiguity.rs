//! Speaking up where a result may not be what the user meant, as `lexint.ambiguity` asks.

use std::cell::Cell;

use super::{Policy, Report, statement_start};

#[derive(Clone, Copy)]
pub enum Ambiguity {
    /// A division with a `numeric` operand dropped a remainder.
    Remainder,
    /// A `numeric` operand was written as if the result were to have a fraction.
    Operand,
    /// A float is not the number that it prints as.
    Float,
    /// A sum, difference or product with a whole float is not exact.
    Rounding,
    /// Text looks as if a spreadsheet had changed it.
    Spreadsheet,
}

thread_local! {
    /// For each cause, the start of the last statement that was warned of it.
    static WARNED: [Cell<i64>; 5] = const { [const { Cell::new(i64::MIN) }; 5] };
}

impl Ambiguity {
    /// Whether [`report`](Self::report) would do anything, so that looking for the cause is worth it.
    pub fn matters(self) -> bool {
        match Policy::current() {
            Policy::Allow => false,
            Policy::Warning => WARNED.with(|at| at[self as usize].get()) != statement_start(),
            Policy::Error => true,
        }
    }

    /// Warns once a statement, returns the report as an error, or does nothing.
    #[cold]
    pub fn report(self, describe: impl FnOnce() -> Box<Report>) -> Result<(), Box<Report>> {
        if Policy::current() == Policy::Error {
            return Err(describe());
        }
        if self.matters() {
            WARNED.with(|at| at[self as usize].set(statement_start()));
            describe().warn();
        }
        Ok(())
    }
}
