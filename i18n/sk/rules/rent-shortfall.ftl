### The loss of rent.

## Keys

key-standard_rent = Nájomné bez prerušenia
    .help = Do konca doby odškodnenia, bez nákladov, ktoré odpadli.
key-actual_rent = Dosiahnuté nájomné

## Steps

step-standard_rent = Nájomné bez prerušenia prevádzky
step-actual_rent = Prijaté nájomné
step-rent_loss = Strata na nájomnom

## In the letter

method-no-rent-lost = Prijaté nájomné { $actual } nebolo nižšie ako očakávané nájomné { $standard }, preto strata na nájomnom nevznikla ({ $cite }).

## How the rule applies its clause

rule-rent-shortfall = Škoda je rozdiel medzi nájomným bez prerušenia prevádzky a prijatým nájomným.
rule-rent-shortfall-rent = Očakávané aj prijaté nájomné sa zadáva tak, ako nájomné vymedzuje toto ustanovenie.
