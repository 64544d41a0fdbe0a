### What `verify` reports.

verify-subject = škodová udalosť č. { $number }: { $decision }, { $payable } { $currency }
verify-agrees = Všetky hodnoty aj ustanovenia sa zhodujú.
verify-line = rozdiel: { $text }
verify-differs = { $what }: v zázname { $recorded }, teraz { $now }
verify-clauses = { $text }, ustanovenia
verify-reasons = Dôvody zamietnutia
verify-step-gone = { $what }: v zázname { $recorded }, teraz takýto krok neexistuje
verify-step-new = { $what }: v zázname chýba
verify-other-release = záznam vytvorila verzia { $recorded }; toto je verzia { $now }
verify-other-pack = poistné podmienky alebo ich pravidlá sa odvtedy zmenili; balík zo záznamu má kontrolný súčet { $digest }
verify-archived-pack = zadaný balík sa líši od vstavaného s rovnakým označením a výsledok overenia vychádza z neho
verify-label = { $text }, názov
verify-operation = { $text }, výpočet
verify-source = { $text }, zdroj
verify-reduction-missing = zníženie { $what } v zázname chýba
verify-reduction-gone = zníženie { $what } je v zázname, no dnešné pravidlá ho nerobia
verify-claim-refused = zaznamenaná škodová udalosť sa nedá zlikvidovať; { $key }: { $cause }
verify-more = … a ďalšie: { $count }
verify-claim = škodová udalosť č. { $number }

## Who is paid

verify-payee = príjemca: { $name }; účet: { $account }; suma: { $amount } { $currency }
verify-no-payee = poistený: { $name }; nevypláca sa nič
verify-not-recorded = v zázname nie je
verify-key-payee = Príjemca
verify-key-account = Účet

## The verdicts, beside verify-agrees

verify-agrees-restated = Záznam sa zhoduje: jeho hodnoty platia. Dnešné pravidlá niektoré z nich inak nazývajú, zdôvodňujú alebo počítajú; pozrite poznámky.
verify-corrected = Záznam je sám osebe v poriadku, no pravidlá boli odvtedy opravené. { $direction ->
        [more] Teraz vychádza { $payable } { $currency }, teda o { $change } { $currency } viac.
        [less] Teraz vychádza { $payable } { $currency }, teda o { $change } { $currency } menej.
       *[same] Suma na výplatu zostáva { $payable } { $currency }, rozdiel je { $change } { $currency }.
    } Súlad so starými pravidlami preukážete overením v jeho verzii a s jeho balíkom.
verify-partly = Strany listu boli skontrolované len čiastočne, pretože ich vytvorila iná verzia programu alebo iný balík: overili sa v nich sumy, účty a mená, no list nebolo možné znova zostaviť a porovnať slovo po slove.
verify-altered = Súbor bol po vytvorení pozmenený. Nespoliehajte sa naň. Počet rozdielov: { $count }.

## A record against itself

verify-malformed = nemá tvar záznamu: { $cause }
verify-no-release = version: „{ $recorded }“ nie je označenie žiadnej verzie
verify-no-value = { $what }: „{ $recorded }“ nie je hodnota v uvedenej jednotke
verify-step-twice = { $what }: je v zázname dvakrát
verify-step-namesake = { $what }: toto označenie majú dva kroky, čo verzie pred 0.1.3 pri vlastnom kroku balíka dovoľovali
verify-no-operation = { $what }: taký výpočet neexistuje
verify-no-operand = { $what }: výpočet používa krok, ktorý mu nepredchádza
verify-other-inputs = { $what }: vstupy sa nezhodujú s výpočtom
verify-no-clause = { $what }: neuvádza žiadne ustanovenie
verify-other-input = { $what }: v zázname { $recorded }, no v údajoch o škode je v { $key } hodnota { $given }
verify-other-result = { $what }: v zázname { $recorded }, no výpočet dáva { $result }
verify-step-missing = { $what }: v zázname chýba, hoci tento krok nevynecháva žiadna verzia
verify-contradicts = { $what }: v zázname { $recorded }, no zo zvyšku záznamu vyplýva { $other }

