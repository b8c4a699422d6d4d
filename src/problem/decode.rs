//! From the bytes of a file to its text.

use std::borrow::Cow;

/// The text of a file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
///
/// Bytes that are not valid become U+FFFD, which the readers pass over in a comment and refuse
/// elsewhere. So a legacy code page is never guessed.
///
/// ```
/// assert_eq!(lasker::decode(b"\xff\xfex\0\xb2\0"), "x²");
/// ```
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest),
        [0xff, 0xfe, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes).into(),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=255, ..] => utf32(bytes, u32::from_be_bytes).into(),
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes).into(),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes).into(),
        _ => String::from_utf8_lossy(bytes),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (units, rest) = bytes.as_chunks();
    collect(char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok), rest)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    let (units, rest) = bytes.as_chunks();
    collect(units.iter().copied().map(unit).map(char::from_u32), rest)
}

fn collect(characters: impl Iterator<Item = Option<char>>, left_over: &[u8]) -> String {
    let characters = characters.chain(left_over.first().map(|_| None));
    let text = characters.map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER));
    text.skip_while(|&c| c == '\u{feff}').collect()
}
