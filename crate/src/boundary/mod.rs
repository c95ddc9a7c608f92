//! Everything that JavaScript can ask of the core. Operations know no host: a host only moves the
//! values that an operation's kind names.
//!
//! `src/boundary/` is the only caller, and has checked every argument. A mistake there panics, and
//! the host turns the panic into an exception.

mod build;
mod bulk;
mod convert;
mod core_generator;
mod files;
mod generate;
mod inspect;
mod lines;
mod name;
mod scratch;
mod short_form;
mod text;
#[cfg(test)]
mod typescript;

use crate::fault::Result;
pub use scratch::Scratch;

/// The longest string that an operation is given. For a longer one, the host says `Unreadable`.
pub const MAX_UNITS: usize = 160;

/// Positions and offsets mean nothing across builds, so the loader refuses a binary with another.
pub const FINGERPRINT: u32 = hashed(hashed(size_of::<Scratch>() as u32, NAMES), scratch::NAMES);

/// FNV-1a.
const fn hashed(mut hash: u32, mut names: &[&str]) -> u32 {
    while let [name, other_names @ ..] = names {
        let mut bytes = name.as_bytes();
        while let [byte, rest @ ..] = bytes {
            (hash, bytes) = ((hash ^ *byte as u32).wrapping_mul(0x0100_0193), rest);
        }
        names = other_names;
    }
    hash
}

/// What crosses beside the scratch.
#[derive(Clone, Copy)]
pub enum Operation {
    /// Nothing.
    Plain(fn(&mut Scratch) -> Result<()>),
    /// A string comes in, as UTF-16.
    ReadsText(fn(&mut Scratch, &[u16]) -> Result<()>),
    /// A string goes out: the ASCII at the start of the scratch's `text`.
    GivesText(fn(&mut Scratch) -> Result<&[u8]>),
    /// An array to read, and one to change.
    Bulk(fn(&mut Scratch, &[u8], &mut [u8]) -> Result<()>),
}

macro_rules! operations {
    ($($kind:ident $module:ident::$name:ident,)*) => {
        /// JavaScript knows an operation by its position here.
        pub const OPERATIONS: &[Operation] = &[$(Operation::$kind($module::$name)),*];
        const NAMES: &[&str] = &[$(stringify!($name)),*];
    };
}

operations! {
    Plain generate::nothing,
    Plain generate::now,
    Plain generate::reseed,
    Plain generate::drop_key,
    Plain generate::random_bytes,
    Plain generate::new_v4,
    Plain generate::fill_pool,
    Plain generate::now_gregorian,
    Plain generate::now_v2,
    Plain generate::now_v7,
    Plain generate::new_gregorian,
    Plain generate::new_v7,
    GivesText generate::v4_texts,
    GivesText generate::v7_text,

    Plain name::hash_short_name,
    ReadsText name::hash_text_name,
    Bulk name::hash_long_name,

    Plain build::build_gregorian,
    Plain build::build_v2,
    Plain build::build_v7,
    Plain build::stamp,
    Plain build::with_version,
    Plain build::with_variant,

    Plain convert::from_layout,
    Plain convert::to_layout,
    Plain convert::from_fields,
    Plain convert::to_fields,
    Plain convert::from_u128,
    Plain convert::to_u128,
    Plain convert::repack,
    Plain convert::repack_unchecked,

    Plain inspect::classify,
    Plain inspect::unpack,
    Plain inspect::check_strict,

    GivesText text::hyphenated,
    GivesText text::format_as_string,
    Plain text::format_as_bytes,
    ReadsText text::parse_string,
    Plain text::parse_bytes,

    ReadsText short_form::short_form_create,
    Plain short_form::short_form_drop,
    GivesText short_form::short_form_write,
    ReadsText short_form::short_form_read,

    Bulk core_generator::key_of_seed,
    Plain core_generator::generator_create,
    Plain core_generator::generator_drop,
    Plain core_generator::generator_identify,
    Plain core_generator::generator_renew_node,
    Plain core_generator::generator_identity,
    Plain core_generator::generator_gregorian,
    Plain core_generator::generator_v2,
    Plain core_generator::generator_v4,
    Plain core_generator::generator_v7,
    GivesText core_generator::generator_gregorian_text,
    GivesText core_generator::generator_v7_text,
    Plain core_generator::generator_skip_to,
    Plain core_generator::generator_restarts,
    Plain core_generator::generator_set_restarts,
    Plain core_generator::generator_restart,
    Plain core_generator::generator_skip_past_v2,
    Plain core_generator::generator_skip_past_v7,
    Plain core_generator::generator_take_back_v2,

    Bulk bulk::fill_random,
    Bulk bulk::fill_ids,
    Bulk bulk::sort_ids,
    Bulk bulk::sort_unique_ids,
    Bulk bulk::index_of_id,

    Bulk files::write_lines,
    Bulk lines::read_lines,
    Bulk files::find_ids,
    Bulk files::replace_ids,
}
