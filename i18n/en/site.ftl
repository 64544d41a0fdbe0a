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
site-key-term = A defined term, linked to its definition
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
site-glossary-introduction = Insurance terms in four languages, with clauses that use them. Their meanings are close, but not always the same in law.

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
