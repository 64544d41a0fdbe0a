### A machine that is not repaired.

## Keys

key-repaired = Stroj se opravuje
key-no_spare_parts = Náhradní díly se už nevyrábějí

## Steps

step-after_value_cap = Částka do výše časové ceny
step-value_with_excluded = Časová cena spolu s vyloučenými částmi, které odečítáme níže

## In the letter

reduction-value-cap = Protože se { $ground ->
        [no-parts] náhradní díly ke stroji již sériově nevyrábějí
       *[not-repaired] stroj neopravuje
    }, hradíme nejvýše jeho časovou cenu, tedy { $value }; částka se tím snižuje o { $amount } ({ $cite }).

## How the rule applies its clause

rule-value-cap = Není-li stroj opraven nebo nejsou-li k němu náhradní díly, omezí se částečná škoda jeho časovou cenou.
rule-indemnity-cap = Není-li stroj opraven nebo nejsou-li k němu náhradní díly, omezí se částka za částečnou škodu jeho časovou cenou, a to po snížení pro podpojištění a před odečtením spoluúčasti.
