//! The state of a translation, and the parts that it fills.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::instances::Instances;
use super::{Demand, Details, KnownType, Part, PartId, Sort, Standing, Unavailable, names};
use crate::base::ids::{Id, Table};
use crate::base::limits;
use crate::base::rust::RustShape;
use crate::base::source::{FileId, SourceFile, Sources, Span};
use crate::base::traits::{Requirement, RustTrait};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{CrateId, Crates, ItemId, Place, RustFileId, RustModuleId, Tokens};
use crate::front::syntax::tree::{Declaration, DeclarationKind, Identifier, Text, Visibility};

pub struct Translator<'a, 'b> {
    pub crates: &'a mut Crates<'b>,
    pub sources: &'a mut Sources,
    pub files: &'a mut FxHashMap<RustFileId, FileId>,
    pub known: &'a [KnownType],
    pub demand: &'a Demand,
    pub parts: Table<PartId, Part>,
    pub keys: FxHashMap<Key, PartId>,
    pub instances: Instances,
    /// Those that are still to be filled, and those that have ever been.
    pub pending: Vec<PartId>,
    pub reached: FxHashSet<PartId>,
    pub subjects: FxHashMap<PartId, Key>,
    /// The part at hand, and the name of the declaration at hand.
    pub part: PartId,
    pub span: Span,
    pub findings: Findings,
    pub traits: FxHashMap<(Option<ItemId>, String), Rc<RustTrait>>,
    /// The trait of each associated type that has been met.
    pub associated: FxHashMap<ItemId, ItemId>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Key {
    pub item: ItemId,
    /// Its name in the program.
    pub name: String,
    /// Where the declarations stand: the item's own module, or one with methods for it.
    pub module: RustModuleId,
    pub paths: PathForm,
}

/// What the program gives for an `impl AsRef<Path>`. Such a function is declared once for each.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum PathForm {
    Text,
    Buffer,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Yielding {
    First,
    Last,
}

/// What the types of one declaration have shown so far.
#[derive(Clone, Default)]
pub struct Findings {
    /// Types visited, since aliases can loop or double at each step.
    pub steps: usize,
    pub standing: Standing,
    pub mentions: Vec<PartId>,
    pub has_int32: bool,
    pub takes_path: bool,
    /// How many types were met that only stand behind a reference, such as `Path`.
    pub views: usize,
    /// The generic types whose fields are being tried, with the shapes of their arguments.
    pub rebuilding: Vec<(ItemId, RustShape)>,
    /// How many sealed types were met whose converted arguments come from a parameter.
    pub held_conversions: usize,
    /// Each type variable that is an argument of a sealed type, with that type and the position.
    pub sealed_variables: Vec<(Text, PartId, usize)>,
    /// The lifetimes and the type variables that were met, in order.
    pub lifetimes: Vec<String>,
    /// Those of the `impl Trait`s among the parameters.
    pub requirements: Vec<Requirement>,
    /// How many of those there are.
    pub anonymous: usize,
    pub side: Side,
}

/// Where in an item the type at hand stands.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Side {
    #[default]
    Elsewhere,
    Parameter,
    Result,
}

impl Translator<'_, '_> {
    /// The key of an item under its own name.
    pub fn key(&self, item: ItemId) -> Key {
        Key {
            item,
            name: names::hyphenate(&self.crates.items[item].name),
            module: self.crates.items[item].module,
            paths: PathForm::Text,
        }
    }

    /// It stays empty unless it is reached.
    pub fn part_for(&mut self, key: Key) -> PartId {
        if let Some(known) = self.keys.get(&key) {
            return *known;
        }
        let part = self.new_part(key.module);
        self.keys.insert(key.clone(), part);
        self.subjects.insert(part, key);
        part
    }

    pub fn new_part(&mut self, module: RustModuleId) -> PartId {
        let details = Details {
            key: format!("'{}", self.parts.len()).into(),
            ..Details::default()
        };
        let name = self.module_name(module);
        self.parts.push(Part {
            name,
            details,
            ..Part::default()
        })
    }

    pub fn reach(&mut self, part: PartId) -> PartId {
        if self.reached.insert(part) {
            self.pending.push(part);
        }
        part
    }

    pub fn add_companion(&mut self, key: Key) {
        let companion = self.part_for(key);
        if companion != self.part && !self.output().companions.contains(&companion) {
            self.reach(companion);
            self.output().companions.push(companion);
        }
    }

