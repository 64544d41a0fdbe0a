### For whoever keeps a wording pack. A fault follows its file and line, so it starts in lower case and has no full stop.
### Words in `backticks` and [brackets] are keys of a pack and stay as they are. $cause is in English.

pack-fault = { $place }: { $fault }

## Files

pack-file-missing = this file is missing; every pack needs it
pack-malformed = this cannot be read: { $cause }
pack-wrong-format = `format` is { $found }, but only format { $format } can be read
pack-later-format = `format` is { $found }, but only format { $format } can be read; this pack needs a newer Klauzula
pack-rules-format = this release reads `format = { $format }` only; a later format needs a newer Klauzula
pack-no-clause = the wording has no clause `{ $clause }`
pack-no-clause-near = the wording has no clause `{ $clause }`; did you mean `{ $near }`?
pack-topic-id = topic `{ $topic }` needs an id of the letters a to z, digits and hyphens
pack-everyday-shape = The everyday words of { $clause } are not a table of texts. Put the id in quotes, as ["7.4"], and under it sk, cs, sl or en = "…".
pack-topic-twice = topic `{ $topic }` is given twice
pack-topic-uncited = topic `{ $topic }` cites no clause; if the wording is silent, cite what lets statute in

## The text

pack-code = Markdown reads this as code; indent it by two spaces for each clause that it lies in
pack-quotation = Markdown reads `>` as a quotation; write `\>` for the sign
pack-image = a wording cannot hold an image
pack-heading-indented = a heading cannot be indented under a clause
pack-id-misplaced = `{ "{#…}" }` belongs on the heading of a section or an article
pack-id-characters = `{ "{#…}" }` takes only letters and digits
pack-item-outside = a list item must lie in an article; put a heading such as `## Článok 1` above it
pack-too-deep = clauses nest at most { $most } deep below an article
pack-no-marker = start the item with its marker, such as `1.` or `(a)`; where none is printed, infer one: `[1.]`, `[a)]`
pack-after-closing = `{ $marker }` follows the closing words of { $parent }; indent those words under the clause that they continue, or give them an inferred number
pack-mixed-list = `{ $marker }` cannot follow `{ $previous }` in one list; check its indent
pack-foreign-number = `{ $marker }` does not belong in { $parent }; check its number and its indent
pack-clause-twice = clause { $clause } is already on line { $line }
pack-article-twice = clause { $clause } is already on line { $line }; if each section numbers its articles anew, set `articles_restart = true` in wording.toml
pack-section-twice = clause { $clause } is already on line { $line }; give the section an id of its own, such as `{ "{#A}" }`, at the end of its heading
pack-no-article = there is no article; start each with a heading such as `## Článok 1`
# $wording and $source are quoted words, or the message `nothing`.
pack-departure = clause { $clause }: wording.md has { $wording } where source.txt:{ $line } has { $source }; restore the text, or record the change in errata.toml
pack-unused-erratum = clause { $clause }: the erratum from “{ $scanned }” to “{ $corrected }” matches nothing; remove or correct it
pack-dead-reference = clause { $clause }: the cross-reference “{ $words }” leads nowhere; check the numbering

## The rules

pack-malformed-block = in this block: { $cause }
pack-rule-no-clause = clause { $clause } is not in the wording; correct the rule's `clause`
pack-rule-unsaid = clause { $clause } does not say “{ $words }”; review the rule, then its `rests_on`
pack-stray-number = clause { $clause }: the rule `{ $rule }` uses { $number }, which is not in “{ $words }”; correct the number or `rests_on`
pack-peril-twice = peril `{ $peril }` is listed twice
pack-peril-unknown = `perils.defined` has the peril `{ $peril }`, which the pack does not list; correct its id, or list it
pack-no-statute = the law of this wording’s country has no statute on `{ $subject }`; spell the statute out as a table with its `section`
pack-unnamed-peril = the peril `{ $id }` has no name; correct its spelling, or name it under [names]
pack-unnamed-cover = the cover `{ $id }` has no name; correct its spelling, or name it under [names]
pack-no-cover = there is no cover; add a [cover.NAME] table
pack-needs-table = cover `{ $cover }` needs a [{ $table }] table
pack-block-first = cover `{ $cover }` must start with a block that measures the loss
pack-block-section = cover `{ $cover }` measures a loss over time, so it belongs in the section `interruption`
pack-block-unfit = cover `{ $cover }` has a block (number { $number }) that cannot work on the loss that its first block measures
pack-block-twice = cover `{ $cover }` has a block (number { $number }) that repeats an earlier one
pack-block-late = cover `{ $cover }` has a block (number { $number }) that adjusts the loss, so it must come before average and the other reductions

