//! What to call a candidate, and where it is defined.

use std::cell::RefCell;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::module::{Origin, Visibility};
use crate::base::name::{Name, base_name};
use crate::base::source::{FileId, LineIndex, Position, Span, Unit};
use crate::check::infer::{Analysis, Resolution, ResolutionId, Use};
use crate::check::resolve::{Phantom, Target};
use crate::check::typed::{DefinitionId, LocalId, TypePrinter};
use crate::check::types::TypeId;
use crate::front::modules::{Entry, Namespace};
use crate::front::syntax;
use crate::front::syntax::tree::ExpressionKind;

/// A program as its root module sees it.
pub struct Names<'a> {
    pub analysis: &'a Analysis,
    pub root: FileId,
    definitions: Namespace<DefinitionId>,
    assumed: FxHashSet<LocalId>,
    spellings: RefCell<FxHashMap<DefinitionId, Vec<String>>>,
    lines: RefCell<FxHashMap<FileId, LineIndex>>,
}

impl<'a> Names<'a> {
    pub fn new(analysis: &'a Analysis) -> Self {
        let program = &analysis.program;
        let mut definitions = Namespace::default();
        for (item, definition) in program
            .definitions
            .iter()
            .filter(|(id, _)| Some(*id) != program.launcher)
        {
            let is_public = definition.visibility != Visibility::Private;
            definitions.insert(Entry {
                module: definition.module,
                name: definition.name.clone(),
                is_public,
                is_addition: analysis.units[definition.module].is_addition(definition.span),
                item,
            });
        }
        let assumed = analysis
            .insight
            .resolutions
            .values()
            .flat_map(|each| &each.assumed)
            .copied()
            .collect();

        Self {
            analysis,
            root: analysis.units[program.root].file,
            definitions,
            assumed,
            spellings: RefCell::default(),
            lines: RefCell::default(),
        }
    }

    pub fn uses(&self) -> impl Iterator<Item = &'a Use> + use<'a> {
        let root = self.root;
        self.analysis
            .insight
            .uses
            .iter()
            .filter(move |each| each.span.file == root)
    }

