//! Fills in forms at random, with care for types and none for loans.

use fastrand::Rng;

use crate::grammar::{ANY_SORT, SORTS, STATEMENTS, Sort};

const DEPTH: usize = 3;

#[derive(Clone)]
struct Variable {
    name: String,
    sort: &'static str,
    may_change: bool,
}

struct Generator {
    random: Rng,
    scope: Vec<Variable>,
    names: usize,
    /// The sorts of this program's variables. They are few, so that the variables meet.
    theme: Vec<&'static Sort>,
    /// Forms that call the program's own functions, each after the sort of its result.
    calls: Vec<(&'static str, String)>,
    /// That of the function being written.
    result: &'static str,
}

/// One line for each function.
pub fn program(number: u64) -> String {
    let mut random = Rng::with_seed(number);
    let mut theme = Vec::from_iter((0..3).map(|_| &SORTS[random.usize(..SORTS.len())]));
    theme.push(named("text"));
    let mut generator = Generator {
        random,
        scope: Vec::new(),
        names: 0,
        theme,
        calls: Vec::new(),
        result: "int",
    };
    let helper = generator
        .random
        .bool()
        .then(|| generator.function("", &format!("helper{number}x")));
    helper.unwrap_or_default() + &generator.function("pub ", &format!("case{number}x"))
}

fn named(name: &str) -> &'static Sort {
    SORTS.iter().find(|sort| sort.name == name).unwrap()
}

impl Generator {
    fn pick<T: Clone>(&mut self, choices: &[T]) -> Option<T> {
        self.random.choice(choices).cloned()
    }

