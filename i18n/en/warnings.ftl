### For the claims handler, never for the customer. Words in `backticks` are keys and stay as they are.

heading-warnings = Warnings for the handler
warning-line = Warning: { $text }
decision-paid = paid
decision-nil = nothing to pay
decision-overpaid = overpaid
decision-declined = declined
settled-title = Claim { $number } under { $wording }: { $decision }

warning-reading = A reading of the wording affects this settlement. { $reading }
warning-late-notice = The notice was late: the loss was reported on { $reported }, and was due by { $deadline }. Nothing was deducted; if the delay made the loss larger, set `breach_percent`.
warning-totals-outlast = The interruption outlasts the indemnity period. Check that the totals run only to { $to }.
warning-shared-ledger = This item has the same ledger as “{ $other }”. Check that one loss is not paid twice.
warning-under-half = Underinsurance leaves less than half of the loss. If the sum insured was set on this machine’s share only, give the accounts and turnover of that share.
warning-sum-unchanged = The earlier payment of { $amount } does not reduce the sum insured under this wording.
warning-declined-advance = The claim is declined, but an advance of { $amount } was paid. The letter does not demand it back; decide on it separately.
warning-declined-rescue = The claim is declined, so the rescue costs of { $amount } are not paid here; decide on them separately.
warning-named-peril-refused = The policy names `{ $peril }`, but the wording does not cover it all the same. Check the policy before you decline.
warning-currency = The policy is in { $currency }, while this wording’s country uses { $usual }. Check `currency`.
warning-stray-number = A rule of this pack uses the number { $number }, which its clause does not state. Run `klauzula check` before you send the letter.
warning-before-effective = The policy starts on { $start }, before this wording took effect on { $effective }. Check `wording`: an earlier one may apply.
warning-settled-early = The letter is dated before the indemnity period ends on { $to }, so some figures are estimates. Check `settled`.
warning-unused-in-total-loss = `{ $key }` has no effect on a total loss and was not used.
warning-days-without-row = No row of `losses` holds an insured amount for these days: { $period }. They count as without loss.
warning-rows-share-days = A row without dates and another row both give `{ $key }` for the same days. Both were counted; check that they are different costs.
warning-annual-unused = `annual` was not used: with `basis = "actual"` there is no test for underinsurance.
warning-annual-head-missing = `{ $key }` is insured but not given, so it counts as 0 in the test for underinsurance.
warning-no-price-growth = The advance of { $date } has no `price_growth_percent`, so it was deducted as paid.
warning-code-page = The claim file is not in Unicode and was read as { $name }. Check the names in the letter.
warning-letterhead-incomplete = The law requires these details on a business letter, and the insurer’s are missing: { $keys }.
warning-objections-language = The insurer’s own paragraph on objections is not given in the letter’s language, so the built-in one is used.
warning-item-twice = An earlier item is the same in every key. Check that it was not entered twice.
warning-duplicate-claim = This claim number appears more than once in the batch. Check that the claim is not paid twice; in a sheet, the rows of one claim must follow each other.
