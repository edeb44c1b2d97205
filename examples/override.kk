// An override deep inside a container. A local overload changes one leaf, and the rest of the encoder is reused.
struct password( text : string )

fun int/json( n : int ) : string
  n.show

fun string/json( s : string ) : string
  s.show

fun password/json( p : password ) : string
  json(p.text)

fun maybe/json( m : maybe<a>, ?json : a -> string ) : string
  match m
    Just(x) -> ?json(x)
    Nothing -> "null"

fun list/json( xs : list<a>, ?json : a -> string ) : string
  "[" ++ xs.map(?json).join(",") ++ "]"

fun pair/json( p : (a,b), ?key/json : a -> string, ?value/json : b -> string ) : string
  "{" ++ key/json(p.fst) ++ ":" ++ value/json(p.snd) ++ "}"

fun for-the-log( accounts : list<(string,maybe<password>)> ) : string
  fun hidden/json( _ : password ) : string
    "\"***\""
  json(accounts)

pub fun main()
  val accounts = [("root", Just(Password("tulip"))), ("guest", Nothing)]
  println(json(accounts))
  println(for-the-log(accounts))
  println(json([("ports", [80, 443])]))
