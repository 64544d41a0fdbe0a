### What `verify` reports.

verify-subject = škodní událost { $number }: { $decision }, { $payable } { $currency }
verify-agrees = Všechny hodnoty i ustanovení souhlasí.
verify-line = rozdíl: { $text }
verify-differs = { $what }: v záznamu { $recorded }, nyní { $now }
verify-clauses = { $text }, ustanovení
verify-reasons = Důvody zamítnutí
verify-step-gone = { $what }: v záznamu { $recorded }, nyní takový krok neexistuje
verify-step-new = { $what }: v záznamu chybí
verify-other-release = záznam vytvořila verze { $recorded }; toto je verze { $now }
verify-other-pack = podmínky nebo jejich pravidla se mezitím změnily; balíček ze záznamu má kontrolní součet { $digest }
verify-archived-pack = zadaný balíček se liší od vestavěného se stejným označením a výsledek ověření vychází z něj
verify-label = { $text }, název
verify-operation = { $text }, výpočet
verify-source = { $text }, zdroj
verify-reduction-missing = snížení { $what } v záznamu chybí
verify-reduction-gone = snížení { $what } je v záznamu, ale dnešní pravidla je neprovádějí
verify-claim-refused = zaznamenanou škodní událost nelze zlikvidovat; { $key }: { $cause }
verify-more = … a další: { $count }
verify-claim = škodní událost { $number }

## Who is paid

verify-payee = příjemce: { $name }; účet: { $account }; částka: { $amount } { $currency }
verify-no-payee = pojištěný: { $name }; nevyplácí se nic
verify-not-recorded = v záznamu není
verify-key-payee = Příjemce
verify-key-account = Účet

## The verdicts, beside verify-agrees

verify-agrees-restated = Záznam souhlasí: jeho hodnoty platí. Dnešní pravidla některé z nich jinak nazývají, dokládají nebo počítají; viz poznámky.
verify-corrected = Záznam je sám o sobě v pořádku, ale pravidla byla mezitím opravena. { $direction ->
        [more] Nyní vychází { $payable } { $currency }, tedy o { $change } { $currency } více.
        [less] Nyní vychází { $payable } { $currency }, tedy o { $change } { $currency } méně.
       *[same] Částka k výplatě zůstává { $payable } { $currency }, rozdíl je { $change } { $currency }.
    } Soulad se starými pravidly prokážete ověřením v jeho verzi a s jeho balíčkem.
verify-partly = Strany dopisu byly zkontrolovány jen částečně, protože je vytvořila jiná verze programu nebo jiný balíček: ověřily se v nich částky, účty a jména, ale dopis nebylo možné znovu sestavit a porovnat slovo od slova.
verify-altered = Soubor byl po vytvoření pozměněn. Nespoléhejte na něj. Počet rozdílů: { $count }.

## A record against itself

verify-malformed = nemá tvar záznamu: { $cause }
verify-no-release = version: „{ $recorded }“ není označení žádné verze
verify-no-value = { $what }: „{ $recorded }“ není hodnota v uvedené jednotce
verify-step-twice = { $what }: je v záznamu dvakrát
verify-step-namesake = { $what }: toto označení mají dva kroky, což verze před 0.1.3 u vlastního kroku balíčku dovolovaly
verify-no-operation = { $what }: takový výpočet neexistuje
verify-no-operand = { $what }: výpočet používá krok, který mu nepředchází
verify-other-inputs = { $what }: vstupy neodpovídají výpočtu
verify-no-clause = { $what }: neuvádí žádné ustanovení
verify-other-input = { $what }: v záznamu { $recorded }, ale v údajích o škodě je v { $key } hodnota { $given }
verify-other-result = { $what }: v záznamu { $recorded }, ale výpočet dává { $result }
verify-step-missing = { $what }: v záznamu chybí, ačkoli tento krok žádná verze nevynechává
verify-contradicts = { $what }: v záznamu { $recorded }, ale ze zbytku záznamu vyplývá { $other }

