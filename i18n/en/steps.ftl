### The labels of the calculation's lines. $text is the handler's description; $period does not inflect.

## Periods

step-loss_date = Day of the damage
step-interruption_end = Last day of the interruption
step-closed = Day the business closed
step-insolvent = Day of the decision on bankruptcy
step-agreed_end = End of the agreed period
step-shortened_end = End of the agreed period, less the days used
step-period_end = Last day of cover
step-settled = Day the investigation ended
step-payment_due = Last day for the payment

## Gross profit

step-accounts-turnover = Turnover in the financial year before the loss
step-accounts-profit = Profit in the financial year before the loss
step-accounts-fixed_costs = Fixed costs in the financial year before the loss
step-accounts-variable_costs = Variable costs in the financial year before the loss
step-gross_profit = Gross profit
step-trend_percent = Trend of the business
step-standard_before_trend = Turnover of the same days a year earlier
step-standard_turnover = Standard turnover
step-turnover_on_premises = Turnover on the premises
step-turnover_elsewhere = Turnover away from the premises
step-actual_turnover = Turnover reached
step-shortfall = Fall in turnover
step-gross_profit_loss = Loss of gross profit
step-annual_turnover = Annual turnover
step-annual_turnover_for = Annual turnover, { $period }
step-scaled_turnover = Annual turnover adjusted to { $months ->
        [one] { $months } month
       *[other] { $months } months
    }

## Ledgers

step-ledger_row = Turnover, { $period }
step-ledger_share = Share for { $period }
step-standard_before_trend_for = Standard turnover before trend, { $period }
step-standard_for = Standard turnover, { $period }
step-actual_for = Turnover reached, { $period }
step-shortfall_for = Fall in turnover, { $period }
step-split_room = Turnover still to be assigned, { $period }
step-split_held = Standard turnover as far as the records reach, { $period }
step-split_uninterrupted = Assigned to the days outside the interruption, { $period }
step-split_interrupted = Left for the interrupted days, { $period }

## Rent and costs

step-standard_rent = Rent without the interruption
step-actual_rent = Rent received
step-rent_loss = Loss of rent
step-insured_value = Insured value
step-cost = { $text }
step-costs_loss = Costs accepted

## Damage

step-actual_value = Actual value of the machine
step-new_value = New value of the machine
step-repair_cost = Cost of the repair
step-improvements = Changes, improvements and maintenance
step-net_repair_cost = Cost of the repair without improvements
step-dismantling = Dismantling
step-ancillary_costs = Transport, assembly and duty
step-express_costs = Overtime, night work and express freight
step-provisional_repairs = Provisional repairs
step-wear = Wear of the replaced parts
step-salvage = Usable remains
step-partial_loss = Damage (partial loss)
step-total_loss = Damage (total loss)
step-after_value_cap = Damage held to the actual value

## Fixed costs. `head-name` sees the $head of the message that uses it.

head-name = { $head ->
       *[fixed_costs] Fixed costs
        [profit] Operating profit
        [depreciation] Depreciation
        [other_costs] Other costs
    }
step-head_row = { head-name }, { $period }
step-head_share = { head-name }, share for { $period }
step-head_total = { head-name } in all
step-head_annual = { head-name } for the whole year
step-stoppage_loss = Loss from the stoppage
step-whole_stoppage = Insured amounts of the whole stoppage
step-last_month_liability = Most that is paid for a month of the next insurance year
step-second_year_loss = Loss, { $period }
step-second_year_amount = Part of the amount so far, { $period }
step-second_year_excess = Above the monthly maximum, { $period }
step-after_second_year = Amount after the monthly maximum

## From the loss to the item's amount

step-time_deductible = Time deductible ({ $days ->
        [one] { $days } day
       *[other] { $days } days
    })
step-time_deductible_whole = Time deductible ({ $days ->
        [one] { $days } day
       *[other] { $days } days
    }), which takes the whole period
step-time_deductible_held = Time deductible held to the loss
step-increased_cost = { $text }: cost spent
step-saved_turnover = { $text }: turnover saved
step-saved_rent = { $text }: rent saved
step-saved_gross_profit = { $text }: gross profit saved
step-increased_cost_allowed = { $text }: cost accepted
step-increased_costs = Increased costs of working accepted
step-savings = Savings and other benefits
step-excluded = Not covered: { $text }
step-not_paid = Not paid: { $text }
step-net = Loss after adjustments
step-sum_insured = Sum insured
step-required_sum = Sum needed for full cover
step-average_passed = No underinsurance: the amount stands
step-after_average = Amount after underinsurance
step-importance-declared_percent = Relative importance in the policy
step-importance-actual_percent = Actual relative importance
step-after_importance = Amount after relative importance
step-stolen_value = Value of what was stolen
step-security_limit = Limit for the security in place
step-after_security = Amount after the reduction for security
step-reduction = Amount not paid

## Deductible and limits

step-section_total = All items together
step-only_item = Amount carried over
step-deductible = Deductible
step-deductible_percent_of_sum = Deductible, as a part of the sum insured
step-deductible_of_sum = Deductible on the sum insured
step-higher_deductible = The higher of the deductibles
step-deductible_counted = Deductible held to the item’s amount
step-deductible_percent = Rate of the deductible
step-deductible_share = Deductible on the indemnity
step-highest_deductible = Deductible that applies
step-deductible_held = Deductible held to the amount
step-after_deductible = Amount after the deductible
step-paid_this_period = Paid earlier in this insurance period
step-limit = Sum insured still available
step-within_limit = Amount held to the sum insured
step-items_within_limits = All items, each held to its sum insured
step-agreed_limit = Limit of indemnity
step-limit_used = Part of the limit already used
step-section_limit = Limit still available
step-ceiling = The most that can be paid
step-after_limit = Amount after the limit
step-breach_percent = Rate of the reduction for a breach of duty
step-breach = Reduction for a breach of duty
step-after_breach = Amount after the reduction for a breach of duty

## Payment

step-all_losses = Loss on all items
step-all_net = Loss after adjustments
step-all_items = Amount before deductibles and limits
step-indemnity = Indemnity
step-damage_indemnity = { table-damage }
step-interruption_indemnity = { table-interruption }
step-rescue_costs = Costs of averting or reducing the loss
step-advance = Advance paid on { $date }
step-price_growth = Growth of retail prices since { $date }
step-advance_raised = Advance with the growth of prices
step-premium_due = Unpaid premium
step-before_set_off = Amount before the set-off
step-premium_set_off = Premium set off
step-payable = Amount payable
step-overpaid = Balance (overpaid)
