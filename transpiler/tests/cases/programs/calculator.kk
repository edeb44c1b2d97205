// An interpreter: a tokeniser, a precedence parser, and an evaluator with closures.
type token
  TNum( n : int )
  TName( s : string )
  TSym( c : char )

type expr
  Num( n : int )
  Var( name : string )
  Bin( op : char, l : expr, r : expr )
  Let( name : string, bound : expr, body : expr )
  Lam( param : string, body : expr )
  App( f : expr, arg : expr )
  IfZero( c : expr, t : expr, e : expr )

type val-t
  VInt( n : int )
  VFun( param : string, body : expr, env : list<(string,val-t)> )

fun val-t/show( v : val-t ) : string
  match v
    VInt(n) -> n.show
    VFun(p) -> "<fun " ++ p ++ ">"

fun tokens( cs : list<char> ) : pure list<token>
  match cs
    Nil -> Nil
    Cons(c,rest)
      | c.is-white -> tokens(rest)
      | c.is-digit ->
          val (ds,after) = cs.span(is-digit)
          Cons(TNum(ds.string.parse-int.unjust), tokens(after))
      | c.is-alpha ->
          val (ls,after) = cs.span(is-alpha)
          Cons(TName(ls.string), tokens(after))
      | "+-*/()=\\.".contains(c.string) -> Cons(TSym(c), tokens(rest))
      | True -> throw("unexpected " ++ c.show)

alias parsed = (expr,list<token>)

fun expect-word( ts : list<token>, word : string ) : exn list<token>
  match ts
    Cons(TName(w),rest) | w == word -> rest
    _ -> throw("expected " ++ word)

fun parse-expr( ts : list<token> ) : pure parsed
  match ts
    Cons(TName("let"),Cons(TName(x),Cons(TSym('='),rest))) ->
      val (bound,r1) = parse-expr(rest)
      val (body,r2) = parse-expr(r1.expect-word("in"))
      (Let(x,bound,body),r2)
    Cons(TName("ifz"),rest) ->
      val (c,r1) = parse-expr(rest)
      val (t,r2) = parse-expr(r1.expect-word("then"))
      val (e,r3) = parse-expr(r2.expect-word("else"))
      (IfZero(c,t,e),r3)
    Cons(TSym('\\'),Cons(TName(x),Cons(TSym('.'),rest))) ->
      val (body,r) = parse-expr(rest)
      (Lam(x,body),r)
    _ -> chain(ts, "+-", fn(us) chain(us, "*/", parse-app))

fun chain( ts : list<token>, ops : string, operand : list<token> -> pure parsed ) : pure parsed
  fun more( acc : expr, rest : list<token> )
    match rest
      Cons(TSym(c),after) | ops.contains(c.string) ->
        val (r,remaining) = operand(after)
        more(Bin(c,acc,r), remaining)
      _ -> (acc,rest)
  val (first,rest) = operand(ts)
  more(first,rest)

fun parse-app( ts : list<token> ) : pure parsed
  var state := atom(ts)
  while { starts-atom(state.snd) }
    val (arg,rest) = atom(state.snd)
    state := (App(state.fst,arg),rest)
  state

fun starts-atom( ts )
  match ts
    Cons(TNum) -> True
    Cons(TSym('(')) -> True
    Cons(TName(w)) -> !["in","then","else"].any(fn(k) k == w)
    _ -> False

fun atom( ts : list<token> ) : pure parsed
  match ts
    Cons(TNum(n),rest) -> (Num(n),rest)
    Cons(TName(x),rest) -> (Var(x),rest)
    Cons(TSym('('),rest) -> match parse-expr(rest)
      (e,Cons(TSym(')'),after)) -> (e,after)
      _ -> throw("expected )")
    _ -> throw("expected a value")

fun number( v : val-t ) : exn int
  match v { VInt(n) -> n; _ -> throw("not a number: " ++ v.show) }

fun eval( e : expr, env : list<(string,val-t)> ) : pure val-t
  match e
    Num(n) -> VInt(n)
    Var(x) -> env.lookup(fn(k) k == x).expect("unbound " ++ x)
    Bin(op,l,r) ->
      val (a,b) = (eval(l,env).number, eval(r,env).number)
      VInt(if op == '+' then a + b elif op == '-' then a - b elif op == '*' then a * b else a / b)
    Let(x,b,body) -> eval(body, Cons((x,eval(b,env)),env))
    Lam(p,body) -> VFun(p,body,env)
    IfZero(c,t,f) -> eval(if eval(c,env).number.is-zero then t else f, env)
    App(f,a) -> match eval(f,env)
      VFun(p,body,closed) -> eval(body, Cons((p,eval(a,env)),closed))
      other -> throw("not a function: " ++ other.show)

pub fun main()
  [ "1 + 2 * 3 - 4", "let sq = \\x. x * x in sq (sq 3)", "\\y. y", "3 4", "z", "1 $ 2", "(1",
    "let fix = \\f. (\\x. f (\\v. x x v)) (\\x. f (\\v. x x v)) in fix (\\r. \\n. ifz n then 1 else n * r (n - 1)) 10"
  ].foreach fn(source)
    match try { eval(parse-expr(source.list.tokens).fst, []) }
      Ok(v) -> println(v)
      Error(e) -> println("error: " ++ e.message)
