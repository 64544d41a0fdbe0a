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
letter-page = Strana { $page } z { $pages }
letter-salutation = Vážená paní, vážený pane,
letter-closing = S pozdravem
letter-subject-paid = Oznámení o pojistném plnění – škodní událost č. { $number }
letter-subject-nil = Ukončení šetření bez výplaty – škodní událost č. { $number }
letter-subject-overpaid = Oznámení o přeplatku – škodní událost č. { $number }
letter-subject-declined = Zamítnutí pojistného plnění – škodní událost č. { $number }

## The first paragraph

opening-paid = ukončili jsme šetření Vaší pojistné události a vyplatíme Vám { $amount } ({ $cite }).
opening-costs-only = ukončili jsme šetření Vaší škodní události. Na samotné přerušení provozu se pojištění nevztahuje, uhradíme Vám však náklady na odvrácení nebo zmírnění škody ve výši { $amount } ({ $cite }).
opening-nil = ukončili jsme šetření Vaší pojistné události. Pojištění se na ni vztahuje, pojistné plnění však podle výpočtu činí { $amount }, a proto Vám žádnou částku nevyplatíme ({ $cite }).
opening-nil-settled = ukončili jsme šetření Vaší pojistné události. Váš nárok je plně pokryt částkami, které jsme již vyplatili nebo započetli, a k výplatě tak zbývá { $amount } ({ $cite }).
opening-overpaid = ukončili jsme šetření Vaší pojistné události. Částka, kterou jsme Vám vyplatili zálohově, převyšuje Váš nárok o { $amount } ({ $cite }).
opening-declined = ukončili jsme šetření Vaší škodní události. S lítostí Vám oznamujeme, že pojistné plnění nemůžeme poskytnout, protože se na tuto škodu Vaše pojištění nevztahuje ({ $cite }).
payment-to-account = Částku odešleme nejpozději { $date } na Váš účet { $iban } ({ $cite }).
payment-no-account = Částku vyplatíme nejpozději { $date } ({ $cite }). Sdělte nám prosím číslo účtu, na který ji máme poslat, pokud jste tak dosud neučinili.
refund-to-account = Přeplatek prosím vraťte na náš účet { $iban } a u platby uveďte číslo škodní události.
refund-no-account = Obraťte se prosím na nás, abychom se dohodli na způsobu vrácení přeplatku.

summary-paid = Částka k výplatě
summary-nil = Částka k výplatě
summary-overpaid = Částka k vrácení
summary-due = Vyplatíme do
summary-account = Číslo účtu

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
event-wording = Událost jsme posoudili podle pojistné smlouvy č. { $policy } a podmínek s názvem „{ $title }“. Není-li u odkazu uveden zákon, jde o ustanovení těchto podmínek; znění každého z nich najdete v příloze.

## Why cover is refused

heading-reasons = Proč nemůžeme poskytnout pojistné plnění
heading-reasons-stoppage = Proč se pojištění na přerušení provozu nevztahuje

## The calculation

heading-calculation = Jak jsme částku vypočetli
calculation-rounding = Každý výsledek zaokrouhlujeme na dvě desetinná místa a dále počítáme se zaokrouhlenou částkou. Procento v závorce je jen orientační: počítáme s poměrem dvou částek, které stojí před ním.
calculation-ledger = Obrat za jednotlivé měsíce a jejich části uvádíme za výpočtem v tabulce „Obrat podle Vaší evidence“. Neuvádíme-li jinak, připadá na část měsíce podíl podle počtu dnů.
column-label = Položka
column-operation = Výpočet
column-amount = Částka
column-clause = Podle
column-step = Krok
table-item = { $name } – { $cover }
table-ledger = Obrat podle Vaší evidence
table-ledger-of-item = Obrat podle Vaší evidence – { $name }
table-damage = Pojistné plnění za věcnou škodu
table-interruption = Pojistné plnění za přerušení provozu
table-payment = Konečné vyúčtování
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

heading-reductions = Co jsme odečetli nebo nehradíme a proč

## Objections follow the wording's country.

heading-objections = Jak podat námitky
objections-sk = Nesouhlasíte-li s naším rozhodnutím, napište nám na adresu uvedenou v záhlaví. Uveďte číslo škodní události a přiložte případné doklady, o které své námitky opíráte. Věc přezkoumáme a písemně Vám odpovíme. Vaše právo obrátit se na soud tím není dotčeno.
objections-cz = Nesouhlasíte-li s naším rozhodnutím, napište nám na adresu uvedenou v záhlaví. Uveďte číslo škodní události a přiložte případné doklady, o které své námitky opíráte. Věc přezkoumáme a písemně Vám odpovíme. Stížnost můžete podat také České národní bance, která vykonává dohled nad pojišťovnami. Vaše právo obrátit se na soud tím není dotčeno.
objections-si = Nesouhlasíte-li s naším rozhodnutím, napište nám na adresu uvedenou v záhlaví. Uveďte číslo škodní události a přiložte případné doklady, o které své námitky opíráte. Věc přezkoumáme a písemně Vám odpovíme. Vaše právo obrátit se na soud tím není dotčeno.
objections-by-wording-si = Nesouhlasíte-li s naším rozhodnutím, můžete se s uvedením čísla škodní události obrátit na naši komisi pro stížnosti na adrese uvedené v záhlaví nebo navrhnout mediaci u Mediačního centra Slovinské asociace pojišťoven. Jinak o sporu rozhoduje příslušný soud ({ $cite }).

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

letter-enclosure = Příloha: Ustanovení, na která tento dopis odkazuje
annex-title = Příloha: Ustanovení, na která tento dopis odkazuje
annex-source = Výňatek z podmínek s názvem „{ $title }“.
annex-original-language = Ustanovení citujeme v původním jazyce pojistných podmínek.
annex-inferred = Odstavce a písmena označujeme podle jejich pořadí v pojistných podmínkách.

## Charts

chart-turnover = Standardní a dosažený obrat po měsících
chart-turnover-standard = Standardní obrat
chart-turnover-actual = Dosažený obrat
chart-turnover-alt = Sloupcový graf porovnává standardní a dosažený obrat. { $months }.
chart-turnover-month = { $period }: standardní { $standard }, dosažený { $actual }
chart-way = Od škody k částce k výplatě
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
