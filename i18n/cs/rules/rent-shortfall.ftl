### The loss of rent.

## Keys

key-standard_rent = Nájemné bez přerušení
    .help = Do konce doby ručení, bez nákladů, které odpadly.
key-actual_rent = Dosažené nájemné

## Steps

step-standard_rent = Nájemné, kdyby k přerušení nedošlo
step-actual_rent = Přijaté nájemné
step-rent_loss = Ušlé nájemné

## In the letter

method-no-rent-lost = Přijaté nájemné { $actual } nebylo nižší než očekávané nájemné { $standard }, žádné nájemné Vám tedy neušlo ({ $cite }).

## How the rule applies its clause

rule-rent-shortfall = Škoda je rozdíl mezi nájemným, kdyby k přerušení nedošlo, a přijatým nájemným.
rule-rent-shortfall-rent = Očekávané i přijaté nájemné se zadává tak, jak nájemné vymezuje toto ustanovení.
