### Why an input is refused; each `.hint` is the way out. Model-written.
### Words in `backticks` are keys or values and stay as they are.

## Files

fault-file-missing = Soubor { $file } neexistuje.
    .hint = Zkontrolujte název a složku. V souboru se škodní událostí se cesta k evidenci obratu počítá od jeho složky.
fault-file-unreadable = Soubor { $file } nelze přečíst: { $cause }.
    .hint = Ověřte, že jde o soubor a že máte právo jej číst.
fault-file-too-large = Soubor je větší než { $megabytes } MB.
    .hint = Ověřte, že jde o správný soubor, a ponechte v něm jen to, co je k likvidaci potřeba.
fault-not-text = Soubor není textový nebo má poškozené kódování.
    .hint = Uložte jej znovu jako text v kódování UTF-8.
fault-no-files = Škodní událost zaslaná tímto způsobem nemůže odkazovat na soubor.
    .hint = Uveďte řádky přímo v údajích o události.
fault-toml = Toto není platný TOML ({ $cause }): { $text }
    .hint = Text pište do rovných uvozovek, částky ve tvaru 1234.50, data ve tvaru 2026-03-14 a každý klíč uveďte jen jednou.
fault-json = Toto není platný JSON, chyba je ve sloupci { $column }: { $cause }.
    .hint = Zkontrolujte čárky, uvozovky a závorky.
fault-too-deep = Hloubka vnoření tabulek a seznamů je větší než { $most }.
    .hint = Zkontrolujte závorky; vzor souboru vypíše příkaz `klauzula new`.
fault-later-format = Soubor je ve formátu { $value }, tato verze však čte nejvýše formát { $newest }.
    .hint = Otevřete jej v novější verzi programu Klauzula.
fault-other = Soubor nelze zpracovat: { $cause }.
    .hint = Porovnejte jej s výstupem příkazu `klauzula new`.

## The wording

fault-no-wording = U škodní události nejsou uvedeny pojistné podmínky.
    .hint = Doplňte `wording` s jednou z těchto hodnot: { $choices }.
fault-unknown-wording = Pojistné podmínky „{ $value }“ zde nejsou známy.
    .hint = Vyberte z možností: { $choices }. Složku s vlastními podmínkami zadejte přes `--wordings`.
fault-pack = Balíček { $wording } obsahuje chybu: { $cause }.
    .hint = Opravte balíček.
fault-no-rules = Balíček { $wording } nemá pravidla, a proto podle něj nelze škodu zlikvidovat.
    .hint = Přidejte do balíčku `rules.toml`, nebo zvolte jiné pojistné podmínky.

## Keys

fault-missing = Tento povinný údaj chybí.
    .hint = Doplňte `{ $key }`.
fault-misspelt-key = Takový klíč neexistuje.
    .hint = Měli jste na mysli `{ $near }`?
fault-misplaced-key = Tento klíč do této tabulky nepatří.
    .hint = Jeho místo je `{ $home }`; přesuňte jej tam.
fault-unknown-key = Takový klíč neexistuje.
    .hint = Zde lze použít tyto klíče: { $keys }.
fault-key-twice = Tento klíč je uveden dvakrát.
    .hint = Ponechte jen jeden z nich.
fault-key-not-in-wording = U těchto pojistných podmínek se tento klíč nepoužívá.
    .hint = { $instead ->
        [rescue] Náklady, které škodu zmírnily, se přesto hradí ze zákona ({ $statute }). Ty, které uznáváte, přesuňte do `claim.rescue_items`; nevynechávejte je.
       *[nothing] Zkontrolujte `wording`. Pokud smlouva takové ujednání opravdu má, nestačí klíč odstranit: klíče těchto podmínek vypíše příkaz `klauzula new`.
    }
fault-key-not-in-cover = U tohoto druhu krytí se tento klíč nepoužívá.
    .hint = Patří k těmto druhům krytí: { $covers }. Zkontrolujte `cover`, nebo klíč přesuňte k položce s takovým krytím.
fault-needed-for-letter = Tento údaj je pro dopis nutný, ale chybí.
    .hint = Doplňte `{ $key }` do tabulky `{ $table }`.

