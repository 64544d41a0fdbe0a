//! Unusual claims, and what their letters must and must not say. The figures are worked out from the wordings.

use std::fs;

use crate::{
    letters::english,
    support::{Desk, case, flowed, klauzula, path},
};

const NOTHING_TO_DO: &str = "need do nothing";
const IBAN: &str = "iban = \"SK31 1200 0000 1987 4263 7541\"";

/// A claim of `tests/letters`, with each `(old, new)` replaced once.
pub(crate) fn sample(name: &str, edits: &[(&str, &str)]) -> Desk {
    let text = fs::read_to_string(path(&format!("tests/letters/{name}.toml"))).unwrap();
    Desk::with_claim(&edits.iter().fold(text, |text, (old, new)| {
        assert!(text.contains(old), "{name} has no {old}");
        text.replacen(old, new, 1)
    }))
}

/// What a command writes in English, on one line, with a colon for the dots that lead to an amount.
pub(crate) fn written(desk: &Desk, command: &[&str]) -> String {
    let text = flowed(&desk.run(&[command, &["claim.toml", "--lang", "en"]].concat()).ok());
    let words = text.split(' ').map(|word| if word.starts_with("..") { ":" } else { word });
    words.collect::<Vec<_>>().join(" ").replace(" : ", ": ")
}

pub(crate) fn letter(name: &str, edits: &[(&str, &str)]) -> String {
    written(&sample(name, edits), &["letter"])
}

pub(crate) fn letter_of_case(name: &str, edits: &[(&str, &str)]) -> String {
    written(&Desk::with_claim(&case(name, edits)), &["letter"])
}

#[track_caller]
pub(crate) fn assert_says(text: &str, said: &[&str], unsaid: &[&str]) {
    let missing: Vec<_> = said.iter().filter(|words| !text.contains(**words)).collect();
    let untrue: Vec<_> = unsaid.iter().filter(|words| text.contains(**words)).collect();
    assert!(missing.is_empty() && untrue.is_empty(), "it lacks {missing:?} and says {untrue:?}:\n{text}");
}

#[test]
fn a_reading_that_lowers_the_amount_is_told() {
    // 40 % of 200,000, times 480,000 / (40 % of 1,200,000 × 18 / 12). The words of 8.1 give 80,000.
    let told = "but also in the ratio of the reduction [our method; Art. 8(1)]";
    assert_says(&letter("reading-not-told", &[]), &["We will pay 53,333.33 EUR", "read in two ways", told], &[]);
    assert_says(&letter("reading-not-told", &[("months = 18", "months = 12")]), &[], &["read in two ways", told]);

    let rockfall = "we count it among the similar ones that it excludes [our method; Section I, Art. 4(2)(e)]";
    assert_says(&letter_of_case("cz-repair", &[("\"breakdown\"", "\"rockfall\"")]), &[rockfall], &[]);
    assert_says(&letter_of_case("cz-repair", &[("\"breakdown\"", "\"flood\"")]), &[], &["does not name this peril"]);
    assert_says(&letter_of_case("si-loss-making", &[]), &["earned anyway [our method; Art. 10(4)]"], &[]);
}

#[test]
fn our_method_stands_where_no_clause_prescribes_it() {
    // 84,000 + 50,000, less the one deductible, of which 11.4 says nothing.
    let said = ["We will pay 133,500.00 EUR", "Deductible: −500.00 EUR [our method; Art. 11(4)]"];
    assert_says(&letter("method-not-told", &[]), &said, &[]);
    let by_clause = "the highest; we deducted 50,000.00 CZK [Section I, Art. 5(5)]";
    assert_says(&letter_of_case("cz-two-machines", &[]), &[by_clause], &["our method"]);
}

#[test]
fn an_advance_has_one_value_in_the_table_and_the_text() {
    // 80 % of 80,000 is 64,000, and 75,000 was paid: 11,000 more.
    let said = [
        "Paid in advance: −75,000.00 EUR",
        "the advance of 75,000.00 EUR",
        "not asked back now: +11,000.00 EUR",
        "the other 16,000.00 EUR is not part of it",
    ];
    assert_says(&letter("table-against-text", &[]), &said, &["−64,000.00", "withh", "we ask you to return"]);
}

