### Faults in a pack’s own formulas. ▸ marks the place.

pack-no-format = the file must begin with `format = { $format }`, with no quotes round the number
pack-formula = at character { $place } of “{ $formula }”: { $cause }
pack-own-name = `{ $name }`: { $cause }
formula-unit = { $unit ->
        [amount] an amount
        [percent] a percentage
        [days] a number of days
        [date] a date
        [months] a number of months
        [test] a yes or no
        [choice] a choice
       *[number] a bare number
    }
formula-wrong-unit = here is { $found }, where { $wanted } is needed; write units as in `3 days` and `2.5 %`
formula-product = only an amount can be multiplied: by a percentage, by days, by a whole number, or as `amount * part / whole` with both in one unit
formula-divides-first = dividing first would round too early; write `amount * part / whole`
formula-factor = a bare factor must be a whole number above 0; write 1.5 as `150 %`
formula-date = a date takes `+ 10 days`, `- 10 days`, `+ 3 months` or `-` another date; for an input of days, compare it with the days between two dates
formula-number = write a number as 5000, 5_000 or 2.5, an amount with at most two decimals, and a space after a comma
formula-expected = `{ $token }` is missing here
formula-no-value = a name or a number is missing here
formula-stray = the formula should end here; join its parts with an operator
formula-too-long = the formula is too long or too deep; give its parts steps of their own
formula-too-deep = with the steps that it names, it nests more than { $most } operations; divide it among several rules
formula-too-many = a rule may have 30 steps; split it
formula-unknown = `{ $name }` is not known here; use one of { $names }, or declare it earlier
formula-misspelt = `{ $name }` is not known here; did you mean `{ $near }`?
formula-skippable = `{ $name }` does not have a figure in every claim; work it out in a step of this rule
formula-choice = this is none of the choices: { $choices }
formula-bad-name = a name has only the letters a to z, digits and `_`, and starts with a letter
formula-step-id = applying the rule `{ $rule }` adds a step of that name, and the two would share an id; give your step another name
formula-name-taken = this name is taken; choose another
formula-no-label = give its words in at least one language
formula-no-name = give this rule a `name`
formula-measure = only a cover’s first rule measures the loss, and it has no `name` and no `when`
formula-first = `first` goes only with a section’s rule that deducts or limits
formula-input-choices = a choice, and nothing else, has two or more `choices`, with ids such as `new-value`
formula-input-default = its `default` is not of its `kind`
formula-input-most = `most` goes only with a percentage or days
formula-input-differs = two covers mean different things by this name; rename one
