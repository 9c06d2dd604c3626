package org.geomlr.formats.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.geomlr.formats.layers.LayerBuilder;
import org.geomlr.formats.layers.LayerChoice;
import org.geomlr.formats.xlsx.Workbook;
import org.geomlr.geo.vector.Layer;

/** Reads the sheets of a workbook by the rules of delimited text. Each sheet that names its coordinates is a layer. */
public final class SheetReader {
    private SheetReader() {}

    /** @param file what the user gave, which is the workbook or the file that it was converted from */
    public static List<Layer> read(Path xlsx, Path file, LayerChoice choice) throws IOException {
        try (Workbook workbook = Workbook.open(xlsx)) {
            Map<String, DelimitedTable> tables = tables(workbook, file, CsvReader::hasPlace);
            if (tables.isEmpty()) {
                throw CsvReader.noPlace(file);
            }
            return choice.read(
                    file,
                    List.copyOf(tables.keySet()),
                    sheet -> CsvReader.read(
                            file, Objects.requireNonNull(tables.get(sheet)), new LayerBuilder(file.toString())));
        }
    }

    /** By their names, the sheets that have a header of the wanted kind. */
    static Map<String, DelimitedTable> tables(Workbook workbook, Path file, Predicate<ColumnHeader> wanted)
            throws IOException {
        Map<String, DelimitedTable> tables = new LinkedHashMap<>();
        for (String sheet : workbook.sheets()) {
            DelimitedTable.Rows rows =
                    action -> workbook.forEachRow(sheet, (line, cells) -> action.accept(TextRow.of(line, cells)));
            String name = workbook.sheets().size() == 1 ? file.toString() : file + ":" + sheet;
            DelimitedTable.find(name, rows, wanted).ifPresent(table -> tables.put(sheet, table));
        }
        return tables;
    }
}
