### Savings and other benefits.

## Keys

key-savings = Úspory a iné výhody
    .help = Stále náklady, ktoré odpadli, a podobne. Nie variabilné náklady: tie výpočet už vynecháva.

## Steps

step-savings = Úspory a iné ekonomické výhody

## In the letter

reduction-savings = Odpočítali sme { $amount } za úspory a iné ekonomické výhody, ktoré Vám prerušenie prevádzky prinieslo ({ $cite }).

## How the rule applies its clause

rule-savings = Úspory a iné ekonomické výhody z prerušenia prevádzky sa od škody odpočítajú.
