// Both routes have a solution, but only one uses the step that its rule assumes.
type start
type middle
type goal
type at<p>
  Here

fun direct/step( _ : at<start>, ?step : at<middle> -> string ) : string
  "start, " ++ ?step(Here)

fun last/step( _ : at<middle> ) : string
  "middle"

fun by-goal/route( _ : at<start>, ?step : (at<start>, ?step : at<goal> -> string) -> string ) : string
  ?step(Here, ?step = fn(_) "goal")

fun by-middle/route( _ : at<start>, ?step : (at<start>, ?step : at<middle> -> string) -> string ) : string
  ?step(Here, ?step = fn(_) "a given middle")

pub fun main()
  println(route(Here : at<start>))
