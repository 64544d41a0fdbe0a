### The loss of gross profit, and the ledger behind it.

## Keys

key-accounts = Účetní výsledky
    .help = Poslední celý účetní rok před škodou, nikoli rok škody, za provoz, pro který byla stanovena pojistná částka. U nového podniku dosavadní měsíce.
    .dated = Účetní výsledky za rok { $before }, případně za poslední hospodářský rok ukončený před škodou
key-accounts-turnover = Obrat za rok před škodou
    .dated = Obrat za rok { $before }
key-accounts-profit = Zisk (ztráta se znaménkem minus)
    .dated = Zisk za rok { $before } (ztráta s minusem)
key-variable_costs = Variabilní náklady
    .dated = Variabilní náklady za rok { $before }
key-accounts_months = Počet měsíců účetních výsledků
    .help = Jen nejsou-li za dvanáct měsíců: podmínky určují míru hrubého zisku z období stejně dlouhého jako doba ručení. Na výpočet nemá vliv.
key-standard_turnover = Standardní obrat
    .help = Za stejné dny o rok dříve, bez trendu a jen do konce doby ručení. Nejde o obrat za celý rok.
    .dated = Standardní obrat: stejné dny, od roku { $before }
key-actual_turnover = Dosažený obrat
    .help = Jen do konce doby ručení, i když přerušení trvá déle.
    .dated = Dosažený obrat od škody v roce { $year }
key-turnover = Evidence obratu
    .help = Místo tří součtů: od roku před škodou do konce doby ručení.
    .dated = Evidence obratu od roku { $before }
key-trend_percent = Meziroční trend
    .help = V procentech: 3 při růstu o 3 %, −3 při poklesu.
    .dated = Trend roku { $year } oproti roku { $before }
key-turnover_elsewhere = Obrat mimo provozovnu
    .help = Během doby ručení, a jen není-li už zahrnut v dosaženém obratu.

## Steps

step-accounts-turnover = Obrat za účetní rok před škodou
step-accounts-profit = Zisk za účetní rok před škodou
step-accounts-fixed_costs = Stálé náklady za účetní rok před škodou
step-accounts-variable_costs = Variabilní náklady za účetní rok před škodou
step-accounts_of_months = { $head ->
        [profit] Zisk
        [fixed_costs] Stálé náklady
        [variable_costs] Variabilní náklady
       *[turnover] Obrat
    } za dřívější období v délce { $months ->
        [one] { $months } měsíce
        [few] { $months } měsíců
       *[other] { $months } měsíců
    }
step-gross_profit = Hrubý zisk
step-trend_percent = Trend vývoje provozu
step-standard_before_trend = Obrat za stejné dny roku před škodou
step-standard_turnover = Standardní obrat
step-turnover_on_premises = Obrat v místě pojištění
step-turnover_elsewhere = Obrat mimo místo pojištění
step-actual_turnover = Dosažený obrat
step-shortfall = Pokles obratu
step-gross_profit_loss = Ušlý hrubý zisk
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

## In the letter

method-split = Za období { $period } uvádí Vaše evidence jedinou částku, { $whole }, provoz však byl přerušen jen v některých dnech. Pojistné podmínky nestanoví, jak ji rozdělit. U ostatních dnů počítáme se standardním obratem, nejvýše však do této částky. Na dny přerušení tak zbývá { $amount } ({ $cite }).
method-no-shortfall = Váš dosažený obrat { $actual } nebyl nižší než standardní obrat { $standard }, žádný hrubý zisk Vám tedy neušel ({ $cite }).
method-no-gross-profit = Vaše účetnictví vykazuje hrubý zisk { $amount }, poklesem obratu Vám tedy žádný hrubý zisk neušel ({ $cite }).

## How the rule applies its clause

rule-turnover-shortfall = Škoda je součin míry hrubého zisku a poklesu obratu.
rule-turnover-shortfall-gross_profit-profit-plus-fixed-costs = Hrubý zisk je součet zisku a stálých nákladů za účetní rok před škodou.
rule-turnover-shortfall-gross_profit-turnover-less-variable-costs = Hrubý zisk je obrat snížený o variabilní náklady za účetní rok před škodou.
rule-turnover-shortfall-rate = Míra hrubého zisku je podíl hrubého zisku a obratu za účetní rok před škodou a nezaokrouhluje se.
rule-turnover-shortfall-rate_period = Místo toho lze použít účetní výsledky za dřívější období stejně dlouhé jako doba ručení.
rule-turnover-shortfall-standard_turnover = Standardní obrat je obrat za stejné dny roku před škodou, není-li zadán jednou částkou.
rule-turnover-shortfall-trend = Standardní obrat se zvýší nebo sníží o zadaný trend v procentech.
rule-turnover-shortfall-actual_turnover = Dosažený obrat je obrat během doby ručení v místě pojištění i mimo ně.

## For the handler

fault-no-turnover = Při nulovém obratu nelze určit míru hrubého zisku.
    .hint = Uveďte výsledky za účetní rok před škodou, u nového podniku za dosavadní měsíce.
fault-rate-above-one = Součet zisku a nákladů je vyšší než obrat.
    .hint = Ověřte, že jsou všechny údaje za tentýž rok a provoz a ve stejných jednotkách a že ztráta má znaménko minus.
fault-ledger-and-total = Obrat je zadán evidencí i součtem zároveň.
    .hint = Ponechte buď `turnover`, nebo všechny tři součty.
fault-missing-total = Tento součet chybí.
    .hint = Doplňte `{ $key }`, nebo místo součtů zadejte evidenci obratu v `turnover`.
