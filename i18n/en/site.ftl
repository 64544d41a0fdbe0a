### The reference site.

## Every page

site-name = Policy wordings
site-language-name = English
site-skip = Skip to the content
site-menu = Main menu
site-languages = Language of the site
site-wordings = Wordings
site-comparison = Comparison
site-glossary = Glossary
site-caveat = Readings, notes, corrections, comparisons and the glossary were made by a language model, and no lawyer has reviewed them. Only the signed wording is binding.
site-country-sk = Slovakia
site-country-cz = Czechia
site-country-si = Slovenia

## Search

site-search = Search the clauses
site-search-where = Wording to search
site-search-all = All
site-search-results = Clauses found
site-search-loading = Loading…
site-search-failed = The search could not be loaded. Type again to retry.
site-search-none = No clause matches.
site-search-missing = There is no such clause
site-search-parent = The nearest above it
site-search-silent = These words are not in the wording
site-search-instead = Search instead for
site-search-everywhere = Search all wordings

## The front page

site-introduction = Read, search and cite each clause, and see how it is applied to a claim.
site-search-help = Search for a word in any form, with or without diacritics, for a phrase in quotation marks, or for a citation such as “Art. 7(4)”. The / key starts a search.

## A wording

site-effective = in force from { $date }
site-preamble = Preamble
site-outline = Contents
site-copy = Copy the citation
site-copied = Copied
site-not-copied = Could not copy
site-key = How to read this page
site-key-reference = A reference to a clause of this wording
site-key-term = A defined term. Choose it to read its definition
site-key-elsewhere = A reference to a document that is not on this site
site-key-missing = A reference to a clause that this wording does not have
site-key-inferred = A number in square brackets is missing or misprinted in the text as received
site-key-margin = The remarks beside the clauses are not part of the wording. A language model made them.
site-roles = Clauses by role
site-role-computed = Computed by a rule
site-role-input = Entered by the adjuster
site-role-finding = Decided by a finding
site-role-no-effect = No effect on the amount
site-remark-role = Role:
site-remark-rule = In the calculation
site-remark-reading = Reading
site-remark-note = Doubt
site-remark-erratum = Corrected
site-terms = Defined terms

## The comparison and the glossary

site-comparison-title = The wordings compared
site-comparison-introduction = What each wording says, topic by topic, with the clauses that say it.
site-topics = Topics
site-no-summary = No summary of this topic.
site-no-topics = None of these wordings has summaries to compare.
site-glossary-introduction = Insurance terms in four languages, with the wordings’ own definitions. A definition holds only for its wording, and translations are close but not always the same in law.

## A worked example

site-example = Worked example
site-example-introduction = A made-up claim, settled by the rules of this wording. Each step links to its clause.
site-facts = The claim
site-fact-insured = Insured
site-fact-peril = Cause
site-fact-date = Day of the damage
site-fact-interruption = Interruption
site-fact-sum-insured = Sum insured
site-fact-advance = Advance
site-letter = Read the letter
site-letter-pdf = The letter as PDF
site-claim-file = The claim file

## The topics by which wordings are compared

topic-subject = What is insured
topic-perils = Perils
topic-exclusions = Main exclusions
topic-indemnity-period = Indemnity period
topic-loss = How the loss is measured
topic-underinsurance = Underinsurance
topic-deductible = Deductible
topic-limit = Limit
topic-mitigation = Costs of reducing the loss
topic-advances = Advances
topic-duties = Duties after a loss
topic-disputes = Disputes

## Definitions, and what folds away

site-apparatus = Roles and corrections
site-apparatus-open = They now stand beside the clauses, and are printed with them.
site-close = Close
site-glossary-used = Used in
site-no-concepts = These wordings have no entries in the glossary. The terms that a wording defines are at the end of its page.

## What changed in a revision

site-changes = What changed
site-changes-introduction = Each clause that differs from the earlier text. Removed words are struck out, and new ones are underlined.
site-changes-none = The text has not changed.
site-changes-earlier = Earlier text
site-changes-later = Newer text
site-changes-formerly = formerly
site-change-added = Added
site-change-removed = Removed
site-change-reworded = Reworded
site-change-renumbered = Only renumbered

## The command

site-holds-others = The site holds other insurers’ texts: { $wordings }. To publish only your own, name each with --wording ID; `klauzula wordings` lists the ids.
site-lacks-earlier = { $pack } revises { $earlier }, which is not on the site, so there is no page of what changed. For that page, keep its pack among your wordings and publish both.
