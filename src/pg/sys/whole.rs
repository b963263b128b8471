//! Moving a mixed operator whose constant is whole onto the one for two `lexint` values.
//!
//! That one matches the indexes and constraints that were written for it, lets the server hash a
//! long list, and is the only one that some sharding extensions know.

use std::ffi::{CStr, c_void};
use std::marker::PhantomData;
use std::ptr::null_mut;
use std::sync::OnceLock;

use pgrx::pg_sys::{self, ArrayType, Datum, Node, Oid, PlannerInfo, RelOptInfo};

use super::abi::{FromDatum, IntoDatum};
use super::array::{ANY_LONG, deconstruct};
use super::boundary::{enter, guard, server};
use super::node::{constant, downcast, items, leads_to, list, new_constant, operator};
use super::{Bound, Stored};
use crate::format::key;

/// The word in a function's name that says which operator it implements.
const OPERATORS: [(&str, &CStr); 9] = [
    ("eq", c"="),
    ("ne", c"<>"),
    ("lt", c"<"),
    ("le", c"<="),
    ("gt", c">"),
    ("ge", c">="),
    ("add", c"+"),
    ("sub", c"-"),
    ("mul", c"*"),
];

/// The counterpart on two `lexint` values of a mixed operator's function.
struct Counterpart {
    operator: Oid,
    lexint: Oid,
    /// Which operand is no `lexint`.
    other: usize,
}

impl Counterpart {
    /// # Safety
    /// `operands` must be those of a call of `function`.
    unsafe fn of(function: Oid, operands: [*mut Node; 2]) -> Option<Self> {
        // SAFETY: these look the function and an operator up. The cache takes a name as a C string.
        unsafe {
            let name = CStr::from_ptr(server!(get_func_name(function))).to_str().ok()?;
            // `lexint_add_decimal` has its `lexint` first, and `lexint_decimal_add` second.
            let words: Vec<_> = name.split('_').collect();
            let (other, symbol) = [1, 0].into_iter().find_map(|other| {
                let found = OPERATORS.iter().find(|(word, _)| words.get(2 - other) == Some(word));
                Some((other, found?.1))
            })?;
            let lexint = server!(getBaseType(server!(exprType(operands[1 - other]))));
            let operator = server!(GetSysCacheOid(
                pg_sys::SysCacheIdentifier::OPERNAMENSP as _,
                pg_sys::Anum_pg_operator_oid as _,
                symbol.as_ptr().into(),
                lexint.into(),
                lexint.into(),
                server!(get_func_namespace(function)).into()
            ));
            (operator != Oid::INVALID).then_some(Self { operator, lexint, other })
        }
    }
}

/// A request to the support function of an operator between a `lexint` and an operand type. It is
/// also the answer, which is null when there is nothing to say.
pub struct Simplify<'a>(*mut Node, PhantomData<&'a Node>);

impl<'a> Simplify<'a> {
    /// The same operator on two `lexint` values, if the other operand is a constant of type `T`
    /// that `convert` accepts.
    pub fn onto_plain_operator<T: FromDatum<'a>>(
        self,
        convert: impl FnOnce(T) -> Option<Stored<'static>>,
    ) -> Self {
        // SAFETY: the request is about a call with one `lexint`, and one argument of the type that
        // the support function serves.
        let simplified = || unsafe {
            let call = &*downcast::<pg_sys::SupportRequestSimplify>(self.0)?.fcall;
            let mut operands: [*mut Node; 2] = items(call.args).try_into().ok()?;
            let plain = Counterpart::of(call.funcid, operands)?;
            let value = convert(T::read(constant(operands[plain.other])?))?;
            operands[plain.other] = new_constant(plain.lexint, value.datum());
            Some(operator(plain.operator, call.funcresulttype, list(&operands)))
        };
        Self(simplified().unwrap_or(null_mut()), PhantomData)
    }
}

impl FromDatum<'_> for Simplify<'_> {
    const SQL: &'static str = "internal";

    unsafe fn read(datum: Datum) -> Self {
        Self(datum.cast_mut_ptr(), PhantomData)
    }
}

