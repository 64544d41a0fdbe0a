### The settlement letter. Model-written; the comments in `en/letter.ftl` explain the arguments.
### Counts are whole numbers, so the plural category `many` (fractions) is not needed.

## Frame

letter-dateline = { $place } { $date }
letter-claim-number = Číslo škodní události
letter-policy-number = Číslo pojistné smlouvy
letter-insured-id = { $country ->
        [si] Vaše identifikační číslo
       *[other] Vaše IČO
    }
letter-handler = Vyřizuje
letter-phone = Telefon
letter-email = E-mail
letter-attention = K rukám: { $name }
letter-company-id = { $country ->
        [si] Identifikační číslo: { $id }
       *[other] IČO: { $id }
    }
letter-share-capital = Základní kapitál: { $capital }
letter-page = { $page }/{ $pages }
letter-salutation = Vážená paní, vážený pane,
letter-closing = S pozdravem
letter-subject-paid = Oznámení o pojistném plnění – škodní událost č. { $number }
letter-subject-nil = Ukončení šetření bez výplaty – škodní událost č. { $number }
letter-subject-overpaid = Oznámení o přeplatku – škodní událost č. { $number }
letter-subject-declined = Zamítnutí pojistného plnění – škodní událost č. { $number }

## The first paragraph

summary-paid = Částka k výplatě
summary-overpaid = Částka k vrácení
summary-due = Vyplatíme do

## What happened

heading-event = Co se stalo
event-loss = Dne { $date } Vám vznikla škoda { $cause }.
event-reported = Škodu jste nám oznámili { $date }.
event-peril-insured = Na toto pojistné nebezpečí se Vaše pojištění vztahuje ({ $cite }).
event-interruption = Váš provoz byl přerušen nebo omezen do { $to }, celkem { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    }.
event-wording = Událost jsme posoudili podle pojistné smlouvy č. { $policy } a podmínek s názvem „{ $title }“ ({ $edition }).
event-wording-quoted = Není-li u odkazu uveden zákon nebo pojistná smlouva, jde o ustanovení těchto podmínek; jejich znění najdete v poslední příloze.

## Why cover is refused

heading-reasons = Proč nemůžeme poskytnout pojistné plnění
heading-reasons-stoppage = Proč se pojištění na přerušení provozu nevztahuje
heading-reasons-items = Proč za některé položky nemůžeme poskytnout plnění

## The calculation

calculation-rounding = Každý výsledek zaokrouhlujeme na dvě desetinná místa a dále počítáme se zaokrouhlenou částkou. Procento v závorce je jen orientační: počítáme s poměrem dvou částek, které stojí před ním.
calculation-ledger = Obrat za jednotlivé měsíce a jejich části uvádíme v příloze B. Neuvádíme-li jinak, připadá na část měsíce podíl podle počtu dnů.
column-label = Položka
column-operation = Výpočet
column-amount = Částka
column-clause = Ustanovení
column-step = Krok
table-item = { $name } – { $cover }
table-ledger = Obrat podle Vaší evidence
table-damage = Pojistné plnění za věcnou škodu
table-interruption = Pojistné plnění za přerušení provozu
table-payment = Konečné vyúčtování
table-payment-interim = Výpočet zálohy
label-of-item = { $label } – { $name }
source-schedule = pojistná smlouva

operation-not-below-zero = { $sum }, nejméně však 0
operation-ratio = { $amount } × { $part } / { $whole } ({ $percent })
operation-ratio-about = { $amount } × { $part } / { $whole } (přibližně { $percent })
operation-days = { $amount } × { $part } / { $whole } (podle počtu dnů)
operation-months = { $amount } × { $part } / { $whole } (podle počtu měsíců)
operation-no-rate = { $amount } × 0, protože částka { $part } není vyšší než 0
operation-not-lower = { $part } není méně než { $whole }
operation-lower = nižší z částek { $first } a { $second }
operation-higher = vyšší z částek { $first } a { $second }
operation-highest = nejvyšší z částek { $amounts }
operation-rows = součet { $rows ->
        [one] { $rows } řádku
        [few] { $rows } řádků
       *[other] { $rows } řádků
    } Vaší evidence

## Every reduction, and every cost not paid

heading-reductions = Co jsme odečetli, co nehradíme a proč

## Objections follow the wording's country.

