### Faults in a pack’s own formulas. ▸ marks the place.

pack-no-format = súbor sa musí začínať riadkom `format = { $format }`, s číslom bez úvodzoviek
pack-formula = na { $place }. znaku vzorca „{ $formula }“: { $cause }
pack-own-name = `{ $name }`: { $cause }
formula-unit = { $unit ->
        [amount] suma
        [percent] percento
        [days] počet dní
        [date] dátum
        [months] počet mesiacov
        [test] áno alebo nie
        [choice] voľba
       *[number] holé číslo
    }
formula-wrong-unit = tu je { $found }, no patrí sem { $wanted }; jednotky píšte ako `3 days` a `2.5 %`
formula-product = násobiť možno len sumu: percentom, dňami, celým číslom alebo ako `amount * part / whole` s oboma v rovnakej jednotke
formula-divides-first = delenie ako prvé by zaokrúhlilo priskoro; píšte `amount * part / whole`
formula-factor = holý činiteľ musí byť celé číslo väčšie ako 0; 1.5 píšte ako `150 %`
formula-date = k dátumu patrí `+ 10 days`, `- 10 days`, `+ 3 months` alebo `-` iný dátum; zadaný počet dní porovnajte s rozdielom dvoch dátumov
formula-number = číslo píšte ako 5000, 5_000 alebo 2.5, sumu najviac s dvoma desatinnými miestami a za čiarkou medzeru
formula-expected = tu chýba `{ $token }`
formula-no-value = tu chýba názov alebo číslo
formula-stray = tu by mal vzorec končiť; jeho časti spojte operátorom
formula-too-long = vzorec je pridlhý alebo príliš vnorený; jeho častiam dajte vlastné kroky
formula-too-deep = spolu s krokmi, ktoré používa, vnára viac ako { $most } operácií; rozdeľte ho do viacerých pravidiel
formula-too-many = pravidlo môže mať 30 krokov; rozdeľte ho
formula-unknown = názov `{ $name }` tu nie je známy; použite jeden z { $names } alebo ho deklarujte skôr
formula-misspelt = názov `{ $name }` tu nie je známy; mali ste na mysli `{ $near }`?
formula-skippable = `{ $name }` nemá hodnotu v každej škode; vypočítajte ju v kroku tohto pravidla
formula-choice = toto nie je žiadna z možností: { $choices }
formula-bad-name = názov má len písmená a až z, číslice a `_` a začína sa písmenom
formula-step-id = pravidlo `{ $rule }` pridáva krok s týmto názvom a oba by mali rovnaké id; pomenujte svoj krok inak
formula-name-taken = tento názov je obsadený; zvoľte iný
formula-no-label = uveďte jeho text aspoň v jednom jazyku
formula-no-name = dajte tomuto pravidlu `name`
formula-measure = škodu meria len prvé pravidlo krytia a nemá `name` ani `when`
formula-first = `first` patrí len k pravidlu sekcie, ktoré odpočítava alebo obmedzuje
formula-input-choices = voľba, a nič iné, má aspoň dve `choices` s označením ako `new-value`
formula-input-default = jeho `default` nezodpovedá jeho `kind`
formula-input-most = `most` patrí len k percentu alebo dňom
formula-input-differs = dve krytia myslia týmto názvom rôzne veci; jedno premenujte
