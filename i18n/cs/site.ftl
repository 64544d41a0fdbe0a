### The reference site.

## Every page

site-name = Pojistné podmínky
site-language-name = Čeština
site-skip = Přejít na obsah stránky
site-menu = Hlavní nabídka
site-languages = Jazyk stránek
site-wordings = Podmínky
site-comparison = Srovnání
site-glossary = Slovník
site-caveat = Výklady, poznámky, opravy, srovnání a slovník vytvořil jazykový model a neposoudil je právník. Závazné je pouze podepsané znění podmínek.
site-country-sk = Slovensko
site-country-cz = Česko
site-country-si = Slovinsko

## Search

site-search = Hledat v podmínkách
site-search-where = Prohledávané podmínky
site-search-all = Všechny
site-search-results = Nalezená ustanovení
site-search-loading = Načítá se…
site-search-failed = Vyhledávání se nepodařilo načíst. Zkuste psát znovu.
site-search-none = Nebylo nalezeno žádné ustanovení.
site-search-missing = Takové ustanovení neexistuje
site-search-parent = Nejbližší nadřazené
site-search-silent = Tato slova nejsou v podmínkách
site-search-instead = Hledat raději
site-search-everywhere = Hledat ve všech podmínkách

## The front page

site-introduction = Čtěte, vyhledávejte a citujte jednotlivá ustanovení a podívejte se, jak se uplatní při likvidaci škody.
site-search-help = Hledejte slovo v libovolném tvaru, s diakritikou i bez ní, slovní spojení v uvozovkách nebo citaci, například „čl. 7 odst. 4“. Hledání spustíte klávesou /.

## A wording

site-effective = účinné od { $date }
site-preamble = Úvod
site-outline = Obsah
site-copy = Kopírovat citaci
site-copied = Zkopírováno
site-not-copied = Nepodařilo se zkopírovat
site-key = Jak číst tuto stránku
site-key-reference = Odkaz na ustanovení těchto podmínek
site-key-term = Vymezený pojem. Kliknutím zobrazíte jeho definici
site-key-elsewhere = Odkaz na dokument, který na těchto stránkách není
site-key-missing = Odkaz na ustanovení, které v těchto podmínkách není
site-key-inferred = Číslo v hranatých závorkách v dodaném textu chybí nebo je vytištěno chybně
site-key-margin = Poznámky u ustanovení nejsou součástí podmínek. Vytvořil je jazykový model.
site-roles = Ustanovení podle role
site-role-computed = Počítá pravidlo
site-role-input = Zadává likvidátor
site-role-finding = Rozhoduje zjištění
site-role-no-effect = Bez vlivu na částku
site-remark-role = Role:
site-remark-rule = Ve výpočtu
site-remark-reading = Výklad
site-remark-note = Nejasnost
site-remark-erratum = Opraveno
site-terms = Vymezené pojmy

## The comparison and the glossary

site-comparison-title = Srovnání podmínek
site-comparison-introduction = Co říkají jednotlivé podmínky k danému tématu a ve kterých ustanoveních.
site-topics = Témata
site-no-summary = K tomuto tématu není shrnutí.
site-no-topics = Žádné z těchto podmínek nemají shrnutí ke srovnání.
site-glossary-introduction = Pojistné pojmy ve čtyřech jazycích s definicemi z pojistných podmínek. Definice platí jen pro své podmínky; překlady jsou si blízké, ale právně ne vždy totožné.

## A worked example

site-example = Vzorový příklad
site-example-introduction = Smyšlená škoda zlikvidovaná podle těchto podmínek. Každý krok odkazuje na své ustanovení.
site-facts = Škodní událost
site-fact-insured = Pojištěný
site-fact-peril = Příčina
site-fact-date = Den vzniku škody
site-fact-interruption = Přerušení provozu
site-fact-sum-insured = Pojistná částka
site-fact-advance = Záloha
site-letter = Přečíst dopis
site-letter-pdf = Dopis v PDF
site-claim-file = Soubor s údaji o škodě

## The topics by which wordings are compared

topic-subject = Předmět pojištění
topic-perils = Pojistná nebezpečí
topic-exclusions = Hlavní výluky
topic-indemnity-period = Doba ručení
topic-loss = Výpočet škody
topic-underinsurance = Podpojištění
topic-deductible = Spoluúčast
topic-limit = Horní hranice plnění
topic-mitigation = Náklady na zmírnění škody
topic-advances = Zálohy
topic-duties = Povinnosti po škodě
topic-disputes = Spory

## Definitions, and what folds away

site-apparatus = Role ustanovení a opravy
site-apparatus-open = Nyní jsou uvedeny u ustanovení a vytisknou se s nimi.
site-close = Zavřít
site-glossary-used = Použito v
site-no-concepts = Tyto podmínky nemají ve slovníku žádná hesla. Pojmy, které podmínky vymezují, jsou na konci jejich stránky.

## What changed in a revision

site-changes = Co se změnilo
site-changes-introduction = Všechna ustanovení, která se liší od předchozího znění. Vypuštěná slova jsou přeškrtnuta, nová podtržena.
site-changes-none = Znění se nezměnilo.
site-changes-earlier = Předchozí znění
site-changes-later = Novější znění
site-changes-formerly = dříve
site-change-added = Doplněno
site-change-removed = Vypuštěno
site-change-reworded = Změněno
site-change-renumbered = Jen přečíslováno

## The command

site-holds-others = Stránky obsahují texty jiných pojišťoven: { $wordings }. Chcete-li zveřejnit jen vlastní, uveďte každé přes --wording ID; označení vypíše `klauzula wordings`.
site-lacks-earlier = { $pack } nahrazuje balíček { $earlier }, který na stránkách není, proto chybí přehled změn. Chcete-li ho, ponechte starší balíček mezi svými podmínkami a zveřejněte oba.
