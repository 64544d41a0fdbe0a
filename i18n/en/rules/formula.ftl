### A pack’s own inputs, formulas and endorsements.

key-own = The wording’s own figures
key-endorsements = Endorsements of the policy

## Lines of the calculation

step-own = { $label }
step-own_replaced = { $label }
step-own_after = Amount after: { $label }
way-own-limit = Above the limit ({ $label })
way-own-replaced = Adjustment ({ $label })
own-stated = { $label }: as the wording states
own-on-the-way = { $label }: working figure
own-test = Test of cover
own-days-stopped = Days of the stoppage
own-days-covered = Days in the indemnity period
own-amount-so-far = Amount so far
own-loss = Loss
own-days = { $sign }{ $count } { $count ->
        [one] day
       *[other] days
    }
operation-lowest = the lowest of { $amounts }

## For the customer. $head is the rule’s label, $told the pack’s own explanation, and $why what decided.

reduction-own-deduction = { $head }: we deducted { $amount } ({ $cite }).{ $told }{ $why }
reduction-own-limit = { $head }: we pay at most { $limit }, so { $amount } is not paid ({ $cite }).{ $told }{ $why }
reduction-own = { $head }: the amount falls from { $before } to { $after } ({ $cite }).{ $told }{ $why }
method-own = { $head }: { $amount } ({ $cite }).{ $told }{ $why }
reason-own = { $text } ({ $cite }).{ $why }
own-explanation = { " " }{ $text }.
own-grounds = { " " }We went by this: { $grounds }.
own-chosen = { $label } – { $value }
own-yes = yes
own-no = no
own-figure = { $label } ({ $value })
own-compared = { $one } is { $relation ->
        [less] less than
        [more] more than
        [earlier] before
        [later] after
       *[equal] the same as
    } { $other }
event-document = “{ $title }” ({ $edition })
event-wordings = We have assessed the claim under policy { $policy } and these terms: { $documents }.
event-wordings-quoted = Each reference names its document, and the last annex quotes it.

## For the handler

fault-own-negative = “{ $label }” comes to { $amount }, which is below 0.
    .hint = Check the figures that go into it. If they are right, its formula needs max(…, 0).
fault-own-date = “{ $label }” comes to a day outside the years { $first } to { $last }.
    .hint = Check the dates that go into it, and the days and months in the pack’s formula.
fault-own-unknown = The pack’s formula gives “{ $label }” no value for this claim.
    .hint = Run `klauzula check` on the pack. If that finds nothing, report this as a fault of Klauzula.
fault-own-divisor = “{ $label }” divides by { $divisor }, which is not above 0.
    .hint = Enter that figure.
fault-endorsement-unnamed = This rests on the endorsement { $endorsement }, which the claim does not name.
    .hint = If the policy has it, list it in `endorsements`. Otherwise leave out what only it provides for.

## On the site

rule-own = { $role ->
        [input] The claim gives “{ $label }”{ $formula }
        [test] The claim is declined if { $formula }: { $label }
        [measure] The loss is “{ $label }” = { $formula }
        [add] “{ $label }” = { $formula } is added
        [deduct] “{ $label }” = { $formula } is deducted
        [limit] The amount is held to “{ $label }” = { $formula }
        [replace] The amount becomes “{ $label }” = { $formula }
       *[step] “{ $label }” = { $formula }
    }{ $when }.
rule-own-when = , if { $formula }
