### The working as a spreadsheet, for the customer's accountant.

# A sheet's name has at most 15 characters, since formulas repeat it, and none of ' [ ] : * ? / \
working-sheet = Working
working-sheet-ledger = Turnover
working-sheet-subtotals = Subtotals
working-title = Working of claim { $number }
working-column-value = Value
working-column-note = Note

working-heading-claim = The claim
working-insured = Insured
working-insurer = Insurer
working-wording = Wording
working-decision = Decision

working-heading-notes = How to use this working
working-legend = You can change the cells marked like this. The figures that follow from them, and the amount payable, are then recalculated. A negative amount payable is an overpayment.
working-note-fixed = Dates and numbers of days decide which steps there are, so they are fixed. The decision, the names of the steps and their basis describe the claim as we settled it, and do not change.
working-note-rounding = Each result is rounded mathematically to two decimal places, and the next line uses the rounded figure. The factor 1+1E-15 in the formulas only keeps a spreadsheet from rounding an exact half the wrong way.

# Beside a figure.
working-input = input
working-not-paid = not paid
working-not-counted = not counted
working-fixed = fixed

working-heading-checks = What this working assumes
# $amount and $threshold are the names of two steps.
working-check-reached = { $item }: “{ $amount }” is at least “{ $threshold }”
working-check-below = { $item }: “{ $amount }” is less than “{ $threshold }”
working-check-holds = holds
working-check-fails = DOES NOT HOLD
# It stands in a formula, so it has at most 255 characters.
working-warning = This amount is not valid: with the changed inputs an assumption does not hold, and the loss would be calculated in another way.

# The parts of a list that is too long for one formula.
working-subtotal-added = Added amounts, part { $number }
working-subtotal-deducted = Deducted amounts, part { $number }
working-subtotal-least = The least of part { $number }
working-subtotal-greatest = The greatest of part { $number }
