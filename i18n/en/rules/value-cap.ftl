### A machine that is not repaired.

## Keys

key-repaired = Is being repaired
key-no_spare_parts = Spare parts are no longer made

## Steps

step-after_value_cap = Amount held to the actual value
step-value_with_excluded = Actual value, with the excluded parts that come off below

## In the letter

reduction-value-cap = As { $ground ->
        [no-parts] spare parts for the machine are no longer made in series
       *[not-repaired] the machine is not repaired
    }, we pay at most its actual value, { $value }; this takes off { $amount } ({ $cite }).

## How the rule applies its clause

rule-value-cap = If the machine is not repaired or has no spare parts, a partial loss is held to its actual value.
rule-indemnity-cap = If the machine is not repaired or has no spare parts, the amount for a partial loss is held to its actual value, after underinsurance and before the deductible.
