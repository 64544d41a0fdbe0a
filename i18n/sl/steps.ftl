### The labels of the calculation's lines. Model-written. $text is the handler's description; $period does not inflect.

## Periods

step-loss_date = Dan nastanka škode
step-interruption_end = Zadnji dan zastoja
step-closed = Dan prenehanja poslovanja
step-insolvent = Dan sklepa o stečaju
step-agreed_end = Konec dogovorjene dobe kritja
step-shortened_end = Konec dobe kritja, skrajšane za izkoriščene dneve
step-period_end = Zadnji dan kritja
step-settled = Dan zaključka obravnave
step-payment_due = Zadnji dan za izplačilo

## Gross profit

step-accounts-turnover = Promet v poslovnem letu pred škodo
step-accounts-profit = Dobiček v poslovnem letu pred škodo
step-accounts-fixed_costs = Stalni stroški v poslovnem letu pred škodo
step-accounts-variable_costs = Spremenljivi stroški v poslovnem letu pred škodo
step-gross_profit = Kosmati dobiček
step-trend_percent = Trend poslovanja
step-standard_before_trend = Promet v istih dneh leto prej
step-standard_turnover = Standardni promet
step-turnover_on_premises = Promet v obratu
step-turnover_elsewhere = Promet zunaj obrata
step-actual_turnover = Doseženi promet
step-shortfall = Upad prometa
step-gross_profit_loss = Izguba kosmatega dobička
step-annual_turnover = Letni promet
step-annual_turnover_for = Letni promet, { $period }
step-scaled_turnover = Letni promet, preračunan na { $months ->
        [one] { $months } mesec
        [two] { $months } meseca
        [few] { $months } mesece
       *[other] { $months } mesecev
    }

## Ledgers

step-ledger_row = Promet, { $period }
step-ledger_share = Sorazmerni del, { $period }
step-standard_before_trend_for = Standardni promet brez trenda, { $period }
step-standard_for = Standardni promet, { $period }
step-actual_for = Doseženi promet, { $period }
step-shortfall_for = Upad prometa, { $period }
step-split_room = Še nerazporejeni promet, { $period }
step-split_held = Standardni promet do višine evidentiranega, { $period }
step-split_uninterrupted = Razporejeno na dneve brez zastoja, { $period }
step-split_interrupted = Ostanek za dneve zastoja, { $period }

## Rent and costs

step-standard_rent = Najemnina, če zastoja ne bi bilo
step-actual_rent = Prejeta najemnina
step-rent_loss = Izpad najemnine
step-insured_value = Zavarovalna vrednost
step-cost = { $text }
step-costs_loss = Priznani stroški

## Damage

step-actual_value = Dejanska vrednost stroja
step-new_value = Nova vrednost stroja
step-repair_cost = Stroški popravila
step-improvements = Spremembe, izboljšave in vzdrževanje
step-net_repair_cost = Stroški popravila brez izboljšav
step-dismantling = Demontaža
step-ancillary_costs = Prevoz, montaža in carina
step-express_costs = Nadure, nočno delo in hitri prevoz
step-provisional_repairs = Začasna popravila
step-wear = Obraba zamenjanih delov
step-salvage = Uporabni ostanki
step-partial_loss = Delna škoda
step-total_loss = Totalna škoda
step-after_value_cap = Škoda do višine dejanske vrednosti

## Fixed costs. `head-name` sees the $head of the message that uses it.

head-name = { $head ->
       *[fixed_costs] Stalni stroški
        [profit] Dobiček iz poslovanja
        [depreciation] Amortizacija
        [other_costs] Drugi stroški
    }
