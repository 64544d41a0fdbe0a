### Doubts and notes about how a ledger’s file was read, for the handler, in Slovak; model-written.
### Words in `backticks` stay as they are. Arguments do not inflect.

warning-file-running = { $file }: sumy klesajú, len keď sa začínajú odznova, a rastú z { $first } na { $last }. Ak sú kumulatívne, škoda aj prípadné podpoistenie sú vypočítané nesprávne. Načítajte ich rozdiely: `{ $way }`.
    .name = Súbor môže obsahovať kumulatívne súčty
warning-file-scale = { $file } uvádza „{ $value }“, no sumy sa tak nenačítali. Ak sa to týka týchto súm, obrat je skreslený najmenej tisícnásobne. Vtedy použite `{ $way }`.
    .name = Súbor môže byť v tisícoch
warning-file-currency = { $file } uvádza „{ $value }“, no sumy sa načítali v mene { $currency }. Ak sú v mene, ktorú uvádza súbor, najprv ich prepočítajte.
    .name = Súbor môže byť v inej mene
warning-file-column = { $file }: „{ $value }“ { $kind ->
        [vat] naznačuje, že sumy sú s DPH, čo by škodu nadhodnotilo. Použite sumy bez DPH
        [pieces] naznačuje množstvo, no údaje sa načítali ako peňažné sumy. Použite stĺpec s obratom
        [ratio] naznačuje pomer alebo porovnanie, no údaje sa načítali ako peňažné sumy. Použite stĺpec s obratom
        [plan] naznačuje plán, no údaje sa načítali ako skutočné tržby. Použite skutočné údaje
        [running] naznačuje kumulatívne súčty, no každá suma sa načítala ako suma len za dané obdobie. Ak sú kumulatívne, nastavte `running` na true
        [debit] obsahuje sumy na strane Má dať, napríklad dobropisy, ktoré sa neodpočítali. Uveďte oba stĺpce alebo ani jeden
        [total] je zrejme súčtom ostatných uvedených stĺpcov, takže obrat by sa započítal dvakrát. Uveďte buď tento stĺpec, alebo ostatné
        [accounts] sa načítalo ako sumy na stranách Má dať a Dal, ale vyzerá to na čísla účtov so sumami v stĺpci { $choices }. Ak je to tak, uveďte tento stĺpec a účty: `{ $way }`
       *[costs] naznačuje niečo iné ako obrat, napríklad náklady alebo zisk. Použite stĺpec s obratom
    }.
    .name = Stĺpec možno neobsahuje čistý obrat
warning-file-negative = { $file }: sumy sú prevažne záporné, takže škoda vychádza s opačným znamienkom. Ak export uvádza výnosy s mínusom, použite `{ $way }`.
    .name = Sumy v súbore sú záporné
warning-file-hidden = { $file }: suma v bunke { $cell } je v skrytom riadku alebo stĺpci a započítala sa. Odosielateľ súboru to možno nezamýšľal. Zobrazte ju a preverte.
    .name = Započítala sa skrytá suma
warning-file-formula = { $file }: vzorec v bunke { $cell } bol uložený bez výsledku, preto sa načítal iný stĺpec. Zošit otvorte a znova uložte alebo uveďte správny stĺpec: `{ $way }`.
    .name = Vzorec nemá výsledok
warning-file-midnight = { $file }: všetky dátumy majú čas 22:00 alebo 23:00, napríklad „{ $value }“ (bunka { $cell }). Ide o polnoc nasledujúceho dňa uloženú v UTC, takže každá suma môže byť zaradená o deň alebo mesiac skôr. Vyžiadajte si dátumy bez času.
    .name = Dátumy môžu byť o deň skôr
warning-file-year = { $file }: rok sa prevzal z textu „{ $value }“ a nemusí zodpovedať údajom. Pri nesprávnom roku sa porovnajú nesprávne mesiace. Uveďte ho: `{ $way }`.
    .name = Rok v súbore je neistý
warning-file-periods = { $file }: riadky sa načítali ako mesiace, no „{ $value }“ naznačuje týždne alebo štvrťroky. Ak je to tak, uveďte v každom riadku prvý a posledný deň.
    .name = Riadky súboru nemusia byť mesiace
warning-file-part-month = { $file }: obdobie ({ $period }) sa načítalo ako celý mesiac, no „{ $value }“ naznačuje, že ide len o jeho časť. Chýbajúce dni by sa počítali ako ušlé tržby. Uveďte v tomto riadku skutočný prvý a posledný deň.
    .name = Mesiac môže byť neúplný
warning-file-entries = { $file }: riadok { $row } ({ $value }) sa započítal ako tržba, no { $kind ->
        [repeated] opakuje skorší riadok
       *[no-sale] zrejme ide o zálohu, opravu, stornovanú faktúru alebo nákup
    }. Ak takéto riadky nepatria do obratu, odstráňte ich.
    .name = Záznam nemusí byť tržbou
warning-file-account = { $file }: riadok { $row } ({ $value }) má dátum a sumu, ale jeho účet sa nedá prečítať, preto sa nezapočítal. Ak patrí na zvolené účty, doplňte v súbore jeho účet.
    .name = Záznam nemá účet
warning-file-date = { $file }: { $kind ->
        [payment] jediný dátum je „{ $value }“ (stĺpec { $cell }), no obrat sa počíta ku dňu dodania. Vyžiadajte si dátum dodania
        [restart] kumulatívny súčet za obdobie { $value } (bunka { $cell }) sa začína odznova, kde nemá, alebo pokračuje, kde sa má začať odznova, takže suma za toto obdobie môže byť nesprávna. Skontrolujte ju aj prípadný uzávierkový zápis
       *[stray] záznam s dátumom { $value } (bunka { $cell }) je ďaleko od ostatných a každý deň medzi nimi sa počíta ako 0. Skontrolujte jeho rok
    }.
    .name = Dátum v súbore je neistý
warning-file-rounded = { $file }: sumy s viac ako dvoma desatinnými miestami sa zaokrúhlili na dve, napríklad { $value } v bunke { $cell }.
warning-file-total = { $file }: súčet v bunke { $cell } je { $total } a riadky dávajú spolu { $sum }. Rozdiel zodpovedá zaokrúhľovaniu; použili sa riadky.
warning-file-closing = { $file }: otváracie a uzávierkové zápisy sa vynechali, napríklad v riadku { $row }.
warning-file-credit-notes = { $file }: dobropisy bez mínusu sa odpočítali, napríklad v bunke { $cell }.
warning-file-first-total = { $file }: ku kumulatívnemu súčtu za obdobie ({ $period }) chýba predchádzajúci na porovnanie, preto sa vynechal.
warning-file-ends = { $file }: prvý záznam má dátum { $first }, posledný { $last } a zvyšné dni na začiatku a na konci sa počítajú ako 0. Overte, či je zoznam úplný aj za tieto dni.
warning-source-doubt = Pri načítaní súboru { $file } vznikla pochybnosť: { $doubts }. Porovnajte riadky so súborom.
    .name = Pri načítaní súboru vznikla pochybnosť
