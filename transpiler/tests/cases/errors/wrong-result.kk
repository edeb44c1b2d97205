// An overload that would fit but for its result or a lambda is named as that mismatch, if it is the only one.
fun int/decode(s : string) : int { 1 }
fun bool/decode(s : string) : bool { True }
fun a() : char { decode("") }  // error: unresolved
fun b() { if decode("") then 1 + decode("") else 0 }
fun c() : list<int> { ["a"].map(decode) }
fun d() [1].map(fn(a, b) a)  // error: mismatch
