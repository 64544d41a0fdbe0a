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
opening-further-advance = Meanwhile we will pay a further advance of { $amount } on the loss so far.
opening-advance-with-interest = Meanwhile we will pay { $amount }, which is an advance on the loss so far and interest for its delay.
opening-no-advance = For the loss so far there is no advance to pay.
opening-no-further-advance = For the loss so far there is no further advance to pay.
opening-advance-set-off = We have set off the advance that is now due against unpaid premium, so there is nothing to pay.
opening-costs-only = The stoppage itself is not covered, but we will pay { $amount } for the costs of averting or reducing the loss.
opening-nil = The indemnity comes to { $amount }, so there is nothing to pay.
opening-nil-paid = What is due to you is fully met by what we have already paid, so there is nothing more to pay.
opening-nil-set-off = We have set off all that is due to you against unpaid premium, so there is nothing to pay.
opening-nil-paid-and-set-off = What is due to you is fully met by what we have already paid and by unpaid premium that we have set off, so there is nothing more to pay.
opening-overpaid = What we have already paid exceeds what is due to you by { $amount }, and we ask you to return that.
opening-declined = We regret that we cannot pay.
opening-declined-again = We regret that we must change our decision, and we cannot pay any more.
opening-some-declined = For a part of the claim we cannot pay; the reasons are below.
opening-refund = We will, however, refund { $amount } of premium ({ $cite }).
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
way-interim_share = Not part of the advance
way-rescue_costs = Costs of averting or reducing the loss
way-advance = Paid in advance
way-advance_raised = Paid in advance, with the growth of prices
# $cover is a cover's name.
way-costs = Costs accepted ({ $cover })
way-beyond-loss = Deductions beyond the loss, not charged
way-beyond-advance = Already paid beyond the advance worked out here, not asked back now
way-payment = Settled before
way-premium_set_off = Premium set off

## What the customer must do, and when the money comes

heading-to-do = What you need to do
to-do-nothing = You need do nothing.
to-do-nothing-yet = For now you need do nothing.
to-do-account = Please tell us the account to send the money to, if you have not done so.
to-do-premium = Premium of { $amount } is still due and unpaid ({ $cite }). Please pay it, quoting the policy number.
to-do-record = Please go on recording your income and costs, and tell us when the interruption ends.
to-do-interim = In the final settlement we will deduct the advances.
to-do-repay = Please return the amount by { $date } to our account { $iban }, quoting the claim number.
to-do-repay-no-account = Please return the amount once we have written to you with the account and the day.
repay-ground = What we paid beyond your entitlement must be returned ({ $cite }).
repay-pledgee = If some or all of it went to the pledgee, { $name }, tell us, and we will ask the pledgee for that part.
# A debt is paid when it is credited, not when it is sent.
payment-due = The money will be credited by { $date } ({ $cite }).
payment-due-if-account = If we have your account in time, the money will be credited by { $date } ({ $cite }).
payment-due-share = The money will be credited by { $date } ({ $cite }). For your own part, we must have your account in time.
payment-growth-waived = With the growth of prices, what we have paid so far comes to more than is due to you. We do not ask for the growth back as far as it exceeds that, so we add { $amount } ({ $cite }).
# The policy is pledged to a bank: vinkulácia, vinkulace, vinkulacija. $name does not inflect.
pledgee-all = Your indemnity is pledged, so the whole of this payment goes to the pledgee, { $name }, on its account { $iban } ({ $cite }).
pledgee-part = Your indemnity is pledged, so { $amount } of this payment goes to the pledgee, { $name }, on its account { $iban }, and the remaining { $rest } to you ({ $cite }).
pledgee-consents = Your indemnity is pledged, but with the consent of the pledgee, { $name }, this payment goes to you ({ $cite }).
pledgee-nothing = Your indemnity is pledged, but no part of this payment goes to the pledgee, { $name } ({ $cite }).

## The second page

# $items lists `reason-item`.
reason-same-for = The same applies to { $count ->
        [one] this item
       *[other] these items
    }: { $items }.
reason-item = “{ $name }” ({ $amount })
heading-advice = Our advice
advice-sum-insured = Please review your sum insured with us or with your broker. While it stays below what full cover needs, a further claim may be reduced too.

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
        [cz] If the investigation lasts longer than the law allows for, you may ask us for a reasonable advance, which we may refuse only on reasonable grounds
       *[sk] If the investigation lasts longer than the law allows for, you may ask us for a reasonable advance
    } ({ $cite }).
notice-pledgee = Your indemnity is pledged, so an advance too goes to the pledgee, { $name }, as far as its claim reaches and unless it agrees otherwise ({ $cite }).
payment-interest = As we pay the { $amount } late, we add interest on it for the days shown ({ $cite }).
payment-interest-open = Nothing is paid now, so this letter adds no interest. If anything was paid late, we will write to you separately about the interest on it.
reasons-inside-loss = The table on the first page has no row for an amount that we left out when we worked out the loss itself.
reasons-beyond-amount = Where these deductions exceed the amount that they come off, we apply them only up to that amount.
letter-subject-costs-only = Claim { $number }: payment of costs
