### The keys that no one rule owns. A key’s label is `key-` and the end of its path, as much of it as tells it apart.

key-language = Language of the letter
    .help = If empty, the wording’s.
key-claim = The loss
key-claim-number = Claim number
key-policy = The policy
key-policy-number = Policy number
key-currency = Currency
    .help = Of every amount in the claim. Enter amounts without the VAT that the customer can deduct; one who cannot deduct it has costs with VAT.
key-insured = The insured
    .help = Needed for a letter only.
key-insurer = The insurer
    .help = Needed for a letter only.
key-name = Business name
key-address = Address
key-company_id = Company ID
key-register = Entry in the register
key-share_capital = Share capital
key-iban = IBAN
key-handler = Contact person
key-phone = Telephone
key-email = E-mail
key-place = Place before the date
    .help = As it is printed, such as “V Bratislave”.
key-signatory = Who signs
    .help = If empty, the contact person.
key-signatory_title = Their position
key-objections = Own paragraph on objections
key-sk = In Slovak
key-cs = In Czech
key-sl = In Slovenian
key-en = In English
key-item = Insured items
key-cover = Cover
key-item-name = Name of the item
    .help = As the customer knows it.
key-month = Month
key-from = From
    .help = In place of a month, the first day.
key-to = To
key-amount = Amount
key-description = Description
key-date = Date
key-clause = Clause
    .help = Its id, such as 6.2.b.
key-note = Finding, as the customer will read it
choice-sk = Slovak
choice-cs = Czech
choice-sl = Slovenian
choice-en = English
choice-natural = natural perils (all)
choice-additional-natural = additional natural perils (all)
choice-theft = burglary and robbery
choice-technical = technical perils
choice-all-risks = all perils not excluded
choice-narrow = the narrower range only
choice-basic = basic perils (all)
choice-additional = additional perils (all)

quoted = “{ $text }”
key-format = Version of this file’s format
key-wording = Wording

## The comments in a template

template-introduction = Fill in each "". A line that starts with one # and a key is optional: remove the # to use it. Write amounts as 1234.50, percentages as 4.5, dates as 2026-03-14, and yes or no as true or false.
template-see = See { $cite }.
template-choices = Choose from: { $choices }.

## Parts of other messages

verbatim = { $text }
nothing = nothing
key-colour = Colour of headings
    .help = Such as #1f3a5f.
key-window = The envelope’s window
    .help = If empty, on the right.
choice-left = on the left
choice-right = on the right
key-accounts-fixed_costs = { key-fixed_costs }
    .dated = Fixed costs in { $before }
