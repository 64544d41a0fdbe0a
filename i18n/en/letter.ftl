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
letter-page = Page { $page } of { $pages }
letter-salutation = Dear Sir or Madam,
letter-closing = Yours faithfully,
letter-subject-paid = Settlement of claim { $number }
letter-subject-nil = Settlement of claim { $number }: no payment due
letter-subject-overpaid = Settlement of claim { $number }: overpayment
letter-subject-declined = Claim { $number } declined

## The first paragraph. An `opening` follows the salutation.

opening-paid = We have finished investigating your claim and will pay you { $amount } ({ $cite }).
opening-costs-only = We have finished investigating your claim. The stoppage itself is not covered, but for the costs of averting or reducing the loss we will pay you { $amount } ({ $cite }).
opening-nil = We have finished investigating your claim. The event is insured, but the indemnity comes to { $amount }, so there is nothing to pay ({ $cite }).
opening-nil-settled = We have finished investigating your claim. What is due to you is fully met by the amounts already paid or set off, so the amount left to pay is { $amount } ({ $cite }).
opening-overpaid = We have finished investigating your claim. What we have paid you in advance exceeds what is due to you by { $amount } ({ $cite }).
opening-declined = We have finished investigating your claim and regret that we cannot pay it, because the loss is not covered by your insurance ({ $cite }).
payment-to-account = We will send the money by { $date } to your account { $iban } ({ $cite }).
payment-no-account = We will pay by { $date } ({ $cite }). Please tell us the account to send the money to, if you have not done so.
refund-to-account = Please return this amount to our account { $iban }, quoting the claim number.
refund-no-account = Please contact us to agree how this amount is to be returned.

summary-paid = Amount payable
summary-nil = Amount payable
summary-overpaid = Amount to be returned
summary-due = Payment by
summary-account = Account

## What happened

heading-event = What happened
# $cause is the peril's `.cause`.
event-loss = On { $date } you suffered damage { $cause }.
event-reported = You reported the loss on { $date }.
event-peril-insured = Your policy insures this peril ({ $cite }).
event-interruption = Your business was interrupted or restricted until { $to }, for { $days ->
        [one] { $days } day
       *[other] { $days } days
    } in all.
event-wording = We have assessed the claim under policy { $policy } and the wording “{ $title }”. Unless we name a statute, our references are to that wording, and the annex quotes each of them.
# Each of these may also use $days, the length of the period.
period-whole = Cover is given for the whole of that time, from { $from } to { $to } ({ $cite }).
period-closed = Cover is given from { $from } to { $to }, when the business closed; later days are not covered ({ $cite }).
period-insolvent = Cover is given from { $from } to { $to }, the day of the decision on bankruptcy; later days are not covered ({ $cite }).
period-months = Cover is given from { $from } to { $to }, when the agreed period of { $months ->
        [one] { $months } month
       *[other] { $months } months
    } ran out; later days are not covered ({ $cite }).
period-days-used = Cover is given from { $from } to { $to }, because earlier stoppages in this insurance year had used { $used ->
        [one] { $used } day
       *[other] { $used } days
    } of the agreed { $months }-month period; later days are not covered ({ $cite }).

## Why cover is refused. $peril is the peril's name.

heading-reasons = Why we cannot pay
heading-reasons-stoppage = Why the stoppage is not covered
reason-before-start = The damage occurred on { $loss }, but the insurance began only on { $start } ({ $cite }).
reason-before-premium = The damage occurred on { $loss }, but cover began only on { $start }: the day after the agreed start or, if later, after the first premium was paid ({ $cite }).
reason-after-end = The damage occurred on { $loss }, but the insurance had ended on { $end } ({ $cite }).
reason-damage-not-covered = An interruption is covered only if the property damage that caused it is covered, and that damage is not ({ $cite }).
reason-peril-excluded = The cause of the damage ({ $peril }) is excluded from the insurance ({ $cite }).
reason-peril-not-agreed = The cause of the damage ({ $peril }) is insured only if it is agreed in the policy, and your policy does not include it ({ $cite }).
reason-peril-not-offered = The cause of the damage ({ $peril }) is not among the insured perils ({ $cite }).
reason-peril-outside-narrow = Your policy has the narrower range of perils, and the cause of the damage ({ $peril }) is not among them ({ $cite }).
reason-cover-used-up = Earlier stoppages in this insurance year took { $days ->
        [one] { $days } day
       *[other] { $days } days
    } and used up the agreed cover period ({ $cite }).
