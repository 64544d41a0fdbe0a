### Listed costs.

## Keys

key-costs = Costs
key-approval = The insurer’s consent
choice-agreed = agreed beforehand
choice-urgent = too urgent to ask
choice-none = none of these

## Steps

step-cost = { $text }
step-costs_loss = Costs accepted

## In the letter

reduction-cost-unapproved = We do not pay { $amount } for “{ $text }”, because the cost was neither agreed with us nor too urgent to ask ({ $cite }).
reduction-cost-outside = We do not pay { $amount } for “{ $text }”, because it was spent on { $date }, outside the indemnity period ({ $cite }).
reduction-cost-unapproved-outside = We do not pay { $amount } for “{ $text }”, because the cost was neither agreed with us nor too urgent to ask, and was spent on { $date }, outside the indemnity period ({ $cite }).

## How the rule applies its clause

rule-costs = The loss is the sum of the costs that are allowed.
rule-costs-approval-agreed = A cost that the insurer agreed to is allowed.
rule-costs-approval-urgent = An urgent cost is allowed without the insurer’s consent.
rule-costs-within_period = A cost dated outside the indemnity period is not allowed.
