// Parses JSON text into a tree and prints it back compactly.
type json
  Null
  Bool( b : bool )
  Num( n : float64 )
  Str( s : string )
  Arr( items : list<json> )
  Obj( fields : list<(string,json)> )

struct parser( input : vector<char>, pos : int )

fun peek( p : parser ) : exn maybe<char>
  if p.pos < p.input.length then Just(p.input[p.pos]) else Nothing

fun next( p : &mut parser ) : exn char
  match p.peek
    Just(c) ->
      p.pos += 1
      c
    Nothing -> throw("unexpected end of input")

fun take-while( p : &mut parser, pred : char -> bool )
  var out := ""
  while p.peek.map(pred).default(False)
    out.push(p.next)
  out

fun eat( p : &mut parser, c : char )
  p.take-while(is-white)
  if p.peek != Just(c) then return False
  p.pos += 1
  True

fun expect( p : &mut parser, c : char )
  if !p.eat(c) then throw(format!("expected '{c}' at {}", p.pos))

fun parse-string( p : &mut parser )
  p.expect('"')
  var out := ""
  while True
    match p.next
      '"' -> break
      '\\' ->
        val c = p.next
        out.push(if c == 'n' then '\n' else c)
      c -> out.push(c)
  out

fun parse-value( p : &mut parser ) : <exn,div> json
  if p.eat('[') then
    var items : vector<json> := [].vector
    while !p.eat(']')
      if !items.is-empty then p.expect(',')
      items.push(p.parse-value)
    Arr(items.list)
  elif p.eat('{') then
    var fields : vector<(string,json)> := [].vector
    while !p.eat('}')
      if !fields.is-empty then p.expect(',')
      val key = p.parse-string
      p.expect(':')
      fields.push((key, p.parse-value))
    Obj(fields.list)
  elif p.peek == Just('"') then Str(p.parse-string)
  else
    match p.take-while(fn(c) c.is-alpha || c.is-digit || c == '-' || c == '.')
      "null" -> Null
      "true" -> Bool(True)
      "false" -> Bool(False)
      word -> match word.parse-float64
        Just(n) -> Num(n)
        Nothing -> throw(format!("bad value '{word}' at {}", p.pos))

fun render( j : json ) : string
  match j
    Null -> "null"
    Bool(b) -> if b then "true" else "false"
    Num(n) -> format!("{n}")
    Str(s) -> "\"" ++ s.replace-all("\"", "\\\"").replace-all("\n", "\\n") ++ "\""
    Arr(items) -> "[" ++ items.map(render).join(",") ++ "]"
    Obj(fields) -> "{" ++ fields.map(fn((k, v)) render(Str(k)) ++ ":" ++ render(v)).join(",") ++ "}"

pub fun main()
  for text in [r#"{"a": [1, -2.5, true], "b": {"c": null}, "s": "x\"y\n"}"#, "[]", "[1 2]", "[nope]", "\"open"]
    var p := Parser(text.list.vector, 0)
    match try { p.parse-value }
      Ok(j) -> println(render(j))
      Error(e) -> println!("error: {}", e.message)
