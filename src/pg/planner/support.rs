//! Planner support functions. Each answers with a pointer, which is null when it has nothing to say.

use pgrx::pg_sys::{self, Node};

use super::node::{constant, downcast, items};
use crate::pg::boundary::{export, server};
use crate::pg::datum::Stored;
use crate::{LexInt, Rounding};

export!(lexint_typmod_support, lexint_series_support);

/// Drops a check that cannot fail, so that widening a `lexint(p)` column does not rewrite its table.
fn lexint_typmod_support(request: *mut Node) -> *mut Node {
    // SAFETY: the request is about a call of `lexint(lexint, integer)`.
    let simplified = || unsafe {
        let request = downcast::<pg_sys::SupportRequestSimplify>(request)?;
        let &[source, wanted] = items::<Node>((*request.fcall).args) else { return None };
        let (known, wanted) = (server!(exprTypmod(source)), constant(wanted)?.value() as i32);
        (wanted < 0 || (0..=wanted).contains(&known))
            .then(|| server!(relabel_to_typmod(source, wanted)))
    };
    simplified().unwrap_or_default()
}

/// Counts the rows of a series whose bounds are known.
fn lexint_series_support(request: *mut Node) -> *mut Node {
    // SAFETY: the request is about a call of `generate_series`, whose arguments are all `lexint`.
    let estimated = || unsafe {
        let question = downcast::<pg_sys::SupportRequestRows>(request)?;
        let arguments = items::<Node>(downcast::<pg_sys::FuncExpr>(question.node)?.args);
        let value = |i: usize| match arguments.get(i) {
            Some(&node) => constant(server!(estimate_expression_value(question.root, node)))
                .map(|datum| Stored::new(datum).value()),
            None => Some(LexInt::from(1)),
        };
        let steps = value(1)?.minus(&value(0)?).ok()?.div_rem(&value(2)?, Rounding::Floor).ok()?.0;
        question.rows = (steps.to_f64()? + 1.0).clamp(0.0, 1e100);
        Some(request)
    };
    estimated().unwrap_or_default()
}
