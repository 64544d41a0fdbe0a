### The indemnity period.

## Keys

key-loss_date = Deň vzniku škody
key-interruption_end = Posledný deň prerušenia
    .help = Koniec samotného prerušenia, nie deň, keď sa obnovili tržby.
key-closed = Deň zrušenia prevádzky
key-insolvent = Deň rozhodnutia o konkurze
key-indemnity_months = Doba odškodnenia (mesiace)
key-days_used = Dni vyčerpané v tomto roku
key-item-indemnity_months = Vlastná doba položky (mesiace)

## Steps

step-loss_date = Deň vzniku škody
step-first_day = Prvý započítaný deň
step-interruption_end = Posledný deň prerušenia prevádzky
step-closed = Deň zrušenia prevádzky
step-insolvent = Deň rozhodnutia o konkurze
step-agreed_end = Koniec dojednanej doby odškodnenia
step-shortened_end = Koniec dojednanej doby po odpočítaní vyčerpaných dní
step-period_end = Posledný deň krytia
step-days_left = Nevyčerpané dni doby odškodnenia

## In the letter

period-whole = Celé toto obdobie, teda od { $from } do { $to }, patrí do doby odškodnenia ({ $cite }).
period-closed = Poistenie kryje obdobie od { $from } do { $to }, keď bola prevádzka zrušená; na ďalšie dni sa už nevzťahuje ({ $cite }).
period-insolvent = Poistenie kryje obdobie od { $from } do { $to }, keď bolo rozhodnuté o konkurze; na ďalšie dni sa už nevzťahuje ({ $cite }).
period-months = Poistenie kryje obdobie od { $from } do { $to }, keď uplynula doba odškodnenia { $source ->
        [wording] určená poistnými podmienkami
       *[agreed] dojednaná
    } na { $months ->
        [one] { $months } mesiac
        [few] { $months } mesiace
       *[other] { $months } mesiacov
    }; na ďalšie dni sa už nevzťahuje ({ $cite }).
period-days-used = Poistenie kryje obdobie od { $from } do { $to }, pretože skoršie prerušenia prevádzky v tomto poistnom roku už vyčerpali { $used ->
        [one] { $used } deň
        [few] { $used } dni
       *[other] { $used } dní
    } z { $months }-mesačnej doby odškodnenia; na ďalšie dni sa nevzťahuje ({ $cite }).
heading-cover-left = Čo zostáva z Vášho poistného krytia
left-days = Po tomto prerušení prevádzky z doby odškodnenia na daný poistný rok { $days ->
        [one] zostáva { $days } deň
        [few] zostávajú { $days } dni
       *[other] zostáva { $days } dní
    }. Celú dobu si môžete obnoviť zaplatením dodatočného poistného ({ $cite }).
left-no-days = Týmto prerušením prevádzky sa doba odškodnenia vyčerpala, a tým poistenie zaniklo. Zaplatením dodatočného poistného si môžete krytie na rovnakú dobu dojednať znova ({ $cite }).

## How the rule applies its clause

rule-period-starts = Doba odškodnenia sa začína dňom vzniku škody, ktorý je jej prvým dňom.
rule-period-interruption_end = Krytie sa končí najneskôr posledným dňom prerušenia prevádzky.
rule-period-closed = Ak sa prevádzka zruší, krytie sa končí najneskôr týmto dňom.
rule-period-insolvent = Ak sa rozhodne o konkurze, krytie sa končí najneskôr týmto dňom.
rule-period-months = Krytie sa končí najneskôr uplynutím dojednaného počtu mesiacov odo dňa vzniku škody.
rule-period-default_months = Ak zmluva dobu odškodnenia neuvádza, počíta sa { $months ->
        [one] { $months } mesiac
        [few] { $months } mesiace
       *[other] { $months } mesiacov
    }.
rule-period-most_months = Doba odškodnenia dlhšia ako { $months ->
        [one] { $months } mesiac
        [few] { $months } mesiace
       *[other] { $months } mesiacov
    } sa odmietne ako chyba v zadaní.
rule-period-months_by_item = Doba odškodnenia dojednaná pre položku má prednosť pred dobou pre celú zmluvu.
rule-period-days_used = Doba odškodnenia sa skracuje o dni vyčerpané skoršími prerušeniami.

## For the handler

warning-totals-outlast = Prerušenie prevádzky trvá dlhšie ako doba odškodnenia. Overte, či súčty zahŕňajú len obdobie do { $to }.
warning-settled-early = Doba odškodnenia sa končí až { $to }, teda po dátume listu, takže niektoré údaje sú len odhadom. Skontrolujte `settled`.
key-item-interruption_end = Vlastný posledný deň položky
    .help = Len ak sa vrátila do prevádzky skôr ako ostatné. Jej súčty sa potom zadávajú do tohto dňa.
key-stoppage_start = Prvý deň prerušenia
    .help = Len ak sa výroba zastavila až po dni vzniku škody.
step-stoppage_start = Prvý deň prerušenia prevádzky
period-item = Poistenie kryje obdobie od { $from } do { $to }, keď sa pri tejto položke skončilo prerušenie prevádzky ({ $cite }).
rule-period-stoppage_start = Ak sa výroba zastavila až po dni vzniku škody, prerušenie sa počíta odo dňa jej zastavenia.
