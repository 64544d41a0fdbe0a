//! Amounts in whole cents, and currencies. An operation that leaves the range gives `None`, which must never become 0.

use std::{fmt, str::FromStr};

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
use strum::{Display, IntoStaticStr};

/// An amount of whole cents, under 10¹² either way. It is written as a string with two decimals.
///
/// ```
/// # use klauzula_values::Money;
/// let shortfall: Money = "10000.20".parse().unwrap();
/// assert_eq!(shortfall.times(1.into(), 8.into()).unwrap().to_string(), "1250.03");
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, JsonSchema)]
#[schemars(inline, rename = "Amount", with = "String", description = "", extend("type" = ["string", "number"]))]
#[schemars(extend("x-kind" = "amount", "minimum" = 0, "exclusiveMaximum" = CENTS_LIMIT / 100))]
pub struct Money {
    cents: i64,
}

/// Why a text is not an amount or a percentage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display)]
#[non_exhaustive]
pub enum NumberError {
    /// It is not digits with an optional sign and decimal point.
    #[strum(to_string = "not a number such as \"1234.50\"")]
    NotANumber,
    /// It has more decimals than the value holds.
    #[strum(to_string = "too many decimals")]
    TooPrecise,
    /// It is 10¹² or more.
    #[strum(to_string = "more than twelve digits")]
    TooLarge,
}

const CENTS_LIMIT: i128 = 100_000_000_000_000;

impl Money {
    /// Nothing.
    pub const ZERO: Self = Self { cents: 0 };

    /// The amount of so many cents, if it is in range.
    pub fn from_cents(cents: i128) -> Option<Self> {
        (cents.unsigned_abs() < CENTS_LIMIT.unsigned_abs()).then_some(Self { cents: cents as i64 })
    }

    /// The amount in range that is nearest to so many cents. It is for estimates, and never for a figure that is paid.
    #[doc(hidden)]
    pub fn nearest(cents: i128) -> Self {
        Self { cents: cents.clamp(1 - CENTS_LIMIT, CENTS_LIMIT - 1) as i64 }
    }

    /// The amount in cents.
    pub fn cents(self) -> i128 {
        self.cents.into()
    }

    /// The amount as a decimal.
    pub fn decimal(self) -> Decimal {
        Decimal::new(self.cents, 2)
    }

    /// The amount without its sign.
    #[must_use]
    pub fn abs(self) -> Self {
        Self { cents: self.cents.abs() }
    }

    /// `self × numerator / denominator`, rounded once, to the cent, half away from zero.
    ///
    /// `None` if the denominator is 0 or the result is out of range.
    pub fn times(self, numerator: Decimal, denominator: Decimal) -> Option<Self> {
        // In whole numbers, because a decimal quotient is itself rounded at 28 digits.
        let top = self.cents().checked_mul(numerator.mantissa())?.checked_mul(10_i128.pow(denominator.scale()))?;
        let bottom = denominator.mantissa().checked_mul(10_i128.pow(numerator.scale()))?;
        let (whole, rest) = (top.checked_div(bottom)?, top.checked_rem(bottom)?);
        let rounds_away = rest.unsigned_abs() * 2 >= bottom.unsigned_abs();
        Self::from_cents(whole + if rounds_away { top.signum() * bottom.signum() } else { 0 })
    }
}

