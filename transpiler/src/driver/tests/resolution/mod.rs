//! The resolver agrees with a naive search, and its choices are coherent and stable.
//!
//! The long mode:
//! `GOALS=100000 SEED=7 cargo test --release --lib tests::resolution -- --nocapture`

mod compiler;
mod model;
mod oracle;
mod programs;

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use model::{Definition, Implicit, Location, World, any_location, world};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestCaseResult, TestRunner};

const GOALS_IN_A_WORLD: usize = 20;

/// The definition that is chosen at the end of each path of implicit parameters.
type Elaboration = BTreeMap<Vec<String>, String>;

#[derive(Clone, Debug, PartialEq, Eq)]
enum Verdict {
    Unique(Elaboration),
    Missing,
    Ambiguous,
    Endless,
}

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

/// Tries one in `share` of the goals that the run is to have.
fn for_all<S: Strategy>(share: u64, strategy: S, test: impl Fn(S::Value) -> TestCaseResult) {
    let cases = (setting("GOALS", 2000) / share / GOALS_IN_A_WORLD as u64) as u32;
    let rng_seed = RngSeed::Fixed(setting("SEED", 1));
    let config = Config {
        cases,
        rng_seed,
        failure_persistence: None,
        max_shrink_iters: 60,
        ..Config::default()
    };
    if let Err(error) = TestRunner::new(config).run(&strategy, test) {
        panic!(
            "{}",
            error
                .to_string()
                .split("minimal failing input")
                .next()
                .unwrap()
        );
    }
}

/// The world with only the goals that the naive search can answer, and its answers.
fn within_reach(mut world: World) -> (World, Vec<oracle::Answer>) {
    let answered = world
        .goals
        .iter()
        .filter_map(|goal| Some((goal.clone(), oracle::answer(&world, goal)?)));
    let answers;
    (world.goals, answers) = answered.unzip();
    (world, answers)
}

fn describe(world: &World, goal: usize) -> String {
    format!(
        "goal{goal} of\n{}// other.kk\n{}",
        world.root_text(),
        world.imported_text()
    )
}

#[test]
fn the_resolver_agrees_with_the_naive_search() {
    let counts = RefCell::new([0; 4]);
    for_all(1, world(any_location(), GOALS_IN_A_WORLD), |world| {
        let (world, answers) = within_reach(world);
        for (goal, (verdict, answer)) in compiler::verdicts(&world)
            .into_iter()
            .zip(answers)
            .enumerate()
        {
            prop_assert_eq!(
                verdict.as_ref(),
                Some(&answer.verdict),
                "{}",
                describe(&world, goal)
            );
            let kind = [Verdict::Missing, Verdict::Ambiguous, Verdict::Endless]
                .iter()
                .position(|each| *each == answer.verdict);
            counts.borrow_mut()[kind.unwrap_or(3)] += 1;
        }
        Ok(())
    });
    let counts = counts.into_inner();
    println!("missing, ambiguous, endless, unique: {counts:?}");
    assert!(
        counts.iter().all(|count| count * 20 >= counts.iter().sum()),
        "a verdict is rare: {counts:?}"
    );
}

#[test]
fn the_order_of_definitions_and_of_implicits_changes_nothing() {
    let shuffled = world(any_location(), GOALS_IN_A_WORLD)
        .prop_flat_map(|world| (Just(world.definitions.clone()).prop_shuffle(), Just(world)));
    for_all(4, shuffled, |(definitions, world)| {
        let world = within_reach(world).0;
        let mut other = World {
            definitions,
            ..world.clone()
        };
        for each in other
            .definitions
            .iter_mut()
            .map(|each| &mut each.implicits)
            .chain(&mut other.goals)
        {
            each.reverse();
        }
        prop_assert_eq!(
            compiler::verdicts(&world),
            compiler::verdicts(&other),
            "{}",
            describe(&other, 0)
        );
        Ok(())
    });
}

#[test]
fn a_signature_that_would_be_inferred_changes_nothing() {
    for_all(4, world(any_location(), GOALS_IN_A_WORLD), |world| {
        let world = within_reach(world).0;
        let mut other = world.clone();
        for definition in &mut other.definitions {
            definition.has_signature = false;
        }
        prop_assert_eq!(
            compiler::verdicts(&world),
            compiler::verdicts(&other),
            "{}",
            describe(&other, 0)
        );
        Ok(())
    });
}

