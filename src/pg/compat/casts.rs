//! Comparing expressions without the casts that only pick one of lexint's operators.
//!
//! Two expressions that agree use the same columns, and accept the same rows. Only the reports that
//! `lexint.ambiguity` asks for can differ.

use std::ffi::c_void;
use std::ptr::null_mut;

use pgrx::pg_sys::{self, CoercionForm, List, Node, Oid};

use crate::format::text;
use crate::pg::boundary::{enter, server};
use crate::pg::datum::{Bound, Numeric, keys_in};
use crate::pg::planner::catalog::{Counterpart, has_symbol, is_lexint_cast};
use crate::pg::planner::node::{any_operator, downcast, each_node, items, list};

/// # Safety
/// Both must be expressions as the parser makes them.
pub unsafe fn differ_only_in_casts(a: *mut Node, b: *mut Node) -> bool {
    // SAFETY: the skeletons are only compared.
    unsafe {
        !server!(equal(a.cast(), b.cast()))
            && server!(equal(skeleton(a).cast(), skeleton(b).cast()))
    }
}

/// A copy without those casts. Its types no longer fit together.
unsafe fn skeleton(expression: *mut Node) -> *mut Node {
    // SAFETY: each tag is checked, and a row comparison's lists have one length.
    unsafe {
        let copy = server!(copyObjectImpl(expression.cast())).cast();
        each_node(copy, |node| {
            if let Some(any) = downcast::<pg_sys::ScalarArrayOpExpr>(node) {
                strip(&mut any.opno, &mut any.opfuncid, &mut any.args);
            } else if let Some(call) = any_operator(node) {
                strip(&mut call.opno, &mut call.opfuncid, &mut call.args);
            } else if let Some(row) = downcast::<pg_sys::RowCompareExpr>(node) {
                for i in 0..items::<Node>(row.largs).len() {
                    let [operator, left, right] =
                        [row.opnos, row.largs, row.rargs].map(|list| &mut *(*list).elements.add(i));
                    let mut operands = list(&[left.ptr_value, right.ptr_value]);
                    let mut function = server!(get_opcode(operator.oid_value));
                    strip(&mut operator.oid_value, &mut function, &mut operands);
                    (left.ptr_value, right.ptr_value) = (items(operands)[0], items(operands)[1]);
                }
            }
        });
        copy
    }
}

/// Takes the casts off the operands of one of lexint's operators.
unsafe fn strip(operator: &mut Oid, function: &mut Oid, operands: &mut *mut List) {
    // SAFETY: the operands are expressions of the copy, and each tag is checked.
    unsafe {
        let Some(plain) =
            has_symbol(*function, "lexint_").then(|| Counterpart::of(*function)).flatten()
        else {
            return;
        };
        // A mixed operator accepts a fraction where the plain operator's cast fails, so the two agree only on
        // an integer constant. Arithmetic with a float has a different result type, so it never agrees.
        let is_like_plain = *operator != plain.operator
            && server!(get_op_rettype(*operator)) == server!(get_op_rettype(plain.operator))
            && is_whole_constant(items(*operands)[plain.other]);
        let mut bare: Vec<_> = items(*operands).iter().map(|&operand| uncast(operand)).collect();
        if is_like_plain {
            let other = &mut bare[plain.other];
            *other =
                downcast::<pg_sys::RelabelType>(*other).map_or(*other, |label| label.arg.cast());
            (*operator, *function) = (plain.operator, server!(get_opcode(plain.operator)));
        }
        *operands = list(&bare);
    }
}

/// Whether the other operand of a mixed operator is always the same whole number or NULL, or an
/// array of those. Only the server's functions and lexint's are trusted to keep their results.
unsafe fn is_whole_constant(operand: *mut Node) -> bool {
    unsafe extern "C-unwind" fn is_foreign(function: Oid, _: *mut c_void) -> bool {
        enter(|| {
            function.to_u32() >= pg_sys::FirstNormalObjectId && !has_symbol(function, "lexint_")
        })
    }
    // SAFETY: the operand is a `numeric` under another name, a `lexint_bound`, or an array of bounds.
    unsafe {
        let mut calls_foreign = false;
        each_node(operand, |node| {
            calls_foreign |= server!(check_functions_in_node(node, Some(is_foreign), null_mut()));
        });
        let folded = (!calls_foreign).then(|| server!(eval_const_expressions(null_mut(), operand)));
        let Some(constant) = folded.and_then(|node| downcast::<pg_sys::Const>(node)) else {
            return false;
        };
        let (mut input, mut element) = (Oid::INVALID, Oid::INVALID);
        server!(getTypeInputInfo(constant.consttype, &mut input, &mut element));
        match constant.constvalue {
            _ if constant.constisnull => true,
            // An array's input function is told the type of its elements.
            array if element != constant.consttype => keys_in(array).all(Bound::is_whole),
            bound if has_symbol(input, "lexint_bound_in_") => Bound::new(bound).is_whole(),
            number => Numeric::new(number).with_text(text::parse).is_ok(),
        }
    }
}

/// What one of lexint's casts is applied to, as a whole or element by element.
unsafe fn uncast(operand: *mut Node) -> *mut Node {
    // SAFETY: each tag is checked, and a cast's function has an argument.
    unsafe {
        let inside = |node: *mut Node| {
            let call = downcast::<pg_sys::FuncExpr>(node)?;
            let is_cast = matches!(
                call.funcformat,
                CoercionForm::COERCE_EXPLICIT_CAST | CoercionForm::COERCE_IMPLICIT_CAST
            );
            (is_cast && is_lexint_cast(call.funcid)).then(|| items::<Node>(call.args)[0])
        };
        let operand = match downcast::<pg_sys::ArrayCoerceExpr>(operand) {
            Some(each) if inside(each.elemexpr.cast()).is_some() => each.arg.cast(),
            _ => inside(operand).unwrap_or(operand),
        };
        // An empty array of a domain keeps its type. The server records no dependency on that
        // domain, so copying the check would leave a reference that can dangle.
        if let Some(array) = downcast::<pg_sys::ArrayExpr>(operand)
            && (!array.elements.is_null()
                || server!(getBaseType(array.element_typeid)) == array.element_typeid)
        {
            let bare =
                items(array.elements).iter().map(|&element| inside(element).unwrap_or(element));
            array.elements = list(&bare.collect::<Vec<_>>());
            (array.array_typeid, array.element_typeid) = (Oid::INVALID, Oid::INVALID);
        }
        operand
    }
}
