### Whether the peril is insured. $peril in a reason is the peril’s name.

## Keys

key-peril = Cause of the damage
key-perils = Perils named in the policy

## In the letter

reason-peril-excluded = The cause of the damage ({ $peril }) is excluded from the insurance ({ $cite }).
reason-peril-not-agreed = The cause of the damage ({ $peril }) is insured only if it is agreed in the policy, and your policy does not include it ({ $cite }).
reason-peril-not-offered = The cause of the damage ({ $peril }) is not among the insured perils ({ $cite }).
reason-peril-outside-narrow = Your policy has the narrower range of perils, and the cause of the damage ({ $peril }) is not among them ({ $cite }).

## How the rule applies its clause

rule-perils = The claim is declined unless its peril is an insured one.
rule-perils-group = These perils are insured if the policy names them or their group.
rule-perils-group-by_default = These perils are insured without being named, unless the policy agrees a narrower cover.
rule-perils-group-narrows_cover = If the policy agrees this narrower cover, these are the only basic perils insured.
rule-perils-group-unnamed = A claim for one of these perils is declined if the policy names neither it nor its group.
rule-perils-group-defined = These perils make up the group: a policy that names the group insures each of them.
rule-perils-defined = A letter on a loss from this peril cites this definition.
rule-perils-excluded = A claim for a peril excluded here is declined, even if the policy names the peril.
rule-perils-excluded-unless_named = A claim for a peril excluded here is declined, unless the policy names the peril.

## For the handler

warning-named-peril-refused = The policy names the peril “{ $peril }”, but the wording does not cover it all the same, so the claim is declined. Check whether the policy overrides the wording.
    .name = A named peril is refused
