### Faults in a pack’s own formulas. ▸ marks the place.

pack-no-format = datoteka se mora začeti z vrstico `format = { $format }`, s številom brez narekovajev
pack-formula = pri { $place }. znaku formule »{ $formula }«: { $cause }
pack-own-name = `{ $name }`: { $cause }
formula-unit = { $unit ->
        [amount] znesek
        [percent] odstotek
        [days] število dni
        [date] datum
        [months] število mesecev
        [test] da ali ne
        [choice] izbira
       *[number] golo število
    }
formula-wrong-unit = tukaj je { $found }, potreben pa je { $wanted }; enote pišite kot `3 days` in `2.5 %`
formula-product = množiti je mogoče le znesek: z odstotkom, dnevi, celim številom ali kot `amount * part / whole` z obema v isti enoti
formula-divides-first = deljenje na začetku bi zaokrožilo prezgodaj; pišite `amount * part / whole`
formula-factor = goli faktor mora biti celo število, večje od 0; 1.5 pišite kot `150 %`
formula-date = k datumu sodi `+ 10 days`, `- 10 days`, `+ 3 months` ali `-` drug datum; vneseno število dni primerjajte z razliko dveh datumov
formula-number = število pišite kot 5000, 5_000 ali 2.5, znesek z največ dvema decimalkama, za vejico pa presledek
formula-expected = tukaj manjka `{ $token }`
formula-no-value = tukaj manjka ime ali število
formula-stray = tukaj bi se formula morala končati; njene dele povežite z operatorjem
formula-too-long = formula je predolga ali preveč gnezdena; njenim delom dajte lastne korake
formula-too-deep = skupaj s koraki, ki jih uporablja, gnezdi več kot { $most } operacij; razdelite jo na več pravil
formula-too-many = pravilo ima lahko 30 korakov; razdelite ga
formula-unknown = ime `{ $name }` tukaj ni znano; uporabite eno od { $names } ali ga navedite prej
formula-misspelt = ime `{ $name }` tukaj ni znano; ste mislili `{ $near }`?
formula-skippable = `{ $name }` nima vrednosti v vsaki škodi; izračunajte jo v koraku tega pravila
formula-choice = to ni nobena od možnosti: { $choices }
formula-bad-name = ime ima le črke od a do z, števke in `_` ter se začne s črko
formula-step-id = pravilo `{ $rule }` doda korak s tem imenom in oba bi imela isti id; svoj korak poimenujte drugače
formula-name-taken = to ime je zasedeno; izberite drugo
formula-no-label = navedite njegovo besedilo vsaj v enem jeziku
formula-no-name = temu pravilu dajte `name`
formula-measure = škodo meri le prvo pravilo kritja, ki nima `name` in `when`
formula-first = `first` sodi le k pravilu odseka, ki odšteva ali omejuje
formula-input-choices = izbira, in nič drugega, ima vsaj dve `choices` z oznakami, kot je `new-value`
formula-input-default = njegov `default` ne ustreza njegovemu `kind`
formula-input-most = `most` sodi le k odstotku ali dnem
formula-input-differs = dve kritji s tem imenom mislita različni stvari; eno preimenujte
