//! A value that is only lent, and cannot be copied, goes on as a
//! [`Head::Loan`](crate::back::ir::Head::Loan).
//!
//! That changes the *form* of whatever holds it: `maybe<book>` becomes `Option<&Book>`. So each
//! function is copied for the forms of its arguments, and its result has the form of its body.
//! Generic code is copied for the types that borrow too, since its generics are `'static`.

mod calls;
mod fit;
mod primitives;
mod visit;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::back::ir::{
    Expr, Foreign, Function, FunctionForm, FunctionId, Head, LocalId, Program, Type, Types,
};
use crate::base::ids::Table;
use crate::base::module::Origin;
use crate::base::source::Span;
use crate::diagnostics::wording::backend::BackendError;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Key {
    function: FunctionId,
    types: Types,
    parameters: Vec<Type>,
}

struct Instances<'a> {
    program: &'a mut Program,
    /// As lowering left them.
    originals: Table<FunctionId, Function>,
    known: FxHashMap<Key, FunctionId>,
    /// In the order in which they were begun.
    begun: Vec<Key>,
    /// Those whose result has been asked for.
    called: FxHashSet<FunctionId>,
    errors: Vec<BackendError>,
}

/// One try at a body.
struct Forms<'i, 'a> {
    instances: &'i mut Instances<'a>,
    /// The locals that stand for a part of something which is only lent.
    lent: FxHashSet<LocalId>,
    /// The vectors that Rust has just given, which nothing shares.
    fresh: FxHashSet<LocalId>,
    /// The wider forms that a `var` or a type argument has turned out to need, by its place.
    widened: &'i mut Vec<(Span, Type)>,
    /// In the library's code, the call to which an error belongs.
    library_call: Option<Span>,
    errors: Vec<BackendError>,
}

pub fn choose_forms(program: &mut Program, errors: &mut Vec<BackendError>) {
    let mut instances = Instances {
        originals: program.functions.clone(),
        program,
        known: FxHashMap::default(),
        begun: Vec::new(),
        called: FxHashSet::default(),
        errors: Vec::new(),
    };
    for id in instances.originals.ids() {
        instances.function(instances.own_key(id), instances.originals[id].span);
    }
    errors.append(&mut instances.errors);
    for at in 0..program.exports.len() {
        let result = &program.functions[program.exports[at].function].result;
        if result.has_loan() {
            program.exports[at].result = program.for_rust(result);
        }
    }
}

impl Instances<'_> {
    fn own_key(&self, function: FunctionId) -> Key {
        let original = &self.originals[function];
        let parameters = original
            .parameters
            .iter()
            .map(|&local| self.program.locals[local].ty.clone());
        Key {
            function,
            types: original.own_type_arguments(),
            parameters: parameters.collect(),
        }
    }

    fn function(&mut self, key: Key, call: Span) -> FunctionId {
        if let Some(&id) = self.known.get(&key) {
            self.called.insert(id);
            return id;
        }
        let original = self.originals[key.function].clone();
        let is_own = key == self.own_key(key.function);
        let id = if is_own {
            key.function
        } else {
            self.program.functions.push(original.clone())
        };
        self.known.insert(key.clone(), id);
        self.begun.push(key.clone());
        if original.is_extern() {
            self.program.functions[id] = self.keeping_loans(&original, &key.types, call);
        } else if !is_own
            || original
                .body
                .any(&mut |part| !self.program.is_plain(&part.ty) || part.callee().is_some())
        {
            self.define(id, &original, &key, call);
        }
        if !is_own && original.origin == Origin::Library {
            // An error there belongs to the call.
            self.program.functions[id]
                .body
                .walk_mut(&mut |part| part.span = call);
        }
        if self.program.derived.contains(&key.function) && key.types.is_empty() {
            self.program.derived.insert(id);
        }
        id
    }

    /// Starts over whenever it has relied on a form that turns out too narrow.
    fn define(&mut self, id: FunctionId, original: &Function, key: &Key, call: Span) {
        let mut result = original
            .result
            .substitute(&original.variables(), &key.types);
        let mut widened = Vec::new();
        loop {
            let (begun, assumptions) = (self.begun.len(), widened.len());
            let mut copy = self.program.instance(original, &key.types, call);
            for (&parameter, ty) in copy.parameters.iter().zip(&key.parameters) {
                self.program.locals[parameter].ty = ty.clone();
            }
            let mut body = copy.body.take();
            self.program.functions[id] = Function {
                result: result.clone(),
                ..copy
            };
            self.called.remove(&id);
            let mut forms = Forms {
                instances: self,
                lent: FxHashSet::default(),
                fresh: FxHashSet::default(),
                widened: &mut widened,
                library_call: (original.origin == Origin::Library && id != key.function)
                    .then_some(call),
                errors: Vec::new(),
            };
            forms.value(&mut body);
            let wider = fit::join(&result, &body.ty);
            forms.fit(&mut body, &wider);
            let mut errors = forms.errors;
            let is_stale = wider != result && self.called.contains(&id);
            result = wider;
            if is_stale {
                self.forget(begun);
            } else if widened.len() == assumptions {
                self.errors.append(&mut errors);
                let function = &mut self.program.functions[id];
                (function.body, function.result) = (body, result);
                return;
            }
        }
    }

    /// Those begun since may have relied on a result that has changed. A caller asks for each
    /// again.
    fn forget(&mut self, begun: usize) {
        for key in self.begun.split_off(begun) {
            if let Some(id) = self
                .known
                .remove(&key)
                .filter(|id| !self.program.functions[*id].is_extern())
            {
                self.program.functions[id].discard_body();
            }
        }
    }

    fn keeping_loans(&mut self, original: &Function, types: &[Type], call: Span) -> Function {
        let mut copy = self.program.instance(original, types, call);
        if let FunctionForm::Extern(rust) = &copy.form
            && rust.result.has_reference()
        {
            copy.result = kept(self.program, &rust.result);
            copy.body = Expr {
                ty: copy.result.clone(),
                ..copy.body
            };
        }
        copy
    }
}

/// The program's form of a type of Rust's, with a loan for each reference that cannot be copied
/// out.
fn kept(program: &Program, ty: &Type) -> Type {
    match ty.head {
        Head::Foreign(Foreign::Reference) if program.lacks_clone(ty.item()) => {
            fit::loan_of(ty.item())
        }
        Head::Foreign(Foreign::Reference | Foreign::Box) => kept(program, ty.item()),
        _ if !ty.has_reference() => ty.native(),
        _ => Type::new(
            ty.native().head,
            ty.arguments().iter().map(|part| kept(program, part)),
        ),
    }
}
