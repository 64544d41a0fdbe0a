### The first page of a letter. It is for a small firm's owner, so its sentences are short and cite nothing.
### $date is the day of the loss unless the sentence says otherwise. $insured is `yes` once cover is admitted.

## The first sentence follows the salutation, and says where the claim stands.

opening-final = We have finished investigating your { $insured ->
        [yes] insured loss
       *[no] claim
    } of { $date }.
opening-supplementary = We have looked again at your claim of { $date }, which we had already settled.
opening-interim = We are still investigating your claim of { $date }, and this letter is not its final settlement.

## The second sentence is the decision.

opening-paid = We will pay { $amount }.
opening-more = We will pay a further { $amount }.
opening-advance = Meanwhile we will pay an advance of { $amount } on the loss so far.
opening-no-advance = For the loss so far there is no further advance to pay.
opening-costs-only = The stoppage itself is not covered, but we will pay { $amount } for the costs of averting or reducing the loss.
opening-nil = The indemnity comes to { $amount }, so there is nothing to pay.
opening-nil-settled = What is due to you is fully met by what we have already paid or set off, so there is nothing more to pay.
opening-overpaid = What we have already paid exceeds what is due to you by { $amount }, and we ask you to return that.
opening-declined = We regret that we cannot pay, because the loss is not covered by your insurance.
# $reason is one of the rows below, and does not inflect.
opening-main-reason = The largest deduction is “{ $reason }”, at { $amount }.
opening-changes = What has changed since our last letter: “{ $text }”.

## The box

summary-advance = Advance payable
summary-your-account = Your account
summary-our-account = Our account
summary-repay-by = Return by
summary-pledgee = Pledgee
summary-pledgee-account = Its account

## The table. Each row has a signed amount.

way-title = From the loss to the payment
way-increased_costs = Increased costs accepted
way-time_deductible = Time deductible
way-savings = Savings
way-excluded = Not covered
way-franchise = Loss within the franchise
way-average = Underinsurance
way-importance = Importance of the machine stated too low
way-security = Security below that agreed
way-value_cap = Above the machine’s actual value
way-second_year = Above the monthly limit of the next year
way-deductible = Deductible
way-limit = Above the sum insured or the limit
way-breach = Breach of duty
way-others = Other deductions
way-interim_share = Held until the final settlement
way-rescue_costs = Costs of averting or reducing the loss
way-advance = Paid in advance
way-payment = Settled before
way-premium_set_off = Premium set off

## What the customer must do, and when the money comes

heading-to-do = What you need to do
to-do-nothing = You need do nothing.
to-do-account = Please tell us the account to send the money to, if you have not done so.
to-do-interim = Please go on recording your turnover and costs, and tell us when the interruption ends. We will deduct what we have paid from the final settlement.
to-do-repay = Please return the amount by { $date } to our account { $iban }, quoting the claim number.
to-do-repay-no-account = Please return the amount by { $date }. Contact us for the account to send it to.
# A debt is paid when it is credited, not when it is sent.
payment-due = The money will be credited by { $date } ({ $cite }).
# The policy is pledged to a bank: vinkulácia, vinkulace, vinkulacija. $name does not inflect.
pledgee-all = Your indemnity is pledged, so we pay all of it to the pledgee, { $name }, on its account { $iban } ({ $cite }).
pledgee-part = Your indemnity is pledged, so we pay { $amount } to the pledgee, { $name }, on its account { $iban }, and the remaining { $rest } to you ({ $cite }).
pledgee-consents = Your indemnity is pledged, but with the consent of the pledgee, { $name }, we pay it to you ({ $cite }).

## The second page

# $items lists `reason-item`.
reason-same-for = The same applies to these items: { $items }.
reason-item = “{ $name }” ({ $amount })
heading-advice = Our advice
advice-sum-insured = Please review your sum insured with us or with your broker. While it stays below what full cover needs, any further claim will be reduced too.

## The delay notice

notice-opening = We are still investigating your claim of { $date }, and cannot yet settle it. The reason is: “{ $text }”.
notice-expected = We expect to finish by { $date }.
notice-no-decision = This letter does not decide whether or how much we will pay.
notice-nothing = For now you need do nothing. We will write if we need anything from you.
notice-documents = Please send us these documents as soon as you can, quoting the claim number:
notice-document = { $text } ({ $cite })
heading-advance = An advance
notice-advance = { $country ->
        [si] You may ask us to pay the undisputed part of the claim as an advance
       *[other] If the investigation lasts longer than the law allows for, you may ask us for a reasonable advance
    } ({ $cite }).
payment-interest = As we pay the { $amount } late, we add interest on it for the days shown ({ $cite }).
reasons-inside-loss = Some of these amounts have no row in the table, because the loss shown there already leaves them out.
letter-subject-costs-only = Claim { $number }: payment of costs
