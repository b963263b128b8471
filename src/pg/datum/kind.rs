//! The variable-length SQL types, each as a [`Varlena`] of its own kind.

use super::varlena::{Kind, Ordered, Plain, Varlena};

impl Ordered for tag::Stored {}
impl Ordered for tag::Key {}

macro_rules! kinds {
    ($($(#[$doc:meta])* $name:ident = $sql:literal $(: $marker:ident)?;)*) => {
        pub mod tag {
            $(#[derive(Clone, Copy)] pub enum $name {})*
        }
        $(
            $(#[$doc])*
            pub type $name<'a> = Varlena<'a, tag::$name>;

            impl Kind for tag::$name {
                const SQL: &'static str = $sql;
            }

            $(impl $marker for tag::$name {})?
        )*
    };
}

kinds! {
    /// A `lexint`, still where the server keeps it. It holds exactly the key.
    Stored = "lexint": Plain;
    Bound = "lexint_bound": Plain;
    /// Either of those, as a comparison sees it: bytes that sort by magnitude.
    Key = "lexint|lexint_bound": Plain;
    Lexkey = "lexkey": Plain;
    Text = "text": Plain;
    Bytea = "bytea": Plain;
    Numeric = "numeric";
    NumericOperand = "lexint_operand|lexint_decimal";
    Range = "lexrange";
    Inet = "inet";
    Bit = "bit";
    VarBit = "bit varying";
    Jsonb = "jsonb";
    StoredArray = "lexint[]";
    IntArray = "integer[]";
    FloatArray = "double precision[]";
    NumericArray = "numeric[]";
    Modifiers = "cstring[]";
}
