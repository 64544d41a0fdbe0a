### How the calculator applies a clause, and the topics by which wordings are compared. Model-written.
### An id is `rule-`, the block and key in rules.toml, and any option that changes what the rule does.

-by-statute = { " " }(podľa zákona, na ktorý toto ustanovenie odkazuje)
-by-schedule = { " " }(podľa poistnej zmluvy, na ktorú toto ustanovenie odkazuje)

## Perils

rule-perils = Ak škodu nespôsobilo poistené riziko, nárok sa zamietne.
rule-perils-group = Tieto riziká sú poistené, ak poistná zmluva uvádza ich alebo ich skupinu.
rule-perils-group-by_default = Tieto riziká sú poistené aj bez uvedenia v zmluve, ak nie je dojednaný užší rozsah.
rule-perils-group-narrows_cover = Ak je dojednaný tento užší rozsah, sú zo základných rizík poistené len tieto.
rule-perils-group-unnamed = Nárok z niektorého z týchto rizík sa zamietne, ak zmluva neuvádza toto riziko ani jeho skupinu.
rule-perils-group-defined = Tieto riziká tvoria skupinu: ak ju poistná zmluva uvádza, je poistené každé z nich.
rule-perils-excluded = Nárok z rizika, ktoré je tu vylúčené, sa zamietne, aj keď ho zmluva uvádza.
rule-perils-excluded-unless_named = Nárok z rizika, ktoré je tu vylúčené, sa zamietne, ak ho zmluva výslovne neuvádza.

## Tests of cover

