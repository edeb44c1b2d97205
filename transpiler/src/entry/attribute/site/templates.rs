//! Where an item stands that `macro_rules!` wrote. Its attribute is then in the template.

use super::keyword;
use crate::entry::attribute::model::Model;
use crate::entry::attribute::source::{Source, unraw};
use crate::front::crates::{CrateId, Enclosure, ItemId, ItemKind};

/// The `macro_rules!` whose template holds it.
pub fn template(model: &Model, enclosure: &Enclosure) -> Option<ItemId> {
    enclosure
        .owner
        .filter(|id| matches!(model.crates.items[*id].kind, ItemKind::MacroRules))
}

/// Where macros write an item like this one. `anchors` are the places that its tokens come from.
pub fn expansions(model: &mut Model, item: &Source, anchors: &[Enclosure]) -> Vec<Enclosure> {
    let Some(keyword) = keyword(item) else {
        return Vec::new();
    };
    let words = (keyword + 1..item.tokens.len()).map(|at| item.word(at));
    let head: String = words
        .take_while(|word| *word != "{")
        .map(str::trim)
        .collect();
    let is_alike = |model: &Model, id: ItemId| match &model.crates.items[id] {
        other if other.kind == ItemKind::Impl => {
            String::from_iter(other.after_name.leaves()) == head
        }
        other => other.name == unraw(item.word(keyword + 1)),
    };
    let mut found = model.expanded.clone();
    found.retain(|(id, _)| model.crates.crate_of(*id) == CrateId::host() && is_alike(model, *id));
    let mut found: Vec<_> = found.into_iter().map(|(_, enclosure)| enclosure).collect();
    for anchor in anchors
        .iter()
        .filter(|_| !found.is_empty())
        .copied()
        .collect::<Vec<_>>()
    {
        if template(model, &anchor).is_some() {
            continue;
        }
        let beside = match anchor.owner {
            Some(owner) => model.crates.members(owner).to_vec(),
            None => model.crates.items_of(anchor.module),
        };
        if beside.into_iter().any(|id| is_alike(model, id)) {
            return Vec::new();
        }
        found.retain(|it| {
            model
                .crates
                .ancestors(it.module)
                .any(|above| above == anchor.module)
        });
    }
    found
}

/// The modules whose code mentions a macro.
pub fn users_of(model: &mut Model, rules: ItemId) -> Vec<Enclosure> {
    let name = model.crates.items[rules].name.clone();
    let mut users = Vec::new();
    for module in model.modules.clone() {
        let items = model.crates.items_of(module);
        let mentions = |id: ItemId| {
            let item = &model.crates.items[id];
            item.kind == ItemKind::Function
                && item.body.as_ref().is_some_and(|it| it.mentions(&name))
        };
        if items.iter().copied().any(mentions) {
            users.push(Enclosure {
                module,
                owner: None,
            });
        }
    }
    if users.is_empty() {
        users.push(Enclosure {
            module: model.crates.items[rules].module,
            owner: None,
        });
    }
    users
}
