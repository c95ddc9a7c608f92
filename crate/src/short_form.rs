//! An id as one number, written in an alphabet.

/// The most characters that an id takes: one for each bit.
pub const MAX_WIDTH: usize = 128;
/// Digits are worked on this many at a time. With at most 94 in an alphabet, they fit a `u64`.
const GROUP: usize = 8;
const JUNK: u8 = 0xff;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Zeros on the left fill it to a fixed width.
    Padded,
    /// The same, and letters are read in either case.
    Caseless,
    /// A zero for each leading zero byte, as in Bitcoin. Any width up to the fixed one is read.
    Unpadded,
    /// RFC 4648: 64 digits, and four zero bits after the id.
    Base64,
    /// The same, then `==`.
    Base64Padded,
}

impl Shape {
    pub const ALL: [Self; 5] = [
        Self::Padded,
        Self::Caseless,
        Self::Unpadded,
        Self::Base64,
        Self::Base64Padded,
    ];
}

pub struct ShortForm {
    shape: Shape,
    width: usize,
    base: u64,
    /// `base` to the power of a group's length.
    whole: u64,
    /// 2^128 / `whole`, rounded up.
    reciprocal: u128,
    digits: [u8; 128],
    /// Every two digits, in order of their value.
    pairs: Box<[[u8; 2]]>,
    values: [u8; 256],
}

impl ShortForm {
    /// `alphabet` has 2 to 94 different ASCII characters.
    pub fn new(alphabet: &[u8], shape: Shape) -> Self {
        let (mut digits, mut values) = ([0; 128], [JUNK; 256]);
        for (value, &digit) in alphabet.iter().enumerate() {
            digits[value] = digit;
            values[usize::from(digit)] = value as u8;
            if shape == Shape::Caseless {
                values[usize::from(digit.to_ascii_lowercase())] = value as u8;
            }
        }
        let base = alphabet.len() as u64;
        let whole = base.pow(GROUP as u32);
        let padding = if shape == Shape::Base64Padded { 2 } else { 0 };
        Self {
            shape,
            width: u128::MAX.ilog(base.into()) as usize + 1 + padding,
            base,
            whole,
            reciprocal: u128::MAX / u128::from(whole) + 1,
            digits,
            pairs: alphabet
                .iter()
                .flat_map(|&a| alphabet.iter().map(move |&b| [a, b]))
                .collect(),
            values,
        }
    }

    /// The length of every id's text, or if they differ, of the longest.
    pub fn width(&self) -> usize {
        self.width
    }

    /// Writes at the start of `text`, which has room for the width. Returns the length.
    #[inline]
    pub fn write(&self, id: u128, text: &mut [u8]) -> usize {
        let text = &mut text[..self.width];
        match self.shape {
            Shape::Padded | Shape::Caseless => self.write_number(id, text),
            Shape::Unpadded => {
                self.write_number(id, text);
                let padding = text.iter().take_while(|&&digit| digit == self.digits[0]);
                let surplus = padding.count() - id.leading_zeros() as usize / 8;
                text.copy_within(surplus.., 0);
                return self.width - surplus;
            }
            Shape::Base64 | Shape::Base64Padded => {
                self.write_number(id >> 2, &mut text[..21]);
                text[21] = self.digits[(id as usize & 3) << 4];
                if let [.., first, second] = &mut text[22..] {
                    (*first, *second) = (b'=', b'=');
                }
            }
        }
        self.width
    }

    /// `None` for a wrong length, junk, spare bits that are not zero, or a value past 128 bits.
    #[inline]
    pub fn read(&self, text: &[u8]) -> Option<u128> {
        match self.shape {
            Shape::Unpadded if (1..=self.width).contains(&text.len()) => self.read_number(text),
            _ if text.len() != self.width => None,
            Shape::Base64 | Shape::Base64Padded => {
                let last = self.values[usize::from(text[21])];
                let is_sound = last & 0xf == 0 && matches!(text[22..], [] | [b'=', b'=']);
                is_sound.then_some(self.read_number(&text[..21])? << 2 | u128::from(last >> 4))
            }
            _ => self.read_number(text),
        }
    }

    /// `text` has 8 places or more, and enough for `number`.
    #[inline]
    fn write_number(&self, number: u128, text: &mut [u8]) {
        match self.base {
            32 => self.write_bits::<5, 26>(number, text),
            64 if text.len() == 21 => self.write_bits::<6, 21>(number, text),
            _ => self.write_groups(number, text),
        }
    }

    #[inline]
    fn write_bits<const BITS: usize, const WIDTH: usize>(&self, number: u128, text: &mut [u8]) {
        for (place, digit) in text[..WIDTH].iter_mut().rev().enumerate() {
            *digit = self.digits[(number >> (place * BITS)) as usize % (1 << BITS)];
        }
    }

