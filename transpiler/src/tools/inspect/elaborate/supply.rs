//! Spells a derivation out as an expression.

use rustc_hash::FxHashMap;

use super::explicit::Rewriter;
use crate::base::literal;
use crate::base::name::base_name;
use crate::base::parameter::Role;
use crate::base::source::Span;
use crate::check::infer::{Form, Resolution, ResolutionId};
use crate::check::resolve::{Phantom, Site, Supply, Target};
use crate::check::types::{FunctionType, Type, TypeId};
use crate::front::syntax::tree::{
    Argument, ArgumentLabel, Binder, Call, Expression, ExpressionKind, Function, Identifier,
    Literal, Mode, Notation, Parameter, Statement, Text,
};

/// A derivation with more goals than this gets a `val` if it is needed twice.
const MOST_REPEATED: usize = 4;
/// So does each one of this height, to stay within the limit on nesting.
const TALLEST: usize = 16;

impl Rewriter<'_> {
    /// The callee of a written call, and the arguments that it lacks.
    pub fn called(&self, id: ResolutionId, written: &Expression) -> (Expression, Vec<Argument>) {
        let resolution = self.names.resolution(id);
        let mut speller = Speller::new(self, written.span);
        let callee = speller
            .winner(resolution)
            .unwrap_or_else(|| written.clone());
        (
            callee,
            speller.implicits(resolution, Speller::with_shared_parts),
        )
    }

    pub fn used(&self, id: ResolutionId, written: &Expression) -> Expression {
        let resolution = self.names.resolution(id);
        let mut speller = Speller::new(self, written.span);
        let implicits = speller.implicits(resolution, Speller::with_shared_parts);
        if let Some(winner) = speller.winner(resolution) {
            return speller.adapted(resolution, winner, implicits);
        }
        if resolution.form == Form::Called || implicits.is_empty() {
            return speller.adapted(resolution, written.clone(), implicits);
        }
        // Inside the new function, it would be evaluated at each call.
        let name = speller.fresh("function");
        let adapted = speller.adapted(resolution, Expression::name(name.clone()), implicits);
        speller.block(
            vec![Statement::Val(Binder::Name(name), None, written.clone())],
            adapted,
        )
    }
}

/// Spells out the derivations of one use.
struct Speller<'a> {
    rewriter: &'a Rewriter<'a>,
    span: Span,
    names_made: usize,
    shared: Shared,
}

/// The parts of one argument that get a `val`.
#[derive(Default)]
struct Shared {
    measures: FxHashMap<ResolutionId, Measure>,
    names: FxHashMap<ResolutionId, Identifier>,
    bindings: Vec<Statement>,
}

#[derive(Clone, Copy)]
struct Measure {
    uses: usize,
    size: usize,
    height: usize,
}

impl<'a> Speller<'a> {
    fn new(rewriter: &'a Rewriter<'a>, span: Span) -> Self {
        Self {
            rewriter,
            span,
            names_made: 0,
            shared: Shared::default(),
        }
    }

    fn implicits(
        &mut self,
        resolution: &Resolution,
        spell: fn(&mut Self, ResolutionId) -> Expression,
    ) -> Vec<Argument> {
        let names = self.rewriter.names;
        let argument = |(parameter, id)| Argument {
            label: ArgumentLabel::Implicit(self.identifier(parameter)),
            value: spell(self, id),
        };
        names.passed(resolution).into_iter().map(argument).collect()
    }

    fn with_shared_parts(&mut self, id: ResolutionId) -> Expression {
        let outer = std::mem::take(&mut self.shared);
        self.measure(id);
        let value = self.whole(id);
        let Shared { bindings, .. } = std::mem::replace(&mut self.shared, outer);
        self.block(bindings, value)
    }

    fn measure(&mut self, id: ResolutionId) -> Measure {
        if let Some(known) = self.shared.measures.get_mut(&id) {
            known.uses += 1;
            return *known;
        }
        let mut own = Measure {
            uses: 1,
            size: 1,
            height: 1,
        };
        for (_, premise) in &self.rewriter.names.resolution(id).premises {
            let Measure { size, height, .. } = self.measure(*premise);
            own.size = own.size.saturating_add(size);
            own.height = own.height.max(height + 1);
        }
        self.shared.measures.insert(id, own);
        own
    }

    fn part(&mut self, id: ResolutionId) -> Expression {
        let resolution = self.rewriter.names.resolution(id);
        let Measure { uses, size, height } = self.shared.measures[&id];
        let deserves_name = (uses > 1 && size > MOST_REPEATED) || height % TALLEST == 0;
        // The type of a rule cannot be inferred, so it stays where that type is expected.
        if !deserves_name || !resolution.assumed.is_empty() {
            return self.whole(id);
        }
        if !self.shared.names.contains_key(&id) {
            let value = self.whole(id);
            let stem = base_name(&resolution.parameter);
            let name = self.fresh(if stem.starts_with('(') {
                "operator"
            } else {
                stem.trim_end_matches('\'')
            });
            self.shared
                .bindings
                .push(Statement::Val(Binder::Name(name.clone()), None, value));
            self.shared.names.insert(id, name);
        }
        Expression::name(self.shared.names[&id].clone())
    }

    fn whole(&mut self, id: ResolutionId) -> Expression {
        let resolution = self.rewriter.names.resolution(id);
        // What uses an assumption cannot leave the function that binds it.
        let spell = if resolution.assumed.is_empty() {
            Self::part
        } else {
            Self::with_shared_parts
        };
        let implicits = self.implicits(resolution, spell);
        let winner = self
            .winner(resolution)
            .unwrap_or_else(|| self.name(base_name(&resolution.parameter).into()));
        self.adapted(resolution, winner, implicits)
    }

