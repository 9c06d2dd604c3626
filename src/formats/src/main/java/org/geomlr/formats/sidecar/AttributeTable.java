package org.geomlr.formats.sidecar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.HeaderNumbers;
import org.geomlr.formats.shapefile.ShapefileReader;
import org.geomlr.formats.xml.Xml;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Layer;

/**
 * A raster attribute table. Many writers declare no usage for its columns, so those are also known by name and content.
 *
 * @param implied the value that each row stands for if no column says
 */
record AttributeTable(String file, List<Column> columns, List<Double> implied) {
    // The usages of columns, as GDAL numbers them.
    static final int NAME = 2;
    static final int MIN = 3;
    static final int VALUE = 5;
    static final int RED = 6;
    static final int GREEN = 7;
    static final int BLUE = 8;

    private static final String VALUE_NAMES = "(pixel|raster)?val(ue)?|dn|gridcode";
    private static final String CODE_NAMES = "(class|cat(egory)?)?(id|code|value)|class|cat";
    private static final String NAME_NAMES =
            "(class|cat(egory)?)?(names?|labels?)|class|category|legend|descr(iption)?";
    private static final String OTHER_NUMBERS =
            "oid|objectid|rowid|fid|.*count|histogram|.*area.*|red|green|blue|[rgba]|alpha|opacity";

    /** @param usage 0 if none is declared */
    record Column(String name, int usage, List<String> cells) {
        double number(int row) {
            return HeaderNumbers.parse(cells.get(row)).orElse(Double.NaN);
        }

        boolean isNamed(String pattern) {
            return Words.key(name).matches(pattern);
        }

        boolean isText() {
            return cells.stream()
                    .anyMatch(
                            cell -> !cell.isEmpty() && HeaderNumbers.parse(cell).isEmpty());
        }

        /** Whether each row has a whole number of its own. */
        boolean isKey() {
            return IntStream.range(0, cells.size())
                            .mapToDouble(this::number)
                            .filter(value -> value == Math.rint(value))
                            .distinct()
                            .count()
                    == cells.size();
        }
    }

    static AttributeTable of(String file, Xml table) {
        List<Xml> fields = table.all("FieldDefn");
        List<List<Xml>> rows =
                table.all("Row").stream().map(row -> row.all("F")).toList();
        List<Column> columns = IntStream.range(0, fields.size())
                .mapToObj(c -> new Column(
                        fields.get(c).first("Name").text(),
                        (int) HeaderNumbers.parse(fields.get(c).first("Usage").text())
                                .orElse(0),
                        rows.stream()
                                .map(row -> c < row.size() ? row.get(c).text() : "")
                                .toList()))
                .toList();
        double first = HeaderNumbers.parse(table.attribute("Row0Min")).orElse(0);
        double step = HeaderNumbers.parse(table.attribute("BinSize")).orElse(1);
        return new AttributeTable(
                file,
                columns,
                table.all("Row").stream()
                        .map(row -> Math.ceil(first + step * row.index("index")))
                        .toList());
    }

    /** The {@code .vat.dbf} that ArcGIS and QGIS write beside a local file. */
    static Optional<AttributeTable> beside(Location raster) throws IOException {
        Path dbf = raster.sideFile(raster.fileName(), ".vat.dbf")
                .flatMap(Location::localPath)
                .orElse(null);
        if (dbf == null) {
            return Optional.empty();
        }
        Layer table = ShapefileReader.table(dbf);
        List<Column> columns = IntStream.range(0, table.schema().fields().size())
                .mapToObj(c -> new Column(
                        table.schema().fields().get(c).name(),
                        0,
                        table.features().stream()
                                .map(row -> Objects.toString(row.values().get(c), ""))
                                .toList()))
                .toList();
        return Optional.of(new AttributeTable(
                dbf.toString(),
                columns,
                table.features().stream().map(row -> (double) row.id()).toList()));
    }

    /** Adds the names and colours that the table gives to values, unless it leaves open which row is which value. */
    void addClasses(Map<Integer, String> names, Map<Integer, Integer> colors, Consumer<Notice> notices) {
        Optional<Column> name = first(column -> column.usage == NAME)
                .or(() -> first(column -> column.isNamed(NAME_NAMES) && column.isText()))
                .or(() -> only(
                        all(column -> column.usage == 0 && column.isText() && !column.isNamed(".*colou?r.*|hex"))));
        List<Column> keys = keys();
        if (keys.size() > 1) {
            name.ifPresent(unused -> notices.accept(Notice.warning("The attribute table in " + file
                    + " does not say whether "
                    + String.join(" or ", keys.stream().map(Column::name).toList())
                    + " is the pixel's value, so its class names are"
                    + " not used. Name that column Value.")));
            return;
        }
        List<Column> channels = Stream.of(channel(RED, "red|r"), channel(GREEN, "green|g"), channel(BLUE, "blue|b"))
                .flatMap(Optional::stream)
                .toList();
        // ERDAS has levels from 0 to 1.
        boolean fractions = channels.stream()
                .flatMap(channel -> channel.cells.stream())
                .allMatch(cell -> HeaderNumbers.parse(cell).orElse(0) <= 1);
        for (int row = 0; row < implied.size(); row++) {
            double value = keys.isEmpty() ? implied.get(row) : keys.get(0).number(row);
            int code = value == Math.rint(value) ? (int) value : -1;
            if (name.isPresent() && !name.get().cells.get(row).isEmpty()) {
                names.put(code, name.get().cells.get(row));
            }
            int color = color(channels, row, fractions ? 255 : 1);
            if (color != MapClass.NO_COLOR) {
                colors.put(code, color);
            }
        }
    }

    /** The columns that may hold the pixel's value: those of the surest kind that there is, without repeats. */
    private List<Column> keys() {
        return Stream.<Predicate<Column>>of(
                        column -> column.usage == VALUE,
                        column -> column.isNamed(VALUE_NAMES) && !column.isText(),
                        column -> column.usage == MIN,
                        column -> column.isNamed(CODE_NAMES) && column.isKey(),
                        column -> column.usage == 0 && !column.isNamed(OTHER_NUMBERS) && column.isKey())
                .map(this::all)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .map(found -> found.stream().map(Column::cells).distinct().count() == 1 ? found.subList(0, 1) : found)
                .orElse(List.of());
    }

    private Optional<Column> channel(int usage, String names) {
        return first(column -> column.usage == usage).or(() -> first(column -> column.isNamed(names)));
    }

    private static int color(List<Column> channels, int row, int scale) {
        int[] levels = channels.stream()
                .mapToDouble(channel -> scale * channel.number(row))
                .mapToInt(level -> Double.isNaN(level) ? -1 : (int) Math.round(level))
                .toArray();
        return levels.length == 3 ? AuxFile.rgb(levels[0], levels[1], levels[2]) : MapClass.NO_COLOR;
    }

    private List<Column> all(Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }

    private Optional<Column> first(Predicate<Column> test) {
        return columns.stream().filter(test).findFirst();
    }

    private static Optional<Column> only(List<Column> found) {
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
