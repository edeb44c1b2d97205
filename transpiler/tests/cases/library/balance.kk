// A search takes few comparisons after any pattern of changes.
import std/data/set

extern tick() : int
  rust inline "{ use std::sync::atomic::*; static TICKS: AtomicI64 = AtomicI64::new(0); TICKS.fetch_add(1, Ordering::Relaxed) }"

fun counted( a : int, b : int ) : order
  ignore(tick())
  cmp(a, b)

fun longest-search( s : set<int> ) : int
  s.foldl(0) fn(most, n)
    val before = tick()
    if s.contains(n) then max(most, tick() - before - 1) else 1000

pub fun main()
  val rising = set(list(1, 4096), ?cmp = counted)
  val falling = set(list(1, 4096).reverse, ?cmp = counted)
  val inward = set(list(1, 2048).flatmap(fn(n) [n, 4097 - n]), ?cmp = counted)
  val scattered = list(1, 4096).map(fn(n) n * 2731 % 4099)
  val thinned = scattered.take(4000).foldl(rising, fn(s, n) s.remove(n))
  println([rising, falling, inward, set(scattered, ?cmp = counted)].map(fn(s) (s.count, s.longest-search < 22)))
  println(thinned.longest-search < 12)
  println(thinned.list == scattered.drop(4000).append([2731 * 4098 % 4099, 2731 * 4097 % 4099]).filter(fn(n) n <= 4096).distinct.sort)
