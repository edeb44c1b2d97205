//! Expressions. Each is an operation on operands, which are evaluated in order unless the operation
//! says otherwise.

use super::{FunctionId, Head, Layout, LocalId, PrimitiveId, Program, Storage, Type, Types};
use crate::base::ids::define_id;
pub use crate::base::literal::Literal;
use crate::base::name::Name;
use crate::base::source::Span;

define_id!(Label);

/// Values to evaluate in order, each with the local that names it, if any.
pub type Bindings = Vec<(Option<LocalId>, Expr)>;

#[derive(Clone, Debug)]
pub struct Expr {
    pub op: Op,
    pub operands: Vec<Expr>,
    pub ty: Type,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Op {
    Literal(Literal),
    Local(LocalId, Use),
    /// `[record]`, or the content of a `Box`.
    Field(usize),
    /// `[fields…]`, or `[node]` for a shared constructor.
    Construct(usize),
    /// `[fields…]`.
    Node,
    List,
    /// Two or more strings.
    Concat,
    Call(FunctionId, Types),
    Primitive(PrimitiveId, Types),
    /// `[function, arguments…]`.
    Apply,
    /// `[body]`.
    Lambda(Box<Lambda>),
    /// `[value, body]`.
    Let(Option<LocalId>),
    /// `[condition, then, else]`.
    If,
    /// `[subject, a body for each arm…]`.
    Switch(Vec<Arm>),
    /// `[node, body]`. It starts the arm of each shared constructor.
    Unpack(Vec<LocalId>, Unpacking),
    /// `[new fields…, node]`: writes these positions through the local of `Unpacking::Reuse`, and
    /// gives the node.
    Refill(LocalId, Vec<usize>),
    /// `[value]`.
    Assign(LocalId),
    /// `[body]`.
    Labelled(Label),
    /// `[value]`.
    Break(Label),
    /// `[condition, body]`.
    While,
    /// `[first, end, body]`.
    Range(LocalId, RangeEnd),
    /// `[list or vector, body]`.
    Each(LocalId),
    /// `[body]`, which `Again` restarts. With `[placeholder, body]`, the result is built by
    /// `Extend`.
    Repeat,
    /// A new value for each parameter of this function.
    Again(FunctionId),
    /// `[value]`: fills the hole in the result of `Repeat`, and moves the hole along this path.
    Extend(Vec<Step>),
    /// `[value]`, to another form of its type with more or less `Boxed` in it.
    Convert,
    /// `[value]`, to or from a foreign form of its type.
    Adapt,
    /// `[place]`, as a value of its own that later assignments do not change.
    Snapshot,
    /// Throws for a failed match at this place.
    Unmatched(Name),
    Unreachable,
}

/// Whether a use of a local gives the value away.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Use {
    Keep,
    Move,
}

#[derive(Clone, Debug)]
pub struct Lambda {
    pub parameters: Vec<LocalId>,
    /// What a stored closure takes with it.
    pub captures: Vec<(LocalId, Use)>,
}

