### What `verify` reports.

verify-subject = claim { $number }: { $decision }, { $payable } { $currency }
verify-agrees = Every figure and clause agrees.
verify-line = differs: { $text }
verify-differs = { $what }: recorded { $recorded }, now { $now }
verify-clauses = { $text }, clauses
verify-reasons = Reasons to decline
verify-step-gone = { $what }: recorded { $recorded }, now no such step
verify-step-new = { $what }: not recorded
verify-other-release = written by release { $recorded }; this is { $now }
verify-other-pack = the wording or its rules have changed since; the record’s pack has the digest { $digest }
verify-archived-pack = the pack that was given is not the built-in one of that id, and the verdict rests on it
verify-label = { $text }, name
verify-operation = { $text }, operation
verify-source = { $text }, source
verify-reduction-missing = the reduction { $what } is not recorded
verify-reduction-gone = the reduction { $what } is recorded, but today’s rules do not make it
verify-claim-refused = the recorded claim cannot be settled; { $key }: { $cause }
verify-more = … and more: { $count }
verify-claim = claim { $number }

## Who is paid

verify-payee = payee: { $name }; account: { $account }; amount: { $amount } { $currency }
verify-no-payee = customer: { $name }; nothing is paid
verify-not-recorded = not recorded
verify-key-payee = Payee
verify-key-account = Account

## The verdicts, beside verify-agrees

verify-agrees-restated = The record agrees: its figures hold. Today’s rules name, cite or reach some of them differently; see the notes.
verify-corrected = The record is sound in itself, but the rules have since been corrected. { $direction ->
        [more] They now give { $payable } { $currency }, which is { $change } { $currency } more.
        [less] They now give { $payable } { $currency }, which is { $change } { $currency } less.
       *[same] The amount payable stays { $payable } { $currency }, so it changes by { $change } { $currency }.
    } To prove that the old rules gave it, verify it with its own release and pack.
verify-partly = Its pages were only partly checked, because another release or pack wrote them: their amounts, accounts and names were looked for, but the letter could not be composed again and compared word for word.
verify-altered = The file was altered after it was written. Do not rely on it. Differences: { $count }.

## A record against itself

verify-malformed = it lacks the form of a record: { $cause }
verify-no-release = version: “{ $recorded }” is not the version of any release
verify-no-value = { $what }: “{ $recorded }” is no value of its unit
verify-step-twice = { $what }: recorded twice
verify-step-namesake = { $what }: two steps have this id, as releases before 0.1.3 allowed for a pack’s own step
verify-no-operation = { $what }: there is no such operation
verify-no-operand = { $what }: its operation uses a step that does not come before it
verify-other-inputs = { $what }: its inputs are not those of its operation
verify-no-clause = { $what }: it cites no clause
verify-other-input = { $what }: recorded { $recorded }, but the claim has { $given } at { $key }
verify-other-result = { $what }: recorded { $recorded }, but its operation gives { $result }
verify-step-missing = { $what }: not recorded, though no release leaves it out
verify-contradicts = { $what }: recorded { $recorded }, but the rest of the record gives { $other }

## A PDF's pages against its record

verify-no-language = letter.language: not recorded, though release { $version } always records it
verify-early-language = letter.language: recorded, though release { $version } did not yet record it
verify-page-count = the letter’s pages: written { $recorded }, now { $now }
verify-page-adds = page { $page } shows “{ $words }”, which the letter of this record does not have there
verify-page-drops = page { $page } lacks “{ $words }”
verify-page-moves = on page { $page }, “{ $words }” is not in its place
verify-no-letter = no letter can be composed from this record
verify-other-printed = what the record says of its pages or of the insurer is not what its letter gives
verify-page-edited = page { $page } does not have the words that were written with this record
verify-page-lacks = { $what }: recorded { $recorded }, but the pages do not show that
verify-page-promises = page { $page } gives the amount as { $shown }, and the record as { $recorded }
verify-page-amount = page { $page } shows { $shown }, which does not follow from the record
verify-page-account = page { $page } shows the account { $shown }, which is not in the record

## What was not checked

verify-unchecked = not checked: { $text }
verify-unchecked-author = who made it, and whether the claim’s facts, names and accounts are true
verify-unchecked-letter = the record’s warnings, and any letter that was sent with it
verify-unchecked-pack = the rules of { $wording }, which are not here
verify-unchecked-operation = { $what }, whose operation is of a later release
verify-unchecked-words = the pages’ sentences, citations and letterhead, since this record has no digest of them
verify-unchecked-amounts = whether the pages’ other amounts follow from the record
verify-unchecked-account = the account { $shown } on page { $page }, which the record does not hold; compare it with the letterhead
verify-unchecked-notes = what added notes, stamps or signatures show or cover: { $count }, the first on page { $page }
verify-unchecked-files = the other attachments: { $files }
verify-unchecked-look = how the pages look: pictures, fonts, and anything drawn over the words

## Faults

fault-verify-no-pack = The record is sound in itself ({ $subject }), but its pack “{ $wording }” is not here. Look for the one with the digest { $digest }.
    .hint = Give its folder with `--wordings`. `klauzula wordings --json` shows each pack’s digest.
fault-verify-refused = The record is sound in itself ({ $subject }), but today’s rules do not settle its claim, for the causes below.
    .hint = Verify it with release { $version } and the pack with the digest { $digest }.
fault-several-records = The PDF carries several records, and Klauzula writes one. It was put together or changed later.
    .hint = Give each letter as Klauzula wrote it.
fault-verify-too-large = The file is too large, or unpacks to too much. A record has at most { $megabytes } MB, and a PDF letter { $pdf } MB.
    .hint = Give the record or the PDF as Klauzula wrote it.
fault-record-damaged = The file begins like a record, but is not sound JSON: { $cause }.
    .hint = It was cut short or edited. Give the record as Klauzula wrote it.
fault-record-malformed = The file lacks the form of a record: { $cause }.
    .hint = It was edited. Give the record as Klauzula wrote it.