## The roles

pack-no-role = clause { $clause } has no role; list it under a [[role]]
pack-two-roles = clause { $clause } has two roles; keep one
pack-role-no-clause = clause { $clause } is not in the wording; remove or correct it
pack-role-not-computed = clause { $clause } is labelled `computed`, but no rule cites it; correct its role or the rules
pack-role-has-rule = clause { $clause } is labelled `no-effect`, but a rule rests on it; correct its role or the rules
pack-role-may-be-found = clause { $clause } is labelled `no-effect`, but a finding may cite it; correct its role or the rules
pack-role-unread-key = clause { $clause } is decided through `{ $key }`, which these rules do not read; correct its role or the rules
pack-role-no-key = clause { $clause } is labelled `input`, but names no key; correct its role or the rules

## The worked claims

pack-case-unrecorded = it has no recorded figures; work them out, and put them in { $file }
pack-case-decision = the decision is { $now }, recorded { $recorded }
pack-case-new-reason = clause { $clause } is now a reason to decline
pack-case-lost-reason = clause { $clause } is no longer a reason to decline
pack-case-no-step = clause { $clause }: there is no step { $step }; `settle --json` lists the steps
pack-case-figure = clause { $clause }: { $step } is { $now }, recorded { $recorded }
pack-case-citation = clause { $clause }: { $step } now cites { $now } instead

## The report of `check`

checked-sound = { $pack }: ok
checked-faulty = { $pack }: faults: { $count }
checked-clauses = { $count } clauses, compared with their source
checked-clauses-no-source = { $count } clauses, with no source.txt to compare
checked-rules = { $count } rules rest on their words
checked-no-rules = no rules
checked-roles = roles: { $roles }
checked-role = { $count } { $role ->
        [computed] computed
        [input] input
        [finding] finding
       *[no-effect] no-effect
    }
checked-cases = worked claims: { $count }
pack-related-missing = the pack { $pack } is not here; put its folder beside this one
pack-related-faulty = the pack { $pack } does not load; check it first
pack-related-language = the pack { $pack } is in another language; name one in this wording’s
pack-no-endorsement = { $pack } is not among the `endorsements` in wording.toml; add it there
pack-rule-unconfirmed = the clause “{ $clause }” is only a guess; read it, correct the rule, and remove `unconfirmed`
pack-role-unconfirmed = the role of { $clauses } is only a guess; read them, sort them, and remove `unconfirmed`
pack-left-out = It is left out.
draft-rules = A draft. Each clause is the best hit of a search, and is often wrong. Read it, correct `clause`, `rests_on` and the rule’s other keys, and remove `unconfirmed`. Lines that start with one # are parts that the wording may lack. The perils are only examples.
draft-roles = A draft. Read each clause, move it to its role, and remove `unconfirmed`. A clause that can move money must not stay under `no-effect`.
draft-no-effect = It does not change the amount.
draft-done = Drafted rules.toml and roles.toml. Rules with a likely clause: { $found }, without one: { $missed }. The pack settles nothing until you have confirmed each; `klauzula check { $pack }` lists them.
fault-draft-exists = { $file } is already there.
    .hint = Move it away to get a new draft.
pack-concept-words = clause { $clause } lacks the words “{ $words }” of the concept `{ $concept }`; copy them from the clause, or name the clause that has them
pack-concept-unknown = the glossary has no concept `{ $concept }`; use an id from glossary.tsv, or remove the line
pack-concept-unknown-near = the glossary has no concept `{ $concept }`; did you mean `{ $near }`?
pack-revises-itself = { $pack } cannot revise itself; in `revises`, name the pack with the earlier text
