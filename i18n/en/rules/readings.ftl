### The readings that an insurer can switch. Each side has one sentence, which the arithmetic itself chooses.

## Keys

key-readings = The insurer’s readings of the wording
    .help = Only where the insurer reads a clause otherwise than by default. A letterhead can set them for every claim.
key-first-day = Day 1 of a period
key-similar-peril = A peril that an exclusion does not name
key-increased-costs = An increased cost that saved more than it cost
key-readings-wear = Wear of replaced parts
key-trading-loss = A trading loss, where profit is not insured
key-average-ratio = Ratio of underinsurance, for a period of other than 12 months
key-long-period = Sum needed for a period of over 12 months
key-average-sum = Sum that is tested for underinsurance
key-damage-average = Underinsurance of damage
key-value-cap = Order of underinsurance and the actual value
key-next-year-cap = Monthly maximum in the next insurance year
key-average-order = Order of underinsurance and the deductible
key-deductibles = Deductibles of several items
key-limit-order = Order of the deductible and the limit
choice-loss-day = the day of the damage
choice-next-day = the day after it
choice-not-insured = not insured
choice-insured = insured
choice-as-spent = paid as spent
choice-as-averted = the loss averted is paid
choice-deducted = deducted
choice-not-deducted = not deducted
choice-adjusted = on the adjusted turnover
choice-annual-turnover = on the annual turnover
choice-pro-rata = in proportion to the months
choice-whole-years = for whole years
choice-full-sum = the full sum insured
choice-sum-left = what earlier claims have left
choice-with-average = applies
choice-without-average = does not apply
choice-average-first = underinsurance first
choice-cap-first = the actual value first
choice-deductible-first = the deductible first
choice-limit-first = the limit first
choice-only-if-stated = only if the policy states one
choice-twelfth = a twelfth of the sum insured
choice-highest = only the highest
choice-each = each item its own

## For the customer. Each side's sentence lacks its full stop, which `reading-applied` adds.

heading-readings = Where the wording can be read in two ways
reading-applied = { $reading } ({ $cite }).
reading-side = { $reading }.
reading-of-pack = { $words }
reading-first-day-loss-day = We count periods in whole calendar days, with the day of the damage as day 1
reading-first-day-next-day = When we work out where an agreed period ends, we do not count the day on which it starts
reading-similar-peril-not-insured = The exclusion does not name this peril, but we count it among the similar ones that it excludes
reading-similar-peril-insured = The exclusion does not name this peril, so we treat it as insured
reading-increased-costs-as-spent = We pay an increased cost as it was spent, even where the gross profit that it saved is higher
reading-increased-costs-as-averted = For an increased cost we pay the gross profit that it saved, even where that is more than was spent
reading-wear-deducted = We read the clause as deducting the wear of replaced parts as well as usable remains
reading-wear-not-deducted = We deduct usable remains, but not the wear of replaced parts
reading-trading-loss-deducted = We take a trading loss into account even though profit is not insured, since that part of the costs would not have been earned anyway
reading-trading-loss-not-deducted = As profit is not insured, we leave a trading loss out of account too
reading-average-ratio-adjusted = We use the annual turnover, adjusted to the length of the indemnity period, not only in the test for underinsurance but also in the ratio of the reduction
reading-average-ratio-annual-turnover = We test for underinsurance on the annual turnover adjusted to the length of the indemnity period, but take the ratio of the reduction from the annual turnover as it is
reading-long-period-pro-rata = For an indemnity period of over 12 months we raise the annual turnover in proportion to its months, and not to whole years
reading-long-period-whole-years = For an indemnity period of over 12 months we test for underinsurance on the turnover of whole years
reading-average-sum-full-sum = We test for underinsurance on the full sum insured, whatever was paid from it before
reading-average-sum-sum-left = We test for underinsurance on what earlier payments have left of the sum insured
reading-damage-average-with-average = We apply the rule on underinsurance to damage to machines too, and not only to interruption
reading-damage-average-without-average = We do not apply the rule on underinsurance to damage to machines
reading-value-cap-average-first = We hold the amount to the machine’s actual value after the reduction for underinsurance
reading-value-cap-cap-first = We hold the covered damage to the machine’s actual value first, and only then reduce it for underinsurance
reading-next-year-cap-only-if-stated = As the policy states no liability for the year’s last month, we set no monthly maximum for the next insurance year
reading-next-year-cap-twelfth = We take the liability of the year’s last month to be a twelfth of the sum insured
reading-average-order-average-first = We reduce the amount for underinsurance first, and then take off the whole deductible
reading-average-order-deductible-first = The deductible comes off before the reduction for underinsurance, so we reduce it in the same ratio
reading-deductibles-highest = All items together bear only one deductible
reading-deductibles-each = Each item bears its own deductible
reading-limit-order-deductible-first = We take the deductible off first, and then apply the limit
reading-limit-order-limit-first = We apply the limit first, and then take off the deductible

## For the handler. Each follows the pack’s words, or the sentence of a side, in `warning-reading`.

other-side-pays = {" "}With `{ $key }` set to `{ $choice }`, the amount payable would be { $amount }.
other-side-declines = {" "}With `{ $key }` set to `{ $choice }`, the claim would be declined.
other-side-unknown = {" "}What it would pay with `{ $key }` set to `{ $choice }` cannot be worked out from these figures.
fault-readings-not-taken = The letterhead chooses this reading, but the claim was settled without it.
    .hint = Settle the claim with that letterhead, or give the claim its own choice in `readings`.