## A PDF's pages against its record

verify-no-language = letter.language: v zázname chýba, hoci verzia { $version } tento údaj vždy zapisuje
verify-early-language = letter.language: je v zázname, hoci verzia { $version } tento údaj ešte nezapisovala
verify-page-count = počet strán listu: pôvodne { $recorded }, teraz { $now }
verify-page-adds = na strane { $page } je navyše text „{ $words }“, ktorý tam podľa záznamu nepatrí
verify-page-drops = na strane { $page } chýba „{ $words }“
verify-page-moves = na strane { $page } nie je „{ $words }“ na svojom mieste
verify-no-letter = z tohto záznamu nemožno zostaviť list
verify-other-printed = údaje záznamu o stranách alebo o poisťovateľovi nezodpovedajú jeho listu
verify-page-edited = strana { $page } nemá text, ktorý vznikol s týmto záznamom
verify-page-lacks = { $what }: v zázname { $recorded }, no na stranách listu to nie je
verify-page-promises = strana { $page } uvádza sumu { $shown }, záznam { $recorded }
verify-page-amount = na strane { $page } je suma { $shown }, ktorá zo záznamu nevyplýva
verify-page-account = na strane { $page } je účet { $shown }, ktorý v zázname nie je

## What was not checked

verify-unchecked = neoverené: { $text }
verify-unchecked-author = kto súbor vytvoril a či sú údaje o škode, mená a účty pravdivé
verify-unchecked-letter = upozornenia v zázname a list, ktorý bol podľa neho odoslaný
verify-unchecked-pack = pravidlá podmienok { $wording }, ktoré tu nie sú
verify-unchecked-operation = { $what }, ktorého výpočet pochádza z novšej verzie
verify-unchecked-words = vety, odkazy a hlavička na stranách listu, lebo tento záznam nemá ich kontrolný súčet
verify-unchecked-amounts = či ostatné sumy na stranách listu vyplývajú zo záznamu
verify-unchecked-account = účet { $shown } na strane { $page }, ktorý záznam neobsahuje; porovnajte ho s hlavičkou poisťovne
verify-unchecked-notes = čo zobrazujú alebo zakrývajú pridané poznámky, pečiatky či podpisy: { $count }, prvýkrát na strane { $page }
verify-unchecked-files = ostatné prílohy: { $files }
verify-unchecked-look = vzhľad strán: obrázky, písmo a čokoľvek nakreslené cez text

## Faults

fault-verify-no-pack = Záznam je sám osebe v poriadku ({ $subject }), no jeho balík „{ $wording }“ tu nie je. Hľadajte balík s kontrolným súčtom { $digest }.
    .hint = Jeho priečinok zadajte cez `--wordings`. Kontrolné súčty balíkov vypíše `klauzula wordings --json`.
fault-verify-refused = Záznam je sám osebe v poriadku ({ $subject }), no dnešné pravidlá túto škodovú udalosť nezlikvidujú; príčiny nasledujú.
    .hint = Overte ho vo verzii { $version } s balíkom, ktorý má kontrolný súčet { $digest }.
fault-several-records = PDF obsahuje viac záznamov, hoci Klauzula vkladá len jeden. Bolo dodatočne spojené alebo zmenené.
    .hint = Zadajte každý list tak, ako ho vytvorila Klauzula.
fault-verify-too-large = Súbor alebo jeho rozbalený obsah je priveľký. Záznam má najviac { $megabytes } MB a list v PDF { $pdf } MB.
    .hint = Zadajte záznam alebo PDF tak, ako ich vytvorila Klauzula.
fault-record-damaged = Súbor sa začína ako záznam, no nie je to platný JSON: { $cause }.
    .hint = Je neúplný alebo upravený. Zadajte záznam tak, ako ho vytvorila Klauzula.
fault-record-malformed = Súbor nemá podobu záznamu: { $cause }.
    .hint = Bol upravený. Zadajte záznam tak, ako ho vytvorila Klauzula.
