### A franchise: a threshold, not a deductible. A loss above it is paid in full.

key-franchise = Franchise
    .help = A loss up to it is not paid, and a larger one is paid in full. An amount that always comes off is a deductible.
step-franchise = Franchise
step-above_franchise = Part of the loss above the franchise
step-after_franchise = Amount after the franchise
reduction-franchise = Under your policy a loss is paid only if it is above { $franchise }. This one, { $amount }, is not ({ $cite }).
rule-franchise = If the policy agrees a franchise, a net amount up to it is not paid, and a larger one is untouched.
