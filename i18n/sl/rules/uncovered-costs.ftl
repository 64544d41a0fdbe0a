### Fixed costs and profit that a stoppage left uncovered. `head-name` sees the $head of the message that uses it.

## Keys

key-profit = Dobiček iz poslovanja
key-fixed_costs = Stalni stroški
key-depreciation = Amortizacija
key-other_costs = Drugi stroški
key-losses = Nepokriti stroški in dobiček
    .help = Vrstica brez datumov velja za celoten zastoj.

## Steps

head-name = { $head ->
       *[fixed_costs] Stalni stroški
        [profit] Dobiček iz poslovanja
        [depreciation] Amortizacija
        [other_costs] Drugi stroški
    }
step-head_row = { head-name }, { $period }
step-head_share = { head-name }, sorazmerni del, { $period }
step-head_total = { head-name } skupaj
step-stoppage_loss = Škoda zaradi obratovalnega zastoja
step-whole_stoppage = Zavarovani zneski za ves čas zastoja

## In the letter

reduction-head = { $head ->
        [profit] Izgubljenega dobička iz poslovanja v znesku { $amount } ne priznavamo, ker ga vaša polica ne krije ({ $cite }).
        [depreciation] Stroškov amortizacije v znesku { $amount } ne priznavamo, ker jih vaša polica ne krije ({ $cite }).
        [fixed_costs] Stalnih stroškov v znesku { $amount } ne priznavamo, ker jih vaša polica ne krije ({ $cite }).
       *[other_costs] Drugih stroškov v znesku { $amount } ne priznavamo, ker jih vaša polica ne krije ({ $cite }).
    }
reduction-after-period = Doba kritja se je iztekla { $to }, zato zneska { $amount } za poznejše dneve ne priznavamo ({ $cite }).

## How the rule applies its clause

rule-uncovered-costs = Škoda so zavarovani stroški in dobiček, ki so zaradi zastoja ostali nepokriti, v delu, ki odpade na dobo kritja.
rule-uncovered-costs-always = Postavka »{ head-name }« se vedno všteje v škodo.
rule-uncovered-costs-extras = Postavka »{ head-name }« se všteje v škodo le, če je zavarovana s polico.

## For the handler

fault-row-without-amount = V tej vrstici ni zneska.
    .hint = Dodajte ga, na primer `fixed_costs`, ali vrstico odstranite.
fault-outside-stoppage = Ta vrstica ({ $period }) je zunaj obdobja zastoja ({ $stoppage }).
    .hint = Odstranite jo ali pa popravite njene datume oziroma `interruption_end`.
warning-days-without-row = Nobena vrstica v `losses` nima zavarovanega zneska za te dneve: { $period }. Štejejo se za dneve brez škode.
warning-rows-share-days = Vrstica brez datumov in še ena vrstica navajata postavko »{ head-name }« za iste dneve. Upoštevani sta obe; preverite, ali gre za različne stroške.
