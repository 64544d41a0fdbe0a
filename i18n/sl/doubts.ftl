### Doubts: a figure is probably wrong. For the handler. Model-written. Words in `backticks` are keys and stay as they are.
### $one and $other are a `doubt-figure`, and do not inflect.

heading-doubts = Dvomi: preverite jih, preden pošljete dopis
key-confirmed = Dvomi, ki ste jih preverili
    .help = Šele ko vsakega preverite. Dvom tedaj postane opomba in stroge obdelave ne ustavi več.
doubt-confirm = Če je podatek pravilen, dodajte "{ $code }" v `confirmed` v tabeli `claim`.
doubt-confirmed = Pravilnost podatka je potrjena s kodo "{ $code }" v `confirmed`.
doubt-figure = »{ $name }« ({ $amount })
doubt-loss = Škoda pri postavki
doubt-accounts = Promet po računovodskih izkazih
doubt-accounts-year = Promet po računovodskih izkazih, preračunan na leto
doubt-sums-insured = Vse zavarovalne vsote

## Turnover

warning-rate = Zneska { $one } in { $other } dajeta malo verjetno stopnjo, po kateri se izračuna celotna škoda. Preverite, ali so vsi računovodski podatki za isto leto in ne v tisočih, preverite pa tudi predznak dobička.
    .name = Malo verjetna stopnja kosmatega dobička
warning-negative-turnover = Promet je negativen: standardni znaša { $standard }, doseženi pa { $actual }. Škoda je zato previsoka ali pa je sploh ni. Če so prihodki v izvozu prikazani z minusom, v njem obrnite vse predznake.
    .name = Negativen promet
warning-no-base = Za nekatere ali vse dneve zastoja leto prej ni bilo prometa, zato standardni promet znaša le { $standard } in je izplačilo prenizko. Če obrat takrat še ni posloval, navedite evidenco prometa in svojo napoved v `expected`.
    .name = Leto prej ni bilo prometa
warning-ledger-scale = Evidenca prometa za leto pred škodo izkazuje { $ledger }, računovodski izkazi pa { $accounts }. V enakem razmerju sta napačna škoda in morebitno podzavarovanje. Preverite, ali je kateri od podatkov v tisočih, v drugi valuti ali za drug del poslovanja.
    .name = Evidenca prometa se ne ujema z izkazi
warning-running-totals = Mesečni zneski v evidenci ves čas naraščajo in v enem letu skupaj znašajo { $ledger }, računovodski izkazi pa izkazujejo { $accounts }. Videti so kumulativni, kar popači škodo in morebitno podzavarovanje. Navedite znesek za vsak mesec posebej.
    .name = Kumulativni zneski v evidenci prometa
warning-odd-row = Znesek za obdobje ({ $period }) je { $amount }, običajno pa bi bil približno { $usual }. Neposredno vpliva na izračun. Preverite število ničel in predznak ter ali ni manjkajoči podatek vpisan kot 0.
    .name = Ena vrstica močno odstopa od drugih
warning-annual-turnover = Zneska { $one } in { $other } se močno razlikujeta, zato se podzavarovanje presoja po napačni vsoti. Preverite, ali je kateri v tisočih ali mu manjka ničla in ali letni promet zajema dvanajst mesecev.
    .name = Letni promet se ne ujema z izkazi
warning-standard-turnover = Standardni promet znaša { $standard }, pri letnem prometu { $year } pa bi na dneve obdobja ({ $days }) odpadlo približno { $even }. V enaki meri je napačna škoda. Preverite znesek, datume in ali se nanaša samo na te dneve.
    .name = Standardni promet se ne ujema z letnim
warning-actual-turnover = Znesek { $one } ne dosega niti tisočinke zneska { $other }. Če je v tisočih, je izplačilo previsoko. Vpišite polni znesek.
    .name = Doseženi promet je neznaten
warning-above-standard = Znesek { $one } precej presega znesek { $other }, zato se iz tega naslova ne izplača nič. Preverite, ali nista zamenjana, ali veljata za iste dneve in pravi leti ter ali sta v istih enotah.
    .name = Prihodek je višji, kot bi bil brez škode
warning-trend = Trend spremeni znesek { $other } v znesek { $one }, kar je velika sprememba ali pa v nasprotju z zadnjimi meseci v evidenci. S tem se spremeni tudi škoda. Preverite predznak; rast za 3 % vpišite kot 3, ne kot 103.
    .name = Malo verjeten trend
warning-split-rows = Velik del rezultata je ocena. V vrsticah, ki jih zastoj zajema le delno, je bil na druge dneve razporejen znesek { $estimated }, zato kot prodaja med zastojem ostane { $left }, upad prometa pa znaša { $shortfall }. Če prodaje ni bilo, nastavite `shut` na true; sicer navedite vrstice, ki se začnejo in končajo z zastojem.
    .name = Rezultat je močno odvisen od deljenih vrstic