impl IntoDatum for Simplify<'_> {
    const SQL: &'static str = "internal";

    fn into_datum(self) -> Datum {
        self.0.into()
    }
}

// `= ANY` is never offered to a support function. So it is rewritten when the planner opens the
// query's first table: after it has computed the constants, which loads this library, and before it
// looks at any condition.

static EARLIER_HOOK: OnceLock<pg_sys::get_relation_info_hook_type> = OnceLock::new();

pub(super) fn install() {
    // SAFETY: a backend has one thread, and the server never unloads the library.
    EARLIER_HOOK.get_or_init(|| unsafe {
        (&raw mut pg_sys::get_relation_info_hook).replace(Some(on_table))
    });
}

unsafe extern "C-unwind" fn on_table(
    root: *mut PlannerInfo,
    id: Oid,
    is_parent: bool,
    table: *mut RelOptInfo,
) {
    // SAFETY: the query is the planner's own copy, which it may change.
    enter(|| unsafe {
        if let Some(&Some(earlier)) = EARLIER_HOOK.get() {
            guard(|| earlier(root, id, is_parent, table));
        }
        let follows_another = (0..(*root).simple_rel_array_size as usize)
            .map(|i| *(*root).simple_rel_array.add(i))
            .filter(|&other| !other.is_null() && other != table)
            .any(|other| (*other).rtekind == pg_sys::RTEKind::RTE_RELATION);
        if (*table).reloptkind == pg_sys::RelOptKind::RELOPT_BASEREL && !follows_another {
            visit((*(*root).parse).jointree.cast(), null_mut());
            visit((*(*root).parse).targetList.cast(), null_mut());
        }
    });
}

unsafe extern "C-unwind" fn visit(node: *mut Node, context: *mut c_void) -> bool {
    // SAFETY: the node is null or part of an expression.
    enter(|| unsafe {
        if let Some(any) = downcast::<pg_sys::ScalarArrayOpExpr>(node) {
            onto_plain_array(any);
        }
        #[cfg(any(feature = "pg14", feature = "pg15"))]
        return server!(expression_tree_walker(node, Some(visit), context));
        #[cfg(not(any(feature = "pg14", feature = "pg15")))]
        server!(expression_tree_walker_impl(node, Some(visit), context))
    })
}

/// # Safety
/// `any` must be an expression whose constants have been computed.
unsafe fn onto_plain_array(any: &mut pg_sys::ScalarArrayOpExpr) -> Option<()> {
    unsafe extern "C-unwind" {
        fn lexint_bound_support_wrapper(call: pg_sys::FunctionCallInfo) -> Datum;
    }
    // SAFETY: the support function shows that this compares a `lexint` with bounds, and a bound that
    // is a valid key is that `lexint`. Only a copy of the array is changed.
    unsafe {
        let operands: [*mut Node; 2] = items(any.args).try_into().ok()?;
        let array = constant(operands[1])
            .filter(|_| any.opfuncid.to_u32() >= pg_sys::FirstNormalObjectId)?;
        let support = server!(get_func_support(any.opfuncid));
        if support == Oid::INVALID || !leads_to(support, lexint_bound_support_wrapper as _) {
            return None;
        }
        let plain = Counterpart::of(any.opfuncid, operands).filter(|plain| plain.other == 1)?;
        let array = server!(pg_detoast_datum_copy(array.cast_mut_ptr())).cast::<ArrayType>();
        let (values, nulls) = deconstruct(array, ANY_LONG);
        if values
            .iter()
            .zip(nulls)
            .all(|(&value, null)| *null || key::is_valid(&Bound::new(value).load()))
        {
            (*array).elemtype = plain.lexint;
            any.args = list(&[
                operands[0],
                new_constant(server!(get_array_type(plain.lexint)), array.into()),
            ]);
            (any.opno, any.opfuncid) = (plain.operator, server!(get_opcode(plain.operator)));
            server!(convert_saop_to_hashed_saop(std::ptr::from_mut(any).cast()));
        }
        Some(())
    }
}
