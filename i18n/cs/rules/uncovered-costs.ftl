### Fixed costs and profit that a stoppage left uncovered. `head-name` sees the $head of the message that uses it.

## Keys

key-profit = Provozní zisk
key-fixed_costs = Stálé náklady
key-depreciation = Odpisy
key-other_costs = Jiné náklady
key-losses = Nepokryté náklady a zisk
    .help = Řádek bez dat platí pro celé přerušení.

## Steps

head-name = { $head ->
       *[fixed_costs] Stálé náklady
        [profit] Provozní zisk
        [depreciation] Odpisy
        [other_costs] Ostatní náklady
    }
step-head_row = { head-name }, { $period }
step-head_share = { head-name }, poměrná část, { $period }
step-head_total = { head-name } celkem
step-stoppage_loss = Škoda z přerušení provozu
step-whole_stoppage = Pojištěné položky za celou dobu přerušení

## In the letter

reduction-head = { $head ->
        [profit] Nehradíme ušlý provozní zisk ve výši { $amount }, protože jej podle pojistné smlouvy nemáte pojištěn ({ $cite }).
        [depreciation] Nehradíme odpisy ve výši { $amount }, protože je podle pojistné smlouvy nemáte pojištěny ({ $cite }).
        [fixed_costs] Nehradíme stálé náklady ve výši { $amount }, protože je podle pojistné smlouvy nemáte pojištěny ({ $cite }).
       *[other_costs] Nehradíme ostatní náklady ve výši { $amount }, protože je podle pojistné smlouvy nemáte pojištěny ({ $cite }).
    }
reduction-after-period = Nehradíme { $amount } za dny po { $to }, kdy skončila doba ručení ({ $cite }).

## How the rule applies its clause

rule-uncovered-costs = Škodou jsou pojištěné náklady a zisk, které kvůli přerušení provozu zůstaly nepokryty, v části připadající na dobu ručení.
rule-uncovered-costs-always = Položka „{ head-name }“ se do škody započítává vždy.
rule-uncovered-costs-extras = Položka „{ head-name }“ se do škody započítává, jen je-li ve smlouvě pojištěna.

## For the handler

fault-row-without-amount = V tomto řádku není žádná částka.
    .hint = Doplňte ji, například `fixed_costs`, nebo řádek odstraňte.
fault-outside-stoppage = Tento řádek ({ $period }) leží mimo dobu přerušení provozu ({ $stoppage }).
    .hint = Odstraňte jej, nebo opravte jeho období či `interruption_end`.
warning-days-without-row = Žádný řádek v `losses` neobsahuje částku pojištěné položky za tyto dny: { $period }. Počítají se jako dny bez škody.
warning-rows-share-days = Řádek bez uvedeného období a další řádek udávají položku „{ head-name }“ za tytéž dny. Započteny byly oba; ověřte, že jde o různé náklady.
