//! Nodes, lists and strings.

use std::cell::RefCell;
use std::collections::HashSet;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use implik_std::{List, Node, Ref, Str, Vector, catch, int, list, text};

const MILLION: i64 = 1_000_000;

fn on_small_stack(action: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new()
        .stack_size(128 << 10)
        .spawn(action)
        .unwrap()
        .join()
        .unwrap();
}

/// Counts its drops.
struct Counted(&'static AtomicUsize);

impl Drop for Counted {
    fn drop(&mut self) {
        self.0.fetch_add(1, SeqCst);
    }
}

#[test]
fn a_deep_tree_is_dropped_in_full_on_a_small_stack() {
    static DROPS: AtomicUsize = AtomicUsize::new(0);
    struct Tree(#[expect(dead_code)] Option<Node<(Tree, Counted, List<Tree>)>>);
    on_small_stack(|| {
        let grow = |tree, depth| match depth % 2 {
            0 => Tree(Some(Node::new((tree, Counted(&DROPS), List::Nil)))),
            _ => Tree(Some(Node::new((
                Tree(None),
                Counted(&DROPS),
                List::from([tree]),
            )))),
        };
        drop((0..200_000).fold(Tree(None), grow));
        assert_eq!(DROPS.load(SeqCst), 200_000);
    });
}

#[test]
fn vectors_and_cells_nest_to_any_depth() {
    static DROPS: AtomicUsize = AtomicUsize::new(0);
    struct Rose(#[expect(dead_code)] Vector<(Rose, Counted)>);
    struct Link(#[expect(dead_code)] Option<Ref<(Link, Counted)>>);
    on_small_stack(|| {
        drop((0..100_000).fold(Rose(Vector::default()), |rose, _| {
            Rose(Vector::from([(rose, Counted(&DROPS))]))
        }));
        drop((0..100_000).fold(Link(None), |link, _| {
            Link(Some(Ref::new((link, Counted(&DROPS)))))
        }));
        assert_eq!(DROPS.load(SeqCst), 200_000);
    });
}

#[test]
fn a_long_list_is_dropped_with_its_thread() {
    static DROPS: AtomicUsize = AtomicUsize::new(0);
    thread_local!(static KEPT: RefCell<List<Counted>> = const { RefCell::new(List::Nil) });
    on_small_stack(|| KEPT.set((0..100_000).map(|_| Counted(&DROPS)).collect()));
    assert_eq!(DROPS.load(SeqCst), 100_000);
}

#[test]
fn a_drop_that_panics_does_not_lose_the_rest() {
    static DROPS: AtomicUsize = AtomicUsize::new(0);
    struct Faulty(i32, #[expect(dead_code)] Counted);
    impl Drop for Faulty {
        fn drop(&mut self) {
            if self.0 == 500 {
                implik_std::exception::raise::<()>("in a drop");
            }
        }
    }
    let items: List<_> = (0..1000)
        .map(|index| Faulty(index, Counted(&DROPS)))
        .collect();
    assert!(catch(|| drop(items)).is_err());
    assert_eq!(DROPS.load(SeqCst), 1000);
}

#[test]
fn list_functions_take_a_million_items_on_a_small_stack() {
    on_small_stack(|| {
        let rising = list::range(1, MILLION);
        let both = list::append(rising.clone(), list::reverse(rising.clone()));
        assert_eq!(
            list::fold_right(&both, 0, |item, total| item + total),
            MILLION * (MILLION + 1)
        );
        assert_eq!(
            list::length(&list::flat_map(&rising, |item| list::replicate(
                item,
                item % 2
            ))),
            MILLION / 2
        );
        assert_eq!(list::take(&both, MILLION), rising);
    });
}

#[test]
fn changing_a_shared_list_leaves_the_old_one() {
    let shared = List::from([2, 3]);
    assert_eq!(
        list::reverse(List::cons(1, shared.clone())),
        List::from([3, 2, 1])
    );
    assert_eq!(
        list::append(shared.clone(), shared.clone()),
        List::from([2, 3, 2, 3])
    );
    assert_eq!(
        list::concat(List::from([shared.clone(), List::Nil, shared.clone()])),
        List::from([2, 3, 2, 3])
    );
    assert_eq!(shared, List::from([2, 3]));
}

#[test]
fn an_unshared_node_is_reused() {
    let address = |list: &List<i64>| list.iter().next().map(std::ptr::from_ref);
    let front = List::from([1, 2]);
    let before = address(&front);
    assert_eq!(address(&list::append(front, List::from([3]))), before);
    assert_eq!(size_of::<List<i64>>(), size_of::<usize>());
}

#[test]
fn sorting_is_stable_and_survives_any_order() {
    for length in 0..70 {
        let mut pairs: Vec<_> = (0..length).map(|index| (index * 37 % 11, index)).collect();
        let sorted = list::sort(&List::from(&pairs[..]), |a, b| a.0.cmp(&b.0));
        pairs.sort_by_key(|pair| pair.0);
        assert_eq!(Vec::from(sorted), pairs);
    }
    assert_eq!(
        list::sum(&list::sort(&list::range(1, 100), |a, b| (a * b % 3).cmp(&1))),
        5050
    );
}

#[test]
fn strings_agree_with_rust_at_every_length() {
    const TEXT: &str = "abcdefghijklmnopqñ語😀-";
    let ends: Vec<_> = TEXT.char_indices().map(|(offset, _)| offset).collect();
    for (front, back) in ends
        .iter()
        .flat_map(|a| ends.iter().map(|b| (&TEXT[..*a], &TEXT[..*b])))
    {
        for start in [
            Str::literal(front),
            Str::from(front),
            Str::from(front.to_owned()),
        ] {
            assert_eq!(start.clone() + back, format!("{front}{back}"));
            assert_eq!(start.clone() + &Str::from(back), format!("{front}{back}"));
            assert_eq!(
                text::join(&List::from([start.clone(), back.into()]), "é"),
                format!("{front}é{back}")
            );
            assert_eq!(start.cmp(&Str::from(back)), front.cmp(back));
            assert!(HashSet::from([start]).contains(front));
        }
    }
}

#[test]
fn appending_to_an_unshared_string_does_not_copy_it() {
    let mut text = Str::from("x".repeat(100)) + "y";
    let mut moves = 0;
    for _ in 0..100_000 {
        let before = text.as_ptr();
        text = text + "z";
        moves += usize::from(text.as_ptr() != before);
    }
    assert!(moves < 20, "{moves}");
}

#[test]
fn splitting_at_nothing_gives_characters() {
    let parts = |count| Vec::from(text::split_at_most("añb", "", count));
    assert_eq!(parts(1), ["añb"]);
    assert_eq!(parts(2), ["a", "ñb"]);
    assert_eq!(parts(9), ["a", "ñ", "b"]);
}

#[test]
fn integers_show_at_every_length() {
    for value in (0..19)
        .map(|digits| 10_i64.pow(digits))
        .flat_map(|power| [power, power - 1, 1 - power, i64::MIN])
    {
        assert_eq!(int::show(value), value.to_string());
    }
}
