### From the indemnity to what is payable.

## Keys

key-settled = Datum dopisa
    .help = Dan zaključka obravnave.
key-rescue_costs = Stroški za odvrnitev ali zmanjšanje škode
    .help = Tisti, ki jih priznate, ne glede na to, ali jih je zavarovalnica naročila. Povrnejo se v celoti, zato jih ne vpisujte še med povečane stroške.
key-breach_percent = Znižanje zaradi kršitve
key-premium_due = Neplačana premija
    .help = Zapadli znesek, ki naj se pobota.
key-advance = Akontacije
key-price_growth_percent = Rast cen od izplačila
    .help = Rast drobnoprodajnih cen od tega dne do datuma dopisa, v odstotkih.

## Steps

step-settled = Dan zaključka obravnave
step-payment_due = Zadnji dan za izplačilo
step-breach_percent = Odstotek znižanja zaradi kršitve dolžnosti
step-breach = Znižanje zaradi kršitve dolžnosti
step-after_breach = Znesek po znižanju zaradi kršitve dolžnosti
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
step-all_growth = Rast cen pri akontacijah
step-overdrawn = Presežek nad pripadajočim zneskom skupaj z rastjo cen
step-growth_waived = Rast cen, katere vračila ne zahtevamo
step-premium_due = Neplačana premija
step-before_set_off = Znesek pred pobotom
step-premium_set_off = Pobotana premija
step-premium_owed = Še dolgovana premija
step-payable = Znesek za izplačilo
step-overpaid = Razlika (preplačilo)

## In the letter

reduction-breach = Ker je kršitev vaših dolžnosti vplivala na škodo ali njen obseg, smo zavarovalnino znižali za { $percent }, to je za { $amount } ({ $cite }).
reduction-advance = Odšteli smo akontacijo v znesku { $amount }, ki smo jo izplačali { $date } ({ $cite }).
reduction-advance-raised = Odšteli smo { $amount }: akontacijo v znesku { $paid }, ki smo jo izplačali { $date }, zvišano za { $percent }, za kolikor so od takrat zrasle cene na drobno ({ $cite }).
reduction-premium = Z zneskom, ki vam pripada, smo pobotali zapadlo in neplačano premijo v znesku { $amount } ({ $cite }).
declined-advance = Dne { $date } smo izplačali akontacijo v znesku { $amount } ({ $cite }).
declined-rescue-costs = Za odvrnitev ali zmanjšanje škode ste porabili { $amount } ({ $cite }). O povračilu teh stroškov bomo odločili posebej in vam pisali.
declined-advance-open = O morebitnem vračilu že izplačanega vam bomo pisali posebej.
declined-claimed = Zneska { $amount }, ki ste ga zahtevali za postavko »{ $name }«, zato ne povrnemo.

## How the rule applies its clause

