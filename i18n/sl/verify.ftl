### What `verify` reports.

verify-subject = škoda št. { $number }: { $decision }, { $payable } { $currency }
verify-agrees = Vse vrednosti in določila se ujemajo.
verify-line = razlika: { $text }
verify-differs = { $what }: v zapisu { $recorded }, zdaj { $now }
verify-clauses = { $text }, določila
verify-reasons = Razlogi za zavrnitev
verify-step-gone = { $what }: v zapisu { $recorded }, zdaj tega koraka ni
verify-step-new = { $what }: ni v zapisu
verify-other-release = zapis je ustvarila različica { $recorded }; to je različica { $now }
verify-other-pack = pogoji ali njihova pravila so se medtem spremenili; paket iz zapisa ima kontrolno vsoto { $digest }
verify-archived-pack = navedeni paket se razlikuje od vgrajenega z isto oznako, izid preverjanja pa temelji na njem
verify-label = { $text }, ime
verify-operation = { $text }, izračun
verify-source = { $text }, vir
verify-reduction-missing = znižanja { $what } ni v zapisu
verify-reduction-gone = znižanje { $what } je v zapisu, današnja pravila pa ga ne izvedejo
verify-claim-refused = zapisane škode ni mogoče obračunati; { $key }: { $cause }
verify-more = … in še: { $count }
verify-claim = škoda št. { $number }

## Who is paid

verify-payee = prejemnik: { $name }; račun: { $account }; znesek: { $amount } { $currency }
verify-no-payee = zavarovanec: { $name }; izplačila ni
verify-not-recorded = ni v zapisu
verify-key-payee = Prejemnik
verify-key-account = Račun

## The verdicts, beside verify-agrees

verify-agrees-restated = Zapis se ujema: njegove vrednosti držijo. Današnja pravila nekatere od njih drugače poimenujejo, utemeljijo ali izračunajo; glejte opombe.
verify-corrected = Zapis je sam po sebi pravilen, vendar so bila pravila medtem popravljena. { $direction ->
        [more] Zdaj dajo { $payable } { $currency }, torej { $change } { $currency } več.
        [less] Zdaj dajo { $payable } { $currency }, torej { $change } { $currency } manj.
       *[same] Znesek za izplačilo ostaja { $payable } { $currency }, razlika je { $change } { $currency }.
    } Skladnost s starimi pravili dokažete tako, da ga preverite z njegovo različico in paketom.
verify-partly = Strani dopisa so bile preverjene le delno, ker jih je ustvarila druga različica programa ali drug paket: preverjeni so bili zneski, računi in imena, dopisa pa ni bilo mogoče znova sestaviti in primerjati besedo za besedo.
verify-altered = Datoteka je bila po nastanku spremenjena. Ne zanašajte se nanjo. Število razlik: { $count }.

## A record against itself

verify-malformed = nima oblike zapisa: { $cause }
verify-no-release = version: »{ $recorded }« ni oznaka nobene različice
verify-no-value = { $what }: »{ $recorded }« ni vrednost v navedeni enoti
verify-step-twice = { $what }: zapisano dvakrat
verify-step-namesake = { $what }: to oznako imata dva koraka, kar so različice pred 0.1.3 pri lastnem koraku paketa dopuščale
verify-no-operation = { $what }: takega izračuna ni
verify-no-operand = { $what }: izračun uporablja korak, ki ni pred njim
verify-other-inputs = { $what }: vhodi se ne ujemajo z izračunom
verify-no-clause = { $what }: ne navaja nobenega določila
verify-other-input = { $what }: v zapisu { $recorded }, v podatkih o škodi pa je pri { $key } vrednost { $given }
verify-other-result = { $what }: v zapisu { $recorded }, izračun pa da { $result }
verify-step-missing = { $what }: ni v zapisu, čeprav tega koraka ne izpusti nobena različica
verify-contradicts = { $what }: v zapisu { $recorded }, iz preostanka zapisa pa sledi { $other }

