//! The list of claims, its search and its order. A claim's line is worked out again at each change.

use klauzula_tabular::local::fold;
use klauzula_values::{Currency, Date, Message, Money};
use rusqlite::Connection;
use serde::{Deserialize, Serialize};

use super::{decoded, encoded};
use crate::Result;

/// The claims on one page of the list.
const PAGE: u32 = 50;

/// How far a claim has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum State {
    /// No letter has promised anything.
    Open,
    /// An advance was issued.
    Interim,
    /// A final letter was issued, and nothing has changed since.
    Settled,
    /// It has changed after a final letter.
    Changed,
    /// The handler has put it away.
    Closed,
}

/// A claim's line in the list.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "they are named as in the claim")]
pub struct Listed {
    pub id: String,
    pub wording: String,
    pub number: String,
    pub policy: String,
    pub insured: String,
    pub loss_date: Option<Date>,
    pub state: State,
    /// What the last letter found payable or, while there is a letter to come, what that would.
    pub amount: Option<Money>,
    pub currency: Option<Currency>,
    /// The next one's day and its code.
    pub deadline: Option<(Date, String)>,
}

/// A page of the list.
#[derive(Debug)]
pub struct Listing {
    /// By their next deadlines, so that the overdue come first.
    pub claims: Vec<Listed>,
    /// On all pages.
    pub count: u32,
}

/// "2026/07" and "2026 - 07" are one number.
fn plain_number(number: &str) -> String {
    fold(number).chars().filter(|c| c.is_alphanumeric()).collect()
}

/// `more` are further words that find the claim.
pub(crate) fn update(store: &Connection, claim: &Listed, more: &str) -> Result<()> {
    let Listed { id, wording, number, policy, insured, loss_date, state, amount, currency, deadline } = claim;
    let keys = [plain_number(number), plain_number(policy)];
    let words = fold(&[number, &keys[0], policy, &keys[1], insured, wording, more].join(" "));
    let (day, code) = deadline.clone().unzip();
    let mut query = store.prepare_cached(
        "UPDATE claim SET wording = ?, number = ?, policy = ?, insured = ?, loss_date = ?, state = ?, amount = ?,
            currency = ?, deadline = ?, deadline_code = ?, words = ?, number_key = ?, policy_key = ? WHERE id = ?",
    )?;
    let [loss_date, state, amount, currency, day] =
        [encoded(loss_date), encoded(state), encoded(amount), encoded(currency), encoded(&day)];
    query.execute((
        wording, number, policy, insured, loss_date, state, amount, currency, day, code, words, &keys[0], &keys[1], id,
    ))?;
    Ok(())
}

pub(crate) fn search(store: &Connection, typed: &str, state: Option<State>, skipped: u32) -> Result<Listing> {
    let words = serde_json::json!(fold(typed).split_whitespace().collect::<Vec<_>>()).to_string();
    let wanted = "FROM claim WHERE (?2 IS NULL OR state = ?2)
        AND NOT EXISTS (SELECT 1 FROM wanted WHERE instr(words, word) = 0)";
    let with = "WITH wanted (word) AS MATERIALIZED (SELECT value FROM json_each(?1))";
    let mut counting = store.prepare_cached(&format!("{with} SELECT count(*) {wanted}"))?;
    let count = counting.query_row((&words, encoded(&state)), |row| row.get(0))?;
    let mut query = store.prepare_cached(&format!(
        "{with} SELECT id, wording, number, policy, insured, loss_date, state, amount, currency, deadline, deadline_code
        {wanted} ORDER BY is_closed, deadline NULLS LAST, rowid DESC LIMIT {PAGE} OFFSET ?3"
    ))?;
    let rows = query.query_and_then((&words, encoded(&state), skipped), |row| {
        Ok(Listed {
            id: row.get(0)?,
            wording: row.get(1)?,
            number: row.get(2)?,
            policy: row.get(3)?,
            insured: row.get(4)?,
            loss_date: decoded(row, 5)?,
            state: decoded(row, 6)?,
            amount: decoded(row, 7)?,
            currency: decoded(row, 8)?,
            deadline: decoded::<Option<Date>>(row, 9)?.zip(row.get(10)?),
        })
    });
    Ok(Listing { claims: rows?.collect::<Result<_>>()?, count })
}

/// How many claims and letters there are, and the day on which the last version was saved.
pub(crate) fn contents(store: &Connection) -> Result<Message> {
    let query =
        "SELECT count(DISTINCT claim), (SELECT count(*) FROM letter), date(max(saved_at), 'localtime') FROM version";
    store.query_row_and_then(query, [], |row| {
        let Some(day) = decoded::<Option<Date>>(row, 2)? else { return Ok(Message::new("desk-empty")) };
        let (claims, letters): (u32, u32) = (row.get(0)?, row.get(1)?);
        Ok(Message::new("desk-contents").with("claims", claims).with("letters", letters).with("day", day))
    })
}

pub(crate) fn is_closed(store: &Connection, claim: &str) -> Result<bool> {
    Ok(store.prepare_cached("SELECT is_closed FROM claim WHERE id = ?")?.query_row([claim], |row| row.get(0))?)
}

pub(crate) fn set_closed(store: &Connection, claim: &str, is_closed: bool) -> Result<()> {
    store.execute("UPDATE claim SET is_closed = ? WHERE id = ?", (is_closed, claim))?;
    Ok(())
}

/// Whether another claim under this wording has this number, and is not a mistake that was put away without a letter.
pub(crate) fn has_twin(store: &Connection, claim: &Listed) -> Result<bool> {
    let query = "SELECT 1 FROM claim WHERE number_key = ? AND number_key != '' AND wording = ? AND id != ?
        AND (NOT is_closed OR id IN (SELECT claim FROM letter))";
    Ok(store.prepare_cached(query)?.exists((plain_number(&claim.number), &claim.wording, &claim.id))?)
}

/// The ids of the claims that no letter has settled anything for.
pub(crate) fn without_letters(store: &Connection) -> Result<Vec<String>> {
    let query = "SELECT id FROM claim WHERE id NOT IN (SELECT claim FROM letter WHERE payable IS NOT NULL)";
    store.prepare_cached(query)?.query_and_then([], |row| Ok(row.get(0)?))?.collect()
}

/// The ids of the other claims on its policy.
pub(crate) fn on_policy(store: &Connection, claim: &Listed) -> Result<Vec<String>> {
    let mut query = store.prepare_cached(
        "SELECT id FROM claim WHERE policy_key = ? AND policy_key != '' AND wording = ? AND number_key != ? AND id != ?
            ORDER BY loss_date",
    )?;
    let values = (plain_number(&claim.policy), &claim.wording, plain_number(&claim.number), &claim.id);
    query.query_and_then(values, |row| Ok(row.get(0)?))?.collect()
}
