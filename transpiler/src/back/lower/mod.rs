//! From the typed core to the IR: types become Rust's, local functions are lifted, and patterns
//! become flat tests.

mod boundary;
mod call;
mod coerce;
mod collections;
mod conversions;
mod damage;
mod data;
mod decision;
mod definition;
mod effects;
mod expression;
mod format;
mod generalised;
mod handlers;
mod intrinsic;
mod layout;
mod lift;
mod loops;
mod matching;
mod places;
mod primitive;
mod ranges;
mod refit;
mod retype;
mod runtime;
mod selectors;
mod signatures;
mod types;
mod visible;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::back::ir::{self, Expr, FunctionId, Head, Label, LocalId, Type};
use crate::back::uniform;
use crate::base::ids::{Table, VariableId};
use crate::base::module::Origin;
use crate::base::name::Name;
use crate::base::source::{Sources, Span};
use crate::check::typed::{self, Body, DefinitionId};
use crate::check::types::{DataId, TypeId};
use crate::diagnostics::wording::backend::BackendError;
pub use damage::has_whole_data;
use definition::Callable;
use effects::{Strategy, Throwing};
use lift::Lifted;

/// What the back end starts from. No other pass looks into it.
pub type Source = typed::Program;

/// Lowers all of the user's definitions, so that each is checked, and what they need of the
/// library. What a type error has damaged becomes unreachable.
pub fn lower(
    source: &typed::Program,
    sources: &Sources,
    errors: &mut Vec<BackendError>,
) -> ir::Program {
    let mut strategy = Strategy::first(source);
    loop {
        let mut found = Vec::new();
        let (mut program, wanted) = lower_by(strategy, source, sources, &mut found);
        if strategy.gives_same_code(wanted) {
            errors.append(&mut found);
            program.exceptions = wanted.exceptions;
            return program;
        }
        strategy = wanted;
    }
}

/// Also gives the strategy that the program turns out to need.
fn lower_by(
    strategy: Strategy,
    source: &typed::Program,
    sources: &Sources,
    errors: &mut Vec<BackendError>,
) -> (ir::Program, Strategy) {
    let type_names = source
        .types
        .variables
        .values()
        .map(|variable| variable.name.clone())
        .collect();
    let mut lowering = Lowering {
        source,
        sources,
        errors,
        program: ir::Program {
            type_names,
            ..ir::Program::default()
        },
        erased: uniform::growing_variables(source),
        strategy,
        wanted: strategy,
        instances: 0,
        seen_by_rust: None,
        data: Table::default(),
        data_instances: FxHashMap::default(),
        effectful_data: FxHashSet::default(),
        ground_types: FxHashMap::default(),
        variables_met: 0,
        targets: FxHashMap::default(),
        pending: Vec::new(),
        lifted: FxHashMap::default(),
        hollow: FxHashMap::default(),
        has_held_arguments: false,
        uses: None,
        unnamed: FxHashSet::default(),
        scope: Scope::default(),
    };
    let own = source
        .definitions
        .values()
        .filter(|definition| definition.module == source.root);
    lowering.program.home = own.map(|definition| definition.span.file).min();
    lowering.declare_data();
    for (id, definition) in source.definitions.iter() {
        let has_code = matches!(
            definition.body,
            Body::Function(_) | Body::Value(_) | Body::Extern(_)
        );
        let is_imported = matches!(definition.body, Body::Extern(typed::Extern::Imported(_)));
        let is_own = !is_imported && source.modules[definition.module].origin == Origin::User;
        if has_code && is_own && damage::has_whole_signature(source, definition) {
            lowering.export(id);
        }
    }
    let main = source.launcher.or(source.main);
    let main = main.filter(|&id| damage::has_whole_signature(source, &source.definitions[id]));
    lowering.program.main = main.and_then(|id| lowering.function_of(id));
    while let Some((definition, instance, function)) = lowering.pending.pop() {
        lowering.define(definition, instance, function);
    }
    (lowering.program, lowering.wanted)
}

struct Lowering<'a> {
    /// Some imported type keeps an argument in the form that Rust has.
    has_held_arguments: bool,
    source: &'a typed::Program,
    sources: &'a Sources,
    errors: &'a mut Vec<BackendError>,
    program: ir::Program,
    erased: FxHashSet<VariableId>,
    strategy: Strategy,
    wanted: Strategy,
    /// How many there are in which something throws.
    instances: usize,
    /// The declaration whose types are being lowered as Rust sees them.
    seen_by_rust: Option<Span>,
    data: Table<DataId, data::Counterpart>,
    data_instances: FxHashMap<(DataId, Throwing), Head>,
    /// The data types with an effect parameter, in each instance.
    effectful_data: FxHashSet<Head>,
    ground_types: FxHashMap<TypeId, Type>,
    /// Tells whether lowering a type depended on the scope.
    variables_met: usize,
    targets: FxHashMap<(DefinitionId, Throwing), Callable>,
    pending: Vec<(DefinitionId, Throwing, FunctionId)>,
    lifted: FxHashMap<typed::LocalId, Rc<Lifted>>,
    hollow: FxHashMap<typed::LocalId, generalised::Hollow>,
    /// Found when the first generalised `val` needs them.
    uses: Option<generalised::Uses<'a>>,
    /// Locals that take the name of the first pattern variable that binds them.
    unnamed: FxHashSet<LocalId>,
    scope: Scope,
}

/// What is known inside one function of the IR.
#[derive(Default)]
struct Scope {
    name: Name,
    generics: Vec<VariableId>,
    /// The effect variables of the enclosing functions.
    effects: Vec<VariableId>,
    /// The effect variables that throw here.
    throwing: Vec<VariableId>,
    /// What stands for the variables of the enclosing `forall`s and generalised `val`s.
    fixed: Vec<(VariableId, Type)>,
    /// The place that stands for each local of the source.
    values: FxHashMap<typed::LocalId, Expr>,
    exit: Option<Exit>,
    /// The loops around this point, innermost last.
    loops: Vec<loops::Labels>,
}

/// Where `return` goes.
struct Exit {
    result: Type,
    label: Option<Label>,
}

impl Lowering<'_> {
    fn within<R>(&mut self, scope: Scope, lower: impl FnOnce(&mut Self) -> R) -> R {
        let outer = std::mem::replace(&mut self.scope, scope);
        let result = lower(self);
        self.scope = outer;
        result
    }
}
