//! Operations on one id. `src/native/` has a wrapper for each that shows what goes where.

use super::bind::Binder;
use super::call::Call;
use super::scratch::{ABSENT, Scratch};
use super::text;
use super::writable::Writable;
use crate::builder::{self, Identity, VARIANTS};
use crate::clock::Time;
use crate::fault::Fault;
use crate::layout::Layout;
use crate::name::NameHash;
use crate::{bulk, generator, inspect, random};
use napi::bindgen_prelude::{
    JsObjectValue, Object, Unknown, retain_current_module_for_unload_safety,
};
use napi::{Env, Result};
use napi_derive::napi;
use uuid::{Builder, Uuid, Variant, Version};

#[napi(catch_unwind)]
pub fn bind_operations<'env>(env: &'env Env, memory: Unknown<'env>) -> Result<Object<'env>> {
    // The shared generator has to outlive a worker that was the addon's only user.
    retain_current_module_for_unload_safety();
    let binder = Binder::new(env, memory)?;
    let mut operations = Object::new(env)?;
    macro_rules! bind {
        ($($name:literal => |$scratch:pat_param $(, $call:ident)?| $body:expr,)*) => {$(
            let function = binder.bind(|$scratch: &mut Scratch, _call: Call| {
                $(let $call = _call;)?
                let reply = $body;
                Ok(reply.into())
            })?;
            operations.set_named_property($name, function)?;
        )*};
    }

    bind! {
        // The benchmark measures the bare cost of a call with this.
        "nothing" => |_| {},
        "now" => |s| s.set_time(Time::now()),
        "reseed" => |_| {
            random::reseed();
            generator::shared().set_identity(None);
        },

        "randomBytes" => |s| s.bytes[..16].copy_from_slice(&random::block()?),
        "fillPool" => |s| bulk::generate::fill_v4(&mut s.pool)?,
        // The clock is read before the lock is taken, to keep the lock short.
        "nowGregorian" => |s| {
            let now = Time::now();
            let id = generator::shared().gregorian(s.gregorian(), now, s.node())?;
            s.set_id(id);
        },
        "nowV2" => |s| {
            let now = Time::now();
            let id = generator::shared().v2(now, s.principal())?;
            s.set_id(id);
        },
        "nowV7" => |s| {
            let (now, random) = (Time::now(), random::block()?);
            let id = generator::shared().v7(now, random)?;
            s.set_id(id);
        },
        "newGregorian" => |s| {
            let identity = Identity::from_random(random::block()?);
            s.set_id(s.gregorian().build(s.time(), identity.with(s.node(), s.clock_sequence())));
        },
        "newV7" => |s| {
            let [tail @ .., _, _, _, _, _, _] = random::block()?;
            s.set_id(Builder::from_unix_timestamp_millis(s.time().v7_millis(), &tail).into_uuid());
        },
        "hashName" => |s| {
            s.set_id(s.name_hash().build(s.id(), &s.bytes[..s.numbers[1] as usize]));
        },
        "hashAsciiName" => |s, call| {
            let mut buffer = [0; 64];
            let name = call.narrowed(&mut buffer)?;
            if !name.is_ascii() {
                return Err(Fault::Unreadable);
            }
            s.set_id(s.name_hash().build(s.id(), name));
        },

        "hyphenated" => |s, call| text::hyphenated(call, s.id().as_bytes(), s.numbers[0] != 0),
        "simple" => |s, call| text::simple(call, s.id().as_bytes(), s.numbers[0] != 0),
        "v4Texts" => |_, call| text::v4_texts(call)?,
        "readDigits" => |s, call| text::read_digits(call, &mut s.id)?,

        "buildGregorian" => |s| {
            let identity = Identity { node: s.first_bytes(), clock_sequence: s.numbers[1] as u16 };
            s.set_id(s.gregorian().build(Time(s.wide[0]), identity));
        },
        "buildV2" => |s| {
            let counter = s.numbers[1] as u8;
            s.set_id(builder::v2(Time(s.wide[0]), counter, s.first_bytes(), s.principal()));
        },
        "buildV7" => |s| {
            let millis = s.time().v7_millis();
            s.set_id(Builder::from_unix_timestamp_millis(millis, &s.first_bytes()).into_uuid());
        },
        "stamp" => |s| {
            let builder = Builder::from_bytes(s.id).with_variant(Variant::RFC4122);
            s.set_id(builder.with_version(version(s)).into_uuid());
        },
        "withVersion" => |s| s.set_id(Builder::from_bytes(s.id).with_version(version(s)).into_uuid()),
        "withVariant" => |s| {
            let variant = VARIANTS[s.numbers[0] as usize];
            s.set_id(Builder::from_bytes(s.id).with_variant(variant).into_uuid());
        },

        "fromLayout" => |s| s.set_id(Layout::ALL[s.numbers[0] as usize].read(s.id)),
        "toLayout" => |s| s.id = Layout::ALL[s.numbers[0] as usize].write(s.id()),
        "fromFields" => |s| from_fields(s, Uuid::from_fields),
        "fromFieldsLe" => |s| from_fields(s, Uuid::from_fields_le),
        "asFields" => |s| set_fields(s, s.id().as_fields()),
        "toFieldsLe" => |s| set_fields(s, s.id().to_fields_le()),
        "fromU128" => |s| s.set_id(Uuid::from_u128(s.u128())),
        "fromU128Le" => |s| s.set_id(Uuid::from_u128_le(s.u128())),
        "asU128" => |s| s.set_u128(s.id().as_u128()),
        "toU128Le" => |s| s.set_u128(s.id().to_u128_le()),
        "repack" => |s| s.set_id(inspect::repack(s.id(), s.gregorian())?),
        "repackUnchecked" => |s| s.set_id(inspect::repack_unchecked(s.id(), s.gregorian())),

        "classify" => |s| classify(s),
        "unpack" => |s| unpack(s),
        "checkStrict" => |s| inspect::check_strict(s.id(), s.option(0))?,
    }
    Ok(operations)
}

