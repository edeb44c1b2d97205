// Groups the user's own Rust structs by an implicit key.
import rust "crate::model"
import std/data/map

fun totals( all : vector<sale>, ?key : sale -> k, ?cmp : (k,k) -> order ) : list<(k,int)>
  all.list.filter(fn(s) s.tags.length > 0).foldl(empty-map(), fn(sums, s)
    sums.update(key(s), 0, fn(sum) sum + s.cents)
  ).list

pub fun main()
  val all = sales(50000)
  fun key( s : sale ) : string
    s.city
  var digest := 0
  for(1, 60) fn(_)
    digest := totals(all).foldl(digest) fn(h, (city, cents)) (h * 31 + city.count + cents) % 1000000007
  println(digest)