#[derive(Clone, Debug)]
pub struct Arm {
    pub test: Test,
    pub fields: Vec<LocalId>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Test {
    Constructor(usize),
    Literal(Literal),
    Otherwise,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unpacking {
    /// Lends the fields.
    Peek,
    /// Gives up the node for its fields.
    Take,
    /// Makes the node unique, names its fields with this local, and takes out those that are used.
    Reuse(LocalId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RangeEnd {
    Included,
    Excluded,
}

#[derive(Clone, Debug)]
pub struct Step {
    pub ty: Type,
    pub constructor: usize,
    pub field: usize,
}

impl Expr {
    pub fn new(op: Op, operands: impl Into<Vec<Expr>>, ty: Type, span: Span) -> Expr {
        Expr {
            op,
            operands: operands.into(),
            ty,
            span,
        }
    }

    pub fn unit(span: Span) -> Expr {
        Expr::new(Op::Construct(0), [], Type::UNIT, span)
    }

    pub fn boolean(value: bool, span: Span) -> Expr {
        Expr::new(Op::Construct(value.into()), [], Type::bool(), span)
    }

    pub fn literal(literal: Literal, span: Span) -> Expr {
        let ty = literal_type(&literal);
        Expr::new(Op::Literal(literal), [], ty, span)
    }

    pub fn bind(local: Option<LocalId>, value: Expr, body: Expr) -> Expr {
        let (ty, span) = (body.ty.clone(), body.span);
        Expr::new(Op::Let(local), [value, body], ty, span)
    }

    pub fn bind_all(bindings: Bindings, body: Expr) -> Expr {
        bindings
            .into_iter()
            .rfold(body, |body, (local, value)| Expr::bind(local, value, body))
    }

    pub fn assign(local: LocalId, value: Expr) -> Expr {
        let span = value.span;
        Expr::new(Op::Assign(local), [value], Type::UNIT, span)
    }

    pub fn switch(subject: Expr, arms: impl IntoIterator<Item = (Arm, Expr)>, ty: Type) -> Expr {
        let span = subject.span;
        let (arms, mut operands): (Vec<_>, Vec<_>) = arms.into_iter().unzip();
        operands.insert(0, subject);
        Expr::new(Op::Switch(arms), operands, ty, span)
    }

    /// Puts this expression under an operation of one operand.
    pub fn wrap(self, op: Op, ty: Type) -> Expr {
        let span = self.span;
        Expr::new(op, [self], ty, span)
    }

    pub fn take(&mut self) -> Expr {
        let vacant = Expr::new(Op::Unreachable, [], Type::UNIT, self.span);
        std::mem::replace(self, vacant)
    }

    pub fn replace(&mut self, change: impl FnOnce(Expr) -> Expr) {
        *self = change(self.take());
    }
}

pub fn literal_type(literal: &Literal) -> Type {
    Type::simple(match literal {
        Literal::Int(_) => Head::I64,
        Literal::Float(_) => Head::F64,
        Literal::Char(_) => Head::Char,
        Literal::String(_) => Head::Str,
    })
}

impl Program {
    pub fn read(&self, local: LocalId, span: Span) -> Expr {
        Expr::new(
            Op::Local(local, Use::Keep),
            [],
            self.locals[local].ty.clone(),
            span,
        )
    }

    pub fn read_all(&self, locals: &[LocalId], span: Span) -> Vec<Expr> {
        locals.iter().map(|&local| self.read(local, span)).collect()
    }

    /// Names a value in `bindings`, and gives the expression that reads it.
    pub fn name_value(&mut self, name: &str, value: Expr, bindings: &mut Bindings) -> Expr {
        let local = self.new_local(name, value.ty.clone(), value.span);
        let read = self.read(local, value.span);
        bindings.push((Some(local), value));
        read
    }

    /// Moves the work of an expression's operands into `bindings`, in order, except for those that
    /// `stays` accepts.
    pub fn name_operands(
        &mut self,
        expr: &mut Expr,
        bindings: &mut Bindings,
        stays: impl Fn(&Expr, Storage) -> bool,
    ) {
        for index in 0..expr.strict_operands() {
            let demand = self.demand(expr, index);
            let operand = &mut expr.operands[index];
            if !self.is_inert(operand.lent(demand)) && !stays(operand, demand) {
                operand.replace(|operand| self.name_value("value", operand, bindings));
            }
        }
    }

    pub fn construct(&self, ty: Type, constructor: usize, fields: Vec<Expr>, span: Span) -> Expr {
        let operands = match self.layout(&ty, constructor) {
            Layout::Inline => fields,
            Layout::Shared => {
                vec![Expr::new(
                    Op::Node,
                    fields,
                    Type::new(Head::Node, self.fields(&ty, constructor)),
                    span,
                )]
            }
        };
        Expr::new(Op::Construct(constructor), operands, ty, span)
    }

    /// The arm that names the fields of a constructor for `body`.
    pub fn arm(
        &mut self,
        ty: &Type,
        constructor: usize,
        fields: Vec<LocalId>,
        body: Expr,
    ) -> (Arm, Expr) {
        let test = Test::Constructor(constructor);
        if self.layout(ty, constructor) == Layout::Inline {
            return (Arm { test, fields }, body);
        }
        let (result, span) = (body.ty.clone(), body.span);
        let node = self.new_local(
            "node",
            Type::new(Head::Node, self.fields(ty, constructor)),
            span,
        );
        let unpack = Expr::new(
            Op::Unpack(fields, Unpacking::Peek),
            [self.read(node, span), body],
            result,
            span,
        );
        (
            Arm {
                test,
                fields: vec![node],
            },
            unpack,
        )
    }

    pub fn lambda(&self, parameters: Vec<LocalId>, body: Expr, span: Span) -> Expr {
        let signature = parameters
            .iter()
            .map(|&id| (self.locals[id].declared.mode(), self.locals[id].ty.clone()));
        let ty = Type::function(signature, body.ty.clone());
        Expr::new(
            Op::Lambda(Box::new(Lambda {
                parameters,
                captures: Vec::new(),
            })),
            [body],
            ty,
            span,
        )
    }

    /// What stands in a reused node for a field that is taken out. A field without one is copied
    /// instead.
    pub fn vacancy(&self, ty: &Type, span: Span) -> Option<Expr> {
        self.placeholder(ty, span).filter(|_| !self.is_copy(ty))
    }

    /// A value of the type that costs nothing to make, to stand where the real one is missing for a
    /// moment.
    pub fn placeholder(&self, ty: &Type, span: Span) -> Option<Expr> {
        match ty.head {
            Head::I64 => Some(Expr::literal(Literal::Int(0), span)),
            Head::Str => Some(Expr::literal(Literal::String("".into()), span)),
            Head::Data(id) if !self.data[id].is_foreign() => {
                let constructors = &self.data[id].constructors;
                if let Some(empty) = constructors
                    .iter()
                    .position(|constructor| constructor.fields.is_empty())
                {
                    return Some(Expr::new(Op::Construct(empty), [], ty.clone(), span));
                }
                let inline = (0..constructors.len())
                    .filter(|&index| constructors[index].layout == Layout::Inline);
                inline
                    .filter(|&index| constructors[index].fields.len() == 1)
                    .find_map(|index| {
                        let field = self.placeholder(&self.fields(ty, index)[0], span)?;
                        Some(Expr::new(Op::Construct(index), [field], ty.clone(), span))
                    })
            }
            _ => None,
        }
    }
}