    fn write_groups(&self, mut number: u128, text: &mut [u8]) {
        let first_length = (text.len() - 1) % GROUP + 1;
        let mut rest = [0; MAX_WIDTH / GROUP];
        let rest = &mut rest[..(text.len() - first_length) / GROUP];
        for group in rest.iter_mut().rev() {
            (number, *group) = self.split(number);
        }
        // The first group is moved to the left, and the next overwrites what is spare behind it.
        let first = u64::from_le_bytes(self.digits_of(number as u64));
        text[..GROUP].copy_from_slice(&(first >> (8 * (GROUP - first_length))).to_le_bytes());
        for (digits, &group) in text[first_length..]
            .as_chunks_mut()
            .0
            .iter_mut()
            .zip(&*rest)
        {
            *digits = self.digits_of(group);
        }
    }

    /// The quotient and remainder by `whole`, without a division.
    #[inline]
    fn split(&self, number: u128) -> (u128, u64) {
        let guess = high_product(number, self.reciprocal);
        let rest = (number as u64).wrapping_sub((guess as u64).wrapping_mul(self.whole));
        if rest < self.whole {
            (guess, rest)
        } else {
            (guess - 1, rest.wrapping_add(self.whole))
        }
    }

    /// The group becomes a fraction, from which multiplying lifts one pair after another. That is
    /// exact, because `whole` is well below 2^64, and is much faster than dividing.
    #[inline]
    fn digits_of(&self, group: u64) -> [u8; GROUP] {
        let mut fraction = ((u128::from(group) * self.reciprocal) >> 64) as u64 + 1;
        let mut digits = [0; GROUP];
        for pair in digits.as_chunks_mut().0 {
            let product = u128::from(fraction) * self.pairs.len() as u128;
            *pair = self.pairs[(product >> 64) as usize];
            fraction = product as u64;
        }
        digits
    }

    #[inline]
    fn read_number(&self, text: &[u8]) -> Option<u128> {
        // With a known power of two and a known length, it is a straight run of shifts.
        match (self.base, text.len()) {
            (32, 26) => self.read_groups(32, &text[..26]),
            (64, 21) => self.read_groups(64, &text[..21]),
            _ => self.read_groups(self.base, text),
        }
    }

    #[inline(always)]
    fn read_groups(&self, base: u64, text: &[u8]) -> Option<u128> {
        let mut seen = 0;
        let mut value_of = |digits: &[u8]| {
            digits.iter().fold(0, |group, &digit| {
                let value = self.values[usize::from(digit)];
                seen |= value;
                group * base + u64::from(value)
            })
        };
        let whole = u128::from(base.pow(GROUP as u32));
        let (first, groups) = text.as_rchunks::<GROUP>();
        let mut number = u128::from(value_of(first));
        for group in groups {
            number = number
                .checked_mul(whole)?
                .checked_add(value_of(group).into())?;
        }
        (seen != JUNK).then_some(number)
    }
}

/// The upper 128 bits of `a * b`.
#[inline]
fn high_product(a: u128, b: u128) -> u128 {
    let halves = |number: u128| (number >> 64, u128::from(number as u64));
    let ((a_high, a_low), (b_high, b_low)) = (halves(a), halves(b));
    let (carry, middle) = halves(a_high * b_low + ((a_low * b_low) >> 64));
    a_high * b_high + carry + ((a_low * b_high + middle) >> 64)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn by_long_division(mut number: u128, alphabet: &[u8]) -> Vec<u8> {
        let (mut text, mut room) = (Vec::new(), u128::MAX);
        let base = alphabet.len() as u128;
        while room > 0 {
            text.insert(0, alphabet[(number % base) as usize]);
            (number, room) = (number / base, room / base);
        }
        text
    }

    #[test]
    fn every_base_agrees_with_long_division() {
        let printable: Vec<u8> = (b'!'..=b'~').collect();
        for base in 2..=printable.len() {
            let short_form = ShortForm::new(&printable[..base], Shape::Padded);
            let powers = (0..).map_while(|power| (base as u128).checked_pow(power));
            let scrambled =
                (0..500_u128).map(|i| i.wrapping_mul(0x9e3779b97f4a7c15f39cc0605cedc835));
            let edges = powers
                .flat_map(|power| [power - 1, power])
                .chain([u128::MAX]);
            for number in edges.chain(scrambled) {
                let mut text = [0; MAX_WIDTH];
                let length = short_form.write(number, &mut text);
                assert_eq!(text[..length], by_long_division(number, &printable[..base]));
                assert_eq!(short_form.read(&text[..length]), Some(number));
            }
        }
    }
}
