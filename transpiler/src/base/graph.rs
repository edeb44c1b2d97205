//! Strongly connected components, for every stage that looks for recursion.

use crate::base::ids::{Id, Table};

/// The components of a graph, each after all that it reaches, with its members in ascending order.
///
/// This is Tarjan's algorithm on an explicit stack, because call chains can be as long as the
/// program.
pub fn components<I: Id>(successors: &Table<I, Vec<I>>) -> Vec<Vec<I>> {
    const UNSEEN: usize = 0;
    const DONE: usize = usize::MAX;
    // For each node, the lowest position in `open` that it is known to reach, counted from one.
    let mut lowest = vec![UNSEEN; successors.len()];
    let mut open: Vec<I> = Vec::new();
    let mut found = Vec::new();
    for root in successors.ids() {
        if lowest[root.index()] != UNSEEN {
            continue;
        }
        open.push(root);
        lowest[root.index()] = open.len();
        let mut path = vec![(root, open.len(), successors[root].iter())];
        while let Some((node, height, edges)) = path.last_mut() {
            let node = *node;
            let height = *height;
            match edges.next() {
                Some(&next) if lowest[next.index()] == UNSEEN => {
                    open.push(next);
                    lowest[next.index()] = open.len();
                    path.push((next, open.len(), successors[next].iter()));
                }
                Some(next) => lowest[node.index()] = lowest[node.index()].min(lowest[next.index()]),
                None => {
                    path.pop();
                    if lowest[node.index()] == height {
                        let mut members = open.split_off(height - 1);
                        for member in &members {
                            lowest[member.index()] = DONE;
                        }
                        members.sort_by_key(|member| member.index());
                        found.push(members);
                    } else if let Some((parent, ..)) = path.last() {
                        lowest[parent.index()] = lowest[parent.index()].min(lowest[node.index()]);
                    }
                }
            }
        }
    }
    found
}

/// Whether a component from [`components`] holds a cycle.
pub fn is_cyclic<I: Id + PartialEq>(component: &[I], successors: &Table<I, Vec<I>>) -> bool {
    match component {
        [only] => successors[*only].contains(only),
        _ => true,
    }
}
