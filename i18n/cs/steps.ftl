### The labels of the calculation's lines. Model-written; the comments in `en/steps.ftl` explain the arguments.

## Periods

step-loss_date = Den vzniku škody
step-interruption_end = Poslední den přerušení provozu
step-closed = Den ukončení činnosti podniku
step-insolvent = Den rozhodnutí o konkursu
step-agreed_end = Konec sjednané doby ručení
step-shortened_end = Konec doby ručení po odečtení vyčerpaných dnů
step-period_end = Poslední den krytí
step-settled = Den ukončení šetření
step-payment_due = Poslední den lhůty k výplatě

## Gross profit

step-accounts-turnover = Obrat za účetní rok před škodou
step-accounts-profit = Zisk za účetní rok před škodou
step-accounts-fixed_costs = Stálé náklady za účetní rok před škodou
step-accounts-variable_costs = Variabilní náklady za účetní rok před škodou
step-gross_profit = Hrubý zisk
step-trend_percent = Trend vývoje provozu
step-standard_before_trend = Obrat za stejné dny roku před škodou
step-standard_turnover = Standardní obrat
step-turnover_on_premises = Obrat v místě pojištění
step-turnover_elsewhere = Obrat mimo místo pojištění
step-actual_turnover = Dosažený obrat
step-shortfall = Pokles obratu
step-gross_profit_loss = Ušlý hrubý zisk
step-annual_turnover = Roční obrat
step-annual_turnover_for = Roční obrat, { $period }
step-scaled_turnover = Roční obrat přepočtený na { $months ->
        [one] { $months } měsíc
        [few] { $months } měsíce
       *[other] { $months } měsíců
    }

## Ledgers

step-ledger_row = Obrat, { $period }
step-ledger_share = Poměrná část, { $period }
step-standard_before_trend_for = Standardní obrat bez trendu, { $period }
step-standard_for = Standardní obrat, { $period }
step-actual_for = Dosažený obrat, { $period }
step-shortfall_for = Pokles obratu, { $period }
step-split_room = Obrat zbývající k rozdělení, { $period }
step-split_held = Standardní obrat do výše evidovaného, { $period }
step-split_uninterrupted = Připadá na dny bez přerušení, { $period }
step-split_interrupted = Zbývá na dny přerušení, { $period }

## Rent and costs

step-standard_rent = Nájemné, kdyby k přerušení nedošlo
step-actual_rent = Přijaté nájemné
step-rent_loss = Ušlé nájemné
step-insured_value = Pojistná hodnota
step-cost = { $text }
step-costs_loss = Uznané náklady

## Damage

step-actual_value = Časová cena stroje
step-new_value = Nová cena stroje
step-repair_cost = Náklady na opravu
step-improvements = Změny, zlepšení a údržba
step-net_repair_cost = Náklady na opravu bez zlepšení
step-dismantling = Demontáž
step-ancillary_costs = Doprava, montáž a clo
step-express_costs = Přesčasy, noční práce a spěšná přeprava
step-provisional_repairs = Provizorní opravy
step-wear = Opotřebení nahrazených dílů
step-salvage = Cena použitelných zbytků
step-partial_loss = Výše částečné škody
step-total_loss = Výše totální škody
step-after_value_cap = Škoda do výše časové ceny

## Fixed costs

head-name = { $head ->
       *[fixed_costs] Stálé náklady
        [profit] Provozní zisk
        [depreciation] Odpisy
        [other_costs] Ostatní náklady
    }
step-head_row = { head-name }, { $period }
step-head_share = { head-name }, poměrná část, { $period }
step-head_total = { head-name } celkem
step-head_annual = { head-name } za celý rok
step-stoppage_loss = Škoda z přerušení provozu
step-whole_stoppage = Pojištěné položky za celou dobu přerušení
step-last_month_liability = Měsíční maximum v dalším pojistném roce
step-second_year_loss = Škoda, { $period }
step-second_year_amount = Část dosud vypočtené částky, { $period }
step-second_year_excess = Nad měsíční maximum, { $period }
step-after_second_year = Částka po uplatnění měsíčního maxima

## From the loss to the item's amount

step-time_deductible = Časová spoluúčast ({ $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    })
step-time_deductible_whole = Časová spoluúčast ({ $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    }) pokrývající celé období
step-time_deductible_held = Časová spoluúčast do výše škody
step-increased_cost = { $text }: vynaložené náklady
step-saved_turnover = { $text }: zachráněný obrat
step-saved_rent = { $text }: zachráněné nájemné
step-saved_gross_profit = { $text }: zachráněný hrubý zisk
step-increased_cost_allowed = { $text }: uznané náklady
step-increased_costs = Uznané zvýšené provozní náklady
step-savings = Úspory a jiné ekonomické výhody
step-excluded = Pojištění nekryje: { $text }
step-not_paid = Nehradíme: { $text }
step-net = Škoda po úpravách
step-sum_insured = Pojistná částka
step-required_sum = Částka potřebná k plnému krytí
step-average_passed = Bez podpojištění: částka se nemění
step-after_average = Částka po snížení pro podpojištění
step-importance-declared_percent = Sjednaný koeficient relativní důležitosti
step-importance-actual_percent = Skutečný koeficient relativní důležitosti
step-after_importance = Částka po snížení podle koeficientu
step-stolen_value = Hodnota odcizených věcí
step-security_limit = Limit pro použitý způsob zabezpečení
step-after_security = Částka po snížení podle zabezpečení
step-reduction = Částka, kterou nehradíme

## Deductible and limits

step-section_total = Všechny položky celkem
step-only_item = Převedená částka
step-deductible = Spoluúčast
step-deductible_percent_of_sum = Sazba spoluúčasti z pojistné částky
step-deductible_of_sum = Spoluúčast z pojistné částky
step-higher_deductible = Vyšší ze spoluúčastí
step-deductible_counted = Spoluúčast do výše částky za položku
step-deductible_percent = Sazba spoluúčasti
step-deductible_share = Spoluúčast z pojistného plnění
step-highest_deductible = Uplatněná spoluúčast
step-deductible_held = Spoluúčast do výše vypočtené částky
step-after_deductible = Částka po odečtení spoluúčasti
step-paid_this_period = Dříve vyplaceno v tomto pojistném období
step-limit = Zbývající pojistná částka
step-within_limit = Plnění do výše pojistné částky
step-items_within_limits = Součet položek do výše jejich pojistných částek
step-agreed_limit = Limit pojistného plnění
step-limit_used = Již vyčerpaná část limitu
step-section_limit = Zbývající limit
step-ceiling = Horní hranice plnění
step-after_limit = Částka po uplatnění horní hranice plnění
step-breach_percent = Míra snížení pro porušení povinností
step-breach = Snížení pro porušení povinností
step-after_breach = Částka po snížení pro porušení povinností

## Payment

step-all_losses = Škoda za všechny položky
step-all_net = Škoda po úpravách
step-all_items = Částka před uplatněním spoluúčastí a limitů
step-indemnity = Pojistné plnění
step-damage_indemnity = { table-damage }
step-interruption_indemnity = { table-interruption }
step-rescue_costs = Náklady na odvrácení nebo zmírnění škody
step-advance = Záloha vyplacená { $date }
step-price_growth = Růst maloobchodních cen od { $date }
step-advance_raised = Záloha zvýšená o růst cen
step-premium_due = Dlužné pojistné
step-before_set_off = Částka před započtením
step-premium_set_off = Započtené pojistné
step-payable = Částka k výplatě
step-overpaid = Zůstatek (přeplatek)
