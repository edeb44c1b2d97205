// Two types share the name of a constructor, which is then chosen by type or by a qualifier.
type door
  Open
  Closed

type ticket
  Open( owner : string )
  Done

struct circle( radius : int )

type shape
  Circle( outline : circle )
  Dot

derive door : show, (==), cmp
derive ticket : show, (==)
derive circle : show
derive shape : show

fun flip( d )
  match d
    Open -> Closed
    Closed -> Open

fun pick( first : a, second : a ) : a
  second

pub fun main()
  val d = door/Open
  println((d == Open, Open == d.flip, pick(Open, d)))
  println((Open("me"), Open(owner = "you") == Done))
  println((d.is-open, Done.is-open, ticket/is-open(Open("x"))))
  println(Circle(Circle(2)))
