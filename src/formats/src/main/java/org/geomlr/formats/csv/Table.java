package org.geomlr.formats.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.formats.layers.Limits;
import org.geomlr.formats.text.Text;
import org.geomlr.formats.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * A table in a text file. Its delimiter is not guessed from counts: the header is the first line that, split at some
 * delimiter, has the columns that the reader needs. What stands above that line is a title.
 */
record Table(Path file, @Nullable Charset encoding, char delimiter, Header header) {
    private static final String DELIMITERS = ",;\t| ";
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)");
    private static final Pattern LINE_START = Pattern.compile("\\A|\r\n|\r|\n");
    private static final int SAMPLE_CHARACTERS = 1 << 18;
    private static final int MAX_TITLE_LINES = 100;

    /** Nothing if no line near the top is a header of the wanted kind. */
    static Optional<Table> find(
            Path file, @Nullable Charset encoding, Predicate<Header> wanted, Consumer<String> notices)
            throws IOException {
        String sample = sample(file, encoding, notices);
        Matcher declared = DECLARED.matcher(sample);
        for (char delimiter : (declared.lookingAt() ? declared.group(1) : DELIMITERS).toCharArray()) {
            Matcher start = LINE_START.matcher(sample);
            for (int line = 1; line <= MAX_TITLE_LINES && start.find(); line++) {
                Header header = new Header(line, firstRow(sample.substring(start.end()), delimiter));
                if (wanted.test(header)) {
                    Limits.check(file, 0, header.names().size());
                    return Optional.of(new Table(file, encoding, delimiter, header).checked());
                }
            }
        }
        return Optional.empty();
    }

    /** Goes through the rows below the header, but for empty ones, comments and repeats of the header. */
    void forEachRow(Consumer<Row> action) throws IOException {
        try (Reader in = TextFiles.open(file, Limits.MAX_BYTES, encoding, notice -> {})) {
            RowScanner scanner = new RowScanner(in, delimiter, file);
            scanner.skipLines(header.line() - 1);
            for (Row row = scanner.next(); row != null; row = scanner.next()) {
                if (isData(row)) {
                    action.accept(checked(row));
                }
            }
        }
    }

    /** An error about one cell. */
    InputException badCell(Row row, int column, String problem) {
        return new InputException("Line " + row.line() + " of " + file + " has " + Text.quoted(row.text(column))
                + " under " + Text.quoted(header.names().get(column)) + ", " + problem);
    }

    private boolean isData(Row row) {
        boolean comment = row.cells().size() == 1
                && row.text(0).startsWith("#")
                && !row.cell(0).quoted();
        boolean repeat =
                row.text(0).equals(header.names().get(0)) && row.texts().equals(header.names());
        return !row.cells().isEmpty() && !comment && !repeat;
    }

    private Row checked(Row row) {
        int width = header.names().size();
        if (row.cells().size() > width) {
            throw new InputException(
                    "Line " + row.line() + " of " + file + " has " + row.cells().size()
                            + " values but the header names " + width + "; the last is "
                            + Text.quoted(row.text(row.cells().size() - 1))
                            + ". Name every column, and put in quotes any number or text that contains "
                            + Text.quoted(String.valueOf(delimiter)) + ".");
        }
        return row;
    }

    private Table checked() {
        Set<String> seen = new HashSet<>();
        for (String name : header.names()) {
            if (!name.isEmpty() && !seen.add(name)) {
                throw new InputException("Line " + header.line() + " of " + file + " names two columns "
                        + Text.quoted(name) + ". Rename one.");
            }
        }
        return this;
    }

    private static String sample(Path file, @Nullable Charset encoding, Consumer<String> notices) throws IOException {
        try (Reader in = TextFiles.open(file, Limits.MAX_BYTES, encoding, notices)) {
            CharBuffer sample = CharBuffer.allocate(SAMPLE_CHARACTERS);
            int count;
            do {
                count = in.read(sample);
            } while (count > 0);
            return sample.flip().toString();
        }
    }

    private static List<String> firstRow(String text, char delimiter) throws IOException {
        try {
            Row row = new RowScanner(new StringReader(text), delimiter, "").next();
            return row == null ? List.of() : row.texts();
        } catch (InputException notARow) {
            return List.of();
        }
    }
}
