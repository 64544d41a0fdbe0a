### The loss of gross profit, and the ledger behind it.

## Keys

key-accounts = Účtovné výsledky
    .help = Posledný celý finančný rok pred škodou, nie rok škody, za prevádzku, pre ktorú bola určená poistná suma. Pri novej prevádzke zadajte doterajšie mesiace.
    .dated = Účtovné výsledky za rok { $before }, prípadne za posledný hospodársky rok ukončený pred škodou
key-accounts-turnover = Obrat za finančný rok pred škodou
    .dated = Obrat za rok { $before }
key-accounts-profit = Zisk (strata so znamienkom mínus)
    .dated = Zisk za rok { $before } (strata s mínusom)
key-variable_costs = Variabilné náklady
    .dated = Variabilné náklady za rok { $before }
key-accounts_months = Počet mesiacov v účtovných výsledkoch
    .help = Len ak ich nie je dvanásť: podmienky určujú mieru z obdobia rovnako dlhého ako doba odškodnenia. Výpočet sa tým nemení.
key-standard_turnover = Štandardný obrat
    .help = Za rovnaké dni o rok skôr, bez trendu a len do konca doby odškodnenia. Nie za celý rok.
    .dated = Štandardný obrat: rovnaké dni, od roku { $before }
key-actual_turnover = Dosiahnutý obrat
    .help = Len do konca doby odškodnenia, aj keď prerušenie trvá dlhšie.
    .dated = Dosiahnutý obrat od škody v roku { $year }
key-turnover = Evidencia obratu
    .help = Namiesto troch súčtov: od roka pred škodou do konca doby odškodnenia.
    .dated = Evidencia obratu od roku { $before }
key-trend_percent = Medziročný trend
    .help = V percentách: 3 pri raste o 3 %, −3 pri poklese.
    .dated = Trend roku { $year } oproti roku { $before }
key-turnover_elsewhere = Obrat mimo prevádzky
    .help = Počas doby odškodnenia a len ak už nie je zahrnutý v dosiahnutom obrate.

## Steps

step-accounts-turnover = Obrat za finančný rok pred škodou
step-accounts-profit = Zisk za finančný rok pred škodou
step-accounts-fixed_costs = Stále náklady za finančný rok pred škodou
step-accounts-variable_costs = Variabilné náklady za finančný rok pred škodou
step-accounts_of_months = { $head ->
        [profit] Zisk
        [fixed_costs] Stále náklady
        [variable_costs] Variabilné náklady
       *[turnover] Obrat
    } za skoršie obdobie v dĺžke { $months ->
        [one] { $months } mesiaca
       *[other] { $months } mesiacov
    }
step-gross_profit = Hrubý zisk
step-trend_percent = Trend vývoja prevádzky
step-standard_before_trend = Obrat za rovnaké dni v roku pred škodou
step-standard_turnover = Štandardný obrat
step-turnover_on_premises = Obrat v prevádzkových priestoroch
step-turnover_elsewhere = Obrat mimo prevádzkových priestorov
step-actual_turnover = Dosiahnutý obrat
step-shortfall = Pokles obratu
step-gross_profit_loss = Strata na hrubom zisku
step-ledger_row = Obrat, { $period }
step-ledger_share = Pomerná časť obratu, { $period }
step-standard_before_trend_for = Štandardný obrat bez trendu, { $period }
step-standard_for = Štandardný obrat, { $period }
step-actual_for = Dosiahnutý obrat, { $period }
step-shortfall_for = Pokles obratu, { $period }
step-split_room = Zatiaľ nepriradený obrat, { $period }
step-split_held = Štandardný obrat do výšky evidovaného, { $period }
step-split_uninterrupted = Obrat priradený dňom bez prerušenia, { $period }
step-split_interrupted = Zostatok na dni prerušenia, { $period }

## In the letter

method-split = Vaša evidencia uvádza jedinú sumu { $whole } za celé obdobie ({ $period }), v ktorom bola prevádzka prerušená len v niektorých dňoch. Poistné podmienky neurčujú, ako ju rozdeliť. Ostatným dňom sme priradili štandardný obrat, najviac však do výšky tejto sumy; na dni prerušenia tak zostáva { $amount } ({ $cite }).
method-no-shortfall = Váš dosiahnutý obrat { $actual } nebol nižší ako štandardný obrat { $standard }, preto strata na hrubom zisku nevznikla ({ $cite }).
method-no-gross-profit = Podľa Vášho účtovníctva bol hrubý zisk { $amount }, preto Vám pokles obratu nespôsobil stratu na hrubom zisku ({ $cite }).

