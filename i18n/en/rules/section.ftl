### A section’s deductible and limits.

## Keys

key-limit = Limit for all interruption items
key-limit_used = Part of the limit used
    .help = If empty, the sum of the items’ earlier payments.
key-deductible_percent = Agreed share borne
    .help = Only if it differs from the wording’s.
key-deductible = Deductible
    .help = An amount. Beside a percentage it is the minimum.
key-deductible_percent_of_sum = Deductible on the sum insured
key-paid_this_period = Paid earlier in this period
    .help = For other claims on this item. An advance on this claim is not entered here.

## Steps

step-section_total = All items together
step-only_item = Amount carried over
step-deductible = Deductible
step-deductible_percent_of_sum = Deductible, as a part of the sum insured
step-deductible_of_sum = Deductible on the sum insured
step-deductible_in_ratio = The same, reduced in the ratio of underinsurance
step-higher_deductible = The higher of the deductibles
step-deductible_counted = Deductible held to the item’s amount
step-deductible_percent = Rate of the deductible
step-deductible_share = Deductible on the indemnity
step-highest_deductible = Deductible that applies
step-deductible_held = Deductible held to the amount
step-after_deductible = Amount after the deductible
step-paid_this_period = Paid earlier in this insurance period
step-limit = Sum insured still available
step-within_limit = Amount held to the sum insured
step-items_within_limits = All items, each held to its sum insured
step-agreed_limit = Limit of indemnity
step-limit_used = Part of the limit already used
step-section_limit = Limit still available
step-ceiling = The most that can be paid
step-after_limit = Amount after the limit
step-above_limit = Part above the sum insured
step-sums_left = Sum insured left after this claim
step-limit_left = Limit left after this claim

## In the letter

# $agreed is `in-ratio` where the deductible was reduced for underinsurance, and otherwise `whole`.
reduction-deductible = { $agreed ->
        [in-ratio] We deducted { $amount }, which is the agreed deductible reduced in the ratio of underinsurance
       *[whole] We deducted the agreed deductible of { $amount }
    } ({ $cite }).
reduction-deductible-one = All items together bear only one deductible; we deducted { $amount } ({ $cite }).
reduction-deductible-highest = You bear only one of the agreed deductibles, the highest{ $agreed ->
        [in-ratio] {" "}once they are reduced in the ratio of underinsurance
       *[whole] {""}
    }; we deducted { $amount } ({ $cite }).
reduction-deductible-held = { $among ->
        [1] The agreed deductible is higher than the amount that it comes off, so we deducted only { $amount }
       *[other] You bear only one deductible, and none is more than the amount that it comes off; we deducted { $amount }
    } ({ $cite }).
reduction-deductible-each = Each item bears its own deductible, as the full calculation shows; in all we deducted { $amount } ({ $cite }).
reduction-deductible-share = You bear { $percent } of the amount calculated before the deductible, which is { $amount } ({ $cite }).
# $ceiling is `items` where the sentences before it have said by how much each item passes its own sum.
reduction-limit = { $ceiling ->
        [items] In all, that takes off { $amount }
       *[one-sum] The calculated { $before } is above the most that we can pay, { $after }; we do not pay the remaining { $amount }
    } ({ $cite }).
reduction-limit-after-deductible = The deductible comes off before the limit is applied. { $ceiling ->
        [items] After it, the limit takes off { $amount } in all
       *[one-sum] The { $before } left after it is above the most that we can pay, { $after }; we do not pay the remaining { $amount }
    } ({ $cite }).
# In these four, $amount is the limit itself.
limit-item = For “{ $name }” we can pay at most the sum insured, { $amount }{ $items ->
        [1] {""}
       *[other] , and its calculated { $before } is { $above } above that
    } ({ $cite }).
limit-item-left = For “{ $name }”, earlier payments in this insurance period have left { $amount } of the sum insured{ $items ->
        [1] {""}
       *[other] , and its calculated { $before } is { $above } above that
    } ({ $cite }).
limit-section = The policy limits the indemnity for all interruption items together to { $amount } ({ $cite }).
limit-section-left = Of the limit for all interruption items together, earlier payments have left { $amount } ({ $cite }).
# $section is `damage` or `interruption`.
left-sum = For other losses in the same insurance period, this claim leaves { $amount } of { $items ->
        [1] the sum insured for { $section ->
            [damage] damage to
           *[interruption] the interruption item
        } “{ $name }”
       *[other] the sums insured of the { $section ->
            [damage] damaged machines
           *[interruption] interruption items
        } that it settles, together
    } ({ $cite }).
left-limit = Of the limit for all interruption items together, { $amount } is left ({ $cite }).

## How the rule applies its clause

rule-section-deductible-then-limit = The items are added up, the deductible comes off, and the rest is held to the limits.
rule-section-limit-then-deductible = The items are added up and held to the limits, and then the deductible comes off.
rule-section-limit = The items together pay at most the policy’s overall limit, less what has been used of it.
rule-section-deductible = One deductible comes off: the highest among the items that have a loss{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-section-deductible-held_to_item = One deductible comes off: the highest of the items’, each first held to its item’s amount{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-section-deductible-percent = The insured bears { $percent } of the indemnity, unless another share or a deductible for an item is agreed{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.

## Terms of the schedule, and several damaged things

key-deductible_percent_of_loss = Deductible on the loss
    .help = In per cent of the item’s amount. With a minimum or a maximum, use this key.
key-deductible_max = Highest deductible
step-deductible_percent_of_loss = Deductible, as a part of the loss
step-deductible_of_loss = Deductible on the loss
step-deductible_max = Agreed maximum of the deductible
step-deductible_within_max = Deductible held to its maximum
step-deductible_borne_alone = Deductible held to the item’s amount
step-deductibles_together = The items’ deductibles together
reduction-deductible-together = The deductible is at most the highest of those agreed, and no more than if each item bore its own; we deducted { $amount } ({ $cite }).
rule-section-deductible-held_in_sum = One deductible comes off: the highest among the items that have a loss, but no more than their deductibles together, each held to its item’s amount.
rule-section-deductible-schedule = The policy may set an item’s deductible as a share of its amount, with a minimum and a maximum.
fault-max-without-deductible = This holds the item’s own deductible, and the item has none.
    .hint = For “10 %, at most 5,000”, add `deductible_percent_of_loss` with 10, even if the wording has that share itself.
