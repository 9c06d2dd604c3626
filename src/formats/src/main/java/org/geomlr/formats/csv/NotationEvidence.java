package org.geomlr.formats.csv;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What some cells show of their notation. "1,234" alone could be either, but "1,5" in another row settles it. */
final class NotationEvidence {
    /** A cell, for messages. */
    record Witness(TextRow row, int column) {
        String text() {
            return row.text(column);
        }
    }

    /** For each notation, the first cell that is a number in it alone. */
    private final Map<Notation, Witness> proofs = new EnumMap<>(Notation.class);

    private @Nullable Witness ambiguous;
    private @Nullable Witness notNumber;
    private boolean empty = true;

    /** Takes in a cell that is not empty. */
    void add(TextRow row, int column) {
        empty = false;
        if (notNumber != null) {
            return;
        }
        Number point = Notation.POINT.parse(row.text(column));
        Number comma = Notation.COMMA.parse(row.text(column));
        if (point == null && comma == null) {
            notNumber = new Witness(row, column);
        } else if (point == null || comma == null) {
            proofs.putIfAbsent(point == null ? Notation.COMMA : Notation.POINT, new Witness(row, column));
        } else if (ambiguous == null && !point.equals(comma)) {
            ambiguous = new Witness(row, column);
        }
    }

    boolean isEmpty() {
        return empty;
    }

    Optional<Witness> proof(Notation notation) {
        return Optional.ofNullable(proofs.get(notation));
    }

    /** The first cell whose value depends on the notation. */
    Optional<Witness> ambiguous() {
        return Optional.ofNullable(ambiguous);
    }

    Optional<Witness> notNumber() {
        return Optional.ofNullable(notNumber);
    }
}
