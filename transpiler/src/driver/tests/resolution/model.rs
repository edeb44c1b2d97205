//! Random environments of overloads and goals for them, and their source text.

use std::rc::Rc;

use proptest::collection::vec;
use proptest::prelude::*;

pub const NAMES: [&str; 2] = ["p", "q"];

/// Each with its number of arguments.
const CONSTRUCTORS: [(&str, usize); 5] = [("ta", 0), ("tb", 0), ("tc", 0), ("one", 1), ("two", 2)];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Type {
    Named(&'static str, Rc<[Type]>),
    Variable(usize),
}

/// From farthest to nearest, but for the two locations at the top level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    Default,
    Imported,
    Own,
    /// Each is nearer than those with a smaller number.
    Local,
}

/// Stands for `?qualifier/name : ty -> ()`.
#[derive(Clone, Debug)]
pub struct Implicit {
    pub qualifier: usize,
    pub name: &'static str,
    pub ty: Type,
}

/// Stands for `fun number/name( x : ty, implicits ) : ()`.
#[derive(Clone, Debug)]
pub struct Definition {
    pub number: usize,
    pub name: &'static str,
    pub location: Location,
    pub ty: Type,
    pub implicits: Vec<Implicit>,
    pub has_signature: bool,
}

/// Each goal is a call of a function with these implicits.
#[derive(Clone, Debug)]
pub struct World {
    pub definitions: Vec<Definition>,
    pub goals: Vec<Vec<Implicit>>,
}

pub fn ty(depth: u32, variables: usize) -> BoxedStrategy<Type> {
    let named = |(name, arity): (&'static str, usize)| {
        let arguments = if arity == 0 {
            Just(Vec::new()).boxed()
        } else {
            vec(ty(depth - 1, variables), arity).boxed()
        };
        arguments
            .prop_map(move |arguments| Type::Named(name, arguments.into()))
            .boxed()
    };
    let mut choices: Vec<_> = CONSTRUCTORS
        .into_iter()
        .filter(|(_, arity)| *arity == 0 || depth > 0)
        .map(|each| (1 + each.1.min(1) as u32, named(each)))
        .collect();
    choices.extend((0..variables).map(|variable| (2, Just(Type::Variable(variable)).boxed())));
    proptest::strategy::Union::new_weighted(choices).boxed()
}

fn implicits(
    depth: u32,
    variables: usize,
    count: impl Strategy<Value = usize>,
) -> impl Strategy<Value = Vec<Implicit>> {
    let implicit = |(qualifier, (name, ty)): (usize, (usize, Type))| Implicit {
        qualifier,
        name: NAMES[name],
        ty,
    };
    (vec((0..NAMES.len(), ty(depth, variables)), 3), count).prop_map(move |(all, count)| {
        all.into_iter()
            .take(count)
            .enumerate()
            .map(implicit)
            .collect()
    })
}

pub fn definition(location: impl Strategy<Value = Location>) -> impl Strategy<Value = Definition> {
    let count = prop_oneof![5 => Just(0), 4 => Just(1), 1 => Just(2)];
    (0..NAMES.len(), location, ty(1, 2), implicits(1, 2, count)).prop_map(
        |(name, location, ty, implicits)| Definition {
            number: 0,
            name: NAMES[name],
            location,
            ty,
            implicits,
            has_signature: true,
        },
    )
}

pub fn any_location() -> impl Strategy<Value = Location> {
    prop_oneof![
        1 => Just(Location::Default),
        2 => Just(Location::Imported),
        2 => Just(Location::Own),
        2 => Just(Location::Local),
    ]
}

pub fn world(
    location: impl Strategy<Value = Location>,
    goals: usize,
) -> impl Strategy<Value = World> {
    let goal = prop_oneof![implicits(2, 0, 1..=2usize), implicits(1, 2, 1..=3usize)];
    (vec(definition(location), 3..10), vec(goal, goals)).prop_map(|(mut definitions, goals)| {
        for (number, definition) in definitions.iter_mut().enumerate() {
            definition.number = number;
        }
        World { definitions, goals }
    })
}

impl Type {
    pub fn map_variables(&self, change: &mut impl FnMut(usize) -> Type) -> Type {
        match self {
            Type::Named(name, arguments) => Type::Named(
                name,
                arguments
                    .iter()
                    .map(|each| each.map_variables(change))
                    .collect(),
            ),
            Type::Variable(variable) => change(*variable),
        }
    }

    fn text(&self) -> String {
        match self {
            Type::Named(name, arguments) if arguments.is_empty() => (*name).to_owned(),
            Type::Named(name, arguments) => {
                format!(
                    "{name}<{}>",
                    arguments
                        .iter()
                        .map(Type::text)
                        .collect::<Vec<_>>()
                        .join(",")
                )
            }
            Type::Variable(variable) => format!("a{variable}"),
        }
    }
}

impl Implicit {
    pub fn parameter(&self) -> String {
        format!("i{}/{}", self.qualifier, self.name)
    }

    fn text(&self) -> String {
        format!("?{} : {} -> ()", self.parameter(), self.ty.text())
    }
}

impl Definition {
    pub fn full_name(&self) -> String {
        format!(
            "{}d{}/{}",
            if self.location == Location::Default {
                "default/"
            } else {
                ""
            },
            self.number,
            self.name
        )
    }

    fn text(&self) -> String {
        let implicits: String = self
            .implicits
            .iter()
            .map(|implicit| format!(", {}", implicit.text()))
            .collect();
        let result = if self.has_signature { " : ()" } else { "" };
        format!(
            "fun {}( x : {}{implicits} ){result} {{ () }}\n",
            self.full_name(),
            self.ty.text()
        )
    }
}

impl World {
    /// The module `other`, with the types and the imported definitions.
    pub fn imported_text(&self) -> String {
        let declare = |(name, arity): (&str, usize)| {
            format!("pub type {name}{}\n", ["", "<a>", "<a,b>"][arity])
        };
        CONSTRUCTORS.map(declare).concat() + &self.definitions_at(Location::Imported, "pub ")
    }

    /// The goals come before the definitions that are inferred for them.
    pub fn root_text(&self) -> String {
        let mut locals: Vec<_> = self
            .definitions
            .iter()
            .filter(|each| each.location == Location::Local)
            .collect();
        locals.sort_by_key(|definition| definition.number);
        let mut text = String::from("import other\nfun probe() : ()\n");
        text.extend(
            locals
                .iter()
                .map(|definition| format!("  {}", definition.text())),
        );
        text.extend((0..self.goals.len()).map(|number| format!("  goal{number}()\n")));
        for (number, goal) in self.goals.iter().enumerate() {
            let implicits: Vec<_> = goal.iter().map(Implicit::text).collect();
            text += &format!(
                "fun goal{number}( {} ) : () {{ () }}\n",
                implicits.join(", ")
            );
        }
        text + &self.definitions_at(Location::Own, "") + &self.definitions_at(Location::Default, "")
    }

    fn definitions_at(&self, location: Location, prefix: &str) -> String {
        self.definitions
            .iter()
            .filter(|each| each.location == location)
            .map(|each| prefix.to_owned() + &each.text())
            .collect()
    }
}
