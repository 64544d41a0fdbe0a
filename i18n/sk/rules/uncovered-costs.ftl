### Fixed costs and profit that a stoppage left uncovered. `head-name` sees the $head of the message that uses it.

## Keys

key-profit = Prevádzkový zisk
key-fixed_costs = Stále náklady
key-depreciation = Odpisy
key-other_costs = Iné náklady
key-losses = Nepokryté náklady a zisk
    .help = Riadok bez dátumov platí pre celé prerušenie.

## Steps

head-name = { $head ->
       *[fixed_costs] Stále náklady
        [profit] Prevádzkový zisk
        [depreciation] Odpisy
        [other_costs] Ostatné náklady
    }
step-head_row = { head-name }, { $period }
step-head_share = { head-name }, pomerná časť, { $period }
step-head_total = { head-name } spolu
step-stoppage_loss = Škoda z prerušenia prevádzky
step-whole_stoppage = Poistené položky za celé prerušenie

## In the letter

reduction-head = { $head ->
        [profit] Ušlý prevádzkový zisk vo výške { $amount } neuhrádzame, pretože podľa Vašej zmluvy nie je poistený ({ $cite }).
        [depreciation] Odpisy vo výške { $amount } neuhrádzame, pretože podľa Vašej zmluvy nie sú poistené ({ $cite }).
        [fixed_costs] Stále náklady vo výške { $amount } neuhrádzame, pretože podľa Vašej zmluvy nie sú poistené ({ $cite }).
       *[other_costs] Ostatné náklady vo výške { $amount } neuhrádzame, pretože podľa Vašej zmluvy nie sú poistené ({ $cite }).
    }
reduction-after-period = Doba odškodnenia sa skončila { $to }, preto sumu { $amount } za nasledujúce dni neuhrádzame ({ $cite }).

## How the rule applies its clause

rule-uncovered-costs = Škodou sú poistené náklady a zisk, ktoré pre prerušenie prevádzky zostali nepokryté, v časti pripadajúcej na dobu odškodnenia.
rule-uncovered-costs-always = Položka „{ head-name }“ sa do škody započítava vždy.
rule-uncovered-costs-extras = Položka „{ head-name }“ sa do škody započítava, len ak je v zmluve poistená.

## For the handler

fault-row-without-amount = V riadku nie je žiadna suma.
    .hint = Doplňte ju, napríklad ako `fixed_costs`, alebo riadok odstráňte.
fault-outside-stoppage = Tento riadok ({ $period }) je mimo obdobia prerušenia prevádzky ({ $stoppage }).
    .hint = Odstráňte ho alebo opravte jeho dátumy, prípadne `interruption_end`.
warning-days-without-row = Žiadny riadok v `losses` neuvádza sumu poistenej položky za tieto dni: { $period }. Počítajú sa ako dni bez škody.
warning-rows-share-days = Riadok bez dátumov a ďalší riadok uvádzajú položku „{ head-name }“ za tie isté dni. Započítali sa oba; overte, či ide o rôzne náklady.
