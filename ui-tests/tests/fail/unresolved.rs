implik_macros::implicit! {
    pub struct line-item( unit-price : int )

    pub type tree<a>
      Leaf
      Fork( left : tree<a>, value : a )

    pub fun line-item/label( item : line-item ) : string
      show([item])

    pub fun size( xs : vector<int> ) : int
      lenght(xs)
}

// None of this adds an error.
fn main() {
    let item = LineItem { unit_price: 3 };
    let tree: Tree<i64> = Tree::Leaf;
    println!("{} {} {tree:?}", line_item::label(item).len(), implik_macros::implicit!(size(&[1])));
}
