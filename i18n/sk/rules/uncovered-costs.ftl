### Fixed costs and profit that a stoppage left uncovered. `head-name` sees the $head of the message that uses it.

## Keys

key-profit = Prevádzkový zisk
    .help = Stratu zadajte s mínusom, aj keď zisk nie je poistený.
key-fixed_costs = Stále náklady
key-depreciation = Odpisy
    .help = Bez odpisov poškodeného majetku a len ak nie sú zahrnuté v stálych nákladoch.
key-other_costs = Iné náklady
key-losses = Nepokryté náklady a zisk
    .help = Len časť, ktorú nepokryli zostávajúce tržby. Riadok bez dátumov platí pre celé prerušenie. Namiesto toho môžete zadať účtovné výsledky a obrat.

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
    .hint = Skontrolujte rok a dátumy oboch období. Riadok odstráňte, len ak prevádzka vtedy naozaj bežala.
warning-days-without-row = Žiadny riadok v `losses` neuvádza sumu poistenej položky za tieto dni: { $period }. Nič sa za ne nehradí. Doplňte ich riadok alebo opravte dátumy prerušenia.
    .name = Dni bez riadka
warning-rows-share-days = Riadok bez dátumov a ďalší riadok uvádzajú položku „{ head-name }“ za tie isté dni a hradia sa oba. Ak je jeden súčtom ostatných, odstráňte ho.
    .name = Dva riadky za tie isté dni

## A trading loss, and the loss from the books

step-negative_profit = Prevádzková strata
step-no_profit = Bez zisku aj straty
step-head_of_accounts = { head-name } za finančný rok pred škodou
step-insured_heads = Poistené náklady a zisk za finančný rok pred škodou
method-negative-profit = Váš prevádzkový výsledok by bol záporný aj bez prerušenia prevádzky, a to { $amount }. Táto časť nákladov by zostala nepokrytá v každom prípade, preto ju od nich odpočítavame ({ $cite }).
method-negative-profit-of-year = V účtovnom roku pred škodou bol Váš prevádzkový výsledok záporný, a to { $amount }. Táto časť nákladov nebola pokrytá, preto ju odpočítavame od poistených súm za ten rok ({ $cite }).
method-from-books = Nepokrytú sumu { $amount } sme určili ako taký podiel z poklesu obratu, aký mali poistené položky na Vašom obrate v predchádzajúcom roku ({ $cite }).
method-head-left-out = { $head ->
        [profit] Prevádzkový zisk medzi tieto položky nepatrí, pretože podľa Vašej zmluvy nie je poistený ({ $cite }).
        [depreciation] Odpisy medzi tieto položky nepatria, pretože podľa Vašej zmluvy nie sú poistené ({ $cite }).
        [fixed_costs] Stále náklady medzi tieto položky nepatria, pretože podľa Vašej zmluvy nie sú poistené ({ $cite }).
       *[other_costs] Ostatné náklady medzi tieto položky nepatria, pretože podľa Vašej zmluvy nie sú poistené ({ $cite }).
    }
warning-profit-in-costs = Zisk nie je poistený, no škoda určená z účtovníctva ({ $loss }) výrazne prevyšuje sumu { $even }, ktorá z poistených nákladov pripadá na { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    }. V hlavnej sezóne je zvyšok ziskom. Zadajte v `losses` náklady, ktoré skutočne vznikli.
    .name = Škoda z účtovníctva obsahuje zisk
rule-uncovered-costs-negative_profit = Prevádzková strata sa od nepokrytých nákladov odpočíta bez ohľadu na to, či je zisk poistený.
rule-uncovered-costs-from_books = Škodu možno určiť z účtovníctva ako súčin poklesu oproti vlaňajšiemu obratu a podielu poistených položiek na obrate podľa účtovných výsledkov.
rule-uncovered-costs-from_books-trend = Štandardný obrat sa riadi trendom alebo prognózou, ktorú zadá likvidátor.
rule-uncovered-costs-from_books-actual_turnover = Pri škode určenej z účtovníctva sa od štandardného obratu odpočíta obrat dosiahnutý v danom období.
fault-losses-or-books = Tento povinný údaj chýba.
    .hint = Doplňte `losses`; ak chcete škodu určiť z účtovníctva, zadajte namiesto toho `accounts` a v `turnover` evidenciu obratu.
fault-losses-and-books = Škoda je zadaná riadkami v `losses`, no tento údaj patrí k škode určenej z účtovníctva.
    .hint = Ponechajte len jeden z týchto dvoch spôsobov.
