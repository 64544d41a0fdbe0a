### A section’s deductible and limits.

## Keys

key-limit = Společný limit pro přerušení
key-limit_used = Vyčerpaná část limitu
    .help = Je-li prázdná, součet dřívějších plnění položek.
key-deductible_percent = Sjednaná spoluúčast
    .help = Jen liší-li se od pojistných podmínek.
key-deductible = Spoluúčast
    .help = Pevná částka. Je-li zadáno i procento, jde o minimum.
key-deductible_percent_of_sum = Spoluúčast z pojistné částky
key-paid_this_period = Dříve vyplaceno v tomto období
    .help = Za jiné škody na této položce. Záloha na tuto škodu se sem nezadává.

## Steps

step-section_total = Všechny položky celkem
step-only_item = Částka z předchozího výpočtu
step-deductible = Spoluúčast
step-deductible_percent_of_sum = Sazba spoluúčasti z pojistné částky
step-deductible_of_sum = Spoluúčast z pojistné částky
step-deductible_in_ratio = Spoluúčast snížená v poměru podpojištění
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
step-above_limit = Část nad pojistnou částku
step-sums_left = Pojistná částka zbývající po této škodě
step-limit_left = Limit zbývající po této škodě

## In the letter

reduction-deductible = { $agreed ->
        [in-ratio] Odečetli jsme { $amount }, tedy sjednanou spoluúčast sníženou v poměru podpojištění
       *[whole] Odečetli jsme sjednanou spoluúčast ve výši { $amount }
    } ({ $cite }).
reduction-deductible-one = Za všechny položky dohromady nesete jen jednu spoluúčast; odečetli jsme { $amount } ({ $cite }).
reduction-deductible-highest = Ze sjednaných spoluúčastí nesete jen jednu, a to { $agreed ->
        [in-ratio] tu, která je po snížení v poměru podpojištění nejvyšší
       *[whole] nejvyšší
    }; odečetli jsme { $amount } ({ $cite }).
reduction-deductible-held = { $among ->
        [1] Sjednaná spoluúčast je vyšší než částka, od které se odečítá, proto jsme odečetli jen { $amount }
       *[other] Nesete jen jednu spoluúčast, přičemž žádná nemůže přesáhnout částku, od které se odečítá; odečetli jsme { $amount }
    } ({ $cite }).
reduction-deductible-each = U každé položky uplatňujeme její vlastní spoluúčast, jak ukazuje podrobný výpočet; celkem jsme odečetli { $amount } ({ $cite }).
reduction-deductible-share = Vaše spoluúčast činí { $percent } z částky vypočtené před jejím odečtením, tedy { $amount } ({ $cite }).
reduction-limit = { $ceiling ->
        [items] Plnění se tím snižuje celkem o { $amount }
       *[one-sum] Vypočtená částka { $before } přesahuje horní hranici plnění, která činí { $after }; rozdíl { $amount } nehradíme
    } ({ $cite }).
reduction-limit-after-deductible = Spoluúčast odečítáme před uplatněním horní hranice plnění. { $ceiling ->
        [items] Po jejím odečtení se plnění kvůli horní hranici snižuje celkem o { $amount }
       *[one-sum] Částka { $before }, která po jejím odečtení zbývá, přesahuje horní hranici, která činí { $after }; rozdíl { $amount } nehradíme
    } ({ $cite }).
limit-item = Za položku „{ $name }“ můžeme vyplatit nejvýše pojistnou částku, tedy { $amount }{ $items ->
        [1] {""}
       *[other] ; vypočtená částka { $before } je o { $above } vyšší
    } ({ $cite }).
limit-item-left = U položky „{ $name }“ zbývá z pojistné částky po dřívějších výplatách v tomto pojistném období { $amount }{ $items ->
        [1] {""}
       *[other] ; vypočtená částka { $before } je o { $above } vyšší
    } ({ $cite }).
limit-section = Pojistná smlouva omezuje plnění za všechny položky přerušení provozu dohromady částkou { $amount } ({ $cite }).
limit-section-left = Ze společného limitu pro všechny položky přerušení provozu zbývá po dřívějších výplatách { $amount } ({ $cite }).
left-sum = Na další škody ve stejném pojistném období zbývá po této události { $items ->
        [1] z pojistné částky { $section ->
            [damage] pro věcnou škodu
           *[interruption] pro přerušení provozu
        } u položky „{ $name }“
       *[other] z pojistných částek { $section ->
            [damage] poškozených strojů
           *[interruption] položek přerušení provozu
        }, kterých se toto vyúčtování týká, celkem
    } { $amount } ({ $cite }).
left-limit = Ze společného limitu pro všechny položky přerušení provozu zbývá { $amount } ({ $cite }).

## How the rule applies its clause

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

## Terms of the schedule, and several damaged things

key-deductible_percent_of_loss = Spoluúčast ze škody
    .help = V procentech z částky za položku. Má-li spoluúčast minimum nebo maximum, použijte tento klíč.
key-deductible_max = Maximální spoluúčast
step-deductible_percent_of_loss = Sazba spoluúčasti ze škody
step-deductible_of_loss = Spoluúčast ze škody
step-deductible_max = Sjednané maximum spoluúčasti
step-deductible_within_max = Spoluúčast do výše maxima
step-deductible_borne_alone = Spoluúčast do výše částky za položku
step-deductibles_together = Součet spoluúčastí za položky
reduction-deductible-together = Spoluúčast nepřekročí nejvyšší ze sjednaných spoluúčastí ani částku, kterou byste nesli, kdyby se u každé položky uplatnila její vlastní; odečetli jsme { $amount } ({ $cite }).
rule-section-deductible-held_in_sum = Odečte se jediná spoluúčast, a to nejvyšší ze všech položek se škodou, nejvýše však součet jejich spoluúčastí, z nichž každá je omezena částkou za svou položku.
rule-section-deductible-schedule = Smlouva může stanovit spoluúčast položky jako podíl z částky za tuto položku, s minimem a maximem.
fault-max-without-deductible = Tento údaj omezuje vlastní spoluúčast položky, ta však žádnou nemá.
    .hint = Pro „10 %, nejvýše 5 000“ doplňte `deductible_percent_of_loss` s hodnotou 10, i když tuto sazbu stanoví už pojistné podmínky.