#[test]
fn two_items_of_one_name_each_have_their_figures_and_their_cover() {
    // 40 % of 54,000,000 is needed, so 2,000,000 × 1.6 / 21.6 comes off. The damage loses a tenth.
    let said = [
        "CNC – machinery interruption: The sum insured, 20,000,000.00 CZK, is below the 21,600,000.00 CZK",
        "by 148,148.15 CZK",
        "CNC – damage to the machine: The sum insured, 9,000,000.00 CZK, is below the 10,000,000.00 CZK",
        "by 100,000.00 CZK",
    ];
    assert_says(&letter("same-applies", &[]), &said, &["The same applies"]);
}

#[test]
fn what_was_claimed_is_compared_with_the_loss_and_the_costs() {
    // 45 % of 1,000,000, and costs of 31,400 and of 45 % of 110,000.
    let said = ["You claimed 612,000.00 EUR", "the loss and the costs that we accept at 530,900.00 EUR"];
    assert_says(&letter("claimed-sentence", &[]), &said, &["assess the loss at 450,000.00"]);
}

#[test]
fn the_grounds_for_a_standard_stand_beside_its_method() {
    let claim = path("tests/letters/note-removes-method.toml");
    let said = "the same dates a year earlier, adjusted by a trend of 4 % [Art. 10(16); Art. 7(8)]. \
                Our grounds: “Rast 4 % podľa objednávok”.";
    assert_says(&flowed(&klauzula(&["letter", &claim, "--lang", "en"]).ok()), &[said], &[]);
}

#[test]
fn a_breach_is_called_knowing_only_if_that_was_found() {
    let cut = "“Výkazy neboli uložené oddelene”. We therefore reduced the indemnity by 100 %, which is 80,000.00 EUR";
    assert_says(&letter("knowingly", &[]), &[cut], &["knowing"]);
    let found = letter("knowingly", &[("breach={", "breach={knowing=true,")]);
    assert_says(&found, &["You knowingly breached a duty", cut], &[]);
}

#[test]
fn premium_that_is_still_owed_is_asked_for() {
    // 2,400 is due, and the rescue costs of 1,500 are set off.
    let said = ["We set off 1,500.00 EUR", "Premium of 900.00 EUR is still due", "Please pay it"];
    assert_says(&letter("premium-still-owed", &[]), &said, &[NOTHING_TO_DO, "already paid"]);
    let met = letter("premium-still-owed", &[("premium_due=2400", "premium_due=1500")]);
    assert_says(&met, &[NOTHING_TO_DO], &["still due"]);
}

#[test]
fn a_refusal_after_a_payment_names_the_payment_and_the_rescue_costs() {
    let said = [
        "we cannot pay any more",
        "On 10 July 2026 we paid 500,000.00 CZK on this claim",
        "15,000.00 CZK on averting or reducing the loss",
        "We will decide on these costs separately",
    ];
    assert_says(&letter("declined-after-payment", &[]), &said, &["advance", "You need do nothing"]);
}

#[test]
fn an_interim_claim_that_is_declined_is_no_longer_investigated() {
    let said = ["We have finished investigating", "we cannot pay"];
    assert_says(&letter("interim-declined", &[]), &said, &["still investigating", "advance", "go on recording"]);
}

#[test]
fn an_interim_letter_says_when_cover_ran_out() {
    let said = ["from 14 March 2026 to 13 May 2026, when the agreed period of 2 months ran out"];
    assert_says(&letter("interim-past-period", &[]), &said, &["go on recording", "the whole of that time"]);
    assert_says(&letter_of_case("sk-interim", &[]), &["go on recording"], &["ran out"]);
}

#[test]
fn an_interim_letter_on_damage_asks_for_no_turnover() {
    // Half of 910,000 − 60,000 + 24,000 + 18,000 + 12,000 − 45,000 − 7,500 − 50,000.
    let unsaid = ["turnover", "income", "interruption"];
    assert_says(&letter("interim-damage-only", &[]), &["an advance of 400,750.00 CZK"], &unsaid);
}

#[test]
fn an_advance_is_further_only_after_another() {
    let first = letter("interim-damage-only", &[("percent=50", "percent=0")]);
    assert_says(&first, &["there is no advance to pay"], &["further advance", "what we have paid"]);
    assert_says(&letter("table-against-text", &[]), &["no further advance"], &[]);
}

