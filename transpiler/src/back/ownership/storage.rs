//! Gives each local the storage that its declaration suggests. Later passes refine it.

use crate::back::ir::{
    Declared, Function, FunctionForm, Local, Passing, Program, RustParameter, Storage,
};
use crate::base::parameter::Mode;

pub fn choose_storage(program: &mut Program) {
    let Program {
        functions, locals, ..
    } = program;
    for local in locals.values_mut() {
        local.storage = Some(match local.declared {
            Declared::Var => Storage::Mutable,
            declared => Storage::of(declared.mode()),
        });
    }
    for Function {
        parameters, form, ..
    } in functions.values()
    {
        for (position, &parameter) in parameters.iter().enumerate() {
            let local = &mut locals[parameter];
            local.storage = Some(match form {
                FunctionForm::Extern(rust) => {
                    of_extern_parameter(local, &rust.parameters[position])
                }
                FunctionForm::Code | FunctionForm::Constant => of_parameter(local),
            });
        }
    }
}

fn of_parameter(local: &Local) -> Storage {
    let mode = local.declared.mode();
    if local.is_opaque {
        Storage::of(mode)
    } else {
        Storage::of_named(mode, &local.ty)
    }
}

fn of_extern_parameter(local: &Local, rust: &RustParameter) -> Storage {
    match local.declared.mode() {
        Mode::Mutable => Storage::Mutable,
        _ if rust.passing == Passing::KeptClosure => Storage::Owned,
        Mode::Value if rust.ty.is_unsized() => Storage::View,
        _ => of_parameter(local),
    }
}
