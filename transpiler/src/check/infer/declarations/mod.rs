//! Enters every top-level name, so that the order of declarations does not matter.

mod annotation;
mod builtins;
mod data;
mod derived;
mod header;
mod imported;
mod kinds;
mod type_names;

use std::rc::Rc;

pub(super) use self::annotation::{Annotations, Place};
pub(super) use self::builtins::Common;
pub(super) use self::header::Header;
pub(super) use self::type_names::{Alias, AliasId, TypeItem};
use super::checker::Checker;
use crate::base::module::{ModuleId, Visibility};
use crate::base::name::{Name, base_name};
use crate::base::source::Span;
use crate::check::typed::{Body, Definition, DefinitionId};
use crate::diagnostics::wording::names as wording;
use crate::front::modules::Entry;
use crate::front::syntax::tree::{self, DeclarationKind, Identifier};

/// What inference keeps of a definition.
pub(super) struct Record {
    pub source: Source,
    pub header: Option<Rc<Header>>,
    pub progress: Progress,
    /// It is used only where no other definition fits.
    pub is_default: bool,
    pub is_derived: bool,
}

#[derive(Clone)]
pub(super) enum Source {
    Syntax(Rc<tree::Declaration>),
    /// A library declaration that has not been parsed yet.
    Unparsed(Span),
    /// The compiler made it whole.
    Generated,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Progress {
    Waiting,
    /// With its place in `Checker::unfinished`.
    Started(usize),
    Finished,
}

impl Checker<'_> {
    pub(super) fn declare_all(&mut self) {
        self.declare_builtins();
        let declarations = self.all_declarations();
        let types: Vec<_> = declarations
            .iter()
            .filter_map(|(module, each)| self.declare_type(*module, each))
            .collect();
        self.infer_parameter_kinds(&types);
        for module in self.units.ids() {
            for outline in std::mem::take(&mut self.units[module].outlines) {
                let definition = self.add_definition(
                    module,
                    &outline.name,
                    outline.visibility,
                    Source::Unparsed(outline.span),
                );
                self.declare_value(definition);
            }
        }
        declarations
            .iter()
            .for_each(|(module, declaration)| self.declare_values(*module, declaration));
        types.iter().for_each(|item| self.define_type(*item));
        for (module, derive) in declarations
            .iter()
            .filter(|(_, each)| matches!(each.kind, DeclarationKind::Derive(_)))
        {
            self.within(*module, |checker| checker.declare_derived(derive));
        }
        self.find_common_definitions();
    }

    fn all_declarations(&self) -> Vec<(ModuleId, Rc<tree::Declaration>)> {
        let units = self.units.iter();
        units
            .flat_map(|(module, unit)| {
                unit.declarations
                    .iter()
                    .map(move |each| (module, each.clone()))
            })
            .collect()
    }

    fn declare_values(&mut self, module: ModuleId, declaration: &Rc<tree::Declaration>) {
        let visibility = visibility(declaration.visibility);
        let name = match &declaration.kind {
            DeclarationKind::Function(name, _) => name,
            DeclarationKind::Value(value) => &value.name,
            DeclarationKind::Extern(function) => &function.name,
            DeclarationKind::Broken(broken) => {
                let names = broken.types.iter().chain(&broken.values);
                self.broken_names
                    .extend(names.map(|name| Name::from(base_name(&name.text))));
                for name in broken.values.iter().filter(|name| !name.is_constructor()) {
                    self.add_definition(module, name, visibility, Source::Generated);
                }
                return;
            }
            DeclarationKind::Import(_)
            | DeclarationKind::RustImport(_)
            | DeclarationKind::Fixity(..)
            | DeclarationKind::Data(_)
            | DeclarationKind::Alias(_)
            | DeclarationKind::ExternType(_)
            | DeclarationKind::Derive(_) => return,
        };
        let definition = self.add_definition(
            module,
            name,
            visibility,
            Source::Syntax(declaration.clone()),
        );
        self.declare_value(definition);
        self.definitions[definition].documentation = declaration.documentation.clone();
    }

    /// A second definition of one name is still checked, but nothing can use it.
    fn declare_value(&mut self, definition: DefinitionId) {
        let Definition {
            module, name, span, ..
        } = &self.definitions[definition];
        let name = Identifier {
            text: name.clone(),
            span: *span,
        };
        match self.value_names.declared(*module, &name.text) {
            Some(first) => self.report(wording::duplicate_definition(
                &name,
                self.definitions[first.item].span,
            )),
            None => self.enter_value(definition),
        }
    }

    fn enter_value(&mut self, definition: DefinitionId) {
        let Definition {
            module,
            name,
            visibility,
            ..
        } = &self.definitions[definition];
        let is_public = *visibility != Visibility::Private;
        self.value_names.insert(Entry {
            module: *module,
            name: name.clone(),
            is_public,
            item: definition,
        });
    }

    pub(super) fn add_definition(
        &mut self,
        module: ModuleId,
        name: &Identifier,
        visibility: Visibility,
        source: Source,
    ) -> DefinitionId {
        let progress = if matches!(source, Source::Generated) {
            Progress::Finished
        } else {
            Progress::Waiting
        };
        self.records.push(Record {
            source,
            header: None,
            is_derived: false,
            progress,
            is_default: name.text.starts_with("default/"),
        });
        self.definitions.push(Definition {
            module,
            name: name.text.clone(),
            span: name.span,
            visibility,
            documentation: None,
            generics: Vec::new(),
            ty: self.prefix.error,
            body: Body::Unchecked,
        })
    }
}

fn visibility(written: tree::Visibility) -> Visibility {
    match written {
        tree::Visibility::Private => Visibility::Private,
        tree::Visibility::Abstract => Visibility::Abstract,
        tree::Visibility::Public => Visibility::Public,
    }
}