heading-objections = Jak podat námitky
objections-sk = Nesouhlasíte-li s naším rozhodnutím, napište nám na adresu uvedenou v záhlaví. Uveďte číslo škodní události a přiložte případné doklady, o které své námitky opíráte. Věc přezkoumáme a písemně Vám odpovíme. Vaše právo obrátit se na soud tím není dotčeno.
objections-cz = Nesouhlasíte-li s naším rozhodnutím, napište nám na adresu uvedenou v záhlaví. Uveďte číslo škodní události a přiložte případné doklady, o které své námitky opíráte. Věc přezkoumáme a písemně Vám odpovíme. Stížnost můžete podat také České národní bance, která vykonává dohled nad pojišťovnami. Vaše právo obrátit se na soud tím není dotčeno.
objections-si = Nesouhlasíte-li s naším rozhodnutím, napište nám na adresu uvedenou v záhlaví. Uveďte číslo škodní události a přiložte případné doklady, o které své námitky opíráte. Věc přezkoumáme a písemně Vám odpovíme. Vaše právo obrátit se na soud tím není dotčeno.
objections-by-wording-si = Nesouhlasíte-li s naším rozhodnutím, můžete napsat naší komisi pro stížnosti na adresu uvedenou v záhlaví (uveďte číslo škodní události) nebo navrhnout mediaci u Mediačního centra Slovinské asociace pojišťoven. Jinak o sporu rozhoduje příslušný soud ({ $cite }).
objections-mediation = Mediaci lze navrhnout, pokud stížnost zamítneme nebo na ni do 30 dnů neodpovíme ({ $cite }).
objections-experts = Vy i my můžeme požadovat, aby sporné skutečnosti zjistili znalci ({ $cite }).

## Statutes

statute-sk = § { $section }{ $paragraph ->
        [0] {""}
       *[other] {" "}odst. { $paragraph }
    } slovenského občanského zákoníku
statute-cz = § { $section }{ $paragraph ->
        [0] {""}
       *[other] {" "}odst. { $paragraph }
    } občanského zákoníku
statute-si = čl. { $section }{ $paragraph ->
        [0] {""}
       *[other] {" "}odst. { $paragraph }
    } slovinského obligačního zákoníku

## The annex

annex-source = Výňatek z podmínek s názvem „{ $title }“ ({ $edition }).
annex-original-language = Ustanovení citujeme v původním jazyce pojistných podmínek.
annex-inferred = Odstavce a písmena označujeme podle jejich pořadí v pojistných podmínkách.

## Charts

chart-turnover = Standardní a dosažený obrat po měsících
chart-turnover-standard = Standardní obrat
chart-turnover-actual = Dosažený obrat
chart-turnover-alt = Sloupcový graf porovnává standardní a dosažený obrat. { $months }.
chart-turnover-month = { $period }: standardní { $standard }, dosažený { $actual }
chart-way = Částka v jednotlivých krocích výpočtu
chart-way-alt = Sloupcový graf ukazuje částku v jednotlivých krocích výpočtu. { $stages }.
event-later-stoppage = Váš provoz byl přerušen nebo omezen od { $from } do { $to }, celkem { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    }.
annex-figures = { $list ->
        [expected] Zdroj údajů o očekávaném obratu
        [losses] Zdroj údajů o nepokrytých nákladech a zisku
       *[turnover] Zdroj údajů o obratu
    } ({ $name }): { $source }.
annex-file = soubor „{ $name }“
annex-sheet = list „{ $name }“
annex-column = sloupec „{ $name }“
annex-accounts = účty { $name }
letter-share-capital-paid = Splaceno: { $capital }
letter-share-capital-unpaid = Dosud nesplaceno: { $capital }
letter-subject-interim = Záloha na pojistné plnění – škodní událost č. { $number }
letter-subject-no-advance = Zálohu nyní nevyplácíme – škodní událost č. { $number }
letter-subject-supplementary = Dodatečné vyúčtování – škodní událost č. { $number }
letter-subject-notice = Proč zatím nemůžeme ukončit šetření – škodní událost č. { $number }
letter-contact = Kontakt pro Vaše dotazy: { $contact }.
letter-contact-phone = tel. { $number }
letter-enclosure = { $count ->
        [one] Příloha
        [few] Přílohy
       *[other] Přílohy
    }: { $annexes }
event-so-far = Přerušení provozu začalo { $from } a do { $to } trvalo { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    }.
edition = { $name }
edition-effective = { $name }, s účinností od { $date }
chart-way-left = Částka v tomto kroku
chart-way-taken = Odečteno
source-our-method = náš postup
column-period = Období
table-expected = Obrat, kterého by bylo dosaženo
table-shares = Části období
ledger-basis = Z těchto částek vychází výpočet ({ $cite }).
ledger-by-months = Má-li Vaše evidence v jednom měsíci mnoho řádků, uvádíme jejich součet.
statute-of-act = { $country ->
        [si] čl. { $section } slovinského zákona { $act }
        [cz] § { $section } zákona č. { $act }
       *[sk] § { $section } slovenského zákona č. { $act }
    }
annex-title = Příloha { $letter }: { $name }
annex-enclosed = { $letter } – { $name }
annex-calculation = Podrobný výpočet
annex-ledger = Údaje z Vaší evidence
annex-clauses = Ustanovení, na která tento dopis odkazuje
annex-applied = { $clause }: toto ustanovení uplatňujeme takto. { $reading }
