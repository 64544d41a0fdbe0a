### Why an input is refused; each `.hint` is the way out. Model-written.
### Words in `backticks` are keys or values and stay as they are.

## Files

fault-file-missing = Datoteka { $file } ne obstaja.
    .hint = Preverite ime in mapo. V datoteki zahtevka se pot do evidence prometa šteje od njene mape.
fault-file-unreadable = Datoteke { $file } ni mogoče prebrati: { $cause }.
    .hint = Preverite, ali gre za datoteko in ali imate dovoljenje za branje.
fault-file-too-large = Datoteka je večja od { $megabytes } MB.
    .hint = Preverite, ali je datoteka prava, in v njej pustite le tisto, kar je potrebno za zahtevek.
fault-not-text = Datoteka ni besedilna ali pa je njeno kodiranje poškodovano.
    .hint = Znova jo shranite kot besedilo v zapisu UTF-8.
fault-no-files = Zahtevek, poslan na ta način, se ne more sklicevati na datoteko.
    .hint = Vrstice navedite v samem zahtevku.
fault-toml = To ni veljaven zapis TOML ({ $cause }): { $text }
    .hint = Besedilo postavite v ravne narekovaje, zneske pišite kot 1234.50, datume kot 2026-03-14, vsak ključ pa navedite le enkrat.
fault-json = Zapis JSON v stolpcu { $column } ni veljaven: { $cause }.
    .hint = Preverite vejice, narekovaje in oklepaje.
fault-too-deep = Tabele in seznami so ugnezdeni pregloboko; največja dovoljena globina je { $most }.
    .hint = Preverite oklepaje; zgradbo zahtevka izpiše ukaz `klauzula new`.
fault-later-format = Datoteka je v formatu { $value }, ta različica programa pa bere le formate do vključno { $newest }.
    .hint = Odprite jo z novejšo različico programa Klauzula.
fault-other = Datoteke ni mogoče razčleniti: { $cause }.
    .hint = Primerjajte jo z izpisom ukaza `klauzula new`.

## The wording

fault-no-wording = V zahtevku niso navedeni zavarovalni pogoji.
    .hint = Dodajte `wording` z eno od vrednosti: { $choices }.
fault-unknown-wording = Pogoji »{ $value }« tu niso znani.
    .hint = Izberite med: { $choices }. Mapo z lastnimi pogoji navedite z `--wordings`.
fault-pack = V paketu { $wording } je napaka: { $cause }.
    .hint = Popravite paket.
fault-no-rules = Paket { $wording } nima pravil, zato z njim ni mogoče obračunati škode.
    .hint = V paket dodajte `rules.toml` ali izberite druge pogoje.

## Keys

fault-missing = Ta obvezni podatek manjka.
    .hint = Dodajte `{ $key }`.
fault-misspelt-key = Ta ključ ne obstaja.
    .hint = Ste mislili `{ $near }`?
fault-misplaced-key = Ta ključ ne sodi v to tabelo.
    .hint = Njegovo mesto je `{ $home }`; premaknite ga tja.
fault-unknown-key = Ta ključ ne obstaja.
    .hint = Tu so dovoljeni ključi: { $keys }.
fault-key-twice = Ta ključ je naveden dvakrat.
    .hint = Obdržite le enega.
fault-key-not-in-wording = Pri teh pogojih se ta ključ ne uporablja.
    .hint = { $instead ->
        [rescue] Stroške, ki so zmanjšali škodo, je po zakonu vseeno treba povrniti ({ $statute }). Priznane prenesite v `claim.rescue_items`; ne izpustite jih.
       *[nothing] Preverite `wording`. Če polica to res določa, ključa ne odstranite kar tako: ključe teh pogojev izpiše ukaz `klauzula new`.
    }
fault-key-not-in-cover = Pri tem kritju se ta ključ ne uporablja.
    .hint = Kritja, h katerim sodi: { $covers }. Preverite `cover` ali ključ prenesite v postavko s takim kritjem.
fault-needed-for-letter = Ta podatek je potreben za dopis, vendar manjka.
    .hint = Dodajte `{ $key }` v tabelo `{ $table }`.

## Values

