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
period-whole = Pojištění kryje celou tuto dobu, tedy od { $from } do { $to } ({ $cite }).
period-closed = Pojištění kryje dobu od { $from } do { $to }, kdy byla činnost podniku ukončena; na další dny se nevztahuje ({ $cite }).
period-insolvent = Pojištění kryje dobu od { $from } do { $to }, kdy bylo rozhodnuto o konkursu; na další dny se nevztahuje ({ $cite }).
period-months = Pojištění kryje dobu od { $from } do { $to }, kdy uplynula sjednaná doba ručení v délce { $months ->
        [one] { $months } měsíce
        [few] { $months } měsíců
       *[other] { $months } měsíců
    }; na další dny se nevztahuje ({ $cite }).
period-days-used = Pojištění kryje dobu od { $from } do { $to }, protože dřívější přerušení provozu v tomto pojistném roce již ze sjednané { $months }měsíční doby ručení vyčerpala { $used ->
        [one] { $used } den
        [few] { $used } dny
       *[other] { $used } dnů
    }; na další dny se nevztahuje ({ $cite }).

## Why cover is refused

heading-reasons = Proč nemůžeme poskytnout pojistné plnění
heading-reasons-stoppage = Proč se pojištění na přerušení provozu nevztahuje
reason-before-start = Škoda vznikla { $loss }, pojištění však začalo až { $start } ({ $cite }).
reason-before-premium = Škoda vznikla { $loss }, pojistná ochrana však začala až { $start }, tedy den po sjednaném počátku pojištění, případně den po zaplacení prvního pojistného, bylo-li zaplaceno později ({ $cite }).
reason-after-end = Škoda vznikla { $loss }, pojištění však skončilo již { $end } ({ $cite }).
reason-damage-not-covered = Na přerušení provozu se pojištění vztahuje jen tehdy, je-li pojištěním kryta i věcná škoda, která přerušení způsobila. V tomto případě kryta není ({ $cite }).
reason-peril-excluded = Příčina škody ({ $peril }) je z pojištění vyloučena ({ $cite }).
reason-peril-not-agreed = Na tuto příčinu škody ({ $peril }) se pojištění vztahuje jen tehdy, je-li to v pojistné smlouvě ujednáno. Vaše smlouva takové ujednání neobsahuje ({ $cite }).
reason-peril-not-offered = Příčina škody ({ $peril }) nepatří mezi nebezpečí, na která se pojištění vztahuje ({ $cite }).
reason-peril-outside-narrow = V pojistné smlouvě máte sjednán užší rozsah pojistných nebezpečí a příčina škody ({ $peril }) mezi ně nepatří ({ $cite }).
reason-cover-used-up = Dřívější přerušení provozu v tomto pojistném roce trvala { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    } a sjednanou dobu ručení zcela vyčerpala ({ $cite }).
reason-too-short = Přerušení provozu trvalo { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    }. Na přerušení, které nepřesáhne { $minimum ->
        [one] { $minimum } den
        [few] { $minimum } dny
       *[other] { $minimum } dnů
    }, se pojištění nevztahuje ({ $cite }).
reason-finding = Při šetření jsme zjistili důvod, pro který pojistné plnění nenáleží: { $text } ({ $cite }).
declined-advance = Dne { $date } jsme Vám vyplatili zálohu ve výši { $amount } ({ $cite }).
declined-advance-open = O tom, co jsme Vám vyplatili zálohově, tímto dopisem nerozhodujeme; napíšeme Vám v této věci zvlášť.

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