#[test]
fn a_demand_for_repayment_has_a_ground_and_a_day_only_with_an_account() {
    // 95,000 was advanced on 80,000. Thirty days after 3 August is 2 September.
    let said = ["by 15,000.00 EUR, and we ask you to return that", "must be returned (§ 451 of the Slovak Civil Code)"];
    assert_says(&letter("repay-no-account", &[]), &said, &["2 September", "Return by", NOTHING_TO_DO]);
    let with_account = letter("repay-no-account", &[("[insurer]", &format!("[insurer]\n{IBAN}"))]);
    assert_says(&with_account, &["by 2 September 2026 to our account SK31 1200"], &["once we have written"]);
}

#[test]
fn a_refund_is_in_the_opening_with_its_day() {
    // 292 of the 365 days follow 14 March.
    let whole = letter("refund-no-day", &[]);
    let (opening, _) = whole.split_once("What you need to do").unwrap();
    assert_says(opening, &["refund 2,920.00 EUR of premium [Art. 17(2)]", "credited by 17 August 2026"], &[]);
    assert_says(&whole, &["Premium of 500.00 EUR is still due", "an advance of 5,000.00 EUR"], &[NOTHING_TO_DO]);
}

#[test]
fn the_day_of_payment_is_promised_outright_only_with_an_account() {
    let (on_condition, outright) = ("If we have your account in time, the money", "The money will be credited");
    for name in ["reading-not-told", "refund-no-day"] {
        assert_says(&letter(name, &[]), &[on_condition, "Please tell us the account"], &[outright]);
        let with_account = letter(name, &[("[insured]", &format!("[insured]\n{IBAN}"))]);
        assert_says(&with_account, &[outright], &[on_condition, "Please tell us the account"]);
    }
}

#[test]
fn only_this_payment_is_said_to_go_to_the_pledgee() {
    let said = ["We will pay 55,000.00 EUR", "the whole of this payment goes to the pledgee, Banka, a.s."];
    assert_says(&letter("pledge-after-advance", &[]), &said, &["your account"]);
}

#[test]
fn a_delay_notice_names_the_pledgee() {
    let pledge = format!("[policy]\npledgee = {{ name = \"Banka, a.s.\", {IBAN} }}");
    let notice = written(&sample("notice-damage-only", &[("[policy]", &pledge)]), &["notice"]);
    assert_says(&notice, &["an advance too goes to the pledgee, Banka, a.s."], &[]);
    assert_says(&written(&sample("notice-damage-only", &[]), &["notice"]), &[], &["pledge"]);
}

#[test]
fn what_is_left_of_the_cover_is_told() {
    let ended = ["the insurance has ended", "buy cover for a like period again", "Art. 4(4)]"];
    assert_says(&letter("cover-used-up", &[]), &ended, &[]);
    // 365 days less the 99 from 14 March to 20 June.
    assert_says(&letter_of_case("si-plain", &[]), &["leaves 266 days of the cover period"], &ended[..2]);
    // 480,000 less the indemnity of 80,000, of which the advance is a part.
    assert_says(&letter("pledge-after-advance", &[]), &["leaves 400,000.00 EUR", "“Pekáreň” [Art. 7(1)]"], &[]);
    // 9,000,000 − 900,000, and 20,000,000 − 1,851,851.85.
    let czech = ["leaves 8,100,000.00 CZK", "leaves 18,148,148.15 CZK", "“CNC” [Section II, Art. 5(3)]"];
    assert_says(&letter("same-applies", &[]), &czech, &[]);
}

#[test]
fn a_letter_without_an_annex_points_to_none() {
    assert_says(&letter("no-annex", &[]), &["had ended on 1 March 2026 (policy schedule)"], &["annex", "Annex"]);
}

#[test]
fn a_notice_on_damage_cites_the_damage_sections_clause() {
    let said = ["Faktura za opravu [Section I, Art. 5(10)]", "which we may refuse only on reasonable grounds"];
    assert_says(&written(&sample("notice-damage-only", &[]), &["notice"]), &said, &["Section II"]);
}

#[test]
fn a_claim_whose_notice_cited_a_clause_of_its_own_can_be_settled() {
    let desk = sample("notice-damage-only", &[("\"Protokol policie\"", "\"Protokol policie\", clause = \"II.10.2\"")]);
    assert_says(&written(&desk, &["notice"]), &["Protokol policie [Section II, Art. 10(2)]"], &[]);
    assert_says(&written(&desk, &["letter"]), &["We will pay 801,500.00 CZK"], &[]);
}