fault-empty = Vrednost je prazna.
    .hint = Vpišite jo ali pa ključ odstranite, če ni obvezen.
fault-not-single = Tu mora biti ena sama vrednost.
    .hint = Odstranite oklepaje, besedilo pa postavite v narekovaje.
fault-not-table = Tu mora biti tabela ključev in vrednosti.
    .hint = Zgradbo zahtevka izpiše ukaz `klauzula new`.
fault-not-list = Tu mora biti seznam vrstic.
    .hint = Zgradbo zahtevka izpiše ukaz `klauzula new`.
fault-too-many = Ta seznam ima več kot { $most ->
        [one] { $most } vrstico
        [two] { $most } vrstici
        [few] { $most } vrstice
       *[other] { $most } vrstic
    }.
    .hint = Obdržite le tisto, kar je potrebno za zahtevek, ali vrstice seštejte.
fault-not-flag = Vrednost »{ $value }« ne pomeni niti »da« niti »ne«.
    .hint = Vpišite `true` ali `false`.
fault-not-amount = »{ $value }« ni znesek.
    .hint = Zapišite ga s številkami, na primer 1234.50.
fault-negative = Znesek { $value } je negativen; negativni smejo biti le dobiček in vrstice evidence prometa.
    .hint = Odbitek, na primer prihranke, ostanke ali akontacijo, vpišite brez minusa. Če je kak drug znesek res manjši od 0, minusa ne izbrišite kar tako: preverite, od kod izvira.
fault-amount-too-large = Znesek { $value } je prevelik.
    .hint = Znesek ima pred decimalkami največ dvanajst števk.
fault-third-decimal = Znesek { $value } ima več kot dve decimalni mesti.
    .hint = Zaokrožite ga na cent; če so mišljene tisočice, ga zapišite brez ločila.
fault-not-percent = »{ $value }« ni odstotek od { $least } do { $most }.
    .hint = Za 4,5 % vpišite 4.5; dovoljenih je največ šest decimalnih mest.
fault-not-count = »{ $value }« ni celo število od { $least } do { $most }.
    .hint = Vpišite celo število v tem razponu.
fault-not-date = »{ $value }« ni datum.
    .hint = Vpišite obstoječ datum s štirimestno letnico, na primer 2026-03-14.
fault-not-month = »{ $value }« ni mesec.
    .hint = Zapišite ga v obliki 2026-03.
fault-iban = »{ $value }« ni veljavna številka IBAN.
    .hint = Napačna je dolžina ali kontrolna številka; znova jo prepišite z bančnega dokumenta.
fault-unknown-clause = V pogojih ni določila »{ $value }«.
    .hint = Navedite oznako določila, na primer 6.2.b; oznake izpiše ukaz `klauzula show`.
fault-unfit-clause = Ugotovitev se ne more opreti na določilo { $value }: izplačila ne izključuje niti ne znižuje ali pa ga izračun že upošteva.
    .hint = Navedite samo izključitev ali pogoj; poiščete ju z ukazom `klauzula search`.
fault-misspelt-choice = Vrednost »{ $value }« tu ni znana.
    .hint = Ste mislili `{ $near }`?
fault-unknown-choice = Vrednost »{ $value }« tu ni znana.
    .hint = Izberite eno od možnosti: { $choices }.
fault-text-too-long = To besedilo ima več kot { $most ->
        [one] { $most } znak
        [two] { $most } znaka
        [few] { $most } znake
       *[other] { $most } znakov
    }.
    .hint = Skrajšajte ga.
fault-control-character = V besedilu je nevidni krmilni znak { $code }.
    .hint = Besedilo znova natipkajte, namesto da ga prilepite.

## Contradictions

fault-date-order = Datum ({ $date }) je zgodnejši od datuma `{ $other }` ({ $first }).
    .hint = Popravite enega od obeh datumov.
fault-after-settlement = Datum ({ $date }) je poznejši od datuma dopisa ({ $settled }).
    .hint = Popravite ta datum ali `claim.settled`.
fault-needs = Ta ključ brez `{ $other }` nima pomena.
    .hint = Dodajte `{ $other }`. Ta ključ odstranite le, če je bil vnesen pomotoma.
