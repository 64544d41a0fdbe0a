## The report

import-summary = Balík { $pack } je importovaný. Články: { $articles }, ustanovenia: { $clauses }, opravy: { $errata }, odhady v review.txt: { $guesses }.
import-not-ready = Citácie môžu byť nesprávne. Nálezy, ktoré treba prijať, aby `klauzula check` prešiel: { $count }.
import-accept = Každý nález porovnajte s tlačenými podmienkami, prípadnú chybu opravte vo wording.md a vo findings.toml nastavte `accepted = true`.
import-review = Odhady importu: { $count }. Každý porovnajte s tlačenými podmienkami a opravte wording.md.
import-findings = Nálezy, pri ktorých môže byť citácia nesprávna ({ $count }):
import-doubts = Odhady o členení ({ $count }):
import-routine = Odhady o nadpisoch, slovách a stranách ({ $count }):
import-more = Ďalšie v review.txt: { $count }.
import-place = source.txt:{ $line }
import-place-page = source.txt:{ $line }, strana { $page }

## Findings

import-missing-article = chýba článok pred „{ $text }“
import-doubled-article = „{ $text }“ je v texte dvakrát; tento výskyt má označenie { $clause }
import-misplaced-article = „{ $text }“ nasleduje po vyššom čísle; okolitý text môže byť v nesprávnom ustanovení
import-renumbered = vytlačené „{ $text }“ sem nepatrí a bolo prečíslované na { $clause }
import-missing-marker = „{ $text }“ ({ $clause }) je mimo poradia; ustanovenie pred ním môže chýbať
import-unread-number = „{ $text }“ sa začína číslom, ale zostalo textom ustanovenia { $clause }
import-doubtful-nesting = „{ $text }“ dostalo označenie { $clause }, ale jeho zoznam môže patriť nadradenému ustanoveniu
import-inferred-part = články sa pri „{ $text }“ číslujú od 1, preto sa citujú v časti { $clause }, ktorá nie je vytlačená
import-inferred-articles = žiadny článok nemá vytlačené číslo, preto boli očíslované od „{ $text }“
import-page-without-text = strana { $text } je obrázok; ak sú na nej slová, chýbajú
import-turned-text = väčšina textu na strane { $text } je otočená a bola vynechaná
import-recognised-text = text strany { $text } pochádza z rozpoznávania znakov a môže byť prečítaný chybne
import-lost-letter = znak v „{ $text }“ sa nepodarilo prečítať

## The check of findings.toml

import-unaccepted = { $place }: { $finding }. Porovnajte to s tlačenými podmienkami, prípadnú chybu opravte vo wording.md a tu nastavte `accepted = true`.
import-findings-unreadable = Nálezy sa nedajú prečítať: { $cause }. Meňte iba `accepted`, na `true` alebo `false`.
import-findings-format = Nálezy majú formát { $format }, ktorý toto vydanie nepozná. Použite novšie vydanie.

## Guesses about the clauses

import-heading = „{ $text }“ sa považuje za nadpis
import-no-heading = „{ $text }“ sa považuje za text, nie za nadpis
import-no-clause = „{ $text }“ sa považuje za text, nie za ustanovenie
import-section-gap = „{ $text }“ nasleduje po „{ $before }“: nadpis môže chýbať
import-inline-heading = nadpis sa začína uprostred riadka, pri „{ $text }“
import-inline-clause = ustanovenie sa začína uprostred riadka, pri „{ $text }“
import-inferred-article = články nemajú nadpisy; tu je doplnený „{ $text }“
import-restart = články sa pri „{ $text }“ číslujú odznova, preto sa označenia začínajú oddielom
import-annex = text od „{ $text }“ sa považuje za prílohu alebo poznámky a má označenie { $clause }
import-outside = číslované odseky od „{ $text }“ nie sú v žiadnom článku a nemajú označenie: { $count }
import-contents = riadky odtiaľto po { $text } sa považujú za obsah a zostali textom
import-roman = „{ $text }“ sa považuje za prvé rímske číslo, nie za písmeno
import-marker-again = „{ $text }“ sa považuje za číslovanie, hoci jeho zoznam sa už začal
import-marker-out-of-turn = „{ $text }“ sa považuje za číslovanie, hoci je mimo poradia
import-bare-marker = samotné „{ $text }“ sa považuje za číslovanie
import-lost-marker = „{ $text }“ nemá vytlačené číslo a dostalo označenie { $clause }
import-closing = „{ $text }“ sa považuje za záver zoznamu, nie za časť jeho posledného bodu

## Guesses about titles, words and pages

import-title = „{ $text }“ sa považuje za názov k „{ $marker }“
import-paragraph-title = „{ $text }“ sa považuje za názov odseku
import-sub-heading = „{ $text }“ sa považuje za medzititulok
import-shared-line = „{ $text }“ sa považuje za text v riadku nadpisu
import-other-id = „{ $text }“ má označenie { $clause }
import-no-title = názov nie je vytlačený, nahrádza ho „{ $text }“
import-spaced = spojené preložené písmená slova „{ $text }“
import-joined-word = „{ $text }“ spojené do „{ $whole }“
import-joined-line = „{ $text }“ pripojené k predošlému riadku
import-dropped = „{ $text }“ vynechané ako číslo, hlavička alebo päta strany

## Refusals

fault-import-columns = Text je v dvoch stĺpcoch, ako v riadku { $line }, takže by sa ustanovenia pomiešali.
    .hint = Importujte priamo PDF alebo z neho exportujte text bez rozloženia.
fault-import-web-page = Ide o webovú stránku, nie o PDF ani text; server ju mohol poslať namiesto súboru.
    .hint = Otvorte jej adresu v prehliadači a stiahnite samotné poistné podmienky alebo stránku vytlačte do PDF.
fault-import-pdf-damaged = PDF je poškodené alebo neúplné.
    .hint = Získajte ho znova alebo ho otvorte v prehliadači PDF a uložte novú kópiu.
fault-import-pdf-encrypted = PDF je zašifrované.
    .hint = Otvorte ho s heslom a uložte kópiu bez hesla alebo o takú kópiu požiadajte poisťovňu.
fault-import-pdf-no-text = PDF neobsahuje text; zrejme je to sken.
    .hint = Spustite na ňom rozpoznávanie znakov (OCR), napríklad `ocrmypdf`, alebo požiadajte poisťovňu o pôvodné PDF či DOCX.
fault-import-pdf-letters = Písma v PDF neuvádzajú, ktoré písmená kreslia.
    .hint = Spustite na ňom rozpoznávanie znakov (OCR), napríklad `ocrmypdf --force-ocr`, alebo požiadajte poisťovňu o DOCX.
fault-import-pdf-too-large = PDF má viac ako { $pages } strán alebo je po rozbalení na poistné podmienky priveľké.
    .hint = Uložte strany jedných podmienok ako samostatné PDF.
