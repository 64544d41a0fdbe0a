### Damage to a machine.

## Keys

key-actual_value = Actual value
    .help = What the machine was worth just before the loss.
key-repair_cost = Cost of the repair
    .help = With any improvements. Leave it empty if the machine is destroyed.
key-destroyed = Beyond repair
key-improvements = Of that, improvements
key-dismantling = Dismantling
key-ancillary_costs = Transport, assembly and duty
key-express_costs = Overtime and express freight
key-provisional_repairs = Provisional repairs
    .help = Only those that are part of the final repair and do not raise its cost.
key-wear = Wear of replaced parts
key-salvage = Usable remains

## Steps

step-actual_value = Actual value of the machine
step-repair_cost = Cost of the repair
step-improvements = Changes, improvements and maintenance
step-net_repair_cost = Cost of the repair without improvements
step-covered_repair = Part of the repair that is covered
step-dismantling = Dismantling
step-ancillary_costs = Transport, assembly and duty
step-express_costs = Overtime, night work and express freight
step-provisional_repairs = Provisional repairs
step-wear = Wear of the replaced parts
step-salvage = Usable remains
step-partial_loss = Damage (partial loss)
step-total_loss = Damage (total loss)

## In the letter

method-total-loss = { $left_out ->
        [parts] Without the parts that we do not cover, the repair
       *[nothing] The repair
    } would cost { $repair }, which is at least the machine’s actual value of { $amount }, so we treat it as a total loss ({ $cite }).
method-partial-loss = The part of the repair that is covered, { $amount }, is below the machine’s actual value of { $value }, so the loss is not total ({ $cite }).
method-destroyed = The machine is beyond repair, so we treat it as a total loss and start from its actual value of { $amount } ({ $cite }).
reduction-improvements = We do not pay { $amount } of the repair cost, which went on changes, improvements or maintenance ({ $cite }).
reduction-wear = We deducted { $amount } for wear of the replaced parts ({ $cite }).
reduction-salvage = We deducted { $amount } for remains that can be used again or sold ({ $cite }).
reduction-ancillary-costs = We do not pay { $amount } for transport, assembly and duty, because these costs are not included in the sum insured ({ $cite }).
reduction-express-costs = We do not pay { $amount } for overtime, night work and express freight, because the policy does not insure these costs ({ $cite }).
reduction-provisional-repairs = We do not pay { $amount } for provisional repairs, because with a total loss they are not part of a final repair ({ $cite }).
reduction-total-loss = With a total loss we pay the actual value, { $value }, and not the { $amount } by which the covered cost of the repair exceeds it ({ $cite }).
reduction-excluded-from-repair = We do not pay { $amount } for a part of the repair that the insurance does not cover: “{ $text }”. It does not come off the machine’s actual value ({ $cite }).

## How the rule applies its clause

rule-machine-damage = The loss is total if the machine is destroyed, or the repair without its excluded parts would cost its actual value or more.
rule-machine-damage-total_loss = A total loss is the actual value plus dismantling and the insured extra costs, less salvage.
rule-machine-damage-partial_loss = A partial loss is the repair plus dismantling, provisional repairs and the insured extra costs, less wear and salvage.
rule-machine-damage-improvements = Changes, improvements and maintenance come off the cost of the repair before it is compared with the actual value.
rule-machine-damage-express_costs = Overtime, night work and express freight count only if the policy insures them.
rule-machine-damage-provisional_repairs = Provisional repairs are added to a partial loss, but not to a total one.
rule-machine-damage-wear = Wear of the replaced parts comes off a partial loss, if it is entered.
rule-machine-damage-salvage = The value of usable remains comes off a partial loss.

## For the handler

fault-repair-or-destroyed = The machine has no repair cost and is not marked as destroyed.
    .hint = Add `repair_cost`, as estimated if need be. Set `destroyed` to true only if it cannot be repaired: the loss is then its whole actual value.
fault-destroyed-and-repairable = The machine is marked as destroyed, yet can be repaired for less than its actual value.
    .hint = Keep either `repair_cost` or `destroyed`.
warning-unused-in-total-loss = The amount for “{ $name }” has no effect on a total loss and was not used.
warning-provisional-not-repaired = { $amount } is paid for provisional repairs, which count only as a part of the final repair, yet the machine is not repaired. Move it to `not_paid`, or correct `repaired`.
    .name = Provisional repairs without a final one
warning-ancillary-in-value = { $amount } for transport, assembly and duty is refused, yet the sum insured reaches the new value, which includes such costs. If the sum does include them, add `ancillary_costs` to `insured_extras`.
    .name = Costs refused that the sum includes
