### The settlement letter. Each message is a whole sentence or a whole label.
### $cite is a list of citations; it does not inflect, so it stands in brackets.
### Amounts carry their currency. Dates are in the form that a sentence needs.
### A $period is a month's name or a range in figures, and does not inflect.

## Frame

letter-dateline = { $place }, { $date }
letter-claim-number = Claim number
letter-policy-number = Policy number
letter-insured-id = Your company ID
letter-handler = Handled by
letter-phone = Telephone
letter-email = E-mail
letter-attention = For the attention of { $name }
# $country is the wording's: sk, cz or si.
letter-company-id = Company ID: { $id }
letter-share-capital = Share capital: { $capital }
letter-page = { $page }/{ $pages }
letter-salutation = Dear Sir or Madam,
letter-closing = Yours faithfully,
letter-subject-paid = Settlement of claim { $number }
letter-subject-nil = Settlement of claim { $number }: no payment due
letter-subject-overpaid = Settlement of claim { $number }: overpayment
letter-subject-declined = Claim { $number } declined

## The first paragraph. An `opening` follows the salutation.

summary-paid = Amount payable
summary-overpaid = Amount to be returned
summary-due = Payment by

## What happened

heading-event = What happened
# $cause is the peril's `.cause`.
event-loss = On { $date } you suffered damage { $cause }.
event-reported = You reported the loss on { $date }.
event-peril-insured = Your insurance covers this peril ({ $cite }).
event-interruption = Your business was interrupted or restricted until { $to }, for { $days ->
        [one] { $days } day
       *[other] { $days } days
    } in all.
event-wording = We have assessed the claim under policy { $policy } and the wording “{ $title }” ({ $edition }).
event-wording-quoted = Unless we name a statute or the policy, our references are to that wording, and the last annex quotes them.

## Why cover is refused. $peril is the peril's name.

heading-reasons = Why we cannot pay
heading-reasons-stoppage = Why the stoppage is not covered
heading-reasons-items = Why we cannot pay for some of the items

## The calculation

calculation-rounding = Each result is rounded to two decimal places, and the next line uses the rounded figure. A percentage in brackets is only a guide: we calculate with the two amounts before it.
calculation-ledger = The turnover of single months, and of parts of months, is set out in Annex B. A part of a month gets its share by days unless we say otherwise.
column-label = Item
column-operation = Calculation
column-amount = Amount
column-clause = Basis
column-step = Step
table-item = { $name } – { $cover }
table-ledger = Turnover from your records
table-damage = Indemnity for the damage
table-interruption = Indemnity for the interruption
table-payment = Final account
table-payment-interim = Calculation of the advance
label-of-item = { $label } – { $name }
source-schedule = policy schedule

# The figures of an operation have no currency.
operation-not-below-zero = { $sum }, but not below 0
operation-ratio = { $amount } × { $part } / { $whole } ({ $percent })
operation-ratio-about = { $amount } × { $part } / { $whole } (about { $percent })
operation-days = { $amount } × { $part } / { $whole } (by days)
operation-months = { $amount } × { $part } / { $whole } (by months)
operation-no-rate = { $amount } × 0, as { $part } is not above 0
operation-not-lower = { $part } is not less than { $whole }
operation-lower = the lower of { $first } and { $second }
operation-higher = the higher of { $first } and { $second }
operation-highest = the highest of { $amounts }
operation-rows = the sum of { $rows ->
        [one] { $rows } row
       *[other] { $rows } rows
    } of your records

## Every reduction, and every cost not paid. $amount is what comes off or is not paid.
## $text is the handler's description, without its full stop.

heading-reductions = What we deducted or did not pay, and why

## Objections follow the wording's country.

heading-objections = If you disagree
objections-sk = You may object to our decision: write to us at the address above, quoting the claim number and enclosing any documents that support your view. We will review the claim and answer in writing. Your right to go to court is not affected.
objections-cz = You may object to our decision: write to us at the address above, quoting the claim number and enclosing any documents that support your view. We will review the claim and answer in writing. You may also complain to the Czech National Bank, which supervises insurers. Your right to go to court is not affected.
objections-si = You may object to our decision: write to us at the address above, quoting the claim number and enclosing any documents that support your view. We will review the claim and answer in writing. Your right to go to court is not affected.
objections-by-wording-si = You may complain to our complaints commission at the address above, quoting the claim number, or propose mediation at the Mediation Centre of the Slovenian Insurance Association. Otherwise the dispute is decided by the competent court ({ $cite }).
objections-mediation = Mediation is open once we have refused your complaint, or have not answered it within 30 days ({ $cite }).
objections-experts = Either you or we may ask that disputed facts be established by experts ({ $cite }).