    fn winner(&self, resolution: &Resolution) -> Option<Expression> {
        let names = self.rewriter.names;
        Some(
            match resolution
                .winner
                .filter(|_| !resolution.is_of_expression())?
            {
                Target::Definition(id) => self.name(
                    names
                        .definition_name(id, |name| self.rewriter.is_local(name))
                        .into(),
                ),
                Target::Local(id) => {
                    let name = self.identifier(names.analysis.program.locals[id].name.clone());
                    self.node(if names.is_implicit(id) {
                        ExpressionKind::Implicit(name)
                    } else {
                        ExpressionKind::Name(name)
                    })
                }
                Target::Phantom(phantom) => {
                    self.node(ExpressionKind::Literal(self.literal(phantom)?))
                }
                Target::Assumption(_) => return None,
            },
        )
    }

    fn literal(&self, phantom: Phantom) -> Option<Literal> {
        let names = self.rewriter.names;
        let program = &self.rewriter.names.analysis.program;
        let path = &names.analysis.sources[names.root].path;
        let file = &path
            .file_name()
            .unwrap_or(path.as_os_str())
            .to_string_lossy();
        let site = Site {
            file,
            module: &program.modules[program.root].name,
            line: names.position(self.span).line + 1,
            arguments: &[],
        };
        match (phantom != Phantom::Divergence).then(|| phantom.supply(&site))? {
            Supply::Literal(literal::Literal::Int(number)) => Some(Literal::Int(number)),
            Supply::Literal(literal::Literal::String(text)) => Some(Literal::String(text)),
            _ => None,
        }
    }

    /// Rule 5, written out.
    fn adapted(
        &self,
        resolution: &Resolution,
        winner: Expression,
        implicits: Vec<Argument>,
    ) -> Expression {
        let count = self
            .function_type(resolution.goal)
            .map_or(0, |goal| goal.explicits().count());
        let parameters: Vec<_> = self.rewriter.fresh_names("x").take(count).collect();
        let pass = |index: usize| self.name(parameters[index].clone());
        let forward = |callee| {
            self.call(
                callee,
                (0..count).map(pass).map(Argument::positional).collect(),
            )
        };
        let is_rule = !resolution.assumed.is_empty();
        let body = match &resolution.form {
            Form::Called if is_rule => forward(self.call(winner, implicits)),
            Form::Called => return self.call(winner, implicits),
            _ if !is_rule && implicits.is_empty() => return winner,
            Form::Constant => winner,
            Form::Direct | Form::Call => forward(winner),
            Form::Expanded(sources) => {
                let own = self
                    .function_type(resolution.instance)
                    .map_or(&[][..], |own| &own.parameters);
                let mut arguments = Vec::new();
                for (index, source) in sources
                    .iter()
                    .enumerate()
                    .filter_map(|(index, source)| Some((index, (*source)?)))
                {
                    let optional = own
                        .get(index)
                        .filter(|own| own.role == Role::Optional)
                        .and_then(|own| own.name.clone());
                    let label = optional.map_or(ArgumentLabel::Positional, |name| {
                        ArgumentLabel::Named(self.identifier(name))
                    });
                    arguments.push(Argument {
                        label,
                        value: pass(source),
                    });
                }
                arguments.sort_by_key(|argument| argument.label != ArgumentLabel::Positional);
                self.call(winner, arguments.into_iter().chain(implicits).collect())
            }
        };
        let locals = &self.rewriter.names.analysis.program.locals;
        let assumed = resolution
            .assumed
            .iter()
            .map(|local| Binder::Implicit(self.identifier(locals[*local].name.clone())));
        let binders = parameters
            .iter()
            .map(|name| Binder::Name(self.identifier(name.clone())))
            .chain(assumed);
        let parameter = |binder| Parameter {
            binder,
            mode: Mode::Value,
            annotation: None,
            default: None,
            span: self.span,
        };
        let function = Function {
            type_parameters: Vec::new(),
            parameters: binders.map(parameter).collect(),
            result: None,
            body,
        };
        self.node(ExpressionKind::Lambda(Box::new(function)))
    }

    fn function_type(&self, ty: TypeId) -> Option<&'a FunctionType> {
        match &self.rewriter.names.analysis.program.types[ty] {
            Type::Function(function) => Some(function),
            Type::Forall(_, body) => self.function_type(*body),
            _ => None,
        }
    }

    fn fresh(&mut self, stem: &str) -> Identifier {
        self.names_made += 1;
        let stem = format!("{stem}-part{}", self.names_made);
        let name = self.rewriter.fresh_names(&stem).next().unwrap_or_default();
        self.identifier(name)
    }

    fn block(&self, mut statements: Vec<Statement>, value: Expression) -> Expression {
        if statements.is_empty() {
            return value;
        }
        statements.push(Statement::Expression(value));
        self.node(ExpressionKind::Block(statements))
    }

    fn call(&self, callee: Expression, arguments: Vec<Argument>) -> Expression {
        self.node(ExpressionKind::Call(Box::new(Call {
            callee,
            arguments,
            notation: Notation::Plain,
        })))
    }

    fn name(&self, text: Text) -> Expression {
        Expression::name(self.identifier(text))
    }

    fn identifier(&self, text: Text) -> Identifier {
        Identifier {
            text,
            span: self.span,
        }
    }

    fn node(&self, kind: ExpressionKind) -> Expression {
        Expression {
            kind,
            span: self.span,
        }
    }
}
