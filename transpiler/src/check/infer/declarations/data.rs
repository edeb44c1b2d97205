//! Constructors, and the selectors and tests that come with them.

use rustc_hash::FxHashMap;

use super::{AnnotationSite, Annotations, Declarer, Source};
use crate::base::module::Visibility;
use crate::base::name::Name;
use crate::base::name::base_name;
use crate::base::rust::RustShape;
use crate::base::source::Span;
use crate::check::typed::{Body, Constructor, ConstructorId, DataType, DefinitionId, Field};
use crate::check::types::{DataId, Kind, ParameterType, TypeId};
use crate::diagnostics::wording::names as wording;
use crate::front::modules::Entry;
use crate::front::syntax::tree::{self, DeclarationKind, Identifier};

impl Declarer<'_> {
    pub(super) fn define_data(&mut self, data: DataId) {
        let syntax = self.declarations.data_syntax[&data].clone();
        let DeclarationKind::Data(written) = &syntax.kind else {
            return;
        };
        let mut annotations = Annotations::over(
            AnnotationSite::TypeDeclaration,
            self.prefix,
            &self.declarations.data[data].parameters,
        );
        self.declarations.data[data].constructors = written
            .constructors
            .iter()
            .map(|each| self.constructor(&mut annotations, each))
            .collect();
        if written
            .constructors
            .iter()
            .any(|each| each.name.text.contains('/'))
        {
            // Rust has them without their qualifiers.
            let plain = |each: &tree::Constructor| Identifier {
                text: each.name.split().1.into(),
                span: each.name.span,
            };
            let names: Vec<_> = written.constructors.iter().map(plain).collect();
            self.reporter
                .report_repeated(self.prefix, "constructor", names.iter());
        }
        self.attach_rust(data);
        self.declare_constructors(data);
        self.declare_selectors(data);
        self.declare_tests(data);
    }

    fn constructor(
        &mut self,
        annotations: &mut Annotations,
        written: &tree::Constructor,
    ) -> Constructor {
        self.reporter.report_repeated(
            self.prefix,
            "field",
            written
                .fields
                .iter()
                .filter_map(|field| field.name.as_ref()),
        );
        let field = |field: &tree::Field| Field {
            name: field.name.as_ref().map(|name| name.text.clone()),
            documentation: field.documentation.clone(),
            ty: self.convert(annotations, &field.ty, &Kind::Value),
            shape: RustShape::Same,
        };
        let fields = written.fields.iter().map(field).collect();
        Constructor {
            name: written.name.text.clone(),
            span: written.name.span,
            documentation: written.documentation.clone(),
            fields,
        }
    }

    pub(super) fn declare_constructors(&mut self, data: DataId) {
        let DataType {
            module, visibility, ..
        } = self.declarations.data[data];
        let entry = |name: Name, index| Entry {
            module,
            name,
            is_public: visibility == Visibility::Public,
            is_addition: false,
            item: ConstructorId { data, index },
        };
        let qualifiers = self.qualifiers_of(data);
        let mut own = FxHashMap::default();
        for index in 0..self.declarations.data[data].constructors.len() {
            let Constructor { name, span, .. } = &self.declarations.data[data].constructors[index];
            let name = Identifier {
                text: name.clone(),
                span: *span,
            };
            if let Some(first) = own.insert(name.text.clone(), name.span) {
                // Rust may have two variants that are spelled alike here.
                if self.input.units[module].rust.is_none() {
                    self.report(wording::duplicate("constructor", &name, first));
                }
                continue;
            }
            // Two types of one name have been reported, so their constructors need not be.
            let types = &self.declarations.data;
            let names = &mut self.declarations.names.constructors;
            let first = names.declared(module, &name.text);
            if first.is_some_and(|first| {
                first.item.data != data && types[first.item.data].name == types[data].name
            }) {
                continue;
            }
            for qualifier in &qualifiers {
                names.insert_synonym(entry(
                    format!("{qualifier}/{}", name.split().1).into(),
                    index,
                ));
            }
            names.insert(entry(name.text, index));
        }
    }

    /// The names that may stand before the constructors and tests of a user's type.
    fn qualifiers_of(&self, data: DataId) -> Vec<Name> {
        let DataType { module, name, .. } = &self.declarations.data[data];
        let others = self.input.units[*module]
            .rust
            .iter()
            .flat_map(|rust| &rust.qualifiers);
        let all = others
            .chain([name])
            .filter(|_| !self.input.is_library(*module));
        all.cloned().collect()
    }

    /// A field has a selector if every constructor has it, at one type. A function of the same name
    /// replaces it.
    pub(super) fn declare_selectors(&mut self, data: DataId) {
        let constructors = &self.declarations.data[data].constructors;
        let is_everywhere = |field: &Field| {
            constructors[1..].iter().all(|each| {
                each.fields
                    .iter()
                    .any(|other| other.name == field.name && other.ty == field.ty)
            })
        };
        let fields = constructors
            .first()
            .into_iter()
            .flat_map(|first| &first.fields)
            .enumerate();
        let shared: Vec<_> = fields
            .filter(|(_, field)| is_everywhere(field))
            .filter_map(|(at, field)| Some((at, field.name.clone()?, field.ty)))
            .collect();
        for (position, field, ty) in shared {
            let written = self
                .declarations
                .field_syntax(ConstructorId { data, index: 0 }, position);
            let span = written.and_then(|field| Some(field.name.as_ref()?.span));
            let documentation = written.and_then(|field| field.documentation.clone());
            let name = format!("{}/{field}", self.declarations.data[data].name);
            let selector = self.generate(
                data,
                name,
                span.unwrap_or(self.declarations.data[data].span),
                ty,
                Body::Selector(data, field.clone()),
            );
            self.declarations.definitions[selector].documentation = documentation;
            self.declarations.selectors.insert((data, field), selector);
        }
    }

    /// A test gives way to the module's own functions of the same name.
    pub(super) fn declare_tests(&mut self, data: DataId) {
        let module = self.declarations.data[data].module;
        for index in 0..self.declarations.data[data].constructors.len() {
            let Constructor { name, span, .. } = &self.declarations.data[data].constructors[index];
            let [mut name, synonym] = test_names(name);
            let span = *span;
            let is_written = |entry: &&Entry<DefinitionId>| {
                let (own, other) = (&self.input.units[module], &self.input.units[entry.module]);
                // Each Rust item is a module of its own, which has the name of the one in Rust.
                let is_beside =
                    own.rust.is_some() && other.rust.is_some() && own.name == other.name;
                match self.declarations.definitions[entry.item].body {
                    Body::Selector(..) => false,
                    Body::Test(other) => {
                        entry.module == module
                            && self.declarations.constructor_at(other).name
                                != self.declarations.data[data].constructors[index].name
                    }
                    _ => entry.module == module || is_beside,
                }
            };
            let is_default = [&name, &synonym]
                .iter()
                .flat_map(|name| {
                    self.declarations
                        .names
                        .values
                        .named(self.input.units, module, name)
                })
                .any(|entry| is_written(&entry));
            let has_synonym = synonym != name
                && self
                    .declarations
                    .names
                    .values
                    .declared(module, &synonym)
                    .is_none();
            if self
                .declarations
                .names
                .values
                .declared(module, &name)
                .is_some()
            {
                name = format!("{}/{name}", self.declarations.data[data].name);
            }
            let test = self.generate(
                data,
                name,
                span,
                self.declarations.common.bool,
                Body::Test(ConstructorId { data, index }),
            );
            self.declarations.info[test].is_default = is_default;
            let is_public = self.declarations.definitions[test].visibility != Visibility::Private;
            for qualifier in self.qualifiers_of(data) {
                let name = format!(
                    "{qualifier}/{}",
                    base_name(&self.declarations.definitions[test].name)
                )
                .into();
                self.declarations.names.values.insert_synonym(Entry {
                    module,
                    name,
                    is_public,
                    is_addition: false,
                    item: test,
                });
            }
            if has_synonym {
                self.declarations.names.values.insert(Entry {
                    module,
                    name: synonym.into(),
                    is_public,
                    is_addition: self.input.units[module].is_addition(span),
                    item: test,
                });
            }
        }
    }

    fn generate(
        &mut self,
        data: DataId,
        name: String,
        span: Span,
        result: TypeId,
        body: Body,
    ) -> DefinitionId {
        let DataType {
            module, visibility, ..
        } = self.declarations.data[data];
        let visibility = if visibility == Visibility::Public {
            visibility
        } else {
            Visibility::Private
        };
        let generics = self.declarations.data[data].parameters.clone();
        let arguments: Vec<_> = generics
            .iter()
            .map(|variable| self.prefix.types.variable(*variable))
            .collect();
        let subject = ParameterType::plain(self.prefix.types.named(data, &arguments));
        let ty = self
            .prefix
            .types
            .function(vec![subject], self.prefix.total, result);
        let name = Identifier {
            text: Name::from(name),
            span,
        };
        let id = self.declarations.add_definition(
            self.prefix,
            module,
            &name,
            visibility,
            Source::Generated,
        );
        let definition = &mut self.declarations.definitions[id];
        definition.generics = generics;
        definition.ty = ty;
        definition.body = body;
        if self
            .declarations
            .names
            .values
            .declared(module, &name.text)
            .is_none()
        {
            self.declarations.enter_value(self.input, id);
        }
        id
    }
}

/// `is-sea-urchin` for `SeaUrchin`, and `is-seaUrchin`, as Koka spells it.
fn test_names(full: &str) -> [String; 2] {
    let (qualifier, constructor) = full.split_at(full.len() - base_name(full).len());
    let mut name = format!("{qualifier}is-");
    let mut previous = '-';
    for letter in constructor.chars() {
        if letter.is_uppercase() && (previous.is_lowercase() || previous.is_ascii_digit()) {
            name.push('-');
        }
        name.extend(letter.to_lowercase());
        previous = letter;
    }
    let rest = constructor.trim_start_matches(char::is_uppercase);
    [
        name,
        format!(
            "{qualifier}is-{}{rest}",
            constructor[..constructor.len() - rest.len()].to_lowercase()
        ),
    ]
}