fault-exceeds = Znesek { $amount } presega vrednost `{ $other }`, ki znaša { $most }.
    .hint = Popravite enega od obeh zneskov.
fault-overflow = Znesek `{ $step }` bi imel več kot dvanajst števk.
    .hint = Preverite zneske, iz katerih se izračuna.

## Rows

fault-row-dates = Iz te vrstice ni jasno, na katere dneve se nanaša.
    .hint = Navedite bodisi `month` bodisi `from` in `to`.
fault-row-too-long = Ta vrstica ({ $period }) zajema več kot 12 mesecev.
    .hint = Razdelite jo na vrstice s krajšimi obdobji.
fault-overlap = Ta vrstica ({ $period }) se prekriva z drugo ({ $earlier }).
    .hint = Preverite njune datume. Če vsebujeta iste zneske, eno odstranite; če vsebujeta različne zneske za iste dneve, ju seštejte.

## Glava dopisa, dokumenti in zapisi

fault-colour = »{ $value }« ni barva.
    .hint = Zapišite jo v obliki "#1f3a5f".
fault-logo = Logotip ni slika PNG, JPEG ali SVG ali pa je poškodovan, prazen ali večji od 50 megapikslov.
    .hint = Znova ga shranite kot PNG.
fault-glyph = Pisava v PDF nima znaka »{ $character }« ({ $code }).
    .hint = Nadomestite ga z latinico, grško pisavo ali cirilico ali pa dopis pripravite kot DOCX ali HTML.
fault-unwritable = Datoteke ni mogoče ustvariti: { $cause }.
    .hint = Poskusite z drugo obliko.
fault-not-record = To ni zapis obračuna niti PDF, ki bi ga vseboval.
    .hint = Navedite izpis ukaza `klauzula settle --json` ali dopis o obračunu, kot ga je ustvarila Klauzula. Obvestilo o podaljšanju zapisa ne vsebuje.

## Reading and writing files. A `cause-` ends a sentence, after a colon.

fault-backslash = Med dvojnimi narekovaji leva poševnica (\) uvaja poseben znak, zato poti iz sistema Windows ni mogoče zapisati tako.
    .hint = Namesto vsake leve poševnice napišite /, na primer "evidence/promet.xlsx". To deluje tudi v sistemu Windows.
fault-cannot-write = Datoteke { $file } ni mogoče zapisati: { $cause }.
    .hint = Preverite, ali njena mapa obstaja, ali imate dovoljenje za pisanje vanjo in ali je na disku dovolj prostora.
fault-cannot-replace = Datoteke { $file } ni mogoče zamenjati: { $cause }.
    .hint = Če je odprta v Excelu, Wordu ali Acrobatu, jo zaprite in znova zaženite ukaz. Nič ni bilo spremenjeno.
fault-output-is-input = Datoteka { $file } je bila prebrana kot vhodna, te pa se nikoli ne prepišejo.
    .hint = Za izhodno datoteko izberite drugo ime ali drugo mapo. Nič ni bilo spremenjeno.
cause-no-folder = njena mapa ne obstaja
cause-denied = je v uporabi ali pa zanjo nimate dovoljenja
cause-is-folder = gre za mapo ali napravo
cause-disk-full = disk je poln
fault-date-time = Vrednost »{ $value }« vsebuje uro ali časovni pas, zato lahko v kraju škode pomeni drug dan.
    .hint = Vpišite samo datum po krajevnem času, na primer 2026-03-14.

## Settlements that are too large

fault-too-many-steps = Izračun bi imel preveč korakov (največ { $most }).
    .hint = Manjše stroške seštejte, evidence navedite po mesecih ali pa postavke razdelite na več obračunov.
fault-record-too-large = Zapis bi bil večji od { $megabytes } MB in ga ne bi bilo mogoče preveriti.
    .hint = Manjše stroške seštejte, skrajšajte njihove opise in v evidencah pustite le potrebne vrstice.
fault-pdf-too-long = Dopis je predolg za PDF (število strani: največ { $most }).
    .hint = Manjše stroške ali akontacije seštejte ali pa dopis ustvarite kot HTML ali DOCX in ob njem shranite zapis iz `settle --json`.
