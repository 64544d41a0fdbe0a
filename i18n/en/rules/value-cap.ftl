### A machine that is not repaired.

## Keys

key-repaired = Is being repaired
    .help = Choose no also if spare parts are no longer made.

## Steps

step-after_value_cap = Amount held to the actual value

## In the letter

reduction-value-cap = As the machine is not repaired, we pay at most its actual value, { $after }; this takes off { $amount } ({ $cite }).

## How the rule applies its clause

rule-value-cap = If the machine is not repaired, a partial loss is held to its actual value.
rule-indemnity-cap = If the machine is not repaired, the amount for a partial loss is held to its actual value, after underinsurance and before the deductible.
