// Queues that give the least item first. A change takes logarithmic time if nothing else holds the heap, and else copies it.

// A heap keeps the `cmp` that it was made with. Equal items leave in no particular order.
pub extern type heap<a>
  rust "heap::Heap"

// The heap without items.
pub extern empty-heap( ?cmp : (a,a) -> order ) : heap<a>
  rust inline "heap::empty(#1)"

// The heap of these items.
pub extern heap( xs : list<a>, ?cmp : (a,a) -> order ) : heap<a>
  rust inline "heap::of(#1, #2)"

// The least item.
pub extern peek( h : heap<a> ) : maybe<a>
  rust inline "heap::peek(&#1)"

// What follows yields.

// Adds an item.
pub extern push( h : &mut heap<a>, x : a ) : ()
  rust inline "heap::push(&mut #1, #2)"

// Takes the least item away.
pub extern pop( h : &mut heap<a> ) : maybe<a>
  rust inline "heap::pop(&mut #1)"

// The number of items.
pub extern count( h : heap<a> ) : int
  rust inline "heap::count(&#1)"

// The same as `count`.
pub extern length( h : heap<a> ) : int
  rust inline "heap::count(&#1)"

// Whether there is no item.
pub fun is-empty( h : heap<a> ) : bool
  heap/count(h) == 0

// The items, from the least.
pub extern list( h : heap<a> ) : list<a>
  rust inline "heap::list(#1)"

// What `for` visits: the items, from the least.
pub extern items( h : heap<a> ) : list<a>
  rust inline "heap::list(#1)"

// As in `[1,2]`.
pub fun show( h : heap<a>, ?show : a -> e string ) : e string
  show-list(heap/list(h), ?show)
