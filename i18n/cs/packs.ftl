### For whoever keeps a wording pack. A fault follows its file and line, so it starts in lower case and has no full stop. Model-written.
### Words in `backticks` and [brackets] are keys of a pack and stay as they are. $cause is in English.

pack-fault = { $place }: { $fault }

## Files

pack-file-missing = tento soubor chybí; musí být v každém balíčku
pack-malformed = toto nelze přečíst: { $cause }
pack-wrong-format = `format` je { $found }, číst však lze jen formát { $format }
pack-later-format = `format` je { $found }, číst však lze jen formát { $format }; tento balíček vyžaduje novější verzi programu Klauzula
pack-rules-format = tato verze čte jen `format = { $format }`; pozdější formát vyžaduje novější verzi programu Klauzula
pack-no-clause = v podmínkách není ustanovení `{ $clause }`
pack-no-clause-near = v podmínkách není ustanovení `{ $clause }`; měli jste na mysli `{ $near }`?
pack-topic-id = téma `{ $topic }` musí mít označení z písmen a až z, číslic a spojovníků
pack-everyday-shape = Běžná slova k { $clause } nejsou tabulkou textů. Označení dejte do uvozovek, například ["7.4"], a pod něj sk, cs, sl nebo en = "…".
pack-topic-twice = téma `{ $topic }` je uvedeno dvakrát
pack-topic-uncited = téma `{ $topic }` neodkazuje na žádné ustanovení; pokud je podmínky neupravují, uveďte ustanovení, podle něhož se použije zákon

## The text

pack-code = Markdown toto čte jako kód; odsaďte text o dvě mezery za každé ustanovení, do něhož je vnořen
pack-quotation = Markdown čte `>` jako citát; samotný znak zapište jako `\>`
pack-image = podmínky nemohou obsahovat obrázek
pack-heading-indented = nadpis nelze odsadit pod ustanovení
pack-id-misplaced = `{ "{#…}" }` patří do nadpisu oddílu nebo článku
pack-id-characters = `{ "{#…}" }` smí obsahovat jen písmena a číslice
pack-item-outside = položka seznamu musí být uvnitř článku; vložte nad ni nadpis, například `## Článek 1`
pack-too-deep = hloubka vnoření ustanovení pod článkem může být nejvýše { $most }
pack-no-marker = začněte položku její značkou, například `1.` nebo `(a)`; není-li žádná vytištěna, odvoďte ji: `[1.]`, `[a)]`
pack-after-closing = `{ $marker }` následuje až po závěrečných slovech ustanovení { $parent }; odsaďte tato slova pod ustanovení, na které navazují, nebo jim dejte odvozené číslo
pack-mixed-list = `{ $marker }` nemůže v jednom seznamu následovat po `{ $previous }`; zkontrolujte odsazení
pack-foreign-number = `{ $marker }` nepatří do ustanovení { $parent }; zkontrolujte číslo a odsazení
pack-clause-twice = ustanovení { $clause } je již na řádku { $line }
pack-article-twice = ustanovení { $clause } je již na řádku { $line }; číslují-li se články v každém oddílu znovu, nastavte ve wording.toml `articles_restart = true`
pack-section-twice = ustanovení { $clause } je již na řádku { $line }; na konec nadpisu oddílu doplňte jeho vlastní označení, například `{ "{#A}" }`
pack-no-article = text neobsahuje žádný článek; každý začněte nadpisem, například `## Článek 1`
# $wording and $source are quoted words, or the message `nothing`.
pack-departure = ustanovení { $clause }: texty se liší (ve wording.md: { $wording }, v source.txt:{ $line }: { $source }); obnovte původní text, nebo změnu zapište do errata.toml
pack-unused-erratum = ustanovení { $clause }: oprava z „{ $scanned }“ na „{ $corrected }“ ničemu v textu neodpovídá; odstraňte ji, nebo ji upravte
pack-dead-reference = ustanovení { $clause }: odkaz „{ $words }“ nikam nevede; zkontrolujte číslování

## The rules

pack-malformed-block = v tomto bloku: { $cause }
pack-rule-no-clause = ustanovení { $clause } v podmínkách není; opravte `clause` u pravidla
pack-rule-unsaid = ustanovení { $clause } neobsahuje slova „{ $words }“; zkontrolujte pravidlo a poté jeho `rests_on`
pack-stray-number = ustanovení { $clause }: pravidlo `{ $rule }` používá číslo { $number }, které v textu „{ $words }“ není; opravte číslo, nebo `rests_on`
pack-peril-twice = nebezpečí `{ $peril }` je uvedeno dvakrát
pack-peril-unknown = `perils.defined` obsahuje nebezpečí `{ $peril }`, které balíček neuvádí; opravte jeho identifikátor, nebo je doplňte do seznamu
pack-no-statute = právo země těchto podmínek nemá zákonné ustanovení k tématu `{ $subject }`; vypište ustanovení jako tabulku s klíčem `section`
pack-unnamed-peril = nebezpečí `{ $id }` nemá název; opravte překlep, nebo název doplňte do [names]
pack-unnamed-cover = krytí `{ $id }` nemá název; opravte překlep, nebo název doplňte do [names]
pack-no-cover = není uvedeno žádné krytí; přidejte tabulku [cover.NAME]
pack-needs-table = krytí `{ $cover }` vyžaduje tabulku [{ $table }]
pack-block-first = krytí `{ $cover }` musí začínat blokem, který stanoví výši škody
pack-block-section = krytí `{ $cover }` stanoví škodu za určitou dobu, a proto patří do oddílu `interruption`
pack-block-unfit = krytí `{ $cover }` má blok (č. { $number }), který nelze použít na škodu stanovenou prvním blokem
pack-block-twice = krytí `{ $cover }` má blok (č. { $number }), který opakuje některý z předchozích
pack-block-late = krytí `{ $cover }` má blok (č. { $number }), který upravuje výši škody, a proto musí být před podpojištěním a ostatními sníženími