## A PDF's pages against its record

verify-no-language = letter.language: ni v zapisu, čeprav različica { $version } ta podatek vedno zapiše
verify-early-language = letter.language: je v zapisu, čeprav različica { $version } tega podatka še ni zapisovala
verify-page-count = število strani dopisa: prvotno { $recorded }, zdaj { $now }
verify-page-adds = na strani { $page } je »{ $words }«, česar dopis po tem zapisu tam nima
verify-page-drops = na strani { $page } manjka »{ $words }«
verify-page-moves = na strani { $page } »{ $words }« ni na svojem mestu
verify-no-letter = iz tega zapisa ni mogoče sestaviti dopisa
verify-other-printed = podatki zapisa o straneh ali o zavarovalnici se ne ujemajo z njegovim dopisom
verify-page-edited = stran { $page } nima besedila, ki je nastalo s tem zapisom
verify-page-lacks = { $what }: v zapisu { $recorded }, na straneh dopisa pa tega ni
verify-page-promises = stran { $page } navaja znesek { $shown }, zapis pa { $recorded }
verify-page-amount = na strani { $page } je znesek { $shown }, ki ne sledi iz zapisa
verify-page-account = na strani { $page } je račun { $shown }, ki ga ni v zapisu

## What was not checked

verify-unchecked = ni preverjeno: { $text }
verify-unchecked-author = kdo je datoteko ustvaril in ali so podatki o škodi, imena in računi resnični
verify-unchecked-letter = opozorila v zapisu in dopis, ki je bil poslan na njegovi podlagi
verify-unchecked-pack = pravila pogojev { $wording }, ki jih tu ni
verify-unchecked-operation = { $what }, katerega izračun je iz novejše različice
verify-unchecked-words = stavki, sklici in glava na straneh dopisa, ker ta zapis nima njihove kontrolne vsote
verify-unchecked-amounts = ali drugi zneski na straneh dopisa sledijo iz zapisa
verify-unchecked-account = račun { $shown } na strani { $page }, ki ga zapis ne vsebuje; primerjajte ga z glavo zavarovalnice
verify-unchecked-notes = kaj prikazujejo ali prekrivajo dodane opombe, žigi ali podpisi: { $count }, prvič na strani { $page }
verify-unchecked-files = druge priponke: { $files }
verify-unchecked-look = videz strani: slike, pisava in karkoli je narisano čez besedilo

## Faults

fault-verify-no-pack = Zapis je sam po sebi pravilen ({ $subject }), vendar njegovega paketa »{ $wording }« tu ni. Poiščite paket s kontrolno vsoto { $digest }.
    .hint = Njegovo mapo navedite z `--wordings`. Kontrolne vsote paketov izpiše `klauzula wordings --json`.
fault-verify-refused = Zapis je sam po sebi pravilen ({ $subject }), vendar današnja pravila te škode ne obračunajo; vzroki sledijo.
    .hint = Preverite ga z različico { $version } in s paketom s kontrolno vsoto { $digest }.
fault-several-records = PDF vsebuje več zapisov, Klauzula pa vloži le enega. Pozneje je bil združen ali spremenjen.
    .hint = Navedite vsak dopis tak, kot ga je ustvarila Klauzula.
fault-verify-too-large = Datoteka ali njena razširjena vsebina je prevelika. Zapis ima največ { $megabytes } MB, dopis v PDF pa { $pdf } MB.
    .hint = Navedite zapis ali PDF tak, kot ga je ustvarila Klauzula.
fault-record-damaged = Datoteka se začne kot zapis, vendar ni veljaven JSON: { $cause }.
    .hint = Je nepopolna ali spremenjena. Navedite zapis tak, kot ga je ustvarila Klauzula.
fault-record-malformed = Datoteka nima oblike zapisa: { $cause }.
    .hint = Bila je spremenjena. Navedite zapis tak, kot ga je ustvarila Klauzula.
