### Underinsurance, for its three blocks.

## Keys

key-first_loss = Poistenie na prvé riziko
    .help = Len ak to uvádza poistná zmluva: plnenie sa potom neznižuje pre podpoistenie.
key-annual_turnover = Ročný obrat
    .help = Za dvanásť mesiacov bez prerušenia prevádzky. Posudzuje sa podľa neho podpoistenie.
key-insured_value = Poistná hodnota
    .help = Nájomné za celú dojednanú dobu odškodnenia.
key-new_value = Nová cena
    .help = Cena nového porovnateľného stroja.
key-basis = Určenie poistnej sumy
    .help = Či ide o pevnú sumu, alebo sa riadi skutočnými hodnotami.
key-annual = Celoročné hodnoty
    .help = Len pri pevnej poistnej sume: za celý rok bez prerušenia prevádzky.
choice-actual = podľa skutočných hodnôt
choice-fixed = pevná suma

## Steps

step-annual_turnover = Ročný obrat
step-annual_turnover_for = Ročný obrat, { $period }
step-scaled_turnover = Ročný obrat prepočítaný na { $months ->
        [one] { $months } mesiac
        [few] { $months } mesiace
       *[other] { $months } mesiacov
    }
step-insured_value = Poistná hodnota
step-new_value = Nová hodnota stroja
step-head_annual = { head-name } za celý rok
step-required_sum = Suma potrebná na plné krytie
step-years_gross_profit = Hrubý zisk z ročného obratu
step-average_passed = Bez podpoistenia: suma sa nemení
step-after_average = Suma po zohľadnení podpoistenia

## In the letter

reduction-average = { $of ->
        [left] Zostatok poistnej sumy { $sum } je nižší
       *[whole] Poistná suma { $sum } je nižšia
    } ako suma { $required } potrebná na plné krytie. Ide o podpoistenie, preto sme plnenie znížili { $ratio ->
        [year] v pomere prvej z týchto súm k hrubému zisku z ročného obratu ({ $whole })
       *[required] v pomere týchto dvoch súm
    }, teda o { $amount } ({ $cite }).

## How the rule applies its clause

rule-average-on-turnover-both-ways = Ak je poistná suma nižšia ako súčin miery hrubého zisku a ročného obratu prepočítaného na dobu odškodnenia, plnenie sa zníži v rovnakom pomere.
rule-average-on-turnover-upward = Ak je poistná suma nižšia ako súčin miery hrubého zisku a ročného obratu, úmerne zvýšeného pri dobe odškodnenia dlhšej ako rok, plnenie sa zníži v rovnakom pomere.
rule-average-on-turnover-never = Ak je poistná suma nižšia ako súčin miery hrubého zisku a ročného obratu, plnenie sa zníži v rovnakom pomere.
rule-average-on-turnover-annual_turnover = Podpoistenie sa posudzuje podľa obratu za dvanásť mesiacov pred vznikom škody.
rule-average-on-turnover-annual_turnover-year_ends_with_period = Ročný obrat tvorí skutočný obrat pred vznikom škody a štandardný obrat od jej vzniku.
rule-average-on-turnover-year_ends_with_period = Dvanásť mesiacov, za ktoré sa počíta ročný obrat, sa končí posledným dňom krytia.
rule-average-on-turnover-first_loss = Pri položke poistenej na prvé riziko sa podpoistenie neposudzuje.
rule-average-on-turnover-warn_under_half = Ak po zohľadnení podpoistenia zostane menej ako polovica, likvidátor dostane upozornenie, že suma mohla byť určená len pre časť prevádzky.
rule-average-on-value = Ak je poistná suma nižšia ako poistná hodnota, plnenie sa zníži v rovnakom pomere.
rule-average-on-value-value = Pri posúdení podpoistenia sa poistná suma porovnáva s hodnotou podľa tohto ustanovenia.
rule-average-on-value-value_defined = Hodnota na posúdenie podpoistenia sa zadáva tak, ako ju vymedzuje toto ustanovenie.
rule-average-on-annual-costs = Ak je pevná poistná suma nižšia ako poistené náklady a zisk za celý rok, plnenie sa zníži v rovnakom pomere.
rule-average-on-annual-costs-actual_basis = Pri poistnej sume určenej podľa skutočných nákladov a zisku sa podpoistenie neposudzuje.

## For the handler

fault-annual-needed = Pevná poistná suma sa porovnáva s údajmi za celý rok, tie však chýbajú.
    .hint = Doplňte `annual`. Kľúč `basis` zmeňte, len ak zmluva určuje poistnú sumu podľa skutočných hodnôt: podpoistenie sa vtedy neposudzuje.
warning-under-half = Po zohľadnení podpoistenia zostáva menej ako polovica škody. Ak bola poistná suma určená len podľa podielu tohto stroja, zadajte účtovné údaje a obrat za tento podiel.
warning-annual-unused = Údaj `annual` sa nepoužil: pri `basis = "actual"` sa podpoistenie neposudzuje.
warning-average-short-period = Poistná suma nedosahuje sumu { $required } potrebnú pri dobe odškodnenia { $months ->
        [one] { $months } mesiac
        [few] { $months } mesiace
       *[other] { $months } mesiacov
    }, no pri výklade `annual-turnover` sa pomer počíta k celému roku. Suma { $before } tak klesá na { $after }. Overte, či chce poisťovateľ tento výklad uplatniť aj pri dobe kratšej ako rok.
    .name = Podpoistenie z celého roka pri kratšej dobe
warning-annual-head-missing = Položka „{ head-name }“ je poistená, ale medzi celoročnými hodnotami chýba, preto podpoistenie vychádza menšie, než je. Doplňte ju do `annual`.
    .name = V celoročných hodnotách chýba položka

## A tolerance

key-average_tolerance_percent = Tolerancia podpoistenia
    .help = Len ak je dojednaná v zmluve: o koľko percent môže byť poistná suma nižšia ako potrebná.
step-tolerance_percent = Dojednaná tolerancia podpoistenia
step-tolerance = Tolerancia zo sumy potrebnej na plné krytie
step-sum_with_tolerance = Poistná suma vrátane tolerancie
method-within-tolerance = Poistná suma { $sum } je nižšia ako suma { $required } potrebná na plné krytie. S dojednanou toleranciou, ktorá je { $percent } z potrebnej sumy, ju však posudzujeme ako { $amount }, preto sme plnenie pre podpoistenie neznížili ({ $cite }).
method-beyond-tolerance = Poistná suma { $sum } dosahuje aj s dojednanou toleranciou { $percent } len { $amount } z potrebnej sumy { $required }, preto podpoistenie uplatňujeme v plnom rozsahu ({ $cite }).
rule-average-on-turnover-tolerance = Ak je v zmluve dojednaná tolerancia, podpoistenie v jej medziach sa neuplatní; po jej prekročení sa uplatní v plnom rozsahu.
rule-average-on-value-tolerance = { rule-average-on-turnover-tolerance }
rule-average-on-annual-costs-tolerance = { rule-average-on-turnover-tolerance }
