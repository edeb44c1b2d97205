//! Gives each local the storage that its declaration and its escapes ask for. Later passes may lend
//! what this leaves owned.

use super::escape::{Escapes, Fate};
use crate::back::ir::{
    Component, Declared, Function, FunctionForm, Local, LocalId, Op, Passing, Program,
    RustParameter, Storage,
};
use crate::base::parameter::Mode;

pub fn choose_storage(program: &mut Program, components: &[Component], escapes: &Escapes) {
    let Program {
        functions, locals, ..
    } = program;
    for id in locals.ids() {
        locals[id].storage = Some(of_local(id, &locals[id], escapes));
    }
    for Function {
        parameters, form, ..
    } in functions.values()
    {
        for (position, &id) in parameters.iter().enumerate() {
            let local = &mut locals[id];
            local.storage = Some(match form {
                FunctionForm::Extern(rust) => {
                    of_extern_parameter(local, &rust.parameters[position])
                }
                FunctionForm::Code | FunctionForm::Constant => of_parameter(id, local, escapes),
            });
        }
    }
    for component in components.iter().filter(|component| component.is_recursive) {
        stop_endless_instances(program, component);
    }
}

fn of_local(id: LocalId, local: &Local, escapes: &Escapes) -> Storage {
    match local.declared {
        Declared::CarriedVar => Storage::SharedCell,
        Declared::Var | Declared::CapturedVar | Declared::Mutable
            if escapes.fate_of(id) > Fate::Lent =>
        {
            Storage::SharedCell
        }
        Declared::Var if escapes.shared.contains(&id) => Storage::Cell,
        Declared::Var => Storage::Mutable,
        Declared::Viewed => Storage::View,
        declared => Storage::of(declared.mode()),
    }
}

fn of_parameter(id: LocalId, local: &Local, escapes: &Escapes) -> Storage {
    match as_declared(local) {
        Storage::Closure if escapes.fate_of(id) > Fate::Lent => Storage::Owned,
        Storage::Closure if escapes.replaced.contains(&id) => Storage::LoopClosure,
        Storage::LentCell => of_local(id, local, escapes),
        storage => storage,
    }
}

fn of_extern_parameter(local: &Local, rust: &RustParameter) -> Storage {
    match local.declared.mode() {
        Mode::Mutable => Storage::Mutable,
        _ if rust.passing == Passing::KeptClosure => Storage::Owned,
        Mode::Value if rust.ty.is_unsized() => Storage::View,
        _ => as_declared(local),
    }
}

fn as_declared(parameter: &Local) -> Storage {
    let mode = parameter.declared.mode();
    if parameter.is_opaque {
        Storage::of(mode)
    } else {
        Storage::of_named(mode, &parameter.ty)
    }
}

/// A recursive call with a new closure would instantiate an `impl Fn` parameter without end, so
/// that one is `dyn`.
fn stop_endless_instances(program: &mut Program, component: &Component) {
    let mut endless = Vec::new();
    for &id in &component.members {
        program.functions[id].body.walk(&mut |call| {
            if let Op::Call {
                function,
                arguments,
                ..
            } = &call.op
                && component.members.binary_search(function).is_ok()
            {
                let passed = program.functions[*function]
                    .parameters
                    .iter()
                    .zip(arguments);
                let new = passed.filter(|(_, argument)| argument.is_lambda());
                endless.extend(new.map(|(&parameter, _)| parameter));
            }
        });
    }
    for parameter in endless {
        if program.storage(parameter) == Storage::Closure {
            program.set_storage(parameter, Storage::DynClosure);
        }
    }
}
