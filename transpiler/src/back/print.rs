//! The IR as text, for people who work on the compiler. Nothing reads it back.
//!
//! An expression is one line with its operation and its type, and below that its operands:
//!
//! ```text
//! fun double@0(n.0: i64) -> i64
//!   primitive `#1.strict_add(#2)` : i64
//!     n.0 : i64
//!     n.0 : i64
//! ```

use super::ir::Fallibility;
use super::ir::{
    Captures, Expr, Foreign, FunctionId, Head, LocalId, Op, Program, Test, Type, Unpacking, Use,
};
use crate::base::ids::Id;
use crate::base::literal::Literal;
use crate::base::parameter::Mode;

pub fn program(program: &Program) -> String {
    let functions: Vec<_> = program
        .functions
        .ids()
        .map(|id| function(program, id))
        .collect();
    functions.join("\n")
}

pub fn function(program: &Program, id: FunctionId) -> String {
    let printer = Printer { program };
    let function = &program.functions[id];
    let generics = function.generics.iter().map(|generic| {
        format!(
            "{}: {:?}",
            program.type_names[generic.variable], generic.bound
        )
    });
    let mut text = format!(
        "fun {}{}({}) -> {}{}\n",
        printer.function(id),
        angled(generics),
        printer.binders(&function.parameters),
        effect(function.fallibility),
        printer.ty(&function.result),
    );
    printer.expr(&function.body, 1, &mut text);
    text
}

struct Printer<'a> {
    program: &'a Program,
}