rule-test-policy_period = Nárok sa zamietne, ak škoda vznikla mimo poistnej doby{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-test-policy_period-starts_after_premium = Krytie sa začína deň po začiatku poistenia alebo po zaplatení prvého poistného, podľa toho, čo nastane neskôr, a nárok zo skoršej škody sa zamietne{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-test-policy_period-renews = Nárok zo škody po poslednom dni poistenia sa zamietne; poistenie bez uvedeného konca trvá ďalej.
rule-test-damage_covered = Nárok z prerušenia prevádzky sa zamietne, ak nie je krytá škoda na majetku, ktorá ho spôsobila.
rule-test-cover_used_up = Nárok sa zamietne, ak skoršie prerušenia vyčerpali celú dobu odškodnenia.
rule-test-minimum_stoppage = Prerušenie, ktoré trvá najviac { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    }, nie je kryté; dlhšie sa počíta od prvého dňa.
rule-test-notice = Ak bola škoda oznámená viac ako { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    } po vzniku, likvidátor dostane upozornenie; sumy sa nemenia.

## The indemnity period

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

## An item’s sum and limit

rule-cover-sum_insured = Poistná suma položky sa preberá z poistnej zmluvy.
rule-cover-limit = Za položku sa plní najviac do výšky jej poistnej sumy.
rule-cover-limit-reduced_by_payments = Plnenie už vyplatené za položku v tomto poistnom období znižuje jej hornú hranicu plnenia.
rule-cover-limit-unchanged_by_payments = Skôr vyplatené plnenia poistnú sumu neznižujú.

## Measuring the loss

rule-turnover-shortfall = Škoda je súčin miery hrubého zisku a poklesu obratu.
rule-turnover-shortfall-gross_profit-profit-plus-fixed-costs = Hrubý zisk je súčet zisku a stálych nákladov za finančný rok pred škodou.
rule-turnover-shortfall-gross_profit-turnover-less-variable-costs = Hrubý zisk je obrat znížený o variabilné náklady za finančný rok pred škodou.
rule-turnover-shortfall-rate = Miera hrubého zisku je podiel hrubého zisku a obratu za finančný rok pred škodou a nezaokrúhľuje sa.
rule-turnover-shortfall-standard_turnover = Štandardný obrat je obrat za rovnaké dni v roku pred škodou, ak nie je zadaný jednou sumou.
rule-turnover-shortfall-trend = Štandardný obrat sa zvýši alebo zníži o zadaný trend v percentách.
rule-turnover-shortfall-actual_turnover = Dosiahnutý obrat je obrat počas doby odškodnenia v prevádzkových priestoroch aj mimo nich.
rule-rent-shortfall = Škoda je rozdiel medzi nájomným bez prerušenia prevádzky a prijatým nájomným.
rule-rent-shortfall-rent = Očakávané aj prijaté nájomné sa zadáva tak, ako nájomné vymedzuje toto ustanovenie.
rule-costs = Škoda je súčet uznaných nákladov.
rule-costs-approval-agreed = Náklad vynaložený so súhlasom poisťovateľa sa uzná.
rule-costs-approval-urgent = Naliehavý náklad sa uzná aj bez súhlasu poisťovateľa.
rule-costs-within_period = Náklad s dátumom mimo doby odškodnenia sa neuzná.
rule-machine-damage = Škoda je totálna, ak je stroj zničený alebo náklady na opravu dosahujú jeho časovú hodnotu.
rule-machine-damage-total_loss = Totálna škoda je časová hodnota spolu s demontážou a poistenými vedľajšími nákladmi, znížená o použiteľné zvyšky.
rule-machine-damage-partial_loss = Čiastočná škoda sú náklady na opravu, demontáž, provizórne opravy a poistené vedľajšie náklady, znížené o opotrebenie a použiteľné zvyšky.
rule-machine-damage-improvements = Zmeny, vylepšenia a údržba sa odpočítajú od nákladov na opravu pred ich porovnaním s časovou hodnotou.
rule-machine-damage-express_costs = Nadčasy, nočná práca a expresná preprava sa započítajú, len ak sú v zmluve poistené.
rule-machine-damage-provisional_repairs = Provizórne opravy sa pripočítajú k čiastočnej škode, k totálnej nie.
rule-machine-damage-wear = Opotrebenie vymenených dielov sa odpočíta od čiastočnej škody, ak je zadané.
rule-machine-damage-salvage = Hodnota použiteľných zvyškov sa odpočíta od čiastočnej škody.
rule-uncovered-costs = Škodou sú poistené náklady a zisk, ktoré pre prerušenie prevádzky zostali nepokryté, v časti pripadajúcej na dobu odškodnenia.
rule-uncovered-costs-always = Položka „{ head-name }“ sa do škody započítava vždy.
rule-uncovered-costs-extras = Položka „{ head-name }“ sa do škody započítava, len ak je v zmluve poistená.

## Adjustments

rule-value-cap = Ak sa stroj neopraví, čiastočná škoda sa obmedzí jeho časovou hodnotou.
rule-waiting-days = Ak je dojednaná časová spoluúčasť, odpočíta sa škoda za príslušné prvé dni doby odškodnenia{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-waiting-days-days = Odpočíta sa škoda za prvé dni doby odškodnenia. Ich počet je { $days }, ak poistná zmluva neurčuje iný.
rule-increased-costs = Každý zvýšený prevádzkový náklad sa pripočíta najviac do výšky škody, ktorej zabránil.
rule-savings = Úspory a iné ekonomické výhody z prerušenia prevádzky sa od škody odpočítajú.

## Underinsurance and other reductions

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
rule-importance = Ak je relatívna dôležitosť stroja podľa zmluvy nižšia ako skutočná, plnenie sa zníži v rovnakom pomere.
rule-security = Ak hodnota odcudzeného majetku prevyšuje limit pre použité zabezpečenie, plnenie sa zníži v pomere limitu k tejto hodnote, okrem poistenia odcudzenia na prvé riziko.
rule-second-year = Za každý mesiac ďalšieho poistného roka sa plní najviac do maxima za posledný mesiac predošlého roka; ak nie je zadané, je ním dvanástina poistnej sumy.

## Sections

rule-section-deductible-then-limit = Položky sa sčítajú, odpočíta sa spoluúčasť a na zvyšok sa uplatnia limity.
rule-section-limit-then-deductible = Položky sa sčítajú, uplatnia sa limity a potom sa odpočíta spoluúčasť.
rule-section-limit = Za všetky položky spolu sa plní najviac do celkového limitu zo zmluvy, zníženého o vyčerpanú časť.
rule-section-deductible = Odpočíta sa jediná spoluúčasť, a to najvyššia spomedzi položiek so škodou{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-section-deductible-held_to_item = Odpočíta sa jediná, najvyššia spoluúčasť, pričom každá sa najprv obmedzí sumou za svoju položku{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-section-deductible-percent = Poistený znáša { $percent } z poistného plnenia, ak nie je dojednaná iná sadzba alebo spoluúčasť pre položku{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.

## Payment

rule-payment = Poistné plnenie je súčet za všetky položky po uplatnení spoluúčastí a limitov.
rule-payment-breach = Za porušenie povinností sa po uplatnení spoluúčasti a limitov odpočíta percento, ktoré zadá likvidátor{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-rescue_costs = Uznané náklady na odvrátenie alebo zmiernenie škody sa pripočítajú v plnej výške, bez podpoistenia, spoluúčasti a limitov{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance = Vyplatené preddavky sa odpočítajú od sumy na výplatu{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance-raised_by_prices = Každý preddavok sa odpočíta zvýšený o rast maloobchodných cien od jeho výplaty; pri poklese cien sa neznižuje{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-premium_set_off = Nezaplatené poistné sa započíta najviac do výšky sumy na výplatu.
rule-payment-due = Posledný deň lehoty na výplatu nastáva { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    } po ukončení prešetrovania{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-objections = List sa na toto ustanovenie odvoláva v poučení o námietkach.

## Topics

topic-subject = Predmet poistenia
topic-perils = Poistné riziká
topic-exclusions = Hlavné výluky
topic-indemnity-period = Doba odškodnenia
topic-loss = Výpočet škody
topic-underinsurance = Podpoistenie
topic-deductible = Spoluúčasť
topic-limit = Horná hranica plnenia
topic-mitigation = Náklady na zmiernenie škody
topic-advances = Preddavky
topic-duties = Povinnosti po škode
topic-disputes = Spory
