### The indemnity period.

## Keys

key-loss_date = Dan nastanka škode
key-interruption_end = Zadnji dan zastoja
    .help = Konec samega zastoja, ne dan, ko si je prodaja opomogla.
key-closed = Dan zaprtja obrata
key-insolvent = Dan sklepa o stečaju
key-indemnity_months = Doba kritja (meseci)
key-days_used = Letos že izkoriščeni dnevi
key-item-indemnity_months = Lastna doba postavke (meseci)

## Steps

step-loss_date = Dan nastanka škode
step-first_day = Prvi dan štetja
step-interruption_end = Zadnji dan zastoja
step-closed = Dan prenehanja poslovanja
step-insolvent = Dan sklepa o stečaju
step-agreed_end = Iztek dobe kritja
step-shortened_end = Konec dobe kritja, skrajšane za izkoriščene dneve
step-period_end = Zadnji dan kritja
step-days_left = Neizkoriščeni dnevi dobe kritja

## In the letter

period-whole = Ves ta čas, od { $from } do { $to }, sodi v dobo kritja ({ $cite }).
period-closed = Kritje velja od { $from } do { $to }, ko ste prenehali poslovati; poznejši dnevi niso kriti ({ $cite }).
period-insolvent = Kritje velja od { $from } do { $to }, ko je bil izdan sklep o stečaju; poznejši dnevi niso kriti ({ $cite }).
period-months = Kritje velja od { $from } do { $to }, ko se je iztekla { $source ->
        [wording] { $months }-mesečna doba kritja, ki jo določajo zavarovalni pogoji
       *[agreed] dogovorjena { $months }-mesečna doba kritja
    }; poznejši dnevi niso kriti ({ $cite }).
period-days-used = Kritje velja od { $from } do { $to }, ker ste ob prejšnjih zastojih v tem zavarovalnem letu že izkoristili { $used ->
        [one] { $used } dan
        [two] { $used } dneva
       *[other] { $used } dni
    } od { $months }-mesečne dobe kritja; poznejši dnevi niso kriti ({ $cite }).
heading-cover-left = Koliko kritja vam ostane
left-days = Po tem zastoju znaša preostanek dobe kritja za zadevno zavarovalno leto { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    }. Kritje za celotno dobo lahko obnovite s plačilom dodatne premije ({ $cite }).
left-no-days = S tem zastojem je doba kritja v celoti izkoriščena, zato je zavarovanje prenehalo. S plačilom dodatne premije lahko znova pridobite kritje za enako dobo ({ $cite }).

## How the rule applies its clause

rule-period-starts = Doba kritja se začne z dnem nastanka škode, ki je njen prvi dan.
rule-period-interruption_end = Kritje se konča najpozneje z zadnjim dnem zastoja.
rule-period-closed = Če poslovanje preneha, se kritje konča najpozneje s tem dnem.
rule-period-insolvent = Če je izdan sklep o stečaju, se kritje konča najpozneje s tem dnem.
rule-period-months = Kritje se konča najpozneje z iztekom dogovorjenega števila mesecev od dneva nastanka škode.
rule-period-default_months = Če doba kritja v polici ni navedena, znaša { $months ->
        [one] { $months } mesec
        [two] { $months } meseca
        [few] { $months } mesece
       *[other] { $months } mesecev
    }.
rule-period-most_months = Doba kritja, daljša kot { $months ->
        [one] { $months } mesec
        [two] { $months } meseca
        [few] { $months } mesece
       *[other] { $months } mesecev
    }, se zavrne kot napaka pri vnosu.
rule-period-months_by_item = Doba kritja, dogovorjena za postavko, ima prednost pred dobo za celotno polico.
rule-period-days_used = Doba kritja se skrajša za dneve, izkoriščene pri prejšnjih zastojih.

## For the handler

warning-totals-outlast = Zastoj traja dlje od dobe kritja. Preverite, ali skupni zneski zajemajo le čas do { $to }.
warning-settled-early = Dopis je datiran pred koncem dobe kritja, ki se izteče { $to }, zato so nekateri zneski le ocene. Preverite `settled`.
key-item-interruption_end = Zadnji dan zastoja te postavke
    .help = Le če je bila spet v uporabi pred drugimi. Njeni skupni zneski tedaj veljajo do tega dne.
key-stoppage_start = Prvi dan zastoja
    .help = Le če je proizvodnja obstala šele po dnevu nastanka škode.
step-stoppage_start = Prvi dan zastoja
period-item = Kritje velja od { $from } do { $to }, ko se je zastoj pri tej postavki končal ({ $cite }).
rule-period-stoppage_start = Če je proizvodnja obstala šele po dnevu nastanka škode, se zastoj šteje od dneva, ko je obstala.