## Statutes. $paragraph is 0 where the section is cited as a whole.

statute-sk = § { $section }{ $paragraph ->
        [0] {""}
       *[other] ({ $paragraph })
    } of the Slovak Civil Code
statute-cz = § { $section }{ $paragraph ->
        [0] {""}
       *[other] ({ $paragraph })
    } of the Czech Civil Code
statute-si = Art. { $section }{ $paragraph ->
        [0] {""}
       *[other] ({ $paragraph })
    } of the Slovenian Obligations Code

## The annex

annex-source = From the wording “{ $title }” ({ $edition }).
annex-original-language = The clauses are quoted in the language of the wording.
annex-inferred = We number the paragraphs and points by their order in the wording.

## Charts

chart-turnover = Standard and actual turnover by month
chart-turnover-standard = Standard turnover
chart-turnover-actual = Turnover reached
# $months lists `chart-turnover-month` for each month.
chart-turnover-alt = Bar chart of standard turnover against turnover reached. { $months }.
chart-turnover-month = { $period }: { $standard } against { $actual }
chart-way = The amount at each stage
# $stages lists each bar's label and amount.
chart-way-alt = Bar chart of the amount at each stage of the calculation. { $stages }.
event-later-stoppage = Your business was stopped or restricted from { $from } to { $to }, for { $days ->
        [one] { $days } day
       *[other] { $days } days
    } in all.
# Where a list of figures was read from. $source is the four below, parted by commas.
annex-figures = { $list ->
        [expected] Source of the expected turnover
        [losses] Source of the uncovered costs and profit
       *[turnover] Source of the turnover
    } ({ $name }): { $source }.
annex-file = file “{ $name }”
annex-sheet = sheet “{ $name }”
annex-column = column “{ $name }”
annex-accounts = accounts { $name }
letter-share-capital-paid = Paid up: { $capital }
letter-share-capital-unpaid = Not yet paid in: { $capital }
letter-subject-interim = Advance on claim { $number }
letter-subject-no-advance = Claim { $number }: no advance to pay for now
letter-subject-supplementary = Supplementary settlement of claim { $number }
letter-subject-notice = Claim { $number }: why we cannot settle it yet
# $contact is a name or a department, a telephone number and an e-mail address, as far as they are known.
letter-contact = For questions, please contact: { $contact }.
letter-contact-phone = tel. { $number }
# $annexes lists `annex-enclosed`.
letter-enclosure = { $count ->
        [one] Annex
       *[other] Annexes
    }: { $annexes }
event-so-far = The interruption began on { $from }, and by { $to } it had lasted { $days ->
        [one] { $days } day
       *[other] { $days } days
    }.
edition = { $name }
edition-effective = { $name }, in force from { $date }
chart-way-left = Amount at this stage
chart-way-taken = Taken off
source-our-method = our method
column-period = Period
table-expected = Turnover that would have been reached
table-shares = Parts of periods
ledger-basis = These amounts are the basis of the calculation ({ $cite }).
ledger-by-months = Where your records have many rows in a month, we show their sum.
statute-of-act = { $country ->
        [si] Art. { $section } of the Slovenian act { $act }
        [cz] § { $section } of the Czech Act No. { $act }
       *[sk] § { $section } of the Slovak Act No. { $act }
    }

## The annexes. $letter is A, B or C, and $name one of the three names below.

annex-title = Annex { $letter }: { $name }
annex-enclosed = { $letter } – { $name }
annex-calculation = The full calculation
annex-ledger = The figures from your records
annex-clauses = The clauses that this letter cites
# $clause is a citation, and does not inflect. $reading is one or more whole sentences.
annex-applied = { $clause }: we apply this clause as follows. { $reading }
