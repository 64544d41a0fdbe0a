### For whoever keeps a wording pack, in Slovak; model-written. A fault follows its file and line, so it starts in lower case and has no full stop.
### Words in `backticks` and [brackets] are keys of a pack and stay as they are. $cause is in English.

pack-fault = { $place }: { $fault }

## Files

pack-file-missing = tento súbor chýba; musí ho mať každý balík
pack-malformed = toto sa nedá prečítať: { $cause }
pack-wrong-format = `format` je { $found }, no prečítať sa dá len formát { $format }
pack-later-format = `format` je { $found }, no prečítať sa dá len formát { $format }; tento balík vyžaduje novšiu verziu programu Klauzula
pack-rules-format = táto verzia číta len `format = { $format }`; novší formát vyžaduje novšiu verziu programu Klauzula
pack-no-clause = poistné podmienky nemajú ustanovenie `{ $clause }`
pack-no-clause-near = poistné podmienky nemajú ustanovenie `{ $clause }`; mali ste na mysli `{ $near }`?
pack-topic-id = označenie témy `{ $topic }` smie obsahovať len písmená od a po z, číslice a spojovníky
pack-everyday-shape = Bežné slová k { $clause } nie sú tabuľkou textov. Označenie dajte do úvodzoviek, napríklad ["7.4"], a pod neho sk, cs, sl alebo en = "…".
pack-topic-twice = téma `{ $topic }` je uvedená dvakrát
pack-topic-uncited = téma `{ $topic }` necituje žiadne ustanovenie; ak ju podmienky neupravujú, citujte ustanovenie, podľa ktorého sa použije zákon

## The text

pack-code = Markdown to číta ako kód; odsaďte text o dve medzery za každé ustanovenie, v ktorom je vnorený
pack-quotation = Markdown číta `>` ako citát; samotný znak zapíšte ako `\>`
pack-image = poistné podmienky nemôžu obsahovať obrázok
pack-heading-indented = nadpis nemôže byť odsadený pod ustanovením
pack-id-misplaced = `{ "{#…}" }` patrí do nadpisu oddielu alebo článku
pack-id-characters = `{ "{#…}" }` smie obsahovať len písmená a číslice
pack-item-outside = položka zoznamu musí byť v článku; dajte nad ňu nadpis, napríklad `## Článok 1`
pack-too-deep = ustanovenia sú pod článkom vnorené príliš hlboko (úrovní najviac { $most })
pack-no-marker = začnite položku jej číslom alebo písmenom, napríklad `1.` alebo `(a)`; ak v predlohe chýba, odvoďte ho: `[1.]`, `[a)]`
pack-after-closing = `{ $marker }` nasleduje za záverečným textom ustanovenia { $parent }; odsaďte tento text pod ustanovenie, ktorého je pokračovaním, alebo mu dajte odvodené číslo
pack-mixed-list = `{ $marker }` nemôže v jednom zozname nasledovať po `{ $previous }`; skontrolujte odsadenie
pack-foreign-number = `{ $marker }` nepatrí do ustanovenia { $parent }; skontrolujte číslo a odsadenie
pack-clause-twice = ustanovenie { $clause } už je v riadku { $line }
pack-article-twice = ustanovenie { $clause } už je v riadku { $line }; ak sa články v každom oddiele číslujú odznova, nastavte `articles_restart = true` v súbore wording.toml
pack-section-twice = ustanovenie { $clause } už je v riadku { $line }; na koniec nadpisu oddielu doplňte jeho vlastné označenie, napríklad `{ "{#A}" }`
pack-no-article = text nemá žiadny článok; každý začnite nadpisom, napríklad `## Článok 1`
# $wording and $source are quoted words, or the message `nothing`.
pack-departure = ustanovenie { $clause }: text sa líši (wording.md: { $wording }, source.txt:{ $line }: { $source }); obnovte pôvodný text alebo zmenu zapíšte do súboru errata.toml
pack-unused-erratum = ustanovenie { $clause }: oprava z „{ $scanned }“ na „{ $corrected }“ ničomu v texte nezodpovedá; odstráňte ju alebo ju upravte
pack-dead-reference = ustanovenie { $clause }: odkaz „{ $words }“ nikam nevedie; skontrolujte číslovanie

## The rules

pack-malformed-block = v tomto bloku: { $cause }
pack-rule-no-clause = ustanovenie { $clause } v poistných podmienkach nie je; opravte `clause` v pravidle
pack-rule-unsaid = ustanovenie { $clause } neobsahuje slová „{ $words }“; skontrolujte pravidlo a potom jeho `rests_on`
pack-stray-number = ustanovenie { $clause }: pravidlo `{ $rule }` používa číslo { $number }, ktoré v texte „{ $words }“ nie je; opravte číslo alebo `rests_on`
pack-peril-twice = riziko `{ $peril }` je uvedené dvakrát
pack-peril-unknown = v `perils.defined` je riziko `{ $peril }`, ktoré balík neuvádza; opravte jeho označenie alebo ho doplňte medzi riziká
pack-no-statute = právo krajiny týchto podmienok nemá zákonné ustanovenie k `{ $subject }`; vypíšte ho ako tabuľku s kľúčom `section`
pack-unnamed-peril = riziko `{ $id }` nemá názov; opravte preklep alebo ho pomenujte v tabuľke [names]
pack-unnamed-cover = krytie `{ $id }` nemá názov; opravte preklep alebo ho pomenujte v tabuľke [names]
pack-no-cover = nie je uvedené žiadne krytie; pridajte tabuľku [cover.NAME]
pack-needs-table = krytie `{ $cover }` vyžaduje tabuľku [{ $table }]
pack-block-first = krytie `{ $cover }` sa musí začínať blokom, ktorý určuje výšku škody
pack-block-section = krytie `{ $cover }` určuje škodu za obdobie, preto patrí do oddielu `interruption`
pack-block-unfit = krytie `{ $cover }` má blok (č. { $number }), ktorý nemožno použiť na škodu určenú prvým blokom
pack-block-twice = krytie `{ $cover }` má blok (č. { $number }), ktorý opakuje niektorý z predchádzajúcich
pack-block-late = krytie `{ $cover }` má blok (č. { $number }), ktorý upravuje výšku škody, preto musí byť pred podpoistením a ostatnými zníženiami

