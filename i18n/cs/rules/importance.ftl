### A machine’s relative importance.

## Keys

key-importance = Koeficient relativní důležitosti
key-declared_percent = Podle smlouvy
key-actual_percent = Skutečný

## Steps

step-importance-declared_percent = Sjednaný koeficient relativní důležitosti
step-importance-actual_percent = Skutečný koeficient relativní důležitosti
step-after_importance = Částka po snížení podle koeficientu

## In the letter

reduction-importance = Koeficient relativní důležitosti stroje činí podle pojistné smlouvy { $declared }, jeho skutečná hodnota však byla { $actual }. Plnění jsme proto snížili v poměru těchto hodnot, tedy o { $amount } ({ $cite }).

## How the rule applies its clause

rule-importance = Je-li sjednaný koeficient relativní důležitosti nižší než skutečný, sníží se plnění ve stejném poměru.
