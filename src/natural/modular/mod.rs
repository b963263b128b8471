//! Modular powers.

mod comba;
pub(crate) mod dashu;
pub(crate) mod double_montgomery;
mod montgomery;
mod ring;

pub(crate) use ring::Ring;