method-split = Za období { $period } uvádí Vaše evidence jedinou částku, { $whole }, provoz však byl přerušen jen v některých dnech. U ostatních dnů počítáme se standardním obratem, nejvýše však do této částky. Na dny přerušení tak zbývá { $amount } ({ $cite }).
method-no-shortfall = Váš dosažený obrat { $actual } nebyl nižší než standardní obrat { $standard }, žádný hrubý zisk Vám tedy neušel ({ $cite }).
method-no-gross-profit = Vaše účetnictví vykazuje hrubý zisk { $amount }, poklesem obratu Vám tedy žádný hrubý zisk neušel ({ $cite }).
method-no-rent-lost = Přijaté nájemné { $actual } nebylo nižší než očekávané nájemné { $standard }, žádné nájemné Vám tedy neušlo ({ $cite }).
method-total-loss = Oprava by stála { $repair }, což dosahuje časové ceny stroje ve výši { $amount } nebo ji přesahuje. Událost proto posuzujeme jako totální škodu ({ $cite }).
method-destroyed = Stroj nelze opravit, proto událost posuzujeme jako totální škodu a vycházíme z časové ceny stroje, která činí { $amount } ({ $cite }).

## Every reduction, and every cost not paid

heading-reductions = Co jsme odečetli nebo nehradíme a proč
reduction-waiting = Sjednaná časová spoluúčast činí { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    }; škodu ve výši { $amount }, která na tuto dobu připadá, nesete sami ({ $cite }).
reduction-increased-cost = Z nákladů na položku „{ $text }“ ve výši { $before } uznáváme jen { $after }, což odpovídá škodě, kterou tyto náklady odvrátily; rozdíl { $amount } nehradíme ({ $cite }).
reduction-savings = Odečetli jsme { $amount } za úspory a jiné ekonomické výhody, které Vám přerušení provozu přineslo ({ $cite }).
reduction-excluded = Odečetli jsme { $amount } za část škody, na kterou se pojištění nevztahuje: { $text } ({ $cite }).
reduction-not-paid = Uplatněnou částku { $amount } za položku „{ $text }“ nehradíme, protože se na ni pojištění nevztahuje; do výpočtu jsme ji nezahrnuli ({ $cite }).
reduction-cost-unapproved = Nehradíme { $amount } za položku „{ $text }“, protože tyto náklady s námi nebyly dohodnuty a nebyly ani tak naléhavé, aby nebylo možné nás o souhlas požádat ({ $cite }).
reduction-cost-outside = Nehradíme { $amount } za položku „{ $text }“, protože tyto náklady byly vynaloženy { $date }, tedy mimo dobu ručení ({ $cite }).
reduction-cost-unapproved-outside = Nehradíme { $amount } za položku „{ $text }“, protože tyto náklady s námi nebyly dohodnuty a nebyly ani tak naléhavé, aby nebylo možné nás o souhlas požádat. Navíc byly vynaloženy { $date }, tedy mimo dobu ručení ({ $cite }).
reduction-improvements = Z nákladů na opravu nehradíme částku { $amount }, která připadá na změny, zlepšení nebo údržbu ({ $cite }).
reduction-wear = Odečetli jsme { $amount } za opotřebení nahrazených dílů ({ $cite }).
reduction-salvage = Odečetli jsme { $amount } za zbytky, které lze znovu použít nebo prodat ({ $cite }).
reduction-ancillary-costs = Nehradíme { $amount } za dopravu, montáž a clo, protože tyto náklady nejsou zahrnuty do pojistné částky ({ $cite }).
reduction-express-costs = Nehradíme { $amount } za práci přesčas, noční práci a spěšnou přepravu, protože pojištění těchto nákladů není v pojistné smlouvě sjednáno ({ $cite }).
reduction-provisional-repairs = Nehradíme { $amount } za provizorní opravy, protože při totální škodě nejsou součástí konečné opravy ({ $cite }).
reduction-total-loss = Při totální škodě hradíme časovou cenu stroje, tedy { $value }. Částku { $amount }, o kterou ji náklady na opravu převyšují, nehradíme ({ $cite }).
reduction-value-cap = Protože stroj nebyl opraven nebo se pro něj již nevyrábějí náhradní díly, hradíme nejvýše jeho časovou cenu, tedy { $after }; částka se tím snižuje o { $amount } ({ $cite }).
reduction-head = { $head ->
        [profit] Nehradíme ušlý provozní zisk ve výši { $amount }, protože jej podle pojistné smlouvy nemáte pojištěn ({ $cite }).
        [depreciation] Nehradíme odpisy ve výši { $amount }, protože je podle pojistné smlouvy nemáte pojištěny ({ $cite }).
        [fixed_costs] Nehradíme stálé náklady ve výši { $amount }, protože je podle pojistné smlouvy nemáte pojištěny ({ $cite }).
       *[other_costs] Nehradíme ostatní náklady ve výši { $amount }, protože je podle pojistné smlouvy nemáte pojištěny ({ $cite }).
    }
