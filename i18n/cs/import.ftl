## The report

import-summary = Balíček { $pack } je importován. Články: { $articles }, ustanovení: { $clauses }, opravy: { $errata }, odhady v review.txt: { $guesses }.
import-not-ready = Citace mohou být nesprávné. Nálezy, které je třeba přijmout, aby `klauzula check` prošel: { $count }.
import-accept = Každý nález porovnejte s tištěnými podmínkami, případnou chybu opravte ve wording.md a ve findings.toml nastavte `accepted = true`.
import-review = Odhady importu: { $count }. Každý porovnejte s tištěnými podmínkami a opravte wording.md.
import-findings = Nálezy, u kterých může být citace nesprávná ({ $count }):
import-doubts = Odhady o členění ({ $count }):
import-routine = Odhady o nadpisech, slovech a stranách ({ $count }):
import-more = Další v review.txt: { $count }.
import-place = source.txt:{ $line }
import-place-page = source.txt:{ $line }, strana { $page }

## Findings

import-missing-article = chybí článek před „{ $text }“
import-doubled-article = „{ $text }“ je v textu dvakrát; tento výskyt má označení { $clause }
import-misplaced-article = „{ $text }“ následuje po vyšším čísle; okolní text může být v nesprávném ustanovení
import-renumbered = vytištěné „{ $text }“ sem nepatří a bylo přečíslováno na { $clause }
import-missing-marker = „{ $text }“ ({ $clause }) je mimo pořadí; ustanovení před ním může chybět
import-unread-number = „{ $text }“ začíná číslem, ale zůstalo textem ustanovení { $clause }
import-doubtful-nesting = „{ $text }“ dostalo označení { $clause }, ale jeho seznam může patřit nadřazenému ustanovení
import-inferred-part = články se u „{ $text }“ číslují od 1, proto se citují v části { $clause }, která není vytištěna
import-inferred-articles = žádný článek nemá vytištěné číslo, proto byly očíslovány od „{ $text }“
import-page-without-text = strana { $text } je obrázek; jsou-li na ní slova, chybějí
import-turned-text = většina textu na straně { $text } je otočená a byla vynechána
import-recognised-text = text strany { $text } pochází z rozpoznávání znaků a může být přečten chybně
import-lost-letter = znak v „{ $text }“ se nepodařilo přečíst

## The check of findings.toml

import-unaccepted = { $place }: { $finding }. Porovnejte to s tištěnými podmínkami, případnou chybu opravte ve wording.md a zde nastavte `accepted = true`.
import-findings-unreadable = Nálezy nelze přečíst: { $cause }. Měňte jen `accepted`, na `true` nebo `false`.
import-findings-format = Nálezy mají formát { $format }, který toto vydání nezná. Použijte novější vydání.

## Guesses about the clauses

import-heading = „{ $text }“ se považuje za nadpis
import-no-heading = „{ $text }“ se považuje za text, ne za nadpis
import-no-clause = „{ $text }“ se považuje za text, ne za ustanovení
import-section-gap = „{ $text }“ následuje po „{ $before }“: nadpis může chybět
import-inline-heading = nadpis začíná uprostřed řádku, u „{ $text }“
import-inline-clause = ustanovení začíná uprostřed řádku, u „{ $text }“
import-inferred-article = články nemají nadpisy; zde je doplněn „{ $text }“
import-restart = články se u „{ $text }“ číslují znovu, proto označení začínají oddílem
import-annex = text od „{ $text }“ se považuje za přílohu nebo poznámky a má označení { $clause }
import-outside = číslované odstavce od „{ $text }“ nejsou v žádném článku a nemají označení: { $count }
import-contents = řádky odsud po { $text } se považují za obsah a zůstaly textem
import-roman = „{ $text }“ se považuje za první římské číslo, ne za písmeno
import-marker-again = „{ $text }“ se považuje za číslování, ačkoli jeho seznam už začal
import-marker-out-of-turn = „{ $text }“ se považuje za číslování, ačkoli je mimo pořadí
import-bare-marker = samotné „{ $text }“ se považuje za číslování
import-lost-marker = „{ $text }“ nemá vytištěné číslo a dostalo označení { $clause }
import-closing = „{ $text }“ se považuje za závěr seznamu, ne za část jeho posledního bodu

## Guesses about titles, words and pages

import-title = „{ $text }“ se považuje za název k „{ $marker }“
import-paragraph-title = „{ $text }“ se považuje za název odstavce
import-sub-heading = „{ $text }“ se považuje za mezititulek
import-shared-line = „{ $text }“ se považuje za text v řádku nadpisu
import-other-id = „{ $text }“ má označení { $clause }
import-no-title = název není vytištěn, nahrazuje ho „{ $text }“
import-spaced = spojena proložená písmena slova „{ $text }“
import-joined-word = „{ $text }“ spojeno do „{ $whole }“
import-joined-line = „{ $text }“ připojeno k předchozímu řádku
import-dropped = „{ $text }“ vynecháno jako číslo, záhlaví nebo zápatí strany

## Refusals

fault-import-columns = Text je ve dvou sloupcích, jako na řádku { $line }, takže by se ustanovení pomíchala.
    .hint = Importujte přímo PDF nebo z něj exportujte text bez rozvržení.
fault-import-web-page = Jde o webovou stránku, nikoli o PDF nebo text; server ji mohl poslat místo souboru.
    .hint = Otevřete její adresu v prohlížeči a stáhněte samotné pojistné podmínky nebo stránku vytiskněte do PDF.
fault-import-pdf-damaged = PDF je poškozené nebo neúplné.
    .hint = Získejte je znovu nebo je otevřete v prohlížeči PDF a uložte novou kopii.
fault-import-pdf-encrypted = PDF je zašifrované.
    .hint = Otevřete je s heslem a uložte kopii bez hesla nebo o takovou kopii požádejte pojišťovnu.
fault-import-pdf-no-text = PDF neobsahuje text; zřejmě je to sken.
    .hint = Spusťte na něm rozpoznávání znaků (OCR), například `ocrmypdf`, nebo požádejte pojišťovnu o původní PDF či DOCX.
fault-import-pdf-letters = Písma v PDF neuvádějí, která písmena kreslí.
    .hint = Spusťte na něm rozpoznávání znaků (OCR), například `ocrmypdf --force-ocr`, nebo požádejte pojišťovnu o DOCX.
fault-import-pdf-too-large = PDF má více než { $pages } stran nebo je po rozbalení na pojistné podmínky příliš velké.
    .hint = Uložte strany jedněch podmínek jako samostatné PDF.