## A PDF's pages against its record

verify-no-language = letter.language: v záznamu chybí, ačkoli verze { $version } tento údaj vždy zapisuje
verify-early-language = letter.language: je v záznamu, ačkoli verze { $version } tento údaj ještě nezapisovala
verify-page-count = počet stran dopisu: původně { $recorded }, nyní { $now }
verify-page-adds = na straně { $page } je navíc text „{ $words }“, který tam podle záznamu nepatří
verify-page-drops = na straně { $page } chybí „{ $words }“
verify-page-moves = na straně { $page } není „{ $words }“ na svém místě
verify-no-letter = z tohoto záznamu nelze sestavit dopis
verify-other-printed = údaje záznamu o stranách nebo o pojistiteli neodpovídají jeho dopisu
verify-page-edited = strana { $page } nemá text, který vznikl s tímto záznamem
verify-page-lacks = { $what }: v záznamu { $recorded }, ale na stranách dopisu to není
verify-page-promises = strana { $page } uvádí částku { $shown }, záznam { $recorded }
verify-page-amount = na straně { $page } je částka { $shown }, která ze záznamu nevyplývá
verify-page-account = na straně { $page } je účet { $shown }, který v záznamu není

## What was not checked

verify-unchecked = neověřeno: { $text }
verify-unchecked-author = kdo soubor vytvořil a zda jsou údaje o škodě, jména a účty pravdivé
verify-unchecked-letter = upozornění v záznamu a dopis, který byl podle něj odeslán
verify-unchecked-pack = pravidla podmínek { $wording }, která zde nejsou
verify-unchecked-operation = { $what }, jehož výpočet pochází z novější verze
verify-unchecked-words = věty, odkazy a hlavička na stranách dopisu, protože tento záznam nemá jejich kontrolní součet
verify-unchecked-amounts = zda ostatní částky na stranách dopisu vyplývají ze záznamu
verify-unchecked-account = účet { $shown } na straně { $page }, který záznam neobsahuje; porovnejte jej s hlavičkou pojišťovny
verify-unchecked-notes = co zobrazují nebo zakrývají přidané poznámky, razítka či podpisy: { $count }, poprvé na straně { $page }
verify-unchecked-files = ostatní přílohy: { $files }
verify-unchecked-look = vzhled stran: obrázky, písmo a cokoli nakresleného přes text

## Faults

fault-verify-no-pack = Záznam je sám o sobě v pořádku ({ $subject }), ale jeho balíček „{ $wording }“ zde není. Hledejte balíček s kontrolním součtem { $digest }.
    .hint = Jeho složku zadejte přes `--wordings`. Kontrolní součty balíčků vypíše `klauzula wordings --json`.
fault-verify-refused = Záznam je sám o sobě v pořádku ({ $subject }), ale dnešní pravidla tuto škodní událost nezlikvidují; příčiny následují.
    .hint = Ověřte jej ve verzi { $version } s balíčkem, který má kontrolní součet { $digest }.
fault-several-records = PDF obsahuje více záznamů, ačkoli Klauzula vkládá jen jeden. Bylo dodatečně spojeno nebo změněno.
    .hint = Zadejte každý dopis tak, jak jej vytvořila Klauzula.
fault-verify-too-large = Soubor nebo jeho rozbalený obsah je příliš velký. Záznam má nejvýše { $megabytes } MB a dopis v PDF { $pdf } MB.
    .hint = Zadejte záznam nebo PDF tak, jak je vytvořila Klauzula.
fault-record-damaged = Soubor začíná jako záznam, ale není to platný JSON: { $cause }.
    .hint = Je neúplný nebo upravený. Zadejte záznam tak, jak jej vytvořila Klauzula.
fault-record-malformed = Soubor nemá podobu záznamu: { $cause }.
    .hint = Byl upraven. Zadejte záznam tak, jak jej vytvořila Klauzula.
