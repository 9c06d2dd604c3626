package org.geomlr.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.geomlr.formats.csv.ClassTableReader;
import org.geomlr.formats.csv.CsvWriter;
import org.geomlr.formats.text.Encodings;
import org.geomlr.formats.text.TextFiles;
import org.geomlr.geo.legend.Legend;
import org.jspecify.annotations.Nullable;

/** Reads class tables and writes tables of results, as CSV. */
public final class ClassTables {
    private ClassTables() {}

    /** Reads columns of code, name and, if there is one, colour: {@code #rrggbb}, or three columns r, g and b. */
    public static Legend read(Path file) {
        return read(file, null, notice -> {});
    }

    /**
     * Reads a class table.
     *
     * @param encoding the character set of text that has no byte-order mark
     * @param notices takes whole sentences on what reading had to assume
     */
    public static Legend read(Path file, @Nullable String encoding, Consumer<String> notices) {
        try {
            return ClassTableReader.read(file, encoding == null ? null : Encodings.named(encoding), notices);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** Writes numbers, texts and nulls. Text that a spreadsheet would run as a formula stays text. */
    public static void writeCsv(Path file, List<String> header, List<List<@Nullable Object>> rows) {
        try {
            CsvWriter.write(file, header, rows);
        } catch (IOException e) {
            throw new UncheckedIOException(file + " cannot be written: " + e.getMessage(), e);
        }
    }
}