/// A cut depends on the sizes of goals, which an instance changes, so searches with one are left
/// out.
#[test]
fn a_resolved_goal_resolves_alike_at_any_instance() {
    let changed = Cell::new(0);
    for_all(
        2,
        (
            world(any_location(), GOALS_IN_A_WORLD),
            vec(model::ty(1, 0), 8),
        ),
        |(world, types)| {
            let (world, answers) = within_reach(world);
            let mut instances = World {
                goals: Vec::new(),
                ..world.clone()
            };
            let mut expected = Vec::new();
            for (goal, answer) in world
                .goals
                .iter()
                .zip(answers)
                .filter(|(_, answer)| !answer.has_cut && !answer.solved.is_empty())
            {
                let instance = |each: &Implicit| Implicit {
                    ty: each
                        .ty
                        .map_variables(&mut |at| types[at % types.len()].clone()),
                    ..each.clone()
                };
                let instance: Vec<_> = answer.solved.iter().map(instance).collect();
                if oracle::answer(&world, &instance).is_some_and(|answer| !answer.has_cut) {
                    changed.set(
                        changed.get()
                            + usize::from(
                                goal.iter()
                                    .zip(&instance)
                                    .any(|(old, new)| old.ty != new.ty),
                            ),
                    );
                    instances.goals.push(instance);
                    expected.push(Some(answer.verdict));
                }
            }
            prop_assert_eq!(
                compiler::verdicts(&instances),
                expected,
                "{}",
                describe(&instances, 0)
            );
            Ok(())
        },
    );
    assert!(
        changed.get() >= 20,
        "only {} goals had a proper instance",
        changed.get()
    );
}

/// For each goal that had a meaning, that and what it has become.
fn after_import(world: World, new: Definition) -> (World, Vec<(Elaboration, Option<Verdict>)>) {
    let mut larger = within_reach(world).0;
    larger.definitions.push(Definition { number: 99, ..new });
    let larger = within_reach(larger).0;
    let smaller = World {
        definitions: larger.definitions[..larger.definitions.len() - 1].to_vec(),
        ..larger.clone()
    };
    let pairs = compiler::verdicts(&smaller)
        .into_iter()
        .zip(compiler::verdicts(&larger));
    (
        larger,
        pairs
            .filter_map(|(old, new)| {
                if let Some(Verdict::Unique(old)) = old {
                    Some((old, new))
                } else {
                    None
                }
            })
            .collect(),
    )
}

#[test]
fn among_imports_a_new_overload_keeps_a_meaning_or_makes_an_error() {
    let imported = || Just(Location::Imported);
    let broken = Cell::new(0);
    for_all(
        4,
        (
            world(imported(), GOALS_IN_A_WORLD),
            model::definition(imported()),
        ),
        |(world, new)| {
            let (world, pairs) = after_import(world, new);
            for (old, new) in pairs {
                match new {
                    Some(Verdict::Unique(new)) => {
                        prop_assert_eq!(old, new, "{}", describe(&world, 0))
                    }
                    _ => broken.set(broken.get() + 1),
                }
            }
            Ok(())
        },
    );
    assert!(broken.get() > 0, "no new overload mattered");
}

/// These are the two exceptions that `docs/resolution.md` lists.
#[test]
fn a_new_overload_changes_a_meaning_only_by_beating_a_default_or_completing_a_nearer_candidate() {
    for_all(
        2,
        (
            world(any_location(), GOALS_IN_A_WORLD),
            model::definition(Just(Location::Imported)),
        ),
        |(world, added)| {
            let (world, pairs) = after_import(world, added);
            let location = |name: &str| {
                world
                    .definitions
                    .iter()
                    .find(|each| each.full_name() == name)
                    .unwrap()
                    .location
            };
            for (old, new) in pairs {
                let Some(Verdict::Unique(new)) =
                    new.filter(|new| *new != Verdict::Unique(old.clone()))
                else {
                    continue;
                };
                prop_assert!(
                    new.values().any(|name| name.starts_with("d99/")),
                    "{}",
                    describe(&world, 0)
                );
                let (path, before) = old
                    .iter()
                    .find(|(path, name)| new.get(*path) != Some(name))
                    .unwrap();
                let is_nearer = matches!(location(&new[path]), Location::Own | Location::Local);
                prop_assert!(
                    location(before) == Location::Default || is_nearer,
                    "{}",
                    describe(&world, 0)
                );
            }
            Ok(())
        },
    );
}