/// For a name that is too long for the scratch. `id` holds the namespace, then the result.
#[napi(catch_unwind)]
pub fn hash_long_name(version: u32, id: Writable, name: &[u8]) {
    let hash = NameHash::of(version).expect("version 3 or 5");
    let namespace = Uuid::from_slice(id.0).expect("16 bytes");
    id.0.copy_from_slice(hash.build(namespace, name).as_bytes());
}

fn version(s: &Scratch) -> Version {
    builder::version(s.numbers[0]).expect("a known version")
}

fn from_fields(s: &mut Scratch, build: impl Fn(u32, u16, u16, &[u8; 8]) -> Uuid) {
    let [d1, d2, d3, ..] = s.numbers;
    s.set_id(build(d1, d2 as u16, d3 as u16, &s.first_bytes()));
}

fn set_fields(s: &mut Scratch, (d1, d2, d3, d4): (u32, u16, u16, &[u8; 8])) {
    s.numbers[..3].copy_from_slice(&[d1, d2.into(), d3.into()]);
    s.bytes[..8].copy_from_slice(d4);
}

/// Leaves the version bits, the version if it is a known one, and the variant's index.
fn classify(s: &mut Scratch) {
    let id = s.id();
    let number = id.get_version_num() as u32;
    let variant = VARIANTS.iter().position(|&each| each == id.get_variant());
    s.numbers[0] = number;
    s.numbers[1] = id.get_version().map_or(ABSENT, |_| number);
    s.numbers[2] = variant.expect("one of four variants") as u32;
}

/// Leaves the time unless `numbers[0]` is absent, the identity unless `numbers[1]` is, and the
/// principal unless `numbers[3]` is.
fn unpack(s: &mut Scratch) {
    let id = s.id();
    s.numbers = [ABSENT; 5];
    if let Some(time) = inspect::time(id) {
        s.numbers[0] = 0;
        s.set_time(time);
    }
    if let Some(identity) = inspect::identity(id) {
        s.set_identity(identity);
    }
    if let Some(principal) = inspect::principal(id) {
        s.numbers[3..].copy_from_slice(&[principal.domain.into(), principal.local_id]);
    }
}
