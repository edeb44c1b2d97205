//! Expands `derive` into the declarations that a user could have written.
//!
//! Every name is written in full, so that nothing in the user's module can capture it. Only the
//! function that is applied to each field is left to resolution.

use crate::base::name::base_name;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::derive as wording;
use crate::front::syntax::tree::{Declaration, Identifier, Text};
use crate::front::syntax::{self, Generated, HOME};

/// The type that functions are derived for.
pub struct Subject {
    pub module: Text,
    pub name: Text,
    pub parameters: Vec<Parameter>,
    pub form: Form,
}

pub struct Parameter {
    pub name: Text,
    /// Whether a field holds values of it, so that it needs an implicit.
    pub is_held: bool,
    /// How many types it is applied to. The implicit for a container is a rule.
    pub arity: usize,
}

pub enum Form {
    Own(Vec<Constructor>),
    /// From `import rust`, with every field in sight. It may lack `Clone`, so it is borrowed.
    Imported(Vec<Constructor>),
    /// Only Rust's traits can look inside.
    Opaque,
}

pub struct Constructor {
    pub name: Text,
    pub fields: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Function {
    Show,
    Debug,
    Equals,
    Compare,
    Hash,
}

const CORE: &str = "std/core/types";

// The Rust for a type that only Rust's traits can look into.
pub const DISPLAY: &str = "::std::string::ToString::to_string(#1)";
pub const DEBUG: &str = r#"::std::format!("{:?}", #1)"#;
pub const EQUALS: &str = "::core::cmp::PartialEq::eq(#1, #2)";
pub const COMPARE: &str = "::core::cmp::Ord::cmp(#1, #2)";
pub const HASH: &str = concat!(
    "::core::hash::BuildHasher::hash_one(",
    "&::core::hash::BuildHasherDefault::<::std::hash::DefaultHasher>::default(), #1",
    ").cast_signed()"
);

pub fn expand(
    subject: &Subject,
    requested: &Identifier,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Declaration> {
    let function = match &*requested.text {
        "show" => Function::Show,
        "debug" => Function::Debug,
        "(==)" => Function::Equals,
        "cmp" => Function::Compare,
        "hash" => Function::Hash,
        _ => {
            diagnostics.push(wording::not_derivable(requested));
            return Vec::new();
        }
    };
    let owner = &subject.name;
    let define = |name: String| match (&subject.form, function) {
        (Form::Opaque, _) | (Form::Imported(_), Function::Debug) => {
            through_trait(subject, function, &name)
        }
        (Form::Own(constructors) | Form::Imported(constructors), _) => {
            structural(subject, function, &name, constructors)
        }
    };
    let mut text = define(format!("{owner}/{}", requested.text));
    if function == Function::Debug {
        text += &define(format!("default/{owner}/show"));
    }
    syntax::parse_generated(
        &text,
        Generated {
            origin: requested.span,
            home: &subject.module,
        },
        diagnostics,
    )
}

fn through_trait(subject: &Subject, function: Function, name: &str) -> String {
    let rust = match function {
        Function::Show => DISPLAY,
        Function::Debug => DEBUG,
        Function::Equals => EQUALS,
        Function::Compare => COMPARE,
        Function::Hash => HASH,
    };
    format!(
        "extern {name}({}) : {} rust inline {rust:?}\n",
        operands(subject, function),
        result(function)
    )
}

fn structural(
    subject: &Subject,
    function: Function,
    name: &str,
    constructors: &[Constructor],
) -> String {
    let held: Vec<_> = subject
        .parameters
        .iter()
        .enumerate()
        .filter(|(_, parameter)| parameter.is_held)
        .collect();
    let result = match function {
        Function::Show | Function::Debug if !held.is_empty() => {
            format!("e {}", result(function))
        }
        _ => result(function),
    };
    let of_parameter = |&(position, parameter): &(usize, &Parameter)| {
        let qualifier = if held.len() == 1 {
            String::new()
        } else {
            format!("{}/", parameter.name)
        };
        implicit(
            function,
            &qualifier,
            &variable(position),
            parameter.arity,
            &result,
        )
    };
    let implicits: String = held.iter().map(of_parameter).collect();
    let cases = Cases { constructors };
    let body = match function {
        _ if constructors.is_empty() => "match x {}".to_owned(),
        Function::Show | Function::Debug => cases.show(),
        Function::Equals => cases.equals(),
        Function::Compare => cases.compare(),
        Function::Hash => cases.hash(),
    };
    format!(
        "fun {name}({}{implicits}) : {result} = {body}\n",
        operands(subject, function)
    )
}

fn implicit(
    function: Function,
    qualifier: &str,
    variable: &str,
    arity: usize,
    result: &str,
) -> String {
    let items: Vec<_> = (1..=arity).map(|number| format!("z{number}")).collect();
    let premises: String = items
        .iter()
        .map(|item| implicit(function, &format!("{item}/"), item, 0, result))
        .collect();
    let (quantifier, ty) = match items.join(",") {
        none if none.is_empty() => (none, variable.to_owned()),
        items => (format!("forall<{items}> "), format!("{variable}<{items}>")),
    };
    let (name, operands) = match function {
        Function::Show | Function::Debug => ("show", ty),
        Function::Hash => ("hash", ty),
        Function::Equals => ("(==)", format!("{ty},{ty}")),
        Function::Compare => ("cmp", format!("{ty},{ty}")),
    };
    format!(", ?{qualifier}{name} : {quantifier}({operands}{premises}) -> {result}")
}

/// Never `e`, which is the effect.
fn variable(position: usize) -> String {
    ["a", "b", "c", "d"]
        .get(position)
        .map_or_else(|| format!("a{position}"), |&letter| letter.to_owned())
}

fn operands(subject: &Subject, function: Function) -> String {
    let mode = if matches!(subject.form, Form::Own(_)) {
        ""
    } else {
        "&"
    };
    let variables: Vec<_> = (0..subject.parameters.len()).map(variable).collect();
    let arguments = if variables.is_empty() {
        String::new()
    } else {
        format!("<{}>", variables.join(","))
    };
    let ty = format!("{mode}{HOME}/{}{arguments}", subject.name);
    match function {
        Function::Show | Function::Debug | Function::Hash => format!("x : {ty}"),
        Function::Equals | Function::Compare => format!("x : {ty}, y : {ty}"),
    }
}

fn result(function: Function) -> String {
    match function {
        Function::Show | Function::Debug => format!("{CORE}/string"),
        Function::Equals => format!("{CORE}/bool"),
        Function::Hash => format!("{CORE}/int"),
        Function::Compare => format!("{CORE}/order"),
    }
}

struct Cases<'a> {
    constructors: &'a [Constructor],
}

impl Cases<'_> {
    fn show(&self) -> String {
        let branch = |constructor: &Constructor| {
            let fields =
                each_field(constructor, |field| format!("show(x{field})")).join(" ++ \",\" ++ ");
            let pattern = self.pattern(constructor, 'x');
            let name = base_name(&constructor.name);
            match constructor.fields {
                0 => format!("{pattern} -> \"{name}\";"),
                _ => format!("{pattern} -> \"{name}(\" ++ {fields} ++ \")\";"),
            }
        };
        format!(
            "match x {{ {} }}",
            self.constructors.iter().map(branch).collect::<String>()
        )
    }