    fn any_sort(&mut self) -> &'static Sort {
        self.theme[self.random.usize(..self.theme.len())]
    }

    fn declare(&mut self, sort: &'static str, may_change: bool) -> String {
        self.names += 1;
        let name = format!("{sort}{}", self.names);
        self.scope.push(Variable {
            name: name.clone(),
            sort,
            may_change,
        });
        name
    }

    fn variable(&mut self, sort: &str, must_change: bool) -> Option<String> {
        let fits = |each: &&Variable| each.sort == sort && (each.may_change || !must_change);
        let names = Vec::from_iter(self.scope.iter().filter(fits).map(|each| each.name.clone()));
        self.pick(&names)
    }

    fn function(&mut self, visibility: &str, name: &str) -> String {
        self.scope.clear();
        let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
        for _ in 0..self.random.usize(1..4) {
            let sort = self.any_sort();
            let mode = match sort.name {
                "action" => "",
                _ => ["", "&", "&mut "][self.random.usize(..3)],
            };
            let may_change = mode == "&mut ";
            parameters.push(format!(
                "{} : {mode}{}",
                self.declare(sort.name, may_change),
                sort.written
            ));
            arguments.push(format!(
                "{}{}",
                if may_change { '@' } else { '$' },
                sort.name
            ));
        }
        let result = if self.random.bool() {
            named("int")
        } else {
            self.any_sort()
        };
        self.result = result.name;
        let call = format!("{name}({})", arguments.join(", "));
        let (body, end) = (0..)
            .find_map(|tries| {
                self.scope.truncate(parameters.len());
                let body = self.statements(DEPTH, 5)?;
                let repeats = format!("if $bool then {call} else $T");
                let end = if self.random.usize(..5) == 0 {
                    &repeats
                } else {
                    "$T"
                };
                // Some sorts have no value without a variable to borrow from.
                let end = if tries < 20 { end } else { "throw(\"none\")" };
                Some((body, self.fill(end, result.name, 2)?))
            })
            .unwrap();
        self.calls.push((result.name, call));
        format!(
            "{visibility}fun {name}( {} ) : io ({}) {{ {body}; {end} }}\n",
            parameters.join(", "),
            result.written
        )
    }

    fn statements(&mut self, depth: usize, most: usize) -> Option<String> {
        let count = self.random.usize(1..=most);
        let each = (0..count).map(|_| (0..20).find_map(|_| self.statement(depth)));
        Some(each.collect::<Option<Vec<_>>>()?.join("; "))
    }

    fn statement(&mut self, depth: usize) -> Option<String> {
        let sort = self.any_sort().name;
        match self.random.usize(..20) {
            0..8 => {
                let value = self.expression(sort, depth)?;
                let may_change = self.random.bool();
                let keyword = if may_change {
                    ("var", ":=")
                } else {
                    ("val", "=")
                };
                Some(format!(
                    "{} {} {} {value}",
                    keyword.0,
                    self.declare(sort, may_change),
                    keyword.1
                ))
            }
            8 if depth == DEPTH => self.fill("if $bool then return $T", self.result, depth),
            9 | 10 => {
                let (_, call) = self.pick(&self.calls.clone())?;
                self.fill(&format!("val _ = {call}"), sort, depth)
            }
            _ => {
                let form = self.pick(STATEMENTS)?;
                self.fill_apt(form, sort, depth)
            }
        }
    }

    fn expression(&mut self, sort: &'static str, depth: usize) -> Option<String> {
        let is_plain = ["int", "bool", "string"].contains(&sort);
        if (depth == 0 || self.random.usize(..10) < if is_plain { 2 } else { 7 })
            && let Some(name) = self.variable(sort, false)
        {
            return Some(name);
        }
        let forms = named(sort).forms;
        if depth == 0 {
            return self.fill(forms[0], sort, 0);
        }
        (0..20).find_map(|_| {
            let form = match self.random.usize(..12) {
                0 => self.pick(ANY_SORT)?.to_owned(),
                1 => self.calls.iter().find(|call| call.0 == sort)?.1.clone(),
                _ => self.pick(forms)?.to_owned(),
            };
            self.fill_apt(&form, sort, depth - 1)
        })
    }

    /// Mostly passes over a form that starts with a sort of which there is no variable.
    fn fill_apt(&mut self, form: &str, sort: &'static str, depth: usize) -> Option<String> {
        let wanted = form.split_once('$').map(|(_, rest)| word_at(rest));
        let is_apt = wanted.is_none_or(|wanted| {
            ["T", "int", "bool", "string"].contains(&wanted)
                || self.variable(wanted, false).is_some()
        });
        (is_apt || self.random.usize(..4) == 0).then(|| self.fill(form, sort, depth))?
    }

    fn fill(&mut self, form: &str, any: &'static str, depth: usize) -> Option<String> {
        let known = self.scope.len();
        let text = self.fill_holes(form, any, depth);
        self.scope.truncate(known);
        text
    }

    fn fill_holes(&mut self, form: &str, any: &'static str, depth: usize) -> Option<String> {
        let known = self.scope.len();
        let (mut text, mut rest) = (String::new(), form);
        // A loop's variable is not known in what it walks.
        let mut waiting = None;
        while let Some(at) = rest.find(['$', '@', '#', '~']) {
            let (sign, word) = (rest.as_bytes()[at], word_at(&rest[at + 1..]));
            text += &rest[..at];
            rest = &rest[at + 1 + word.len()..];
            let sort = || if word == "T" { any } else { named(word).name };
            match (sign, word) {
                (b'~', _) => self.scope.truncate(known),
                (b'$', "block") => {
                    self.scope.extend(waiting.take());
                    let outside = self.scope.len();
                    text += &(self.statements(depth.checked_sub(1)?, 2)? + "; ()");
                    self.scope.truncate(outside);
                }
                (b'$', _) => text += &self.expression(sort(), depth)?,
                (b'@', _) => text += &self.variable(sort(), true)?,
                _ => {
                    text += &self.declare(sort(), ["edit", "lent"].contains(&word));
                    waiting = self.scope.pop_if(|_| form.starts_with("for "));
                }
            }
        }
        Some(text + rest)
    }
}

fn word_at(text: &str) -> &str {
    text.split(|letter: char| !letter.is_alphabetic())
        .next()
        .unwrap()
}
