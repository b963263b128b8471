//! Warnings and errors for results that may not be what the user meant, as set by `lexint.ambiguity`.

use std::cell::Cell;

use pgrx::PgSqlErrorCode::ERRCODE_INVALID_PARAMETER_VALUE;

use super::{OrRaise, Policy, Report, statement_start};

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
    /// A float of 2^53 or more is cast, or compared for equality.
    LargeFloat,
    /// A division of two integers dropped a remainder.
    IntegerRemainder,
    /// `ON CONFLICT` uses a unique index on a prefix with no digest.
    UniquePrefix,
}

thread_local! {
    /// For each cause, the start of the last statement that was warned of it.
    static WARNED: [Cell<i64>; 8] = const { [const { Cell::new(i64::MIN) }; _] };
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
        stage == Stage::Planning || self.is_refused() || self.is_due()
    }

    /// Warns once a statement, returns the report as an error, or does nothing.
    #[cold]
    pub fn report(
        self,
        stage: Stage,
        describe: impl FnOnce() -> Box<Report>,
    ) -> Result<(), Box<Report>> {
        if self.is_refused() {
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

    fn is_refused(self) -> bool {
        match self {
            Self::LargeFloat | Self::IntegerRemainder => Policy::current() == Policy::Strict,
            _ => Policy::current() >= Policy::Error,
        }
    }

    /// Whether a warning is wanted, and this statement has not had it.
    fn is_due(self) -> bool {
        Policy::current() != Policy::Allow
            && !matches!(self, Self::IntegerRemainder)
            && WARNED.with(|at| at[self as usize].get()) != statement_start()
    }
}

/// 2^53. From this magnitude up, a float cannot distinguish consecutive integers.
pub const LARGE_FLOAT: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;

pub const FLOAT_HINT: &str = "In SQL, 2^127-1 is a float. For an exact result, write \
    lexint_eval('2^127-1'), or compute in integers, as in 5 * 10::lexint ^ 22. For the float's first \
    digits, cast it to numeric first.";

/// Reports that a float of [`LARGE_FLOAT`] or more is used as `usage` says.
pub fn report_large_float(stage: Stage, usage: &str) {
    let report = || {
        Report::new(ERRCODE_INVALID_PARAMETER_VALUE, format!("float {usage} may have lost digits"))
            .detail("The float is 2^53 or more, so it holds only the first 16 digits or so.")
            .hint(FLOAT_HINT)
    };
    Ambiguity::LargeFloat.report(stage, report).or_raise();
}