reason-too-short = The stoppage lasted { $days ->
        [one] { $days } day
       *[other] { $days } days
    }, and a stoppage of { $minimum ->
        [one] { $minimum } day
       *[other] { $minimum } days
    } or less is not covered ({ $cite }).
# $text is the adjuster's note, without its full stop.
reason-finding = Our investigation found a ground on which the claim is not payable: “{ $text }” ({ $cite }).
declined-advance = On { $date } we paid you an advance of { $amount } ({ $cite }).
declined-advance-open = This letter makes no decision on what was paid in advance; we will write to you about it separately.

## The calculation

heading-calculation = How we calculated the amount
calculation-rounding = Each result is rounded to two decimal places, and the next line uses the rounded figure. A percentage in brackets is only a guide: we calculate with the two amounts before it.
calculation-ledger = The turnover of single months, and of parts of months, is set out after the calculation, in the table “Turnover from your records”. A part of a month gets its share by days unless we say otherwise.
column-label = Item
column-operation = Calculation
column-amount = Amount
column-clause = Basis
column-step = Step
table-item = { $name } – { $cover }
table-ledger = Turnover from your records
table-ledger-of-item = Turnover from your records – { $name }
table-damage = Indemnity for the damage
table-interruption = Indemnity for the interruption
table-payment = Final account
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

method-split = Your records give one figure, { $whole }, for a period ({ $period }) in which the business was interrupted for only some of the days. We took the other days to have run at standard turnover, as far as that figure reaches, which leaves { $amount } for the interrupted days ({ $cite }).
method-no-shortfall = The turnover that you reached, { $actual }, was not below the standard turnover of { $standard }, so no gross profit was lost ({ $cite }).
method-no-gross-profit = Your accounts show a gross profit of { $amount }, so the fall in turnover cost you no gross profit ({ $cite }).
method-no-rent-lost = The rent that you received, { $actual }, was not below the expected rent of { $standard }, so no rent was lost ({ $cite }).
method-total-loss = The repair would cost { $repair }, which is at least the machine’s actual value of { $amount }, so we treat it as a total loss ({ $cite }).
method-destroyed = The machine is beyond repair, so we treat it as a total loss and start from its actual value of { $amount } ({ $cite }).

## Every reduction, and every cost not paid. $amount is what comes off or is not paid.
## $text is the handler's description, without its full stop.

heading-reductions = What we deducted or did not pay, and why
reduction-waiting = The agreed time deductible is { $days ->
        [one] { $days } day
       *[other] { $days } days
    }; you bear the loss of that time, { $amount }, yourself ({ $cite }).
reduction-increased-cost = Of the cost “{ $text }”, { $before }, we accept only { $after }, which is the loss that it averted; we do not pay the remaining { $amount } ({ $cite }).
reduction-savings = We deducted { $amount } for savings and other benefits that the interruption brought you ({ $cite }).
reduction-excluded = We deducted { $amount } for a part of the loss that the insurance does not cover: “{ $text }” ({ $cite }).
reduction-not-paid = We do not pay the claimed { $amount } for “{ $text }”, because the insurance does not cover it; it is not part of the calculation ({ $cite }).
reduction-cost-unapproved = We do not pay { $amount } for “{ $text }”, because the cost was neither agreed with us nor too urgent to ask ({ $cite }).
reduction-cost-outside = We do not pay { $amount } for “{ $text }”, because it was spent on { $date }, outside the indemnity period ({ $cite }).
reduction-cost-unapproved-outside = We do not pay { $amount } for “{ $text }”, because the cost was neither agreed with us nor too urgent to ask, and was spent on { $date }, outside the indemnity period ({ $cite }).
reduction-improvements = We do not pay { $amount } of the repair cost, which went on changes, improvements or maintenance ({ $cite }).
reduction-wear = We deducted { $amount } for wear of the replaced parts ({ $cite }).
reduction-salvage = We deducted { $amount } for remains that can be used again or sold ({ $cite }).
reduction-ancillary-costs = We do not pay { $amount } for transport, assembly and duty, because these costs are not included in the sum insured ({ $cite }).
reduction-express-costs = We do not pay { $amount } for overtime, night work and express freight, because the policy does not insure these costs ({ $cite }).
reduction-provisional-repairs = We do not pay { $amount } for provisional repairs, because with a total loss they are not part of a final repair ({ $cite }).
reduction-total-loss = With a total loss we pay the actual value, { $value }, and not the { $amount } by which the repair cost exceeds it ({ $cite }).
reduction-value-cap = As the machine is not repaired, or its spare parts are no longer made, we pay at most its actual value, { $after }; this takes off { $amount } ({ $cite }).
reduction-head = { $head ->
        [profit] We do not pay { $amount } of lost operating profit, because your policy does not insure it ({ $cite }).
        [depreciation] We do not pay { $amount } of depreciation, because your policy does not insure it ({ $cite }).
        [fixed_costs] We do not pay { $amount } of fixed costs, because your policy does not insure them ({ $cite }).
       *[other_costs] We do not pay { $amount } of other costs, because your policy does not insure them ({ $cite }).
    }
