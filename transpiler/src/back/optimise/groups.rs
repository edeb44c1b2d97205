//! Passes a group of implicits field by field.
//!
//! Its functions then become closure parameters, which rustc specialises and inlines. A call that
//! knows how the group is made passes the fields directly, so the group is never built.

use rustc_hash::{FxHashMap, FxHashSet};

use super::early::evaluate_operands_early;
use super::simplify::simplify;
use crate::back::ir::{
    Bindings, Declared, Duplication, Expr, Function, FunctionForm, FunctionId, Head, LocalId, Op,
    Program, Type,
};
use crate::base::parameter::Mode;

/// With more fields, the parameter list would cost the reader more than the group costs to call.
const MOST_FIELDS: usize = 16;
const LARGEST_INLINED: usize = 400;

/// For each function whose parameters were split, the positions that its groups had.
type Splits = FxHashMap<FunctionId, Vec<usize>>;

pub fn split_groups(program: &mut Program) {
    shield_exports(program);
    // A `base` field is a group itself, which the next round splits.
    loop {
        let splits: Splits = program
            .functions
            .ids()
            .filter_map(|id| Some((id, split_parameters(program, id)?)))
            .collect();
        if splits.is_empty() {
            return;
        }
        let mut providers = FxHashSet::default();
        for component in program.components() {
            for &id in &component.members {
                let has_spread = spread_arguments(program, id, &splits, &providers);
                if has_spread || splits.contains_key(&id) {
                    simplify(program, id);
                }
            }
            if !component.is_recursive {
                providers.extend(
                    component
                        .members
                        .into_iter()
                        .filter(|&id| is_provider(program, id)),
                );
            }
        }
    }
}

/// How many fields a group has with those of its bases, and `None` for a type that is no group.
fn field_count(program: &Program, ty: &Type) -> Option<usize> {
    let data = program.data_of(ty)?;
    if !(data.is_generated() && data.holds_function && program.is_record(ty)) {
        return None;
    }
    let fields = program.fields(ty, 0);
    let counts: Vec<_> = fields
        .iter()
        .map(|field| field_count(program, field))
        .collect();
    let has_operation = fields.iter().any(Type::is_function) || counts.iter().any(Option::is_some);
    let has_boxed = fields
        .iter()
        .any(|field| field.any(&mut |part| part.head == Head::Boxed));
    let count = counts.iter().map(|count| count.unwrap_or(1)).sum();
    (has_operation && !has_boxed && count <= MOST_FIELDS).then_some(count)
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
        let mut parameters = Vec::new();
        for &original in &function.parameters {
            let parameter = program.copy_local(original);
            if is_group(program, parameter) {
                program.locals[parameter].declared = Declared::Val;
            }
            parameters.push(parameter);
        }
        let arguments = program.read_all(&parameters, function.span);
        let body = Expr::call(
            id,
            function.own_type_arguments(),
            arguments,
            function.result.clone(),
            function.span,
        );
        let shield = Function {
            parameters,
            body,
            form: FunctionForm::Code,
            ..function
        };
        program.exports[index].function = program.functions.push(shield);
    }
}

