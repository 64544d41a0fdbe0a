### Faults in a pack’s own formulas. ▸ marks the place.

pack-no-format = soubor musí začínat řádkem `format = { $format }`, s číslem bez uvozovek
pack-formula = na { $place }. znaku vzorce „{ $formula }“: { $cause }
pack-own-name = `{ $name }`: { $cause }
formula-unit = { $unit ->
        [amount] částka
        [percent] procento
        [days] počet dnů
        [date] datum
        [months] počet měsíců
        [test] ano nebo ne
        [choice] volba
       *[number] holé číslo
    }
formula-wrong-unit = zde je { $found }, ale patří sem { $wanted }; jednotky pište jako `3 days` a `2.5 %`
formula-product = násobit lze jen částku: procentem, dny, celým číslem nebo jako `amount * part / whole` s oběma ve stejné jednotce
formula-divides-first = dělení jako první by zaokrouhlilo příliš brzy; pište `amount * part / whole`
formula-factor = holý činitel musí být celé číslo větší než 0; 1.5 pište jako `150 %`
formula-date = k datu patří `+ 10 days`, `- 10 days`, `+ 3 months` nebo `-` jiné datum; zadaný počet dnů porovnejte s rozdílem dvou dat
formula-number = číslo pište jako 5000, 5_000 nebo 2.5, částku nejvýše se dvěma desetinnými místy a za čárkou mezeru
formula-expected = zde chybí `{ $token }`
formula-no-value = zde chybí název nebo číslo
formula-stray = zde by měl vzorec končit; jeho části spojte operátorem
formula-too-long = vzorec je příliš dlouhý nebo vnořený; jeho částem dejte vlastní kroky
formula-too-deep = spolu s kroky, které používá, vnořuje více než { $most } operací; rozdělte jej do více pravidel
formula-too-many = pravidlo může mít 30 kroků; rozdělte je
formula-unknown = název `{ $name }` zde není znám; použijte jeden z { $names }, nebo jej deklarujte dříve
formula-misspelt = název `{ $name }` zde není znám; měli jste na mysli `{ $near }`?
formula-skippable = `{ $name }` nemá hodnotu v každé škodě; vypočtěte ji v kroku tohoto pravidla
formula-choice = toto není žádná z možností: { $choices }
formula-bad-name = název má jen písmena a až z, číslice a `_` a začíná písmenem
formula-step-id = pravidlo `{ $rule }` přidává krok s tímto názvem a oba by měly stejné id; pojmenujte svůj krok jinak
formula-name-taken = tento název je obsazen; zvolte jiný
formula-no-label = uveďte jeho text alespoň v jednom jazyce
formula-no-name = dejte tomuto pravidlu `name`
formula-measure = škodu měří jen první pravidlo krytí a nemá `name` ani `when`
formula-first = `first` patří jen k pravidlu sekce, které odečítá nebo omezuje
formula-input-choices = volba, a nic jiného, má alespoň dvě `choices` s označením jako `new-value`
formula-input-default = jeho `default` neodpovídá jeho `kind`
formula-input-most = `most` patří jen k procentu nebo dnům
formula-input-differs = dvě krytí míní tímto názvem různé věci; jedno přejmenujte
