import std/num/int32
import std/num/random
import std/time/timer

fun throws() : random list<int>
  list(1, 200, fn(_) random-int(1, 6))

pub fun main()
  seed-random(7)
  val first = throws()
  seed-random(7)
  println((first == throws(), first == throws(), first.distinct.sort))
  val shuffled = list(1, 50).shuffle
  println((shuffled == list(1, 50), shuffled.sort == list(1, 50)))
  val fractions = list(1, 100, fn(_) random-float64()) ++ [srandom-float64()]
  println(fractions.all(fn(x) x >= 0.0 && x < 1.0))
  println((random-int(min-int, max-int) != srandom-int(), random-int(3, 3), random-int32().hash.abs <= 2147483648))
  val (time, sum) = elapsed { list(1, 1000).sum }
  println((time >= duration(0.0), time <= ticks(), sum))
  val long = duration(1.25) + nano-duration(2000000)
  println((long, long.milli-seconds, long.seconds))
