// JSON for the standard types.

pub fun int/json( n : int ) : string
  n.show

pub fun string/json( s : string ) : string
  fun escape( c : char ) : string
    if c == '"' || c == '\\' then "\\" ++ c.string
    elif c < ' ' then c.int.show-hex(4, pre = "\\u")
    else c.string
  "\"" ++ s.list.map(escape).join ++ "\""

pub fun maybe/json( m : maybe<a>, ?json : a -> e string ) : e string
  match m
    Just(x) -> ?json(x)
    Nothing -> "null"

pub fun vector/json( xs : vector<a>, ?json : a -> e string ) : e string
  "[" ++ xs.list.map(?json).join(",") ++ "]"

pub fun field( key : string, x : a, ?json : a -> e string ) : e string
  string/json(key) ++ ":" ++ ?json(x)

pub fun object( fields : list<string> ) : string
  "{" ++ fields.join(",") ++ "}"
