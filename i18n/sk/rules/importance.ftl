### A machine’s relative importance.

## Keys

key-importance = Koeficient relatívnej dôležitosti
key-declared_percent = Podľa zmluvy
key-actual_percent = Skutočný

## Steps

step-importance-declared_percent = Relatívna dôležitosť stroja podľa zmluvy
step-importance-actual_percent = Skutočná relatívna dôležitosť stroja
step-after_importance = Suma po zohľadnení relatívnej dôležitosti

## In the letter

reduction-importance = Poistná zmluva uvádza koeficient relatívnej dôležitosti stroja { $declared }, v skutočnosti však dosahoval { $actual }. Plnenie sme znížili v pomere týchto dvoch hodnôt, teda o { $amount } ({ $cite }).

## How the rule applies its clause

rule-importance = Ak je relatívna dôležitosť stroja podľa zmluvy nižšia ako skutočná, plnenie sa zníži v rovnakom pomere.
