//! Which names are spelt alike.

const LONGEST_NAME: usize = 100;

/// The known name that is nearest to this one, if it is near enough to be a typo.
pub fn closest<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    similar(name, known).first().copied()
}

/// The known names that this one may be a typo of, the nearest first.
pub fn similar<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    let mut near: Vec<_> = known
        .filter_map(|each| Some((typos(name, each)?, each)))
        .collect();
    near.sort_by_key(|(count, _)| *count);
    let mut names = Vec::new();
    for (_, each) in near {
        if !names.contains(&each) {
            names.push(each);
        }
    }
    names
}

/// How many typos part two names, unless that is too many for their length.
pub fn typos(written: &str, meant: &str) -> Option<usize> {
    let allowed = (written.len() / 3).clamp(1, 3);
    if written.len().abs_diff(meant.len()) > allowed
        || written.len() > LONGEST_NAME
        || meant.contains([' ', '('])
    {
        return None;
    }
    // With another letter in it, a very short name is simply another name.
    let is_other_name = written.len() < 3
        && written.len() == meant.len()
        && !written.chars().all(|letter| meant.contains(letter));
    let count = edit_distance(written.as_bytes(), meant.as_bytes());
    (count <= allowed && !is_other_name).then_some(count)
}

/// `line-item` for `LineItem`, `lineItem`, `line_item` and `LINE_ITEM`.
pub fn dashed(name: &str) -> String {
    let mut dashed = String::new();
    let mut previous = '-';
    for letter in name.chars() {
        if letter.is_ascii_uppercase() && previous.is_ascii_lowercase() {
            dashed.push('-');
        }
        dashed.push(if letter == '_' {
            '-'
        } else {
            letter.to_ascii_lowercase()
        });
        previous = letter;
    }
    dashed
}

/// How many letters must be added, dropped, changed or swapped to turn one into the other.
fn edit_distance(first: &[u8], second: &[u8]) -> usize {
    let mut rows = vec![(0..=second.len()).collect::<Vec<_>>()];
    for (i, own) in first.iter().enumerate() {
        let mut row = vec![i + 1];
        for (j, other) in second.iter().enumerate() {
            let mut count = (rows[i][j] + usize::from(own != other))
                .min(rows[i][j + 1] + 1)
                .min(row[j] + 1);
            if i > 0 && j > 0 && (*own, first[i - 1]) == (second[j - 1], *other) {
                count = count.min(rows[i - 1][j - 1] + 1);
            }
            row.push(count);
        }
        rows.push(row);
    }
    rows[first.len()][second.len()]
}