    pub fn resolution(&self, id: ResolutionId) -> &'a Resolution {
        &self.analysis.insight.resolutions[id]
    }

    /// The implicits that could also be passed by hand.
    pub fn passed(&self, resolution: &Resolution) -> Vec<(Name, ResolutionId)> {
        let is_evidence =
            |id| self.resolution(id).winner == Some(Target::Phantom(Phantom::Divergence));
        resolution
            .premises
            .iter()
            .filter(|(_, id)| !is_evidence(*id))
            .cloned()
            .collect()
    }

    /// How many top-level definitions this name could mean.
    pub fn meanings(&self, name: &str) -> usize {
        self.definitions
            .lookup(&self.analysis.units, self.analysis.program.root, name)
            .len()
    }

    pub fn name(&self, target: Target) -> String {
        match target {
            Target::Definition(definition) => self.definition_name(definition, |_| false),
            Target::Local(local) if self.is_implicit(local) => {
                format!("?{}", self.analysis.program.locals[local].name)
            }
            Target::Local(local) => self.analysis.program.locals[local].name.to_string(),
            Target::Assumption(_) => "an implicit of the wanted type".to_owned(),
            Target::Phantom(phantom) => phantom.name().to_owned(),
        }
    }

    /// The shortest name that means this definition alone, or else the longest that it has.
    pub fn definition_name(
        &self,
        definition: DefinitionId,
        is_local: impl Fn(&str) -> bool,
    ) -> String {
        let mut cache = self.spellings.borrow_mut();
        let spellings = cache
            .entry(definition)
            .or_insert_with(|| self.spellings_of(definition));
        spellings
            .iter()
            .find(|name| !is_local(name))
            .or(spellings.last())
            .cloned()
            .unwrap_or_default()
    }

    /// What comes from another module always has a qualifier.
    fn spellings_of(&self, id: DefinitionId) -> Vec<String> {
        let program = &self.analysis.program;
        let definition = &program.definitions[id];
        let declared = &*definition.name;
        let mut spellings = Vec::new();
        if definition.module == program.root || base_name(declared) != declared {
            spellings.push(declared.to_owned());
        }
        let module = &*program.modules[definition.module].name;
        let starts = module
            .rmatch_indices('/')
            .map(|(slash, _)| slash + 1)
            .chain([0]);
        let aliases = self.analysis.units[program.root]
            .aliases
            .iter()
            .filter(|(_, of)| *of == definition.module);
        let qualifiers = starts
            .map(|start| &module[start..])
            .chain(aliases.map(|(alias, _)| &**alias));
        let qualified = qualifiers.map(|qualifier| format!("{qualifier}/{declared}"));
        spellings.extend(qualified.filter(|name| self.is_name(name)));
        let longest = spellings.iter().max_by_key(|name| name.len()).cloned();
        let units = &self.analysis.units;
        let is_addition = units[definition.module].is_addition(definition.span);
        spellings.retain(|name| {
            let meanings = self.definitions.lookup(units, program.root, name);
            let rivals = meanings
                .iter()
                .filter(|each| is_addition || !each.is_addition);
            rivals.count() <= 1
        });
        spellings.push(longest.unwrap_or_else(|| declared.to_owned()));
        spellings
    }

    /// A module that is named after its file may be no qualifier, as `01-intro` is not.
    pub fn is_name(&self, text: &str) -> bool {
        let mut diagnostics = Vec::new();
        let parsed = syntax::parse_expression(self.root, text, &mut diagnostics);
        diagnostics.is_empty()
            && matches!(parsed.kind, ExpressionKind::Name(name) if *name.text == *text)
    }

    pub fn is_implicit(&self, id: LocalId) -> bool {
        let local = &self.analysis.program.locals[id];
        let up_to_name = self
            .text(Span {
                start: 0,
                ..local.span
            })
            .strip_suffix(&*local.name);
        self.assumed.contains(&id) || up_to_name.is_some_and(|before| before.ends_with('?'))
    }

    pub fn span(&self, target: Target) -> Option<Span> {
        let span = match target {
            Target::Definition(definition) => self.analysis.program.definitions[definition].span,
            Target::Local(local) => self.analysis.program.locals[local].span,
            Target::Assumption(_) | Target::Phantom(_) => return None,
        };
        Some(span).filter(|span| span.start < span.end)
    }

    pub fn declared_type(&self, target: Target) -> Option<TypeId> {
        match target {
            Target::Definition(definition) => {
                Some(self.analysis.program.definitions[definition].ty)
            }
            Target::Local(local) => Some(self.analysis.program.locals[local].ty),
            Target::Assumption(_) | Target::Phantom(_) => None,
        }
    }

    pub fn documentation(&self, target: Target) -> Option<&'a str> {
        let Target::Definition(definition) = target else {
            return None;
        };
        let definition = &self.analysis.program.definitions[definition];
        // A library declaration is parsed without the line above it.
        let above = || {
            let before = self.text(Span {
                start: 0,
                end: definition.span.start,
                ..definition.span
            });
            before
                .rsplit('\n')
                .nth(1)?
                .strip_prefix("// ")
                .filter(|_| !before.ends_with("  "))
        };
        let is_library = self.analysis.program.modules[definition.module].origin == Origin::Library;
        definition
            .documentation
            .as_deref()
            .or_else(|| is_library.then(above).flatten())
    }

    /// The name with where it comes from, as in `list/show (std/core/list.kk:200)`.
    pub fn located(&self, target: Target) -> String {
        match (self.span(target), target) {
            (Some(span), _) => format!("{} ({})", self.name(target), self.line_of(span)),
            (None, Target::Assumption(_)) => self.name(target),
            (None, _) => format!("{} (from the compiler)", self.name(target)),
        }
    }

    pub fn line_of(&self, span: Span) -> String {
        format!(
            "{}:{}",
            self.analysis.sources[span.file].path.display(),
            self.position(span).line + 1
        )
    }

    pub fn position(&self, span: Span) -> Position {
        let text = &self.analysis.sources[span.file].text;
        let mut lines = self.lines.borrow_mut();
        lines
            .entry(span.file)
            .or_insert_with(|| LineIndex::new(text))
            .position(text, span.start, Unit::Char)
    }

    pub fn text(&self, span: Span) -> &'a str {
        self.analysis.sources[span.file]
            .text
            .get(span.start as usize..span.end as usize)
            .unwrap_or_default()
    }

    pub fn printer(&self) -> TypePrinter<'a> {
        TypePrinter::new(&self.analysis.program.types, &self.analysis.program.data)
    }
}
