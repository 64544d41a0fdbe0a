### The indemnity period.

## Keys

key-loss_date = Den vzniku škody
key-interruption_end = Poslední den přerušení
    .help = Konec samotného přerušení, nikoli den, kdy se obnovily tržby.
key-closed = Den zrušení provozu
key-insolvent = Den rozhodnutí o konkurzu
key-indemnity_months = Doba ručení (měsíce)
key-days_used = Dny vyčerpané v tomto roce
key-item-indemnity_months = Vlastní doba položky (měsíce)

## Steps

step-loss_date = Den vzniku škody
step-first_day = První den, od kterého se doba počítá
step-interruption_end = Poslední den přerušení provozu
step-closed = Den ukončení činnosti podniku
step-insolvent = Den rozhodnutí o konkursu
step-agreed_end = Konec sjednané doby ručení
step-shortened_end = Konec doby ručení po odečtení vyčerpaných dnů
step-period_end = Poslední den krytí
step-days_left = Nevyčerpané dny doby ručení

## In the letter

period-whole = Celá tato doba, tedy od { $from } do { $to }, spadá do doby ručení ({ $cite }).
period-closed = Pojištění kryje dobu od { $from } do { $to }, kdy byla činnost podniku ukončena; na další dny se nevztahuje ({ $cite }).
period-insolvent = Pojištění kryje dobu od { $from } do { $to }, kdy bylo rozhodnuto o konkursu; na další dny se nevztahuje ({ $cite }).
period-months = Pojištění kryje dobu od { $from } do { $to }, kdy uplynula { $source ->
        [wording] doba ručení, kterou pojistné podmínky stanoví v délce { $months ->
            [one] { $months } měsíce
            [few] { $months } měsíců
           *[other] { $months } měsíců
        }
       *[agreed] sjednaná doba ručení v délce { $months ->
            [one] { $months } měsíce
            [few] { $months } měsíců
           *[other] { $months } měsíců
        }
    }; na další dny se nevztahuje ({ $cite }).
period-days-used = Pojištění kryje dobu od { $from } do { $to }, protože dřívější přerušení provozu v tomto pojistném roce již z { $months }měsíční doby ručení vyčerpala { $used ->
        [one] { $used } den
        [few] { $used } dny
       *[other] { $used } dnů
    }; na další dny se nevztahuje ({ $cite }).
heading-cover-left = Co z Vašeho pojistného krytí zbývá
left-days = Po tomto přerušení provozu { $days ->
        [one] zbývá z doby ručení pro daný pojistný rok { $days } den
        [few] zbývají z doby ručení pro daný pojistný rok { $days } dny
       *[other] zbývá z doby ručení pro daný pojistný rok { $days } dnů
    }. Doplacením pojistného můžete dobu ručení obnovit v plné délce ({ $cite }).
left-no-days = Tímto přerušením provozu byla doba ručení vyčerpána, a pojištění tak zaniklo. Zaplacením dalšího pojistného si můžete krytí na stejnou dobu sjednat znovu ({ $cite }).

## How the rule applies its clause

rule-period-starts = Doba ručení začíná dnem vzniku škody, který je jejím prvním dnem.
rule-period-interruption_end = Krytí končí nejpozději posledním dnem přerušení provozu.
rule-period-closed = Ukončí-li podnik činnost, končí krytí nejpozději tímto dnem.
rule-period-insolvent = Je-li rozhodnuto o konkursu, končí krytí nejpozději tímto dnem.
rule-period-months = Krytí končí nejpozději uplynutím sjednaného počtu měsíců ode dne vzniku škody.
rule-period-default_months = Neuvádí-li smlouva dobu ručení, činí { $months ->
        [one] { $months } měsíc
        [few] { $months } měsíce
       *[other] { $months } měsíců
    }.
rule-period-most_months = Doba ručení delší než { $months ->
        [one] { $months } měsíc
        [few] { $months } měsíce
       *[other] { $months } měsíců
    } se odmítne jako chyba v zadání.
rule-period-months_by_item = Doba ručení sjednaná pro položku má přednost před dobou pro celou smlouvu.
rule-period-days_used = Doba ručení se zkracuje o dny vyčerpané dřívějšími přerušeními.

## For the handler

warning-totals-outlast = Přerušení provozu trvá déle než doba ručení. Ověřte, že součty zahrnují jen dobu do { $to }.
warning-settled-early = Dopis je datován před koncem doby ručení ({ $to }), některé údaje jsou tedy jen odhadem. Zkontrolujte `settled`.
key-item-interruption_end = Poslední den přerušení u položky
    .help = Jen byla-li znovu v provozu dříve než ostatní. Její součty pak zadejte do tohoto dne.
key-stoppage_start = První den přerušení
    .help = Jen zastavila-li se výroba později než v den vzniku škody.
step-stoppage_start = První den přerušení provozu
period-item = Pojištění kryje dobu od { $from } do { $to }, kdy přerušení provozu u této položky skončilo ({ $cite }).
rule-period-stoppage_start = Zastavila-li se výroba později než v den vzniku škody, počítá se přerušení ode dne zastavení.
