### The local server: its refusals, and the questions of its form.

fault-foreign-request = This server answers only its own page and programs on this computer.
    .hint = Use the address that `klauzula serve` printed.
fault-request = The request is wrong: { $cause }.
    .hint = See /api/openapi.json.
fault-not-found = There is nothing at this address.
    .hint = Start from the first page.
fault-media-type = The body’s type is not one of a claim.
    .hint = Send it as application/json or application/toml.
fault-internal = Klauzula met an error of its own.
    .hint = Save the claim, and report this.
fault-request-stalled = The request’s body did not arrive in time.
    .hint = Send it again.

## Behind each question are the fields that a yes needs.

question-interim = Is this letter only an advance?
question-other-days = Did the stoppage begin later, or the business end?
question-rescue = Were there costs of averting or reducing the loss?
question-breach = Did the customer breach a duty?
question-repay = Is an overpayment asked back by a set day?
question-perils = Does the policy name further perils?
question-policy-terms = Has the policy an overall limit, or other special terms?
question-earlier = Was there an earlier claim in this insurance year?
question-premium = Is premium unpaid, paid late, or to be refunded?
question-pledge = Is the policy pledged to a bank?
question-books = Work the loss out from the accounts and the turnover instead?
question-totals = No ledger, only totals?
question-standard = Would turnover have differed from last year’s?
question-sales = Wholly shut, selling elsewhere, or back earlier?
question-not-repaired = Is the machine destroyed, not being repaired, or without spare parts?
question-more-costs = Are there costs beside the repair, such as transport?
question-deductions = Are there improvements, wear or usable remains?
question-increased = Did the customer spend more to keep going?
question-savings = Did the stoppage save any costs?
question-findings = Was more claimed than is covered?
question-importance = Does the policy state the machine’s importance?
question-item-terms = Has the item other terms, such as first loss or a percentage deductible?
question-advance = Was an advance paid?
question-payment = Was a final letter sent before?
question-interest = Is interest due for late payment?
question-declined = Does an exclusion defeat the claim, or some of its items?
question-accounts-months = Are the accounts for other than twelve months?
question-readings = Is the wording read otherwise than usual for this claim?
question-delay = Must the customer be told of a delay?
question-letter = Another language or greeting for the letter?
question-party = More details for the letter?
question-other-insurer = Another insurer or signatory than the usual one?

## The kinds of standard turnover

standard-plain = Last year’s { $days ->
        [same-weekdays] same weekdays
       *[other] same dates
    }
standard-months = { $basis }, with the trend of { $trend } months
standard-percent = { $basis }, with a trend of { $trend }
question-used-up = Did an earlier claim use up part of the cover?
readings-of-insurer = They hold for every claim that does not choose its own, if its wording leaves the question open. An empty one stays at the default. A claim that has a letter keeps the readings of that letter.