warning-weekdays = Standardni promet je različen, { $one } oziroma { $other }, ker so isti datumi leto prej padli na druge dneve v tednu. Če je prodaja odvisna od dneva v tednu, nastavite `baseline` na "same-weekdays".
    .name = Po dnevih v tednu je standardni promet drugačen
warning-saved-turnover = S povečanimi stroški naj bi bil ohranjen znesek { $saved }, prihodek v obdobju pa znaša le { $reached }. Ohranjeni znesek mora biti v njem zajet, sicer se plača dvakrat. Popravite `saved` ali promet oziroma najemnino; obrat, ki je karkoli prodal, ni bil zaprt.
    .name = Ohranjeni znesek presega doseženega

## Uncovered costs

warning-missing-head = Postavka »{ head-name }« je v nekaterih vrsticah, v eni ({ $period }) pa je ni, zato se tam zanjo ne izplača nič. Dodajte jo; če je ni bilo, vpišite 0.
    .name = V vrstici manjka postavka
warning-losses-scale = Postavka »{ head-name }« znaša { $lost }, glede na podatek »{ $name }« pa bi na dneve zastoja ({ $days }) odpadlo približno { $even }. V enaki meri je napačna škoda. Preverite, ali je kateri od zneskov v tisočih ali ima ničlo preveč in ali vrstice zajemajo samo zastoj.
    .name = Nepokriti stroški se ne ujemajo z letnimi
warning-running-losses = Stalni stroški so v vsaki vrstici višji, od { $first } do { $last }. Če so zneski kumulativni, se prvi meseci plačajo večkrat. Navedite znesek za vsako vrstico posebej.
    .name = Kumulativni zneski pri stroških
warning-profit-sign = Izgubljeni dobiček znaša { $lost }, celoletni pa { $annual }. Pri napačnem predznaku se izguba iz poslovanja izplača, namesto da bi se odštela. Izgubo na obeh mestih vpišite z minusom.
    .name = Dobiček ima različna predznaka

## Other amounts

warning-extras-not-stated = Postavka »{ $name }« ({ $amount }) je izpuščena samo zato, ker v zahtevku ni navedeno, ali je zavarovana. Preverite polico: če je, v `insured_extras` dodajte "{ $extra }", sicer pa "none".
    .name = Dodatno kritje ni opredeljeno
warning-rent-scale = Pričakovana najemnina znaša { $due }, glede na zavarovalno vrednost pa bi na dneve obdobja ({ $days }) odpadlo približno { $even }. V enaki meri je napačna škoda ali podzavarovanje. Preverite oba zneska in ali se najemnina nanaša samo na te dneve.
    .name = Najemnina se ne ujema z zavarovalno vrednostjo
warning-machine-figures = Zneska { $one } in { $other } sta v nesorazmerju. To spremeni višino škode, popravilo pa lahko postane totalna škoda. Preverite, ali je kateri v tisočih ali ima ničlo preveč ali premalo.
    .name = Zneski za stroj se ne ujemajo
warning-sum-insured = Zneska { $one } in { $other } sta v nesorazmerju, zato je lahko odbitek zaradi podzavarovanja ali zgornje meje veliko prevelik ali premajhen. Preverite, ali je kateri v tisočih ali mu manjka ničla in ali veljata za isti del poslovanja.
    .name = Zavarovalna vsota odstopa
warning-deduction-size = Znesek { $one } je nenavadno visok glede na znesek { $other } in znižuje možno izplačilo. Pri obeh preverite število ničel.
    .name = Odbitek je nenavadno visok
warning-payment-size = Zneska { $one } in { $other } sta v nesorazmerju, kar spremeni znesek za izplačilo ali vračilo. Preverite, ali je kateri v tisočih ali ima ničlo preveč ali premalo.
    .name = Plačilo ali limit odstopa
warning-claimed = Zneska { $one } in { $other } se močno razlikujeta. Verjetno ste vi ali stranka kak podatek napačno prebrali, izplačilo pa sledi našemu izračunu. Primerjajte oba izračuna.
    .name = Škoda močno odstopa od zahtevanega zneska
warning-fraction = Podatek »{ $name }« znaša le { $percent }. Če je vpisan kot delež, je njegov učinek stokrat premajhen. 20 % vpišite kot 20, ne kot 0.2.
    .name = Odstotek je videti vpisan kot delež
warning-year-slip = »{ $one }« je { $first }, »{ $other }« pa { $second }. Napačna letnica spremeni obdobje kritja, s tem pa odločitev ali znesek. Preverite obe letnici.
    .name = Letnica v datumu je morda napačna
warning-row-twice = V seznamu »{ $name }« sta dve enaki vrstici, vsaka z zneskom { $amount }, in upoštevani sta obe. Če gre za dvojni vnos, eno odstranite.
    .name = Vrstica je vnesena dvakrat
