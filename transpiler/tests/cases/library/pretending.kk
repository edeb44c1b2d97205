// Recursion that is promised to end has no `div`.
import std/core/undiv

fun halvings( n : int, steps : int )
  val less = pretend-decreasing(n / 2)
  if n == 0 then steps else halvings(less, steps + 1)

fun collatz( n : int ) : div int
  if n == 1 then 0 else 1 + collatz(if n.is-even then n / 2 else 3 * n + 1)

fun total() : total (int,int)
  (halvings(8, 0), pretend-no-div { collatz(6) })

pub fun main()
  println(total())
  println(try { pretend-no-div { if collatz(2) == 1 then throw("one") else 0 } })
