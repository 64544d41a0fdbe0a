### The tests of cover.

## Keys

key-damage_covered = Property damage is covered
key-reported = Day reported
    .help = The insurer’s deadlines count from it.
key-start = Start of the insurance
key-end = End of the insurance
key-first_premium_paid = First premium paid on
key-declined = Findings that defeat the claim
key-items = Only these items
    .help = Their numbers, counted from 1, such as 1, 3. If empty, the finding defeats every item that its clause reaches.

## In the letter

reason-before-start = The damage occurred on { $loss }, but the insurance began only on { $start } ({ $cite }).
reason-before-first-day = The damage occurred on { $loss }, but cover began only on { $start }, the day after the agreed start ({ $cite }).
reason-before-premium = The damage occurred on { $loss }, but cover began only on { $start }, the day after the first premium was paid ({ $cite }).
reason-after-end = The damage occurred on { $loss }, but the insurance had ended on { $end } ({ $cite }).
reason-damage-not-covered = An interruption is covered only if the property damage that caused it is covered, and that damage is not ({ $cite }).
reason-cover-used-up = Earlier stoppages in this insurance year took { $days ->
        [one] { $days } day
       *[other] { $days } days
    } and used up the cover period, so the insurance had ended ({ $cite }).
reason-too-short = { $counted ->
        [from-next-day] Counted from the day after it began, the stoppage
       *[calendar] The stoppage
    } lasted { $days ->
        [one] { $days } day
       *[other] { $days } days
    }, and a stoppage of { $minimum ->
        [one] { $minimum } day
       *[other] { $minimum } days
    } or less is not covered ({ $cite }).
# $text is the adjuster's note, without its full stop.
reason-finding = Our investigation found a ground on which { $count ->
        [0] the claim is not payable
        [one] we do not pay for the item { $items }
       *[other] we do not pay for the items { $items }
    }: “{ $text }” ({ $cite }).

## How the rule applies its clause

rule-test-policy_period = The claim is declined if the loss date lies outside the policy period{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-test-policy_period-starts_after_premium = Cover begins the day after the policy’s start or the payment of the first premium, whichever is later, and an earlier loss is declined{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-test-policy_period-renews = A loss after the policy’s last day is declined; a policy that states no end runs on.
rule-test-damage_covered = A claim for interruption is declined unless the property damage behind it is covered.
rule-test-cover_used_up = The claim is declined if earlier interruptions have used up the whole indemnity period.
rule-test-minimum_stoppage = An interruption of { $days ->
        [one] { $days } day
       *[other] { $days } days
    } or less is not covered; a longer one counts from its first day.
rule-test-notice = If the loss was reported more than { $days ->
        [one] { $days } day
       *[other] { $days } days
    } after it occurred, the handler is warned; no amount changes.

## For the handler

warning-late-notice = The notice was late: the loss was reported on { $reported }, and was due by { $deadline }. Nothing was deducted. Only if the delay made the loss larger, set `breach_percent` and give the grounds in `breach`.
warning-finding-one-cover = This finding has no `items`, so it defeats “{ $name }” too, although its clause is about another cover. List the items that it is meant for.
    .name = A finding on one cover defeats others
warning-damage-without-ground = `damage_covered` declines “{ $name }” too, but the letter gives no ground why that damage is not covered. Add a finding in `declined` with its clause.
    .name = Damage declined without a ground
warning-declined-item-paid = “{ $name }” is declined, yet an interruption or rescue costs are paid. Check that they follow from a loss that is covered; otherwise add those items to the finding, or remove the costs.
    .name = Paid beside an item that is declined
fault-no-such-item = There is no item { $number }: the claim has { $count }.
    .hint = Count the items from 1, in the order of the claim.
fault-item-not-reached = Clause { $clause } does not concern the cover of item { $number }, “{ $name }”.
    .hint = Take that item out of `items`, or cite a clause that does concern it.
fault-reaches-nothing = Clause { $clause } concerns none of the claim’s items.
    .hint = Cite the clause that defeats them, or remove the finding.

## An unpaid premium

key-unpaid_premium = A premium that was not paid on time
    .help = Only a later premium, for which a registered reminder was served.
key-unpaid_premium-due = Day it fell due
key-reminder_served = Day the reminder was served
    .help = Not the day that it was sent.
key-unpaid_premium-paid = Day it was paid
    .help = When both the premium and its interest had been paid.
reason-lapsed = The premium due on { $due } was not paid, although our reminder was served on { $reminder }. Cover therefore ended on { $last }, before the damage on { $loss } ({ $cite }).
reason-lapsed-paid-late = The premium due on { $due } was not paid in time, although our reminder was served on { $reminder }, so cover ended on { $last }. The payment on { $paid } did not restore it for the damage on { $loss } ({ $cite }).
rule-test-lapse = Cover ends { $days } days after an unpaid premium fell due or, if later, after its reminder was served; a later loss is declined.
rule-test-lapse-reinstated = If the premium is paid within { $months } months of the day that it fell due, cover resumes the next day.
warning-reinstated = Cover had ended on { $last } for an unpaid premium, and resumed after the payment on { $paid }. That must be the day on which the interest was paid too.
warning-lapse-close = Cover ended on { $last } for an unpaid premium, and the loss came just after, on { $loss }, so the claim is declined. If the last day was no working day, the term may have run on. Check that, and the day on which the reminder was served.
    .name = The loss came just after cover ended
