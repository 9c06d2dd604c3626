package org.geomlr.formats.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.layers.LayerLimits;
import org.geomlr.formats.text.DecodedText;
import org.geomlr.formats.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * A table in a text file or a spreadsheet. Its delimiter is not guessed from counts: the header is the first line that, split at some
 * delimiter, has the columns that the reader needs. What stands above that line is a title.
 */
record DelimitedTable(String file, Rows rows, char delimiter, ColumnHeader header) {
    private static final String DELIMITERS = ",;\t| ";
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)");
    private static final Pattern LINE_START = Pattern.compile("\\A|\r\n|\r|\n");
    private static final int SAMPLE_CHARACTERS = 1 << 18;
    private static final int MAX_TITLE_LINES = 100;

    /** How many rows show what the columns hold, if no line has the names that the reader needs. */
    private static final int SAMPLE_ROWS = 20;

    /** The rows of a file, which can be gone through any number of times. */
    interface Rows {
        void forEach(Consumer<TextRow> action) throws IOException;
    }

    /** Nothing if no line near the top is a header of the wanted kind. */
    static Optional<DelimitedTable> find(
            Path file, @Nullable Charset encoding, Predicate<ColumnHeader> wanted, Consumer<Notice> notices)
            throws IOException {
        String sample = sample(file, encoding, notices);
        Matcher declared = DECLARED.matcher(sample);
        for (int count : new int[] {1, 1 + SAMPLE_ROWS}) {
            for (char delimiter : (declared.lookingAt() ? declared.group(1) : DELIMITERS).toCharArray()) {
                Matcher start = LINE_START.matcher(sample);
                for (int line = 1; line <= MAX_TITLE_LINES && start.find(); line++) {
                    ColumnHeader header = header(line, firstRows(sample.substring(start.end()), delimiter, count));
                    if (wanted.test(header)) {
                        Rows rows = action -> scan(file, encoding, delimiter, header.line(), action);
                        return Optional.of(new DelimitedTable(file.toString(), rows, delimiter, header).checked());
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The same in a spreadsheet, where a cell beyond the header is a remark and no sign of a wrong delimiter. */
    static Optional<DelimitedTable> find(String name, Rows sheet, Predicate<ColumnHeader> wanted) throws IOException {
        List<TextRow> top = new ArrayList<>();
        sheet.forEach(row -> {
            if (top.size() < MAX_TITLE_LINES + SAMPLE_ROWS && !row.cells().isEmpty()) {
                top.add(row);
            }
        });
        return IntStream.of(1, 1 + SAMPLE_ROWS)
                .boxed()
                .flatMap(count -> IntStream.range(0, top.size())
                        .mapToObj(i -> header(top.get(i).line(), top.subList(i, Math.min(i + count, top.size())))))
                .filter(wanted)
                .findFirst()
                .map(header -> {
                    Rows rows = action -> sheet.forEach(row -> {
                        if (row.line() > header.line()) {
                            action.accept(TextRow.of(
                                    row.line(),
                                    row.texts().stream()
                                            .limit(header.names().size())
                                            .toList()));
                        }
                    });
                    return new DelimitedTable(name, rows, ',', header).checked();
                });
    }

    private static ColumnHeader header(int line, List<TextRow> rows) {
        return rows.isEmpty()
                ? new ColumnHeader(line, List.of(), rows)
                : new ColumnHeader(line, rows.get(0).texts(), rows.subList(1, rows.size()));
    }

    private static void scan(
            Path file, @Nullable Charset encoding, char delimiter, int firstLine, Consumer<TextRow> action)
            throws IOException {
        try (Reader in = TextFiles.open(file, LayerLimits.MAX_BYTES, encoding, notice -> {})) {
            RowScanner scanner = new RowScanner(in, delimiter, file);
            scanner.skipLines(firstLine - 1);
            for (TextRow row = scanner.next(); row != null; row = scanner.next()) {
                action.accept(row);
            }
        }
    }

    /** Goes through the rows below the header, but for empty ones, comments and repeats of the header. */
    void forEachRow(Consumer<TextRow> action) throws IOException {
        rows.forEach(row -> {
            if (isData(row)) {
                action.accept(checked(row));
            }
        });
    }

    /** An error about one cell. */
    InputException badCell(TextRow row, int column, String problem) {
        return new InputException("Line " + row.line() + " of " + file + " has " + DecodedText.quoted(row.text(column))
                + " under " + DecodedText.quoted(header.names().get(column)) + ", " + problem);
    }

    private boolean isData(TextRow row) {
        boolean comment = row.cells().size() == 1
                && row.text(0).startsWith("#")
                && !row.cell(0).quoted();
        boolean repeat =
                row.text(0).equals(header.names().get(0)) && row.texts().equals(header.names());
        return !row.cells().isEmpty() && !comment && !repeat;
    }

    private TextRow checked(TextRow row) {
        int width = header.names().size();
        if (row.cells().size() > width) {
            throw new InputException(
                    "Line " + row.line() + " of " + file + " has " + row.cells().size()
                            + " values but the header names " + width + "; the last is "
                            + DecodedText.quoted(row.text(row.cells().size() - 1))
                            + ". Name every column, and put in quotes any number or text that contains "
                            + DecodedText.quoted(String.valueOf(delimiter)) + ".");
        }
        return row;
    }

    private DelimitedTable checked() {
        LayerLimits.check(file, 0, header.names().size());
        Set<String> seen = new HashSet<>();
        for (String name : header.names()) {
            if (!name.isEmpty() && !seen.add(name)) {
                throw new InputException("Line " + header.line() + " of " + file + " names two columns "
                        + DecodedText.quoted(name) + ". Rename one.");
            }
        }
        return this;
    }

    private static String sample(Path file, @Nullable Charset encoding, Consumer<Notice> notices) throws IOException {
        try (Reader in = TextFiles.open(file, LayerLimits.MAX_BYTES, encoding, notices)) {
            CharBuffer sample = CharBuffer.allocate(SAMPLE_CHARACTERS);
            int count;
            do {
                count = in.read(sample);
            } while (count > 0);
            return sample.flip().toString();
        }
    }

    private static List<TextRow> firstRows(String text, char delimiter, int count) throws IOException {
        List<TextRow> rows = new ArrayList<>();
        RowScanner scanner = new RowScanner(new StringReader(text), delimiter, "");
        try {
            for (TextRow row = scanner.next(); row != null; row = rows.size() < count ? scanner.next() : null) {
                rows.add(row);
            }
            return rows;
        } catch (InputException notARow) {
            return rows;
        }
    }
}
