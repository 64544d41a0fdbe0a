### The reference site.

## Every page

site-name = Poistné podmienky
site-language-name = Slovenčina
site-skip = Prejsť na obsah stránky
site-menu = Hlavná ponuka
site-languages = Jazyk stránok
site-wordings = Podmienky
site-comparison = Porovnanie
site-glossary = Slovník
site-caveat = Výklady, poznámky, opravy, porovnania a slovník vytvoril jazykový model a neposúdil ich právnik. Záväzné je len podpísané znenie podmienok.
site-country-sk = Slovensko
site-country-cz = Česko
site-country-si = Slovinsko

## Search

site-search = Hľadať v podmienkach
site-search-where = Prehľadávané podmienky
site-search-all = Všetky
site-search-results = Nájdené ustanovenia
site-search-loading = Načítava sa…
site-search-failed = Vyhľadávanie sa nepodarilo načítať. Skúste písať znova.
site-search-none = Nenašlo sa žiadne ustanovenie.
site-search-missing = Také ustanovenie neexistuje
site-search-parent = Najbližšie nadradené
site-search-silent = Tieto slová sa nenachádzajú v podmienkach
site-search-instead = Hľadať radšej
site-search-everywhere = Hľadať vo všetkých podmienkach

## The front page

site-introduction = Čítajte, vyhľadávajte a citujte jednotlivé ustanovenia a pozrite si, ako sa uplatnia pri likvidácii škody.
site-search-help = Hľadajte slovo v ľubovoľnom tvare, s diakritikou aj bez nej, slovné spojenie v úvodzovkách alebo citáciu, napríklad „čl. 7 bod 4“. Hľadanie spustíte klávesom /.

## A wording

site-effective = účinné od { $date }
site-preamble = Úvod
site-outline = Obsah
site-copy = Kopírovať citáciu
site-copied = Skopírované
site-not-copied = Nepodarilo sa skopírovať
site-key = Ako čítať túto stránku
site-key-reference = Odkaz na ustanovenie týchto podmienok
site-key-term = Vymedzený pojem. Kliknutím zobrazíte jeho definíciu
site-key-elsewhere = Odkaz na dokument, ktorý na týchto stránkach nie je
site-key-missing = Odkaz na ustanovenie, ktoré v týchto podmienkach nie je
site-key-inferred = Číslo v hranatých zátvorkách v dodanom texte chýba alebo je vytlačené chybne
site-key-margin = Poznámky pri ustanoveniach nie sú súčasťou podmienok. Vytvoril ich jazykový model.
site-roles = Ustanovenia podľa úlohy
site-role-computed = Počíta pravidlo
site-role-input = Zadáva likvidátor
site-role-finding = Rozhoduje zistenie
site-role-no-effect = Bez vplyvu na sumu
site-remark-role = Úloha:
site-remark-rule = Vo výpočte
site-remark-reading = Výklad
site-remark-note = Nejasnosť
site-remark-erratum = Opravené
site-terms = Vymedzené pojmy

## The comparison and the glossary

site-comparison-title = Porovnanie podmienok
site-comparison-introduction = Čo hovoria jednotlivé podmienky k danej téme a v ktorých ustanoveniach.
site-topics = Témy
site-no-summary = K tejto téme nie je zhrnutie.
site-no-topics = Žiadne z týchto podmienok nemajú zhrnutia na porovnanie.
site-glossary-introduction = Poistné pojmy v štyroch jazykoch s definíciami z poistných podmienok. Definícia platí len pre svoje podmienky; preklady sú si blízke, no právne nie vždy totožné.

## A worked example

site-example = Vzorový príklad
site-example-introduction = Vymyslená škoda zlikvidovaná podľa týchto podmienok. Každý krok odkazuje na svoje ustanovenie.
site-facts = Škodová udalosť
site-fact-insured = Poistený
site-fact-peril = Príčina
site-fact-date = Deň vzniku škody
site-fact-interruption = Prerušenie prevádzky
site-fact-sum-insured = Poistná suma
site-fact-advance = Preddavok
site-letter = Prečítať list
site-letter-pdf = List v PDF
site-claim-file = Súbor s údajmi o škode

## The topics by which wordings are compared

topic-subject = Predmet poistenia
topic-perils = Poistné riziká
topic-exclusions = Hlavné výluky
topic-indemnity-period = Doba odškodnenia
topic-loss = Výpočet škody
topic-underinsurance = Podpoistenie
topic-deductible = Spoluúčasť
topic-limit = Horná hranica plnenia
topic-mitigation = Náklady na zmiernenie škody
topic-advances = Preddavky
topic-duties = Povinnosti po škode
topic-disputes = Spory

## Definitions, and what folds away

site-apparatus = Úlohy ustanovení a opravy
site-apparatus-open = Teraz sú uvedené pri ustanoveniach a vytlačia sa s nimi.
site-close = Zavrieť
site-glossary-used = Použité v
site-no-concepts = Tieto podmienky nemajú v slovníku žiadne heslá. Pojmy, ktoré podmienky vymedzujú, sú na konci ich stránky.

## What changed in a revision

site-changes = Čo sa zmenilo
site-changes-introduction = Všetky ustanovenia, ktoré sa líšia od predchádzajúceho znenia. Vypustené slová sú prečiarknuté, nové podčiarknuté.
site-changes-none = Znenie sa nezmenilo.
site-changes-earlier = Predchádzajúce znenie
site-changes-later = Novšie znenie
site-changes-formerly = predtým
site-change-added = Doplnené
site-change-removed = Vypustené
site-change-reworded = Zmenené
site-change-renumbered = Len prečíslované

## The command

site-holds-others = Stránky obsahujú texty iných poisťovní: { $wordings }. Ak chcete zverejniť len vlastné, každé uveďte cez --wording ID; označenia vypíše `klauzula wordings`.
site-lacks-earlier = { $pack } nahrádza balík { $earlier }, ktorý na stránkach nie je, preto chýba prehľad zmien. Ak ho chcete, ponechajte starší balík medzi svojimi podmienkami a zverejnite oba.
