### A machine that is not repaired.

## Keys

key-repaired = Stroj se popravlja
    .help = Ne izberite tudi, če nadomestnih delov ne izdelujejo več.

## Steps

step-after_value_cap = Znesek do višine dejanske vrednosti

## In the letter

reduction-value-cap = Ker stroj ni popravljen, povrnemo največ njegovo dejansko vrednost, ki znaša { $after }; zato smo odšteli { $amount } ({ $cite }).

## How the rule applies its clause

rule-value-cap = Če stroj ni popravljen, se delna škoda omeji na njegovo dejansko vrednost.
rule-indemnity-cap = Če stroj ni popravljen, se znesek za delno škodo omeji na njegovo dejansko vrednost, in sicer po upoštevanju podzavarovanja in pred odbitkom franšize.
