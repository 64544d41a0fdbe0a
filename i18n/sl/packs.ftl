### For whoever keeps a wording pack. Model-written. A fault follows its file and line, so it starts in lower case and has no full stop.
### Words in `backticks` and [brackets] are keys of a pack and stay as they are. $cause is in English.

pack-fault = { $place }: { $fault }

## Files

pack-file-missing = ta datoteka manjka; imeti jo mora vsak paket
pack-malformed = tega ni mogoče prebrati: { $cause }
pack-wrong-format = `format` je { $found }, prebrati pa je mogoče le format { $format }
pack-later-format = `format` je { $found }, prebrati pa je mogoče le format { $format }; ta paket zahteva novejšo različico programa Klauzula
pack-rules-format = ta različica bere le `format = { $format }`; poznejši format zahteva novejšo različico programa Klauzula
pack-no-clause = v pogojih ni določila `{ $clause }`
pack-no-clause-near = v pogojih ni določila `{ $clause }`; ste mislili `{ $near }`?
pack-topic-id = oznaka teme `{ $topic }` sme vsebovati le črke od a do z brez strešic, števke in vezaje
pack-everyday-shape = Vsakdanje besede za { $clause } niso tabela besedil. Oznako dajte v narekovaje, na primer ["7.4"], pod njo pa sk, cs, sl ali en = "…".
pack-topic-twice = tema `{ $topic }` je navedena dvakrat
pack-topic-uncited = tema `{ $topic }` ne navaja nobenega določila; če je pogoji ne urejajo, navedite določilo, ki napotuje na zakon

## The text

pack-code = Markdown to bere kot kodo; besedilo zamaknite za dva presledka za vsako določilo, v katero sodi
pack-quotation = Markdown bere `>` kot citat; za sam znak napišite `\>`
pack-image = pogoji ne smejo vsebovati slike
pack-heading-indented = naslov ne sme biti zamaknjen pod določilo
pack-id-misplaced = `{ "{#…}" }` sodi v naslov razdelka ali člena
pack-id-characters = `{ "{#…}" }` sme vsebovati le črke in števke
pack-item-outside = točka seznama mora biti znotraj člena; nad njo dodajte naslov, na primer `## 1. člen`
pack-too-deep = določila so ugnezdena pregloboko; največja dovoljena globina pod členom je { $most }
pack-no-marker = točko začnite z njeno oznako, na primer `1.` ali `(a)`; če ni natisnjena, jo določite po vrstnem redu: `[1.]`, `[a)]`
pack-after-closing = `{ $marker }` sledi sklepnemu besedilu določila { $parent }; to besedilo zamaknite pod določilo, ki ga nadaljuje, ali mu dodajte številko v oglatih oklepajih
pack-mixed-list = oznaka `{ $marker }` v istem seznamu ne more slediti oznaki `{ $previous }`; preverite zamik
pack-foreign-number = `{ $marker }` ne sodi v določilo { $parent }; preverite številko in zamik
pack-clause-twice = določilo { $clause } je že v vrstici { $line }
pack-article-twice = določilo { $clause } je že v vrstici { $line }; če se členi v vsakem razdelku številčijo znova, v wording.toml nastavite `articles_restart = true`
pack-section-twice = določilo { $clause } je že v vrstici { $line }; na konec naslova razdelka dodajte njegovo lastno oznako, na primer `{ "{#A}" }`
pack-no-article = v pogojih ni nobenega člena; vsakega začnite z naslovom, na primer `## 1. člen`
# $wording and $source are quoted words, or the message `nothing`.
pack-departure = določilo { $clause }: besedilo odstopa od izvirnika (v wording.md { $wording }, v source.txt:{ $line } pa { $source }); obnovite ga ali spremembo zabeležite v errata.toml
pack-unused-erratum = določilo { $clause }: popravek iz »{ $scanned }« v »{ $corrected }« se ne ujema z ničimer; odstranite ga ali ga popravite
pack-dead-reference = določilo { $clause }: sklic »{ $words }« ne vodi nikamor; preverite številčenje

## The rules

pack-malformed-block = v tem bloku: { $cause }
pack-rule-no-clause = določila { $clause } ni v pogojih; v pravilu popravite `clause`
pack-rule-unsaid = v določilu { $clause } ni besedila »{ $words }«; preglejte pravilo, nato še njegov ključ `rests_on`
pack-stray-number = določilo { $clause }: pravilo `{ $rule }` uporablja število { $number }, ki ga v besedilu »{ $words }« ni; popravite število ali `rests_on`
pack-peril-twice = nevarnost `{ $peril }` je navedena dvakrat
pack-peril-unknown = v `perils.defined` je nevarnost `{ $peril }`, ki je paket ne navaja; popravite njeno oznako ali jo dodajte na seznam
pack-no-statute = za pravo države teh pogojev ni zakonske določbe o `{ $subject }`; navedite jo kot tabelo s ključem `section`
pack-unnamed-peril = nevarnost `{ $id }` nima imena; popravite zapis ali jo poimenujte v tabeli [names]
pack-unnamed-cover = kritje `{ $id }` nima imena; popravite zapis ali ga poimenujte v tabeli [names]
pack-no-cover = ni nobenega kritja; dodajte tabelo [cover.NAME]
pack-needs-table = kritje `{ $cover }` potrebuje tabelo [{ $table }]
pack-block-first = kritje `{ $cover }` se mora začeti z blokom, ki ugotovi višino škode
pack-block-section = kritje `{ $cover }` ugotavlja škodo v časovnem obdobju, zato sodi v razdelek `interruption`
pack-block-unfit = bloka št. { $number } v kritju `{ $cover }` ni mogoče uporabiti za škodo, ki jo ugotovi prvi blok
pack-block-twice = blok št. { $number } v kritju `{ $cover }` ponavlja enega od prejšnjih
pack-block-late = blok št. { $number } v kritju `{ $cover }` prilagodi višino škode, zato mora biti pred podzavarovanjem in drugimi znižanji

