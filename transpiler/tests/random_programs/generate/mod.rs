//! Builds a program that is well typed and valid as written.
//!
//! It starts at `main`, and makes a function where it wants to call one, with parameters that fit
//! what is in scope there. A new form is a row in the table of `expressions.rs` or `statements.rs`.

mod arguments;
mod calls;
mod chains;
mod closures;
mod entry;
mod expressions;
mod features;
mod functions;
mod general;
mod groups;
mod loops;
mod matching;
mod recursion;
mod scope;
mod signatures;
mod statements;
mod stores;
mod types;
mod uses;

use fastrand::Rng;
pub use features::Feature;
use features::Features;
use functions::Header;
use scope::Context;

use crate::language::{Effect, Function, Name, Program, Slot};

/// The most functions of a program, besides `main` and the instances of groups.
const FUNCTIONS: usize = 3;

pub fn program(random: &mut Rng, excluded: &[Feature]) -> Program {
    let features = Features::draw(random).without(excluded);
    let mut generator = Generator {
        random: random.fork(),
        features,
        data: Vec::new(),
        setting: None,
        functions: Vec::new(),
        finished: Vec::new(),
        instances: Vec::new(),
        spare_functions: FUNCTIONS,
        spare_forms: 0,
        locals: 0,
        context: Context::new(features, Effect::TOTAL),
    };
    generator.choose_data();
    generator.main();
    Program {
        functions: generator.functions.into_iter().flatten().collect(),
    }
}

struct Generator {
    random: Rng,
    features: Features,
    /// The few data types of this program.
    data: Vec<Name>,
    /// The one implicit that holds data, once a function takes it.
    setting: Option<Slot>,
    /// A function has its number before it has its body.
    functions: Vec<Option<Function>>,
    /// The functions that any code may call.
    finished: Vec<Header>,
    /// The instances of `monoid`, by name.
    instances: Vec<(Name, usize)>,
    spare_functions: usize,
    /// How many more compound forms the function at hand may have.
    spare_forms: usize,
    locals: u32,
    context: Context,
}

/// A way to build something: its weight, the feature that it needs, and the code, which gives
/// nothing where it does not fit.
type Way<Build> = (u32, Option<Feature>, Build);

impl Generator {
    fn has(&self, feature: Feature) -> bool {
        self.context.features.has(feature)
    }

    fn chance(&mut self, percent: u32) -> bool {
        self.random.u32(..100) < percent
    }

    fn sometimes(&mut self, feature: Feature, percent: u32) -> bool {
        self.has(feature) && self.chance(percent)
    }

    fn pick<T: Clone>(&mut self, options: &[T]) -> Option<T> {
        self.random.choice(options).cloned()
    }

    /// Tries the ways in a random order, by weight, until one fits.
    fn first_fitting<Build: Copy, T>(
        &mut self,
        ways: &[Way<Build>],
        mut attempt: impl FnMut(&mut Self, Build) -> Option<T>,
    ) -> Option<T> {
        let is_allowed = |way: &&Way<Build>| way.1.is_none_or(|feature| self.has(feature));
        let mut ways: Vec<_> = ways.iter().filter(is_allowed).collect();
        while !ways.is_empty() {
            let mut ticket = self.random.u32(..ways.iter().map(|way| way.0).sum::<u32>());
            let mut index = 0;
            while let Some(rest) = ticket.checked_sub(ways[index].0) {
                ticket = rest;
                index += 1;
            }
            let declared = self.context.scope.len();
            if let Some(built) = attempt(self, ways.swap_remove(index).2) {
                return Some(built);
            }
            self.context.scope.truncate(declared);
        }
        None
    }
}
