### A machine’s relative importance.

## Keys

key-importance = Relativni pomen stroja
key-declared_percent = Po polici
key-actual_percent = Dejanski

## Steps

step-importance-declared_percent = Relativni pomen stroja po polici
step-importance-actual_percent = Dejanski relativni pomen stroja
step-after_importance = Znesek po upoštevanju relativnega pomena

## In the letter

reduction-importance = Relativni pomen stroja po polici znaša { $declared }, dejansko pa je znašal { $actual }. Znesek smo znižali v razmerju med tema vrednostma, to je za { $amount } ({ $cite }).

## How the rule applies its clause

rule-importance = Če je relativni pomen stroja po polici nižji od dejanskega, se znesek zniža v enakem razmerju.
