//! A generator with state of its own, as one function. `src/native/machine.ts` is its caller.

use super::bind::Binder;
use super::call::{Call, Reply};
use super::scratch::Scratch;
use super::text;
use crate::builder::{self, Identity};
use crate::fault;
use crate::generator::Generator;
use crate::source::Source;
use napi::bindgen_prelude::{Object, Unknown};
use napi::{Env, Error, Result};
use napi_derive::napi;
use uuid::Uuid;

// In `numbers[0]`: a version, to make an id of it, or one of these.
const IDENTIFY: u32 = 16;
const SKIP_TO: u32 = 17;
const SKIP_PAST_V2: u32 = 18;
const TAKE_BACK_V2: u32 = 19;

// In `numbers[1]`, when making an id.
const AS_TEXT: u32 = 1;
const NEW_IDENTITY: u32 = 2;

/// `key` is for the source named `seeded`.
#[napi(catch_unwind)]
pub fn bind_generator<'env>(
    env: &'env Env,
    memory: Unknown<'env>,
    source: String,
    key: &[u8],
) -> Result<Object<'env>> {
    let source = match (source.as_str(), key.try_into()) {
        ("pooled", _) => Source::Pooled,
        ("system", _) => Source::System,
        ("supplied", _) => Source::Supplied,
        ("seeded", Ok(key)) => Source::seeded(key),
        _ => return Err(Error::from_reason("no such source")),
    };
    let generator = Generator::NEW;
    let mut machine = Machine { generator, source };
    Binder::new(env, memory)?.bind(move |s: &mut Scratch, call: Call| machine.obey(s, call))
}

struct Machine {
    generator: Generator,
    source: Source,
}

impl Machine {
    fn obey(&mut self, s: &mut Scratch, call: Call) -> fault::Result<Reply> {
        match s.numbers[0] {
            IDENTIFY => s.set_identity(self.identify(s)?),
            SKIP_TO => self.generator.skip_to(s.time()),
            SKIP_PAST_V2 => self.generator.skip_past_v2(s.id()),
            TAKE_BACK_V2 => self.generator.take_back_v2(s.id()),
            _ => {
                s.set_id(self.make(s)?);
                if s.numbers[1] & AS_TEXT != 0 {
                    return Ok(text::hyphenated(call, &s.id, false));
                }
                s.set_time(self.generator.latest());
            }
        }
        Ok(().into())
    }

    /// Supplied random bytes come in `id`.
    fn identify(&mut self, s: &Scratch) -> fault::Result<Identity> {
        let random = Identity::from_random(self.source.draw(&s.id)?);
        let identity = random.with(s.node(), s.clock_sequence());
        self.generator.set_identity(Some(identity));
        Ok(identity)
    }

    #[inline]
    fn make(&mut self, s: &Scratch) -> fault::Result<Uuid> {
        if s.numbers[1] & NEW_IDENTITY != 0 {
            self.generator.set_identity(None);
        }
        match s.numbers[0] {
            2 => self.generator.v2(s.time_or_now(), s.principal()),
            4 => self.source.draw(&s.id).map(builder::v4),
            7 => self.generator.v7(s.time_or_now(), self.source.draw(&s.id)?),
            _ => self
                .generator
                .gregorian(s.gregorian(), s.time_or_now(), None),
        }
    }
}
