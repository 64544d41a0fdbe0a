### The loss of rent.

## Keys

key-standard_rent = Rent without the interruption
    .help = To the end of the indemnity period, net of the costs that stop.
key-actual_rent = Rent received

## Steps

step-standard_rent = Rent without the interruption
step-actual_rent = Rent received
step-rent_loss = Loss of rent

## In the letter

method-no-rent-lost = The rent that you received, { $actual }, was not below the expected rent of { $standard }, so no rent was lost ({ $cite }).

## How the rule applies its clause

rule-rent-shortfall = The loss is the rent that would have been earned less the rent that was.
rule-rent-shortfall-rent = Both the expected and the actual rent are entered as this clause defines rent.
