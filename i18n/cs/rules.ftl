### How the calculator applies a clause, and the topics by which wordings are compared. Model-written.
### An id is `rule-`, the block and key in rules.toml, and any option that changes what the rule does.

-by-statute = { " " }(podle zákona, na který toto ustanovení odkazuje)
-by-schedule = { " " }(podle pojistné smlouvy, na kterou toto ustanovení odkazuje)

## Perils

rule-perils = Pokud škodu nezpůsobilo pojištěné nebezpečí, nárok se zamítne.
rule-perils-group = Tato nebezpečí jsou pojištěna, uvádí-li pojistná smlouva je nebo jejich skupinu.
rule-perils-group-by_default = Tato nebezpečí jsou pojištěna i bez uvedení ve smlouvě, není-li sjednán užší rozsah.
rule-perils-group-narrows_cover = Je-li sjednán tento užší rozsah, jsou ze základních nebezpečí pojištěna jen tato.
rule-perils-group-unnamed = Nárok z některého z těchto nebezpečí se zamítne, neuvádí-li smlouva toto nebezpečí ani jeho skupinu.
rule-perils-group-defined = Tato nebezpečí tvoří skupinu: uvádí-li ji pojistná smlouva, je pojištěno každé z nich.
rule-perils-excluded = Nárok z nebezpečí, které je zde vyloučeno, se zamítne, i když je smlouva uvádí.
rule-perils-excluded-unless_named = Nárok z nebezpečí, které je zde vyloučeno, se zamítne, pokud je smlouva výslovně neuvádí.

## Tests of cover

