## The report

import-summary = Paket { $pack } je uvožen. Členi: { $articles }, določbe: { $clauses }, popravki: { $errata }, domneve v review.txt: { $guesses }.
import-not-ready = Navedbe so lahko napačne. Ugotovitve, ki jih je treba sprejeti, da `klauzula check` uspe: { $count }.
import-accept = Vsako ugotovitev primerjajte z natisnjenimi pogoji, morebitno napako popravite v wording.md in v findings.toml nastavite `accepted = true`.
import-review = Domneve uvoza: { $count }. Vsako primerjajte z natisnjenimi pogoji in popravite wording.md.
import-findings = Ugotovitve, pri katerih je navedba lahko napačna ({ $count }):
import-doubts = Domneve o členitvi ({ $count }):
import-routine = Domneve o naslovih, besedah in straneh ({ $count }):
import-more = Nadaljnje v review.txt: { $count }.
import-place = source.txt:{ $line }
import-place-page = source.txt:{ $line }, stran { $page }

## Findings

import-missing-article = manjka člen pred »{ $text }«
import-doubled-article = »{ $text }« je natisnjen dvakrat; ta ima oznako { $clause }
import-misplaced-article = »{ $text }« sledi višji številki; besedilo ob njem je lahko v napačni določbi
import-renumbered = natisnjena oznaka »{ $text }« ne sodi sem in je preštevilčena v { $clause }
import-missing-marker = »{ $text }« ({ $clause }) ni v zaporedju; določba pred tem morda manjka
import-unread-number = »{ $text }« se začne s številko, a je ostalo besedilo določbe { $clause }
import-doubtful-nesting = »{ $text }« ima oznako { $clause }, a njegov seznam morda sodi v nadrejeno določbo
import-inferred-part = členi se pri »{ $text }« štejejo od 1, zato se navajajo v delu { $clause }, ki ni natisnjen
import-inferred-articles = noben člen nima natisnjene številke, zato so oštevilčeni od »{ $text }«
import-page-without-text = stran { $text } je slika; morebitne besede na njej manjkajo
import-turned-text = večina besedila na strani { $text } je zasukana in je izpuščena
import-recognised-text = besedilo strani { $text } izvira iz prepoznavanja znakov in je lahko napačno prebrano
import-lost-letter = znaka v »{ $text }« ni bilo mogoče prebrati

## The check of findings.toml

import-unaccepted = { $place }: { $finding }. Primerjajte z natisnjenimi pogoji, morebitno napako popravite v wording.md in tu nastavite `accepted = true`.
import-findings-unreadable = Ugotovitev ni mogoče prebrati: { $cause }. Spreminjajte le `accepted`, v `true` ali `false`.
import-findings-format = Ugotovitve so v obliki { $format }, ki je ta izdaja ne pozna. Uporabite novejšo izdajo.

## Guesses about the clauses

import-heading = »{ $text }« se šteje za naslov
import-no-heading = »{ $text }« se šteje za besedilo, ne za naslov
import-no-clause = »{ $text }« se šteje za besedilo, ne za določbo
import-section-gap = »{ $text }« sledi »{ $before }«: naslov morda manjka
import-inline-heading = naslov se začne sredi vrstice, pri »{ $text }«
import-inline-clause = določba se začne sredi vrstice, pri »{ $text }«
import-inferred-article = členi nimajo naslovov; tu je dodan »{ $text }«
import-restart = členi se pri »{ $text }« štejejo znova, zato se oznake začnejo z oddelkom
import-annex = besedilo od »{ $text }« se šteje za prilogo ali opombe in ima oznako { $clause }
import-outside = oštevilčeni odstavki od »{ $text }« niso v nobenem členu in nimajo oznak: { $count }
import-contents = vrstice od tu do { $text } se štejejo za kazalo in so ostale besedilo
import-roman = »{ $text }« se šteje za prvo rimsko številko, ne za črko
import-marker-again = »{ $text }« se šteje za oznako, čeprav se je njen seznam že začel
import-marker-out-of-turn = »{ $text }« se šteje za oznako, čeprav ni v zaporedju
import-bare-marker = »{ $text }« brez ločila se šteje za oznako
import-lost-marker = »{ $text }« nima natisnjene številke in ima oznako { $clause }
import-closing = »{ $text }« se šteje za sklep seznama, ne za del njegove zadnje točke

## Guesses about titles, words and pages

import-title = »{ $text }« se šteje za naslov k »{ $marker }«
import-paragraph-title = »{ $text }« se šteje za naslov odstavka
import-sub-heading = »{ $text }« se šteje za podnaslov
import-shared-line = »{ $text }« se šteje za besedilo v vrstici naslova
import-other-id = »{ $text }« ima oznako { $clause }
import-no-title = naslov ni natisnjen, nadomešča ga »{ $text }«
import-spaced = združene razprte črke besede »{ $text }«
import-joined-word = »{ $text }« združeno v »{ $whole }«
import-joined-line = »{ $text }« pripojeno prejšnji vrstici
import-dropped = »{ $text }« izpuščeno kot številka, glava ali noga strani

## Refusals

fault-import-columns = Besedilo je v dveh stolpcih, kot v vrstici { $line }, zato bi se določbe pomešale.
    .hint = Uvozite kar PDF ali iz njega izvozite besedilo brez postavitve.
fault-import-web-page = To je spletna stran, ne PDF ali besedilo; strežnik jo je morda poslal namesto datoteke.
    .hint = Odprite njen naslov v brskalniku in prenesite same pogoje ali pa stran natisnite v PDF.
fault-import-pdf-damaged = PDF je poškodovan ali nepopoln.
    .hint = Pridobite ga znova ali ga odprite v bralniku PDF in shranite novo kopijo.
fault-import-pdf-encrypted = PDF je šifriran.
    .hint = Odprite ga z geslom in shranite kopijo brez gesla ali zanjo prosite zavarovalnico.
fault-import-pdf-no-text = PDF nima besedila; najbrž je skeniran.
    .hint = Na njem zaženite prepoznavanje znakov (OCR), na primer `ocrmypdf`, ali zavarovalnico prosite za izvirni PDF ali DOCX.
fault-import-pdf-letters = Pisave v PDF ne povedo, katere črke rišejo.
    .hint = Na njem zaženite prepoznavanje znakov (OCR), na primer `ocrmypdf --force-ocr`, ali zavarovalnico prosite za DOCX.
fault-import-pdf-too-large = PDF ima več kot { $pages } strani ali je razširjen prevelik za zavarovalne pogoje.
    .hint = Strani enih pogojev shranite kot samostojen PDF.
