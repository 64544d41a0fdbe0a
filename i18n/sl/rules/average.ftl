### Underinsurance, for its three blocks.

## Keys

key-first_loss = Zavarovanje na prvi riziko
    .help = Le če tako določa polica: znesek se tedaj ne zniža.
key-annual_turnover = Letni promet
    .help = Promet dvanajstih mesecev brez zastoja. Po njem se presoja podzavarovanje.
key-insured_value = Zavarovalna vrednost
    .help = Najemnina za celotno dogovorjeno dobo kritja.
key-new_value = Nova vrednost
    .help = Cena enakovrednega novega stroja.
key-basis = Osnova zavarovalne vsote
    .help = Ali je vsota fiksni znesek ali pa sledi dejanskim vrednostim.
key-annual = Celoletne vrednosti
    .help = Le pri fiksni zavarovalni vsoti: vrednosti za celo leto brez zastoja.
choice-actual = po dejanskih vrednostih
choice-fixed = fiksni znesek

## Steps

step-annual_turnover = Letni promet
step-annual_turnover_for = Letni promet, { $period }
step-scaled_turnover = Letni promet, preračunan na { $months ->
        [one] { $months } mesec
        [two] { $months } meseca
        [few] { $months } mesece
       *[other] { $months } mesecev
    }
step-insured_value = Zavarovalna vrednost
step-new_value = Nova vrednost stroja
step-head_annual = { head-name } za celotno leto
step-required_sum = Vsota, potrebna za polno kritje
step-years_gross_profit = Kosmati dobiček od letnega prometa
step-average_passed = Podzavarovanja ni: znesek ostane enak
step-after_average = Znesek po upoštevanju podzavarovanja

## In the letter

reduction-average = { $of ->
        [left] Preostanek zavarovalne vsote znaša { $sum }, za polno kritje pa bi moral znašati
       *[whole] Zavarovalna vsota znaša { $sum }, za polno kritje pa bi morala znašati
    } { $required }. Gre za podzavarovanje, zato smo zavarovalnino znižali { $ratio ->
        [year] v razmerju med prvim zneskom in kosmatim dobičkom od letnega prometa ({ $whole })
       *[required] v razmerju med tema zneskoma
    }, to je za { $amount } ({ $cite }).

## How the rule applies its clause

rule-average-on-turnover-both-ways = Če je zavarovalna vsota nižja od zmnožka stopnje kosmatega dobička in letnega prometa, preračunanega na dobo kritja, se znesek zniža v enakem razmerju.
rule-average-on-turnover-upward = Če je zavarovalna vsota nižja od zmnožka stopnje kosmatega dobička in letnega prometa, sorazmerno povečanega pri dobi kritja nad enim letom, se znesek zniža v enakem razmerju.
rule-average-on-turnover-never = Če je zavarovalna vsota nižja od zmnožka stopnje kosmatega dobička in letnega prometa, se znesek zniža v enakem razmerju.
rule-average-on-turnover-annual_turnover = Podzavarovanje se presoja po prometu v dvanajstih mesecih pred nastankom škode.
rule-average-on-turnover-annual_turnover-year_ends_with_period = Letni promet sestavljata dejanski promet pred nastankom škode in standardni promet od takrat naprej.
rule-average-on-turnover-year_ends_with_period = Dvanajst mesecev, za katere se računa letni promet, se konča z zadnjim dnem kritja.
rule-average-on-turnover-first_loss = Pri postavki, zavarovani na prvi riziko, se podzavarovanje ne presoja.
rule-average-on-turnover-warn_under_half = Če zaradi podzavarovanja ostane manj kot polovica, dobi referent opozorilo, da je bila vsota morda določena le za del poslovanja.
rule-average-on-value = Če je zavarovalna vsota nižja od zavarovalne vrednosti, se znesek zniža v enakem razmerju.
rule-average-on-value-value = Pri presoji podzavarovanja se zavarovalna vsota primerja z vrednostjo po tej določbi.
rule-average-on-value-value_defined = Vrednost za presojo podzavarovanja se vnese tako, kot jo opredeljuje ta določba.
rule-average-on-annual-costs = Če je fiksna zavarovalna vsota nižja od celoletnih zavarovanih stroškov in dobička, se znesek zniža v enakem razmerju.
rule-average-on-annual-costs-actual_basis = Pri zavarovalni vsoti, določeni po dejanskih stroških in dobičku, se podzavarovanje ne presoja.

## For the handler

fault-annual-needed = Zavarovalna vsota v fiksnem znesku se primerja s celoletnimi podatki, ti pa manjkajo.
    .hint = Dodajte `annual`. `basis` spremenite le, če je vsota v polici določena po dejanskih vrednostih: podzavarovanje se tedaj ne presoja.
warning-under-half = Zaradi podzavarovanja ostane manj kot polovica škode. Če je bila zavarovalna vsota določena le za delež tega stroja, navedite računovodske podatke in promet za ta delež.
warning-annual-unused = Ključ `annual` ni bil upoštevan: pri `basis = "actual"` se podzavarovanje ne preverja.
warning-average-short-period = Zavarovalna vsota ne dosega zneska { $required }, potrebnega pri { $months }-mesečni dobi kritja, vendar se pri izbiri `annual-turnover` razmerje računa glede na celo leto. Znesek se zato zniža z { $before } na { $after }. Preverite, ali želi zavarovalnica to razlago uporabiti tudi pri dobi, krajši od enega leta.
    .name = Podzavarovanje glede na celo leto pri krajši dobi
warning-annual-head-missing = Postavka »{ head-name }« je zavarovana, vendar je ni med celoletnimi vrednostmi, zato je izračunano podzavarovanje premajhno. Dodajte jo v `annual`.
    .name = Med celoletnimi vrednostmi manjka postavka
key-average_tolerance_percent = Toleranca podzavarovanja
    .help = Le če jo določa polica: za koliko odstotkov sme biti zavarovalna vsota prenizka.
step-tolerance_percent = Dogovorjena toleranca podzavarovanja
step-tolerance = Toleranca od potrebne vsote
step-sum_with_tolerance = Zavarovalna vsota s toleranco
method-within-tolerance = Zavarovalna vsota znaša { $sum }, za polno kritje pa bi morala znašati { $required }. Z dogovorjeno toleranco, ki znaša { $percent } potrebne vsote, jo upoštevamo v znesku { $amount }, zato zavarovalnine zaradi podzavarovanja nismo znižali ({ $cite }).
method-beyond-tolerance = Zavarovalna vsota v višini { $sum } tudi z dogovorjeno toleranco v višini { $percent } doseže le { $amount } namesto potrebnega zneska { $required }, zato podzavarovanje upoštevamo v celoti ({ $cite }).
rule-average-on-turnover-tolerance = Če je v polici dogovorjena toleranca, se podzavarovanje v njenih mejah ne upošteva; če jo preseže, se upošteva v celoti.
rule-average-on-value-tolerance = { rule-average-on-turnover-tolerance }
rule-average-on-annual-costs-tolerance = { rule-average-on-turnover-tolerance }
