//! Writes one program twice. In the marked form all variables are `a` or `b`, and calls leave them
//! out. In the other each variable has a name of its own, and every argument is written.

use fastrand::Rng;

/// `E` stands for a call and `S` for a statement. `{x}` is a variable, and `{k}` a number.
/// `<` and `>` enclose what sees that variable, `[` and `]` what sees no variable at all.
const FORMS: &[&str] = &[
    "let {x} = E; <S S>",
    "let ({x}, _) = (E, E); <S>",
    "let Pair { a: {x}, b: _ } = Pair { a: E, b: E }; <S>",
    "let ref {x} @ _ = E; let {x} = *{x}; <S>",
    "let Some({x}) = maybe(E) else { S return Default::default(); }; <S>",
    "#[cfg(false)] let {x} = E; S",
    "#[cfg(true)] let {x} = E; <S>",
    "if let Some({x}) = maybe(E) { <S> } else { S }",
    "if E != 0 && let Some({x}) = maybe(E) && <E != 0 { S }> else if E != 1 { S }",
    "if let Some({x} @ 0..=u32::MAX) = maybe(E) { <S> }",
    "while let Some({x}) = maybe(E) { <S> break; }",
    "'outer: for {x} in Some(E) { <S> continue 'outer; }",
    "for {x} in E.. { <S> break; }",
    "match maybe(E) { Some({x}) if <E % 2 == 0 => { S }> Some(_) if E != 0 => _ = E, _ => { S } }",
    "match (E, 0) { ({x}, 1) | (0, {x}) | ({x}, _) => <drop(E)>, }",
    "(|{x}: u32| { <S> })(E);",
    "_ = Some(E).map(|{x}| <E + E>).unwrap_or(0) | E;",
    "_ = Some(E).map_or(E, move |{x}: u32| -> u32 { <S E> });",
    "_ = (|{x}: u32| <move || E>)(E)() as u64 + E as u64;",
    "fn nested{k}({x}: u32) { [<S>] } nested{k}(E);",
    "struct Local{k}; impl Local{k} { fn run(&self) { [S] } } Local{k}.run();",
    "{ S } S",
    "unsafe { S } S",
    "_ = matches!(maybe(E), Some({x}) if <E != 0>) || E != 0;",
    "_ = format!(\"{} {a}\", E, a = E);",
    "assert!(vec!(E, E).len() == 2);",
    "macro_rules! hiding{k} { ($e:expr) => {{ let a = 0; let b = 0; $e }}; } hiding{k}!(E);",
    "macro_rules! early{k} { () => { E }; } let {x} = E; <early{k}!(); S>",
];

const PRELUDE: &str = "#![allow(warnings)]
struct Pair { a: u32, b: u32 }
struct Probe;
const B: u32 = 2;
fn maybe(n: u32) -> Option<u32> { (n % 4 != 0).then_some(n) }
#[implik_macros::implicits]
fn probe(call: u32, #[implicit(default = 1)] a: u32, #[implicit(default = &B)] b: &u32) -> u32 {
    println!(\"{call} {a} {b}\");
    call
}
#[implik_macros::implicits]
impl Probe {
    fn show(&self, call: u32, #[implicit(default = 1)] a: u32) -> u32 { probe(call, a, &0) }
}
";

#[derive(Default)]
pub struct Program {
    pub marked: String,
    pub written_out: String,
}

/// What the written-out form passes for `a` and for `b`.
#[derive(Clone)]
struct Scope([String; 2]);

struct Generator {
    random: Rng,
    program: Program,
    count: u32,
}

pub fn program(seed: u64, functions: u64) -> Program {
    let marks = [
        "#[implik_macros::implicits]",
        "#[implicit(default = 1)]",
        "#[implicit(default = &B)]",
    ];
    let written_out = marks
        .iter()
        .fold(PRELUDE.to_owned(), |text, mark| text.replace(mark, ""));
    let program = Program {
        marked: PRELUDE.to_owned(),
        written_out,
    };
    let mut generator = Generator {
        random: Rng::with_seed(seed),
        program,
        count: 10,
    };
    for number in 0..functions {
        generator.write(marks[0], "");
        generator.both(&format!(" fn f{number}() {{ "));
        generator.statement(&Scope::defaults(), 4);
        generator.both(" }\n");
    }
    let calls: String = (0..functions)
        .map(|number| format!("f{number}();"))
        .collect();
    generator.both(&format!("fn main() {{ {calls} }}\n"));
    generator.program
}

impl Scope {
    fn defaults() -> Self {
        Self(["1".to_owned(), "B".to_owned()])
    }
}

impl Generator {
    fn write(&mut self, marked: &str, written_out: &str) {
        self.program.marked += marked;
        self.program.written_out += written_out;
    }

    fn both(&mut self, text: &str) {
        self.write(text, text);
    }

    /// A block, so that what it binds ends with it.
    fn statement(&mut self, scope: &Scope, depth: usize) {
        if depth == 0 {
            self.call(scope);
            return self.both("; ");
        }
        self.count += 1;
        let (number, which) = (self.count, self.random.usize(..2));
        let mut scopes = vec![scope.clone()];
        let mut rest = FORMS[self.random.usize(..FORMS.len())];
        self.both("{ ");
        while let Some(first) = rest.chars().next() {
            let mut scope = scopes.last().unwrap().clone();
            let verbatim = ["#[cfg(false)]", "#[cfg(true)]", "=>", "->", "Some"];
            let mut taken = verbatim
                .iter()
                .find(|it| rest.starts_with(**it))
                .map_or(1, |it| it.len());
            match first {
                _ if taken > 1 => self.both(&rest[..taken]),
                _ if rest.starts_with("{x}") => {
                    self.write(["a", "b"][which], &format!("v{number}"));
                    taken = 3;
                }
                _ if rest.starts_with("{k}") => {
                    self.both(&number.to_string());
                    taken = 3;
                }
                '<' => {
                    scope.0[which] = format!("v{number}");
                    scopes.push(scope);
                }
                '[' => scopes.push(Scope::defaults()),
                '>' | ']' => _ = scopes.pop(),
                'S' => self.statement(&scope, depth - 1),
                'E' => self.call(&scope),
                _ => self.both(&rest[..1]),
            }
            rest = &rest[taken..];
        }
        self.both(" } ");
    }

    /// Its value is its number, so no two variables have the same.
    fn call(&mut self, Scope([a, b]): &Scope) {
        self.count += 1;
        let call = format!("({}_u32", self.count);
        let (marked, written_out) = match self.random.usize(..6) {
            0 => (
                format!("Probe.show{call})"),
                format!("Probe.show{call}, {a})"),
            ),
            1 => (format!("probe{call}, 3)"), format!("probe{call}, 3, &{b})")),
            2 => (
                format!("probe{call}, b = &4)"),
                format!("probe{call}, {a}, &4)"),
            ),
            3 => (
                format!("Some{call}).map(probe).unwrap()"),
                format!("probe{call}, {a}, &{b})"),
            ),
            _ => (format!("probe{call})"), format!("probe{call}, {a}, &{b})")),
        };
        self.write(&marked, &written_out);
    }
}
