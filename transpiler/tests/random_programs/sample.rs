//! A program with its text, and what it must print.

use fastrand::Rng;

use crate::evaluate::{self, Run};
use crate::language::{Program, rules};
use crate::settings::Settings;
use crate::{generate, print};

/// Larger programs cost more time than they find.
const MOST_EXPRESSIONS: usize = 200;

pub struct Sample {
    pub program: Program,
    pub text: String,
    pub expected: Run,
}

impl Sample {
    /// Each program of a series depends on its number alone.
    pub fn numbered(settings: &Settings, number: usize) -> Self {
        let start = Rng::with_seed(settings.seed as u64).u64(..);
        let mut random = Rng::with_seed(start ^ number as u64).fork();
        loop {
            let program = generate::program(&mut random, &settings.excluded);
            assert!(
                rules::is_valid(&program),
                "invalid:\n{}",
                print::program(&program)
            );
            if program.expressions().len() <= MOST_EXPRESSIONS
                && let Some(sample) = Self::of(program)
            {
                return sample;
            }
        }
    }

    /// Gives nothing for a program that runs too long or builds too much.
    pub fn of(program: Program) -> Option<Self> {
        Some(Self {
            expected: evaluate::run(&program)?,
            text: print::program(&program),
            program,
        })
    }
}
