//! The server's values, behind safe types.

mod abi;
mod array;
mod forms;
mod kind;
mod numeric;
mod sorted;
mod state;
mod stored;
mod text;
mod varlena;

pub use abi::FloatOperand;
pub use array::{ANY_LONG, deconstruct};
pub use forms::Uuid;
pub use kind::{
    Bit, Bound, Bytea, FloatArray, Inet, IntArray, Jsonb, Key, Kind, Lexkey, Modifiers, Numeric,
    NumericArray, NumericOperand, Plain, Range, Stored, Text, VarBit,
};
pub use numeric::JsonScalar;
pub use sorted::Sorted;
pub use state::State;
pub use text::NewCString;
pub use varlena::Varlena;
