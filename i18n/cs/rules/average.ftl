### Underinsurance, for its three blocks.

## Keys

key-first_loss = Pojištění na první riziko
    .help = Jen je-li sjednáno ve smlouvě: plnění se pak pro podpojištění nesnižuje.
key-annual_turnover = Roční obrat
    .help = Za dvanáct měsíců bez přerušení provozu. Posuzuje se podle něj podpojištění.
key-insured_value = Pojistná hodnota
    .help = Nájemné za celou sjednanou dobu ručení.
key-new_value = Nová cena
    .help = Kolik stojí srovnatelný nový stroj.
key-basis = Stanovení pojistné částky
    .help = Zda je pevná, nebo se řídí skutečnými hodnotami.
key-annual = Celoroční hodnoty
    .help = Jen při pevné pojistné částce: hodnoty za celý rok bez přerušení provozu.
choice-actual = podle skutečných hodnot
choice-fixed = pevná částka

## Steps

step-annual_turnover = Roční obrat
step-annual_turnover_for = Roční obrat, { $period }
step-scaled_turnover = Roční obrat přepočtený na { $months ->
        [one] { $months } měsíc
        [few] { $months } měsíce
       *[other] { $months } měsíců
    }
step-insured_value = Pojistná hodnota
step-new_value = Nová cena stroje
step-head_annual = { head-name } za celý rok
step-required_sum = Částka potřebná k plnému krytí
step-years_gross_profit = Hrubý zisk z ročního obratu
step-average_passed = Bez podpojištění: částka se nemění
step-after_average = Částka po snížení pro podpojištění

## In the letter

reduction-average = { $of ->
        [left] Zbývající pojistná částka
       *[whole] Pojistná částka
    } { $sum } je nižší než částka { $required }, která by byla potřebná k plnému krytí. Jde o podpojištění, a proto jsme plnění snížili { $ratio ->
        [year] v poměru první z těchto částek k hrubému zisku z ročního obratu ve výši { $whole }
       *[required] v poměru těchto částek
    }, tedy o { $amount } ({ $cite }).

## How the rule applies its clause

rule-average-on-turnover-both-ways = Je-li pojistná částka nižší než součin míry hrubého zisku a ročního obratu přepočteného na dobu ručení, sníží se plnění ve stejném poměru.
rule-average-on-turnover-upward = Je-li pojistná částka nižší než součin míry hrubého zisku a ročního obratu, úměrně zvýšeného u doby ručení delší než rok, sníží se plnění ve stejném poměru.
rule-average-on-turnover-never = Je-li pojistná částka nižší než součin míry hrubého zisku a ročního obratu, sníží se plnění ve stejném poměru.
rule-average-on-turnover-annual_turnover = Podpojištění se posuzuje podle obratu za dvanáct měsíců před vznikem škody.
rule-average-on-turnover-annual_turnover-year_ends_with_period = Roční obrat tvoří skutečný obrat před vznikem škody a standardní obrat od jejího vzniku.
rule-average-on-turnover-year_ends_with_period = Dvanáct měsíců, za které se počítá roční obrat, končí posledním dnem krytí.
rule-average-on-turnover-first_loss = U položky pojištěné na první riziko se podpojištění neposuzuje.
rule-average-on-turnover-warn_under_half = Zbude-li po snížení pro podpojištění méně než polovina, likvidátor dostane upozornění, že částka mohla být stanovena jen pro část provozu.
rule-average-on-value = Je-li pojistná částka nižší než pojistná hodnota, sníží se plnění ve stejném poměru.
rule-average-on-value-value = Při posouzení podpojištění se pojistná částka porovnává s hodnotou podle tohoto ustanovení.
rule-average-on-value-value_defined = Hodnota pro posouzení podpojištění se zadává tak, jak ji vymezuje toto ustanovení.
rule-average-on-annual-costs = Je-li pevná pojistná částka nižší než pojištěné náklady a zisk za celý rok, sníží se plnění ve stejném poměru.
rule-average-on-annual-costs-actual_basis = U pojistné částky stanovené podle skutečných nákladů a zisku se podpojištění neposuzuje.

## For the handler

fault-annual-needed = Pevná pojistná částka se porovnává s údaji za celý rok a ty chybějí.
    .hint = Doplňte `annual`. `basis` změňte, jen pokud smlouva stanoví pojistnou částku podle skutečných hodnot: podpojištění se pak neposuzuje.
warning-under-half = Po snížení pro podpojištění zbývá méně než polovina škody. Pokud byla pojistná částka stanovena jen pro podíl tohoto stroje, zadejte účetní údaje a obrat za tento podíl.
warning-annual-unused = Údaj `annual` nebyl použit: při `basis = "actual"` se podpojištění neposuzuje.
warning-average-short-period = Pojistná částka nedosahuje částky { $required } potřebné pro dobu ručení v délce { $months ->
        [one] { $months } měsíce
        [few] { $months } měsíců
       *[other] { $months } měsíců
    }, při volbě `annual-turnover` se však poměr počítá k celému roku. Z částky { $before } tak vychází { $after }. Ověřte, že pojistitel chce tento výklad použít i pro dobu kratší než rok.
    .name = Podpojištění podle celého roku u kratší doby ručení
warning-annual-head-missing = Položka „{ head-name }“ je pojištěna, ale mezi celoročními hodnotami chybí, takže podpojištění vychází příliš nízké. Doplňte ji do `annual`.
    .name = V celoročních hodnotách chybí položka

## A tolerance

key-average_tolerance_percent = Tolerance podpojištění
    .help = Jen je-li sjednána ve smlouvě: o kolik procent smí být pojistná částka nižší.
step-tolerance_percent = Sjednaná tolerance podpojištění
step-tolerance = Tolerance z potřebné částky
step-sum_with_tolerance = Pojistná částka včetně tolerance
method-within-tolerance = Pojistná částka { $sum } je nižší než částka { $required }, která by byla potřebná k plnému krytí. Se sjednanou tolerancí, která činí { $percent } z potřebné částky, ji však posuzujeme jako částku { $amount }, a proto jsme plnění pro podpojištění nesnížili ({ $cite }).
method-beyond-tolerance = I se sjednanou tolerancí { $percent } odpovídá pojistná částka { $sum } jen částce { $amount }, zatímco k plnému krytí by byla potřebná částka { $required }. Podpojištění proto uplatňujeme v plném rozsahu ({ $cite }).
rule-average-on-turnover-tolerance = Je-li ve smlouvě sjednána tolerance, podpojištění v jejích mezích se neuplatní; při jejím překročení se uplatní v plném rozsahu.
rule-average-on-value-tolerance = { rule-average-on-turnover-tolerance }
rule-average-on-annual-costs-tolerance = { rule-average-on-turnover-tolerance }