## Values

fault-empty = Tento údaj je prázdný.
    .hint = Vyplňte jej, nebo jej odstraňte, pokud není povinný.
fault-not-single = Zde musí být jediná hodnota.
    .hint = Odstraňte závorky a text dejte do uvozovek.
fault-not-table = Zde musí být tabulka klíčů a hodnot.
    .hint = Vzor souboru vypíše příkaz `klauzula new`.
fault-not-list = Zde musí být seznam řádků.
    .hint = Vzor souboru vypíše příkaz `klauzula new`.
fault-too-many = Tento seznam má více než { $most ->
        [one] { $most } řádek
        [few] { $most } řádky
       *[other] { $most } řádků
    }.
    .hint = Ponechte jen to, co je k likvidaci potřeba, nebo řádky sečtěte.
fault-not-flag = „{ $value }“ neznamená ano ani ne.
    .hint = Napište `true`, nebo `false`.
fault-not-amount = „{ $value }“ není částka.
    .hint = Zapište ji číslicemi, například 1234.50.
fault-negative = Částka { $value } je záporná; to smí být jen zisk a řádky evidence obratu.
    .hint = Odpočet, například úspory, zbytky nebo zálohu, zadejte bez znaménka minus. Je-li jiný údaj opravdu nižší než 0, nestačí znaménko smazat: ověřte, odkud pochází.
fault-amount-too-large = Částka { $value } je příliš vysoká.
    .hint = Celá část částky může mít nejvýše dvanáct číslic.
fault-third-decimal = Částka { $value } má více než dvě desetinná místa.
    .hint = Zaokrouhlete ji na dvě desetinná místa; jde-li o tisíce, zapište ji bez oddělovače.
fault-not-percent = „{ $value }“ není počet procent od { $least } do { $most }.
    .hint = Pro 4,5 % napište 4.5; desetinných míst může být nejvýše šest.
fault-not-count = „{ $value }“ není celé číslo od { $least } do { $most }.
    .hint = Zadejte celé číslo v tomto rozmezí.
fault-not-date = „{ $value }“ není datum.
    .hint = Uveďte existující den s celým letopočtem, například 2026-03-14.
fault-not-month = „{ $value }“ není měsíc.
    .hint = Zapište jej ve tvaru 2026-03.
fault-iban = „{ $value }“ není platný IBAN.
    .hint = Nesouhlasí jeho délka nebo kontrolní číslice; opište jej znovu z bankovního dokladu.
fault-unknown-clause = V pojistných podmínkách není ustanovení „{ $value }“.
    .hint = Uveďte označení ustanovení, například 6.2.b; jejich seznam vypíše příkaz `klauzula show`.
fault-unfit-clause = Zjištění se nemůže opírat o ustanovení { $value }: plnění nevylučuje ani nesnižuje, nebo je již uplatňuje výpočet.
    .hint = Uveďte přímo výluku nebo podmínku; najdete ji příkazem `klauzula search`.
fault-misspelt-choice = Hodnotu „{ $value }“ zde nelze použít.
    .hint = Měli jste na mysli `{ $near }`?
fault-unknown-choice = Hodnotu „{ $value }“ zde nelze použít.
    .hint = Vyberte z těchto možností: { $choices }.
fault-text-too-long = Tento text má více než { $most ->
        [one] { $most } znak
        [few] { $most } znaky
       *[other] { $most } znaků
    }.
    .hint = Zkraťte jej.
fault-control-character = Tento text obsahuje neviditelný řídicí znak { $code }.
    .hint = Text nevkládejte ze schránky, ale napište jej znovu.

## Contradictions

fault-date-order = Datum { $date } je dřívější než `{ $other }` ({ $first }).
    .hint = Opravte jedno z těchto dvou dat.
fault-after-settlement = Datum { $date } je pozdější než datum dopisu ({ $settled }).
    .hint = Opravte toto datum, nebo `claim.settled`.
fault-needs = Tento údaj nemá bez `{ $other }` význam.
    .hint = Doplňte `{ $other }`. Tento klíč odstraňte, jen pokud byl zadán omylem.