## How the rule applies its clause

rule-turnover-shortfall = Škoda je súčin miery hrubého zisku a poklesu obratu.
rule-turnover-shortfall-gross_profit-profit-plus-fixed-costs = Hrubý zisk je súčet zisku a stálych nákladov za finančný rok pred škodou.
rule-turnover-shortfall-gross_profit-turnover-less-variable-costs = Hrubý zisk je obrat znížený o variabilné náklady za finančný rok pred škodou.
rule-turnover-shortfall-rate = Miera hrubého zisku je podiel hrubého zisku a obratu za finančný rok pred škodou a nezaokrúhľuje sa.
rule-turnover-shortfall-rate_period = Namiesto toho možno použiť účtovné výsledky za skoršie obdobie rovnako dlhé ako doba odškodnenia.
rule-turnover-shortfall-standard_turnover = Štandardný obrat je obrat za rovnaké dni v roku pred škodou, ak nie je zadaný jednou sumou.
rule-turnover-shortfall-trend = Štandardný obrat sa zvýši alebo zníži o zadaný trend v percentách.
rule-turnover-shortfall-actual_turnover = Dosiahnutý obrat je obrat počas doby odškodnenia v prevádzkových priestoroch aj mimo nich.

## For the handler

fault-no-turnover = Pri nulovom obrate sa nedá určiť miera hrubého zisku.
    .hint = Zadajte účtovné výsledky za finančný rok pred škodou, pri novej prevádzke za doterajšie mesiace.
fault-rate-above-one = Súčet zisku a nákladov je vyšší ako obrat.
    .hint = Overte, či sú všetky údaje za ten istý rok, tú istú prevádzku a v rovnakých jednotkách a či je strata zadaná s mínusom.
fault-ledger-and-total = Obrat je zadaný evidenciou aj súčtom.
    .hint = Ponechajte buď `turnover`, alebo tri súčty.
fault-missing-total = Tento súčet chýba.
    .hint = Doplňte `{ $key }` alebo namiesto súčtov zadajte v `turnover` evidenciu obratu.
fault-gap = V evidencii obratu chýbajú dni potrebné na výpočet: { $period }.
    .hint = Doplňte ich riadky z účtovníctva; 0 uveďte len tam, kde sa nič nepredalo. Ak vtedy prevádzka ešte nebola otvorená, uveďte 0 a v `expected` zadajte aj svoju prognózu. Ak bola pre škodu úplne zatvorená, so `shut` riadky za tieto dni netreba.
fault-split-swamps = Riadky, do ktorých prerušenie zasahuje, obsahujú viac dní bez prerušenia ({ $days }) ako dní prerušenia ({ $length }), takže odhad by škodu príliš skreslil.
    .hint = Vyžiadajte si skutočný obrat za dni prerušenia ({ $stoppage }) a zadajte ho v samostatných riadkoch; mesiac nerozpočítavajte podľa dní. Ak sa v týchto dňoch nič nepredalo, nastavte `shut` na true.
warning-shared-ledger = Táto položka má rovnakú evidenciu obratu ako položka „{ $other }“, takže tá istá škoda sa môže uhradiť dvakrát. Každej položke zadajte len jej časť obratu.
    .name = Jedna evidencia v dvoch položkách

## The standard turnover under the adjuster’s control

key-trend_months = Trend z posledných mesiacov
    .help = Namiesto percenta: koľko celých mesiacov pred škodou sa porovná s rovnakými mesiacmi o rok skôr. Evidencia musí obsahovať obe obdobia.
key-baseline = Porovnávané dni
    .help = Rovnaké dni v týždni zvoľte, ak tržby závisia od dňa v týždni a evidencia je denná.
choice-same-dates = rovnaké dátumy
choice-same-weekdays = rovnaké dni v týždni
key-expected = Prognóza obratu
    .help = Namiesto vlaňajšieho obratu: koľko by sa dosiahlo bez škody, napríklad pri novej prevádzke. Treba k nej aj evidenciu obratu.
