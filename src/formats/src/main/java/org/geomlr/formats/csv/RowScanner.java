package org.geomlr.formats.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.formats.csv.TextRow.Cell;
import org.geomlr.formats.layers.LayerLimits;
import org.jspecify.annotations.Nullable;

/** Splits text into rows and cells by RFC 4180, with any line end. As a delimiter, a space stands for any run of them. */
final class RowScanner {
    /** Room for a polygon of some 400,000 vertices. */
    private static final int MAX_ROW_CHARACTERS = 16_000_000;

    /** Spreadsheets save empty cells up to their last column. */
    private static final int MAX_CELLS = 16_384;

    private static final int END = -1;

    /** No-break spaces, marks of no width, and the end-of-file mark of DOS. */
    private static final String INVISIBLE = "\u00A0\u202F\u200B\uFEFF\u001A";

    private final Reader in;
    private final char delimiter;
    private final Object file;
    private final char[] buffer = new char[8192];
    private final StringBuilder text = new StringBuilder();
    private int at;
    private int filled;
    private int line = 1;
    private int rowLine;
    private int rowLength;

    RowScanner(Reader in, char delimiter, Object file) {
        this.in = in;
        this.delimiter = delimiter;
        this.file = file;
    }

    /** Passes over lines without looking into them. */
    void skipLines(int count) throws IOException {
        while (line <= count && peek() != END) {
            take();
        }
    }

    /** Null after the last row. */
    @Nullable
    TextRow next() throws IOException {
        if (peek() == END) {
            return null;
        }
        rowLine = line;
        rowLength = 0;
        List<Cell> cells = new ArrayList<>();
        do {
            if (cells.size() == MAX_CELLS) {
                LayerLimits.check(file, 0, cells.size());
            }
            cells.add(cell());
        } while (take() == delimiter);
        while (!cells.isEmpty() && trim(cells.get(cells.size() - 1).text()).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new TextRow(rowLine, cells);
    }

    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || INVISIBLE.indexOf(c) >= 0;
    }

    private Cell cell() throws IOException {
        text.setLength(0);
        while (peek() == ' ') {
            take();
        }
        if (peek() == '"') {
            return quoted();
        }
        while (!atCellEnd()) {
            text.append((char) take());
        }
        return new Cell(trim(text.toString()), false);
    }

    private Cell quoted() throws IOException {
        take();
        for (int c = take(); c != '"' || peek() == '"'; c = take()) {
            if (c == END) {
                throw strayQuote();
            }
            text.append((char) (c == '"' ? take() : c));
        }
        while (!atCellEnd()) {
            if (!isBlank((char) take())) {
                throw strayQuote();
            }
        }
        return new Cell(text.toString(), true);
    }

    private boolean atCellEnd() throws IOException {
        int c = peek();
        return c == delimiter || c == '\n' || c == '\r' || c == END;
    }

    private int peek() throws IOException {
        if (at == filled) {
            at = 0;
            filled = Math.max(0, in.read(buffer));
        }
        return at < filled ? buffer[at] : END;
    }

    /** Every kind of line end comes as one line feed. */
    private int take() throws IOException {
        int c = peek();
        if (c == END) {
            return END;
        }
        at++;
        if (++rowLength > MAX_ROW_CHARACTERS) {
            throw new InputException("Line " + rowLine + " of " + file + " is longer than " + MAX_ROW_CHARACTERS
                    + " characters. Look there for a quote that is not closed.");
        }
        if (c != '\r' && c != '\n') {
            return c;
        }
        if (c == '\r' && peek() == '\n') {
            at++;
        }
        line++;
        return '\n';
    }

    private InputException strayQuote() {
        return new InputException(
                "Line " + rowLine + " of " + file + " has a quote that is not closed at the end of its"
                        + " cell. Close it, and double any quote within the text.");
    }
}
