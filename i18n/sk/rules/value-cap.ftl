### A machine that is not repaired.

## Keys

key-repaired = Stroj sa opravuje
key-no_spare_parts = Náhradné diely sa už nevyrábajú

## Steps

step-after_value_cap = Suma do výšky časovej hodnoty
step-value_with_excluded = Časová hodnota spolu s vylúčenými časťami, ktoré odpočítavame nižšie

## In the letter

reduction-value-cap = Keďže sa { $ground ->
        [no-parts] náhradné diely na stroj už sériovo nevyrábajú
       *[not-repaired] stroj neopravuje
    }, uhrádzame najviac jeho časovú hodnotu { $value }; suma sa tým znižuje o { $amount } ({ $cite }).

## How the rule applies its clause

rule-value-cap = Ak sa stroj neopraví alebo naň nie sú náhradné diely, čiastočná škoda sa obmedzí jeho časovou hodnotou.
rule-indemnity-cap = Ak sa stroj neopraví alebo naň nie sú náhradné diely, suma za čiastočnú škodu sa obmedzí jeho časovou hodnotou, a to po zohľadnení podpoistenia a pred odpočítaním spoluúčasti.
