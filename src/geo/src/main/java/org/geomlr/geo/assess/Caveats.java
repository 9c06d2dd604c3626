package org.geomlr.geo.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.Context;
import org.geomlr.geo.text.Words;

/** Collects what a reader must know before quoting an assessment, in the words of the front that asked for it. */
final class Caveats {
    private final Context context;
    private final List<String> sentences = new ArrayList<>();

    Caveats(Context context) {
        this.context = context;
    }

    /** A limit of the figures that no setting lifts. */
    void add(String sentence) {
        sentences.add(sentence);
    }

    /** A sentence around some names, if there are any. */
    void list(String before, Stream<String> names, String after) {
        List<String> found = names.toList();
        if (!found.isEmpty()) {
            add(before + Words.some(found) + after);
        }
    }

    void warn(Object... pieces) {
        context.warn(pieces);
    }

    /** All that the job has told at a level, also while it read its inputs or made the map. */
    List<String> told(Notice.Level level) {
        return context.told().stream()
                .filter(notice -> notice.level() == level)
                .map(notice -> context.spell(notice.message()))
                .toList();
    }

    List<String> limits() {
        return List.copyOf(sentences);
    }
}
