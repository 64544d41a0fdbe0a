### From the indemnity to what is payable.

## Keys

key-settled = Date of the letter
    .help = The day the investigation ended.
key-rescue_costs = Costs of averting or reducing the loss
    .help = Those that you accept, whether or not the insurer ordered them. They are paid in full, so do not enter them as increased costs too.
key-breach_percent = Reduction for a breach
key-premium_due = Premium to set off
    .help = What is due and is to be set off.
key-advance = Advances
key-price_growth_percent = Growth of prices since
    .help = Retail prices, from that day to the letter’s date, in per cent.

## Steps

step-settled = Day the investigation ended
step-payment_due = Last day for the payment
step-breach_percent = Rate of the reduction for a breach of duty
step-breach = Reduction for a breach of duty
step-after_breach = Amount after the reduction for a breach of duty
step-all_losses = Loss on all items
step-all_net = Loss after adjustments
step-all_items = Amount before deductibles and limits
step-indemnity = Indemnity
step-damage_indemnity = { table-damage }
step-interruption_indemnity = { table-interruption }
step-rescue_costs = Costs of averting or reducing the loss
step-advance = Advance paid on { $date }
step-price_growth = Growth of retail prices since { $date }
step-advance_raised = Advance with the growth of prices
step-all_growth = Growth of prices on the advances
step-overdrawn = Excess over what is due, with the growth of prices
step-growth_waived = Growth of prices not asked back
step-premium_due = Unpaid premium
step-before_set_off = Amount before the set-off
step-premium_set_off = Premium set off
step-premium_owed = Premium still owed
step-payable = Amount payable
step-overpaid = Balance (overpaid)

## In the letter

reduction-breach = Because a breach of your duties affected the loss or its extent, we reduced the indemnity by { $percent }, which is { $amount } ({ $cite }).
reduction-advance = We deducted the advance of { $amount } that we paid on { $date } ({ $cite }).
reduction-advance-raised = We deducted { $amount }: the advance of { $paid } that we paid on { $date }, raised by the { $percent } that retail prices have grown since ({ $cite }).
reduction-premium = We set off { $amount } of premium that is due and unpaid ({ $cite }).
declined-advance = On { $date } we paid an advance of { $amount } ({ $cite }).
declined-rescue-costs = You spent { $amount } on averting or reducing the loss ({ $cite }). We will decide on these costs separately, and write to you.
declined-advance-open = We will write to you separately about whether what we have paid is to be returned.
declined-claimed = So we do not pay the { $amount } that you claimed for “{ $name }”.

## How the rule applies its clause

rule-payment = The indemnity is the total for all items, after deductibles and limits.
rule-payment-breach = For a breach of duty, the percentage that the handler enters comes off after the deductible and the limits{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-rescue_costs = The costs of averting or reducing the loss that the handler allows are added in full, outside underinsurance, the deductible and the limits{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance = Advances already paid come off the payment{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance-raised_by_prices = Each advance comes off the payment, raised by the growth in retail prices since it was paid but never lowered{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-premium_set_off = Unpaid premium is set off, as far as anything is payable{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-due = The last day for payment is { $days ->
        [one] { $days } day
       *[other] { $days } days
    } after the investigation ends{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-objections = The letter cites this clause where it says who hears objections.
rule-payment-experts = The letter cites this clause where it says that experts may establish disputed facts.

## For the handler

warning-declined-advance = The claim is declined, but an advance of { $amount } was paid. The letter does not demand it back; decide on it separately.
warning-declined-rescue = The claim is declined, so the rescue costs of { $amount } are not paid here. The letter names them and promises a separate answer.
warning-no-price-growth = The advance of { $date } has no `price_growth_percent`, so it was deducted as paid.

## Rescue costs, one by one

key-rescue_items = The same costs, one by one
    .help = In place of their total. The letter lists them.
rule-payment-rescue_costs-beyond_limit = The costs of averting or reducing the loss are not held to the sum insured.
fault-rescue-sum = This is { $total }, but `rescue_items` add up to { $sum }.
    .hint = Find the cost that is missing or wrong. The total may be left out.

## The grounds for a cut. $country is the wording’s: each law has its own words.

key-breach = The duty that was breached
    .help = Its clause, and how the breach affected the loss. A cut without grounds will not stand.
key-knowing = Breached knowingly
    .help = Only if you found that. The law allows a cut for no other breach.
reduction-breach-duty = { $knowing ->
        [yes] You knowingly breached a duty, and that had a substantial effect on the loss or its extent
       *[no] { $country ->
            [sk] A breach of your duty had a substantial effect on the loss or its extent
            [cz] A breach of your duty had a substantial effect on the loss, its extent or its assessment
           *[si] A breach of your duty affected the extent of the loss
        }
    }: “{ $text }”. We therefore reduced the indemnity by { $percent }, which is { $amount } ({ $cite }).
warning-breach-not-knowing = { $amount } is cut for a breach, but the law allows that only for a knowing one ({ $statute }). If you found that it was, set `knowing` to true in `breach`; otherwise remove the cut.
    .name = A cut for a breach not found to be knowing
warning-breach-other-section = The cut for a breach falls on “{ $name }” too, although the duty’s clause does not concern its cover. Cite a duty that does, or settle that item in a claim of its own.
    .name = A cut for a duty of another section
warning-breach-other-duty = { $amount } is cut under a clause that allows a cut only for certain duties, and the one in `breach` is not among them. Cite one of those duties, or take the cut out.
    .name = A cut for a duty that its clause does not cover
rule-payment-breach-forfeiture_void = The law does not let a breach of a duty after the loss forfeit the whole claim, so the handler is warned of that.
rule-payment-breach-duties = The cut is allowed only for a breach of certain duties, so the handler is warned of any other.
warning-breach-unexplained = { $amount } is cut for a breach, but no duty and no grounds are named, so the customer can overturn the cut. Give the duty’s clause and what it did to the loss in `breach`.
    .name = A cut without grounds
warning-breach-beyond-limit = { $amount } is cut for a breach, yet even without the breach the amount would be { $loss } and reach the limit of { $limit }. So the breach may have cost the insurer nothing. Check `breach_percent`.
    .name = A cut although the limit is reached anyway
warning-breach-forfeits = The whole claim is forfeited for a breach of a duty after the loss, and the law makes such a term void ({ $statute }). Cut only what the breach cost, with `breach_percent`.
    .name = A breach forfeits the claim

## A refund of premium on a declined claim

key-claim-destroyed = The business was destroyed
    .help = If the claim is declined, premium may then have to be refunded.
key-premium = The premium paid
    .help = Only for a refund, where the business was destroyed.
key-premium-from = Paid for from
key-premium-to = Paid for to
step-premium_paid = Premium paid
step-premium_refund = Premium refunded
step-refund_due = Last day for the refund
heading-refund = Refund of premium
refund-whole = As the insured property was destroyed before cover began, we will refund the whole premium that you paid, { $amount } ({ $cite }). This is not an indemnity.
refund-unused = As the insured property was destroyed by a peril that is not insured, we will refund the premium for the unused days, { $amount }, which is { $paid } × { $unused } / { $all } ({ $cite }). This is not an indemnity.
rule-payment-premium_refund-whole = If the business was destroyed before cover began, the whole premium is refunded.
rule-payment-premium_refund-unused = If it was destroyed by a peril that is not insured, the premium for the days after the loss is refunded.
warning-refund-open = If the business was destroyed, premium must be refunded. The letter states the refund once the claim has both `claim.destroyed` and `policy.premium`.
