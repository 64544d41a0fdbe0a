### A machine that is not repaired.

## Keys

key-repaired = Stroj se popravlja
key-no_spare_parts = Nadomestnih delov ne izdelujejo več

## Steps

step-after_value_cap = Znesek do višine dejanske vrednosti
step-value_with_excluded = Dejanska vrednost skupaj z izključenimi deli, ki jih odštejemo v nadaljevanju

## In the letter

reduction-value-cap = Ker { $ground ->
        [no-parts] se nadomestni deli za stroj ne izdelujejo več serijsko
       *[not-repaired] stroj ni popravljen
    }, povrnemo največ njegovo dejansko vrednost, ki znaša { $value }; zato smo odšteli { $amount } ({ $cite }).

## How the rule applies its clause

rule-value-cap = Če stroj ni popravljen ali zanj ni nadomestnih delov, se delna škoda omeji na njegovo dejansko vrednost.
rule-indemnity-cap = Če stroj ni popravljen ali zanj ni nadomestnih delov, se znesek za delno škodo omeji na njegovo dejansko vrednost, in sicer po upoštevanju podzavarovanja in pred odbitkom franšize.
