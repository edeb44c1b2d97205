//! The names of types, aliases and effects.

use std::rc::Rc;

use super::declare::visibility;
use super::{AnnotationSite, Annotations, Declarer};
use crate::base::ids::{VariableId, define_id};
use crate::base::module::{ModuleId, Visibility};
use crate::base::rust::RustCode;
use crate::base::source::Span;
use crate::base::stack;
use crate::check::typed::{DataForm, DataType};
use crate::check::types::{DataId, EffectLabel, Kind, Type, TypeId};
use crate::diagnostics::wording::names as wording;
use crate::diagnostics::wording::types as types_wording;
use crate::front::modules::Entry;
use crate::front::syntax::tree::{self, DeclarationKind};

define_id!(AliasId);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum TypeItem {
    Data(DataId),
    Alias(AliasId),
    Effect(Effect),
    GlobalHeap,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Effect {
    Label(EffectLabel),
    Total,
    Pure,
    Io,
    Alloc,
    Read,
    Write,
    State,
}

pub struct Alias {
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

pub(super) const EFFECTS: [(&str, Effect); 12] = [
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

impl Declarer<'_> {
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
                let span = name.span;
                let documentation = declaration.documentation.clone();
                let name = name.text.clone();
                let parameters = Vec::new();
                let constructors = Vec::new();
                let data = self.declarations.data.push(DataType {
                    module,
                    name,
                    span,
                    visibility,
                    documentation,
                    parameters,
                    constructors,
                    form,
                    held: Vec::new(),
                });
                self.prefix.parameter_kinds.push(Rc::default());
                self.declarations
                    .data_syntax
                    .insert(data, declaration.clone());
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
                TypeItem::Alias(self.declarations.aliases.push(alias))
            }
        };
        match self
            .declarations
            .names
            .types
            .declared(module, &name.text)
            .and_then(|first| self.type_span(first.item))
        {
            Some(first) => {
                self.report(wording::duplicate("type", name, first));
            }
            None => {
                let is_public = visibility != Visibility::Private;
                self.declarations.names.types.insert(Entry {
                    module,
                    name: name.text.clone(),
                    is_public,
                    is_addition: false,
                    item,
                });
            }
        }
        self.declare_rust_names(module, item);
        Some(item)
    }

    pub(super) fn define_type(&mut self, item: TypeItem) {
        match item {
            TypeItem::Data(data) => self.within(self.declarations.data[data].module, |declarer| {
                declarer.define_data(data)
            }),
            TypeItem::Alias(alias) => {
                self.alias_meaning(alias);
            }
            TypeItem::Effect(_) | TypeItem::GlobalHeap => {}
        }
    }

    /// The module and the declaration of a type that is written.
    pub(super) fn type_syntax(&self, item: TypeItem) -> Option<(ModuleId, Rc<tree::Declaration>)> {
        match item {
            TypeItem::Data(data) => Some((
                self.declarations.data[data].module,
                self.declarations.data_syntax.get(&data)?.clone(),
            )),
            TypeItem::Alias(alias) => Some((
                self.declarations.aliases[alias].module,
                self.declarations.aliases[alias].syntax.clone(),
            )),
            TypeItem::Effect(_) | TypeItem::GlobalHeap => None,
        }
    }

    fn type_span(&self, item: TypeItem) -> Option<Span> {
        match item {
            TypeItem::Data(data) => Some(self.declarations.data[data].span),
            _ => self.type_syntax(item).map(|(_, syntax)| syntax.span),
        }
    }

    /// The kinds of its parameters, and its own once it has them all.
    pub(super) fn kinds_of(&self, item: TypeItem) -> (Rc<[Kind]>, Kind) {
        match item {
            TypeItem::Data(data) => (self.prefix.parameter_kinds[data].clone(), Kind::Value),
            TypeItem::Alias(alias) => {
                let Alias {
                    parameters, kind, ..
                } = &self.declarations.aliases[alias];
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
                let meaning = self.alias_meaning(alias);
                let parameters = &self.declarations.aliases[alias].parameters;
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
        } = &self.declarations.aliases[alias];
        let module = *module;
        let syntax = syntax.clone();
        let parameters = parameters.clone();
        let kind = kind.clone();
        let DeclarationKind::Alias(written) = &syntax.kind else {
            return self.prefix.error;
        };
        match meaning {
            Meaning::Known(ty) => return *ty,
            Meaning::Reading => {
                self.report(wording::recursive_alias(&written.name));
                return self.prefix.error;
            }
            Meaning::Unread if stack::is_low() => {
                self.report(types_wording::chain_too_long(written.name.span));
                return self.prefix.error;
            }
            Meaning::Unread => self.declarations.aliases[alias].meaning = Meaning::Reading,
        }
        let ty = self.within(module, |declarer| {
            let mut annotations = Annotations::over(
                AnnotationSite::TypeDeclaration,
                declarer.prefix,
                &parameters,
            );
            declarer.convert(&mut annotations, &written.ty, &kind)
        });
        self.declarations.aliases[alias].meaning = Meaning::Known(ty);
        ty
    }
}
