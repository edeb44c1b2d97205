import rust "crate::lending"

fun opening( page : &text ) : word
  page.first

fun longest( a : &text, b : &text ) : word
  longer(a.first, b.first)

fun first-of( s : string ) : maybe<word>
  var p := parser/new(s)
  p.token

fun two( p : &mut parser ) : (maybe<word>, maybe<word>)
  val a = p.token
  (a, p.token)

fun collect( s : &mut sentence, page : &text ) : ()
  for w in page.words
    s.push(w)

fun stamp( page : &mut text ) : ()
  var e := page.edit
  e.append("!")
  println-size(e)

fun println-size( t : &text ) : ()
  trace(t.size.show)

pub fun main()
  var page := text/new("one three sixteen")
  val w = opening(page)
  println(w.size)
  println(longest(page, text/new("abcdef g")))
  println(first-of("xy z"))
  var p := parser/new("a bb c")
  val (x, y) = two(p)
  val z = p.token
  println([x, y, z].map(fn(m) m.map(size).default(0)))
  var s := sentence/default()
  collect(s, page)
  println(s.count)
  match page.find('x')
    Just(found) -> println(found.spelling)
    Nothing -> println("none")
  println(page.words.map(size).sum)
  println(page.words.filter(fn(w) w.size > 3).list)
  println(page.words.max-by(size))
  println(page.words.foldl(page.first, longer))
  println(page.pieces.join("+"))
  println(page.pieces.vector)
  var best := page.first
  for each in page.words
    if each.size > best.size then best := each
  println(best)
  stamp(page)
  var e := page.edit
  e.append("?")
  println(page.size)
  match page.try-edit
    Just(g) -> g.append(".")
    Nothing -> ()
  page.edit.append(",")
  println(page.finish)
  println(naturals().map(fn(n) n * n).find(fn(n) n > 50))
  println(naturals().filter(fn(n) n % 2 == 0).take(3))
  var it := naturals()
  it.next
  println(it.next)
