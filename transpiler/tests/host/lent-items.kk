import rust "crate::lending"

fun pick( s : &shelf, urgent : bool ) : job
  if urgent then s.best else s.front

fun describe( j : &job ) : string
  j.name ++ ":" ++ j.priority.show

fun who( ?request : &request ) : string
  request.user ++ request.shelf.front.name

fun urgent( js : vector<job> ) : list<string>
  js.filter(is-urgent).list.map(describe)

pub fun main()
  var s := shelf/sample()
  println(pick(s, True).describe)
  println(s.named("sweep").map(describe))
  println(s.all.length)
  println(s.all[1].name)
  println(s.queue.filter(fn(j) j.is-urgent).map(fn(j) j.name))
  println(s.iter.map(fn(j) j.priority).sum)
  match s.named-mut("mail")
    Just(j) -> j.priority := 2
    Nothing -> ()
  println(s.front.priority)
  val request = Request("ada", s)
  println(who())
  val js = jobs()
  val second = js[1]
  println(second.name)
  println(js.find(fn(j) j.priority > 8).map(describe))
  val sorted = js.sort-by(fn(j) j.priority)
  println(sorted.map(describe))
  println(sorted[0].name)
  println(js.min-by(fn(j) j.priority).map(describe))
  println(urgent(js))
  println(js.head.map(describe))
  for j in js
    println(j.run)
