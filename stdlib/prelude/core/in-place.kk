// Changes to a vector in a `var`. Each copies the vector first if something else holds it.

// What follows yields.

// Adds an item at the end.
pub extern vector/push( v : &mut vector<a>, x : a ) : ()
  rust inline "in_place::push(&mut #1, #2)"

// Takes the last item away.
pub extern vector/pop( v : &mut vector<a> ) : maybe<a>
  rust inline "in_place::pop(&mut #1)"

// Adds these items at the end.
pub extern vector/extend( v : &mut vector<a>, more : vector<a> ) : ()
  rust inline "in_place::extend(&mut #1, #2)"

// Adds these items at the end.
pub extern items/extend( v : &mut vector<a>, more : list<a> ) : ()
  rust inline "in_place::extend_by_list(&mut #1, #2)"

// Puts an item before a position, or at the end. Throws for any other position.
pub extern vector/insert-at( v : &mut vector<a>, i : int, x : a ) : exn ()
  rust inline "in_place::insert(&mut #1, #2, #3)"

// Takes the item at a position away. Throws if there is none.
pub extern vector/remove-at( v : &mut vector<a>, i : int ) : exn a
  rust inline "in_place::remove(&mut #1, #2)"

// Exchanges the items at two positions. Throws if one has none.
pub extern vector/swap( v : &mut vector<a>, i : int, j : int ) : exn ()
  rust inline "in_place::swap(&mut #1, #2, #3)"

// Keeps only the first `n` items.
pub extern vector/truncate( v : &mut vector<a>, n : int ) : ()
  rust inline "in_place::truncate(&mut #1, #2)"

// Drops all items.
pub extern vector/clear( v : &mut vector<a> ) : ()
  rust inline "in_place::clear(&mut #1)"
