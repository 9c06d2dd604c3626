package org.geomlr.formats.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.csv.NotationEvidence.Witness;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.formats.layers.LayerBuilder;
import org.geomlr.formats.text.DecodedText;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Gives rows their geometry, once it has seen them all and knows how their numbers are written. */
final class RowGeometries {
    /** More rows than this whose coordinates have digits, and yet cannot be read, are a form that geomlr does not know. */
    private static final int FEW = 3;

    /** What starts the row in which a spreadsheet adds up every column, coordinates too. */
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?total:?|sum(me)?|gesamt");

    private static final Pattern LONGITUDE_FIRST = Pattern.compile("(?i).*(lon|lng).*lat.*");

    private static final String NOT_A_SHAPE =
            "which is not the GeoJSON or well-known text of a point, line or polygon, such as POINT (3 4)."
                    + " Mend it, or export the layer as a GeoPackage.";

    private final DelimitedTable table;
    private final GeometryColumns place;
    private final boolean longitudeFirst;
    private final NotationEvidence survey = new NotationEvidence();
    private final List<Integer> strayLines = new ArrayList<>();
    private final Set<Integer> srids = new TreeSet<>();
    private @Nullable Witness firstStray;
    private long garbled;
    private long located;
    private boolean degrees;

    RowGeometries(DelimitedTable table, GeometryColumns place) {
        this.table = table;
        this.place = place;
        degrees = place.degrees();
        longitudeFirst = LONGITUDE_FIRST.matcher(place.names(table.header())).matches();
    }

    /** Takes in a row. Returns false for a stray one, whose position is neither readable nor plainly empty. */
    boolean survey(TextRow row) {
        OptionalInt bad = badColumn(row);
        if (bad.isPresent()) {
            firstStray = firstStray == null ? new Witness(row, bad.getAsInt()) : firstStray;
            garbled += row.text(bad.getAsInt()).chars().anyMatch(Character::isDigit) ? 1 : 0;
            strayLines.add(row.line());
            return false;
        }
        if (!isNowhere(row)) {
            located++;
            if (place.isText()) {
                String text = row.text(place.columns().get(0));
                degrees |= ShapeText.of(text).orElseThrow() != ShapeText.WKT;
                ShapeText.srid(text).ifPresent(srids::add);
            } else {
                place.columns().stream()
                        .filter(column -> isNumber(row.text(column)))
                        .forEach(column -> survey.add(row, column));
            }
        }
        return true;
    }

    boolean isStray(TextRow row) {
        return Collections.binarySearch(strayLines, row.line()) >= 0;
    }

    /** Tells of the stray rows, or fails if they are too many to be strays. */
    void reportStrays(LayerBuilder layer) {
        if (firstStray == null) {
            return;
        }
        if (located == 0 || (garbled > FEW && garbled > located / 10)) {
            throw table.badCell(
                    firstStray.row(),
                    firstStray.column(),
                    place.isText()
                            ? NOT_A_SHAPE
                            : "which is not a number. Give both coordinates as decimal numbers, or delete the row.");
        }
        Notice.Level level = garbled > 0 || strayLines.size() > located ? Notice.Level.WARNING : Notice.Level.NOTE;
        layer.tell(new Notice(
                level,
                Message.of(table.file() + ": skipped " + Words.count(strayLines.size(), "row")
                        + " with no readable position (line "
                        + Words.some(strayLines) + "), such as " + DecodedText.quoted(firstStray.text()) + " under "
                        + DecodedText.quoted(table.header().names().get(firstStray.column())) + ".")));
    }

    /** Whether the names of the columns, or the form of their cells, say longitude and latitude. */
    boolean isInDegrees() {
        return degrees;
    }

    /** The system that the cells themselves state. */
    Optional<Crs> stated() {
        if (srids.size() > 1) {
            throw new InputException(table.file() + " has shapes in several coordinate systems (SRID "
                    + Words.some(srids) + "). Export them in one.");
        }
        return srids.stream().findFirst().map(Crs::epsg);
    }

    private OptionalInt badColumn(TextRow row) {
        if (isNowhere(row)) {
            return OptionalInt.empty();
        }
        if (TOTAL.matcher(row.text(0)).matches()) {
            return OptionalInt.of(0);
        }
        return IntStream.range(0, place.columns().size())
                .filter(axis -> {
                    String text = row.text(place.columns().get(axis));
                    return place.isText()
                            ? ShapeText.of(text).isEmpty()
                            : !isNumber(text) && !(place.degrees() && Angles.parse(text, axis == 0) != null);
                })
                .map(place.columns()::get)
                .findFirst();
    }

    private static boolean isNumber(String text) {
        return Notation.POINT.parse(text) != null || Notation.COMMA.parse(text) != null;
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
                            + DecodedText.quoted(point.get().text())
                            + ". Write all numbers with the same decimal mark.");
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

    Geometry locate(TextRow row, Notation notation) {
        if (isNowhere(row)) {
            return Geometries.NONE;
        }
        if (place.isText()) {
            int column = place.columns().get(0);
            return ShapeText.of(row.text(column))
                    .flatMap(form -> form.parse(row.text(column), longitudeFirst))
                    .orElseThrow(() -> table.badCell(row, column, NOT_A_SHAPE));
        }
        return Geometries.FACTORY.createPoint(new Coordinate(number(row, 0, notation), number(row, 1, notation)));
    }

    private boolean isNowhere(TextRow row) {
        return place.columns().stream().allMatch(column -> Cells.isMissing(row, column));
    }

    private double number(TextRow row, int axis, Notation notation) {
        String text = row.text(place.columns().get(axis));
        Number plain = notation.parse(text);
        return Objects.requireNonNull(plain == null ? Angles.parse(text, axis == 0) : plain)
                .doubleValue();
    }
}
