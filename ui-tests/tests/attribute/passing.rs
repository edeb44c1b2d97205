use std::any::Any;
use std::fmt::{Display, Write};
use std::rc::Rc;

use implik_macros::implicits;

trait Clock {
    fn now(&self) -> u32;
}

struct Fixed(u32);

impl Clock for Fixed {
    fn now(&self) -> u32 {
        self.0
    }
}

#[derive(Clone)]
struct Tag(String);

struct Ticket(u32);

type Lines<'a> = &'a mut Vec<String>;

#[implicits]
mod callees {
    use super::*;

    pub(super) fn time(#[implicit] clock: &dyn Clock) -> u32 {
        clock.now()
    }

    pub(super) fn generic_time<C: Clock + ?Sized>(#[implicit] clock: &C) -> u32 {
        clock.now()
    }

    pub(super) fn is_number(#[implicit] value: &dyn Any) -> bool {
        value.is::<u8>()
    }

    pub(super) fn shown(#[implicit] value: &dyn Display) -> String {
        value.to_string()
    }

    pub(super) fn note(#[implicit] log: Lines) {
        log.push("note".to_owned());
    }

    pub(super) fn dot(#[implicit] out: &mut impl Write) {
        out.write_char('.').unwrap();
    }

    pub(super) fn label(#[implicit] tag: Tag, #[implicit] unit: Option<String>) -> String {
        tag.0 + &unit.unwrap_or_default()
    }

    pub(super) fn redeem(#[implicit] ticket: Ticket) -> u32 {
        ticket.0
    }

    pub(super) fn here(
        #[implicit] kk_line: u32,
        #[implicit] kk_file: &str,
        #[implicit] kk_module: String,
    ) -> (u32, String, String) {
        (kk_line, kk_file.to_owned(), kk_module)
    }

    pub(super) fn line_of_caller(#[implicit] kk_line: usize) -> u32 {
        here().0
    }
}

use callees::*;

#[implicits]
#[test]
fn a_trait_object_is_lent_from_any_kind_of_variable() {
    let mut times = Vec::new();
    let clock = Fixed(1);
    times.extend([time(), generic_time()]);
    if let Some(clock) = [Fixed(2)].first() {
        times.extend([time(), generic_time()]);
    }
    if let Some(clock) = [Fixed(3)].first_mut() {
        times.extend([time(), generic_time()]);
    }
    let clock: Rc<dyn Clock> = Rc::new(Fixed(4));
    times.extend([time(), generic_time()]);
    assert_eq!(times, [1, 1, 2, 2, 3, 3, 4, 4]);
}

#[implicits]
#[test]
fn a_reference_is_not_lent_twice() {
    let value = [&7_u8][0];
    assert!(is_number());
    let value = "text";
    assert_eq!(shown(), "text");
}

#[implicits]
#[test]
fn a_mutable_one_is_lent_or_reborrowed() {
    let mut log = Vec::new();
    note();
    let mut logs = [log];
    for log in &mut logs {
        note();
        note();
    }
    let mut out = String::new();
    dot();
    Some(&mut out).into_iter().for_each(|out| dot());
    assert_eq!((logs[0].len(), &*out), (3, ".."));
}

#[implicits]
#[test]
fn other_values_are_cloned_if_they_can_be_and_else_moved() {
    let tag = Tag("tea".to_owned());
    let unit = Some(" kg".to_owned());
    assert_eq!([label(), label()], ["tea kg"; 2]);
    let ticket = Ticket(4);
    assert_eq!(redeem(), 4);
}

#[implicits]
#[test]
fn the_place_of_a_call_is_supplied_and_passed_on() {
    assert_eq!(here(), (line!(), file!().into(), module_path!().into()));
    assert_eq!(line_of_caller(), line!());
}
