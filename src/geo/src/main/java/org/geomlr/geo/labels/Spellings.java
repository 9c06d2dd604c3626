package org.geomlr.geo.labels;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.geomlr.geo.Context;
import org.geomlr.geo.text.Words;

/** The ways in which class names were typed, and how often. */
final class Spellings {
    /** A name that is used at most this often may be a slip. */
    private static final int RARE = 2;

    private static final int SHORTEST_SLIP = 5;

    private final Map<String, Map<String, Long>> byKey = new TreeMap<>();

    void add(ClassLabel name, long uses) {
        byKey.computeIfAbsent(name.key(), key -> new TreeMap<>()).merge(name.text(), uses, Long::sum);
    }

    /** The commonest spelling of a name. */
    String usual(ClassLabel name) {
        return usual(name.key());
    }

    private String usual(String key) {
        return Collections.max(byKey.getOrDefault(key, Map.of(key, 0L)).entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }

    /** Tells which spellings are one class, and which names look like a slip for another. */
    void tell(Context context) {
        Map<String, Long> uses = new TreeMap<>();
        byKey.forEach((key, counts) -> {
            uses.put(key, counts.values().stream().mapToLong(Long::longValue).sum());
            if (counts.size() > 1) {
                context.notice("The spellings " + Words.some(counts.keySet()) + " count as one class.");
            }
        });
        uses.forEach((rare, few) -> uses.forEach((common, many) -> {
            if (few <= RARE && many >= 3 * few && isSlip(rare, common)) {
                context.warn("The class \"" + usual(rare) + "\" has " + Words.count(few, "label")
                        + " and is spelt nearly like \"" + usual(common)
                        + "\". If they are one class, mend its spelling.");
            }
        }));
    }

    /** One letter more, less, other or swapped with its neighbour. A last short word, as in "crop B", is a true mark. */
    private static boolean isSlip(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int head = 0;
        while (head < shorter && a.charAt(head) == b.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
            tail++;
        }
        String x = a.substring(head, a.length() - tail);
        String y = b.substring(head, b.length() - tail);
        boolean oneEdit = Math.max(x.length(), y.length()) == 1
                || (x.length() == 2 && y.contentEquals(new StringBuilder(x).reverse()));
        boolean inLongWord = a.substring(0, head).replaceAll(".*\\P{L}", "").length()
                        + a.substring(a.length() - tail)
                                .replaceAll("\\P{L}.*", "")
                                .length()
                >= SHORTEST_SLIP - 1;
        return oneEdit && inLongWord && (x + y).chars().allMatch(Character::isLetter);
    }
}
