//! Writes a generated program as source text.

use crate::language::{
    Binder, Branch, Data, Expr, Name, Operation, Pattern, Program, RECORD_FIELDS, Signature, Type,
};

pub const PREAMBLE: &str = r#"type tree<a> { Leaf; Node( left : tree<a>, label : a, right : tree<a> ) }
type chain<a> { Last( link : a ); More( link : a, rest : chain<a> ) }
struct record<a>( name : string, item : a, score : int )

fun int/text( n : int ) : string { n.show }
fun bool/text( b : bool ) : string { b.show }
fun string/text( s : string ) : string { s }
fun list/text( xs : list<a>, ?text : a -> string ) : string
  match xs { Nil -> "Nil()"; Cons(x,rest) -> "Cons(" ++ ?text(x) ++ list/text(rest) ++ ")" }
fun maybe/text( m : maybe<a>, ?text : a -> string ) : string
  match m { Nothing -> "Nothing()"; Just(x) -> "Just(" ++ ?text(x) ++ ")" }
fun pair/text( (x,y) : (a,b), ?l/text : a -> string, ?r/text : b -> string ) : string
  "(" ++ l/text(x) ++ r/text(y) ++ ")"
fun tree/text( t : tree<a>, ?text : a -> string ) : string
  match t { Leaf -> "Leaf()"; Node(l,x,r) -> "Node(" ++ tree/text(l) ++ ?text(x) ++ tree/text(r) ++ ")" }
fun chain/text( c : chain<a>, ?text : a -> string ) : string
  match c { Last(x) -> "Last(" ++ ?text(x) ++ ")"; More(x,rest) -> "More(" ++ ?text(x) ++ chain/text(rest) ++ ")" }
fun record/text( r : record<a>, ?text : a -> string ) : string
  "Record(" ++ r.name ++ ?text(r.item) ++ r.score.show ++ ")"
"#;

pub fn program(program: &Program) -> String {
    let function = |(index, (signature, body)): (usize, &(Signature, Expr))| {
        let text = if signature.is_generic {
            ", ?text : a -> string"
        } else {
            ""
        };
        let (parameters, result) = (parameters(&signature.parameters), ty(&signature.result));
        // The first line uses the implicits, so that no warning is due.
        let uses = if signature.is_generic {
            "?text(sample).count"
        } else {
            "0"
        };
        format!(
            "\nfun f{index}( fuel : int, {parameters}, ?step : int{text} ) : io {result}\n  ignore(step + {uses})\n  {}\n",
            statements(body)
        )
    };
    let functions: String = program.functions.iter().enumerate().map(function).collect();
    format!(
        "{PREAMBLE}{functions}\npub fun main() : io ()\n  {}\n",
        statements(&program.main)
    )
}

fn list<T>(items: &[T], show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(", ")
}

fn parameters(parameters: &[(Name, Type)]) -> String {
    list(parameters, |(name, own)| format!("{name} : {}", ty(own)))
}

fn ty(shown: &Type) -> String {
    let applied = |name, arguments| format!("{name}<{}>", list(arguments, ty));
    match shown {
        Type::Unit => "()".into(),
        Type::Int => "int".into(),
        Type::Bool => "bool".into(),
        Type::Str => "string".into(),
        Type::Generic => "a".into(),
        Type::Data(Data::Pair, parts) => format!("({})", list(parts, ty)),
        Type::Data(Data::List, parts) => applied("list", parts),
        Type::Data(Data::Maybe, parts) => applied("maybe", parts),
        Type::Data(Data::Tree, parts) => applied("tree", parts),
        Type::Data(Data::Chain, parts) => applied("chain", parts),
        Type::Data(Data::Record, parts) => applied("record", parts),
        Type::Function(parameters, result) => {
            format!("(({}) -> io {})", list(parameters, ty), ty(result))
        }
    }
}

fn statements(shown: &Expr) -> String {
    match shown {
        Expr::Bind(binder, name, own, parts) => {
            let binding = match (binder, &parts[0]) {
                (Binder::Fun, Expr::Lambda(inputs, result, body)) => {
                    format!(
                        "fun {name}({}) : io {} {{ {} }}",
                        parameters(inputs),
                        ty(result),
                        statements(body)
                    )
                }
                (Binder::Var, value) => format!("var {name} : {} := {}", ty(own), expr(value)),
                (_, value) => format!("val {name} : {} = {}", ty(own), expr(value)),
            };
            format!("{binding}; {}", statements(&parts[1]))
        }
        Expr::Then(parts) => format!("{}; {}", statements(&parts[0]), statements(&parts[1])),
        Expr::Assign(name, value) => format!("{name} := {}", expr(value)),
        Expr::ReturnIf(parts) => format!("if {} then return {}", expr(&parts[0]), expr(&parts[1])),
        _ => expr(shown),
    }
}

