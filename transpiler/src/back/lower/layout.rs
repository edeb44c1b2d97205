//! Decides which constructors keep their fields in a node, and what follows from a type's fields.

use rustc_hash::FxHashSet;

use crate::back::ir::{Constructor, Data, DataForm, DataId, Field, Head, Layout, Program, Type};
use crate::base::graph;
use crate::base::ids::Table;

/// A constructor with more scalars than this is shared, so that types that nest stay small enough
/// to copy.
const LARGEST_INLINE: usize = 512;

/// `seen_by_rust` has the types whose layout the user's Rust may rely on.
pub fn decide(program: &mut Program, seen_by_rust: &FxHashSet<Head>) {
    program.data[DataId::LIST].constructors[1].layout = Layout::Shared;
    let contained = |data: &Data| data.field_types().flat_map(inline_data).collect();
    let contains: Table<DataId, Vec<DataId>> = program.data.values().map(contained).collect();
    // A collection has its items and its functions.
    let least = |data: &Data| 1 + usize::from(data.is_collection());
    let mut sizes: Table<DataId, usize> = program.data.values().map(least).collect();
    for cycle in graph::components(&contains) {
        for &id in &cycle {
            let data = &mut program.data[id];
            let is_generated = data.is_generated();
            for constructor in data.constructors.iter_mut().filter(|_| is_generated) {
                let fields = || constructor.fields.iter().map(|field| &field.ty);
                let size = fields().map(|ty| inline_size(ty, &sizes)).sum();
                if size > LARGEST_INLINE
                    || fields()
                        .flat_map(inline_data)
                        .any(|inner| cycle.contains(&inner))
                {
                    constructor.layout = Layout::Shared;
                } else {
                    sizes[id] = sizes[id].max(size);
                }
            }
        }
        for id in cycle {
            program.data[id].is_copy = is_copy(program, id);
        }
    }
    spread_contents(program);
    for id in program.data.ids() {
        if !seen_by_rust.contains(&Head::Data(id)) {
            narrow(program, id);
        }
    }
}

/// Each node of a tree holds its children themselves, so a wide leaf widens every node. Where that
/// brings the type down to a tag and one word, its wide leaves get nodes of their own.
fn narrow(program: &mut Program, id: DataId) {
    let data = &program.data[id];
    let is_own = |field: &&Field| field.ty.head == Head::Data(id);
    let branches = |each: &Constructor| each.fields.iter().filter(is_own).count() > 1;
    if !data.is_generated() || !data.constructors.iter().any(branches) {
        return;
    }
    let is_wide = |each: &Constructor| match &each.fields[..] {
        _ if each.layout == Layout::Shared => false,
        [] => false,
        [only] => !is_one_word(program, &only.ty),
        _ => true,
    };
    let wide: Vec<_> = (0..data.constructors.len())
        .filter(|&at| is_wide(&data.constructors[at]))
        .collect();
    // Taking fields out of a node may copy them.
    let mut fields = wide.iter().flat_map(|&at| &data.constructors[at].fields);
    let can_share = fields.all(|field| program.is_plain(&field.ty));
    // A loop that builds the type needs a value that costs nothing.
    let keeps_placeholder = data.constructors.iter().any(|each| match &each.fields[..] {
        [only] => only.ty == Type::INT,
        fields => fields.is_empty(),
    });
    if can_share && keeps_placeholder {
        for at in wide {
            program.data[id].constructors[at].layout = Layout::Shared;
        }
    }
}

fn is_one_word(program: &Program, ty: &Type) -> bool {
    match ty.head {
        Head::I64 | Head::I32 | Head::F64 | Head::Char | Head::Vector | Head::Ref => true,
        Head::Data(DataId::LIST) => true,
        Head::Data(id) => {
            let data = &program.data[id];
            data.has_constructors_in_sight() && data.field_types().next().is_none()
        }
        _ => ty.is_unit(),
    }
}

/// The data types that a value of this type holds with no pointer between.
fn inline_data(ty: &Type) -> Vec<DataId> {
    let inside = || ty.arguments().iter().flat_map(inline_data);
    match ty.head {
        Head::Data(DataId::LIST) => Vec::new(),
        Head::Data(id) => inside().chain([id]).collect(),
        Head::Tuple => inside().collect(),
        // Rust would need no node here, but released `pub` types have one.
        Head::Function(..) => ty.arguments().last().map_or(Vec::new(), inline_data),
        _ => Vec::new(),
    }
}

fn inline_size(ty: &Type, sizes: &Table<DataId, usize>) -> usize {
    let inside = || {
        ty.arguments()
            .iter()
            .map(|argument| inline_size(argument, sizes))
    };
    match ty.head {
        Head::Data(id) if id != DataId::LIST => {
            sizes[id].saturating_mul(inside().max().unwrap_or(1))
        }
        Head::Tuple => inside().fold(0, usize::saturating_add),
        _ => 1,
    }
}

fn is_copy(program: &Program, id: DataId) -> bool {
    let data = &program.data[id];
    let scalars = vec![Type::INT; data.parameters.len()];
    matches!(
        data.form,
        DataForm::Struct | DataForm::Enum | DataForm::Builtin
    ) && data
        .constructors
        .iter()
        .all(|constructor| constructor.layout == Layout::Inline)
        && data
            .field_types()
            .all(|field| program.is_copy(&field.substitute(&data.parameters, &scalars)))
}

fn spread_contents(program: &mut Program) {
    let mentioned = |data: &Data| data.field_types().flat_map(Type::named_parts).collect();
    let mentions: Table<DataId, Vec<DataId>> = program.data.values().map(mentioned).collect();
    for cycle in graph::components(&mentions) {
        let members = || cycle.iter().map(|&id| &program.data[id]);
        let holds_function = members().any(Data::is_collection)
            || members()
                .flat_map(Data::field_types)
                .any(|field| program.can_hold_function(field));
        let holds_foreign = members().any(Data::is_foreign)
            || cycle
                .iter()
                .flat_map(|&id| &mentions[id])
                .any(|&inner| program.data[inner].holds_foreign);
        for &id in &cycle {
            let data = &mut program.data[id];
            data.holds_function = holds_function;
            data.holds_foreign = holds_foreign;
        }
    }
}
