//! Reads an item of a vector or a part of a string where it lies, if the code only looks at it.

use crate::back::ir::{Data, Declared, Expr, Local, LocalId, Op, PrimitiveId, Program, Storage};

pub fn borrow_in_place(program: &mut Program) {
    let mut twins = program
        .primitives
        .values()
        .map(|primitive| primitive.twins.borrowing);
    let mut locals = program.locals.values();
    let has_views = |local: &Local| local.declared == Declared::Viewed;
    if twins.any(|twin| twin.is_some())
        || program.data.values().any(Data::is_foreign)
        || locals.any(has_views)
    {
        program.rewrite_all(visit);
    }
}

fn visit(program: &mut Program, expr: &mut Expr) {
    if let Op::Switch { subject, .. } = &expr.op
        && can_lend(program, subject, expr)
        && !program.is_copy(&subject.ty)
        && !subject.ty.has_view()
    {
        name_subject(program, expr);
    }
    if let Op::Let {
        local: Some(local),
        value,
        body,
    } = &mut expr.op
    {
        lend_to_val(program, *local, value, body);
    }
    for local in expr.binders() {
        if program.locals[local].declared == Declared::Viewed
            && let Some(body) = expr.later_operands_mut().next()
        {
            copy_once(program, local, body);
        }
    }
    lend_operands(program, expr);
    for operand in expr.operands_mut() {
        visit(program, operand);
    }
}

/// A pattern may bind references into its subject, so they need something that lasts.
fn name_subject(program: &mut Program, switch: &mut Expr) {
    let mut bindings = Vec::new();
    let subject = switch.operands_mut().next().expect("it has a subject");
    let local = program.name_value("subject", subject, &mut bindings);
    program.set_storage(local, Storage::Owned);
    switch.replace(|switch| Expr::bind_all(bindings, switch));
}

fn lend_to_val(program: &mut Program, local: LocalId, value: &mut Expr, body: &Expr) {
    if !program.locals[local].declared.is_plain_value() || program.is_copy(&value.ty) {
        return;
    }
    let viewed = value.viewed();
    // A view into a value that borrows would keep the loan for longer than the source says.
    if program.borrows(&viewed.base().ty) {
        return;
    }
    let is_adapted = !std::ptr::eq(viewed, value)
        && viewed.root().is_some_and(|root| stays(program, root, body));
    if !is_adapted && !can_lend(program, value, body) {
        return;
    }
    let is_view = is_adapted || is_view(program, value);
    let storage = if is_view {
        Storage::View
    } else {
        Storage::Borrowed
    };
    let uses = Uses::of(program, local, storage, body);
    // A copy of a view takes time in its length, and one of a reference is what there was before.
    if uses.reads == 0 || (is_view && uses.copies > 0) {
        return;
    }
    lend(program, value);
    program.locals[local].declared = if is_view {
        Declared::Viewed
    } else {
        Declared::Lent
    };
    program.set_storage(local, storage);
}

/// Makes one string of a `&str` of which the code would make several.
fn copy_once(program: &mut Program, local: LocalId, body: &mut Expr) {
    if Uses::of(program, local, Storage::View, body).copies < 2 {
        return;
    }
    let copy = program.copy_local(local);
    program.locals[copy].declared = Declared::Val;
    program.set_storage(copy, Storage::Owned);
    redirect_copies(program, body, Storage::Owned, local, copy);
    body.replace(|body| Expr::bind(Some(copy), program.read(local, body.span), body));
}

fn redirect_copies(
    program: &Program,
    expr: &mut Expr,
    demand: Storage,
    view: LocalId,
    copy: LocalId,
) {
    if expr.local() == Some(view) && demand != Storage::View {
        *expr = program.read(copy, expr.span);
    } else if expr.is_lambda() && demand.is_on_heap() {
        expr.substitute(view, &program.read(copy, expr.span));
    }
    let demands = program.demands(expr);
    for (operand, demand) in expr.operands_mut().zip(demands) {
        redirect_copies(program, operand, demand, view, copy);
    }
}

