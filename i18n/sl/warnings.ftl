### For the claims handler, never for the customer. Model-written. Words in `backticks` are keys and stay as they are.

heading-warnings = Opozorila za referenta
decision-paid = za izplačilo
decision-nil = brez izplačila
decision-overpaid = preplačilo
decision-declined = zavrnjeno
settled-title = Škoda št. { $number } po pogojih { $wording }: { $decision }

warning-reading = Na ta obračun vpliva razlaga pogojev. { $reading }{ $side }{ $other }
warning-currency = Polica je v valuti { $currency }, v državi teh pogojev pa se uporablja { $usual }. Preverite `currency`.
warning-stray-number = Pravilo tega paketa uporablja število { $number }, ki ga njegovo določilo ne navaja, zato lahko dopis navede eno število, uporabi pa drugo. Zaženite `klauzula check`.
    .name = Pravilo se razlikuje od določila
warning-import-findings = Po uvozu pogojev so ostale ugotovitve, ki jih ni nihče sprejel ({ $count }), zato lahko dopis navede napačno določilo. Izpiše jih `klauzula check`. Vsako primerjajte z natisnjenimi pogoji, morebitno napako popravite v wording.md in v datoteki { $file } nastavite `accepted = true`.
    .name = Ugotovitve uvoza niso sprejete
warning-before-effective = Zavarovanje se začne { $start }, ti pogoji pa so začeli veljati šele { $effective }. Preverite `wording`: morda veljajo starejši pogoji.
warning-code-page = Datoteka zahtevka ni v zapisu Unicode in je bila prebrana kot { $name }. Preverite imena v dopisu.
warning-letterhead-incomplete = Manjkajo podatki o zavarovalnici, ki jih zakon zahteva na poslovnih dopisih: { $keys }.
warning-objections-language = Zavarovalnica nima svojega odstavka o pritožbi v jeziku dopisa, zato je uporabljen privzeti.
warning-duplicate-claim = Ta številka škode se v paketu pojavi večkrat. Preverite, ali škoda ni izplačana dvakrat; v preglednici si morajo vrstice iste škode slediti.
