### A machine that is not repaired.

## Keys

key-repaired = Stroj sa opravuje
    .help = Nie zvoľte aj vtedy, ak sa už nevyrábajú náhradné diely.

## Steps

step-after_value_cap = Suma do výšky časovej hodnoty

## In the letter

reduction-value-cap = Keďže sa stroj neopravuje, uhrádzame najviac jeho časovú hodnotu { $after }; suma sa tým znižuje o { $amount } ({ $cite }).

## How the rule applies its clause

rule-value-cap = Ak sa stroj neopraví, čiastočná škoda sa obmedzí jeho časovou hodnotou.
rule-indemnity-cap = Ak sa stroj neopraví, suma za čiastočnú škodu sa obmedzí jeho časovou hodnotou, a to po zohľadnení podpoistenia a pred odpočítaním spoluúčasti.