fn lend_operands(program: &mut Program, expr: &mut Expr) {
    if matches!(expr.op, Op::Field { .. } | Op::Adapt { .. }) {
        return;
    }
    let mut lent = Vec::new();
    for (index, (operand, demand)) in program.with_demands(expr).enumerate() {
        let whole = unfielded(operand);
        if twin(program, whole).is_none() {
            continue;
        }
        let is_part = !std::ptr::eq(whole, operand);
        let is_wanted = match demand {
            _ if is_view(program, whole) => demand == Storage::View,
            _ if matches!(expr.op, Op::Switch { .. }) => {
                operand.ty.has_view() || (is_part && program.is_copy(&operand.ty))
            }
            Storage::Owned => is_part,
            _ => demand.is_reference(),
        };
        if is_wanted && !program.is_copy(&whole.ty) && can_lend(program, operand, expr) {
            lent.push(index);
        }
    }
    for (index, operand) in expr.operands_mut().enumerate() {
        if lent.contains(&index) {
            lend(program, operand);
        }
    }
}

/// What the value is a field of, at any depth.
fn unfielded(expr: &Expr) -> &Expr {
    match &expr.op {
        Op::Field { record, .. } | Op::Adapt { value: record } => unfielded(record),
        _ => expr,
    }
}

fn twin(program: &Program, call: &Expr) -> Option<PrimitiveId> {
    program.primitive_of(call)?.twins.borrowing
}

fn is_view(program: &Program, value: &Expr) -> bool {
    matches!(value.op, Op::Adapt { .. })
        || twin(program, value)
            .is_some_and(|twin| program.primitives[twin].result.item().is_unsized())
}

/// Whether `value` can be a reference into a place that stays as it is while `scope` runs.
fn can_lend(program: &Program, value: &Expr, scope: &Expr) -> bool {
    let call = unfielded(value);
    let Some(whole) = call
        .operands()
        .next()
        .filter(|_| twin(program, call).is_some())
    else {
        return false;
    };
    match whole.viewed().root() {
        Some(root) => stays(program, root, scope),
        None => can_lend(program, whole.viewed(), scope),
    }
}

fn stays(program: &Program, root: LocalId, scope: &Expr) -> bool {
    let mut changes = |part: &Expr| program.changed_by(part).any(|var| var == root);
    !program.locals[root].declared.can_change()
        || (program.storage(root) == Storage::Mutable && !scope.any(&mut changes))
}

/// Calls the twins, in the value and in what it is taken from.
fn lend(program: &Program, value: &mut Expr) {
    let Some(twin) = twin(program, value) else {
        if let Op::Field { record, .. } | Op::Adapt { value: record } = &mut value.op {
            lend(program, record);
        }
        return;
    };
    let storage = if is_view(program, value) {
        Storage::View
    } else {
        Storage::Borrowed
    };
    if let Op::Primitive {
        primitive,
        arguments,
        ..
    } = &mut value.op
    {
        *primitive = twin;
        lend(program, &mut arguments[0]);
    }
    value.ty = value.ty.reference(storage);
    value.replace(Expr::referent);
}

/// How code would use a local that is a reference. What may repeat counts twice.
#[derive(Default)]
struct Uses {
    reads: usize,
    copies: usize,
}

impl Uses {
    fn of(program: &Program, local: LocalId, storage: Storage, code: &Expr) -> Uses {
        Uses::count(program, local, storage, code, Storage::Owned)
    }

    fn count(
        program: &Program,
        local: LocalId,
        storage: Storage,
        expr: &Expr,
        demand: Storage,
    ) -> Uses {
        if expr.root() == Some(local) {
            let is_read = demand == Storage::View
                || (storage == Storage::Borrowed
                    && (demand != Storage::Owned || expr.local().is_none()));
            return Uses {
                reads: usize::from(is_read),
                copies: usize::from(!is_read),
            };
        }
        if expr.is_lambda() && demand.is_on_heap() {
            return Uses {
                reads: 0,
                copies: 2 * usize::from(expr.mentions(local)),
            };
        }
        let strict = expr.strict_operands().count();
        let mut all = Uses::default();
        let mut in_branch = 0;
        for (index, (operand, demand)) in program.with_demands(expr).enumerate() {
            let uses = Uses::count(program, local, storage, operand, demand);
            all.reads += uses.reads;
            match index >= strict {
                true if expr.repeats() => all.copies += 2 * uses.copies.min(1),
                true => in_branch = in_branch.max(uses.copies),
                false => all.copies += uses.copies,
            }
        }
        all.copies += in_branch;
        all
    }
}