#[test]
fn cover_that_was_not_restored_cites_the_clause_on_restoring() {
    // Thirty days from the reminder of 10 February.
    let said = ["cover ended on 12 March 2026", "for the damage on 14 March 2026 [Art. 16(1); Art. 16(3)]"];
    assert_says(&letter("lapse-citation", &[]), &said, &[]);
}

#[test]
fn accounts_of_six_months_are_not_called_a_year_or_doubted() {
    // 40 % of 5,100,000, with costs of 120,000, less 100,000.
    let desk = sample("six-month-accounts", &[("first_loss", "accounts_months = 6\nfirst_loss")]);
    let said = ["We will pay 2,060,000.00 CZK", "Turnover in an earlier period of 6 months: 15,000,000.00 CZK"];
    assert_says(&written(&desk, &["letter", "--strict"]), &said, &["financial year before the loss"]);
    let unstated = sample("six-month-accounts", &[]);
    assert_says(&written(&unstated, &["letter"]), &[said[0], "financial year before the loss"], &["6 months:"]);
    assert_eq!(unstated.run(&["letter", "claim.toml", "--strict"]).code, 1);
}

#[test]
fn a_pdf_with_an_amount_in_its_salutation_or_a_ligature_is_written_and_verifies() {
    for (name, words) in [("amount-in-salutation", "Vše za 39 Kč s.r.o."), ("ligature", "Příkladov s.r.o.")] {
        let desk = sample(name, &[]);
        assert_says(&written(&desk, &["letter"]), &[words], &[]);
        desk.run(&["letter", "claim.toml", "-o", "letter.pdf"]).ok();
        desk.run(&["verify", "letter.pdf"]).ok();
    }
}

#[test]
fn working_days_are_the_same_in_the_text_and_the_annex() {
    // Thursday 2 April and, after Easter, Tuesday 7 April.
    let whole = letter_of_case("cz-weekdays", &[]);
    let said = ["is 2 working days, which ended on 7 April 2026", "(2 working days, over 6 calendar days)"];
    assert_says(&whole, &said, &["(6 days)"]);
    // The deductible's days lie inside the period's, so they are no row beside it.
    let (rows, parts) = whole.split_once("Annex B:").unwrap().1.split_once("Parts of periods").unwrap();
    assert_says(rows, &["3 Apr – 16 Apr 2025"], &["8 Apr 2025"]);
    assert_says(parts, &["3 Apr – 8 Apr 2025"], &[]);
}

#[test]
fn the_base_after_twelve_months_is_not_a_year_earlier() {
    let said = ["the days after the first twelve months are compared with two or more years earlier"];
    assert_says(&letter_of_case("sk-eighteen-months", &[]), &said, &["a year earlier"]);
}

#[test]
fn a_slovenian_letter_quotes_the_peril_and_cites_the_policy_only_if_it_lists_it() {
    let said = ["covers this peril [Art. 2(1); Art. 3(1)(1)]", "Požar je ogenj"];
    assert_says(&letter_of_case("si-plain", &[]), &said, &[]);
    let named = [("\"fire\"", "\"flood\""), ("[policy]", "[policy]\nperils = [\"flood\"]")];
    let said = ["covers this peril [policy schedule; Art. 2(3); Art. 3(9)(1)]", "Poplava je"];
    assert_says(&letter_of_case("si-plain", &named), &said, &[]);
    assert_says(&letter_of_case("si-plain", &named[1..]), &["covers this peril [Art. 2(1)"], &[]);
}

#[test]
fn the_wordings_own_period_is_not_called_agreed() {
    let long = [("2026-06-20", "2027-06-20"), ("2026-08-03", "2027-08-03")];
    let said = ["to 13 March 2027, when the period that the wording sets, 12 months, ran out"];
    assert_says(&letter_of_case("si-plain", &long), &said, &["agreed period"]);
}

#[test]
fn an_indexed_advance_is_not_called_the_one_paid() {
    // 75,000 and 3 %.
    let said = [
        "Paid in advance, with the growth of prices: −77,250.00 EUR",
        "Advance paid on 20 April 2026: 75,000.00 EUR",
        "the advance of 75,000.00 EUR that we paid on",
    ];
    let unsaid = ["Paid in advance: −77,250.00", "2026: 77,250.00", "advance of 77,250.00", "ask you to return"];
    assert_says(&letter_of_case("si-indexed-advance", &[]), &said, &unsaid);
}

