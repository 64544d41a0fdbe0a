### Doubts and notes about how a ledger's file was read. For the handler. Model-written. A `.name` marks a doubt, and labels
### it in the form. $way is a line of TOML. Words in `backticks` stay as they are.

warning-file-running = { $file }: zneski ves čas rastejo, razen ko se začnejo znova, in sicer od { $first } do { $last }. Če so kumulativni, sta škoda in morebitno podzavarovanje izračunana napačno. Upoštevajte razlike med njimi: `{ $way }`.
    .name = Zneski v datoteki so morda kumulativni
warning-file-scale = { $file } navaja »{ $value }«, vendar zneski niso bili tako prebrani. Če navedba velja zanje, je promet napačen vsaj za tisočkrat. V tem primeru uporabite `{ $way }`.
    .name = Zneski v datoteki so morda v tisočih
warning-file-currency = { $file } navaja »{ $value }«, zneski pa so bili prebrani v valuti { $currency }. Če so v tej drugi valuti, jih najprej preračunajte.
    .name = Datoteka je morda v drugi valuti
warning-file-column = { $file }: »{ $value }« { $kind ->
        [vat] kaže, da zneski vključujejo DDV, zato bi bila škoda previsoka. Uporabite zneske brez DDV
        [pieces] kaže na količino, vrednosti pa so bile prebrane kot zneski. Uporabite stolpec s prometom
        [ratio] kaže na razmerje ali primerjavo, vrednosti pa so bile prebrane kot zneski. Uporabite stolpec s prometom
        [plan] kaže na plan, vrednosti pa so bile prebrane kot dejanska prodaja. Uporabite dejanske podatke
        [running] kaže na kumulativne vsote, vsak znesek pa je bil upoštevan le za svoje obdobje. Če so zneski kumulativni, nastavite `running` na true
        [debit] vsebuje knjižbe v breme, na primer dobropise, ki niso bile odštete. Navedite oba stolpca ali nobenega
        [total] je najbrž vsota drugih navedenih stolpcev, zato bi se promet štel dvakrat. Navedite ta stolpec ali pa le druge
        [accounts] je bilo prebrano kot zneski v breme in v dobro, vendar je videti kot številke kontov z zneski v stolpcu { $choices }. Če je tako, navedite ta stolpec in konte: `{ $way }`
       *[costs] ne kaže na promet, temveč na primer na stroške ali dobiček. Uporabite stolpec s prometom
    }.
    .name = V stolpcu morda ni neto prometa
warning-file-negative = { $file }: zneski so večinoma negativni, kar obrne predznak škode. Če so prihodki v izvozu prikazani z minusom, uporabite `{ $way }`.
    .name = Zneski v datoteki so negativni
warning-file-hidden = { $file }: znesek v celici { $cell } je v skriti vrstici ali stolpcu in je bil upoštevan. Pošiljatelj tega morda ni želel. Razkrijte ga in preverite.
    .name = Upoštevan je skriti znesek
warning-file-formula = { $file }: formula v celici { $cell } je shranjena brez rezultata, zato je bil prebran drug stolpec. Delovni zvezek odprite in znova shranite ali pa navedite pravi stolpec: `{ $way }`.
    .name = Formula nima rezultata
warning-file-midnight = { $file }: vsi datumi imajo uro 22.00 ali 23.00, na primer »{ $value }« (celica { $cell }). To je polnoč na začetku naslednjega dne, zapisana v UTC, zato je vsak znesek morda upoštevan dan ali mesec prezgodaj. Zahtevajte datume brez ure.
    .name = Datumi so morda za dan prezgodnji
warning-file-year = { $file }: leto je povzeto iz besedila »{ $value }« in morda ne velja za te podatke. Če je napačno, se primerjajo napačni meseci. Navedite ga: `{ $way }`.
    .name = Leto v datoteki ni zanesljivo
warning-file-periods = { $file }: vrstice so bile prebrane kot meseci, »{ $value }« pa kaže na tedne ali četrtletja. Če je tako, v vsaki vrstici navedite prvi in zadnji dan.
    .name = Vrstice v datoteki morda niso meseci
warning-file-part-month = { $file }: obdobje ({ $period }) je bilo prebrano kot cel mesec, »{ $value }« pa kaže, da gre le za del meseca. Manjkajoči dnevi bi se šteli kot izpad prodaje. V tej vrstici navedite dejanski prvi in zadnji dan.
    .name = Mesec morda ni popoln
warning-file-entries = { $file }: vrstica { $row } ({ $value }) je bila upoštevana kot prodaja, vendar { $kind ->
        [repeated] ponavlja eno od prejšnjih vrstic
       *[no-sale] gre najbrž za predujem, popravek, storniran račun ali nabavo
    }. Če take vrstice niso promet, jih odstranite.
    .name = Vnos morda ni prodaja
warning-file-account = { $file }: vrstica { $row } ({ $value }) ima datum in znesek, vendar njenega konta ni mogoče prebrati, zato ni bila upoštevana. Če sodi na izbrane konte, v datoteko vpišite njen konto.
    .name = Vnos nima konta
warning-file-date = { $file }: { $kind ->
        [payment] edini datum je »{ $value }« (stolpec { $cell }), za promet pa šteje datum dobave. Zahtevajte ta datum
        [restart] kumulativna vsota v celici { $cell } ({ $value }) se začne znova, kjer se ne bi smela, ali pa se ne začne, kjer bi se morala, zato je znesek tega obdobja morda napačen. Preverite ga, prav tako morebitno zaključno knjižbo
       *[stray] vnos v celici { $cell } ({ $value }) je časovno daleč od vseh drugih, za vse vmesne dni pa se upošteva 0. Preverite letnico
    }.
    .name = Datum v datoteki ni zanesljiv
warning-file-rounded = { $file }: zneski z več kot dvema decimalkama so zaokroženi na cent, na primer { $value } v celici { $cell }.
warning-file-total = { $file }: vsota v celici { $cell } je { $total }, seštevek vrstic pa { $sum }. Razliko pojasni zaokroževanje; upoštevane so vrstice.
warning-file-closing = { $file }: otvoritvene in zaključne knjižbe so izpuščene, na primer v vrstici { $row }.
warning-file-credit-notes = { $file }: dobropisi brez minusa so odšteti, na primer v celici { $cell }.
warning-file-first-total = { $file }: kumulativna vsota za obdobje ({ $period }) nima predhodne, s katero bi jo primerjali, zato je izpuščena.
warning-file-ends = { $file }: vnosi segajo od { $first } do { $last }, za preostale dni na začetku in na koncu pa se upošteva 0. Preverite, ali je seznam popoln tudi za te dni.
warning-source-doubt = Pri branju datoteke { $file } se je pojavil dvom: { $doubts }. Primerjajte vrstice z datoteko.
    .name = Pri branju datoteke se je pojavil dvom
