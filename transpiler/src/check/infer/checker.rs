//! The state of inference.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::declarations::{Alias, AliasId, Common, Record, TypeItem};
use super::definitions::{EarlyUse, Member};
use super::effects::{Frame, Read};
use super::expressions::{NamedFunction, Scope};
use super::{Analysis, Insight, ResolutionId, Settings};
use crate::base::ids::{Id, Table};
use crate::base::limits;
use crate::base::module::{ModuleId, Origin};
use crate::base::name::Name;
use crate::base::sort::SortOn;
use crate::base::source::{FileId, LineIndex, Sources, Span};
use crate::check::resolve::Overloads;
use crate::check::typed::{
    Builtin, ConstructorId, DataType, Definition, DefinitionId, Expression, ExpressionKind, Local,
    LocalId, Module, Program, TypePrinter,
};
use crate::check::types::{Blame, Cause, DataId, Inclusion, Kind, Prefix, TypeId};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::{derive, types as wording};
use crate::front::modules::{Namespace, Units};
use crate::front::syntax::tree;

pub(super) struct Checker<'a> {
    pub settings: &'a Settings<'a>,
    pub units: Units,
    pub sources: Sources,
    pub lines: FxHashMap<FileId, LineIndex>,
    pub diagnostics: Vec<Diagnostic>,
    errors: usize,
    pub prefix: Prefix,

    pub data: Table<DataId, DataType>,
    pub data_syntax: FxHashMap<DataId, Rc<tree::Declaration>>,
    pub aliases: Table<AliasId, Alias>,
    pub builtins: FxHashMap<Builtin, DataId>,
    pub common: Common,
    pub definitions: Table<DefinitionId, Definition>,
    pub records: Table<DefinitionId, Record>,
    pub selectors: FxHashMap<(DataId, Name), DefinitionId>,
    pub locals: Table<LocalId, Local>,
    pub usage: Table<LocalId, Usage>,
    pub main: Option<DefinitionId>,
    pub launcher: Option<DefinitionId>,

    pub type_names: Namespace<TypeItem>,
    pub constructor_names: Namespace<ConstructorId>,
    pub value_names: Namespace<DefinitionId>,
    /// Declared by text with a syntax error, so their uses raise no other.
    pub broken_names: FxHashSet<Name>,
    pub overloads: FxHashMap<(ModuleId, Name), Rc<Overloads>>,

    /// Library definitions that are used, and may not have been checked yet.
    pub reached: Vec<DefinitionId>,
    /// The definitions that are being inferred, or wait for the rest of their recursive group.
    pub unfinished: Vec<Option<Member>>,
    /// What is still open about top-level values that were not generalised. None if there are no
    /// such values.
    pub lingering: Option<Vec<Inclusion>>,
    /// Shrinks with each search that runs out, so that many such searches still end soon.
    pub search_steps: usize,
    /// For each `match` that can fail, a value that it misses.
    pub witnesses: FxHashMap<Span, String>,
    pub context: Context,
    pub insight: Insight,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Usage {
    pub is_used: bool,
    /// Calling it may read or assign a `var`.
    pub uses_var: bool,
}

/// What belongs to the one top-level declaration that is being checked.
pub(super) struct Context {
    pub module: ModuleId,
    pub definition: Option<DefinitionId>,
    pub scope: Scope,
    /// The type variables of the enclosing signatures.
    pub type_variables: Vec<(Name, Kind)>,
    pub named_functions: Vec<NamedFunction>,
    pub frames: Vec<Frame>,
    pub reads: Vec<Read>,
    /// Every effect so far, innermost first, to find the call behind an effect error.
    pub performed: Vec<(TypeId, Blame)>,
    /// Counts returns and uses of `var`s, which no effect shows.
    pub jumps: usize,
    /// The constructors whose default fields are being spelled out.
    pub defaults: Vec<(ConstructorId, usize)>,
    /// How many the outermost of them has needed so far.
    pub nested_defaults: usize,
    pub locals: Vec<LocalId>,
    pub resolutions: Vec<ResolutionId>,
    pub early_uses: Vec<EarlyUse>,
    /// The lowest place in `unfinished` that this definition depends on.
    pub lowest: usize,
    pub has_errors: bool,
    pub is_past_limit: bool,
}

impl Context {
    pub fn new(module: ModuleId, definition: Option<DefinitionId>) -> Self {
        Self {
            module,
            definition,
            scope: Scope::default(),
            type_variables: Vec::new(),
            named_functions: Vec::new(),
            frames: Vec::new(),
            reads: Vec::new(),
            performed: Vec::new(),
            jumps: 0,
            defaults: Vec::new(),
            nested_defaults: 0,
            locals: Vec::new(),
            resolutions: Vec::new(),
            early_uses: Vec::new(),
            lowest: usize::MAX,
            has_errors: false,
            is_past_limit: false,
        }
    }
}

