### The local server: its refusals, and the questions of its form.

fault-foreign-request = Tento server odpovídá jen své stránce a programům v tomto počítači.
    .hint = Použijte adresu, kterou vypsal příkaz `klauzula serve`.
fault-request = Požadavek je chybný: { $cause }.
    .hint = Viz /api/openapi.json.
fault-not-found = Na této adrese nic není.
    .hint = Začněte na úvodní stránce.
fault-media-type = Typ obsahu neodpovídá souboru škody.
    .hint = Pošlete jej jako application/json nebo application/toml.
fault-internal = V Klauzule nastala vnitřní chyba.
    .hint = Uložte škodu a chybu nahlaste.
fault-request-stalled = Obsah požadavku nedorazil včas.
    .hint = Pošlete jej znovu.

## Behind each question are the fields that a yes needs.

question-interim = Jde zatím jen o zálohu?
question-other-days = Začalo přerušení později, nebo podnik zanikl?
question-rescue = Vznikly zachraňovací náklady?
question-breach = Porušil klient některou povinnost?
question-repay = Má se přeplatek vrátit do určitého dne?
question-perils = Uvádí smlouva další nebezpečí?
question-policy-terms = Má smlouva celkový limit nebo jiná zvláštní ujednání?
question-earlier = Byla v tomto pojistném roce už jiná škoda?
question-premium = Je pojistné nezaplacené, zaplacené pozdě, nebo se má vrátit?
question-pledge = Je plnění vinkulováno ve prospěch banky?
question-books = Vypočítat škodu raději z účetnictví a obratu?
question-totals = Nemáte evidenci, jen součty?
question-standard = Lišil by se obrat od loňského?
question-sales = Úplné uzavření, prodej jinde nebo dřívější obnovení?
question-not-repaired = Je stroj zničen, neopravuje se, nebo se na něj nevyrábějí náhradní díly?
question-more-costs = Jsou vedle opravy další náklady, například doprava?
question-deductions = Odečítá se zhodnocení, opotřebení nebo zbytky?
question-increased = Měl klient zvýšené náklady, aby udržel provoz?
question-savings = Ušetřily se přerušením nějaké náklady?
question-findings = Uplatnil klient více, než je kryto?
question-importance = Uvádí smlouva důležitost stroje?
question-item-terms = Má položka jiná ujednání, například první riziko nebo procentní spoluúčast?
question-advance = Byla vyplacena záloha?
question-payment = Bylo už odesláno konečné vyúčtování?
question-interest = Náleží klientovi úrok z prodlení?
question-declined = Vztahuje se výluka na celou škodu nebo na některé položky?
question-accounts-months = Jsou výkazy za jiné období než dvanáct měsíců?
question-readings = Vykládají se podmínky u této škody jinak než obvykle?
question-delay = Je třeba klientovi oznámit, že šetření neskončilo?
question-letter = Jiný jazyk dopisu nebo jiné oslovení?
question-party = Další údaje do dopisu?
question-other-insurer = Jiná pojišťovna nebo podepisující než obvykle?

## The kinds of standard turnover

standard-plain = Loňské { $days ->
        [same-weekdays] stejné dny v týdnu
       *[other] stejné kalendářní dny
    }
standard-months = { $basis }, s trendem za { $trend } měs.
standard-percent = { $basis }, s trendem { $trend }
question-used-up = Vyčerpala dřívější škoda část krytí?
readings-of-insurer = Platí pro každou škodu, která nemá vlastní výklad, pokud její pojistné podmínky nechávají otázku otevřenou. U prázdného pole platí výchozí výklad. Škoda, ke které už byl vydán dopis, si ponechá výklad z tohoto dopisu.
