// Tokenizes, parses and evaluates arithmetic with variables and errors.
import std/data/hash-map

type token
  Number( value : int )
  Ident( name : string )
  Sym( c : char )

type expr
  Lit( value : int )
  Var( name : string )
  Neg( inner : expr )
  Bin( op : char, lhs : expr, rhs : expr )

derive token : show, (==)

fun tokenize( cs : list<char> ) : <exn,div> list<token>
  match cs
    Nil -> []
    Cons(' ', rest) -> tokenize(rest)
    Cons(c, _) | c.is-digit ->
      val (digits, rest) = cs.span(is-digit)
      Cons(Number(digits.string.parse-int.unjust), tokenize(rest))
    Cons(c, _) | c.is-alpha ->
      val (letters, rest) = cs.span(is-alpha)
      Cons(Ident(letters.string), tokenize(rest))
    Cons(c, rest) | "+-*/()=".contains(c.string) -> Cons(Sym(c), tokenize(rest))
    Cons(c, _) -> throw(format!("unexpected character '{c}'"))

fun atom( ts : list<token> ) : <exn,div> (expr, list<token>)
  match ts
    Cons(Number(n), rest) -> (Lit(n), rest)
    Cons(Ident(x), rest) -> (Var(x), rest)
    Cons(Sym('-'), rest) ->
      val (e, after) = atom(rest)
      (Neg(e), after)
    Cons(Sym('('), rest) ->
      match binary(rest, 1)
        (e, Cons(Sym(')'), after)) -> (e, after)
        _ -> throw("expected ')'")
    Cons(t, _) -> throw(format!("unexpected {t:?}"))
    Nil -> throw("unexpected end of line")

fun precedence( op : char ) : int
  if op == '+' || op == '-' then 1 elif op == '*' || op == '/' then 2 else 0

fun binary( ts : list<token>, min : int ) : <exn,div> (expr, list<token>)
  val first = atom(ts)
  var lhs := first.fst
  var rest := first.snd
  while True
    match rest
      Cons(Sym(op), tail) | precedence(op) >= min ->
        val (rhs, after) = binary(tail, precedence(op) + 1)
        lhs := Bin(op, lhs, rhs)
        rest := after
      _ -> return (lhs, rest)

fun eval( e : expr, ?env : hash-map<string,int> ) : exn int
  match e
    Lit(n) -> n
    Var(x) -> match env.lookup(x)
      Just(v) -> v
      Nothing -> throw("unknown variable " ++ x)
    Neg(a) -> -eval(a)
    Bin('+', a, b) -> eval(a) + eval(b)
    Bin('-', a, b) -> eval(a) - eval(b)
    Bin('*', a, b) -> eval(a) * eval(b)
    Bin(_, a, b) ->
      val d = eval(b)
      if d == 0 then throw("division by zero") else eval(a) / d

fun run( line : string, env : &mut hash-map<string,int> )
  val (target, ts) = match tokenize(line.list)
    Cons(Ident(x), Cons(Sym('='), rest)) -> (x, rest)
    all -> ("ans", all)
  val (e, rest) = binary(ts, 1)
  if !rest.is-empty then throw(format!("trailing {rest}"))
  env[target] := eval(e)
  env[target]

pub fun main()
  var env : hash-map<string,int> := empty-hash-map()
  for line in ["1 + 2 * 3", "x = 10 - 4 - 1", "y = -(x + 1) * 2", "x * y / 4", "-7 / 2", "1 / (x - 5)", "z + 1", "(1 + 2", "2 $ 3", "1 2"]
    match try { run(line, env) }
      Ok(v) -> println!("{line:<18} => {v}")
      Error(e) -> println!("{line:<18} error: {}", e.message)
