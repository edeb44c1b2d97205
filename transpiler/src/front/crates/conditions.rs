//! `cfg` and `cfg_attr`.

use std::rc::Rc;

use super::{Attributes, CrateId, Crates, Tokens};
use crate::base::limits;
use crate::base::toolchain::{CfgOption, PackageQuery, Settings};

/// Beside those that start with `target_`.
const PLATFORM_OPTIONS: [&str; 4] = ["unix", "windows", "panic", "debug_assertions"];

impl Crates<'_> {
    /// The attributes that apply, and the first of their conditions that is false.
    pub(super) fn configure(
        &mut self,
        krate: CrateId,
        written: Tokens,
    ) -> (Attributes, Option<Rc<str>>) {
        let mut pending: Vec<_> = written
            .trees()
            .filter_map(|mut tree| tree.group("["))
            .collect();
        pending.reverse();
        let mut list = Vec::new();
        let mut disabled = None;
        while let Some(attribute) = pending.pop() {
            let arguments = || attribute.rest().group("(");
            match attribute.peek() {
                "cfg_attr" => {
                    let parts = arguments().map(Tokens::split_at_commas).unwrap_or_default();
                    if let [condition, added @ ..] = &parts[..]
                        && added.iter().any(|each| each.peek() != "doc")
                        && self.holds(krate, condition.clone(), 0)
                    {
                        pending.extend(added.iter().rev().cloned());
                    }
                    continue;
                }
                "cfg" if disabled.is_none() => {
                    let failed = arguments().filter(|each| !self.holds(krate, each.clone(), 0));
                    disabled = failed.map(|condition| on_one_line(condition.text()));
                }
                _ => {}
            }
            list.push(attribute);
        }
        (Attributes { list, written }, disabled)
    }

    /// Whether no `cfg` among these attributes is false.
    pub fn is_enabled(&mut self, krate: CrateId, attributes: String) -> bool {
        Tokens::of(attributes).map_or(true, |tokens| self.configure(krate, tokens).1.is_none())
    }

    fn holds(&mut self, krate: CrateId, mut condition: Tokens, depth: usize) -> bool {
        let name = condition.word().unwrap_or_default();
        let Some(operands) = condition.group("(").filter(|_| depth < limits::NESTING) else {
            let value = condition.eat("=").then(|| condition.string()).flatten();
            return self.is_set(krate, &CfgOption { name, value });
        };
        let operands = operands.split_at_commas().into_iter();
        let mut truths = operands.map(|operand| self.holds(krate, operand, depth + 1));
        match &*name {
            "all" => truths.all(|truth| truth),
            "any" => truths.any(|truth| truth),
            "not" => truths.next() == Some(false),
            _ => false,
        }
    }

    fn is_set(&mut self, krate: CrateId, option: &CfgOption) -> bool {
        match (&*option.name, &option.value) {
            ("true", None) => true,
            ("false" | "doc" | "doctest", None) => false,
            ("test", None) => krate == CrateId::host() && self.toolchain.build().is_test,
            ("feature", Some(feature)) if self.crates[krate].features.contains(feature) => true,
            ("feature", _) => false,
            (name, _) if name.starts_with("target_") || PLATFORM_OPTIONS.contains(&name) => {
                self.toolchain.platform().contains(option)
            }
            _ => self.settings(krate).options.contains(option),
        }
    }

    pub(super) fn settings(&mut self, krate: CrateId) -> Rc<Settings> {
        if let Some(known) = &self.crates[krate].settings {
            return known.clone();
        }
        let packages = self.crates[krate].package.as_ref().zip(self.host_package());
        let settings = packages.map(|(package, host)| {
            self.toolchain.settings(&PackageQuery {
                name: &package.name,
                has_script: package.has_script,
                is_host: Rc::ptr_eq(package, host),
                workspace: &host.workspace,
            })
        });
        let settings = Rc::new(settings.unwrap_or_default());
        self.crates[krate].settings.insert(settings).clone()
    }
}

fn on_one_line(text: &str) -> Rc<str> {
    text.split_whitespace().collect::<Vec<_>>().join(" ").into()
}