fault-gap = V evidenci obratu je mezera; k výpočtu jsou potřeba tyto dny: { $period }.
    .hint = Doplňte řádky podle účetnictví; 0 uveďte jen tam, kde se nic neprodalo. Pokud podnik tehdy ještě nebyl v provozu, uveďte 0 a zadejte také svou prognózu v `expected`. Byl-li provoz kvůli škodě zcela zastaven, nejsou při `shut` řádky za tyto dny potřeba.
fault-split-swamps = Řádky, do nichž přerušení provozu zasahuje, obsahují více dnů bez přerušení ({ $days }) než dnů přerušení ({ $length }), takže by odhad výši škody příliš zkreslil.
    .hint = Vyžádejte si skutečný obrat za dny přerušení ({ $stoppage }) a zadejte jej v samostatných řádcích; měsíc nerozpočítávejte podle dnů. Pokud se v těchto dnech nic neprodalo, nastavte `shut` na true.
warning-shared-ledger = Tato položka má stejnou evidenci obratu jako položka „{ $other }“, takže se tatáž škoda může hradit dvakrát. U každé položky zadejte jen její část obratu.
    .name = Stejná evidence u dvou položek

## The standard turnover under the adjuster’s control

key-trend_months = Trend z posledních měsíců
    .help = Místo procenta: kolik celých měsíců před škodou se porovná se stejnými měsíci o rok dříve. Evidence musí obsahovat obě období.
key-baseline = Srovnávané dny
    .help = Stejné dny v týdnu zvolte, závisí-li tržby na dni v týdnu a evidence je po dnech.
choice-same-dates = stejná data
choice-same-weekdays = stejné dny v týdnu
key-expected = Prognóza obratu
    .help = Místo loňského obratu: jaký obrat by byl bez škody, například u nového podniku. Evidence obratu je potřeba i tak.
key-standard_note = Odůvodnění standardního obratu
    .help = Dopis je ocituje.
key-shut = Provoz zcela zastaven
    .help = Jen pokud se ve dnech přerušení neprodalo vůbec nic.
step-trend_turnover = Obrat pro určení trendu, { $period }
step-expected_row = Očekávaný obrat, { $period }
step-expected_share = Očekávaný obrat, poměrná část, { $period }
step-shut_before = Obrat před přerušením, { $period }
# $days is `dates` or `weekdays`.
method-year-earlier = Standardní obrat ve výši { $amount } je Váš obrat za stejné { $days ->
        [weekdays] dny v týdnu
       *[dates] kalendářní dny
    } { $base ->
        [last-year] v posledním roce před škodou
       *[year-earlier] o rok dříve
    } ({ $cite }).
method-year-earlier-percent = Standardní obrat ve výši { $amount } je Váš obrat za stejné { $days ->
        [weekdays] dny v týdnu
       *[dates] kalendářní dny
    } { $base ->
        [last-year] v posledním roce před škodou
       *[year-earlier] o rok dříve
    }, upravený o trend { $percent } ({ $cite }).
method-year-earlier-months = Standardní obrat ve výši { $amount } je Váš obrat za stejné { $days ->
        [weekdays] dny v týdnu
       *[dates] kalendářní dny
    } { $base ->
        [last-year] v posledním roce před škodou
       *[year-earlier] o rok dříve
    }, upravený o meziroční změnu za { $months ->
        [one] poslední celý měsíc
        [few] poslední { $months } celé měsíce
       *[other] posledních { $months } celých měsíců
    } před přerušením provozu ({ $cite }).
method-later-years = Dny po uplynutí prvních dvanácti měsíců tedy srovnáváme s obdobím o dva nebo více let dříve, nikdy se dny, kdy už byl provoz přerušen.
method-weekdays = Srovnání stejných dnů v týdnu s odstupem 52 týdnů namísto stejných kalendářních dat je náš postup.
method-expected = Standardní obrat ve výši { $amount } je náš odhad obratu, kterého byste dosáhli, kdyby ke škodě nedošlo ({ $cite }).
method-grounds = Naše odůvodnění: „{ $text }“.
method-shut = Váš provoz byl zcela zastaven, a proto za dny přerušení nepočítáme s žádnými tržbami v místě pojištění; dosažený obrat činí { $amount } ({ $cite }).
fault-needs-ledger = Tento údaj vyžaduje evidenci obratu, a ta u položky chybí.
    .hint = Místo součtů zadejte `turnover`. Zadáváte-li součty, vypočtěte a zadejte standardní obrat sami.
fault-two-standards = Tento údaj nelze kombinovat s `{ $other }`: každý určuje standardní obrat jinak.
    .hint = Ponechte ten, který má platit. Prognóza má případný trend už zahrnovat.
fault-forecast-gap = V prognóze je mezera; k výpočtu je potřeba standardní obrat za tyto dny: { $period }.
    .hint = Doplňte obrat, kterého by v nich bylo dosaženo. Zasahuje-li přerušení do řádku evidence jen zčásti, je potřeba prognóza pro všechny jeho dny.
fault-no-trend = Obrat pro určení trendu ({ $period }) činí { $amount }, poměr proto nelze vypočítat.
    .hint = Zvolte jiné měsíce, zadejte `trend_percent`, nebo uveďte svou prognózu v `expected`.
fault-sold-while-shut = Provoz je označen jako zcela zastavený, ale v tomto řádku ({ $period }) je částka { $amount }.
    .hint = Jde-li o skutečné tržby, odstraňte `shut`. Jinak zkontrolujte řádek a data přerušení.
fault-gaps = V řádcích chybějí období potřebná k výpočtu (celkem { $count }): { $first }, { $second } a další, poslední je { $last }.
    .hint = Uvádí-li soubor jen dny s tržbami, načtěte jej s `entries = true`; za ostatní dny se započte 0. Jinak chybějící řádky doplňte.
