package org.geomlr.formats.csv;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geomlr.formats.csv.Survey.Witness;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.formats.layers.Limits;
import org.geomlr.formats.text.Text;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;

/** Gives rows their geometry, once it has seen them all and knows how their numbers are written. */
final class Locator {
    /** QGIS writes "PointZ (", where the standard has a space. */
    private static final Pattern DIMENSIONS = Pattern.compile("(?i)(POINT|STRING|POLYGON|COLLECTION)(ZM|Z|M)");

    private final Table table;
    private final Place place;
    private final Survey survey = new Survey();
    private final WKTReader wkt = new WKTReader(Geometries.FACTORY);

    Locator(Table table, Place place) {
        this.table = table;
        this.place = place;
        wkt.setFixStructure(true);
    }

    void survey(Row row) {
        if (place.isText() || isNowhere(row)) {
            return;
        }
        place.columns().forEach(column -> survey.add(row, column));
        survey.notNumber().ifPresent(cell -> {
            throw table.badCell(
                    row,
                    cell.column(),
                    "which is not a number. Give both coordinates as decimal numbers, or delete the row.");
        });
    }

    /** The notation of the file: the one that the coordinates prove, or else the usual one for its delimiter. */
    Notation notation() {
        Optional<Witness> point = survey.proof(Notation.POINT);
        Optional<Witness> comma = survey.proof(Notation.COMMA);
        if (point.isPresent() && comma.isPresent()) {
            throw table.badCell(
                    comma.get().row(),
                    comma.get().column(),
                    "but line " + point.get().row().line() + " has "
                            + Text.quoted(point.get().text()) + ". Write all numbers with the same decimal mark.");
        }
        if (point.isEmpty() && comma.isEmpty() && survey.ambiguous().isPresent()) {
            return settle(survey.ambiguous().get());
        }
        return comma.isPresent() || (point.isEmpty() && table.delimiter() == ';') ? Notation.COMMA : Notation.POINT;
    }

    /** Degrees have no thousands, and where commas part the cells, a point does not group them. */
    private Notation settle(Witness cell) {
        boolean point = cell.text().contains(".");
        if (place.degrees() || (point && table.delimiter() == ',')) {
            return point ? Notation.POINT : Notation.COMMA;
        }
        throw table.badCell(
                cell.row(),
                cell.column(),
                "which may have decimals or thousands, and no other coordinate"
                        + " shows which. Save the numbers without thousands separators, or with four decimals.");
    }

    Geometry locate(Row row, Notation notation) {
        if (isNowhere(row)) {
            return Geometries.NONE;
        }
        if (place.isText()) {
            return parse(row, place.columns().get(0));
        }
        return Geometries.FACTORY.createPoint(new Coordinate(number(row, 0, notation), number(row, 1, notation)));
    }

    private boolean isNowhere(Row row) {
        return place.columns().stream().allMatch(column -> Cells.isMissing(row, column));
    }

    private double number(Row row, int axis, Notation notation) {
        return Objects.requireNonNull(notation.parse(row.text(place.columns().get(axis))))
                .doubleValue();
    }

    private Geometry parse(Row row, int column) {
        String problem = "which is not the well-known text of a point, line or polygon, such as POINT (3 4)."
                + " Mend it, or export the layer as a GeoPackage.";
        String text = DIMENSIONS.matcher(row.text(column)).replaceAll("$1 $2");
        if (!isOneNest(text)) {
            throw table.badCell(row, column, problem);
        }
        try {
            Geometry geometry = wkt.read(text);
            for (Coordinate vertex : geometry.getCoordinates()) {
                if (!vertex.isValid()) {
                    throw table.badCell(row, column, problem);
                }
                vertex.setZ(Coordinate.NULL_ORDINATE);
            }
            return geometry;
        } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
            throw table.badCell(row, column, problem);
        }
    }

    /** JTS would ignore what follows a geometry, and recurse without end into one. */
    private static boolean isOneNest(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '(' ? ++depth > Limits.MAX_NESTING : c == ')' && --depth == 0 && i < text.length() - 1) {
                return false;
            }
        }
        return true;
    }
}
