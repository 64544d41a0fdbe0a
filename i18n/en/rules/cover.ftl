### What every item has: its sum, its findings and its net amount.

## Keys

key-sum_insured = Sum insured
key-insured_extras = Also insured
    .help = As the policy names them. An amount for one that it does not name is not paid.
key-excluded = Excluded parts of the loss
    .help = A part of the loss as computed here, such as days lost to an official order. It is deducted.
key-not_paid = Claimed costs not paid
    .help = Never part of the loss, such as a fine. The letter shows it, and nothing is deducted.

## Steps

step-excluded = Not covered: { $text }
step-not_paid = Not paid: { $text }
step-net = Loss after adjustments
step-declined = Not payable
step-sum_insured = Sum insured
step-reduction = Amount not paid

## In the letter

reduction-excluded = We deducted { $amount } for a part of the loss that the insurance does not cover: “{ $text }” ({ $cite }).
reduction-not-paid = We do not pay the claimed { $amount } for “{ $text }”, because the insurance does not cover it; it is not part of the calculation ({ $cite }).

## How the rule applies its clause

rule-cover-sum_insured = The item’s sum insured is taken from the policy.
rule-cover-limit = An item pays at most its sum insured.
rule-cover-limit-reduced_by_payments = What was already paid for an item in this insurance period lowers the most that it can pay.
rule-cover-limit-unchanged_by_payments = Earlier payments do not lower the sum insured.

## For the handler

warning-sum-unchanged = The earlier payment of { $amount } does not reduce the sum insured under this wording.
warning-item-twice = An earlier item is the same in every key, and both are paid. If it was entered twice, remove one.
    .name = An item is given twice
key-claimed = Amount claimed
    .help = What the customer asked for this item. The letter sets it beside the loss; it changes no figure.
step-claimed = Amount claimed
step-assessed = Loss with the costs accepted
method-claimed = You claimed { $amount }; we assess the loss at { $loss } ({ $cite }).
method-claimed-with-costs = You claimed { $amount }; we assess the loss and the costs that we accept at { $loss } together ({ $cite }).
fault-none-and-some = This says both that no extra is insured and that some are.
    .hint = Keep what the policy says.
