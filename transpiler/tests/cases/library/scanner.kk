// A calculator that scans with slices and keeps its variables in an association list.
type token
  Number( value : float64 )
  Word( name : string )
  Sign( sign : char )

derive token : show, (==)

fun scan-while( s : sslice, keep : char -> bool ) : div (string,sslice)
  fun go( rest : sslice, n : int ) : div int
    match rest.next
      Just((c, more)) | keep(c) -> go(more, n + 1)
      _ -> n
  val n = go(s, 0)
  (s.take(n).string, s.drop(n))

fun tokens( s : sslice ) : pure list<token>
  match s.next
    Nothing -> []
    Just((c, rest))
      | c.is-white -> tokens(rest)
      | c.is-digit ->
          val (digits, after) = s.scan-while(fn(d) d.is-digit || d == '.')
          Cons(Number(digits.parse-float64.expect("bad number " ++ digits.show)), tokens(after))
      | c.is-alpha ->
          val (name, after) = s.scan-while(is-alpha-num)
          Cons(Word(name), tokens(after))
      | "+-*/()=^".contains(c.string) -> Cons(Sign(c), tokens(rest))
      | otherwise -> throw("stray " ++ c.show)

alias scope = list<(string,float64)>
alias parsed = (float64,list<token>)

val functions = [("sqrt", sqrt), ("abs", float64/abs), ("round", round)]

fun atom( ts : list<token>, ?scope : scope ) : pure parsed
  match ts
    Cons(Number(n), rest) -> (n, rest)
    Cons(Sign('-'), rest) ->
      val (n, after) = atom(rest)
      (~n, after)
    Cons(Sign('('), rest) -> match level(rest, 0)
      (n, Cons(Sign(')'), after)) -> (n, after)
      _ -> throw("missing )")
    Cons(Word(name), rest) -> match functions.lookup(fn(key) key == name)
      Just(f) ->
        val (n, after) = atom(rest)
        (f(n), after)
      Nothing -> (scope.lookup(fn(key) key == name).expect("unknown " ++ name), rest)
    _ -> throw("unexpected " ++ ts.head.show)

val operators : vector<list<(char, (float64,float64) -> float64)>> =
  [[('+', (+)), ('-', (-))], [('*', (*)), ('/', (/))], [('^', pow)]].vector

fun level( ts : list<token>, depth : int, ?scope : scope ) : pure parsed
  if depth == operators.length then return atom(ts)
  fun more( (left, rest) : parsed ) : pure parsed
    match rest
      Cons(Sign(c), after) -> match operators[depth].lookup(fn(key) key == c)
        Just(apply) ->
          val (right, last) = level(after, depth + 1)
          more((apply(left, right), last))
        Nothing -> (left, rest)
      _ -> (left, rest)
  more(level(ts, depth + 1))

fun value-of( ts : list<token>, ?scope : scope ) : pure float64
  match level(ts, 0)
    (n, []) -> n
    (_, extra) -> throw("left over: " ++ extra.show)

pub fun main()
  var scope := [("pi", pi)]
  val script = "r = 1.5\narea = pi * r^2\nround(area * 100) / 100\nsqrt(3^2 + 4^2) - -1\n1 / 0\n(1 + 2\nx + 1\n2 $ 3\n1..2\n4 5"
  script.lines.foreach-indexed fn(i, line)
    print((i + 1).show.pad-left(2, '0') ++ ": ")
    with fn(action) catch(action, fn(e) println("error, " ++ e.message))
    match line.slice.tokens
      Cons(Word(name), Cons(Sign('='), rest)) ->
        val n = rest.value-of
        scope := Cons((name, n), scope)
        println(name.capitalize ++ " is " ++ n.show-fixed(3))
      ts -> println(ts.value-of)
