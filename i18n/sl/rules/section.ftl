### A section’s deductible and limits.

## Keys

key-limit = Skupni limit za zastoj
key-limit_used = Izkoriščeni del limita
    .help = Če je prazno, vsota prejšnjih izplačil po postavkah.
key-deductible_percent = Dogovorjena franšiza
    .help = Le če se razlikuje od pogojev.
key-deductible = Franšiza
    .help = Znesek. Če je naveden tudi odstotek, je to najnižja franšiza.
key-deductible_percent_of_sum = Franšiza od zavarovalne vsote
key-paid_this_period = Že izplačano v tem obdobju
    .help = Za druge škode pri tej postavki. Akontacije za to škodo ne vpisujte sem.

## Steps

step-section_total = Vse postavke skupaj
step-only_item = Preneseni znesek
step-deductible = Franšiza
step-deductible_percent_of_sum = Franšiza kot delež zavarovalne vsote
step-deductible_of_sum = Franšiza od zavarovalne vsote
step-deductible_in_ratio = Isti znesek, znižan v razmerju podzavarovanja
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
step-above_limit = Presežek nad zavarovalno vsoto
step-sums_left = Preostanek zavarovalne vsote po tej škodi
step-limit_left = Preostanek limita po tej škodi

## In the letter

reduction-deductible = { $agreed ->
        [in-ratio] Odšteli smo { $amount }, kolikor znaša dogovorjena franšiza, znižana v razmerju podzavarovanja
       *[whole] Odšteli smo dogovorjeno franšizo v znesku { $amount }
    } ({ $cite }).
reduction-deductible-one = Za vse postavke skupaj nosite le eno franšizo; odšteli smo { $amount } ({ $cite }).
reduction-deductible-highest = Od dogovorjenih franšiz nosite le eno, in sicer { $agreed ->
        [in-ratio] tisto, ki je po znižanju v razmerju podzavarovanja najvišja
       *[whole] najvišjo
    }; odšteli smo { $amount } ({ $cite }).
reduction-deductible-held = { $among ->
        [1] Dogovorjena franšiza je višja od zneska, od katerega se odšteje, zato smo odšteli le { $amount }
       *[other] Nosite le eno franšizo, pri čemer vsako upoštevamo največ do višine zneska, od katerega se odšteje; odšteli smo { $amount }
    } ({ $cite }).
reduction-deductible-each = Pri vsaki postavki upoštevamo njeno franšizo, kot kaže podrobni izračun; skupaj smo odšteli { $amount } ({ $cite }).
reduction-deductible-share = Sami nosite { $percent } zneska, izračunanega pred odbitkom franšize, to je { $amount } ({ $cite }).
reduction-limit = { $ceiling ->
        [items] Zavarovalnina se s tem zniža skupaj za { $amount }
       *[one-sum] Izračunani znesek { $before } presega zgornjo mejo naše obveznosti, ki znaša { $after }; razlike v znesku { $amount } ne povrnemo
    } ({ $cite }).
reduction-limit-after-deductible = Franšizo odštejemo, preden upoštevamo zgornjo mejo obveznosti. { $ceiling ->
        [items] Po odbitku zgornja meja zniža zavarovalnino skupaj za { $amount }
       *[one-sum] Znesek { $before }, ki ostane po odbitku, presega zgornjo mejo, ki znaša { $after }; razlike v znesku { $amount } ne povrnemo
    } ({ $cite }).
limit-item = Za postavko »{ $name }« lahko izplačamo največ zavarovalno vsoto, ki znaša { $amount }{ $items ->
        [1] { "" }
       *[other] ; zanjo izračunani znesek { $before } to vsoto presega za { $above }
    } ({ $cite }).
limit-item-left = Za postavko »{ $name }« znaša preostanek zavarovalne vsote po prejšnjih izplačilih v tem zavarovalnem obdobju { $amount }{ $items ->
        [1] { "" }
       *[other] ; zanjo izračunani znesek { $before } ta preostanek presega za { $above }
    } ({ $cite }).
limit-section = Polica omejuje zavarovalnino za vse postavke obratovalnega zastoja skupaj na { $amount } ({ $cite }).
limit-section-left = Preostanek skupnega limita za vse postavke obratovalnega zastoja po prejšnjih izplačilih znaša { $amount } ({ $cite }).
left-sum = Za druge škode v istem zavarovalnem obdobju znaša po tej škodi { $items ->
        [1] preostanek zavarovalne vsote za { $section ->
            [damage] materialno škodo
           *[interruption] obratovalni zastoj
        } pri postavki »{ $name }«
       *[other] skupni preostanek zavarovalnih vsot za { $section ->
            [damage] tu obračunane poškodovane stroje
           *[interruption] tu obračunane postavke obratovalnega zastoja
        }
    } { $amount } ({ $cite }).
left-limit = Preostanek skupnega limita za vse postavke obratovalnega zastoja znaša { $amount } ({ $cite }).

## How the rule applies its clause

rule-section-deductible-then-limit = Postavke se seštejejo, odšteje se franšiza, za ostanek pa veljajo zgornje meje.
rule-section-limit-then-deductible = Postavke se seštejejo, upoštevajo se zgornje meje, nato se odšteje franšiza.
rule-section-limit = Za vse postavke skupaj se izplača največ skupni limit iz police, zmanjšan za že izkoriščeni del.
rule-section-deductible = Odšteje se ena sama franšiza, in sicer najvišja med postavkami s škodo{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-section-deductible-held_to_item = Odšteje se ena sama, najvišja franšiza, pri čemer se vsaka najprej omeji na znesek svoje postavke{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-section-deductible-percent = Zavarovanec nosi { $percent } zavarovalnine, če ni dogovorjen drug odstotek ali franšiza za postavko{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
key-deductible_percent_of_loss = Franšiza od škode
    .help = V odstotkih od zneska postavke. Ta ključ uporabite, če je določen najnižji ali najvišji znesek.
key-deductible_max = Najvišja franšiza
step-deductible_percent_of_loss = Franšiza kot delež škode
step-deductible_of_loss = Franšiza od škode
step-deductible_max = Dogovorjeni najvišji znesek franšize
step-deductible_within_max = Franšiza do najvišjega zneska
step-deductible_borne_alone = Franšiza do višine zneska postavke
step-deductibles_together = Franšize vseh postavk skupaj
reduction-deductible-together = Franšiza ne presega najvišje od dogovorjenih franšiz niti zneska, ki bi ga nosili, če bi pri vsaki postavki odšteli njeno franšizo; odšteli smo { $amount } ({ $cite }).
rule-section-deductible-held_in_sum = Odšteje se ena sama franšiza: najvišja med postavkami s škodo, vendar ne več od vsote njihovih franšiz, pri čemer se vsaka omeji na znesek svoje postavke.
rule-section-deductible-schedule = Polica lahko franšizo za postavko določi kot delež njenega zneska, z najnižjim in najvišjim zneskom.
fault-max-without-deductible = Ta znesek omejuje lastno franšizo postavke, postavka pa je nima.
    .hint = Za »10 %, največ 5.000« dodajte `deductible_percent_of_loss` z vrednostjo 10, tudi če ta delež določajo že pogoji.