rule-payment = Zavarovalnina je seštevek vseh postavk po upoštevanju franšiz in limitov.
rule-payment-breach = Zaradi kršitve dolžnosti se po upoštevanju franšize in limitov odšteje odstotek, ki ga vnese referent{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-rescue_costs = Priznani stroški za odvrnitev ali zmanjšanje škode se prištejejo v celoti, brez podzavarovanja, franšize in limitov{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance = Izplačane akontacije se odštejejo od zneska za izplačilo{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance-raised_by_prices = Vsaka akontacija se odšteje, zvišana za rast cen na drobno od izplačila; ob padcu cen se ne zniža{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-premium_set_off = Neplačana premija se pobota največ do višine zneska za izplačilo{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-due = Zadnji dan za izplačilo je { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    } po zaključku obravnave{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-objections = Dopis se na to določbo sklicuje v pouku o pritožbi.
rule-payment-experts = Dopis se na to določbo sklicuje, ko pove, da lahko sporna dejstva ugotovijo izvedenci.

## For the handler

warning-declined-advance = Zahtevek je zavrnjen, izplačana pa je bila akontacija v znesku { $amount }. Dopis ne zahteva njenega vračila; o tem odločite posebej.
warning-declined-rescue = Zahtevek je zavrnjen, zato se stroški za odvrnitev ali zmanjšanje škode v znesku { $amount } tu ne povrnejo. Dopis jih navaja in obljublja ločen odgovor.
warning-no-price-growth = Pri akontaciji z dne { $date } ni podatka `price_growth_percent`, zato je odšteta v izplačanem znesku.
key-rescue_items = Isti stroški, navedeni posamično
    .help = Namesto skupnega zneska. Dopis jih našteje.
rule-payment-rescue_costs-beyond_limit = Stroški za odvrnitev ali zmanjšanje škode niso omejeni z zavarovalno vsoto.
fault-rescue-sum = Ta znesek je { $total }, seštevek v `rescue_items` pa { $sum }.
    .hint = Poiščite manjkajoči ali napačni strošek. Skupni znesek lahko izpustite.
key-breach = Kršena dolžnost
    .help = Določba in kako je kršitev vplivala na škodo. Znižanje brez obrazložitve ne bo vzdržalo.
key-knowing = Zavestna kršitev
    .help = Le če ste to ugotovili. Zaradi drugačne kršitve zakon znižanja ne dopušča.
reduction-breach-duty = { $knowing ->
        [yes] Zavestno ste kršili dolžnost, kar je bistveno vplivalo na nastanek ali obseg škode
       *[no] { $country ->
            [sk] Kršitev vaše dolžnosti je bistveno vplivala na nastanek ali obseg škode
            [cz] Kršitev vaše dolžnosti je bistveno vplivala na nastanek škode, njen obseg ali njeno ugotavljanje
           *[si] Kršitev vaše dolžnosti je vplivala na obseg škode
        }
    }: »{ $text }«. Zavarovalnino smo zato znižali za { $percent }, to je za { $amount } ({ $cite }).
warning-breach-not-knowing = Zaradi kršitve je odštet znesek { $amount }, zakon pa to dopušča le pri zavestni kršitvi ({ $statute }). Če ste ugotovili, da je bila zavestna, v `breach` nastavite `knowing` na true; sicer znižanje odstranite.
    .name = Znižanje brez ugotovljene zavestne kršitve
warning-breach-other-section = Znižanje zaradi kršitve zadene tudi postavko »{ $name }«, čeprav se določba o dolžnosti ne nanaša na njeno kritje. Navedite dolžnost, ki se nanaša nanjo, ali postavko obračunajte posebej.
    .name = Znižanje zaradi dolžnosti iz drugega oddelka
warning-breach-other-duty = Znesek { $amount } je odštet po določbi, ki znižanje dopušča le pri nekaterih dolžnostih, dolžnosti iz `breach` pa ni med njimi. Navedite eno od njih ali znižanje odstranite.
    .name = Znižanje zaradi dolžnosti, na katero se določba ne nanaša
rule-payment-breach-forfeiture_void = Zakon ne dopušča izgube celotne pravice do zavarovalnine zaradi kršitve dolžnosti po nastanku škode, zato dobi referent opozorilo.
rule-payment-breach-duties = Znižanje je dopustno le zaradi kršitve nekaterih dolžnosti, zato dobi referent pri drugih opozorilo.
warning-breach-unexplained = Zaradi kršitve je odštet znesek { $amount }, dolžnost in razlogi pa niso navedeni, zato lahko stranka znižanje izpodbije. V `breach` navedite določbo o dolžnosti in vpliv kršitve na škodo.
    .name = Znižanje brez obrazložitve
warning-breach-beyond-limit = Zaradi kršitve je odštet znesek { $amount }, vendar bi škoda tudi brez kršitve znašala { $loss } in dosegla zgornjo mejo { $limit }. Zavarovalnica zaradi kršitve torej morda ni bila oškodovana. Preverite `breach_percent`.
    .name = Znižanje, čeprav bi bila zgornja meja vseeno dosežena
warning-breach-forfeits = Zahtevek je v celoti zavrnjen zaradi kršitve dolžnosti po nastanku škode, takšno določilo pa je po zakonu nično ({ $statute }). S ključem `breach_percent` odštejte le škodo, ki jo je povzročila kršitev.
    .name = Izguba pravice zaradi kršitve
key-claim-destroyed = Obrat je bil uničen
    .help = Če je zahtevek zavrnjen, je tedaj morda treba vrniti premijo.
key-premium = Plačana premija
    .help = Le za povračilo premije, če je bil obrat uničen.
key-premium-from = Plačana za čas od
key-premium-to = Plačana za čas do
step-premium_paid = Plačana premija
step-premium_refund = Povračilo premije
step-refund_due = Zadnji dan za povračilo premije
heading-refund = Povračilo premije
refund-whole = Ker je bila zavarovana stvar uničena pred začetkom kritja, vam bomo vrnili vso plačano premijo v znesku { $amount } ({ $cite }). Ta znesek ni zavarovalnina.
refund-unused = Ker je bila zavarovana stvar uničena zaradi nezavarovane nevarnosti, vam bomo vrnili del premije za neuporabljene dneve zavarovanja v znesku { $amount }, izračunan kot { $paid } × { $unused } / { $all } ({ $cite }). Ta znesek ni zavarovalnina.
rule-payment-premium_refund-whole = Če je bil obrat uničen pred začetkom kritja, se vrne vsa premija.
rule-payment-premium_refund-unused = Če je bil obrat uničen zaradi nezavarovane nevarnosti, se vrne premija za dneve po nastanku škode.
warning-refund-open = Če je bil obrat uničen, je treba vrniti premijo. Dopis povračilo navede, ko sta v zahtevku `claim.destroyed` in `policy.premium`.
