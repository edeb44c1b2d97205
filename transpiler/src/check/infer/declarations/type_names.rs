//! The names of types, aliases and effects.

use std::rc::Rc;

use super::{Annotations, Place, visibility};
use crate::base::ids::{VariableId, define_id};
use crate::base::module::{ModuleId, Visibility};
use crate::base::name::base_name;
use crate::base::rust::RustCode;
use crate::base::source::Span;
use crate::check::infer::checker::Checker;
use crate::check::typed::{DataForm, DataType};
use crate::check::types::{DataId, EffectLabel, Kind, Type, TypeId};
use crate::diagnostics::wording::names as wording;
use crate::front::modules::{self, Entry};
use crate::front::rust_import::Sort;
use crate::front::syntax::tree::{self, DeclarationKind, Identifier};

define_id!(AliasId);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(in crate::check::infer) enum TypeItem {
    Data(DataId),
    Alias(AliasId),
    Effect(Effect),
    GlobalHeap,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(in crate::check::infer) enum Effect {
    Label(EffectLabel),
    Total,
    Pure,
    Io,
    Alloc,
    Read,
    Write,
    State,
}

pub(in crate::check::infer) struct Alias {
    pub module: ModuleId,
    pub syntax: Rc<tree::Declaration>,
    pub parameters: Vec<VariableId>,
    pub kind: Kind,
    meaning: Meaning,
}

enum Meaning {
    Unread,
    Reading,
    Known(TypeId),
}

const EFFECTS: [(&str, Effect); 12] = [
    ("div", Effect::Label(EffectLabel::Div)),
    ("exn", Effect::Label(EffectLabel::Exn)),
    ("console", Effect::Label(EffectLabel::Console)),
    ("ndet", Effect::Label(EffectLabel::Ndet)),
    ("fsys", Effect::Label(EffectLabel::Fsys)),
    ("alloc", Effect::Alloc),
    ("read", Effect::Read),
    ("write", Effect::Write),
    ("total", Effect::Total),
    ("pure", Effect::Pure),
    ("st", Effect::State),
    ("io", Effect::Io),
];

impl Checker<'_> {
    pub(super) fn declare_type(
        &mut self,
        module: ModuleId,
        declaration: &Rc<tree::Declaration>,
    ) -> Option<TypeItem> {
        let (name, form) = match &declaration.kind {
            DeclarationKind::Data(data) if data.form == tree::DataForm::Struct => {
                (&data.name, Some(DataForm::Struct))
            }
            DeclarationKind::Data(data) => (&data.name, Some(DataForm::Enum)),
            DeclarationKind::ExternType(tree::ExternType { name, rust, .. }) => (
                name,
                Some(DataForm::Extern(RustCode {
                    text: rust.text.clone(),
                    span: rust.span,
                })),
            ),
            DeclarationKind::Alias(alias) => (&alias.name, None),
            _ => return None,
        };
        let visibility = visibility(declaration.visibility);
        let item = match form {
            Some(form) => {
                let (span, documentation) = (name.span, declaration.documentation.clone());
                let (name, parameters, constructors) = (name.text.clone(), Vec::new(), Vec::new());
                let data = self.data.push(DataType {
                    module,
                    name,
                    span,
                    visibility,
                    documentation,
                    parameters,
                    constructors,
                    form,
                });
                self.prefix.parameter_kinds.push(Rc::default());
                self.data_syntax.insert(data, declaration.clone());
                TypeItem::Data(data)
            }
            None => {
                let syntax = declaration.clone();
                let alias = Alias {
                    module,
                    syntax,
                    parameters: Vec::new(),
                    kind: Kind::Value,
                    meaning: Meaning::Unread,
                };
                TypeItem::Alias(self.aliases.push(alias))
            }
        };
        match self
            .type_names
            .declared(module, &name.text)
            .and_then(|first| self.type_span(first.item))
        {
            Some(first) => self.report(wording::duplicate("type", name, first)),
            None => {
                let is_public = visibility != Visibility::Private;
                self.type_names.insert(Entry {
                    module,
                    name: name.text.clone(),
                    is_public,
                    item,
                });
            }
        }
        Some(item)
    }

    pub(super) fn define_type(&mut self, item: TypeItem) {
        match item {
            TypeItem::Data(data) => {
                self.within(self.data[data].module, |checker| checker.define_data(data))
            }
            TypeItem::Alias(alias) => drop(self.alias_meaning(alias)),
            TypeItem::Effect(_) | TypeItem::GlobalHeap => {}
        }
    }

    /// The module and the declaration of a type that is written.
    pub(super) fn type_syntax(&self, item: TypeItem) -> Option<(ModuleId, Rc<tree::Declaration>)> {
        match item {
            TypeItem::Data(data) => {
                Some((self.data[data].module, self.data_syntax.get(&data)?.clone()))
            }
            TypeItem::Alias(alias) => Some((
                self.aliases[alias].module,
                self.aliases[alias].syntax.clone(),
            )),
            TypeItem::Effect(_) | TypeItem::GlobalHeap => None,
        }
    }

    fn type_span(&self, item: TypeItem) -> Option<Span> {
        match item {
            TypeItem::Data(data) => Some(self.data[data].span),
            _ => self.type_syntax(item).map(|(_, syntax)| syntax.span),
        }
    }

    /// A type of the program hides an effect of the same name, except where an effect is wanted.
    pub(in crate::check::infer) fn find_type(&self, name: &str, wanted: &Kind) -> Vec<TypeItem> {
        let found: Vec<_> = self
            .type_names
            .nearest(&self.units, self.context.module, name)
            .iter()
            .map(|entry| entry.item)
            .collect();
        let effect = EFFECTS
            .iter()
            .find(|(each, _)| *each == name)
            .map(|(_, effect)| TypeItem::Effect(*effect));
        let is_wrong_sort =
            matches!(found[..], [TypeItem::Data(_)]) && matches!(wanted, Kind::Effect | Kind::Heap);
        match effect.or((name == "global").then_some(TypeItem::GlobalHeap)) {
            Some(known) if found.is_empty() || is_wrong_sort => vec![known],
            _ => found,
        }
    }

    pub(in crate::check::infer) fn lookup_type(
        &mut self,
        name: &Identifier,
        wanted: &Kind,
    ) -> Option<TypeItem> {
        let (found, module) = (self.find_type(&name.text, wanted), self.context.module);
        let diagnostic = match found[..] {
            [only] => return Some(only),
            [] if self.may_be_missing(&name.text) => {
                self.context.has_errors = true;
                return None;
            }
            [] if self.left_out(&name.text, Sort::Type).is_some() => {
                self.unavailable(&name.text, Sort::Type, name.span)?
            }
            [] if *wanted == Kind::Effect => {
                wording::unknown_effect(name, &EFFECTS.map(|(name, _)| name))
            }
            [] => {
                let hidden = self.hidden(&self.type_names, &name.text);
                let visible = self
                    .type_names
                    .entries()
                    .filter(|entry| entry.is_visible(&self.units, module));
                let imports = modules::library_modules_declaring(&name.text);
                wording::unknown_name(
                    "type",
                    name,
                    visible.map(|entry| &*entry.name),
                    hidden,
                    &imports,
                    self.import_site(),
                )
            }
            _ => wording::ambiguous_import(name, &self.full_names(&self.type_names, &name.text)),
        };
        self.report(diagnostic);
        None
    }

    /// Whether an error that has been reported could explain why this name is not there.
    pub(in crate::check::infer) fn may_be_missing(&self, name: &str) -> bool {
        self.units[self.context.module].is_incomplete || self.broken_names.contains(base_name(name))
    }

    /// The kinds of its parameters, and its own once it has them all.
    pub(super) fn kinds_of(&self, item: TypeItem) -> (Rc<[Kind]>, Kind) {
        match item {
            TypeItem::Data(data) => (self.prefix.parameter_kinds[data].clone(), Kind::Value),
            TypeItem::Alias(alias) => {
                let Alias {
                    parameters, kind, ..
                } = &self.aliases[alias];
                (
                    parameters
                        .iter()
                        .map(|each| self.prefix.types.variables[*each].kind.clone())
                        .collect(),
                    kind.clone(),
                )
            }
            TypeItem::Effect(Effect::Alloc | Effect::Read | Effect::Write | Effect::State) => {
                ([Kind::Heap].into(), Kind::Effect)
            }
            TypeItem::Effect(_) => (Rc::default(), Kind::Effect),
            TypeItem::GlobalHeap => (Rc::default(), Kind::Heap),
        }
    }

    /// An alias or an effect must have all its arguments.
    pub(super) fn apply_type(&mut self, item: TypeItem, arguments: &[TypeId]) -> TypeId {
        let global = self.prefix.types.intern(Type::GlobalHeap);
        let labels = match item {
            TypeItem::Data(data) => return self.prefix.types.named(data, arguments),
            TypeItem::GlobalHeap => return global,
            TypeItem::Alias(alias) => {
                let (meaning, parameters) =
                    (self.alias_meaning(alias), &self.aliases[alias].parameters);
                let (own, further) = arguments.split_at(parameters.len());
                let expanded = self.prefix.types.substitute(meaning, parameters, own);
                return self.prefix.types.apply(expanded, further);
            }
            TypeItem::Effect(Effect::Label(label)) => vec![label],
            TypeItem::Effect(Effect::Total) => Vec::new(),
            TypeItem::Effect(Effect::Pure) => vec![EffectLabel::Div, EffectLabel::Exn],
            TypeItem::Effect(Effect::Io) => EffectLabel::io(global),
            TypeItem::Effect(Effect::Alloc) => vec![EffectLabel::Alloc(arguments[0])],
            TypeItem::Effect(Effect::Read) => vec![EffectLabel::Read(arguments[0])],
            TypeItem::Effect(Effect::Write) => vec![EffectLabel::Write(arguments[0])],
            TypeItem::Effect(Effect::State) => EffectLabel::state(arguments[0]).to_vec(),
        };
        self.prefix.types.row(labels, None)
    }

    fn alias_meaning(&mut self, alias: AliasId) -> TypeId {
        let Alias {
            module,
            syntax,
            parameters,
            kind,
            meaning,
        } = &self.aliases[alias];
        let (module, syntax, parameters, kind) =
            (*module, syntax.clone(), parameters.clone(), kind.clone());
        let DeclarationKind::Alias(written) = &syntax.kind else {
            return self.prefix.error;
        };
        match meaning {
            Meaning::Known(ty) => return *ty,
            Meaning::Reading => {
                self.report(wording::recursive_alias(&written.name));
                return self.prefix.error;
            }
            Meaning::Unread if crate::base::stack::is_low() => {
                self.report(crate::diagnostics::wording::types::chain_too_long(
                    written.name.span,
                ));
                return self.prefix.error;
            }
            Meaning::Unread => self.aliases[alias].meaning = Meaning::Reading,
        }
        let ty = self.within(module, |checker| {
            let mut annotations =
                Annotations::over(Place::TypeDeclaration, &mut checker.prefix, &parameters);
            checker.convert(&mut annotations, &written.ty, &kind)
        });
        self.aliases[alias].meaning = Meaning::Known(ty);
        ty
    }
}
