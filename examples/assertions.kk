// Assertions that know their line, with no macro. The compiler supplies `?kk-line` at each call.
fun expect-equal( got : a, wanted : a, ?(==) : (a,a) -> bool, ?show : a -> string, ?kk-line : int ) : console ()
  if got != wanted then
    println("line " ++ kk-line.show ++ ": got " ++ ?show(got) ++ ", wanted " ++ ?show(wanted))

// A helper that takes `?kk-line` reports its caller's line, as `#[track_caller]` would.
fun expect-sorted( xs : list<int>, ?kk-line : int ) : console ()
  expect-equal(xs, xs.sort)

pub fun main()
  expect-equal(2 + 2, 4)
  expect-equal([(1, "one")], [(1, "uno")])
  expect-sorted([1, 2, 3])
  expect-sorted([1, 3, 2])
