//! A time in ISO 8601, as `Timestamp` writes it.

use crate::clock::{TICKS_PER_MILLI, Time};

const MILLIS_PER_DAY: u64 = 86_400_000;
/// From 0000-03-01 to 1582-10-15.
const DAYS_BEFORE_GREGORIAN: u32 = 578_041;
const DAYS_IN_400_YEARS: u32 = 146_097;
const DAYS_IN_4_YEARS: u32 = 1461;
/// March to July, and again August to December.
const DAYS_IN_5_MONTHS: u32 = 153;

/// Writes at the start of `text`, and returns the length: 31 at most.
pub fn write(time: Time, text: &mut [u8]) -> usize {
    let (millis, ticks) = (time.0 / TICKS_PER_MILLI, (time.0 % TICKS_PER_MILLI) as u32);
    let (year, month, day) = date((millis / MILLIS_PER_DAY) as u32);
    let millis = (millis % MILLIS_PER_DAY) as u32;

    // Version 7 reaches the year 10889, which takes a sign and six digits.
    let start = if year > 9999 { 3 } else { 0 };
    text[..3].copy_from_slice(b"+01");
    let rest = &mut text[start..start + 24];
    rest.copy_from_slice(b"YYYY-MM-DDThh:mm:ss.fffZ");
    put::<2>(year / 100 % 100, &mut rest[0..]);
    put::<2>(year % 100, &mut rest[2..]);
    put::<2>(month, &mut rest[5..]);
    put::<2>(day, &mut rest[8..]);
    put::<2>(millis / 3_600_000, &mut rest[11..]);
    put::<2>(millis / 60_000 % 60, &mut rest[14..]);
    put::<2>(millis / 1000 % 60, &mut rest[17..]);
    put::<3>(millis % 1000, &mut rest[20..]);
    if ticks == 0 {
        return start + 24;
    }
    put::<4>(ticks, &mut text[start + 23..]);
    text[start + 27] = b'Z';
    start + 28
}

#[inline]
fn put<const DIGITS: usize>(mut number: u32, text: &mut [u8]) {
    for digit in text[..DIGITS].iter_mut().rev() {
        *digit = b'0' + (number % 10) as u8;
        number /= 10;
    }
}

/// Years are counted from March, which puts each leap day at the end of its year and century.
fn date(days_since_gregorian: u32) -> (u32, u32, u32) {
    let quarter_days = 4 * (days_since_gregorian + DAYS_BEFORE_GREGORIAN) + 3;
    let century = quarter_days / DAYS_IN_400_YEARS;
    let quarter_days = (quarter_days % DAYS_IN_400_YEARS) | 3;
    let year = 100 * century + quarter_days / DAYS_IN_4_YEARS;
    let fifth_days = 5 * (quarter_days % DAYS_IN_4_YEARS / 4) + 2;
    let month = fifth_days / DAYS_IN_5_MONTHS + 3;
    let day = fifth_days % DAYS_IN_5_MONTHS / 5 + 1;
    if month > 12 {
        (year + 1, month - 12, day)
    } else {
        (year, month, day)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_date_follows_the_one_before() {
        let (mut year, mut month, mut day) = (1582, 10, 15);
        for days in 0..3_500_000 {
            assert_eq!(date(days), (year, month, day));
            let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
            let last = match month {
                2 => 28 + u32::from(is_leap),
                4 | 6 | 9 | 11 => 30,
                _ => 31,
            };
            (year, month, day) = match (month, day == last) {
                (_, false) => (year, month, day + 1),
                (12, true) => (year + 1, 1, 1),
                (_, true) => (year, month + 1, 1),
            };
        }
    }
}
