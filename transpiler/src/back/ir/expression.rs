//! Expressions. An operation evaluates its operands in the order of its fields.

use super::{FunctionId, LocalId, PrimitiveId, Type, Types};
use crate::base::ids::define_id;
use crate::base::literal::Literal;
pub use crate::base::loops::RangeEnd;

use crate::base::source::Span;

define_id!(Label);

#[derive(Clone, Debug)]
pub struct Expr {
    pub op: Op,
    pub ty: Type,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Op {
    Literal(Literal),
    Local {
        local: LocalId,
        usage: Use,
    },
    /// A field of a tuple or a struct, or the content of a `Box` or a reference. Or see
    /// [`TARGET`](super::TARGET) and [`OBJECT`](super::OBJECT).
    Field {
        record: Box<Expr>,
        position: usize,
    },
    /// The slots are the fields, or for a shared constructor the one node that holds them.
    Construct {
        constructor: usize,
        slots: Vec<Expr>,
    },
    Node {
        fields: Vec<Expr>,
    },
    /// A list that is not empty.
    List {
        items: Vec<Expr>,
    },
    /// Joins two or more strings.
    Concat {
        parts: Vec<Expr>,
    },
    Call {
        function: FunctionId,
        types: Types,
        arguments: Vec<Expr>,
    },
    Primitive {
        primitive: PrimitiveId,
        types: Types,
        arguments: Vec<Expr>,
    },
    /// Calls a function value.
    Apply {
        function: Box<Expr>,
        arguments: Vec<Expr>,
    },
    Lambda(Box<Lambda>),
    /// Without a local, the value is evaluated for its effect.
    Let {
        local: Option<LocalId>,
        value: Box<Expr>,
        body: Box<Expr>,
    },
    If {
        condition: Box<Expr>,
        yes: Box<Expr>,
        no: Box<Expr>,
    },
    Switch {
        subject: Box<Expr>,
        arms: Vec<Arm>,
    },
    /// Names the fields in a node. The arm for a shared constructor starts with one.
    Unpack {
        node: Box<Expr>,
        fields: Vec<LocalId>,
        how: Unpacking,
        body: Box<Expr>,
    },
    /// Writes fields through the local of an [`Unpacking::Reuse`], and gives the node.
    Refill {
        contents: LocalId,
        writes: Vec<Write>,
        node: Box<Expr>,
    },
    Assign {
        var: LocalId,
        value: Box<Expr>,
    },
    /// A field of a `var`, or of a part of one, that is to change. Like a `Slot`, it stands only
    /// where a `&mut` is wanted.
    Member {
        record: Box<Expr>,
        position: usize,
    },
    /// An item of a vector or a map that is to change. The index is inert. Throws if there is
    /// no such item.
    Slot {
        container: Box<Expr>,
        index: Box<Expr>,
    },
    /// Assigns to a `Member` or a `Slot`.
    Store {
        value: Box<Expr>,
        place: Box<Expr>,
    },
    Labelled {
        label: Label,
        body: Box<Expr>,
    },
    Break {
        label: Label,
        value: Box<Expr>,
    },
    While {
        condition: Box<Expr>,
        body: Box<Expr>,
    },
    Range {
        counter: LocalId,
        first: Box<Expr>,
        last: Box<Expr>,
        end: RangeEnd,
        body: Box<Expr>,
    },
    /// A loop over a list, a vector, a string or an iterator. The item of an iterator is declared
    /// as a reference if it is one.
    Each {
        item: LocalId,
        items: Box<Expr>,
        body: Box<Expr>,
    },
    /// The loop of a function's tail calls, which `Again` restarts.
    ///
    /// With a placeholder, the result is built from the outside in: it has a hole, which holds the
    /// placeholder until `Extend` or the last round fills it.
    Repeat {
        placeholder: Option<Box<Expr>>,
        body: Box<Expr>,
    },
    /// Starts the next round of `Repeat`, with a new value for each parameter.
    Again {
        function: FunctionId,
        arguments: Vec<Expr>,
    },
    /// Fills the hole of `Repeat` with the value. The next hole is at this path inside it.
    Extend {
        value: Box<Expr>,
        path: Vec<Step>,
    },
    /// Gives another form of the value's type, with more or less `Boxed` in it. Or see
    /// [`Expr::is_rewrapping`].
    Convert {
        value: Box<Expr>,
    },
    /// Converts to or from the form that the user's Rust has, such as `String` for `Str`. It also
    /// takes a reference to a place, and boxes a value as the object of a trait.
    Adapt {
        value: Box<Expr>,
    },
    /// Copies a place, so that later assignments do not change what was read.
    Snapshot {
        place: Box<Expr>,
    },
    /// Gives the cell of a `var` as a ref, so that it can outlive its round of a loop. A `Let` of a
    /// [`Declared::CarriedVar`](super::Declared::CarriedVar) makes it a `var` again.
    Share {
        var: Box<Expr>,
    },
    /// Leaves the nearest `Attempt`, lambda or function.
    Throw {
        exception: Box<Expr>,
    },
    /// Gives an `error<a>`: the value of its body, or what that throws. In Rust the body may be a
    /// closure, so no jump leaves it and nothing from outside moves in it.
    Attempt {
        body: Box<Expr>,
    },
    Unreachable,
    /// The body of an extern, which is Rust of the user's.
    Extern,
    /// Stands where a pass has taken an expression out, or has yet to put one. No pass leaves it.
    Vacant,
}

/// Whether a use of a local gives the value away.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Use {
    /// Until moves are placed.
    Undecided,
    /// The value is lent or copied.
    Keep,
    Move,
}

#[derive(Clone, Debug)]
pub struct Lambda {
    pub parameters: Vec<LocalId>,
    pub captures: Captures,
    pub body: Expr,
}

/// How a lambda holds the locals that it uses from outside.
#[derive(Clone, Debug, PartialEq)]
pub enum Captures {
    /// Until moves are placed.
    Undecided,
    /// The closure stays on the stack.
    Borrowed,
    /// The closure is stored, and takes these with it.
    Owned(Vec<(LocalId, Use)>),
}

#[derive(Clone, Debug)]
pub struct Arm {
    pub test: Test,
    /// One for each slot of the constructor.
    pub slots: Vec<LocalId>,
    pub body: Expr,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Test {
    Constructor(usize),
    Literal(Literal),
    /// With both ends.
    Range(Literal, Literal),
    Otherwise,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unpacking {
    /// Lends the fields.
    Peek,
    /// Gives up the node for its fields.
    Take,
    /// Makes the node unique, and takes out the fields that are used. The local names its
    /// contents, for a `Refill`.
    Reuse(LocalId),
}

/// A new value for one field of a reused node.
#[derive(Clone, Debug)]
pub struct Write {
    pub position: usize,
    pub value: Expr,
}

/// From a value of this type and constructor to one of its fields.
#[derive(Clone, Debug)]
pub struct Step {
    pub ty: Type,
    pub constructor: usize,
    pub field: usize,
}
