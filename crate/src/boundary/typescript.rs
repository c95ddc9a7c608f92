//! Writes `src/host/generated.ts`, so that whatever both languages need is declared once, here.

use super::scratch::{FIELDS, Scratch};
use super::{FINGERPRINT, MAX_UNITS, NAMES, OPERATIONS, Operation};
use crate::builder::VARIANTS;
use crate::bulk::form::FormKind;
use crate::bulk::lines::Wrapping;
use crate::bulk::scan::LOOK_BEHIND;
use crate::fault::Fault;
use crate::format::Format;
use crate::layout::Layout;
use crate::name::NameHash;
use crate::random_source::RandomSourceKind;
use crate::short_form::Shape;
use heck::{ToKebabCase, ToLowerCamelCase};
use std::fmt::Debug;
use std::fs;

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../src/host/generated.ts");

fn joined(items: impl IntoIterator<Item = String>, separator: &str) -> String {
    items.into_iter().collect::<Vec<_>>().join(separator)
}

fn list(name: &str, items: &[impl Debug], spell: fn(&str) -> String) -> String {
    let items = items.iter().map(|item| spell(&format!("{item:?}")));
    let items = joined(items.map(|item| format!("'{item}'")), ", ");
    format!("export const {name} = [{items}] as const;")
}

/// A number becomes a property. An array of bytes gives `None`.
fn accessors(name: &str, rust: &str, offset: usize, size: usize) -> Option<String> {
    let (typescript, array, get, set) = match rust {
        "u32" => ("number", "i32", "(@ as number) >>> 0", "value"),
        "u64" => ("bigint", "u64", "@ as bigint", "value"),
        "f64" => ("number", "f64", "@ as number", "value"),
        "Flag" => ("boolean", "i32", "@ !== 0", "value ? 1 : 0"),
        "Maybe" => (
            "number | undefined",
            "i32",
            "@ === -1 ? undefined : @",
            "value ?? -1",
        ),
        _ => return None,
    };
    let place = format!("this.{array}[{}]", offset / size);
    let get = get.replace('@', &place);
    Some(format!(
        "  get {name}(): {typescript} {{ return {get}; }}
  set {name}(value: {typescript}) {{ {place} = {set}; }}"
    ))
}

fn generated() -> String {
    let lists = [
        list("FORMATS", &Format::ALL, str::to_kebab_case),
        list("LAYOUTS", &Layout::ALL, str::to_kebab_case),
        list("VARIANTS", &VARIANTS, str::to_owned),
        list("HASHES", &NameHash::ALL, str::to_kebab_case),
        list("RANDOM_SOURCES", &RandomSourceKind::ALL, str::to_kebab_case),
        list("FORM_KINDS", &FormKind::ALL, str::to_kebab_case),
        list("WRAPPINGS", &Wrapping::ALL, str::to_kebab_case),
        list("SHAPES", &Shape::ALL, str::to_kebab_case),
    ]
    .join("\n");
    let faults = Fault::ALL.map(|fault| format!("{fault:?}: {}", fault as u32));
    let faults = faults.join(", ");

    let (mut properties, mut offsets, mut sizes) = (Vec::new(), Vec::new(), Vec::new());
    for &(name, rust, offset, size) in FIELDS {
        let name = name.to_lower_camel_case();
        if let Some(code) = accessors(&name, rust, offset, size) {
            properties.push(code);
        } else {
            offsets.push(format!("{name}: {offset}"));
            sizes.push(format!("{name}: {size}"));
        }
    }
    let (properties, offsets, sizes) =
        (properties.join("\n"), offsets.join(", "), sizes.join(", "));

    let operations = OPERATIONS.iter().zip(NAMES).enumerate();
    let operations = operations.map(|(index, (operation, name))| {
        let kind = match operation {
            Operation::Plain(_) => "plain",
            Operation::ReadsText(_) => "readsText",
            Operation::GivesText(_) => "givesText",
            Operation::Bulk(_) => "bulk",
        };
        format!("    {}: host.{kind}({index}),", name.to_lower_camel_case())
    });
    let operations = joined(operations, "\n");
    let scratch_bytes = size_of::<Scratch>();

    format!(
        "// Generated from crate/src/boundary/ by `cargo test`. Do not edit.
import {{ type Binder, Views }} from './generated-base';

{lists}
export const Fault = {{ {faults} }} as const;
export const LOOK_BEHIND = {LOOK_BEHIND};
export const MAX_UNITS = {MAX_UNITS};
export const FINGERPRINT = {FINGERPRINT};
export const SCRATCH_BYTES = {scratch_bytes};

/** The offset and the size of each field that is an array of bytes. */
export const At = {{ {offsets} }} as const;
export const Size = {{ {sizes} }} as const;

export class Scratch extends Views {{
{properties}
}}

export function operationsOf(host: Binder) {{
  return {{
{operations}
  }} as const;
}}
"
    )
}

#[test]
fn the_generated_typescript_is_current() {
    let code = generated();
    if fs::read_to_string(PATH).ok().as_ref() != Some(&code) {
        fs::write(PATH, code).unwrap();
        panic!("src/host/generated.ts was out of date and has been rewritten: build again");
    }
}
