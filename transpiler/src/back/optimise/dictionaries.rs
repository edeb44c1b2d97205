//! Passes a group of implicits field by field.
//!
//! Its functions then become closure parameters, which rustc specialises and inlines. A call that
//! knows how the group is made passes the fields directly, so the group is never built.

use rustc_hash::{FxHashMap, FxHashSet};

use super::simplify::simplify;
use crate::back::ir::{
    Bindings, Declared, Duplication, Expr, Function, FunctionForm, FunctionId, Head, LocalId, Op,
    Program, Storage, Type,
};
use crate::base::parameter::Mode;

/// With more fields than this, the parameter list would cost the reader more than the group costs
/// to call through.
const MOST_FIELDS: usize = 16;
const LARGEST_INLINED: usize = 400;

pub fn split_dictionaries(program: &mut Program) {
    shield_exports(program);
    // A `base` field is a group itself, which the next round splits.
    loop {
        let split: FxHashMap<_, _> = program
            .functions
            .ids()
            .filter_map(|id| Some((id, split_parameters(program, id)?)))
            .collect();
        if split.is_empty() {
            return;
        }
        let mut inlinable = FxHashSet::default();
        for group in program.groups() {
            for &id in &group.members {
                let mut is_changed = split.contains_key(&id);
                program.rewrite(id, |program, body| {
                    body.walk_mut(&mut |expr| {
                        if let Some(positions) = expr.callee().and_then(|callee| split.get(&callee))
                        {
                            Spreading {
                                program,
                                inlinable: &inlinable,
                            }
                            .call(expr, positions);
                            is_changed = true;
                        }
                    });
                });
                if is_changed {
                    simplify(program, id);
                }
            }
            inlinable.extend(
                group
                    .members
                    .iter()
                    .filter(|&&id| !group.is_recursive && is_provider(program, id)),
            );
        }
    }
}

/// How many fields a group has with those of its bases, and `None` for a type that is no group.
fn field_count(program: &Program, ty: &Type) -> Option<usize> {
    program
        .data_of(ty)
        .filter(|data| data.is_generated() && data.holds_function && program.is_record(ty))?;
    let fields = program.fields(ty, 0);
    let counts: Vec<_> = fields
        .iter()
        .map(|field| field_count(program, field))
        .collect();
    let has_operation = fields.iter().any(Type::is_function) || counts.iter().any(Option::is_some);
    let is_first_order = !fields
        .iter()
        .any(|field| field.any(&mut |part| part.head == Head::Boxed));
    let count = counts.iter().map(|count| count.unwrap_or(1)).sum();
    (has_operation && is_first_order && count <= MOST_FIELDS).then_some(count)
}

fn is_group(program: &Program, parameter: LocalId) -> bool {
    let local = &program.locals[parameter];
    local.declared == Declared::Implicit && field_count(program, &local.ty).is_some()
}

/// Rust calls an export with whole groups, so it gets a function of its own that takes them apart.
fn shield_exports(program: &mut Program) {
    for index in 0..program.exports.len() {
        let id = program.exports[index].function;
        if !program.functions[id]
            .parameters
            .iter()
            .any(|&parameter| is_group(program, parameter))
        {
            continue;
        }
        let function = program.functions[id].clone();
        let parameters: Vec<_> = function
            .parameters
            .iter()
            .map(|&parameter| program.copy_local(parameter))
            .collect();
        for &parameter in &parameters {
            if is_group(program, parameter) {
                program.locals[parameter].declared = Declared::Val;
            }
        }
        let call = Op::Call(id, function.own_type_arguments());
        let body = Expr::new(
            call,
            program.read_all(&parameters, function.span),
            function.result.clone(),
            function.span,
        );
        program.exports[index].function = program.functions.push(Function {
            parameters,
            body,
            form: FunctionForm::Code,
            ..function
        });
    }
}

