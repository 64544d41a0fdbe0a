### From the indemnity to what is payable.

## Keys

key-settled = Datum dopisa
    .help = Dan zaključka obravnave.
key-rescue_costs = Stroški zmanjšanja škode
    .help = Tisti, ki jih zavarovalnica povrne v celoti.
key-breach_percent = Znižanje zaradi kršitve
key-premium_due = Neplačana premija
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
step-premium_due = Neplačana premija
step-before_set_off = Znesek pred pobotom
step-premium_set_off = Pobotana premija
step-payable = Znesek za izplačilo
step-overpaid = Razlika (preplačilo)

## In the letter

reduction-breach = Ker je kršitev vaših dolžnosti vplivala na škodo ali njen obseg, smo zavarovalnino znižali za { $percent }, to je za { $amount } ({ $cite }).
reduction-advance = Odšteli smo akontacijo v znesku { $amount }, ki smo vam jo izplačali { $date } ({ $cite }).
reduction-advance-raised = Odšteli smo { $amount }: akontacijo v znesku { $paid }, ki smo vam jo izplačali { $date }, zvišano za { $percent }, za kolikor so od takrat zrasle cene na drobno ({ $cite }).
reduction-premium = Z zavarovalnino smo pobotali neplačano premijo za tekoče zavarovalno leto v znesku { $amount } ({ $cite }).
declined-advance = Dne { $date } smo vam izplačali akontacijo v znesku { $amount } ({ $cite }).
declined-advance-open = S tem dopisom ne odločamo o že izplačanih zneskih; o tem vam bomo pisali posebej.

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
rule-payment-premium_set_off = Neplačana premija se pobota največ do višine zneska za izplačilo.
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

## For the handler

warning-declined-advance = Zahtevek je zavrnjen, izplačana pa je bila akontacija v znesku { $amount }. Dopis ne zahteva njenega vračila; o tem odločite posebej.
warning-declined-rescue = Zahtevek je zavrnjen, zato se stroški za odvrnitev ali zmanjšanje škode v znesku { $amount } tu ne povrnejo; o njih odločite posebej.
warning-no-price-growth = Pri akontaciji z dne { $date } ni podatka `price_growth_percent`, zato je odšteta v izplačanem znesku.
