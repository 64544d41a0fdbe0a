### Security against theft.

## Keys

key-theft = Security against theft
    .help = Only for burglary or robbery.
key-stolen_value = Value stolen
key-security_limit = Limit for the security in place

## Steps

step-stolen_value = Value of what was stolen
step-security_limit = Limit for the security in place
step-after_security = Amount after the reduction for security

## In the letter

reduction-security = The security in place was agreed for property up to { $limit }, but property worth { $stolen } was stolen. We reduced the amount in the ratio of these two sums, by { $amount } ({ $cite }).

## How the rule applies its clause

rule-security = If more was stolen than the limit for the security in place, the amount falls in the ratio of that limit to the stolen value, unless theft is insured on first loss.

## For the handler

fault-theft-peril = Details of a theft do not go with the peril `{ $peril }`.
    .hint = If the damage came from a theft, set `peril` to one of: { $perils }. Otherwise remove them.
