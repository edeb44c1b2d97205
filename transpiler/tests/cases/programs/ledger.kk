// A report: parses lines of text, groups and totals them, and lays out a table under implicit settings.
import std/num/float64

type category
  Food
  Travel
  Other( label : string )

derive category : show, (==), cmp

struct entry
  day : (int,int,int)
  what : category
  cents : int
  note : maybe<string> = Nothing

struct column<a>
  title : string
  cell : a -> string
  is-number : bool = False

val data = r"2024-03-01;food;12.50;lunch
2024-03-01;travel;2.80
2024-03-09;books;31.00;two novels
2024-04-02;food;48.15
oops
2024-04-03;travel;x
2024-04-20;travel;120.00;night train"

fun category/read( s : string ) : either<string,category>
  Right(match s { "food" -> Food; "travel" -> Travel; _ -> Other(s) })

fun amount( s : string ) : either<string,int>
  s.parse-float64.maybe(Left("no amount: " ++ s), fn(x) Right((x * 100.0).round.int))

fun date( s : string ) : either<string,(int,int,int)>
  match s.split("-").filter-map(fn(part) part.parse-int)
    [y,m,d] | m >= 1 && m <= 12 -> Right((y,m,d))
    _ -> Left("no date: " ++ s)

fun bind( e : either<x,a>, next : a -> either<x,b> ) : either<x,b>
  match e
    Left(problem) -> Left(problem)
    Right(v) -> next(v)

fun entry/read( line : string ) : either<string,entry>
  match line.split(";")
    Cons(d,Cons(c,Cons(a,more))) ->
      with day <- date(d).bind
      with what <- category/read(c).bind
      with cents <- amount(a).bind
      Right(Entry(day, what, cents, more.head))
    _ -> Left("too few fields")

fun money( cents : int, ?currency : string ) : string
  currency ++ (cents / 100).show ++ "." ++ (cents % 100).show.pad-left(2,'0')

fun group-by( xs : list<a>, key : a -> k, ?cmp : (k,k) -> order ) : list<(k,list<a>)>
  xs.map(key).distinct.sort.map fn(k)
    (k, xs.filter(fn(x) key(x) == k))

fun table( rows : list<a>, columns : list<column<a>>, ?gap : string ) : string
  val widths = columns.map fn(c)
    Cons(c.title, rows.map(c.cell)).map(count).maximum
  fun line( text )
    zipwith(columns, widths) fn(c,w) { if c.is-number then text(c).pad-left(w) else text(c).pad-right(w) }
      .join(gap).trim-right
  var out := line(title)
  rows.foreach fn(row)
    out := out ++ "\n" ++ line(fn(c) (c.cell)(row))
  out

val default/gap = " | "

pub fun main()
  val currency = "$"
  var entries := []
  data.lines.foreach-indexed fn(i,text)
    match entry/read(text)
      Right(e) -> entries := Cons(e,entries)
      Left(why) -> println("line " ++ (i + 1).show ++ ": " ++ why)
  val all = entries.reverse
  val total = all.map(cents).sum
  val by-kind = all.group-by(what).map(fn((k,es)) (k, es.map(cents).sum))
  println(by-kind.table([
    Column("kind", fn(r : (category,int)) r.fst.show),
    Column("total", fn(r) r.snd.money, is-number = True),
    Column("share", fn(r) (100.0 * r.snd.float64 / total.float64).show-fixed(1) ++ "%", True),
  ]))
  all.group-by(fn(e) e.day.snd).foreach fn((month,es))
    val notes = es.filter-map(note)
    println(month.show ++ ": " ++ es.map(cents).sum.money(?currency = "€") ++ " " ++ notes.show)
