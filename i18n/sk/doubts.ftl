### Doubts about a figure, for the handler, in Slovak; model-written. Words in `backticks` are keys and stay as they are.
### $one and $other are a `doubt-figure`, and do not inflect.

heading-doubts = Pochybnosti: preverte ich pred odoslaním listu
key-confirmed = Preverené pochybnosti
    .help = Každú uveďte až po preverení. Zmení sa na poznámku a prísny režim už nezastaví.
doubt-confirm = Ak je údaj správny, doplňte "{ $code }" do `confirmed` v tabuľke `claim`.
doubt-confirmed = Správnosť údaja je potvrdená kódom "{ $code }" v `confirmed`.
doubt-figure = „{ $name }“ ({ $amount })
doubt-loss = Škoda za položku
doubt-accounts = Obrat podľa účtovných výsledkov
doubt-accounts-year = Obrat podľa účtovných výsledkov prepočítaný na rok
doubt-sums-insured = Poistné sumy spolu

## Turnover

warning-rate = Z údajov { $one } a { $other } vychádza nepravdepodobná miera hrubého zisku a počíta sa ňou celá škoda. Overte, či sú všetky účtovné údaje za jeden rok a v celých jednotkách meny, a skontrolujte znamienko zisku.
    .name = Nepravdepodobná miera hrubého zisku
warning-negative-turnover = Obrat je záporný: štandardný je { $standard }, dosiahnutý { $actual }. Škoda tak vyjde privysoká alebo nulová. Ak export uvádza výnosy s mínusom, otočte v ňom všetky znamienka.
    .name = Záporný obrat
warning-no-base = Za niektoré alebo všetky dni prerušenia nebol o rok skôr žiadny obrat, preto je štandardný obrat len { $standard } a plnenie je prinízke. Ak vtedy prevádzka ešte nebola otvorená, zadajte evidenciu obratu a v `expected` svoju prognózu.
    .name = O rok skôr nebol obrat
warning-ledger-scale = Evidencia obratu uvádza za rok pred škodou { $ledger }, účtovné výsledky však { $accounts }. Rovnako je skreslená škoda aj prípadné podpoistenie. Overte, či jeden z údajov nie je v tisícoch, v inej mene alebo za inú časť prevádzky.
    .name = Evidencia nezodpovedá účtovným výsledkom
warning-running-totals = Mesačné sumy v evidencii stále rastú a za rok dávajú { $ledger }, účtovné výsledky však uvádzajú { $accounts }. Zrejme ide o kumulatívne súčty, ktoré skresľujú škodu aj prípadné podpoistenie. Zadajte sumu za každý mesiac samostatne.
    .name = Kumulatívne súčty v evidencii
warning-odd-row = Suma v riadku ({ $period }) je { $amount }, hoci obvyklá by bola približne { $usual }. Vstupuje priamo do výpočtu. Skontrolujte počet núl, znamienko a to, či chýbajúci údaj nie je zadaný ako 0.
    .name = Jeden riadok sa výrazne líši od ostatných
warning-annual-turnover = Údaje { $one } a { $other } sa výrazne líšia, takže podpoistenie sa posudzuje podľa nesprávnej sumy. Overte, či niektorý nie je v tisícoch alebo mu nechýba nula a či je ročný obrat za dvanásť mesiacov.
    .name = Ročný obrat nezodpovedá účtovným výsledkom
warning-standard-turnover = Štandardný obrat je { $standard }, no pri ročnom obrate { $year } by na dni tohto obdobia ({ $days }) pripadlo približne { $even }. Rovnako je skreslená aj škoda. Skontrolujte jeho výšku, dátumy a to, či je len za tieto dni.
    .name = Štandardný obrat nezodpovedá ročnému
warning-actual-turnover = Údaj { $one } nedosahuje ani tisícinu údaja { $other }. Ak je v tisícoch, plnenie je privysoké. Zadajte ho v celých jednotkách meny.
    .name = Dosiahnutý obrat je nepatrný
warning-above-standard = Údaj { $one } výrazne prevyšuje údaj { $other }, preto sa tu nič nehradí. Overte, či nie sú zamenené, či sú za rovnaké dni a správne roky a či sú v rovnakých jednotkách.
    .name = Výnos je vyšší, než by bol bez škody
warning-trend = Trend mení údaj { $other } na { $one }, čo je veľká zmena alebo to odporuje posledným mesiacom evidencie. Mení sa tým aj škoda. Skontrolujte znamienko a rast o 3 % zadajte ako 3, nie ako 103.
    .name = Nepravdepodobný trend
warning-split-rows = Veľká časť výsledku je odhad. V riadkoch, do ktorých prerušenie zasahuje len sčasti, sa ostatným dňom priradila suma { $estimated }, takže ako obrat počas prerušenia zostáva { $left } pri poklese o { $shortfall }. Ak sa nič nepredalo, nastavte `shut` na true; inak zadajte riadky, ktoré sa začínajú a končia spolu s prerušením.
    .name = Výsledok výrazne závisí od delených riadkov
