// Each name that is tried out of habit gets what stands for it here, not one that is merely spelt like it.
fun a( xs : list<int> ) xs.len  // error: unresolved length
fun b( xs : list<int> ) xs.rev  // error: unresolved reverse
fun c( m : maybe<int> ) m.unwrap_or(0)  // error: unresolved default
fun d( xs : list<int> ) xs.iter  // error: unresolved leave
fun e( s : string ) s + "!"  // error: unresolved ++
fun f( s : string ) s.length  // error: unresolved count