#[test]
fn a_slovenian_letter_tells_of_experts_and_of_when_mediation_opens() {
    let said =
        ["established by experts [Art. 19(1)]", "refused your complaint, or have not answered it within 30 days"];
    assert_says(&english("si-plain", &[]), &said, &[]);
    assert_says(&english("sk-plain", &[]), &[], &["experts", "mediation"]);
}

#[test]
fn a_head_that_is_only_in_the_accounts_is_not_refused() {
    let said = ["Depreciation is not among those amounts, because your policy does not insure it"];
    assert_says(&letter_of_case("si-from-turnover", &[]), &said, &["We do not pay"]);
}

#[test]
fn a_slovenian_letter_states_the_capital_not_yet_paid_in() {
    let capital = [("[insurer]", "[insurer]\nshare_capital = 5000000\nshare_capital_paid = 3500000")];
    assert_says(&english("si-plain", &capital), &["Not yet paid in: 1,500,000.00 EUR"], &["Paid up"]);
    assert_says(&english("sk-plain", &capital), &["Paid up: 3,500,000.00 EUR"], &["Not yet paid in"]);
}

#[test]
fn the_flat_sum_for_late_payment_is_told_to_the_handler_alone() {
    let interest = [("[[item]]", "[[interest]]\nfrom = 2026-07-01\nto = 2026-08-10\npercent = 11\n[[item]]")];
    for (name, said) in [("sk-plain", ["40.00 EUR", "§ 369c"]), ("cz-repair", ["1,200.00 CZK", "351/2013"])] {
        let run = Desk::with_claim(&case(name, &interest)).run(&["letter", "claim.toml", "--lang", "en"]);
        assert_says(&flowed(&run.err), &said, &[]);
        assert_says(&flowed(&run.ok()), &["Late interest"], &["flat sum"]);
        assert_says(&Desk::with_claim(&case(name, &[])).settle().ok(), &[], &["flat-sum"]);
    }
}

#[test]
fn an_item_above_its_sum_is_told_by_how_much() {
    // 11 / 30 of 5,100,000, against 1,500,000.
    let said = ["its calculated 1,870,000.00 CZK is 370,000.00 CZK above that"];
    assert_says(&letter_of_case("cz-first-loss", &[]), &said, &[]);
}

#[test]
fn the_annex_shows_how_each_item_came_to_nothing() {
    // Savings take all of 1,870,000 and all of 120,000.
    let edits =
        [("first_loss = true", "first_loss = true\nsavings = 1900000"), ("\ncosts", "\nsavings = 130000\ncosts")];
    let whole = letter_of_case("cz-first-loss", &edits);
    assert_says(whole.split_once("Annex A:").unwrap().1, &["1,900,000.00 CZK", "130,000.00 CZK"], &[]);
}

#[test]
fn a_stoppage_that_begins_after_the_cover_has_ended_leaves_what_there_was() {
    // Three months from 14 March are 92 days. 40 are used, so the other 52 end on 4 May.
    for start in ["2026-05-05", "2026-06-01"] {
        let late = format!("stoppage_start = {start}\nsettled");
        assert_says(&letter_of_case("si-days-used", &[("settled", &late)]), &["This stoppage leaves 52 days"], &[]);
    }
}

#[test]
fn deductions_beyond_the_loss_are_said_to_stop_at_it() {
    let said = ["we apply them only up to that amount"];
    assert_says(&letter_of_case("sk-plain", &[("annual_turnover", "savings = 80001\nannual_turnover")]), &said, &[]);
    assert_says(&letter_of_case("sk-plain", &[("annual_turnover", "savings = 80000\nannual_turnover")]), &[], &said);
}

#[test]
fn an_advance_that_is_set_off_is_not_said_to_be_none() {
    let edits = [("settled", "interim = { percent = 50 }\nsettled"), ("[policy]", "[policy]\npremium_due = 100000")];
    let letter = letter_of_case("si-plain", &edits);
    assert_says(&letter, &["We have set off the advance that is now due"], &["For the loss so far"]);
}

#[test]
fn a_refusal_for_a_breach_does_not_say_that_the_loss_is_uninsured() {
    let finding = "[[declined]]\nclause = \"9.1\"\nnote = \"Never reported.\"\n[[item]]";
    assert_says(&letter_of_case("si-plain", &[("[[item]]", finding)]), &["we cannot pay"], &["not covered by"]);
}
