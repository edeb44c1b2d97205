// A list that has a name, is matched, or passes through a function, and still need not exist.
struct person( name : string, age : int )

fun parse( line : string ) : maybe<person>
  match line.split(",")
    [name, age] | age.trim.parse-int.is-just -> Just(Person(name.trim, age.trim.parse-int.default(0)))
    ["nobody"] -> Just(Person("", 0))
    Cons(name, Cons(_, Cons(_, _))) -> Just(Person(name, -1))
    _ -> Nothing

fun third( line : string ) : string
  val fields = line.split(";")
  if fields.length < 3 then fields.join("+") else fields.drop(2).head.default("")

fun rest( line : string ) : list<string>
  match line.words
    Cons(_, others) -> others
    Nil -> []

fun product( line : string ) : int
  match line.words.map(fn(w) w.parse-int.default(1))
    [a, b] -> a * b
    _ -> 0

fun greeters( line : string ) : list<() -> string>
  line.split(" ").filter(fn(w) w != "").map(fn(w) [fn() "hi " ++ w]).concat

fun squares( n : int ) : list<int>
  list(1, n).map(fn(i) i * i)

fun mean( xs : list<int> ) : int
  xs.sum / xs.length

pub fun main()
  val text = " Ann , 31\nnobody\nBo,x\na name that is too long to be inline,1,2\n"
  println(text.lines.filter-map(parse).map(fn(p) p.name ++ p.age.show))
  println(["a;b", "a;b;c;d"].map(third))
  println(rest("a b c"))
  println(["6 7", "6"].map(product))
  println(greeters("x  y").map(fn(greet) greet()))
  println((squares(4).filter(is-even).sum, mean(squares(3)), mean(list(1, 5))))
  val columns = list(1, 3)
  println(columns.flatmap(fn(a) columns.filter(fn(b) a < b).map(fn(b) (a, b))))
  val people = [Person("b", 2), Person("a", 9), Person("c", 5)].vector
  val older = people.list.filter(fn(p) p.age > 3)
  println((older.length, older.map(name), people[1].name.count, people[2].age))
