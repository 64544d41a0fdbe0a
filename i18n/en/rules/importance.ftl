### A machine’s relative importance.

## Keys

key-importance = Relative importance of the machine
key-declared_percent = In the policy
key-actual_percent = As found

## Steps

step-importance-declared_percent = Relative importance in the policy
step-importance-actual_percent = Actual relative importance
step-after_importance = Amount after relative importance

## In the letter

reduction-importance = The policy states the machine’s relative importance as { $declared }, but it was in fact { $actual }. We reduced the amount in the ratio of these two values, by { $amount } ({ $cite }).

## How the rule applies its clause

rule-importance = If the machine’s relative importance in the policy is below the actual one, the amount falls in the same ratio.