impl Printer<'_> {
    fn expr(&self, expr: &Expr, depth: usize, text: &mut String) {
        let indent = "  ".repeat(depth);
        *text += &format!("{indent}{} : {}\n", self.operation(expr), self.ty(&expr.ty));
        for operand in expr.strict_operands() {
            self.expr(operand, depth + 1, text);
        }
        match &expr.op {
            // The rest of a block stays at its depth.
            Op::Let { body, .. } | Op::Unpack { body, .. } => self.expr(body, depth, text),
            Op::Switch { subject, arms } => {
                for arm in arms {
                    let test = self.test(&arm.test, &subject.ty);
                    *text += &format!("{indent}  case {test}({})\n", self.binders(&arm.slots));
                    self.expr(&arm.body, depth + 2, text);
                }
            }
            _ => {
                for operand in expr.later_operands() {
                    self.expr(operand, depth + 1, text);
                }
            }
        }
    }

    fn operation(&self, expr: &Expr) -> String {
        match &expr.op {
            Op::Literal(value) => literal(value),
            Op::Local { local, usage } => self.used(*local, *usage),
            Op::Field { position, .. } => format!("field {position}"),
            Op::Construct { constructor, .. } => self.constructor(&expr.ty, *constructor),
            Op::Node { .. } => "node".into(),
            Op::List { .. } => "list".into(),
            Op::Concat { .. } => "concat".into(),
            Op::Call {
                function, types, ..
            } => format!("call {}{}", self.function(*function), self.arguments(types)),
            Op::Primitive {
                primitive, types, ..
            } => {
                let template = &self.program.primitives[*primitive].template;
                format!("primitive `{template}`{}", self.arguments(types))
            }
            Op::Apply { .. } => "apply".into(),
            Op::Lambda(lambda) => format!(
                "fn({}){}",
                self.binders(&lambda.parameters),
                self.captures(&lambda.captures)
            ),
            Op::Let {
                local: Some(local), ..
            } => format!("let {}", self.binders(&[*local])),
            Op::Let { local: None, .. } => "do".into(),
            Op::If { .. } => "if".into(),
            Op::Switch { .. } => "switch".into(),
            Op::Unpack { fields, how, .. } => match how {
                Unpacking::Peek => format!("peek ({})", self.binders(fields)),
                Unpacking::Take => format!("take ({})", self.binders(fields)),
                Unpacking::Reuse(contents) => {
                    format!("reuse {} ({})", self.local(*contents), self.binders(fields))
                }
            },
            Op::Refill {
                contents, writes, ..
            } => {
                let positions = writes.iter().map(|write| write.position.to_string());
                format!(
                    "refill {} at ({})",
                    self.local(*contents),
                    listed(positions)
                )
            }
            Op::Assign { var, .. } => format!("assign {}", self.local(*var)),
            Op::Member { position, .. } => format!("member {position}"),
            Op::Slot { .. } => "slot".into(),
            Op::Store { .. } => "store".into(),
            Op::Labelled { label, .. } => format!("label '{}", label.index()),
            Op::Break { label, .. } => format!("break '{}", label.index()),
            Op::While { .. } => "while".into(),
            Op::Range { counter, end, .. } => {
                format!("range {}, end {end:?}", self.binders(&[*counter]))
            }
            Op::Each { item, .. } => format!("each {}", self.binders(&[*item])),
            Op::Repeat { .. } => "repeat".into(),
            Op::Again { .. } => "again".into(),
            Op::Extend { path, .. } => format!(
                "extend at ({})",
                listed(path.iter().map(|step| step.field.to_string()))
            ),
            Op::Convert { .. } => "convert".into(),
            Op::Adapt { .. } => "adapt".into(),
            Op::Snapshot { .. } => "snapshot".into(),
            Op::Share { .. } => "share".into(),
            Op::Throw { .. } => "throw".into(),
            Op::Attempt { .. } => "attempt".into(),
            Op::Unreachable => "unreachable".into(),
            Op::Extern => "extern".into(),
            Op::Vacant => "vacant".into(),
        }
    }

    fn test(&self, test: &Test, subject: &Type) -> String {
        match test {
            Test::Constructor(constructor) => self.constructor(subject, *constructor),
            Test::Literal(value) => literal(value),
            Test::Range(low, high) => format!("{}..={}", literal(low), literal(high)),
            Test::Otherwise => "_".into(),
        }
    }

    fn constructor(&self, ty: &Type, constructor: usize) -> String {
        let declared = self
            .program
            .data_of(ty)
            .and_then(|data| data.constructors.get(constructor));
        match declared {
            Some(declared) => declared.name.to_string(),
            None if ty.head == Head::Tuple => "tuple".into(),
            None => format!("constructor {constructor}"),
        }
    }

    fn captures(&self, captures: &Captures) -> String {
        match captures {
            Captures::Undecided => String::new(),
            Captures::Borrowed => " borrowing".into(),
            Captures::Owned(locals) => {
                let locals = locals.iter().map(|&(local, usage)| self.used(local, usage));
                format!(" owning ({})", listed(locals))
            }
        }
    }

    fn function(&self, id: FunctionId) -> String {
        format!("{}@{}", self.program.functions[id].name, id.index())
    }

    fn local(&self, id: LocalId) -> String {
        format!("{}.{}", self.program.locals[id].name, id.index())
    }

    fn used(&self, local: LocalId, usage: Use) -> String {
        match usage {
            Use::Undecided => self.local(local),
            Use::Keep => format!("keep {}", self.local(local)),
            Use::Move => format!("move {}", self.local(local)),
        }
    }

    fn binders(&self, locals: &[LocalId]) -> String {
        listed(locals.iter().map(|&id| {
            let local = &self.program.locals[id];
            let ty = self.moded(local.declared.mode(), &local.ty);
            match local.storage {
                Some(storage) => format!("{}: {ty} as {storage:?}", self.local(id)),
                None => format!("{}: {ty}", self.local(id)),
            }
        }))
    }

    fn moded(&self, mode: Mode, ty: &Type) -> String {
        match mode {
            Mode::Value => self.ty(ty),
            Mode::Shared => format!("&{}", self.ty(ty)),
            Mode::Mutable => format!("&mut {}", self.ty(ty)),
        }
    }

    fn ty(&self, ty: &Type) -> String {
        let name = match &ty.head {
            Head::Tuple => {
                return format!(
                    "({})",
                    listed(ty.arguments().iter().map(|part| self.ty(part)))
                );
            }
            Head::Function(..) => {
                let signature = ty.function_signature();
                let parameters = signature
                    .moded_parameters()
                    .map(|(mode, ty)| self.moded(mode, ty));
                return format!(
                    "fn({}) -> {}{}",
                    listed(parameters),
                    effect(signature.fallibility),
                    self.ty(signature.result)
                );
            }
            Head::Parameter(variable) => self.program.type_names[*variable].to_string(),
            Head::Data(id) => self.program.data[*id].name.to_string(),
            Head::Foreign(Foreign::Number(name)) => format!("rust::{name}"),
            Head::Foreign(form) => format!("rust::{form:?}"),
            simple => format!("{simple:?}").to_lowercase(),
        };
        name + &self.arguments(ty.arguments())
    }

    fn arguments(&self, types: &[Type]) -> String {
        angled(types.iter().map(|ty| self.ty(ty)))
    }
}

fn literal(value: &Literal) -> String {
    match value {
        Literal::Int(number) => number.to_string(),
        Literal::Float(number) => format!("{number:?}"),
        Literal::Char(letter) => format!("{letter:?}"),
        Literal::String(text) => format!("{text:?}"),
    }
}

fn listed(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

fn angled(items: impl Iterator<Item = String>) -> String {
    let list = listed(items);
    if list.is_empty() {
        list
    } else {
        format!("<{list}>")
    }
}

fn effect(fallibility: Fallibility) -> &'static str {
    match fallibility {
        Fallibility::Infallible => "",
        Fallibility::Unwinds => "unwinds ",
        Fallibility::Throws => "throws ",
    }
}