key-standard_note = Odôvodnenie štandardného obratu
    .help = List ho cituje.
key-shut = Úplne zatvorená prevádzka
    .help = Len ak sa v dňoch prerušenia nepredalo vôbec nič.
step-trend_turnover = Obrat na určenie trendu, { $period }
step-expected_row = Očakávaný obrat, { $period }
step-expected_share = Pomerná časť očakávaného obratu, { $period }
step-shut_before = Obrat pred prerušením, { $period }
method-year-earlier = Štandardný obrat { $amount } je Váš obrat za rovnaké { $days ->
        [weekdays] dni v týždni
       *[dates] kalendárne dni
    } { $base ->
        [last-year] v poslednom roku pred škodou
       *[year-earlier] o rok skôr
    } ({ $cite }).
method-year-earlier-percent = Štandardný obrat { $amount } je Váš obrat za rovnaké { $days ->
        [weekdays] dni v týždni
       *[dates] kalendárne dni
    } { $base ->
        [last-year] v poslednom roku pred škodou
       *[year-earlier] o rok skôr
    }, upravený o trend { $percent } ({ $cite }).
method-year-earlier-months = Štandardný obrat { $amount } je Váš obrat za rovnaké { $days ->
        [weekdays] dni v týždni
       *[dates] kalendárne dni
    } { $base ->
        [last-year] v poslednom roku pred škodou
       *[year-earlier] o rok skôr
    }, upravený o medziročnú zmenu za { $months ->
        [one] posledný celý mesiac
        [few] posledné { $months } celé mesiace
       *[other] posledných { $months } celých mesiacov
    } pred prerušením prevádzky ({ $cite }).
method-later-years = Dni po prvých dvanástich mesiacoch teda porovnávame s obdobím o dva alebo viac rokov skôr, nikdy nie s dňami, keď už bola prevádzka prerušená.
method-weekdays = Porovnanie rovnakých dní v týždni s odstupom 52 týždňov namiesto rovnakých dátumov je náš postup.
method-expected = Štandardný obrat { $amount } je náš odhad obratu, ktorý by ste dosiahli, keby škoda nevznikla ({ $cite }).
method-grounds = Naše odôvodnenie: „{ $text }“.
method-shut = Vaša prevádzka bola úplne zatvorená, preto za dni prerušenia nepočítame so žiadnymi tržbami v jej priestoroch; dosiahnutý obrat je { $amount } ({ $cite }).
fault-needs-ledger = Tento údaj vyžaduje evidenciu obratu, no položka ju nemá.
    .hint = Namiesto súčtov zadajte `turnover`. Ak používate súčty, štandardný obrat vypočítajte a zadajte sami.
fault-two-standards = Tento údaj nemožno kombinovať s `{ $other }`: každý určuje štandardný obrat inak.
    .hint = Ponechajte ten, ktorý má platiť. Prognóza už má prípadný trend zahŕňať.
fault-forecast-gap = V prognóze chýba štandardný obrat za dni potrebné na výpočet: { $period }.
    .hint = Doplňte obrat, ktorý by sa v nich dosiahol. Ak prerušenie zasahuje do riadka evidencie len sčasti, treba prognózu na všetky jeho dni.
fault-no-trend = Obrat na určenie trendu ({ $period }) je { $amount }, preto sa pomer nedá vypočítať.
    .hint = Zvoľte iné mesiace, zadajte `trend_percent` alebo v `expected` uveďte svoju prognózu.
fault-sold-while-shut = Prevádzka je označená ako úplne zatvorená, no tento riadok ({ $period }) uvádza { $amount }.
    .hint = Ak ide o skutočné tržby, odstráňte `shut`. Inak skontrolujte riadok a dátumy prerušenia.
fault-gaps = V riadkoch chýbajú obdobia potrebné na výpočet (spolu { $count }): { $first }, { $second } a tak ďalej, posledné je { $last }.
    .hint = Ak súbor uvádza len dni s tržbami, načítajte ho s `entries = true` a ostatné dni sa započítajú ako 0. Inak doplňte chýbajúce riadky.
