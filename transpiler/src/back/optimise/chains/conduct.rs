//! What code does besides giving a value, and when two pieces of code may swap or interleave.
//!
//! Types cannot tell this. A `var` leaves no trace in them, and neither does an overflow.

use crate::back::ir::{Declared, LocalId, Program};

#[derive(Clone, Default, PartialEq)]
pub struct Conduct {
    /// It may stop the program, as an overflow does, or never end.
    pub may_stop: bool,
    pub may_throw: bool,
    /// It reads or changes what lies outside: the console, a file, a ref, the user's Rust.
    pub is_impure: bool,
    /// It may jump out, as `break` and `return` do.
    pub may_leave: bool,
    pub reads: Variables,
    pub writes: Variables,
}

#[derive(Clone, Default, PartialEq)]
pub struct Variables {
    pub named: Vec<LocalId>,
    /// It may be any variable at all, through a closure that was written elsewhere.
    pub has_unknown: bool,
}

/// Whether anything in the program or around it can go on after an exception.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Handlers {
    None,
    Some,
}

impl Conduct {
    /// That of the user's Rust.
    pub fn of_rust() -> Conduct {
        Conduct {
            may_stop: true,
            is_impure: true,
            ..Conduct::default()
        }
    }

    pub fn add(&mut self, other: &Conduct) {
        self.may_stop |= other.may_stop;
        self.may_throw |= other.may_throw;
        self.is_impure |= other.is_impure;
        self.may_leave |= other.may_leave;
        self.reads.add(&other.reads);
        self.writes.add(&other.writes);
    }

    /// Whether nobody could tell if it did not run.
    pub fn is_skippable(&self) -> bool {
        !(self.may_stop || self.may_throw || self.is_impure || self.may_leave)
            && self.writes.is_empty()
    }

    /// Whether it gives the same whenever it runs, and can be skipped.
    pub fn is_neutral(&self) -> bool {
        self.is_skippable() && self.reads.is_empty()
    }

    /// Whether the two may run in any order. If both would stop the program, either may.
    pub fn commutes_with(&self, other: &Conduct, handlers: Handlers, program: &Program) -> bool {
        !self.disturbs(other, handlers, program) && !other.disturbs(self, handlers, program)
    }

    fn disturbs(&self, other: &Conduct, handlers: Handlers, program: &Program) -> bool {
        let matters_to_handler =
            handlers == Handlers::Some && (other.may_stop || !other.writes.is_empty());
        (self.is_impure && (other.is_impure || other.may_throw || other.may_stop))
            || (self.may_throw && (other.may_throw || matters_to_handler))
            || (self.may_leave && !other.is_skippable())
            || self.writes.overlaps(&other.reads, program)
            || self.writes.overlaps(&other.writes, program)
    }
}

impl Variables {
    pub fn insert(&mut self, var: LocalId) {
        if !self.named.contains(&var) {
            self.named.push(var);
        }
    }

    /// For code that runs where the names mean nothing.
    pub fn forget_names(&mut self) {
        self.has_unknown |= !self.named.is_empty();
        self.named.clear();
    }

    pub fn is_empty(&self) -> bool {
        self.named.is_empty() && !self.has_unknown
    }

    fn add(&mut self, other: &Variables) {
        self.has_unknown |= other.has_unknown;
        for &var in &other.named {
            self.insert(var);
        }
    }

    fn overlaps(&self, other: &Variables, program: &Program) -> bool {
        if self.is_empty() || other.is_empty() {
            return false;
        }
        // A parameter may be another name for any variable of its type.
        let may_be_same = |one: LocalId, other: LocalId| {
            let [own, theirs] = [one, other].map(|var| &program.locals[var]);
            let are_distinct = own.declared == Declared::Var && theirs.declared == Declared::Var;
            one == other || (!are_distinct && own.ty == theirs.ty)
        };
        let is_among_theirs =
            |&own: &LocalId| other.named.iter().any(|&theirs| may_be_same(own, theirs));
        self.has_unknown || other.has_unknown || self.named.iter().any(is_among_theirs)
    }
}
