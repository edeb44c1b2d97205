// A perfect tree over any container. Each level shows one more layer, through a polymorphic premise.
type perfect<f,a>
  Top( item : a )
  Level( below : perfect<f,f<a>> )

struct twin<a>( left : a, right : a )

fun twin/show( t : twin<a>, ?show : a -> string ) : string
  "<" ++ t.left.show ++ " " ++ t.right.show ++ ">"

fun perfect/text( t : perfect<f,a>, ?item/show : a -> string,
                  ?layer/show : forall<b> (f<b>, ?show : b -> string) -> string ) : string
  match t
    Top(x) -> show(x)
    Level(below) -> "+" ++ text(below)

fun grow( depth : int, x : a, wrap : forall<b> b -> f<b> ) : perfect<f,a>
  if depth == 0 then Top(x) else Level(grow(depth - 1, wrap(x), wrap))

pub fun main()
  println(text(Level(Level(Top([[1, 2], [3]])))))
  println(text(grow(3, 'x', fn(x) Twin(x, x))))
  println(text(grow(2, True, Just)))
