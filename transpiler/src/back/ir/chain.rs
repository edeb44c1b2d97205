//! The part that a function of the library can play in a chain, such as `xs.map(f).sum`.

use super::{Expr, Op, Primitive, PrimitiveParameter, Program, Purpose, Type, Types};
use crate::base::parameter::Mode;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    /// Makes a list or a vector from something else.
    Source(Source),
    /// Makes a list or a vector from the one that it takes first.
    Adapter(Adapter),
    /// Makes a value from the list, the vector or the string that it takes first.
    Consumer(Consumer),
}

impl Link {
    /// Whether it goes through every item of what it takes first.
    pub fn reads_all(self) -> bool {
        use {Adapter::*, Consumer::*};
        matches!(
            self,
            Link::Adapter(
                Convert | Map | MapIndexed | FilterMap | Filter | Remove | FlatMap | Reverse | Sort
            ) | Link::Consumer(
                Fold | Foreach
                    | ForeachIndexed
                    | Length
                    | Last
                    | Sum
                    | Minimum
                    | Maximum
                    | Join
                    | Spell
            )
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// Takes the first and the last number, and may take whether the last is included.
    Numbers,
    /// Takes a length or two ends, and a function of each number.
    Generated,
    Characters,
    /// Takes an iterator of the user's Rust. Its steps run item by item, whatever they do.
    Rust,
    /// Takes an iterator over loans of items that cannot be copied, or over the items themselves.
    Unclonable,
    /// Takes a `Vec` that a loop has filled, with items or references to them.
    Buffer,
    /// The runtime has an iterator at this path, which takes the same arguments.
    Values(&'static str),
    /// The same for an iterator that gives `&str`.
    Pieces(&'static str),
}

/// Each takes what the library's function of that name takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Adapter {
    /// From a list to a vector, or back.
    Convert,
    Map,
    MapIndexed,
    MapWhile,
    FilterMap,
    Filter,
    Remove,
    Take,
    TakeWhile,
    /// Also `tail`, which takes no count.
    Drop,
    DropWhile,
    /// Also `concat`, which takes no function.
    FlatMap,
    Append,
    /// May take a function of both items.
    Zip,
    ZipIndexed,
    Reverse,
    Sort,
}

/// Each takes what the library's function of that name takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Consumer {
    Fold,
    Foreach,
    ForeachIndexed,
    Find,
    FindMap,
    IndexOf,
    All,
    Any,
    Contains,
    Length,
    IsEmpty,
    Head,
    Last,
    Sum,
    Minimum,
    Maximum,
    Join,
    /// From characters to a string.
    Spell,
}

impl Program {
    /// A list or a vector that a loop reads from the iterator.
    pub fn items_of(&mut self, iterator: Expr, sequence: Type, source: Source) -> Expr {
        let parameter = PrimitiveParameter {
            ty: iterator.ty.clone(),
            mode: Mode::Value,
        };
        let primitive = self.primitives.push(Primitive {
            purpose: Some(Purpose::Chain(Link::Source(source))),
            ..Primitive::new("#1.collect()", vec![parameter], sequence.clone())
        });
        iterator.wrap(sequence, |iterator| Op::Primitive {
            primitive,
            types: Types::default(),
            arguments: vec![*iterator],
        })
    }
}