## The roles

pack-no-role = določilo { $clause } nima vloge; navedite ga v eni od tabel [[role]]
pack-two-roles = določilo { $clause } ima dve vlogi; obdržite le eno
pack-role-no-clause = določila { $clause } ni v pogojih; odstranite ga ali ga popravite
pack-role-not-computed = določilo { $clause } ima vlogo `computed`, vendar ga ne navaja nobeno pravilo; popravite vlogo ali pravila
pack-role-has-rule = določilo { $clause } ima vlogo `no-effect`, vendar se nanj opira pravilo; popravite vlogo ali pravila
pack-role-may-be-found = določilo { $clause } ima vlogo `no-effect`, vendar se nanj lahko opre ugotovitev; popravite vlogo ali pravila
pack-role-unread-key = o določilu { $clause } odloča ključ `{ $key }`, ki ga ta pravila ne berejo; popravite vlogo ali pravila
pack-role-no-key = določilo { $clause } ima vlogo `input`, vendar ne navaja nobenega ključa; popravite vlogo ali pravila

## The worked claims

pack-case-unrecorded = primer nima zapisanih vrednosti; izračunajte jih in jih vpišite v datoteko { $file }
pack-case-decision = odločitev je zdaj { $now }, v zapisu pa { $recorded }
pack-case-new-reason = določilo { $clause } je zdaj razlog za zavrnitev
pack-case-lost-reason = določilo { $clause } ni več razlog za zavrnitev
pack-case-no-step = določilo { $clause }: koraka { $step } ni; korake izpiše `settle --json`
pack-case-figure = določilo { $clause }: vrednost koraka { $step } je zdaj { $now }, v zapisu pa { $recorded }
pack-case-citation = določilo { $clause }: korak { $step } zdaj namesto njega navaja { $now }

## The report of `check`

checked-sound = { $pack }: v redu
checked-faulty = { $pack }: število napak: { $count }
checked-clauses = določila, primerjana z izvirnikom: { $count }
checked-clauses-no-source = določila: { $count }, brez datoteke source.txt za primerjavo
checked-rules = pravila, oprta na besedilo pogojev: { $count }
checked-no-rules = ni pravil
checked-roles = vloge: { $roles }
checked-role = { $count } × { $role ->
        [computed] izračun
        [input] vnos
        [finding] ugotovitev
       *[no-effect] brez vpliva
    }
checked-cases = primeri izračuna: { $count }
pack-related-missing = paketa { $pack } ni tukaj; njegovo mapo dajte poleg te
pack-related-faulty = paketa { $pack } ni mogoče naložiti; najprej preverite tega
pack-related-language = paket { $pack } je v drugem jeziku; navedite paket v jeziku teh pogojev
pack-no-endorsement = { $pack } ni med `endorsements` v wording.toml; dodajte ga tja
pack-rule-unconfirmed = določba »{ $clause }« je le ugibanje; preberite jo, popravite pravilo in odstranite `unconfirmed`
pack-role-unconfirmed = vloga določb { $clauses } je le ugibanje; preberite jih, razvrstite in odstranite `unconfirmed`
pack-left-out = Izpuščen je.
draft-rules = Osnutek. Vsaka določba je najboljši zadetek iskanja in je pogosto napačna. Preberite jo, popravite `clause`, `rests_on` in druge ključe pravila ter odstranite `unconfirmed`. Vrstice z enim # so deli, ki jih pogoji morda nimajo. Nevarnosti so le primer.
draft-roles = Osnutek. Preberite vsako določbo, jo premaknite k njeni vlogi in odstranite `unconfirmed`. Določba, ki lahko spremeni znesek, ne sme ostati pod `no-effect`.
draft-no-effect = Ne spremeni zneska.
draft-done = Osnutka rules.toml in roles.toml sta pripravljena. Pravila z verjetno določbo: { $found }, brez nje: { $missed }. Paket ne obračuna ničesar, dokler vsakega ne potrdite; izpiše jih `klauzula check { $pack }`.
fault-draft-exists = Datoteka { $file } že obstaja.
    .hint = Za nov osnutek jo premaknite drugam.
pack-concept-words = določba { $clause } nima besed »{ $words }« pojma `{ $concept }`; prepišite jih iz določbe ali navedite določbo, ki jih ima
pack-concept-unknown = slovar nima pojma `{ $concept }`; uporabite oznako iz glossary.tsv ali odstranite vrstico
pack-concept-unknown-near = slovar nima pojma `{ $concept }`; ste mislili `{ $near }`?
pack-revises-itself = paket { $pack } ne more nadomestiti samega sebe; v `revises` navedite paket s prejšnjim besedilom
