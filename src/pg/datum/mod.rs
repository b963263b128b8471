//! The server's values, behind safe types.

mod abi;
mod array;
mod kind;
mod numeric;
mod sorted;
mod state;
mod stored;
mod text;
mod varlena;

pub use array::{ANY_LONG, deconstruct};
pub use kind::{
    Bound, Bytea, FloatArray, IntArray, Jsonb, Key, Kind, Lexkey, Modifiers, Numeric, NumericArray,
    NumericOperand, Plain, Range, Stored, Text,
};
pub use numeric::JsonScalar;
pub use sorted::Sorted;
pub use state::State;
pub use text::NewCString;
pub use varlena::Varlena;