/// Reads `-1234.50` exactly, in units of the last of at most six `decimals`. Only zeros may follow that one.
pub(crate) fn parse_units(text: &str, decimals: usize) -> Result<i64, NumberError> {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text).as_bytes();
    let (whole, rest) = digits.split_at(digits.iter().take_while(|byte| byte.is_ascii_digit()).count());
    let fraction = match rest {
        _ if whole.is_empty() => return Err(NumberError::NotANumber),
        [] => rest,
        [b'.', fraction @ ..] if !fraction.is_empty() && fraction.iter().all(u8::is_ascii_digit) => fraction,
        _ => return Err(NumberError::NotANumber),
    };
    if whole.iter().rev().skip(12).any(|digit| *digit != b'0') {
        return Err(NumberError::TooLarge);
    }
    if fraction.iter().skip(decimals).any(|digit| *digit != b'0') {
        return Err(NumberError::TooPrecise);
    }
    let padded = (0..decimals).map(|place| fraction.get(place).unwrap_or(&b'0'));
    let units = whole.iter().chain(padded).fold(0, |units, digit| units * 10 + i64::from(digit - b'0'));
    Ok(if text.starts_with('-') { -units } else { units })
}

impl FromStr for Money {
    type Err = NumberError;

    fn from_str(text: &str) -> Result<Self, NumberError> {
        parse_units(text, 2).map(|cents| Self { cents })
    }
}

impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.decimal().fmt(f)
    }
}

impl fmt::Debug for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Money({self})")
    }
}

impl std::error::Error for NumberError {}

impl Serialize for Money {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Money {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(D::Error::custom)
    }
}

/// The currency of a policy. Each has hundredths.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize, JsonSchema, IntoStaticStr,
)]
#[serde(rename_all = "UPPERCASE")]
#[strum(serialize_all = "UPPERCASE")]
#[non_exhaustive]
#[expect(missing_docs, reason = "ISO 4217 codes")]
pub enum Currency {
    Eur,
    Czk,
    Usd,
    Gbp,
    Chf,
    Pln,
    Huf,
}

impl Currency {
    #[doc(hidden)]
    pub const ALL: &'static [Self] = &[Self::Eur, Self::Czk, Self::Usd, Self::Gbp, Self::Chf, Self::Pln, Self::Huf];

    /// The ISO 4217 code.
    pub fn code(self) -> &'static str {
        self.into()
    }

    /// The sign that follows an amount in a letter.
    pub fn sign(self) -> &'static str {
        match self {
            Self::Eur => "€",
            Self::Czk => "Kč",
            other => other.code(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn times(amount: &str, numerator: &str, denominator: &str) -> Option<String> {
        let product = amount.parse::<Money>().unwrap().times(numerator.parse().unwrap(), denominator.parse().unwrap());
        product.map(|money| money.to_string())
    }

    #[test]
    fn half_a_cent_rounds_away_from_zero() {
        assert_eq!(times("0.05", "1", "2").unwrap(), "0.03");
        assert_eq!(times("-0.05", "1", "2").unwrap(), "-0.03");
        assert_eq!(times("0.01", "1", "3").unwrap(), "0.00");
        assert_eq!(times("-0.01", "1", "3").unwrap(), "0.00");
    }

    #[test]
    fn the_largest_amounts_multiply_exactly_or_not_at_all() {
        let most = "999999999999.99";
        assert_eq!(times(most, most, most).unwrap(), most);
        assert_eq!(times(most, "2", "1"), None);
        assert_eq!(times("1", "1", "0"), None);
    }

    #[test]
    fn every_currency_of_the_schema_is_listed() {
        let codes: Vec<&str> = Currency::ALL.iter().map(|currency| currency.code()).collect();
        assert_eq!(schemars::schema_for!(Currency).as_value()["enum"].as_array().unwrap(), &codes);
    }

    #[test]
    fn text_is_read_exactly() {
        assert_eq!("-0".parse::<Money>().unwrap().to_string(), "0.00");
        assert_eq!("7.500".parse::<Money>().unwrap().to_string(), "7.50");
        assert_eq!("7.505".parse::<Money>(), Err(NumberError::TooPrecise));
        assert_eq!("1000000000000".parse::<Money>(), Err(NumberError::TooLarge));
        for text in ["", "-", "1e3", "nan", "1.", "1.2.3"] {
            assert_eq!(text.parse::<Money>(), Err(NumberError::NotANumber), "{text}");
        }
    }
}