impl<'a> Checker<'a> {
    pub fn new(
        settings: &'a Settings<'a>,
        units: Units,
        sources: Sources,
        diagnostics: Vec<Diagnostic>,
    ) -> Self {
        let root = Self::root();
        let prefix = Prefix::new(Blame::new(
            Cause::Value,
            Span {
                file: units[root].file,
                start: 0,
                end: 0,
            },
        ));
        Self {
            settings,
            units,
            sources,
            lines: FxHashMap::default(),
            diagnostics,
            errors: 0,
            common: Common::undeclared(prefix.error),
            prefix,
            data: Table::default(),
            data_syntax: FxHashMap::default(),
            aliases: Table::default(),
            builtins: FxHashMap::default(),
            definitions: Table::default(),
            records: Table::default(),
            selectors: FxHashMap::default(),
            locals: Table::default(),
            usage: Table::default(),
            main: None,
            launcher: None,
            type_names: Namespace::default(),
            constructor_names: Namespace::default(),
            value_names: Namespace::default(),
            broken_names: FxHashSet::default(),
            overloads: FxHashMap::default(),
            reached: Vec::new(),
            unfinished: Vec::new(),
            lingering: None,
            search_steps: limits::SEARCH_STEPS,
            witnesses: FxHashMap::default(),
            context: Context::new(root, None),
            insight: Insight::default(),
        }
    }

    pub fn root() -> ModuleId {
        ModuleId::from_index(0)
    }

    pub fn into_analysis(mut self) -> Analysis {
        // A default field is checked at each use, and says the same each time.
        self.diagnostics.sort_on(|diagnostic| diagnostic.label.span);
        self.diagnostics
            .dedup_by_key(|diagnostic| (diagnostic.label.span, diagnostic.code));
        self.insight.uses.sort_on(|each| each.span);
        self.insight.uses.dedup_by_key(|each| each.span);
        let program = Program {
            types: self.prefix.types,
            modules: self
                .units
                .values()
                .map(|unit| Module {
                    name: unit.name.clone(),
                    origin: unit.origin,
                })
                .collect(),
            derived: self
                .definitions
                .ids()
                .filter(|&id| self.records[id].is_derived)
                .collect(),
            data: self.data,
            definitions: self.definitions,
            locals: self.locals,
            root: Self::root(),
            main: self.main,
            launcher: self.launcher,
        };
        Analysis {
            sources: self.sources,
            diagnostics: self.diagnostics,
            program,
            units: self.units,
            insight: self.insight,
        }
    }

    pub fn report(&mut self, mut diagnostic: Diagnostic) {
        if let Some(derived) = self.derived_definition() {
            diagnostic = derive::inside_derived(diagnostic, &derived.name);
        }
        self.report_overflow(diagnostic.label.span);
        if !self.context.is_past_limit {
            self.context.has_errors |= !diagnostic.code.is_warning();
            self.errors += usize::from(!diagnostic.code.is_warning());
            self.diagnostics.push(diagnostic);
        }
    }

    /// There are so many errors that a further one is not worth the search for its advice.
    pub fn is_swamped(&self) -> bool {
        self.errors > limits::EXPLAINED_ERRORS
    }

    /// A type that passed the limits has become an error, so nothing more is said about its
    /// definition.
    pub fn report_overflow(&mut self, span: Span) {
        if std::mem::take(&mut self.prefix.overflowed) && !self.context.is_past_limit {
            self.diagnostics.push(wording::type_too_large(span));
            (self.context.is_past_limit, self.context.has_errors) = (true, true);
        }
    }

    /// Stands for an expression whose error is known.
    pub fn failed(&mut self, expected: TypeId, span: Span) -> Expression {
        self.context.has_errors = true;
        self.prefix.poison(expected);
        Expression {
            kind: ExpressionKind::Error,
            ty: self.prefix.error,
            span,
        }
    }

    /// Runs `work` as if at the top level of a module.
    pub fn within<T>(&mut self, module: ModuleId, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.context, Context::new(module, None));
        let result = work(self);
        self.context = outer;
        result
    }

    pub fn is_user_code(&self) -> bool {
        self.units[self.context.module].origin == Origin::User
            && self.derived_definition().is_none()
    }

    fn derived_definition(&self) -> Option<&Definition> {
        self.context
            .definition
            .filter(|&id| self.records[id].is_derived)
            .map(|id| &self.definitions[id])
    }

    pub fn text(&self, span: Span) -> &str {
        self.sources[span.file]
            .text
            .get(span.start as usize..span.end as usize)
            .unwrap_or_default()
    }

    pub fn printer(&self) -> TypePrinter<'_> {
        TypePrinter::new(&self.prefix.types, &self.data)
    }

    /// For a message. Their unknowns are named alike.
    pub fn show<const N: usize>(&mut self, types: [TypeId; N]) -> [String; N] {
        let types = types.map(|ty| self.prefix.with_names(ty));
        let mut printer = self.printer();
        types.map(|ty| printer.brief(ty))
    }
}
