### What the law adds to every wording: an interim share, earlier payments, late interest, a pledge and deadlines.

## Keys

key-salutation = Greeting
    .help = In place of the general one, such as “Dear Ms Novak”.
key-interim = Interim letter
    .help = An advance on the loss so far. The last day of the interruption is then the last day counted.
key-interim-percent = Share to advance, in %
key-changes = What has changed
    .help = Since the last final letter, in the words that the customer will read.
key-repay_by = Return an overpayment by
    .help = By default 30 days after the letter.
key-payment = Settled by an earlier final letter
    .help = What that letter found payable, before any set-off and without interest. What an interim letter paid is an advance.
key-interest = Interest for late payment
    .help = One row for each run of days at one rate, within one calendar year.
key-interest-percent = Yearly rate, in %
    .help = Slovakia: the ECB’s rate + 9, or + 8 by half-years. Czechia: the ČNB’s repo rate + 8. Slovenia: the ECB’s rate + 8 by half-years.
key-pledgee = Pledgee
    .help = The bank that the policy is pledged to.
key-up_to = The most that it gets
    .help = Of this payment. The rest goes to the customer.
key-consents = It agrees that the customer is paid
key-share_capital_paid = Share capital paid up
key-delay = Delay notice
    .help = For `klauzula notice`: why the claim cannot be settled yet.
key-reason = Reason
    .help = In the words that the customer will read.
key-documents = Documents still needed
key-expected_by = The investigation should end by

## Steps, and what the customer is told of them

step-indemnity_so_far = Indemnity so far
step-interim_percent = Share that we advance
step-interim_share = Advance on the loss so far
step-earlier_payment = Settled before, and paid on { $date }
step-before_interest = Amount owed before interest
step-interest_percent = Yearly rate of interest, { $period }
step-interest_yearly = Interest for a whole year
step-interest = Late interest at { $percent }, { $period }
step-pledged = The most that goes to the pledgee
step-to_pledgee = Paid to the pledgee
step-to_insured = Paid to the insured
reduction-interim = As the loss is not yet final, an advance is { $percent } of the indemnity so far; the other { $amount } is not part of it ({ $cite }).
reduction-earlier-payment = We deducted the { $amount } that we had already settled, and paid on { $date } ({ $cite }).
declined-payment = On { $date } we paid { $amount } on this claim ({ $cite }).

## For the handler

fault-interim-too-short = Too few days are counted so far for the stoppage to be covered.
    .hint = Wait until it has lasted longer and move `interruption_end`; or, if it is over, leave out `interim`.
fault-interest-years = These days run into another year, which may have another number of days and another rate.
    .hint = End this row on 31 December, and add another from 1 January.
fault-pledgee-account = The pledgee is to be paid, but has no account.
    .hint = Add `iban`, or set `consents` to true if it has agreed that the customer is paid.
fault-pledgee-consents = The pledgee agrees that the customer is paid, yet is to get a part.
    .hint = Keep either `up_to` or `consents`.
fault-no-delay = The claim does not say why it cannot be settled yet.
    .hint = Add a table `[delay]` with `date` and `reason`, and `documents` if any are needed.
fault-notice-format = A delay notice has no figures, and so no workbook.
    .hint = Write it as .pdf, .docx, .html or .txt.
warning-no-changes = The letter does not say what has changed since the earlier settlement. Add `changes` to the table `claim`.
warning-no-interest = Nothing is payable, so no interest is added. The letter promises a separate answer on it.
warning-interest-days = Interest ends on { $last }, but it runs until the money is credited, which the letter of { $date } promises by { $due }. End it on the day that you expect the money to arrive.
    .name = Interest ends on an unlikely day
# $statute does not inflect.
warning-flat-sum = Between businesses, a late payment also carries a flat sum of { $sum } for costs ({ $statute }). The letter does not add it; decide on it separately.
warning-law-unchecked = The letter is dated { $date }, and this release’s statutes were checked only up to { $checked }. Check that those which the letter cites are still in force, or use a newer release.
    .name = The law was not checked up to this date
warning-no-repay-account = The insurer has no `iban`, so the letter asks for the money back without an account or a day, and promises both in writing. Add the account to avoid a second letter.
warning-declined-payment = The claim is declined, but { $amount } was settled before. The letter names it and does not ask for it back; that is for you to decide.
warning-other-insurer = The claim names another insurer than the letterhead’s, { $name }, so nothing is taken from the letterhead.
warning-readings-withheld = The claim’s insurer differs from the letterhead’s, by company id or else by name, so the letterhead’s choices for { $switches } are not applied. If it is the same insurer, correct `insurer` in the claim.
    .name = The letterhead’s readings are not applied
warning-address-long = The customer’s address is too long for the envelope’s window, even in small print. Shorten it, or address the envelope separately.

## Deadlines. Each `.name` is a title in a calendar.

deadline-advance = { $country ->
        [si] If the amount is not established by this day, pay its undisputed part as an advance on request.
        [cz] If the investigation has not ended by this day, pay a reasonable advance on request, unless there are reasonable grounds to refuse it.
       *[sk] If the investigation has not ended by this day, pay a reasonable advance on request.
    }
    .name = an advance is owed on request
deadline-delay-notice = If the investigation has not ended by this day, tell the customer why, unasked; otherwise the insurer is in default.
    .name = send the delay notice
deadline-payment = Whatever is payable must be credited by this day.
    .name = pay the indemnity
deadline-limitation = { $country ->
        [sk] The customer’s right to the indemnity becomes time-barred. For businesses this period is not settled in law.
       *[other] The customer’s right to the indemnity becomes time-barred.
    }
    .name = limitation
# $statute does not inflect.
deadlines-details = Last day by law: { $last } ({ $statute }).
deadlines-met = no longer binding
deadlines-not-reported = { $file } has no `reported`, so the deadlines that run from the customer’s notice are missing.

## How the rules apply their clauses

rule-payment-law = This clause lets the law in, on which an interim advance, earlier payments, late interest and a pledge rest.
rule-payment-documents = A delay notice cites this clause for each document that it asks for.
rule-section-documents = A delay notice cites this clause for the documents on these items.