    fn hash(&self) -> String {
        let branch = |(rank, constructor): (usize, &Constructor)| {
            let step = |field| format!("val h = std/core/hash/hash-combine(h, hash(x{field}));");
            let steps = each_field(constructor, step).concat();
            let pattern = self.pattern(constructor, 'x');
            format!("{pattern} -> {{ val h = {rank}; {steps} h }};")
        };
        let branches: String = self.constructors.iter().enumerate().map(branch).collect();
        format!("match x {{ {branches} }}")
    }

    fn equals(&self) -> String {
        let branch = |constructor: &Constructor| {
            let fields = each_field(constructor, |field| format!("x{field} == y{field}"));
            self.both(
                constructor,
                &if fields.is_empty() {
                    format!("{CORE}/True")
                } else {
                    fields.join(" && ")
                },
            )
        };
        self.pairs(
            self.constructors.iter().map(branch).collect(),
            &format!("{CORE}/False"),
        )
    }

    fn compare(&self) -> String {
        let branch = |constructor: &Constructor| {
            let step = |field| match format!("cmp(x{field}, y{field})") {
                last if field == constructor.fields => last,
                order => format!("match {order} {{ {CORE}/Eq -> (); unequal -> return unequal }}"),
            };
            let steps = each_field(constructor, step);
            self.both(
                constructor,
                &if steps.is_empty() {
                    format!("{CORE}/Eq")
                } else {
                    steps.join("; ")
                },
            )
        };
        let rank = |(rank, constructor): (_, &Constructor)| {
            format!("{HOME}/{} -> {rank};", constructor.name)
        };
        let ranks: String = self.constructors.iter().enumerate().map(rank).collect();
        let by_rank = format!("std/core/int/cmp(match x {{ {ranks} }}, match y {{ {ranks} }})");
        let needs_branch =
            |constructor: &&Constructor| constructor.fields > 0 || self.constructors.len() == 1;
        self.pairs(
            self.constructors
                .iter()
                .filter(needs_branch)
                .map(branch)
                .collect(),
            &by_rank,
        )
    }

    fn pairs(&self, branches: String, otherwise: &str) -> String {
        match self.constructors {
            _ if branches.is_empty() => otherwise.to_owned(),
            [_] => format!("match (x, y) {{ {branches} }}"),
            _ => format!("match (x, y) {{ {branches} _ -> {otherwise} }}"),
        }
    }

    fn both(&self, constructor: &Constructor, body: &str) -> String {
        format!(
            "({}, {}) -> {{ {body} }};",
            self.pattern(constructor, 'x'),
            self.pattern(constructor, 'y')
        )
    }

    fn pattern(&self, constructor: &Constructor, side: char) -> String {
        let fields = each_field(constructor, |field| format!("{side}{field}")).join(",");
        format!("{HOME}/{}({fields})", constructor.name)
    }
}

fn each_field(constructor: &Constructor, write: impl Fn(usize) -> String) -> Vec<String> {
    (1..=constructor.fields).map(write).collect()
}