reduction-after-period = Nehradíme { $amount } za dny po { $to }, kdy skončila doba ručení ({ $cite }).
reduction-average = Pojistná částka { $sum } je nižší než částka { $required }, která by byla potřebná k plnému krytí. Jde o podpojištění, a proto jsme plnění snížili v poměru těchto částek, tedy o { $amount } ({ $cite }).
reduction-importance = Koeficient relativní důležitosti stroje činí podle pojistné smlouvy { $declared }, jeho skutečná hodnota však byla { $actual }. Plnění jsme proto snížili v poměru těchto hodnot, tedy o { $amount } ({ $cite }).
reduction-security = Použitý způsob zabezpečení byl sjednán pro majetek v hodnotě do { $limit }, odcizen však byl majetek v hodnotě { $stolen }. Plnění jsme proto snížili v poměru těchto částek, tedy o { $amount } ({ $cite }).
reduction-second-year = Od { $from } zasahovalo přerušení provozu do dalšího pojistného roku, v němž hradíme nejvýše { $cap } měsíčně; částka se tím snižuje o { $amount } ({ $cite }).
reduction-deductible = Odečetli jsme sjednanou spoluúčast ve výši { $amount } ({ $cite }).
reduction-deductible-highest = Ze sjednaných spoluúčastí nesete jen jednu, a to nejvyšší; odečetli jsme { $amount } ({ $cite }).
reduction-deductible-held = Sjednaná spoluúčast je vyšší než škoda, ke které se vztahuje, proto jsme odečetli jen { $amount } ({ $cite }).
reduction-deductible-share = Vaše spoluúčast činí { $percent } z pojistného plnění, tedy { $amount } ({ $cite }).
reduction-limit = Vypočtená částka { $before } přesahuje horní hranici plnění, která činí { $after }; rozdíl { $amount } nehradíme ({ $cite }).
reduction-limit-after-deductible = Spoluúčast odečítáme před uplatněním horní hranice plnění. Částka { $before }, která po jejím odečtení zbývá, přesahuje horní hranici { $after }; rozdíl { $amount } nehradíme ({ $cite }).
limit-item = Za položku „{ $name }“ můžeme vyplatit nejvýše pojistnou částku, tedy { $amount } ({ $cite }).
limit-item-left = U položky „{ $name }“ zbývá z pojistné částky po dřívějších výplatách v tomto pojistném období { $amount } ({ $cite }).
limit-section = Pojistná smlouva omezuje plnění za všechny položky přerušení provozu dohromady částkou { $amount } ({ $cite }).
limit-section-left = Ze společného limitu pro všechny položky přerušení provozu zbývá po dřívějších výplatách { $amount } ({ $cite }).
reduction-breach = Protože porušení Vašich povinností mělo vliv na vznik nebo rozsah škody, snížili jsme pojistné plnění o { $percent }, tedy o { $amount } ({ $cite }).
reduction-advance = Odečetli jsme zálohu ve výši { $amount }, kterou jsme Vám vyplatili { $date } ({ $cite }).
reduction-advance-raised = Odečetli jsme { $amount }. Jde o zálohu ve výši { $paid }, kterou jsme Vám vyplatili { $date }, zvýšenou o { $percent } podle růstu maloobchodních cen od její výplaty ({ $cite }).
reduction-premium = Započetli jsme dlužné pojistné za běžný pojistný rok ve výši { $amount } ({ $cite }).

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
