//! Enters every top-level name, so that the order of declarations does not matter.

use std::rc::Rc;

use super::{Declarer, Source};
use crate::base::module::{ModuleId, Visibility};
use crate::base::name::{Name, base_name};
use crate::check::typed::{Definition, DefinitionId};
use crate::diagnostics::wording::names as wording;
use crate::front::syntax::tree::{self, DeclarationKind, Identifier};

impl Declarer<'_> {
    pub(super) fn declare_all(&mut self) {
        self.declare_builtins();
        let declarations = self.all_declarations();
        let types: Vec<_> = declarations
            .iter()
            .filter_map(|(module, each)| self.declare_type(*module, each))
            .collect();
        self.infer_parameter_kinds(&types);
        for module in self.input.units.ids() {
            for outline in &self.input.units[module].outlines {
                let definition = self.declarations.add_definition(
                    self.prefix,
                    module,
                    &outline.name,
                    outline.visibility,
                    Source::Unparsed(outline.span),
                );
                self.declare_value(definition);
            }
        }
        for (module, declaration) in &declarations {
            self.declare_values(*module, declaration);
        }
        for item in &types {
            self.define_type(*item);
        }
        self.declare_other_qualifiers();
        for (module, derive) in declarations
            .iter()
            .filter(|(_, each)| matches!(each.kind, DeclarationKind::Derive(_)))
        {
            self.within(*module, |declarer| declarer.declare_derived(derive));
        }
        self.find_common_definitions();
    }

    fn all_declarations(&self) -> Vec<(ModuleId, Rc<tree::Declaration>)> {
        let units = self.input.units.iter();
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
                self.declarations
                    .names
                    .broken
                    .extend(names.map(|name| Name::from(base_name(&name.text))));
                for name in broken.values.iter().filter(|name| !name.is_constructor()) {
                    self.declarations.add_definition(
                        self.prefix,
                        module,
                        name,
                        visibility,
                        Source::Generated,
                    );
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
        let definition = self.declarations.add_definition(
            self.prefix,
            module,
            name,
            visibility,
            Source::Syntax(declaration.clone()),
        );
        self.declare_value(definition);
        self.declarations.definitions[definition].documentation = declaration.documentation.clone();
    }

    /// A second definition of one name is still checked, but nothing can use it.
    pub(super) fn declare_value(&mut self, definition: DefinitionId) {
        let Definition {
            module, name, span, ..
        } = &self.declarations.definitions[definition];
        let name = Identifier {
            text: name.clone(),
            span: *span,
        };
        let Some(first) = self.declarations.names.values.declared(*module, &name.text) else {
            return self.declarations.enter_value(self.input, definition);
        };
        let first = self.declarations.definitions[first.item].span;
        self.report(wording::duplicate_definition(&name, first));
    }
}

pub(super) fn visibility(written: tree::Visibility) -> Visibility {
    match written {
        tree::Visibility::Private => Visibility::Private,
        tree::Visibility::Abstract => Visibility::Abstract,
        tree::Visibility::Public => Visibility::Public,
    }
}
