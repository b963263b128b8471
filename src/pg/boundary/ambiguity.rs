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

/// When a call runs.
#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    /// Perhaps while a query is parsed or planned, so that a cached plan holds the result.
    Planning,
    Execution,
}

impl Ambiguity {
    /// Whether [`report`](Self::report) would do anything, so that looking for the cause is worth it.
    pub fn matters(self, stage: Stage) -> bool {
        stage == Stage::Planning || Policy::current() == Policy::Error || self.is_due()
    }

    /// Warns once a statement, returns the report as an error, or does nothing.
    #[cold]
    pub fn report(
        self,
        stage: Stage,
        describe: impl FnOnce() -> Box<Report>,
    ) -> Result<(), Box<Report>> {
        if Policy::current() == Policy::Error {
            return Err(describe());
        }
        self.warn(stage, describe);
        Ok(())
    }

    /// The same, but never an error.
    pub fn warn(self, stage: Stage, describe: impl FnOnce() -> Box<Report>) {
        if stage == Stage::Planning {
            Policy::current().note_in_plan();
        }
        if self.is_due() {
            WARNED.with(|at| at[self as usize].set(statement_start()));
            describe().warn();
        }
    }

    /// Whether a warning is wanted, and this statement has not had it.
    fn is_due(self) -> bool {
        Policy::current() != Policy::Allow
            && WARNED.with(|at| at[self as usize].get()) != statement_start()
    }
}
