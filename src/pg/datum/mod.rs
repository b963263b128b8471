//! The server's values, behind safe types.

mod abi;
mod array;
mod compare;
mod families;
mod kind;
mod numeric;
mod sorted;
mod start_cache;
mod state;
mod stored;
mod text;
mod toast;
mod uuid_inet_bit;
mod varlena;

pub use abi::FloatOperand;
pub use array::keys_in;
pub use compare::is_abridged;
pub use families::Families;
pub use kind::{
    Bit, Bound, Bytea, FloatArray, Inet, IntArray, Jsonb, Key, Lexkey, Modifiers, Numeric,
    NumericArray, NumericOperand, Range, Stored, StoredArray, Text, VarBit,
};
pub use numeric::JsonScalar;
pub use sorted::Sorted;
pub use state::State;
pub use text::{NewCString, read_ascii};
pub use uuid_inet_bit::Uuid;
pub use varlena::{Kind, Plain, Varlena};