fault-exceeds = Částka { $amount } je vyšší než `{ $other }` ({ $most }).
    .hint = Opravte jednu z těchto dvou částek.
fault-overflow = Hodnota `{ $step }` by měla více než dvanáct číslic.
    .hint = Zkontrolujte částky, z nichž se počítá.

## Rows

fault-row-dates = Z řádku není zřejmé, kterých dnů se týká.
    .hint = Uveďte buď `month`, nebo `from` i `to`.
fault-row-too-long = Tento řádek ({ $period }) zahrnuje více než 12 měsíců.
    .hint = Rozdělte jej na řádky za kratší období.
fault-overlap = Tento řádek ({ $period }) se překrývá s jiným ({ $earlier }).
    .hint = Zkontrolujte jejich období. Obsahují-li oba tytéž částky, jeden odstraňte; obsahují-li různé částky za stejné dny, sečtěte je.

## Hlavičkový papír, dokumenty a záznamy

fault-colour = „{ $value }“ není barva.
    .hint = Zapište ji ve tvaru "#1f3a5f".
fault-logo = Logo není obrázek PNG, JPEG ani SVG, nebo je poškozené, prázdné či větší než 50 megapixelů.
    .hint = Uložte je znovu jako PNG.
fault-glyph = Písmo použité v PDF neobsahuje znak „{ $character }“ ({ $code }).
    .hint = Nahraďte jej latinkou, řeckým písmem nebo cyrilicí, případně vytvořte dopis jako DOCX nebo HTML.
fault-unwritable = Soubor nelze vytvořit: { $cause }.
    .hint = Zkuste jiný formát.
fault-not-record = Toto není záznam o likvidaci ani PDF, které jej obsahuje.
    .hint = Zadejte výstup příkazu `klauzula settle --json` nebo dopis o likvidaci tak, jak jej vytvořila Klauzula. Oznámení o neukončeném šetření záznam neobsahuje.

## Reading and writing files. A `cause-` ends a sentence, after a colon.

fault-backslash = Zpětné lomítko (\) uvozuje ve dvojitých uvozovkách zvláštní znak, proto takto nelze zapsat cestu ve Windows.
    .hint = Místo každého zpětného lomítka napište /, například "evidence/obrat.xlsx". Funguje to i ve Windows.
fault-cannot-write = Soubor { $file } nelze zapsat: { $cause }.
    .hint = Ověřte, že jeho složka existuje, že do ní máte právo zapisovat a že disk není plný.
fault-cannot-replace = Soubor { $file } nelze nahradit: { $cause }.
    .hint = Je-li otevřen v Excelu, Wordu nebo Acrobatu, zavřete jej a spusťte příkaz znovu. Nic nebylo změněno.
fault-output-is-input = Soubor { $file } byl načten jako vstup a vstupy se nikdy nepřepisují.
    .hint = Zvolte pro výstup jiný název nebo jinou složku. Nic nebylo změněno.
cause-no-folder = jeho složka neexistuje
cause-denied = právě se používá, nebo k němu nemáte oprávnění
cause-is-folder = jde o složku nebo zařízení
cause-disk-full = disk je plný
fault-date-time = Hodnota „{ $value }“ obsahuje čas nebo časové pásmo a v místě škody může jít o jiný den.
    .hint = Uveďte jen místní datum, například 2026-03-14.

## Settlements that are too large

fault-too-many-steps = Výpočet by měl příliš mnoho kroků (nejvýše { $most }).
    .hint = Drobné náklady sečtěte, evidence zadejte po měsících nebo položky rozdělte do více likvidací.
fault-record-too-large = Záznam by byl větší než { $megabytes } MB a nešel by ověřit.
    .hint = Drobné náklady sečtěte, zkraťte jejich popisy a v evidencích ponechte jen potřebné řádky.
fault-pdf-too-long = Dopis je na PDF příliš dlouhý (počet stran: nejvýše { $most }).
    .hint = Drobné náklady či zálohy sečtěte, nebo dopis vytvořte jako HTML či DOCX a uložte k němu záznam ze `settle --json`.
