package org.geomlr.formats.csv;

import java.util.List;

/**
 * A row of delimited text.
 *
 * @param line where it starts in the file, from 1
 * @param cells without any empty ones at the end
 */
record TextRow(int line, List<Cell> cells) {
    /** A cell, without its quotes, or else without the spaces round it. */
    record Cell(String text, boolean quoted) {}

    private static final Cell EMPTY = new Cell("", false);

    /** From the cells of a spreadsheet. */
    static TextRow of(int line, List<String> texts) {
        int width = texts.size();
        while (width > 0 && RowScanner.trim(texts.get(width - 1)).isEmpty()) {
            width--;
        }
        return new TextRow(
                line,
                texts.stream()
                        .limit(width)
                        .map(text -> new Cell(RowScanner.trim(text), false))
                        .toList());
    }

    Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : EMPTY;
    }

    /** The text in a column, with no spaces round it. */
    String text(int column) {
        return RowScanner.trim(cell(column).text());
    }

    List<String> texts() {
        return cells.stream().map(cell -> RowScanner.trim(cell.text())).toList();
    }
}
