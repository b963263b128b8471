//! The server's values, behind safe types.

mod abi;
mod array;
mod compare;
mod forms;
mod kind;
mod numeric;
mod reference;
mod sorted;
mod start_cache;
mod state;
mod stored;
mod text;
mod toast;
mod varlena;

pub use abi::FloatOperand;
pub use array::{ANY_LONG, deconstruct};
pub use compare::is_abridged;
pub use forms::Uuid;
pub use kind::{
    Bit, Bound, Bytea, FloatArray, Inet, IntArray, Jsonb, Key, Kind, Lexkey, Modifiers, Numeric,
    NumericArray, NumericOperand, Plain, Range, Stored, StoredArray, Text, VarBit,
};
pub use numeric::JsonScalar;
pub use reference::Reference;
pub use sorted::Sorted;
pub use state::State;
pub use text::{NewCString, read_ascii};
pub use varlena::Varlena;
