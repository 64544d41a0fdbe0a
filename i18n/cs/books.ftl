### Doubts and notes about how a ledger's file was read, in Czech; model-written. They are for the handler.
### A `.name` marks a doubt, and labels it in the form. $way is a line of TOML.

warning-file-running = { $file }: částky klesají jen tam, kde začínají znovu, a rostou z { $first } na { $last }. Jde-li o průběžné součty, je škoda i případné podpojištění vypočteno chybně. Načtěte jejich rozdíly: `{ $way }`.
    .name = Soubor může obsahovat průběžné součty
warning-file-scale = { $file } uvádí „{ $value }“, ale částky tak načteny nebyly. Týká-li se jich tento text, liší se obrat nejméně tisíckrát. Pak použijte `{ $way }`.
    .name = Soubor může být v tisících
warning-file-currency = { $file } uvádí „{ $value }“, ale částky byly načteny v měně { $currency }. Jsou-li v oné jiné měně, nejprve je přepočtěte.
    .name = Soubor může být v jiné měně
warning-file-column = { $file }: „{ $value }“ { $kind ->
        [vat] naznačuje, že částky jsou včetně DPH, což by škodu nadhodnotilo. Použijte částky bez DPH
        [pieces] ukazuje na množství, ale hodnoty byly načteny jako částky. Použijte sloupec s obratem
        [ratio] ukazuje na poměr nebo srovnání, ale hodnoty byly načteny jako částky. Použijte sloupec s obratem
        [plan] ukazuje na plán, ale hodnoty byly načteny jako skutečné tržby. Použijte skutečné údaje
        [running] ukazuje na průběžné součty, ale každá částka byla načtena jen za své období. Jde-li o ně, nastavte `running` na true
        [debit] obsahuje částky na straně Má dáti, například dobropisy, které nebyly odečteny. Uveďte oba sloupce, nebo žádný
        [total] je zřejmě součtem ostatních uvedených sloupců, takže by se obrat započetl dvakrát. Uveďte buď součet, nebo ostatní sloupce
        [accounts] bylo načteno jako částky na stranách Má dáti a Dal, ale vypadá to na čísla účtů s částkami ve sloupci { $choices }. Je-li tomu tak, uveďte tento sloupec a účty: `{ $way }`
       *[costs] ukazuje na něco jiného než obrat, například na náklady nebo zisk. Použijte sloupec s obratem
    }.
    .name = Sloupec nemusí být čistý obrat
warning-file-negative = { $file }: částky jsou většinou záporné, takže škoda vychází obráceně. Uvádí-li export výnosy se znaménkem minus, použijte `{ $way }`.
    .name = Částky v souboru jsou záporné
warning-file-hidden = { $file }: částka v buňce { $cell } je ve skrytém řádku nebo sloupci a byla započtena. Odesílatel s ní možná nepočítal. Zobrazte ji a zkontrolujte.
    .name = Byla započtena skrytá částka
warning-file-formula = { $file }: vzorec v buňce { $cell } byl uložen bez výsledku, proto byl načten jiný sloupec. Sešit otevřete a znovu uložte, nebo uveďte správný sloupec: `{ $way }`.
    .name = Vzorec nemá výsledek
warning-file-midnight = { $file }: všechna data mají čas 22:00 nebo 23:00, například „{ $value }“ (buňka { $cell }). Jde o půlnoc následujícího dne uloženou v UTC, takže každá částka může být zařazena o den nebo měsíc dříve. Vyžádejte si data bez času.
    .name = Data mohou být o den posunuta zpět
warning-file-year = { $file }: rok byl převzat z textu „{ $value }“ a nemusí být rokem, kterého se částky týkají. S chybným rokem se porovnají nesprávné měsíce. Uveďte jej: `{ $way }`.
    .name = Rok v souboru není jistý
warning-file-periods = { $file }: řádky byly načteny jako měsíce, ale „{ $value }“ ukazuje na týdny nebo čtvrtletí. Je-li tomu tak, uveďte u každého řádku první a poslední den.
    .name = Řádky souboru nemusí být měsíce
warning-file-part-month = { $file }: období ({ $period }) bylo načteno jako celý měsíc, ale „{ $value }“ naznačuje, že jde jen o jeho část. Chybějící dny by se počítaly jako ušlé tržby. Uveďte u řádku skutečný první a poslední den.
    .name = Měsíc může být neúplný
warning-file-entries = { $file }: řádek { $row } ({ $value }) byl započten jako tržba, ale { $kind ->
        [repeated] opakuje některý z předchozích řádků
       *[no-sale] jde zřejmě o zálohu, opravu, stornovanou fakturu nebo nákup
    }. Pokud takové řádky do obratu nepatří, odstraňte je.
    .name = Záznam nemusí být tržba
warning-file-account = { $file }: řádek { $row } ({ $value }) má datum a částku, ale jeho účet nelze přečíst, a proto nebyl započten. Pokud patří na zvolené účty, doplňte v souboru jeho účet.
    .name = Záznam nemá účet
warning-file-date = { $file }: { $kind ->
        [payment] jediné datum je „{ $value }“ (sloupec { $cell }), ale pro obrat rozhoduje datum uskutečnění plnění. Vyžádejte si je
        [restart] průběžný součet za období ({ $value }, buňka { $cell }) začíná znovu tam, kde nemá, nebo nezačíná tam, kde má, takže částka za toto období může být chybná. Zkontrolujte ji i případný uzávěrkový zápis
       *[stray] záznam s datem { $value } (buňka { $cell }) je časově daleko od ostatních a za každý den mezi nimi se počítá 0. Zkontrolujte jeho rok
    }.
    .name = Datum v souboru není jisté

## Notes

warning-file-rounded = { $file }: částky s více než dvěma desetinnými místy byly zaokrouhleny na dvě, například { $value } v buňce { $cell }.
warning-file-total = { $file }: součet v buňce { $cell } je { $total } a řádky dávají dohromady { $sum }. Rozdíl odpovídá zaokrouhlení; použijí se řádky.
warning-file-closing = { $file }: zápisy otevření a uzavření účtů byly vynechány, například v řádku { $row }.
warning-file-credit-notes = { $file }: dobropisy bez znaménka minus byly odečteny, například v buňce { $cell }.
warning-file-first-total = { $file }: průběžnému součtu za období ({ $period }) nepředchází žádný, s nímž by jej šlo porovnat, proto byl vynechán.
warning-file-ends = { $file }: záznamy začínají { $first } a končí { $last }; za zbylé dny na začátku a na konci se počítá 0. Ověřte, že je seznam úplný i za tyto dny.
warning-source-doubt = Při načtení souboru { $file } vznikla pochybnost: { $doubts }. Porovnejte řádky se souborem.
    .name = Při načtení souboru vznikla pochybnost