## The roles

pack-no-role = ustanovení { $clause } nemá roli; uveďte je v některé tabulce [[role]]
pack-two-roles = ustanovení { $clause } má dvě role; ponechte jednu
pack-role-no-clause = ustanovení { $clause } v podmínkách není; odstraňte je, nebo je opravte
pack-role-not-computed = ustanovení { $clause } má roli `computed`, ale žádné pravidlo na ně neodkazuje; opravte jeho roli, nebo pravidla
pack-role-has-rule = ustanovení { $clause } má roli `no-effect`, ale opírá se o ně pravidlo; opravte jeho roli, nebo pravidla
pack-role-may-be-found = ustanovení { $clause } má roli `no-effect`, ale může na ně odkazovat zjištění; opravte jeho roli, nebo pravidla
pack-role-unread-key = o ustanovení { $clause } rozhoduje klíč `{ $key }`, který tato pravidla nečtou; opravte roli ustanovení, nebo pravidla
pack-role-no-key = ustanovení { $clause } má roli `input`, ale neuvádí žádný klíč; opravte jeho roli, nebo pravidla

## The worked claims

pack-case-unrecorded = příklad nemá zaznamenané hodnoty; vypočtěte je a zapište do souboru { $file }
pack-case-decision = rozhodnutí je nyní { $now }, v záznamu { $recorded }
pack-case-new-reason = ustanovení { $clause } je nyní důvodem zamítnutí
pack-case-lost-reason = ustanovení { $clause } již není důvodem zamítnutí
pack-case-no-step = ustanovení { $clause }: krok { $step } neexistuje; kroky vypíše `settle --json`
pack-case-figure = ustanovení { $clause }: krok { $step } má hodnotu { $now }, v záznamu { $recorded }
pack-case-citation = ustanovení { $clause }: krok { $step } nyní místo něj odkazuje na { $now }

## The report of `check`

checked-sound = { $pack }: v pořádku
checked-faulty = { $pack }: počet chyb: { $count }
checked-clauses = { $count } ustanovení, porovnáno s předlohou
checked-clauses-no-source = { $count } ustanovení, k porovnání chybí source.txt
checked-rules = { $count ->
        [one] { $count } pravidlo se opírá
        [few] { $count } pravidla se opírají
       *[other] { $count } pravidel se opírá
    } o znění podmínek
checked-no-rules = bez pravidel
checked-roles = role: { $roles }
checked-role = { $count }× { $role ->
        [computed] počítá pravidlo
        [input] zadává likvidátor
        [finding] rozhoduje zjištění
       *[no-effect] bez vlivu na částku
    }
checked-cases = vzorové příklady: { $count }
pack-related-missing = balíček { $pack } zde není; dejte jeho složku vedle této
pack-related-faulty = balíček { $pack } nelze načíst; nejprve zkontrolujte ten
pack-related-language = balíček { $pack } je v jiném jazyce; uveďte balíček v jazyce těchto podmínek
pack-no-endorsement = { $pack } není mezi `endorsements` ve wording.toml; doplňte jej tam
pack-rule-unconfirmed = ustanovení „{ $clause }“ je jen odhad; přečtěte si je, opravte pravidlo a odstraňte `unconfirmed`
pack-role-unconfirmed = role ustanovení { $clauses } je jen odhad; přečtěte si je, roztřiďte je a odstraňte `unconfirmed`
pack-left-out = Vynechává se.
draft-rules = Návrh. Každé ustanovení je nejlepší výsledek hledání a často není správné. Přečtěte si je, opravte `clause`, `rests_on` a ostatní klíče pravidla a odstraňte `unconfirmed`. Řádky s jedním # jsou části, které podmínky nemusí mít. Nebezpečí jsou jen příklad.
draft-roles = Návrh. Přečtěte si každé ustanovení, přesuňte je k jeho roli a odstraňte `unconfirmed`. Ustanovení, které může změnit částku, nesmí zůstat pod `no-effect`.
draft-no-effect = Nemění částku plnění.
draft-done = Návrhy rules.toml a roles.toml jsou hotové. Pravidla s pravděpodobným ustanovením: { $found }, bez něj: { $missed }. Balíček nic nevypočte, dokud každé nepotvrdíte; vypíše je `klauzula check { $pack }`.
fault-draft-exists = Soubor { $file } již existuje.
    .hint = Chcete-li nový návrh, přesuňte jej jinam.
pack-concept-words = ustanovení { $clause } neobsahuje slova „{ $words }“ pojmu `{ $concept }`; opište je z ustanovení, nebo uveďte ustanovení, které je obsahuje
pack-concept-unknown = slovník nemá pojem `{ $concept }`; použijte označení z glossary.tsv, nebo řádek odstraňte
pack-concept-unknown-near = slovník nemá pojem `{ $concept }`; mysleli jste `{ $near }`?
pack-revises-itself = balíček { $pack } nemůže nahrazovat sám sebe; v `revises` uveďte balíček se starším zněním
