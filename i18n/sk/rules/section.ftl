### A section’s deductible and limits.

## Keys

key-limit = Spoločný limit pre prerušenie
key-limit_used = Vyčerpaná časť limitu
    .help = Ak je prázdna, súčet skorších plnení položiek.
key-deductible_percent = Dojednaná spoluúčasť
    .help = Len ak sa líši od poistných podmienok.
key-deductible = Spoluúčasť
    .help = Pevná suma. Ak je zadané aj percento, je to minimum.
key-deductible_percent_of_sum = Spoluúčasť z poistnej sumy
key-paid_this_period = Skôr vyplatené v tomto období
    .help = Za iné škody na tejto položke. Preddavok na túto škodu sa sem nezadáva.

## Steps

step-section_total = Všetky položky spolu
step-only_item = Prenesená suma
step-deductible = Spoluúčasť
step-deductible_percent_of_sum = Sadzba spoluúčasti z poistnej sumy
step-deductible_of_sum = Spoluúčasť z poistnej sumy
step-deductible_in_ratio = Spoluúčasť znížená v pomere podpoistenia
step-higher_deductible = Vyššia zo spoluúčastí
step-deductible_counted = Spoluúčasť do výšky sumy za položku
step-deductible_percent = Sadzba spoluúčasti
step-deductible_share = Spoluúčasť z vypočítanej sumy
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
step-above_limit = Časť nad poistnú sumu
step-sums_left = Zostatok poistnej sumy po tejto udalosti
step-limit_left = Zostatok limitu po tejto udalosti

## In the letter

reduction-deductible = { $agreed ->
        [in-ratio] Odpočítali sme { $amount }, teda dojednanú spoluúčasť zníženú v pomere podpoistenia
       *[whole] Odpočítali sme dojednanú spoluúčasť { $amount }
    } ({ $cite }).
reduction-deductible-one = Na všetky položky spolu uplatňujeme len jednu spoluúčasť; odpočítali sme { $amount } ({ $cite }).
reduction-deductible-highest = Z dojednaných spoluúčastí znášate len jednu, a to { $agreed ->
        [in-ratio] tú, ktorá je po ich znížení v pomere podpoistenia najvyššia
       *[whole] najvyššiu
    }; odpočítali sme { $amount } ({ $cite }).
reduction-deductible-held = { $among ->
        [1] Dojednaná spoluúčasť je vyššia ako suma, od ktorej sa odpočítava, preto sme odpočítali len { $amount }
       *[other] Znášate len jednu spoluúčasť, pričom každá sa počíta najviac do výšky sumy, od ktorej sa odpočítava; odpočítali sme { $amount }
    } ({ $cite }).
reduction-deductible-each = Pri každej položke uplatňujeme jej vlastnú spoluúčasť, ako ukazuje podrobný výpočet; spolu sme odpočítali { $amount } ({ $cite }).
reduction-deductible-share = Vaša spoluúčasť je { $percent } zo sumy vypočítanej pred jej odpočítaním, teda { $amount } ({ $cite }).
reduction-limit = { $ceiling ->
        [items] Plnenie sa tým znižuje celkovo o { $amount }
       *[one-sum] Vypočítaná suma { $before } presahuje hornú hranicu plnenia, ktorou je { $after }; zvyšok vo výške { $amount } neuhrádzame
    } ({ $cite }).
reduction-limit-after-deductible = Spoluúčasť odpočítavame pred uplatnením hornej hranice plnenia. { $ceiling ->
        [items] Po jej odpočítaní znižuje horná hranica plnenie celkovo o { $amount }
       *[one-sum] Suma { $before }, ktorá po jej odpočítaní zostáva, presahuje hornú hranicu, ktorou je { $after }; zvyšok vo výške { $amount } neuhrádzame
    } ({ $cite }).
limit-item = Za položku „{ $name }“ môžeme vyplatiť najviac poistnú sumu { $amount }{ $items ->
        [1] {""}
       *[other] ; suma { $before } vypočítaná za túto položku ju presahuje o { $above }
    } ({ $cite }).
limit-item-left = Z poistnej sumy položky „{ $name }“ zostáva po skorších plneniach v tomto poistnom období { $amount }{ $items ->
        [1] {""}
       *[other] ; suma { $before } vypočítaná za túto položku presahuje tento zostatok o { $above }
    } ({ $cite }).
limit-section = Poistná zmluva stanovuje pre všetky položky poistenia prerušenia prevádzky spoločný limit plnenia { $amount } ({ $cite }).
limit-section-left = Zo spoločného limitu pre všetky položky poistenia prerušenia prevádzky zostáva po skorších plneniach { $amount } ({ $cite }).
left-sum = Na ďalšie škody v tom istom poistnom období zostáva po tejto udalosti { $items ->
        [1] { $amount } z poistnej sumy položky „{ $name }“ pre { $section ->
            [damage] škodu na majetku
           *[interruption] prerušenie prevádzky
        }
       *[other] spolu { $amount } z poistných súm { $section ->
            [damage] poškodených strojov
           *[interruption] položiek poistenia prerušenia prevádzky
        }, ktorých sa toto vyúčtovanie týka
    } ({ $cite }).
left-limit = Zo spoločného limitu pre všetky položky poistenia prerušenia prevádzky zostáva { $amount } ({ $cite }).

## How the rule applies its clause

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

## Terms of the schedule, and several damaged things

key-deductible_percent_of_loss = Spoluúčasť zo škody
    .help = V percentách zo sumy za položku. Ak má spoluúčasť minimum alebo maximum, použite tento kľúč.
key-deductible_max = Maximálna spoluúčasť
step-deductible_percent_of_loss = Sadzba spoluúčasti zo škody
step-deductible_of_loss = Spoluúčasť zo škody
step-deductible_max = Dojednané maximum spoluúčasti
step-deductible_within_max = Spoluúčasť do výšky maxima
step-deductible_borne_alone = Spoluúčasť do výšky sumy za položku
step-deductibles_together = Spoluúčasti položiek spolu
reduction-deductible-together = Spoluúčasť neprekročí najvyššiu z dojednaných spoluúčastí ani sumu, ktorú by ste znášali, keby sa pri každej položke uplatnila jej vlastná; odpočítali sme { $amount } ({ $cite }).
rule-section-deductible-held_in_sum = Odpočíta sa jediná spoluúčasť, a to najvyššia spomedzi položiek so škodou, najviac však súčet ich spoluúčastí, z ktorých každá je obmedzená sumou za svoju položku.
rule-section-deductible-schedule = Poistná zmluva môže určiť spoluúčasť položky ako podiel zo sumy za položku, s minimom a maximom.
fault-max-without-deductible = Tento údaj obmedzuje vlastnú spoluúčasť položky, no položka žiadnu nemá.
    .hint = Pri dojednaní „10 %, najviac 5 000“ doplňte `deductible_percent_of_loss` s hodnotou 10, aj keď rovnakú sadzbu uvádzajú už poistné podmienky.