/// Gives the positions that the groups had.
fn split_parameters(program: &mut Program, id: FunctionId) -> Option<Vec<usize>> {
    let function = &program.functions[id];
    if function.is_extern() {
        return None;
    }
    let positions = 0..function.parameters.len();
    let positions: Vec<_> = positions
        .filter(|&at| is_group(program, function.parameters[at]))
        .collect();
    for &position in positions.iter().rev() {
        let group = program.functions[id].parameters[position];
        let ty = program.locals[group].ty.clone();
        let span = program.locals[group].span;
        let mut fields = Vec::new();
        for (index, field) in program.fields(&ty, 0).into_iter().enumerate() {
            let name = program
                .data_of(&ty)
                .and_then(|data| data.constructors[0].fields[index].name.clone());
            let name = name.unwrap_or_else(|| "field".into());
            fields.push(program.declare_local(name, Declared::Implicit, field, span));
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
    let mut result = &function.body;
    while let Op::Let { body, .. } = &result.op {
        result = body;
    }
    let can_repeat = match function.form {
        FunctionForm::Code => true,
        FunctionForm::Constant => {
            function.body.is_construct()
                && function
                    .body
                    .operands()
                    .all(|field| is_constant(program, field))
        }
        FunctionForm::Extern(_) => false,
    };
    let is_by_value =
        |&parameter: &LocalId| program.locals[parameter].declared.mode() == Mode::Value;
    can_repeat
        && field_count(program, &function.result).is_some()
        && result.is_construct()
        && function.parameters.iter().all(is_by_value)
        && function.body.size() <= LARGEST_INLINED
}

fn is_constant(program: &Program, value: &Expr) -> bool {
    match value.callee().map(|id| &program.functions[id]) {
        Some(callee) => {
            callee.parameters.is_empty() && (callee.is_constant() || program.is_inert(&callee.body))
        }
        None => program.is_inert(value),
    }
}

/// Makes the calls in one function pass fields for groups. Tells whether there was such a call.
fn spread_arguments(
    program: &mut Program,
    id: FunctionId,
    splits: &Splits,
    providers: &FxHashSet<FunctionId>,
) -> bool {
    let mut has_spread = false;
    program.rewrite(id, |program, body| {
        let mut spreading = Spreading { program, providers };
        body.walk_mut(&mut |expr| {
            if let Some(positions) = expr.callee().and_then(|callee| splits.get(&callee)) {
                spreading.call(expr, positions);
                has_spread = true;
            }
        });
    });
    has_spread
}

struct Spreading<'a> {
    program: &'a mut Program,
    providers: &'a FxHashSet<FunctionId>,
}

impl Spreading<'_> {
    fn call(&mut self, call: &mut Expr, positions: &[usize]) {
        let mut bindings = Vec::new();
        for (index, argument) in std::mem::take(arguments_of(call)).into_iter().enumerate() {
            if !positions.contains(&index) {
                arguments_of(call).push(argument);
                continue;
            }
            let mut needed = Vec::new();
            let fields = self.fields(argument, &mut needed);
            // The work that makes the group must not overtake the arguments before it.
            if !needed.iter().all(|(_, value)| self.program.is_inert(value)) {
                evaluate_operands_early(self.program, call, &mut bindings);
            }
            bindings.extend(needed);
            arguments_of(call).extend(fields);
        }
        call.replace(|call| Expr::bind_all(bindings, call));
    }

    /// The fields of a group, which may use what this adds to `bindings`.
    fn fields(&mut self, mut group: Expr, bindings: &mut Bindings) -> Vec<Expr> {
        match group.op {
            Op::Construct { slots, .. } => slots,
            Op::Let { local, value, body } => {
                bindings.push((local, *value));
                self.fields(*body, bindings)
            }
            Op::Call {
                function,
                types,
                arguments,
            } if self.providers.contains(&function) => {
                let provider = self.program.functions[function].clone();
                let variables = provider.variables();
                let mut copy = Duplication::new(&variables, &types);
                for (&parameter, argument) in provider.parameters.iter().zip(arguments) {
                    bindings.push((Some(copy.binder(self.program, parameter)), argument));
                }
                let body = copy.expr(self.program, &provider.body);
                self.fields(body, bindings)
            }
            _ => {
                if !self.program.is_fixed_place(&group) {
                    self.program.name_value("group", &mut group, bindings);
                }
                let types = self.program.fields(&group.ty, 0).into_iter().enumerate();
                types
                    .map(|(position, ty)| group.clone().field(position, ty))
                    .collect()
            }
        }
    }
}

fn arguments_of(call: &mut Expr) -> &mut Vec<Expr> {
    match &mut call.op {
        Op::Call { arguments, .. } => arguments,
        _ => unreachable!("only calls are spread"),
    }
}