    pub fn output(&mut self) -> &mut Part {
        &mut self.parts[self.part]
    }

    /// Such as `crate/model`.
    pub fn module_name(&self, module: RustModuleId) -> Text {
        let names = self.crates.module_names(module).into_iter();
        names
            .map(names::hyphenate)
            .collect::<Vec<_>>()
            .join("/")
            .into()
    }

    pub fn is_in_host(&self, item: ItemId) -> bool {
        self.crates.crate_of(item) == CrateId::host()
    }

    /// Makes this the name of the declaration at hand.
    pub fn begin(&mut self, place: Place, name: impl Into<Text>) -> Identifier {
        let file = *self.files.entry(place.file).or_insert_with(|| {
            let file = &self.crates.files[place.file];
            self.sources.push(SourceFile {
                path: file.path.clone(),
                text: file.tokens.whole_text().to_owned().into(),
            })
        });
        let Place { start, end, .. } = place;
        self.span = Span { file, start, end };
        self.identifier(name)
    }

    pub fn identifier(&self, text: impl Into<Text>) -> Identifier {
        Identifier {
            text: text.into(),
            span: self.span,
        }
    }

    /// Translates the types of one declaration or field. A failure leaves no trace.
    pub fn attempt<T>(
        &mut self,
        standing: Standing,
        work: impl FnOnce(&mut Self) -> Result<T, ItemError>,
    ) -> Result<T, ItemError> {
        self.findings = Findings {
            standing,
            ..Findings::default()
        };
        let mark = self.instances.mark();
        let outcome = work(self).inspect_err(|_| self.instances.undo(mark))?;
        self.instances.link(&self.findings.sealed_variables);
        for part in std::mem::take(&mut self.findings.mentions) {
            self.reach(part);
            if !self.output().mentions.contains(&part) {
                self.output().mentions.push(part);
            }
        }
        let standing = self.findings.standing;
        if self.findings.has_int32 {
            let known = self.output().int32.get_or_insert(standing);
            *known = standing.min(*known);
        }
        if standing == Standing::Yielding && self.is_in_host(self.subjects[&self.part].item) {
            let span = self.span;
            self.output().details.additions.insert(span);
        }
        Ok(outcome)
    }

    pub fn declare(&mut self, item: ItemId, kind: DeclarationKind) {
        let declaration = Declaration {
            kind,
            visibility: Visibility::Public,
            documentation: self.crates.items[item]
                .attributes
                .documentation()
                .map(Text::from),
            span: self.span,
        };
        self.output().declarations.push(declaration);
    }

    /// Makes the declaration at hand yield to all that a release could name.
    pub fn add_yielding(&mut self, name: &Identifier, rank: Yielding) {
        let details = &mut self.output().details;
        details.additions.insert(name.span);
        if rank == Yielding::Last {
            details.defaults.insert(name.text.clone());
        }
    }

    /// Notes a member that the program does not mention. Those of other crates are too many.
    pub fn pass_over(&mut self, owner: ItemId, name: Option<&str>) {
        let name = name
            .filter(|_| self.is_in_host(owner))
            .map(names::hyphenate);
        self.output()
            .details
            .untranslated
            .extend(name.map(Text::from));
    }

    pub fn refuse(&mut self, name: Identifier, sort: Sort, error: ItemError) {
        let unavailable = Unavailable { name, sort, error };
        self.output().details.unavailable.push(unavailable);
    }
}

pub fn parse<T: syn::parse::Parse>(tokens: &Tokens) -> Result<T, ItemError> {
    if tokens.count() > limits::RUST_TOKENS {
        return Err(ItemError::TooLarge);
    }
    syn::parse_str(tokens.text()).map_err(|error| ItemError::Unparsed(error.to_string()))
}

/// `after` is what follows the generics, and may hold a `where`.
pub fn parse_generics(mut tokens: Tokens, mut after: Tokens) -> Result<syn::Generics, ItemError> {
    let written = tokens.generics();
    if written.is_empty() {
        return Ok(syn::Generics::default());
    }
    let mut generics: syn::Generics = parse(&written)?;
    after.until(&["where"]);
    generics.where_clause = parse(&after)?;
    Ok(generics)
}

pub fn nowhere() -> Span {
    Span {
        file: FileId::from_index(0),
        start: 0,
        end: 0,
    }
}
