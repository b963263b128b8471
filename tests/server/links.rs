//! The relative links in the Markdown files.

use std::path::Path;

use crate::cluster::ROOT;
use crate::{Outcome, World, files, read};

/// The text of a page outside its code blocks.
fn prose(path: &str) -> String {
    read(path).split("```").step_by(2).collect()
}

/// The anchor that GitHub gives to a line, if that is a heading.
fn anchor(line: &str) -> Option<String> {
    let title = line.strip_prefix('#')?.trim_start_matches('#').trim().to_lowercase();
    let kept = title.chars().filter(|&c| c.is_alphanumeric() || " -_".contains(c));
    Some(kept.collect::<String>().replace(' ', "-"))
}

fn resolves(page: &str, link: &str) -> bool {
    let (file, fragment) = link.split_once('#').unwrap_or((link, ""));
    let page = Path::new(ROOT).join(page);
    let target = if file.is_empty() { page } else { page.with_file_name(file) };
    let has_heading =
        || prose(target.to_str().unwrap()).lines().filter_map(anchor).any(|name| name == fragment);
    target.exists() && (fragment.is_empty() || has_heading())
}

pub fn all_resolve(_: &World) -> Outcome {
    let folders = [".", "docs", "clients/node", "clients/python"];
    let (mut count, mut broken) = (0, Vec::new());
    for page in folders.into_iter().flat_map(|folder| files(folder, ".md")) {
        let text = prose(&page);
        let links = text.split("](").skip(1).filter_map(|rest| rest.split(')').next());
        for link in links.filter(|link| !link.contains("://")) {
            count += 1;
            if !resolves(&page, link) {
                broken.push(format!("{page}: {link}"));
            }
        }
    }
    assert!(count > 100, "only {count} links were found");
    assert!(broken.is_empty(), "these links lead nowhere:\n{}", broken.join("\n"));
    Ok(())
}
