### The time deductible.

## Keys

key-waiting_days = Časovna franšiza (dnevi)

## Steps

step-time_deductible = Časovna franšiza ({ $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    })
step-time_deductible_whole = Časovna franšiza ({ $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    }), ki zajema celotno obdobje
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
