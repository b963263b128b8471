//! `lexint_eval` reads what input reads, respects parentheses, knows primorials, and inverts `lexint_format_factors`.

#![no_main]

use std::cell::Cell;

use lexint::{Error, LexInt};

/// A few bytes can ask for minutes of work, so each evaluation is cancelled after this many polls.
const POLLS: u32 = 300;

thread_local!(static POLLS_LEFT: Cell<u32> = const { Cell::new(u32::MAX) });

fn poll() -> lexint::Result<()> {
    POLLS_LEFT.set(POLLS_LEFT.get().checked_sub(1).ok_or(Error::Cancelled)?);
    Ok(())
}

fn eval(text: &str) -> lexint::Result<LexInt> {
    POLLS_LEFT.set(POLLS);
    let result = LexInt::eval(text);
    POLLS_LEFT.set(u32::MAX);
    result
}

libfuzzer_sys::fuzz_target!(init: lexint::set_interrupt_hook(poll), |text: &str| {
    let result = eval(text);
    match &result {
        Err(Error::Cancelled) => return,
        Ok(n) if n.digit_count() > 2000 => return,
        Err(Error::Syntax(invalid)) => {
            assert!((1..=text.chars().count() + 1).contains(&invalid.position.unwrap()));
        }
        _ => {}
    }
    if let Ok(n) = text.parse() {
        assert_eq!(result, Ok(n));
    }
    let Some(n) = lexint_fuzz::check(result) else { return };

    match eval(&format!("1 - 6 * ({text}) / 2")) {
        Ok(value) => assert_eq!(value, LexInt::from(1) - &n * LexInt::from(3)),
        // The parentheses may be one level too many.
        Err(error) => assert!(error == Error::Cancelled || error.to_string().contains("levels")),
    }
    if let Ok(small @ 1..5000) = u32::try_from(&n) {
        let step = if n.is_prime() == Ok(true) { small } else { 1 };
        let quotient = eval(&format!("({text})# \u{2217} 1 / ({text} - 1)#"));
        // Reading the text twice may take too many polls, or one level too many.
        assert!(quotient == Ok(step.into()) || matches!(quotient, Err(Error::Cancelled | Error::TooLarge(_))));
    }
    if !n.is_zero() && n.digit_count() <= 200 {
        assert_eq!(LexInt::eval(&n.format_factors(1000).unwrap()), Ok(n));
    }
});