warning-weekdays = Štandardný obrat vychádza inak pri voľbe { $one } a inak pri voľbe { $other }, lebo rovnaké dátumy pripadli o rok skôr na iné dni v týždni. Ak tržby závisia od dňa v týždni, nastavte `baseline` na "same-weekdays".
    .name = Podľa dní v týždni vychádza iný štandardný obrat
warning-saved-turnover = Zvýšené náklady mali zachrániť { $saved }, no výnos za celé obdobie je len { $reached }. Zachránená suma v ňom musí byť zahrnutá, inak sa uhradí dvakrát. Opravte `saved`, prípadne obrat alebo nájomné; prevádzka, ktorá niečo predala, nebola zatvorená.
    .name = Zachránená suma prevyšuje dosiahnutú

## Uncovered costs

warning-missing-head = Položka „{ head-name }“ je v niektorých riadkoch, no v tomto ({ $period }) chýba, preto sa v ňom za ňu nič nehradí. Doplňte ju; ak nevznikla, uveďte 0.
    .name = V riadku chýba položka
warning-losses-scale = Položka „{ head-name }“ je spolu { $lost }, no podľa údaja „{ $name }“ by na dni prerušenia ({ $days }) pripadlo približne { $even }. Rovnako je skreslená aj škoda. Overte, či niektorý údaj nie je v tisícoch alebo nemá nulu navyše a či sú riadky len za čas prerušenia.
    .name = Nepokryté náklady nezodpovedajú ročným
warning-running-losses = Stále náklady rastú v každom riadku, z { $first } na { $last }. Ak ide o kumulatívne súčty, prvé mesiace sa uhradia viackrát. Zadajte sumu za každý riadok samostatne.
    .name = Kumulatívne súčty v nákladoch
warning-profit-sign = Ušlý zisk je { $lost }, no zisk za celý rok je { $annual }. Pri nesprávnom znamienku sa prevádzková strata uhradí, namiesto toho, aby sa odpočítala. Stratu zadajte na oboch miestach s mínusom.
    .name = Zisk má rozdielne znamienka

## Other amounts

warning-extras-not-stated = Položka „{ $name }“ ({ $amount }) sa nezapočítala len preto, že nie je zadané, či je poistená. Pozrite poistnú zmluvu: ak poistená je, doplňte do `insured_extras` hodnotu "{ $extra }", inak "none".
    .name = Nie je zadané, či je položka pripoistená
warning-rent-scale = Nájomné bez prerušenia je { $due }, no podľa poistnej hodnoty by na dni tohto obdobia ({ $days }) pripadlo približne { $even }. Rovnako je skreslená škoda alebo podpoistenie. Skontrolujte oba údaje a to, či je nájomné len za tieto dni.
    .name = Nájomné nezodpovedá poistnej hodnote
warning-machine-figures = Údaje { $one } a { $other } sú v nepomere. Mení to výšku škody a z opravy sa môže stať totálna škoda. Pri oboch skontrolujte počet núl a to, či nie sú v tisícoch.
    .name = Údaje o stroji si nezodpovedajú
warning-sum-insured = Údaje { $one } a { $other } sú v nepomere, takže podpoistenie alebo limit môžu plnenie znížiť oveľa viac alebo menej, než majú. Overte, či niektorý nie je v tisícoch alebo mu nechýba nula a či sú oba za tú istú časť prevádzky.
    .name = Poistná suma nezodpovedá ostatným údajom
warning-deduction-size = Údaj { $one } je v porovnaní s údajom { $other } nezvyčajne vysoký a znižuje možné plnenie. Pri oboch skontrolujte počet núl.
    .name = Nezvyčajne vysoký odpočet
warning-payment-size = Údaje { $one } a { $other } sú v nepomere, čo mení sumu na výplatu alebo na vrátenie. Pri oboch skontrolujte počet núl a to, či nie sú v tisícoch.
    .name = Platba alebo limit nezodpovedá ostatným údajom
warning-claimed = Údaje { $one } a { $other } sa výrazne líšia. Vy alebo klient ste zrejme niektoré číslo prečítali nesprávne a plní sa podľa nášho výpočtu. Porovnajte oba výpočty.
    .name = Škoda sa výrazne líši od uplatnenej sumy
warning-fraction = Údaj „{ $name }“ je len { $percent }. Ak je zadaný ako podiel, má stokrát menší účinok, než má mať. Hodnotu 20 % zadajte ako 20, nie ako 0.2.
    .name = Percento je zrejme zadané ako podiel
warning-year-slip = „{ $one }“ je { $first }, ale „{ $other }“ je { $second }. Nesprávny rok mení obdobie krytia, a tým aj rozhodnutie alebo sumu. Skontrolujte rok v oboch dátumoch.
    .name = V dátume môže byť nesprávny rok
warning-row-twice = V zozname „{ $name }“ sú dva rovnaké riadky, každý na { $amount }, a započítali sa oba. Ak ide o duplicitu, jeden odstráňte.
    .name = Riadok je zadaný dvakrát