reduction-after-period = We do not pay { $amount } for the days after { $to }, when the cover period ended ({ $cite }).
reduction-average = The sum insured, { $sum }, is below the { $required } that full cover would have needed. This is underinsurance, so we reduced the amount in the same ratio, by { $amount } ({ $cite }).
reduction-importance = The policy states the machine’s relative importance as { $declared }, but it was in fact { $actual }. We reduced the amount in the same ratio, by { $amount } ({ $cite }).
reduction-security = The security in place was agreed for property up to { $limit }, but property worth { $stolen } was stolen. We reduced the amount in the same ratio, by { $amount } ({ $cite }).
reduction-second-year = From { $from } the stoppage ran into the next insurance year, in which we pay at most { $cap } a month; this takes off { $amount } ({ $cite }).
reduction-deductible = We deducted the agreed deductible of { $amount } ({ $cite }).
reduction-deductible-highest = You bear only one of the agreed deductibles, the highest; we deducted { $amount } ({ $cite }).
reduction-deductible-held = The agreed deductible is higher than the loss that it applies to, so we deducted only { $amount } ({ $cite }).
reduction-deductible-share = You bear { $percent } of the indemnity as a deductible, which is { $amount } ({ $cite }).
reduction-limit = The calculated { $before } is above the most that we can pay, { $after }; we do not pay the remaining { $amount } ({ $cite }).
reduction-limit-after-deductible = The deductible comes off before the limit is applied. The { $before } left after it is above the most that we can pay, { $after }; we do not pay the remaining { $amount } ({ $cite }).
# In these four, $amount is the limit itself.
limit-item = For “{ $name }” we can pay at most the sum insured, { $amount } ({ $cite }).
limit-item-left = For “{ $name }”, earlier payments in this insurance period have left { $amount } of the sum insured ({ $cite }).
limit-section = The policy limits the indemnity for all interruption items together to { $amount } ({ $cite }).
limit-section-left = Of the limit for all interruption items together, earlier payments have left { $amount } ({ $cite }).
reduction-breach = Because a breach of your duties affected the loss or its extent, we reduced the indemnity by { $percent }, which is { $amount } ({ $cite }).
reduction-advance = We deducted the advance of { $amount } that we paid you on { $date } ({ $cite }).
reduction-advance-raised = We deducted { $amount }: the advance of { $paid } that we paid you on { $date }, raised by the { $percent } that retail prices have grown since ({ $cite }).
reduction-premium = We set off { $amount } of unpaid premium for the current insurance year ({ $cite }).

## Objections follow the wording's country.

heading-objections = If you disagree
objections-sk = You may object to our decision: write to us at the address above, quoting the claim number and enclosing any documents that support your view. We will review the claim and answer in writing. Your right to go to court is not affected.
objections-cz = You may object to our decision: write to us at the address above, quoting the claim number and enclosing any documents that support your view. We will review the claim and answer in writing. You may also complain to the Czech National Bank, which supervises insurers. Your right to go to court is not affected.
objections-si = You may object to our decision: write to us at the address above, quoting the claim number and enclosing any documents that support your view. We will review the claim and answer in writing. Your right to go to court is not affected.
objections-by-wording-si = You may complain to our complaints commission at the address above, quoting the claim number, or propose mediation at the Mediation Centre of the Slovenian Insurance Association. Otherwise the dispute is decided by the competent court ({ $cite }).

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

letter-enclosure = Annex: the clauses that this letter cites
annex-title = Annex: the clauses that this letter cites
annex-source = From the wording “{ $title }”.
annex-original-language = The clauses are quoted in the language of the wording.
annex-inferred = We number the paragraphs and points by their order in the wording.

## Charts

chart-turnover = Standard and actual turnover by month
chart-turnover-standard = Standard turnover
chart-turnover-actual = Turnover reached
# $months lists `chart-turnover-month` for each month.
chart-turnover-alt = Bar chart of standard turnover against turnover reached. { $months }.
chart-turnover-month = { $period }: { $standard } against { $actual }
chart-way = From the loss to the amount payable
# $stages lists each bar's label and amount.
chart-way-alt = Bar chart of the amount at each stage of the calculation. { $stages }.
