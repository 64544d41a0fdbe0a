### The time deductible.

## Keys

key-waiting_days = Časovna franšiza (dnevi)

## Steps

waiting-length = { $counted ->
        [working] { $agreed ->
            [one] { $agreed } delovni dan
            [two] { $agreed } delovna dneva
            [few] { $agreed } delovni dnevi
           *[other] { $agreed } delovnih dni
        } oziroma { $days ->
            [one] { $days } koledarski dan
            [two] { $days } koledarska dneva
            [few] { $days } koledarski dnevi
           *[other] { $days } koledarskih dni
        }
        [from-next-day] dan nastanka škode in še { $agreed ->
            [one] { $agreed } dan
            [two] { $agreed } dneva
           *[other] { $agreed } dni
        }
       *[calendar] { $days ->
            [one] { $days } dan
            [two] { $days } dneva
           *[other] { $days } dni
        }
    }
step-time_deductible = Časovna franšiza ({ waiting-length })
step-time_deductible_whole = Časovna franšiza ({ waiting-length }), ki zajema celotno obdobje
step-time_deductible_held = Časovna franšiza do višine škode

## In the letter

reduction-waiting = Dogovorjena časovna franšiza znaša { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    }; škodo za ta čas v znesku { $amount } nosite sami ({ $cite }).

## How the rule applies its clause

rule-waiting-days = Če je dogovorjena časovna franšiza, se odšteje škoda za ustrezne prve dni dobe kritja{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-waiting-days-days = Odšteje se škoda za prve dni dobe kritja. Njihovo število je { $days }, če v polici ni dogovorjeno drugo.
key-waiting_unit = Dnevi, ki se štejejo
    .help = Delovni dnevi so od ponedeljka do petka, brez dela prostih praznikov.
choice-calendar = koledarski dnevi
choice-working = delovni dnevi
reduction-waiting-working = Dogovorjena časovna franšiza znaša { $days ->
        [one] { $days } delovni dan
        [two] { $days } delovna dneva
        [few] { $days } delovne dni
       *[other] { $days } delovnih dni
    } in se je iztekla { $to }; škodo za ta čas v znesku { $amount } nosite sami ({ $cite }).
reduction-waiting-from-next-day = Dogovorjena časovna franšiza se šteje od dneva po nastanku škode in se je iztekla { $to }; škodo od njenega nastanka do tega dne v znesku { $amount } nosite sami ({ $cite }).
warning-no-waiting-days = Časovna franšiza naj bi se štela v delovnih dneh, njihovo število pa manjka, zato se nič ne odšteje. Dodajte `waiting_days`.
    .name = Manjka število delovnih dni
