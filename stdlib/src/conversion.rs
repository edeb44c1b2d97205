//! Converts one value, in constant stack and in time linear in its distinct nodes.
//!
//! The top of a value is converted by recursion. What lies deeper becomes tasks, each of which
//! calls `rebuild` twice: once to list a task for each field, and once to take their results.

use super::form::{ONE_TYPE, cast, downcast, same};
use super::{Boxed, Field, Form, Uniform, twins};
use std::any::Any;
use std::ops::Range;

const DEEPEST: usize = 48;

/// A node is remembered once this many fields would have to be converted again without it. So small
/// values cost the table nothing, and it holds only a fraction of the nodes of a large one.
const WORTH_REMEMBERING: usize = 24;

pub struct Conversion<'a> {
    pass: Pass,
    tasks: Vec<Task<'a>>,
    results: Vec<Box<dyn Any>>,
    /// The fields converted so far, without those below a node that was remembered.
    work: usize,
    /// The work below the nodes that were remembered.
    remembered: usize,
}

#[derive(Clone, Copy)]
enum Pass {
    Recursing { depth: usize },
    Listing,
    Taking { work_before: usize },
}

#[derive(Clone, Copy)]
struct Task<'a> {
    source: &'a dyn Form,
    rebuild: fn(&mut Conversion<'a>, &'a dyn Form) -> Option<Box<dyn Any>>,
    pass: Pass,
}

impl<'a> Conversion<'a> {
    pub(super) fn run<B: Uniform>(source: &'a dyn Form) -> B {
        let mut conversion = Self {
            pass: Pass::Recursing { depth: 0 },
            tasks: Vec::new(),
            results: Vec::new(),
            work: 0,
            remembered: 0,
        };
        let converted = conversion.rebuild(source);
        if conversion.remembered > 0 {
            twins::make_room(conversion.remembered);
        }
        converted.expect("a field is missing only while tasks are listed")
    }

    /// A varying field in the form `B`, or `None` while tasks are listed.
    pub fn field<B: Uniform>(&mut self, field: Field<'a>) -> Option<B> {
        let Field::Varying(value) = field else {
            unreachable!("{ONE_TYPE}");
        };
        let is_listing = matches!(self.pass, Pass::Listing);
        self.work += usize::from(!is_listing);
        if same::<B, Boxed>() {
            return (!is_listing).then(|| cast(value.boxed()));
        }
        let source = value.contents();
        if let Some(ready) = downcast::<B>(source) {
            return (!is_listing).then(|| ready.clone());
        }
        match self.pass {
            Pass::Recursing { depth } => {
                self.pass = Pass::Recursing { depth: depth + 1 };
                let converted = if depth < DEEPEST {
                    self.rebuild(source)
                } else {
                    self.list::<B>(source);
                    self.finish_tasks();
                    self.take()
                };
                self.pass = Pass::Recursing { depth };
                converted
            }
            Pass::Listing => {
                self.list::<B>(source);
                None
            }
            Pass::Taking { .. } => self.take(),
        }
    }

    /// The varying fields at these positions, all in the form `B`.
    pub(super) fn fields<B: Uniform>(
        &mut self,
        source: &'a dyn Form,
        positions: Range<usize>,
    ) -> Option<Vec<B>> {
        let length = positions.len();
        let mut items = Vec::with_capacity(length);
        items.extend(positions.filter_map(|position| self.field::<B>(source.field(position))));
        (items.len() == length).then_some(items)
    }

    fn rebuild<B: Uniform>(&mut self, source: &'a dyn Form) -> Option<B> {
        let shape = source.shape();
        let class = twins::class_of(shape);
        let work_before = match self.pass {
            Pass::Taking { work_before } => work_before,
            Pass::Recursing { .. } | Pass::Listing => {
                if let Some(twin) = class.and_then(twins::find) {
                    return Some(twin);
                }
                self.work
            }
        };
        let built = B::rebuild(source, self)?;
        let work = self.work - work_before;
        if class.is_some() || (work >= WORTH_REMEMBERING && shape.node.is_some()) {
            twins::remember(source, &built, work);
            self.remembered += work;
            self.work = work_before;
        }
        Some(built)
    }

    fn list<B: Uniform>(&mut self, source: &'a dyn Form) {
        self.tasks.push(Task {
            source,
            rebuild: |conversion, source| Some(Box::new(conversion.rebuild::<B>(source)?)),
            pass: Pass::Listing,
        });
    }

    /// The last field's task runs first, so the first field's result ends up on top.
    fn finish_tasks(&mut self) {
        while let Some(task) = self.tasks.pop() {
            self.pass = task.pass;
            let work_before = self.work;
            // It waits below the tasks for its fields, if it lists any.
            self.tasks.push(Task {
                pass: Pass::Taking { work_before },
                ..task
            });
            if let Some(result) = (task.rebuild)(self, task.source) {
                self.tasks.pop();
                self.results.push(result);
            }
        }
    }

    fn take<B: Uniform>(&mut self) -> Option<B> {
        let result = self.results.pop().expect("each task leaves a result");
        Some(*result.downcast().expect(ONE_TYPE))
    }
}
