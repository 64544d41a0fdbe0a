### Fixed costs and profit that a stoppage left uncovered. `head-name` sees the $head of the message that uses it.

## Keys

key-profit = Dobiček iz poslovanja
    .help = Izgubo vpišite z minusom, tudi če dobiček ni zavarovan.
key-fixed_costs = Stalni stroški
key-depreciation = Amortizacija
    .help = Brez amortizacije poškodovanih sredstev in le, če ni zajeta med stalnimi stroški.
key-other_costs = Drugi stroški
key-losses = Nepokriti stroški in dobiček
    .help = Le del, ki ga preostala prodaja ni pokrila. Vrstica brez datumov velja za celoten zastoj. Namesto tega lahko navedete računovodske izkaze in promet.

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
    .hint = Pri obeh preverite letnico in datume. Vrstico odstranite le, če je obrat takrat res posloval.
warning-days-without-row = Nobena vrstica v `losses` nima zavarovanega zneska za te dneve: { $period }. Zanje se ne izplača nič. Dodajte vrstico ali popravite datume zastoja.
    .name = Dnevi brez vrstice
warning-rows-share-days = Vrstica brez datumov in še ena vrstica navajata postavko »{ head-name }« za iste dneve in izplačata se obe. Če je ena seštevek drugih, jo odstranite.
    .name = Dve vrstici za iste dneve
step-negative_profit = Izguba iz poslovanja
step-no_profit = Brez dobička in brez izgube
step-head_of_accounts = { head-name } v poslovnem letu pred škodo
step-insured_heads = Zavarovani stroški in dobiček v tistem letu
method-negative-profit = Vaš izid iz poslovanja bi bil negativen tudi brez zastoja in bi znašal { $amount }. Ta del stroškov tudi sicer ne bi bil pokrit, zato ga od njih odštejemo ({ $cite }).
method-negative-profit-of-year = V poslovnem letu pred škodo je bil vaš izid iz poslovanja negativen, in sicer { $amount }. Ta del stroškov ni bil pokrit, zato ga odštejemo od zavarovanih zneskov tistega leta ({ $cite }).
method-from-books = Nepokriti znesek v višini { $amount } smo izračunali tako, da smo od upada prometa upoštevali enak delež, kot so ga imeli zavarovani zneski v vašem prometu v letu pred škodo ({ $cite }).
method-head-left-out = { $head ->
        [profit] Dobička iz poslovanja ni med temi zneski, ker ga vaša polica ne krije ({ $cite }).
        [depreciation] Amortizacije ni med temi zneski, ker je vaša polica ne krije ({ $cite }).
        [fixed_costs] Stalnih stroškov ni med temi zneski, ker jih vaša polica ne krije ({ $cite }).
       *[other_costs] Drugih stroškov ni med temi zneski, ker jih vaša polica ne krije ({ $cite }).
    }
warning-profit-in-costs = Dobiček ni zavarovan, škoda po poslovnih knjigah ({ $loss }) pa precej presega znesek { $even }, kolikor znašajo zavarovani stroški za { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    }. V visoki sezoni je razlika dobiček. V `losses` vnesite dejansko nastale stroške.
    .name = Škoda po poslovnih knjigah vsebuje dobiček
rule-uncovered-costs-negative_profit = Izguba iz poslovanja se odšteje od nepokritih stroškov ne glede na to, ali je dobiček zavarovan.
rule-uncovered-costs-from_books = Škoda se lahko ugotovi iz poslovnih knjig: upad glede na lanski promet se pomnoži z deležem zavarovanih postavk v prometu po računovodskih izkazih.
rule-uncovered-costs-from_books-trend = Standardni promet sledi trendu ali napovedi, ki jo navede cenilec.
rule-uncovered-costs-from_books-actual_turnover = Pri škodi, ugotovljeni iz poslovnih knjig, se promet, dosežen v obdobju, odšteje od standardnega.
fault-losses-or-books = Ta obvezni podatek manjka.
    .hint = Dodajte `losses`; če želite škodo ugotoviti iz poslovnih knjig, pa `accounts` in evidenco prometa v `turnover`.
fault-losses-and-books = Škoda je navedena z vrsticami v `losses`, ta ključ pa sodi k izračunu iz poslovnih knjig.
    .hint = Obdržite le enega od obeh načinov.
