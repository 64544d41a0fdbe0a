### The loss of gross profit, and the ledger behind it.

## Keys

key-accounts = Účtovné výsledky
    .help = Finančný rok pred škodou, za prevádzku, pre ktorú bola určená poistná suma.
key-accounts-turnover = Obrat za tento rok
key-accounts-profit = Zisk (strata so znamienkom mínus)
key-variable_costs = Variabilné náklady
key-standard_turnover = Štandardný obrat
    .help = Rovnaké dni o rok skôr, bez trendu.
key-actual_turnover = Dosiahnutý obrat
    .help = Len do konca doby odškodnenia, aj keď prerušenie trvá dlhšie.
key-turnover = Evidencia obratu
    .help = Namiesto troch súčtov: od roka pred škodou do konca doby odškodnenia.
key-trend_percent = Medziročný trend
key-turnover_elsewhere = Obrat mimo prevádzky

## Steps

step-accounts-turnover = Obrat za finančný rok pred škodou
step-accounts-profit = Zisk za finančný rok pred škodou
step-accounts-fixed_costs = Stále náklady za finančný rok pred škodou
step-accounts-variable_costs = Variabilné náklady za finančný rok pred škodou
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

method-split = Vaša evidencia uvádza jedinú sumu { $whole } za celé obdobie ({ $period }), v ktorom bola prevádzka prerušená len v niektorých dňoch. Ostatným dňom sme priradili štandardný obrat, najviac však do výšky tejto sumy; na dni prerušenia tak zostáva { $amount } ({ $cite }).
method-no-shortfall = Váš dosiahnutý obrat { $actual } nebol nižší ako štandardný obrat { $standard }, preto strata na hrubom zisku nevznikla ({ $cite }).
method-no-gross-profit = Podľa Vášho účtovníctva bol hrubý zisk { $amount }, preto Vám pokles obratu nespôsobil stratu na hrubom zisku ({ $cite }).

## How the rule applies its clause

rule-turnover-shortfall = Škoda je súčin miery hrubého zisku a poklesu obratu.
rule-turnover-shortfall-gross_profit-profit-plus-fixed-costs = Hrubý zisk je súčet zisku a stálych nákladov za finančný rok pred škodou.
rule-turnover-shortfall-gross_profit-turnover-less-variable-costs = Hrubý zisk je obrat znížený o variabilné náklady za finančný rok pred škodou.
rule-turnover-shortfall-rate = Miera hrubého zisku je podiel hrubého zisku a obratu za finančný rok pred škodou a nezaokrúhľuje sa.
rule-turnover-shortfall-standard_turnover = Štandardný obrat je obrat za rovnaké dni v roku pred škodou, ak nie je zadaný jednou sumou.
rule-turnover-shortfall-trend = Štandardný obrat sa zvýši alebo zníži o zadaný trend v percentách.
rule-turnover-shortfall-actual_turnover = Dosiahnutý obrat je obrat počas doby odškodnenia v prevádzkových priestoroch aj mimo nich.

## For the handler

fault-no-turnover = Pri nulovom obrate sa nedá určiť miera hrubého zisku.
    .hint = Zadajte obrat za finančný rok pred škodou.
fault-rate-above-one = Súčet zisku a stálych nákladov je vyšší ako obrat.
    .hint = Overte, či sa všetky tri údaje týkajú toho istého roka a tej istej prevádzky.
fault-ledger-and-total = Obrat je zadaný evidenciou aj súčtom.
    .hint = Ponechajte buď `turnover`, alebo tri súčty.
fault-missing-total = Tento súčet chýba.
    .hint = Doplňte `{ $key }` alebo namiesto súčtov zadajte v `turnover` evidenciu obratu.
fault-gap = V evidencii obratu chýbajú dni potrebné na výpočet: { $period }.
    .hint = Doplňte chýbajúce riadky; za dni bez obratu uveďte 0.
fault-split-swamps = Riadky, do ktorých prerušenie zasahuje, obsahujú viac dní bez prerušenia ({ $days }) ako dní prerušenia ({ $length }), takže odhad by škodu príliš skreslil.
    .hint = Zadajte presné riadky s `from` a `to` tak, aby dni prerušenia ({ $stoppage }) boli uvedené samostatne.
warning-shared-ledger = Táto položka má rovnakú evidenciu obratu ako položka „{ $other }“. Overte, či sa tá istá škoda nehradí dvakrát.
