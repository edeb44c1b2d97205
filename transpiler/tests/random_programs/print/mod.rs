//! Writes a program as source text. Each expression tells its own type, so that shrinking can move
//! it anywhere.

mod declarations;
mod types;

use crate::language::{Change, Jump, Step, Store};
use types::ty;

use crate::language::{
    Annotation, Argument, Binder, Branch, Call, Callee, Effect, Expr, Form, Function, Keyword,
    Lambda, Pattern, Program, Role, Statement, Type, data,
};

pub fn program(program: &Program) -> String {
    let printer = Printer { program };
    let mut parts = declarations::declarations(program);
    for index in program.reached().into_iter().rev() {
        parts.push(printer.function(&program.functions[index]));
    }
    parts.join("\n") + "\n"
}

pub fn excerpt(program: &Program, expr: &Expr) -> String {
    Printer { program }.expr(expr)
}

fn list<T>(items: &[T], show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(", ")
}

fn braces(lines: &[String]) -> String {
    match lines {
        [line] if line.len() < 60 && !line.contains('\n') => format!("{{ {line} }}"),
        _ => format!("{{\n  {}\n}}", lines.join("\n").replace('\n', "\n  ")),
    }
}

struct Printer<'a> {
    program: &'a Program,
}

impl Printer<'_> {
    fn function(&self, function: &Function) -> String {
        let Function { name, lambda, .. } = function;
        let mut implicits = Vec::new();
        if function.constraints.show {
            implicits.push("?show : a -> string".into());
        }
        if function.constraints.container {
            implicits.push(".?container : container<f>".into());
        }
        match function.keyword {
            Keyword::Fun => format!("fun {name}{}", self.lambda(lambda, implicits)),
            Keyword::PubFun => format!("pub fun {name}{}", self.lambda(lambda, implicits)),
            Keyword::Val => {
                let value = self.expr(&lambda.body).replace('\n', "\n  ");
                format!("val {name} : {} = {value}", ty(&lambda.body.ty))
            }
        }
    }

    fn lambda(&self, lambda: &Lambda, implicits: Vec<String>) -> String {
        let signature = &lambda.signature;
        let mut parameters = Vec::new();
        for (parameter, slot) in lambda.parameters.iter().zip(&signature.slots) {
            let mark = match slot.role {
                Role::Positional => "",
                Role::Implicit(_) => "?",
                Role::Group(_) => ".?",
            };
            let name = parameter.local.name;
            parameters.push(format!("{mark}{name} : {}", types::slot(slot)));
        }
        parameters.extend(implicits);
        let result = ty(&signature.result);
        // A local annotation would not name the `e` of the function around it.
        let is_top_level = |each: &Function| std::ptr::eq(&each.lambda, lambda);
        let can_be_written = !signature.effect.includes(Effect::VARIABLE)
            || self.program.functions.iter().any(is_top_level);
        let annotation = if lambda.annotation == Annotation::Written && can_be_written {
            format!(" : {} {result}", types::effect(signature.effect))
        } else if signature.result.is_concrete() && parameters.len() < 2 {
            String::new()
        } else {
            format!(" : _ {result}")
        };
        let body = self.block(&lambda.body);
        format!("({}){annotation} {body}", parameters.join(", "))
    }

    fn block(&self, mut rest: &Expr) -> String {
        let mut lines = Vec::new();
        let mut last_binds = false;
        while let Form::Then(statement, after) = &rest.form {
            lines.push(self.statement(statement));
            last_binds = statement.binder.local().is_some() || statement.value.ty != Type::Unit;
            rest = after;
        }
        if lines.is_empty() || !matches!(rest.form, Form::Unit) || last_binds {
            lines.push(self.line(rest));
        }
        braces(&lines)
    }

    fn statement(&self, statement: &Statement) -> String {
        let value = &statement.value;
        let annotated = |annotation| match annotation {
            Annotation::Written => format!(" : {}", ty(&value.ty)),
            Annotation::Inferred => String::new(),
        };
        match (statement.binder, &value.form) {
            (Binder::Discard, _) if value.ty == Type::Unit => self.line(value),
            (Binder::Discard, _) => format!("val _ = {}", self.expr(value)),
            (Binder::Fun(local), Form::Lambda(lambda)) => {
                format!("fun {}{}", local.name, self.lambda(lambda, Vec::new()))
            }
            (Binder::Fun(_), _) => panic!("a local function is a lambda"),
            (Binder::Val(local, annotation), _) => {
                format!(
                    "val {}{} = {}",
                    local.name,
                    annotated(annotation),
                    self.expr(value)
                )
            }
            (Binder::Var(local, annotation), _) => {
                format!(
                    "var {}{} := {}",
                    local.name,
                    annotated(annotation),
                    self.expr(value)
                )
            }
        }
    }

    /// An expression that has a line to itself, and so needs no parentheses.
    fn line(&self, expr: &Expr) -> String {
        match &expr.form {
            Form::Assign(var, value) => format!("{} := {}", var.name, self.expr(value)),
            Form::If {
                condition,
                then,
                otherwise,
            } => {
                let start = format!("if {} then {}", self.expr(condition), self.block(then));
                match otherwise.form {
                    Form::Unit => start,
                    _ => format!("{start} else {}", self.block(otherwise)),
                }
            }
            Form::Match(subject, branches) => {
                let branches: Vec<_> = branches.iter().map(|each| self.branch(each)).collect();
                format!("match ({}) {}", self.expr(subject), braces(&branches))
            }
            Form::For { item, items, body } => {
                let start = if items.ty == Type::Int { "0 .. " } else { "" };
                format!(
                    "for {} in {start}{} {}",
                    item.name,
                    self.expr(items),
                    self.block(body)
                )
            }
            Form::While { condition, body } => {
                format!("while id({}) {}", self.expr(condition), self.block(body))
            }
            Form::Store(store) => self.store(store),
            _ => self.expr(expr),
        }
    }

    fn store(&self, store: &Store) -> String {
        let step = |step: &Step| match step {
            Step::Field(whole, position) => format!(".{}", field_name(whole, *position)),
            Step::Slot(index) => format!("[{}]", self.expr(index)),
        };
        let place = store.var.name.to_owned() + &store.path.iter().map(step).collect::<String>();
        let value = self.expr(&store.value);
        match store.change {
            Change::Replace => format!("{place} := {value}"),
            Change::Add => format!("{place} += {value}"),
            Change::Push => format!("{place}.push({value})"),
        }
    }

    fn expr(&self, expr: &Expr) -> String {
        let typed = |text: &str| format!("({text} : {})", ty(&expr.ty));
        match &expr.form {
            Form::Unit => "()".into(),
            Form::Number(number) => {
                let fraction = if expr.ty == Type::Float { ".0" } else { "" };
                match number {
                    0.. => format!("{number}{fraction}"),
                    _ => format!("({number}{fraction})"),
                }
            }
            Form::Text(text) => format!("{text:?}"),
            Form::Local(local) => local.name.into(),
            Form::Instance(local) => typed(local.name),
            Form::Resolved(value) => self.expr(value),
            Form::Construct(name, fields) => {
                let text = match fields.is_empty() {
                    true => (*name).into(),
                    false => format!("{name}({})", list(fields, |each| self.expr(each))),
                };
                if needs_annotation(&expr.ty, fields) {
                    typed(&text)
                } else {
                    text
                }
            }
            Form::Select(whole, field) => {
                format!("{}.{}", self.expr(whole), field_name(&whole.ty, *field))
            }
            Form::Update {
                original,
                field,
                value,
            } => {
                let field = field_name(&expr.ty, *field);
                format!("({})({field} = {})", self.expr(original), self.expr(value))
            }
            Form::Call(call) => self.call(call, &expr.ty),
            Form::Lambda(lambda) => format!("(fn{})", self.lambda(lambda, Vec::new())),
            Form::If {
                condition,
                then,
                otherwise,
            } if expr.ty == Type::bool() => match (&then.form, &otherwise.form) {
                (_, Form::Construct("False", _)) => {
                    format!("({} && {})", self.expr(condition), self.expr(then))
                }
                (Form::Construct("True", _), _) => {
                    format!("({} || {})", self.expr(condition), self.expr(otherwise))
                }
                _ => format!("({})", self.line(expr)),
            },
            Form::If { .. }
            | Form::Match(..)
            | Form::For { .. }
            | Form::While { .. }
            | Form::Store(_) => format!("({})", self.line(expr)),
            Form::Jump(Jump::Break) => typed("break"),
            Form::Jump(Jump::Continue) => typed("continue"),
            // Braces alone would make a lambda.
            Form::Then(..) | Form::Assign(..) => {
                format!(
                    "(match () {})",
                    braces(&[format!("_ -> {}", self.block(expr))])
                )
            }
            Form::Return(value) if expr.ty == Type::Unit => {
                format!("(return {})", self.expr(value))
            }
            Form::Return(value) => typed(&format!("(return {})", self.expr(value))),
        }
    }

    fn call(&self, call: &Call, result: &Type) -> String {
        let arguments = || {
            let written = call.arguments.iter().filter_map(|each| self.argument(each));
            written.collect::<Vec<_>>().join(", ")
        };
        match &call.callee {
            Callee::Function(index) => {
                let function = &self.program.functions[*index];
                match function.keyword {
                    Keyword::Val => function.name.into(),
                    Keyword::Fun | Keyword::PubFun => format!("{}({})", function.name, arguments()),
                }
            }
            Callee::Closure(closure) if matches!(closure.form, Form::Select(..)) => {
                format!("({})({})", self.expr(closure), arguments())
            }
            Callee::Closure(closure) => format!("{}({})", self.expr(closure), arguments()),
            Callee::Primitive(primitive) => {
                let mut pieces = primitive.template.split('#');
                let mut text = pieces.next().unwrap().to_owned();
                for piece in pieces {
                    let (hole, rest) = piece.split_at(1);
                    text += &match hole.parse::<usize>() {
                        Ok(position) => self.expr(&call.arguments[position - 1].value),
                        Err(_) => ty(result),
                    };
                    text += rest;
                }
                text
            }
        }
    }

    fn argument(&self, argument: &Argument) -> Option<String> {
        match (argument.role, &argument.value.form) {
            (Role::Positional, _) => Some(self.expr(&argument.value)),
            (_, Form::Resolved(_)) => None,
            (Role::Implicit(name) | Role::Group(name), _) => {
                Some(format!("?{name} = {}", self.expr(&argument.value)))
            }
        }
    }

    fn branch(&self, branch: &Branch) -> String {
        let guard = match &branch.guard {
            Some(guard) => format!(" | {}", self.expr(guard)),
            None => String::new(),
        };
        format!(
            "{}{guard} -> {}",
            pattern(&branch.pattern),
            self.block(&branch.body)
        )
    }
}

/// Whether the fields of a constructor leave a part of its type unsaid that should not be open.
fn needs_annotation(ty: &Type, fields: &[Expr]) -> bool {
    let Type::Data(name, arguments) = ty else {
        return false;
    };
    !ty.mentions(&Type::OPEN) && !arguments.is_empty() && (fields.is_empty() || *name == "either")
}

fn field_name(whole: &Type, field: usize) -> &'static str {
    data::constructors(whole)[0].fields[field].0
}

fn pattern(shown: &Pattern) -> String {
    match shown {
        Pattern::Any => "_".into(),
        Pattern::Number(number) => number.to_string(),
        Pattern::Text(text) => format!("{text:?}"),
        Pattern::Bind(local, inner) if matches!(**inner, Pattern::Any) => local.name.into(),
        Pattern::Bind(local, inner) => format!("{} as {}", local.name, pattern(inner)),
        Pattern::Construct(name, fields) if fields.is_empty() => (*name).into(),
        Pattern::Construct(name, fields) => format!("{name}({})", list(fields, pattern)),
    }
}