fn expr(shown: &Expr) -> String {
    match shown {
        Expr::Unit => "()".into(),
        Expr::Int(number) => format!("({number})"),
        Expr::Bool(truth) => if *truth { "True" } else { "False" }.into(),
        Expr::Str(text) => format!("{text:?}"),
        Expr::Local(name) => (*name).into(),
        Expr::Construct(name, fields, own) if fields.is_empty() => {
            format!("({name} : {})", ty(own))
        }
        Expr::Construct(name, fields, own) => {
            format!("({name}({}) : {})", list(fields, expr), ty(own))
        }
        Expr::Operation(kind, operands) => {
            operation(*kind, &operands.iter().map(expr).collect::<Vec<_>>())
        }
        Expr::Call(index, Some(fuel), arguments) => {
            format!("f{index}({fuel}, {})", list(arguments, expr))
        }
        Expr::Call(index, None, arguments) => {
            format!("f{index}(fuel - 1, {})", list(arguments, expr))
        }
        Expr::Lambda(inputs, result, body) => {
            format!(
                "(fn({}) : io {} {{ {} }})",
                parameters(inputs),
                ty(result),
                statements(body)
            )
        }
        Expr::If(parts) => format!(
            "(if {} then {{ {} }} else {{ {} }})",
            expr(&parts[0]),
            statements(&parts[1]),
            statements(&parts[2])
        ),
        Expr::Match(subject, branches) => {
            format!(
                "(match ({}) {{ {} }})",
                expr(subject),
                branches.iter().map(branch).collect::<String>()
            )
        }
        Expr::Throw(own) => format!("(throw(\"stop\") : {})", ty(own)),
        Expr::Bind(..) | Expr::Then(_) | Expr::Assign(..) | Expr::ReturnIf(_) => {
            format!("(match (()) {{ _ -> {{ {} }} }})", statements(shown))
        }
    }
}

fn operation(kind: Operation, operands: &[String]) -> String {
    let (first, rest) = (&operands[0], operands[1..].join(", "));
    match kind {
        Operation::Add => format!("(({first} + {rest}) % 7)"),
        Operation::Less => format!("({first} < {rest})"),
        Operation::And => format!("({first} && {rest})"),
        Operation::Or => format!("({first} || {rest})"),
        Operation::Append => format!("({first} ++ {rest})"),
        Operation::Text => format!("text({first})"),
        Operation::Length => format!("{first}.length"),
        Operation::Print => format!("println({first})"),
        Operation::Map => format!("{first}.map({rest})"),
        Operation::Fold => format!("{first}.foldl({rest})"),
        Operation::Each => format!("{first}.foreach({rest})"),
        Operation::For => format!("for(1, 2, {first})"),
        Operation::Catch => format!("catch({first}, fn(_) {rest})"),
        Operation::Apply => format!("{first}({rest})"),
        Operation::Field(field) => format!("{first}.{}", RECORD_FIELDS[field]),
        Operation::Copy(field) => format!("({first})({} = {rest})", RECORD_FIELDS[field]),
    }
}

fn branch(shown: &Branch) -> String {
    let guard = shown
        .guard
        .as_ref()
        .map_or(String::new(), |guard| format!(" | {}", expr(guard)));
    format!(
        "{}{guard} -> {{ {} }}; ",
        pattern(&shown.pattern),
        statements(&shown.body)
    )
}

fn pattern(shown: &Pattern) -> String {
    match shown {
        Pattern::Any => "_".into(),
        Pattern::Int(number) => number.to_string(),
        Pattern::Str(text) => format!("{text:?}"),
        Pattern::Bind(name, inner) if matches!(**inner, Pattern::Any) => (*name).into(),
        Pattern::Bind(name, inner) => format!("{name} as {}", pattern(inner)),
        Pattern::Construct(name, fields) if fields.is_empty() => (*name).into(),
        Pattern::Construct(name, fields) => format!("{name}({})", list(fields, pattern)),
    }
}