/// Gives the positions that the groups had.
fn split_parameters(program: &mut Program, id: FunctionId) -> Option<Vec<usize>> {
    let function = &program.functions[id];
    let is_split =
        |&index: &usize| !function.is_extern() && is_group(program, function.parameters[index]);
    let positions: Vec<_> = (0..function.parameters.len()).filter(is_split).collect();
    for &position in positions.iter().rev() {
        let group = program.functions[id].parameters[position];
        let (ty, span) = (program.locals[group].ty.clone(), program.locals[group].span);
        let mut fields = Vec::new();
        for (index, field) in program.fields(&ty, 0).into_iter().enumerate() {
            let name = program
                .data_of(&ty)
                .and_then(|data| data.constructors[0].fields[index].name.clone());
            let storage = if field.is_function() {
                Storage::Closure
            } else {
                Storage::Owned
            };
            let local = program.new_local(name.unwrap_or_else(|| "field".into()), field, span);
            (
                program.locals[local].declared,
                program.locals[local].storage,
            ) = (Declared::Implicit, storage);
            fields.push(local);
        }
        let rebuilt = program.construct(ty, 0, program.read_all(&fields, span), span);
        let function = &mut program.functions[id];
        function.body.substitute(group, &rebuilt);
        function.parameters.splice(position..=position, fields);
    }
    (!positions.is_empty()).then_some(positions)
}

/// A small function that ends by building a group, and that may run again for each use.
fn is_provider(program: &Program, id: FunctionId) -> bool {
    let function = &program.functions[id];
    let result = std::iter::successors(Some(&function.body), |expr| {
        matches!(expr.op, Op::Let(_)).then(|| &expr.operands[1])
    })
    .last();
    let is_constant = |field: &Expr| {
        field.callee().is_some_and(|callee| {
            let callee = &program.functions[callee];
            callee.parameters.is_empty()
                && (matches!(callee.form, FunctionForm::Constant) || program.is_inert(&callee.body))
        })
    };
    let can_repeat = match function.form {
        FunctionForm::Code => true,
        FunctionForm::Constant => {
            matches!(function.body.op, Op::Construct(_))
                && function
                    .body
                    .operands
                    .iter()
                    .all(|field| program.is_inert(field) || is_constant(field))
        }
        FunctionForm::Extern(_) => false,
    };
    can_repeat
        && field_count(program, &function.result).is_some()
        && result.is_some_and(|result| matches!(result.op, Op::Construct(_)))
        && function
            .parameters
            .iter()
            .all(|&parameter| program.locals[parameter].declared.mode() == Mode::Value)
        && function.body.size() <= LARGEST_INLINED
}

struct Spreading<'a> {
    program: &'a mut Program,
    inlinable: &'a FxHashSet<FunctionId>,
}

impl Spreading<'_> {
    fn call(&mut self, call: &mut Expr, positions: &[usize]) {
        let mut bindings = Vec::new();
        for (index, argument) in std::mem::take(&mut call.operands).into_iter().enumerate() {
            if !positions.contains(&index) {
                call.operands.push(argument);
                continue;
            }
            let mut needed = Vec::new();
            let fields = self.fields(argument, &mut needed);
            if !needed.iter().all(|(_, value)| self.program.is_inert(value)) {
                self.program
                    .name_operands(call, &mut bindings, |_, demand| demand.is_writable());
            }
            bindings.extend(needed);
            call.operands.extend(fields);
        }
        call.replace(|call| Expr::bind_all(bindings, call));
    }

    fn fields(&mut self, mut group: Expr, bindings: &mut Bindings) -> Vec<Expr> {
        match group.op {
            Op::Construct(_) => group.operands,
            Op::Let(local) => {
                bindings.push((local, group.operands.remove(0)));
                self.fields(group.operands.remove(0), bindings)
            }
            Op::Call(provider, ref types) if self.inlinable.contains(&provider) => {
                let function = self.program.functions[provider].clone();
                let variables = function.variables();
                let mut copy = Duplication::new(&variables, types);
                for (&parameter, argument) in function.parameters.iter().zip(group.operands) {
                    let local = copy.binder(self.program, parameter);
                    self.program.locals[local].storage = Storage::Owned;
                    bindings.push((Some(local), argument));
                }
                let body = copy.expr(self.program, &function.body);
                self.fields(body, bindings)
            }
            _ => {
                let group = if self.program.is_fixed_place(&group) {
                    group
                } else {
                    self.program.name_value("group", group, bindings)
                };
                let types = self.program.fields(&group.ty, 0).into_iter().enumerate();
                types
                    .map(|(index, ty)| group.clone().wrap(Op::Field(index), ty))
                    .collect()
            }
        }
    }
}
