//! Each program draws its own features, so that a small one uses the few that it has together.

use fastrand::Rng;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Feature {
    Vars,
    Closures,
    LocalFunctions,
    Modes,
    Generics,
    Implicits,
    Groups,
    HigherKinds,
    Forall,
    /// Whether a function that is polymorphic, or is passed to such a field, may use what was lent.
    LendingToForall,
    GeneralVals,
    Recursion,
    Returns,
    Exceptions,
    Divergence,
    EffectVariables,
    Loops,
    /// `for` and `while`, with their jumps.
    Rounds,
    Stores,
    Chains,
    Refs,
    Vectors,
    Floats,
    Externs,
    Pub,
    ClashingNames,
}

/// In how many programs of a hundred each is allowed.
const SHARES: &[(Feature, u32)] = &[
    (Feature::Vars, 85),
    (Feature::Closures, 70),
    (Feature::LocalFunctions, 40),
    (Feature::Modes, 55),
    (Feature::Generics, 60),
    (Feature::Implicits, 25),
    (Feature::Groups, 15),
    (Feature::HigherKinds, 12),
    (Feature::Forall, 18),
    (Feature::LendingToForall, 70),
    (Feature::GeneralVals, 30),
    (Feature::Recursion, 45),
    (Feature::Returns, 35),
    (Feature::Exceptions, 35),
    (Feature::Divergence, 20),
    (Feature::EffectVariables, 40),
    (Feature::Loops, 30),
    (Feature::Rounds, 40),
    (Feature::Stores, 45),
    (Feature::Chains, 50),
    (Feature::Refs, 15),
    (Feature::Vectors, 40),
    (Feature::Floats, 12),
    (Feature::Externs, 45),
    (Feature::Pub, 35),
    (Feature::ClashingNames, 40),
];

impl Feature {
    pub fn all() -> impl Iterator<Item = Feature> {
        SHARES.iter().map(|(feature, _)| *feature)
    }
}

#[derive(Clone, Copy)]
pub struct Features(u64);

impl Features {
    pub fn draw(random: &mut Rng) -> Self {
        let mut features = Features(0);
        for &(feature, share) in SHARES {
            if random.u32(..100) < share {
                features.0 |= 1 << feature as u32;
            }
        }
        features
    }

    pub fn has(self, feature: Feature) -> bool {
        self.0 & (1 << feature as u32) != 0
    }

    pub fn without(self, features: &[Feature]) -> Self {
        let clear = |bits: u64, feature: &Feature| bits & !(1 << *feature as u32);
        Features(features.iter().fold(self.0, clear))
    }
}