rule-test-policy_period = Nárok se zamítne, vznikla-li škoda mimo pojistnou dobu{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-test-policy_period-starts_after_premium = Krytí začíná den po počátku pojištění nebo po zaplacení prvního pojistného, podle toho, co nastane později, a nárok z dřívější škody se zamítne{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-test-policy_period-renews = Nárok ze škody po posledním dni pojištění se zamítne; pojištění bez uvedeného konce trvá dál.
rule-test-damage_covered = Nárok z přerušení provozu se zamítne, není-li kryta věcná škoda, která přerušení způsobila.
rule-test-cover_used_up = Nárok se zamítne, vyčerpala-li dřívější přerušení celou dobu ručení.
rule-test-minimum_stoppage = Přerušení, které trvá nejvýše { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    }, není kryto; delší se počítá od prvního dne.
rule-test-notice = Byla-li škoda oznámena více než { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    } po vzniku, likvidátor dostane upozornění; částky se nemění.

## The indemnity period

rule-period-starts = Doba ručení začíná dnem vzniku škody, který je jejím prvním dnem.
rule-period-interruption_end = Krytí končí nejpozději posledním dnem přerušení provozu.
rule-period-closed = Ukončí-li podnik činnost, končí krytí nejpozději tímto dnem.
rule-period-insolvent = Je-li rozhodnuto o konkursu, končí krytí nejpozději tímto dnem.
rule-period-months = Krytí končí nejpozději uplynutím sjednaného počtu měsíců ode dne vzniku škody.
rule-period-default_months = Neuvádí-li smlouva dobu ručení, činí { $months ->
        [one] { $months } měsíc
        [few] { $months } měsíce
       *[other] { $months } měsíců
    }.
rule-period-most_months = Doba ručení delší než { $months ->
        [one] { $months } měsíc
        [few] { $months } měsíce
       *[other] { $months } měsíců
    } se odmítne jako chyba v zadání.
rule-period-months_by_item = Doba ručení sjednaná pro položku má přednost před dobou pro celou smlouvu.
rule-period-days_used = Doba ručení se zkracuje o dny vyčerpané dřívějšími přerušeními.

## An item’s sum and limit

rule-cover-sum_insured = Pojistná částka položky se přebírá z pojistné smlouvy.
rule-cover-limit = Za položku se plní nejvýše do její pojistné částky.
rule-cover-limit-reduced_by_payments = Plnění již vyplacené za položku v tomto pojistném období snižuje její horní hranici plnění.
rule-cover-limit-unchanged_by_payments = Dříve vyplacená plnění pojistnou částku nesnižují.

## Measuring the loss

rule-turnover-shortfall = Škoda je součin míry hrubého zisku a poklesu obratu.
rule-turnover-shortfall-gross_profit-profit-plus-fixed-costs = Hrubý zisk je součet zisku a stálých nákladů za účetní rok před škodou.
rule-turnover-shortfall-gross_profit-turnover-less-variable-costs = Hrubý zisk je obrat snížený o variabilní náklady za účetní rok před škodou.
rule-turnover-shortfall-rate = Míra hrubého zisku je podíl hrubého zisku a obratu za účetní rok před škodou a nezaokrouhluje se.
rule-turnover-shortfall-standard_turnover = Standardní obrat je obrat za stejné dny roku před škodou, není-li zadán jednou částkou.
rule-turnover-shortfall-trend = Standardní obrat se zvýší nebo sníží o zadaný trend v procentech.
rule-turnover-shortfall-actual_turnover = Dosažený obrat je obrat během doby ručení v místě pojištění i mimo ně.
rule-rent-shortfall = Škoda je rozdíl mezi nájemným, kdyby k přerušení nedošlo, a přijatým nájemným.
rule-rent-shortfall-rent = Očekávané i přijaté nájemné se zadává tak, jak nájemné vymezuje toto ustanovení.
rule-costs = Škoda je součet uznaných nákladů.
rule-costs-approval-agreed = Náklad vynaložený se souhlasem pojistitele se uzná.
rule-costs-approval-urgent = Naléhavý náklad se uzná i bez souhlasu pojistitele.
rule-costs-within_period = Náklad s datem mimo dobu ručení se neuzná.
rule-machine-damage = Škoda je totální, je-li stroj zničen nebo dosahují-li náklady na opravu jeho časové ceny.
rule-machine-damage-total_loss = Totální škoda je časová cena spolu s demontáží a pojištěnými vedlejšími náklady, snížená o cenu použitelných zbytků.
rule-machine-damage-partial_loss = Částečná škoda jsou náklady na opravu, demontáž, provizorní opravy a pojištěné vedlejší náklady, snížené o opotřebení a cenu použitelných zbytků.
rule-machine-damage-improvements = Změny, zlepšení a údržba se odečtou od nákladů na opravu před jejich porovnáním s časovou cenou.
rule-machine-damage-express_costs = Přesčasy, noční práce a spěšná přeprava se započítají, jen jsou-li ve smlouvě pojištěny.
rule-machine-damage-provisional_repairs = Provizorní opravy se přičtou k částečné škodě, k totální nikoli.
rule-machine-damage-wear = Opotřebení nahrazených dílů se odečte od částečné škody, je-li zadáno.
rule-machine-damage-salvage = Cena použitelných zbytků se odečte od částečné škody.
rule-uncovered-costs = Škodou jsou pojištěné náklady a zisk, které kvůli přerušení provozu zůstaly nepokryty, v části připadající na dobu ručení.
rule-uncovered-costs-always = Položka „{ head-name }“ se do škody započítává vždy.
rule-uncovered-costs-extras = Položka „{ head-name }“ se do škody započítává, jen je-li ve smlouvě pojištěna.

## Adjustments

rule-value-cap = Není-li stroj opraven, omezí se částečná škoda jeho časovou cenou.
rule-waiting-days = Je-li sjednána časová spoluúčast, odečte se škoda za příslušné první dny doby ručení{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-waiting-days-days = Odečte se škoda za první dny doby ručení. Jejich počet je { $days }, neurčuje-li pojistná smlouva jiný.
rule-increased-costs = Každý zvýšený provozní náklad se přičte nejvýše do výše škody, které zabránil.
rule-savings = Úspory a jiné ekonomické výhody z přerušení provozu se od škody odečtou.

## Underinsurance and other reductions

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
rule-importance = Je-li sjednaný koeficient relativní důležitosti nižší než skutečný, sníží se plnění ve stejném poměru.
rule-security = Převyšuje-li hodnota odcizených věcí limit pro použité zabezpečení, sníží se plnění v poměru limitu k této hodnotě, kromě pojištění odcizení na první riziko.
rule-second-year = Za každý měsíc dalšího pojistného roku se plní nejvýše do maxima za poslední měsíc předchozího roku; není-li zadáno, je jím dvanáctina pojistné částky.

## Sections

rule-section-deductible-then-limit = Položky se sečtou, odečte se spoluúčast a na zbytek se uplatní horní hranice plnění.
rule-section-limit-then-deductible = Položky se sečtou, uplatní se horní hranice plnění a poté se odečte spoluúčast.
rule-section-limit = Za všechny položky dohromady se plní nejvýše do celkového limitu ze smlouvy, sníženého o vyčerpanou část.
rule-section-deductible = Odečte se jediná spoluúčast, a to nejvyšší ze všech položek se škodou{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-section-deductible-held_to_item = Odečte se jediná, nejvyšší spoluúčast, přičemž každá se nejprve omezí částkou za svou položku{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-section-deductible-percent = Pojištěný nese { $percent } z pojistného plnění, není-li sjednána jiná sazba nebo spoluúčast pro položku{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.

## Payment

rule-payment = Pojistné plnění je součet za všechny položky po uplatnění spoluúčastí a limitů.
rule-payment-breach = Za porušení povinností se po uplatnění spoluúčasti a limitů odečte procento, které zadá likvidátor{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-rescue_costs = Uznané náklady na odvrácení nebo zmírnění škody se přičtou v plné výši, bez podpojištění, spoluúčasti a limitů{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance = Vyplacené zálohy se odečtou od částky k výplatě{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance-raised_by_prices = Každá záloha se odečte zvýšená o růst maloobchodních cen od její výplaty; při poklesu cen se nesnižuje{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-premium_set_off = Dlužné pojistné se započte nejvýše do výše částky k výplatě.
rule-payment-due = Poslední den lhůty k výplatě nastává { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    } po ukončení šetření{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-objections = Dopis se na toto ustanovení odvolává v poučení o námitkách.

## Topics

topic-subject = Předmět pojištění
topic-perils = Pojistná nebezpečí
topic-exclusions = Hlavní výluky
topic-indemnity-period = Doba ručení
topic-loss = Výpočet škody
topic-underinsurance = Podpojištění
topic-deductible = Spoluúčast
topic-limit = Horní hranice plnění
topic-mitigation = Náklady na zmírnění škody
topic-advances = Zálohy
topic-duties = Povinnosti po škodě
topic-disputes = Spory
