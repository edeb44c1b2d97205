//! Removes the scaffolding that lowering and inlining leave: aliases, dead bindings, and tests of
//! known values.

use rustc_hash::{FxHashMap, FxHashSet};

use super::inline::inline_wrapper;
use crate::back::ir::{
    Arm, Expr, FunctionId, Head, Lambda, Layout, LocalId, OBJECT, Op, Program, TARGET, Test,
};

pub fn simplify_all(program: &mut Program) {
    for id in program.functions.ids() {
        simplify(program, id);
    }
}

pub fn simplify(program: &mut Program, function: FunctionId) {
    program.rewrite(function, |program, body| {
        let mut simplifier = Simplifier {
            program,
            temporaries: FxHashSet::default(),
            aliases: FxHashMap::default(),
            uses: FxHashMap::default(),
        };
        body.replace(|body| simplifier.expr(body));
    });
}

struct Simplifier<'a> {
    program: &'a mut Program,
    /// Parameters of inlined code, whose names mean nothing to the reader.
    temporaries: FxHashSet<LocalId>,
    /// The place that stands for each local whose binding is gone.
    aliases: FxHashMap<LocalId, Expr>,
    /// May count too many, but never too few.
    uses: FxHashMap<LocalId, usize>,
}

impl Simplifier<'_> {
    fn expr(&mut self, mut expr: Expr) -> Expr {
        if let Some(alias) = expr.local().and_then(|local| self.aliases.get(&local)) {
            let mut place = alias.clone();
            place.walk_mut(&mut |part| {
                part.span = expr.span;
                self.count_use(part);
            });
            return place;
        }
        self.count_use(&expr);
        if let Some(parameters) =
            inline_wrapper(self.program, &mut expr).or_else(|| self.beta_reduce(&mut expr))
        {
            self.temporaries.extend(parameters);
            return self.expr(expr);
        }
        let mut diverges = false;
        for operand in expr.strict_operands_mut() {
            operand.replace(|operand| self.expr(operand));
            diverges = operand.diverges();
            if diverges {
                break;
            }
        }
        match expr.op {
            _ if diverges => self.cut_short(expr),
            Op::Let { local, value, body } => self.bind(local, *value, |this| this.expr(*body)),
            Op::Switch { subject, arms } if self.is_known(&subject) => {
                self.known_arm(*subject, arms)
            }
            _ => {
                for operand in expr.later_operands_mut() {
                    operand.replace(|operand| self.expr(operand));
                }
                self.reduce(expr)
            }
        }
    }

    fn count_use(&mut self, expr: &Expr) {
        if let Some(local) = expr.mention() {
            *self.uses.entry(local).or_default() += 1;
        }
    }

    /// Drops all that follows an operand that never gives a value, since Rust could not type it.
    fn cut_short(&self, mut expr: Expr) -> Expr {
        let ty = expr.ty.clone();
        let mut earlier = Vec::new();
        for mut operand in expr.strict_operands_mut().map(Expr::take) {
            if operand.diverges() {
                operand.retype(&ty);
                return Expr::bind_all(earlier, operand);
            }
            if !self.program.is_inert(&operand) && !operand.is_changing_part() {
                earlier.push((None, operand));
            }
        }
        unreachable!("one of the operands diverges")
    }

    fn bind(
        &mut self,
        local: Option<LocalId>,
        value: Expr,
        body: impl FnOnce(&mut Self) -> Expr,
    ) -> Expr {
        // A reference keeps its own local, of which a stored closure knows to take a copy.
        let val = local.filter(|&local| self.program.locals[local].declared.is_plain_value());
        if let Some(val) = val
            && self.is_alias(&value)
        {
            // Each use of the alias will count in its place.
            if let Some(uses) = value
                .viewed()
                .root()
                .and_then(|root| self.uses.get_mut(&root))
            {
                *uses -= 1;
            }
            self.aliases.insert(val, value);
            return body(self);
        }
        let body = body(self);
        let uses = local.and_then(|local| self.uses.get(&local).copied());
        match (uses.unwrap_or(0), val) {
            // A guard before an endless loop has no release, and must stay.
            (0, _) if local.is_none() || !self.program.has_destructor(&value.ty) => {
                self.discard(value, body)
            }
            (1, Some(val)) => self.bind_for_one_use(val, value, body),
            _ => Expr::bind(local, value, body),
        }
    }

    fn discard(&self, value: Expr, body: Expr) -> Expr {
        if self.program.is_inert(&value) || value.viewed().root().is_some() {
            body
        } else if value.ty.is_unit() && body.ty.is_unit() && body.is_construct() {
            value
        } else {
            Expr::bind(None, value, body)
        }
    }

    /// Moves the value to its use, where that keeps the order and loses no name of the source.
    fn bind_for_one_use(&self, local: LocalId, value: Expr, mut body: Expr) -> Expr {
        if body.local() == Some(local) {
            return value;
        }
        if let Op::Switch { subject, .. } = &mut body.op
            && subject.local() == Some(local)
        {
            **subject = value;
            return body;
        }
        let can_move = value.is_lambda()
            || (self.temporaries.contains(&local) && self.comes_first(local, &body) == Some(true));
        if !can_move {
            return Expr::bind(Some(local), value, body);
        }
        let mut value = Some(value);
        body.walk_mut(&mut |part| {
            if let Some(value) = value.take_if(|_| part.local() == Some(local)) {
                *part = value;
            }
        });
        body
    }

    /// Whether `local` is read before `expr` does anything. `None` if it neither reads it nor does
    /// anything.
    fn comes_first(&self, local: LocalId, expr: &Expr) -> Option<bool> {
        if expr.local() == Some(local) {
            return Some(true);
        }
        let in_operands = expr
            .strict_operands()
            .find_map(|operand| self.comes_first(local, operand));
        in_operands.or((!self.program.is_inert(expr)).then_some(false))
    }

    /// A binding would copy these, which is needless for a local and may be dear or impossible for
    /// a field.
    fn is_alias(&self, value: &Expr) -> bool {
        let place = if value.ty.head == Head::Vector {
            value.viewed()
        } else {
            value
        };
        // A part of a value that borrows would keep the loan for as long as its alias is used.
        let is_dear =
            || !self.program.is_plain(&place.ty) && !self.program.borrows(&place.base().ty);
        self.program.is_fixed_place(place)
            && (place.local().is_some() || place.ty.is_function() || is_dear())
    }

    /// Replaces a call of a lambda by bindings around its body. Gives its parameters.
    fn beta_reduce(&self, expr: &mut Expr) -> Option<Vec<LocalId>> {
        let Op::Apply {
            function,
            arguments,
        } = &mut expr.op
        else {
            return None;
        };
        let Op::Lambda(lambda) = &mut function.op else {
            return None;
        };
        let is_by_value = |&id: &LocalId| self.program.locals[id].declared.is_plain_value();
        if !lambda.parameters.iter().all(is_by_value) {
            return None;
        }
        let parameters = std::mem::take(&mut lambda.parameters);
        let bindings = parameters
            .iter()
            .copied()
            .map(Some)
            .zip(std::mem::take(arguments));
        *expr = Expr::bind_all(bindings.collect(), lambda.body.take());
        Some(parameters)
    }

    fn is_known(&self, subject: &Expr) -> bool {
        match subject.op {
            Op::Construct { constructor, .. } => {
                self.program.layout(&subject.ty, constructor) == Layout::Inline
            }
            _ => false,
        }
    }

    fn known_arm(&mut self, subject: Expr, arms: Vec<Arm>) -> Expr {
        let Op::Construct { constructor, slots } = subject.op else {
            unreachable!("the subject is known");
        };
        let fits =
            |arm: &Arm| arm.test == Test::Constructor(constructor) || arm.test == Test::Otherwise;
        let arm = arms
            .into_iter()
            .find(fits)
            .expect("a switch covers every constructor");
        let names = arm
            .slots
            .into_iter()
            .map(Some)
            .chain(std::iter::repeat(None));
        self.bind_each(&mut names.zip(slots), arm.body)
    }

    fn bind_each(
        &mut self,
        bindings: &mut dyn Iterator<Item = (Option<LocalId>, Expr)>,
        body: Expr,
    ) -> Expr {
        match bindings.next() {
            // An inner pattern may take it apart in its turn.
            Some((Some(local), value)) if self.is_tuple_of_places(&value) => {
                self.aliases.insert(local, value);
                self.bind_each(bindings, body)
            }
            Some((local, value)) => self.bind(local, value, |this| this.bind_each(bindings, body)),
            None => self.expr(body),
        }
    }

    fn is_tuple_of_places(&self, value: &Expr) -> bool {
        let is_fit = |field| self.program.is_fixed_place(field) || self.is_tuple_of_places(field);
        value.ty.head == Head::Tuple && value.is_construct() && value.fields().iter().all(is_fit)
    }

    /// The rules that look at operands which are simple already.
    fn reduce(&self, mut expr: Expr) -> Expr {
        match &mut expr.op {
            Op::Field {
                record,
                position: TARGET,
            } if record.is_borrow() && record.operands().all(|place| place.ty == expr.ty) => {
                return record
                    .operands_mut()
                    .next()
                    .expect("it borrows a place")
                    .take();
            }
            Op::Field { record, position }
                if *position < OBJECT && record.is_construct() && self.program.is_inert(record) =>
            {
                return record.fields_mut()[*position].take();
            }
            Op::Concat { parts } => {
                let flatten = |part: Expr| match part.op {
                    Op::Concat { parts } => parts,
                    _ => vec![part],
                };
                *parts = std::mem::take(parts)
                    .into_iter()
                    .flat_map(flatten)
                    .collect();
            }
            Op::Lambda(lambda) => {
                if let Some(function) = self
                    .forwarded(lambda)
                    .filter(|function| function.ty == expr.ty)
                {
                    return function.clone();
                }
            }
            _ => {}
        }
        expr
    }

    /// The function value to which a lambda only hands its parameters.
    fn forwarded<'e>(&self, lambda: &'e Lambda) -> Option<&'e Expr> {
        let Op::Apply {
            function,
            arguments,
        } = &lambda.body.op
        else {
            return None;
        };
        let parameters = lambda.parameters.iter().copied().map(Some);
        let forwards = arguments.iter().map(Expr::local).eq(parameters);
        let is_outer = function
            .root()
            .is_some_and(|root| !lambda.parameters.contains(&root));
        (forwards && is_outer && self.program.is_fixed_place(function)).then_some(function)
    }
}
