//! A chain as a plan for a loop.

use super::conduct::Conduct;
use crate::back::ir::{Expr, LocalId, RangeEnd, Storage, Type};

/// Items that are yet to be made, once some bindings have run.
#[derive(Clone)]
pub struct Sequence {
    pub start: Start,
    /// Each with the type of what it takes.
    pub steps: Vec<(Type, Step)>,
    /// The type of what the last step gives.
    pub item: Type,
    /// Of all steps together.
    pub conduct: Conduct,
    /// Whether the steps before the one that is being added can be skipped.
    pub can_be_cut_short: bool,
    /// It starts at an iterator of the user's Rust, so its steps run as Rust's adapters would.
    pub is_lazy: bool,
}

#[derive(Clone)]
pub enum Start {
    /// A list, a vector or a string that exists.
    Whole(Expr),
    Numbers {
        first: Expr,
        last: Expr,
        end: RangeEnd,
    },
    /// The items of a literal.
    Array(Vec<Expr>),
    /// Rust's, which may give references.
    Iterator(Expr),
    /// An iterator in a `var`, of which each loop takes only what it needs.
    Cursor(LocalId),
    /// Lists, one after the other. Each is planned in its turn, as its code runs only then.
    Parts(Vec<Expr>),
}

/// What happens to each item. Functions are lambdas or fixed places, and locals are `var`s.
#[derive(Clone)]
pub enum Step {
    /// With a counter, the function takes that first.
    Map {
        function: Expr,
        counter: Option<LocalId>,
    },
    /// Without an ending, it goes on after a `Nothing`.
    MapMaybe {
        function: Expr,
        ending: Option<Ending>,
    },
    Filter {
        test: Expr,
        keeps: bool,
    },
    Take {
        left: LocalId,
        ending: Ending,
    },
    TakeWhile {
        test: Expr,
        ending: Ending,
    },
    Drop {
        left: LocalId,
    },
    DropWhile {
        test: Expr,
        is_dropping: LocalId,
    },
    /// Without a function, the items are the lists.
    FlatMap {
        function: Option<Expr>,
    },
    /// Pairs each item with one of `other`, which starts with a cursor.
    Zip {
        other: Box<Sequence>,
        ending: Ending,
    },
}

/// What a step does when it wants no more items.
#[derive(Clone, Copy)]
pub enum Ending {
    /// It leaves the loop.
    Break,
    /// The steps before it must go on to their end, so it sets this `var` and lets items pass.
    Flag(LocalId),
}

impl Sequence {
    pub fn new(start: Start, item: Type) -> Sequence {
        Sequence {
            start,
            steps: Vec::new(),
            item,
            conduct: Conduct::default(),
            can_be_cut_short: true,
            is_lazy: false,
        }
    }

    pub fn take(&mut self) -> Sequence {
        std::mem::replace(self, Sequence::new(Start::Parts(Vec::new()), Type::UNIT))
    }

    pub fn push(&mut self, step: Step, item: Type) {
        let input = std::mem::replace(&mut self.item, item);
        self.steps.push((input, step));
    }

    pub fn pop(&mut self) -> Option<Step> {
        let (input, step) = self.steps.pop()?;
        self.item = input;
        Some(step)
    }

    /// Whether it runs none of the program's code.
    pub fn is_bare(&self) -> bool {
        self.steps.is_empty() && !matches!(self.start, Start::Parts(_))
    }

    /// Whether each item of the start gives one item.
    pub fn is_one_to_one(&self) -> bool {
        self.steps
            .iter()
            .all(|(_, step)| matches!(step, Step::Map { .. } | Step::Zip { .. }))
    }

    /// Whether its items are some of those of its start, as they are.
    pub fn only_selects(&self) -> bool {
        self.steps.iter().all(|(_, step)| {
            matches!(
                step,
                Step::Filter { .. }
                    | Step::Take { .. }
                    | Step::TakeWhile { .. }
                    | Step::Drop { .. }
                    | Step::DropWhile { .. }
            )
        })
    }

    /// Whether its items can be asked for one at a time.
    pub fn can_pause(&self) -> bool {
        let resists = |(_, step): &(Type, Step)| match step {
            Step::FlatMap { .. } => true,
            // Asked again after their end, these would go on with the next item.
            Step::TakeWhile { .. } => true,
            Step::MapMaybe { ending, .. } => ending.is_some(),
            // What runs the other to its end would run at each pause.
            Step::Zip { other, .. } => !other.conduct.is_skippable(),
            _ => false,
        };
        !matches!(self.start, Start::Parts(_)) && !self.steps.iter().any(resists)
    }
}

/// How an iterator or a buffer with items of this type holds them.
pub fn storage_of(item: &Type) -> Storage {
    match item {
        _ if !item.is_reference() => Storage::Owned,
        _ if item.item().is_unsized() => Storage::View,
        _ => Storage::Borrowed,
    }
}
