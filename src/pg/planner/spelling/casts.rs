//! Comparing expressions without the casts that only pick one of lexint's operators.
//!
//! Nothing is computed. So two expressions that agree use the same columns, and the same objects
//! outside the extension.

use pgrx::pg_sys::{self, CoercionForm, List, Node, Oid};

use crate::pg::boundary::server;
use crate::pg::planner::catalog::{Counterpart, has_symbol};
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
        let mut bare: Vec<_> = items(*operands).iter().map(|&operand| uncast(operand)).collect();
        // A mixed operator answers for a fraction where the plain one fails, so the two agree only on
        // a constant. One with a float has another result.
        let other = &mut bare[plain.other];
        if *operator != plain.operator
            && server!(get_op_rettype(*operator)) == server!(get_op_rettype(plain.operator))
            && !server!(contain_var_clause(*other))
        {
            *other =
                downcast::<pg_sys::RelabelType>(*other).map_or(*other, |label| label.arg.cast());
            (*operator, *function) = (plain.operator, server!(get_opcode(plain.operator)));
        }
        *operands = list(&bare);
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
            let is_ours = |symbol| has_symbol(call.funcid, symbol);
            (is_cast && (is_ours("lexint_from_") || is_ours("lexint_bound_from_")))
                .then(|| items::<Node>(call.args)[0])
        };
        let operand = match downcast::<pg_sys::ArrayCoerceExpr>(operand) {
            Some(each) if inside(each.elemexpr.cast()).is_some() => each.arg.cast(),
            _ => inside(operand).unwrap_or(operand),
        };
        if let Some(array) = downcast::<pg_sys::ArrayExpr>(operand) {
            let bare =
                items(array.elements).iter().map(|&element| inside(element).unwrap_or(element));
            array.elements = list(&bare.collect::<Vec<_>>());
            (array.array_typeid, array.element_typeid) = (Oid::INVALID, Oid::INVALID);
        }
        operand
    }
}
