-- Whether the desk file attached as `earlier` holds anything that `main` lacks.
-- Versions, letters and blobs are only ever added, so a later state of the same desk has every one of them.
SELECT EXISTS (
    SELECT 1 FROM earlier.version AS old WHERE NOT EXISTS (
        SELECT 1 FROM main.version
        WHERE claim = old.claim AND number = old.number AND saved_at = old.saved_at AND draft = old.draft
    )
) OR EXISTS (
    SELECT 1 FROM earlier.blob AS old WHERE NOT EXISTS (
        SELECT 1 FROM main.blob WHERE digest = old.digest AND bytes = old.bytes
    )
) OR EXISTS (
    SELECT * FROM earlier.letter EXCEPT SELECT * FROM main.letter
) OR EXISTS (
    SELECT * FROM earlier.letter_file EXCEPT SELECT * FROM main.letter_file
) OR EXISTS (
    -- A setting is changed in place, and counts its changes.
    SELECT 1 FROM earlier.setting AS old WHERE NOT EXISTS (
        SELECT 1 FROM main.setting WHERE name = old.name AND (version > old.version OR value = old.value)
    )
)
