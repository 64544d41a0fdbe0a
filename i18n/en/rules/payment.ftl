### From the indemnity to what is payable.

## Keys

key-settled = Date of the letter
    .help = The day the investigation ended.
key-rescue_costs = Costs of reducing the loss
    .help = Those that the insurer owes in full.
key-breach_percent = Reduction for a breach
key-premium_due = Unpaid premium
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
step-premium_due = Unpaid premium
step-before_set_off = Amount before the set-off
step-premium_set_off = Premium set off
step-payable = Amount payable
step-overpaid = Balance (overpaid)

## In the letter

reduction-breach = Because a breach of your duties affected the loss or its extent, we reduced the indemnity by { $percent }, which is { $amount } ({ $cite }).
reduction-advance = We deducted the advance of { $amount } that we paid you on { $date } ({ $cite }).
reduction-advance-raised = We deducted { $amount }: the advance of { $paid } that we paid you on { $date }, raised by the { $percent } that retail prices have grown since ({ $cite }).
reduction-premium = We set off { $amount } of unpaid premium for the current insurance year ({ $cite }).
declined-advance = On { $date } we paid you an advance of { $amount } ({ $cite }).
declined-advance-open = This letter makes no decision on what was paid in advance; we will write to you about it separately.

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
rule-payment-premium_set_off = Unpaid premium is set off, as far as anything is payable.
rule-payment-due = The last day for payment is { $days ->
        [one] { $days } day
       *[other] { $days } days
    } after the investigation ends{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-objections = The letter cites this clause where it says who hears objections.

## For the handler

warning-declined-advance = The claim is declined, but an advance of { $amount } was paid. The letter does not demand it back; decide on it separately.
warning-declined-rescue = The claim is declined, so the rescue costs of { $amount } are not paid here; decide on them separately.
warning-no-price-growth = The advance of { $date } has no `price_growth_percent`, so it was deducted as paid.
