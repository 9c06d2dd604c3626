package org.geomlr.formats.sidecar;

import static org.geomlr.formats.sidecar.AttributeTable.BLUE;
import static org.geomlr.formats.sidecar.AttributeTable.GREEN;
import static org.geomlr.formats.sidecar.AttributeTable.NAME;
import static org.geomlr.formats.sidecar.AttributeTable.RED;
import static org.geomlr.formats.sidecar.AttributeTable.VALUE;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.HeaderNumbers;
import org.geomlr.formats.xml.Xml;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;

/** The {@code .aux.xml} in which GDAL keeps what a format has no place for. It is empty where there is no such file. */
public record AuxFile(String name, Xml root) {
    public static final String ENDING = ".aux.xml";

    static AuxFile beside(Location file) throws IOException {
        Location aux = file.sideFile(file.fileName(), ENDING).orElse(null);
        return aux == null
                ? new AuxFile(file.name(), Xml.EMPTY)
                : new AuxFile(aux.name(), Xml.parse(aux.name(), aux.text()));
    }

    Optional<Crs> crs() {
        String text = root.first("SRS").text();
        if (text.isEmpty()) {
            text = arcGis().first("SpatialReference").first("WKT").text();
        }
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
                .mapToDouble(term -> HeaderNumbers.require(name, "GeoTransform", term))
                .toArray());
    }

    boolean hasControlPoints() {
        return !root.first("GCPList").children().isEmpty();
    }

    boolean hasArcGisControlPoints() {
        return !arcGis().first("SourceGCPs").children().isEmpty();
    }

    private Xml arcGis() {
        return root.descendant("GeodataXform");
    }

    List<Xml> bands() {
        return root.children().stream()
                .filter(band ->
                        band.name().equals("PAMRasterBand") || band.name().equals("VRTRasterBand"))
                .filter(band -> band.index("band") > 0)
                .toList();
    }

    private Xml firstBand() {
        return bands().stream()
                .filter(band -> band.index("band") == 1)
                .findFirst()
                .orElse(Xml.EMPTY);
    }

    Optional<AttributeTable> attributeTable() {
        return firstBand().all("GDALRasterAttributeTable").stream()
                .findFirst()
                .map(table -> AttributeTable.of(name, table));
    }

    /** Adds the names and colours that the first band's categories and palette give its values. */
    void addCategories(Map<Integer, String> names, Map<Integer, Integer> colors) {
        Xml band = firstBand();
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

    static int rgb(int red, int green, int blue) {
        return ((red | green | blue) & ~0xff) == 0 ? (red << 16) | (green << 8) | blue : MapClass.NO_COLOR;
    }

    /** The side file of a map: category names, which gdalinfo shows, and an attribute table, which QGIS shows. */
    public static String describe(Legend legend) {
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
