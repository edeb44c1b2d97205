// Parser combinators over string slices, and a printer, for JSON.
struct parser<a>
  run : sslice -> div maybe<(a,sslice)>

fun parse( p : parser<a>, input : sslice ) : div maybe<(a,sslice)>
  (p.run)(input)

fun succeed( x : a ) : parser<a>
  Parser(fn(s) Just((x,s)))

fun and-then( p : parser<a>, next : a -> div parser<b> ) : parser<b>
  Parser fn(s)
    match p.parse(s)
      Just((x,rest)) -> next(x).parse(rest)
      Nothing -> Nothing

fun parser/map( p : parser<a>, f : a -> b ) : parser<b>
  p.and-then(fn(x) succeed(f(x)))

fun parser/(||)( p : parser<a>, q : parser<a> ) : parser<a>
  Parser(fn(s) match p.parse(s) { Nothing -> q.parse(s); found -> found })

fun later( make : () -> div parser<a> ) : parser<a>
  Parser(fn(s) make().parse(s))

fun satisfy( test : char -> bool ) : parser<char>
  Parser fn(s)
    match s.next
      Just((c,rest)) | test(c) -> Just((c,rest))
      _ -> Nothing

fun many( p : parser<a> ) : parser<list<a>>
  fun go( s, acc )
    match p.parse(s)
      Just((x,rest)) -> go(rest, Cons(x,acc))
      Nothing -> Just((acc.reverse,s))
  Parser(fn(s) go(s,[]))

fun some( p : parser<a> ) : parser<list<a>>
  with x <- p.and-then
  many(p).map(fn(xs) Cons(x,xs))

infixl 50 (>>), (<<)

fun (>>)( p : parser<a>, q : parser<b> ) : parser<b>
  p.and-then(fn(_) q)

fun (<<)( p : parser<a>, q : parser<b> ) : parser<a>
  p.and-then(fn(x) q.map(fn(_) x))

val spaces = many(satisfy(is-white))

fun word( w : string ) : parser<string>
  w.list.foldr(spaces >> succeed(w), fn(c,rest) satisfy(fn(d) c == d) >> rest)

fun separated( p : parser<a>, open : string, close : string ) : parser<list<a>>
  val items = p.and-then(fn(x) many(word(",") >> p).map(fn(xs) Cons(x,xs))) || succeed([])
  word(open) >> items << word(close)

type json
  Null
  Flag( b : bool )
  Number( n : int )
  Text( s : string )
  Array( items : list<json> )
  Object( members : list<(string,json)> )

val quoted = satisfy(fn(c) c == '"') >> many(satisfy(fn(c) c != '"')).map(fn(cs) cs.string) << word("\"")

fun value() : div parser<json>
  val member = quoted.and-then(fn(k) (word(":") >> later(value)).map(fn(v) (k,v)))
  word("null").map(fn(_) Null)
    || (word("true") || word("false")).map(fn(w) Flag(w == "true"))
    || (some(satisfy(is-digit)) << spaces).map(fn(ds) Number(ds.string.parse-int.default(0)))
    || quoted.map(Text)
    || separated(later(value), "[", "]").map(Array)
    || separated(member, "{", "}").map(Object)

fun pretty( j : json, indent : int = 0 ) : div string
  val pad = " ".repeat(indent)
  match j
    Null -> "null"
    Flag(b) -> b.show.to-lower
    Number(n) -> n.show
    Text(s) -> s.show
    Array(xs) -> "[" ++ xs.map(fn(x) x.pretty(indent)).join(", ") ++ "]"
    Object([]) -> "{}"
    Object(ms) -> "{\n" ++ ms.map(fn((k,v)) pad ++ "  " ++ k.show ++ ": " ++ v.pretty(indent + 2)).join(",\n") ++ "\n" ++ pad ++ "}"

pub fun main()
  [r#"{ "a" : [1, 22, true], "b": {"c": null, "d": {}} }"#, "[1,", "[] x"].foreach fn(text)
    match value().parse(text.slice)
      Just((j,rest)) | rest.is-empty -> println(j.pretty)
      Just((_,rest)) -> println("left over: " ++ rest.string)
      Nothing -> println("no JSON")