## The roles

pack-no-role = ustanovenie { $clause } nemá úlohu; uveďte ho v niektorej tabuľke [[role]]
pack-two-roles = ustanovenie { $clause } má dve úlohy; ponechajte jednu
pack-role-no-clause = ustanovenie { $clause } v poistných podmienkach nie je; odstráňte ho alebo ho opravte
pack-role-not-computed = ustanovenie { $clause } má úlohu `computed`, no žiadne pravidlo ho necituje; opravte jeho úlohu alebo pravidlá
pack-role-has-rule = ustanovenie { $clause } má úlohu `no-effect`, no opiera sa oň pravidlo; opravte jeho úlohu alebo pravidlá
pack-role-may-be-found = ustanovenie { $clause } má úlohu `no-effect`, no môže sa oň opierať zistenie; opravte jeho úlohu alebo pravidlá
pack-role-unread-key = o ustanovení { $clause } rozhoduje kľúč `{ $key }`, ktorý tieto pravidlá nepoužívajú; opravte úlohu ustanovenia alebo pravidlá
pack-role-no-key = ustanovenie { $clause } má úlohu `input`, no neuvádza žiadny kľúč; opravte jeho úlohu alebo pravidlá

## The worked claims

pack-case-unrecorded = príklad nemá zaznamenané hodnoty; vypočítajte ich a zapíšte do súboru { $file }
pack-case-decision = rozhodnutie je { $now }, v zázname { $recorded }
pack-case-new-reason = ustanovenie { $clause } je teraz dôvodom zamietnutia
pack-case-lost-reason = ustanovenie { $clause } už nie je dôvodom zamietnutia
pack-case-no-step = ustanovenie { $clause }: krok { $step } neexistuje; zoznam krokov vypíše `settle --json`
pack-case-figure = ustanovenie { $clause }: krok { $step } má hodnotu { $now }, v zázname { $recorded }
pack-case-citation = ustanovenie { $clause }: krok { $step } teraz namiesto neho cituje { $now }

## The report of `check`

checked-sound = { $pack }: v poriadku
checked-faulty = { $pack }: počet chýb: { $count }
checked-clauses = ustanovenia porovnané s predlohou: { $count }
checked-clauses-no-source = ustanovenia: { $count }, na porovnanie chýba source.txt
checked-rules = pravidlá opreté o text ustanovení: { $count }
checked-no-rules = bez pravidiel
checked-roles = úlohy: { $roles }
checked-role = { $count } × { $role ->
        [computed] výpočet
        [input] vstup
        [finding] zistenie
       *[no-effect] bez vplyvu
    }
checked-cases = vzorové príklady: { $count }
pack-related-missing = balík { $pack } tu nie je; dajte jeho priečinok vedľa tohto
pack-related-faulty = balík { $pack } sa nedá načítať; najprv skontrolujte ten
pack-related-language = balík { $pack } je v inom jazyku; uveďte balík v jazyku týchto podmienok
pack-no-endorsement = { $pack } nie je medzi `endorsements` vo wording.toml; doplňte ho tam
pack-rule-unconfirmed = ustanovenie „{ $clause }“ je len odhad; prečítajte si ho, opravte pravidlo a odstráňte `unconfirmed`
pack-role-unconfirmed = úloha ustanovení { $clauses } je len odhad; prečítajte si ich, roztrieďte ich a odstráňte `unconfirmed`
pack-left-out = Vynecháva sa.
draft-rules = Návrh. Každé ustanovenie je najlepší výsledok hľadania a často nie je správne. Prečítajte si ho, opravte `clause`, `rests_on` a ostatné kľúče pravidla a odstráňte `unconfirmed`. Riadky s jedným # sú časti, ktoré podmienky nemusia mať. Riziká sú len príklad.
draft-roles = Návrh. Prečítajte si každé ustanovenie, presuňte ho k jeho úlohe a odstráňte `unconfirmed`. Ustanovenie, ktoré môže zmeniť sumu, nesmie zostať pod `no-effect`.
draft-no-effect = Nemení sumu plnenia.
draft-done = Návrhy rules.toml a roles.toml sú hotové. Pravidlá s pravdepodobným ustanovením: { $found }, bez neho: { $missed }. Balík nič nevypočíta, kým každé nepotvrdíte; vypíše ich `klauzula check { $pack }`.
fault-draft-exists = Súbor { $file } už existuje.
    .hint = Ak chcete nový návrh, presuňte ho inam.
pack-concept-words = ustanovenie { $clause } neobsahuje slová „{ $words }“ pojmu `{ $concept }`; odpíšte ich z ustanovenia alebo uveďte ustanovenie, ktoré ich obsahuje
pack-concept-unknown = slovník nemá pojem `{ $concept }`; použite označenie z glossary.tsv alebo riadok odstráňte
pack-concept-unknown-near = slovník nemá pojem `{ $concept }`; mysleli ste `{ $near }`?
pack-revises-itself = balík { $pack } nemôže nahrádzať sám seba; v `revises` uveďte balík so starším znením
