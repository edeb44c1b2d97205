//! What the modules declare, and the questions that need nothing but that.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Alias, AliasId, Common, Header, TypeItem};
use crate::base::ids::Table;
use crate::base::module::{ModuleId, Visibility};
use crate::base::name::{Identifier, Name};
use crate::base::rust::RustFunction;
use crate::base::source::Span;
use crate::check::infer::input::Input;
use crate::check::resolve::Overloads;
use crate::check::typed::{
    Body, Builtin, ConstructorId, DataType, Definition, DefinitionId, TypePrinter,
};
use crate::check::types::{DataId, Prefix, TypeId};
use crate::front::modules::{Entry, Namespace};
use crate::front::rust_import::ImportedData;
use crate::front::syntax::tree;

pub struct Declarations {
    pub data: Table<DataId, DataType>,
    pub data_syntax: FxHashMap<DataId, Rc<tree::Declaration>>,
    pub(super) aliases: Table<AliasId, Alias>,
    pub builtins: FxHashMap<Builtin, DataId>,
    pub common: Common,
    pub definitions: Table<DefinitionId, Definition>,
    pub info: Table<DefinitionId, DefinitionInfo>,
    pub selectors: FxHashMap<(DataId, Name), DefinitionId>,
    pub names: Namespaces,
    /// For each imported type that stands for another, the function that gives that one.
    pub onward: FxHashMap<DataId, DefinitionId>,
    /// The type of each trait's objects, with the function that makes one.
    pub objects: Vec<(DataId, DefinitionId)>,
}

#[derive(Default)]
pub struct Namespaces {
    pub types: Namespace<TypeItem>,
    pub constructors: Namespace<ConstructorId>,
    pub values: Namespace<DefinitionId>,
    /// Declared by text with a syntax error, so their uses raise no other.
    pub broken: FxHashSet<Name>,
    /// What `values` has for a name in a module, once it has been looked up.
    pub(super) overloads: FxHashMap<(ModuleId, Name), Rc<Overloads>>,
}

/// What inference keeps of a definition, and the typed core does not.
pub struct DefinitionInfo {
    pub(super) source: Source,
    pub(super) header: Option<Rc<Header>>,
    pub progress: Progress,
    /// It is used only where no other definition fits.
    pub is_default: bool,
    pub is_derived: bool,
}

#[derive(Clone)]
pub enum Source {
    Syntax(Rc<tree::Declaration>),
    /// A library declaration that has not been parsed yet.
    Unparsed(Span),
    /// The compiler made it whole.
    Generated,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Progress {
    Waiting,
    /// With its position on the stack of unfinished definitions.
    Started(usize),
    Finished,
}

impl Declarations {
    pub(super) fn new(prefix: &Prefix) -> Self {
        Self {
            data: Table::default(),
            data_syntax: FxHashMap::default(),
            aliases: Table::default(),
            builtins: FxHashMap::default(),
            common: Common::undeclared(prefix.error),
            definitions: Table::default(),
            info: Table::default(),
            selectors: FxHashMap::default(),
            names: Namespaces::default(),
            onward: FxHashMap::default(),
            objects: Vec::new(),
        }
    }

    pub fn add_definition(
        &mut self,
        prefix: &Prefix,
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
        self.info.push(DefinitionInfo {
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
            ty: prefix.error,
            body: Body::Unchecked,
        })
    }

    pub(super) fn enter_value(&mut self, input: &Input, definition: DefinitionId) {
        let Definition {
            module,
            name,
            visibility,
            span,
            ..
        } = &self.definitions[definition];
        let is_public = *visibility != Visibility::Private;
        self.names.values.insert(Entry {
            module: *module,
            name: name.clone(),
            is_public,
            is_addition: input.units[*module].is_addition(*span),
            item: definition,
        });
    }

    /// Whether its signature leaves something to inference, as far as that has been read.
    pub fn has_holes(&self, definition: DefinitionId) -> bool {
        self.info[definition]
            .header
            .as_ref()
            .is_some_and(|header| !header.holes.is_empty())
    }

    /// Whether its type needs inference, which has not begun.
    pub fn is_waiting(&self, definition: DefinitionId) -> bool {
        self.info[definition].progress == Progress::Waiting && self.has_holes(definition)
    }

    /// Its position among the unfinished definitions, if its type is still being inferred.
    pub fn unfinished_position(&self, definition: DefinitionId) -> Option<usize> {
        match self.info[definition].progress {
            Progress::Started(position) if self.has_holes(definition) => Some(position),
            _ => None,
        }
    }

    pub fn has_conversions(&self) -> bool {
        !self.onward.is_empty() || !self.objects.is_empty()
    }

    pub fn imported_data<'a>(&self, input: &Input<'a>, data: DataId) -> Option<&'a ImportedData> {
        let data = &self.data[data];
        input.units[data.module].rust.as_ref()?.data.get(&data.name)
    }

    pub fn imported_function<'a>(
        &self,
        input: &Input<'a>,
        definition: DefinitionId,
    ) -> Option<&'a RustFunction> {
        let definition = &self.definitions[definition];
        let rust = input.units[definition.module].rust.as_ref()?;
        rust.functions.get(&definition.name)
    }

    /// For a message. Their unknowns are named alike.
    pub fn show<const N: usize>(&self, prefix: &mut Prefix, types: [TypeId; N]) -> [String; N] {
        let types = types.map(|ty| prefix.with_names(ty));
        let mut printer = TypePrinter::new(&prefix.types, &self.data);
        types.map(|ty| printer.brief(ty))
    }
}
