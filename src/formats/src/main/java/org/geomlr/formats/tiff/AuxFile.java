package org.geomlr.formats.tiff;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.Numbers;
import org.geomlr.formats.bytes.Xml;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;

/** The {@code .aux.xml} in which GDAL keeps what a format has no place for. It is empty where there is no such file. */
record AuxFile(String name, Xml root) {
    static final String ENDING = ".aux.xml";

    // The usages of an attribute table's columns, as GDAL numbers them.
    private static final int NAME = 2;
    private static final int VALUE = 5;
    private static final int RED = 6;
    private static final int GREEN = 7;
    private static final int BLUE = 8;

    static AuxFile beside(Location file) throws IOException {
        Location aux = file.sideFile(file.fileName(), ENDING).orElse(null);
        return aux == null
                ? new AuxFile(file.name(), Xml.EMPTY)
                : new AuxFile(aux.name(), Xml.parse(aux.name(), aux.text()));
    }

    Optional<Crs> crs() {
        String text = root.first("SRS").text();
        return text.isEmpty() ? Optional.empty() : Optional.of(Crs.parse(text));
    }

    /** The six numbers of a {@link Grid}, in its order. */
    Optional<double[]> transform() {
        String text = root.first("GeoTransform").text();
        if (text.isEmpty()) {
            return Optional.empty();
        }
        String[] terms = text.split(",", -1);
        if (terms.length != 6) {
            throw Faults.damaged(name, "its GeoTransform has " + terms.length + " numbers, not 6");
        }
        return Optional.of(Arrays.stream(terms)
                .mapToDouble(term -> Numbers.require(name, "GeoTransform", term))
                .toArray());
    }

    boolean hasControlPoints() {
        return !root.first("GCPList").children().isEmpty();
    }

    List<Xml> bands() {
        return root.all("PAMRasterBand").stream()
                .filter(band -> band.index("band") > 0)
                .toList();
    }

    /** Adds the names and colours that the first band's categories, palette and attribute table give its values. */
    void addClasses(Map<Integer, String> names, Map<Integer, Integer> colors) {
        Xml band =
                bands().stream().filter(b -> b.index("band") == 1).findFirst().orElse(Xml.EMPTY);
        addTable(band.first("GDALRasterAttributeTable"), names, colors);
        List<Xml> categories = band.first("CategoryNames").all("Category");
        for (int code = 0; code < categories.size(); code++) {
            if (!categories.get(code).text().isEmpty()) {
                names.put(code, categories.get(code).text());
            }
        }
        List<Xml> entries = band.first("ColorTable").all("Entry");
        for (int code = 0; code < entries.size(); code++) {
            Xml entry = entries.get(code);
            colors.put(code, rgb(entry.index("c1"), entry.index("c2"), entry.index("c3")));
        }
    }

    private static void addTable(Xml table, Map<Integer, String> names, Map<Integer, Integer> colors) {
        Map<Integer, Integer> columns = columnsByUsage(table.all("FieldDefn"));
        for (Xml row : table.all("Row")) {
            List<Xml> cells = row.all("F");
            IntFunction<String> text = usage -> {
                int column = columns.getOrDefault(usage, cells.size());
                return column < cells.size() ? cells.get(column).text() : "";
            };
            int code = columns.containsKey(VALUE) ? whole(text.apply(VALUE)) : row.index("index");
            if (!text.apply(NAME).isEmpty()) {
                names.put(code, text.apply(NAME));
            }
            int color = rgb(whole(text.apply(RED)), whole(text.apply(GREEN)), whole(text.apply(BLUE)));
            if (color != MapClass.NO_COLOR) {
                colors.put(code, color);
            }
        }
    }

    /** Many writers declare no usage, and name their columns plainly instead. */
    private static Map<Integer, Integer> columnsByUsage(List<Xml> fields) {
        Map<Integer, Integer> columns = new HashMap<>();
        for (int column = 0; column < fields.size(); column++) {
            int declared = whole(fields.get(column).first("Usage").text());
            int usage =
                    switch (fields.get(column).first("Name").text().toLowerCase(Locale.ROOT)) {
                        case "value" -> VALUE;
                        case "name", "class_name", "class_names", "classname" -> NAME;
                        default -> 0;
                    };
            columns.putIfAbsent(declared > 0 ? declared : usage, column);
        }
        return columns;
    }

    private static int whole(String text) {
        double number = Numbers.parse(text).orElse(-1);
        return number == Math.rint(number) ? (int) number : -1;
    }

    private static int rgb(int red, int green, int blue) {
        return ((red | green | blue) & ~0xff) == 0 ? (red << 16) | (green << 8) | blue : MapClass.NO_COLOR;
    }

    /** The side file of a map: category names, which gdalinfo shows, and an attribute table, which QGIS shows. */
    static String describe(Legend legend) {
        StringBuilder xml = new StringBuilder("<PAMDataset>\n  <PAMRasterBand band=\"1\">\n    <CategoryNames>\n");
        int next = 0;
        for (MapClass mapClass : legend.classes()) {
            xml.append("      <Category/>\n".repeat(mapClass.code() - next));
            xml.append("      <Category>").append(Xml.escape(mapClass.name())).append("</Category>\n");
            next = mapClass.code() + 1;
        }
        xml.append("    </CategoryNames>\n    <GDALRasterAttributeTable tableType=\"thematic\">\n");
        xml.append(field(0, "Value", VALUE)).append(field(1, "Class", NAME));
        boolean colored = legend.classes().stream().allMatch(c -> c.color() != MapClass.NO_COLOR);
        if (colored) {
            xml.append(field(2, "Red", RED)).append(field(3, "Green", GREEN)).append(field(4, "Blue", BLUE));
        }
        for (int row = 0; row < legend.size(); row++) {
            MapClass mapClass = legend.get(row);
            xml.append("      <Row index=\"")
                    .append(row)
                    .append("\"><F>")
                    .append(mapClass.code())
                    .append("</F><F>");
            xml.append(Xml.escape(mapClass.name())).append("</F>");
            for (int shift = 16; colored && shift >= 0; shift -= 8) {
                xml.append("<F>").append((mapClass.color() >> shift) & 0xff).append("</F>");
            }
            xml.append("</Row>\n");
        }
        return xml.append("    </GDALRasterAttributeTable>\n  </PAMRasterBand>\n</PAMDataset>\n")
                .toString();
    }

    private static String field(int index, String name, int usage) {
        int type = usage == NAME ? 2 : 0; // Text or integer.
        return "      <FieldDefn index=\"" + index + "\"><Name>" + name + "</Name><Type>" + type + "</Type><Usage>"
                + usage + "</Usage></FieldDefn>\n";
    }
}
