### For the claims handler, never for the customer. Words in `backticks` are keys and stay as they are.

heading-warnings = Warnings for the handler
decision-paid = paid
decision-nil = nothing to pay
decision-overpaid = overpaid
decision-declined = declined
settled-title = Claim { $number } under { $wording }: { $decision }

warning-reading = A reading of the wording affects this settlement. { $reading }{ $side }{ $other }
warning-currency = The policy is in { $currency }, while this wording’s country uses { $usual }. Check `currency`.
warning-stray-number = A rule of this pack uses the number { $number }, which its clause does not state, so the letter may quote one number and apply another. Run `klauzula check`.
    .name = A rule differs from its clause
warning-import-findings = The import of a wording left findings that nobody has accepted ({ $count }), so the letter may cite a wrong clause. `klauzula check` lists them. Compare each with the printed wording, correct wording.md if it is wrong, and set `accepted = true` in { $file }.
    .name = The import’s findings are not accepted
warning-before-effective = The policy starts on { $start }, before this wording took effect on { $effective }. Check `wording`: an earlier one may apply.
warning-code-page = The claim file is not in Unicode and was read as { $name }. Check the names in the letter.
warning-letterhead-incomplete = The law requires these details on a business letter, and the insurer’s are missing: { $keys }.
warning-objections-language = The insurer’s own paragraph on objections is not given in the letter’s language, so the built-in one is used.
warning-duplicate-claim = This claim number appears more than once in the batch. Check that the claim is not paid twice; in a sheet, the rows of one claim must follow each other.
