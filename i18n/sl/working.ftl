### The working as a spreadsheet, for the customer's accountant.

working-sheet = Izračun
working-sheet-ledger = Promet
working-sheet-subtotals = Delne vsote
working-title = Izračun za škodo št. { $number }
working-column-value = Vrednost
working-column-note = Opomba

working-heading-claim = Škoda
working-insured = Zavarovanec
working-insurer = Zavarovalnica
working-wording = Zavarovalni pogoji
working-decision = Odločitev

working-heading-notes = Kako uporabljati izračun
working-legend = Tako označene celice lahko spreminjate. Zneski, ki izhajajo iz njih, in znesek za izplačilo se nato preračunajo. Negativen znesek za izplačilo pomeni preplačilo.
working-note-fixed = Datumi in število dni določajo, iz katerih korakov je izračun sestavljen, zato so nespremenljivi. Odločitev, imena korakov in njihove podlage opisujejo zahtevek, kot smo ga obravnavali, in se ne spreminjajo.
working-note-rounding = Vsak rezultat je matematično zaokrožen na dve decimalni mesti, v naslednji vrstici pa računamo z zaokroženim zneskom. Faktor 1+1E-15 v formulah le preprečuje, da bi preglednica natančno polovico zaokrožila napačno.

working-input = vhodni podatek
working-not-paid = ni priznano
working-not-counted = zunaj izračuna
working-fixed = nespremenljivo

working-heading-checks = Predpostavke izračuna
working-check-reached = { $item }: postavka »{ $amount }« ni nižja od postavke »{ $threshold }«
working-check-below = { $item }: postavka »{ $amount }« je nižja od postavke »{ $threshold }«
working-check-holds = velja
working-check-fails = NE VELJA
working-warning = Ta znesek ne velja: po spremembi vhodnih podatkov predpostavka izračuna ni izpolnjena in škoda bi se izračunala drugače.

working-subtotal-added = Prišteti zneski, { $number }. del
working-subtotal-deducted = Odšteti zneski, { $number }. del
working-subtotal-least = Najnižja vrednost, { $number }. del
working-subtotal-greatest = Najvišja vrednost, { $number }. del
