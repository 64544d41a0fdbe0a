### Savings and other benefits.

## Keys

key-savings = Savings and other benefits
    .help = Fixed costs that stopped, and the like. Not variable costs, which the calculation already leaves out.

## Steps

step-savings = Savings and other benefits

## In the letter

reduction-savings = We deducted { $amount } for savings and other benefits that the interruption brought you ({ $cite }).

## How the rule applies its clause

rule-savings = Savings and other benefits of the interruption come off the loss.
