//! Decides whether patterns cover their type, by searching for a value that none of them matches.

mod witness;

use rustc_hash::FxHashMap;
use witness::Witness;

use crate::base::limits;
use crate::check::typed::{Builtin, ConstructorId, DataForm, DataType, Pattern};
use crate::check::types::{DataId, TypeId};

/// What the search needs to know about types.
pub trait Data {
    fn data(&self, id: DataId) -> &DataType;
    /// The types of a constructor's fields in a value of type `subject`.
    fn fields(&mut self, constructor: ConstructorId, subject: TypeId) -> Vec<TypeId>;
    fn head(&mut self, ty: TypeId) -> Option<DataId>;
}

#[derive(Debug, PartialEq, Eq)]
pub enum Verdict {
    Exhaustive,
    /// With a pattern for values that no row matches.
    Missing(String),
    TooComplex,
}

/// A branch whose guards can all fail is no row.
pub fn check(rows: &[&Pattern], subject: TypeId, data: &mut dyn Data) -> Verdict {
    let mut search = Search {
        data,
        steps: 0,
        emptiness: FxHashMap::default(),
    };
    match search.unmatched(
        rows.iter().map(|&pattern| vec![pattern]).collect(),
        vec![subject],
    ) {
        Ok(None) => Verdict::Exhaustive,
        Ok(Some(witnesses)) => Verdict::Missing(witnesses[0].describe(search.data)),
        Err(TooComplex) => Verdict::TooComplex,
    }
}

/// Types that wrap an empty one more deeply than this count as having values.
const EMPTINESS_DEPTH: usize = 16;

/// Rows, types and witnesses all keep their first column last.
type Row<'a> = Vec<&'a Pattern>;
type Found = Result<Option<Vec<Witness>>, TooComplex>;

struct TooComplex;

struct Search<'a> {
    data: &'a mut dyn Data,
    steps: usize,
    emptiness: FxHashMap<TypeId, bool>,
}

impl Search<'_> {
    fn unmatched(&mut self, rows: Vec<Row>, mut types: Vec<TypeId>) -> Found {
        self.steps += (rows.len() + 1) * (types.len() + 1);
        if self.steps > limits::COVERAGE_STEPS {
            return Err(TooComplex);
        }
        if rows.is_empty() {
            return Ok(
                (!self.any_empty(&types, 0)).then(|| types.iter().map(|_| Witness::Any).collect())
            );
        }
        if rows.iter().any(|row| {
            row.iter()
                .all(|pattern| matches!(bare(pattern), Pattern::Wildcard))
        }) {
            return Ok(None);
        }
        let Some(ty) = types.pop() else {
            return Ok(None);
        };
        let Column {
            data,
            mut named,
            others,
        } = Column::split(rows);
        let Some(data) = data else {
            // Literals never cover their type.
            let found = if self.is_empty(ty, 0) {
                None
            } else {
                self.unmatched(others, types)?
            };
            return Ok(found.map(|rest| Witness::Any.before(rest)));
        };
        let constructors =
            (0..self.data.data(data).constructors.len()).map(|index| ConstructorId { data, index });
        let mut unnamed = constructors
            .clone()
            .filter(|constructor| !named.contains_key(&constructor.index));
        if let Some(absent) = unnamed.find(|&constructor| !self.is_impossible(constructor, ty, 0)) {
            let fields = self.data.data(data).constructors[absent.index]
                .fields
                .iter()
                .map(|_| Witness::Any)
                .collect();
            return Ok(self
                .unmatched(others, types)?
                .map(|rest| Witness::Construct(absent, fields).before(rest)));
        }
        for constructor in constructors {
            let Some(mut rows) = named.remove(&constructor.index) else {
                continue;
            };
            let fields = self.data.fields(constructor, ty);
            let widened = others.iter().map(|row| {
                row.iter()
                    .copied()
                    .chain(fields.iter().map(|_| WILDCARD))
                    .collect()
            });
            rows.extend(widened);
            if let Some(mut rest) = self.unmatched(
                rows,
                types.iter().chain(fields.iter().rev()).copied().collect(),
            )? {
                let fields = rest.drain(types.len()..).rev().collect();
                return Ok(Some(Witness::Construct(constructor, fields).before(rest)));
            }
        }
        Ok(None)
    }

    fn is_impossible(&mut self, constructor: ConstructorId, ty: TypeId, depth: usize) -> bool {
        let fields = self.data.fields(constructor, ty);
        self.any_empty(&fields, depth)
    }

    fn any_empty(&mut self, types: &[TypeId], depth: usize) -> bool {
        types.iter().any(|&ty| self.is_empty(ty, depth))
    }

    fn is_empty(&mut self, ty: TypeId, depth: usize) -> bool {
        if let Some(&known) = self.emptiness.get(&ty) {
            return known;
        }
        self.steps += 1;
        let within_limits = depth < EMPTINESS_DEPTH && self.steps <= limits::COVERAGE_STEPS;
        let Some(data) = self
            .data
            .head(ty)
            .filter(|&data| within_limits && is_transparent(self.data.data(data)))
        else {
            return false;
        };
        // Where a type contains itself, it is taken to have values.
        self.emptiness.insert(ty, false);
        let mut constructors = 0..self.data.data(data).constructors.len();
        let is_empty = constructors
            .all(|index| self.is_impossible(ConstructorId { data, index }, ty, depth + 1));
        self.emptiness.insert(ty, is_empty);
        is_empty
    }
}

const WILDCARD: &Pattern = &Pattern::Wildcard;

/// Rows without their first column, by what stood there.
#[derive(Default)]
struct Column<'a> {
    data: Option<DataId>,
    /// By constructor, with its fields in front.
    named: FxHashMap<usize, Vec<Row<'a>>>,
    others: Vec<Row<'a>>,
}

impl<'a> Column<'a> {
    fn split(rows: Vec<Row<'a>>) -> Self {
        let mut column = Self::default();
        for mut row in rows {
            match row.pop().map(bare) {
                // Patterns of two types in one column have been reported as a mismatch.
                Some(Pattern::Construct(id, fields))
                    if *column.data.get_or_insert(id.data) == id.data =>
                {
                    row.extend(fields.iter().rev());
                    column.named.entry(id.index).or_default().push(row);
                }
                Some(Pattern::Literal(_) | Pattern::Range(..)) => {}
                _ => column.others.push(row),
            }
        }
        column
    }
}

fn bare(pattern: &Pattern) -> &Pattern {
    match pattern {
        Pattern::Bind(_, inner) => bare(inner),
        _ => pattern,
    }
}

/// Whether every value comes from one of the listed constructors.
fn is_transparent(data: &DataType) -> bool {
    match data.form {
        DataForm::Struct | DataForm::Enum | DataForm::Imported(_) => true,
        DataForm::Builtin(builtin) => matches!(builtin, Builtin::Tuple(_) | Builtin::Either),
        DataForm::Extern(_) => false,
    }
}
