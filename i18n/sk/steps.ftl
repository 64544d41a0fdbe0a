### The labels of the calculation's lines in Slovak; model-written. $text and $period do not inflect.

## Periods

step-loss_date = Deň vzniku škody
step-interruption_end = Posledný deň prerušenia prevádzky
step-closed = Deň zrušenia prevádzky
step-insolvent = Deň rozhodnutia o konkurze
step-agreed_end = Koniec dojednanej doby odškodnenia
step-shortened_end = Koniec dojednanej doby po odpočítaní vyčerpaných dní
step-period_end = Posledný deň krytia
step-settled = Deň ukončenia prešetrovania
step-payment_due = Posledný deň lehoty na výplatu

## Gross profit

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
step-annual_turnover = Ročný obrat
step-annual_turnover_for = Ročný obrat, { $period }
step-scaled_turnover = Ročný obrat prepočítaný na { $months ->
        [one] { $months } mesiac
        [few] { $months } mesiace
       *[other] { $months } mesiacov
    }

## Ledgers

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

## Rent and costs

step-standard_rent = Nájomné bez prerušenia prevádzky
step-actual_rent = Prijaté nájomné
step-rent_loss = Strata na nájomnom
step-insured_value = Poistná hodnota
step-cost = { $text }
step-costs_loss = Uznané náklady

## Damage

step-actual_value = Časová hodnota stroja
step-new_value = Nová hodnota stroja
step-repair_cost = Náklady na opravu
step-improvements = Zmeny, vylepšenia a údržba
step-net_repair_cost = Náklady na opravu bez vylepšení
step-dismantling = Demontáž
step-ancillary_costs = Doprava, montáž a clo
step-express_costs = Nadčasy, nočná práca a expresná preprava
step-provisional_repairs = Provizórne opravy
step-wear = Opotrebenie vymenených dielov
step-salvage = Použiteľné zvyšky
step-partial_loss = Čiastočná škoda
step-total_loss = Totálna škoda
step-after_value_cap = Škoda do výšky časovej hodnoty

## Fixed costs. `head-name` sees the $head of the message that uses it.

head-name = { $head ->
       *[fixed_costs] Stále náklady
        [profit] Prevádzkový zisk
        [depreciation] Odpisy
        [other_costs] Ostatné náklady
    }
step-head_row = { head-name }, { $period }
step-head_share = { head-name }, pomerná časť, { $period }
step-head_total = { head-name } spolu
step-head_annual = { head-name } za celý rok
step-stoppage_loss = Škoda z prerušenia prevádzky
step-whole_stoppage = Poistené položky za celé prerušenie
step-last_month_liability = Mesačné maximum v ďalšom poistnom roku
step-second_year_loss = Škoda, { $period }
step-second_year_amount = Podiel na doterajšej sume, { $period }
step-second_year_excess = Nad mesačné maximum, { $period }
step-after_second_year = Suma po uplatnení mesačného maxima

## From the loss to the item's amount

step-time_deductible = Časová spoluúčasť ({ $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    })
step-time_deductible_whole = Časová spoluúčasť ({ $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    }) pokrýva celé obdobie
step-time_deductible_held = Časová spoluúčasť do výšky škody
step-increased_cost = { $text }: vynaložené náklady
step-saved_turnover = { $text }: zachránený obrat
step-saved_rent = { $text }: zachránené nájomné
step-saved_gross_profit = { $text }: zachránený hrubý zisk
step-increased_cost_allowed = { $text }: uznané náklady
step-increased_costs = Uznané zvýšené prevádzkové náklady
step-savings = Úspory a iné ekonomické výhody
step-excluded = Poistenie nekryje: { $text }
step-not_paid = Neuhrádzame: { $text }
step-net = Škoda po úpravách
step-sum_insured = Poistná suma
step-required_sum = Suma potrebná na plné krytie
step-average_passed = Bez podpoistenia: suma sa nemení
step-after_average = Suma po zohľadnení podpoistenia
step-importance-declared_percent = Relatívna dôležitosť stroja podľa zmluvy
step-importance-actual_percent = Skutočná relatívna dôležitosť stroja
step-after_importance = Suma po zohľadnení relatívnej dôležitosti
step-stolen_value = Hodnota odcudzeného majetku
step-security_limit = Limit pre použitý spôsob zabezpečenia
step-after_security = Suma po zohľadnení spôsobu zabezpečenia
step-reduction = Suma, ktorú neuhrádzame

## Deductible and limits

step-section_total = Všetky položky spolu
step-only_item = Prenesená suma
step-deductible = Spoluúčasť
step-deductible_percent_of_sum = Sadzba spoluúčasti z poistnej sumy
step-deductible_of_sum = Spoluúčasť z poistnej sumy
step-higher_deductible = Vyššia zo spoluúčastí
step-deductible_counted = Spoluúčasť do výšky sumy za položku
step-deductible_percent = Sadzba spoluúčasti
step-deductible_share = Spoluúčasť z poistného plnenia
step-highest_deductible = Uplatnená spoluúčasť
step-deductible_held = Spoluúčasť do výšky vypočítanej sumy
step-after_deductible = Suma po odpočítaní spoluúčasti
step-paid_this_period = Už vyplatené v tomto poistnom období
step-limit = Zostatok poistnej sumy
step-within_limit = Plnenie do výšky poistnej sumy
step-items_within_limits = Položky spolu, každá do výšky poistnej sumy
step-agreed_limit = Limit poistného plnenia
step-limit_used = Vyčerpaná časť limitu
step-section_limit = Zostatok limitu
step-ceiling = Horná hranica plnenia
step-after_limit = Suma po uplatnení limitu
step-breach_percent = Miera zníženia za porušenie povinností
step-breach = Zníženie za porušenie povinností
step-after_breach = Suma po znížení za porušenie povinností

## Payment

step-all_losses = Škoda za všetky položky
step-all_net = Škoda po úpravách
step-all_items = Suma pred uplatnením spoluúčastí a limitov
step-indemnity = Poistné plnenie
step-damage_indemnity = { table-damage }
step-interruption_indemnity = { table-interruption }
step-rescue_costs = Náklady na odvrátenie alebo zmiernenie škody
step-advance = Preddavok vyplatený { $date }
step-price_growth = Rast maloobchodných cien od { $date }
step-advance_raised = Preddavok zvýšený o rast cien
step-premium_due = Nezaplatené poistné
step-before_set_off = Suma pred započítaním
step-premium_set_off = Započítané poistné
step-payable = Suma na výplatu
step-overpaid = Zostatok (preplatok)