step-head_row = { head-name }, { $period }
step-head_share = { head-name }, sorazmerni del, { $period }
step-head_total = { head-name } skupaj
step-head_annual = { head-name } za celotno leto
step-stoppage_loss = Škoda zaradi obratovalnega zastoja
step-whole_stoppage = Zavarovani zneski za ves čas zastoja
step-last_month_liability = Mesečna zgornja meja v naslednjem zavarovalnem letu
step-second_year_loss = Škoda, { $period }
step-second_year_amount = Del doslej izračunanega zneska, { $period }
step-second_year_excess = Presežek nad mesečno mejo, { $period }
step-after_second_year = Znesek po upoštevanju mesečne meje

## From the loss to the item's amount

step-time_deductible = Časovna franšiza ({ $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    })
step-time_deductible_whole = Časovna franšiza ({ $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    }), ki zajema celotno obdobje
step-time_deductible_held = Časovna franšiza do višine škode
step-increased_cost = { $text }: nastali strošek
step-saved_turnover = { $text }: ohranjeni promet
step-saved_rent = { $text }: ohranjena najemnina
step-saved_gross_profit = { $text }: ohranjeni kosmati dobiček
step-increased_cost_allowed = { $text }: priznani strošek
step-increased_costs = Priznani povečani stroški poslovanja
step-savings = Prihranki in druge koristi
step-excluded = Ni krito: { $text }
step-not_paid = Ni priznano: { $text }
step-net = Obračunana škoda
step-sum_insured = Zavarovalna vsota
step-required_sum = Vsota, potrebna za polno kritje
step-average_passed = Podzavarovanja ni: znesek ostane enak
step-after_average = Znesek po upoštevanju podzavarovanja
step-importance-declared_percent = Relativni pomen stroja po polici
step-importance-actual_percent = Dejanski relativni pomen stroja
step-after_importance = Znesek po upoštevanju relativnega pomena
step-stolen_value = Vrednost ukradenih stvari
step-security_limit = Limit za obstoječe varovanje
step-after_security = Znesek po znižanju zaradi ravni varovanja
step-reduction = Nepriznani znesek

## Deductible and limits

step-section_total = Vse postavke skupaj
step-only_item = Preneseni znesek
step-deductible = Franšiza
step-deductible_percent_of_sum = Franšiza kot delež zavarovalne vsote
step-deductible_of_sum = Franšiza od zavarovalne vsote
step-higher_deductible = Višja od obeh franšiz
step-deductible_counted = Franšiza do višine zneska postavke
step-deductible_percent = Odstotek franšize
step-deductible_share = Franšiza od zavarovalnine
step-highest_deductible = Upoštevana franšiza
step-deductible_held = Franšiza do višine zneska
step-after_deductible = Znesek po odbitku franšize
step-paid_this_period = Že izplačano v tem zavarovalnem obdobju
step-limit = Preostanek zavarovalne vsote
step-within_limit = Znesek do višine zavarovalne vsote
step-items_within_limits = Vse postavke, vsaka do svoje zavarovalne vsote
step-agreed_limit = Limit zavarovalnine
step-limit_used = Že izkoriščeni del limita
step-section_limit = Preostanek limita
step-ceiling = Zgornja meja izplačila
step-after_limit = Znesek po upoštevanju zgornje meje
step-breach_percent = Odstotek znižanja zaradi kršitve dolžnosti
step-breach = Znižanje zaradi kršitve dolžnosti
step-after_breach = Znesek po znižanju zaradi kršitve dolžnosti

## Payment

step-all_losses = Škoda po vseh postavkah
step-all_net = Obračunana škoda
step-all_items = Znesek pred franšizami in limiti
step-indemnity = Zavarovalnina
step-damage_indemnity = { table-damage }
step-interruption_indemnity = { table-interruption }
step-rescue_costs = Stroški za odvrnitev ali zmanjšanje škode
step-advance = Akontacija, izplačana { $date }
step-price_growth = Rast cen na drobno od { $date }
step-advance_raised = Akontacija, zvišana za rast cen
step-premium_due = Neplačana premija
step-before_set_off = Znesek pred pobotom
step-premium_set_off = Pobotana premija
step-payable = Znesek za izplačilo
step-overpaid = Razlika (preplačilo)
