package org.geomlr.formats.envi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.raster.HeaderNumbers;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.raster.Grid;
import org.jspecify.annotations.Nullable;

/** The grid that a header's {@code map info} gives: a projection's name, a pixel, its place, the pixel size, and more. */
final class MapInfo {
    private static final String KEY = "map info";
    private static final int FIXED_ITEMS = 7;

    /** As in GDAL, metres are taken for a slip. */
    private static final Map<String, Double> DEGREES_PER_UNIT =
            Map.of("", 1.0, "degrees", 1.0, "meters", 1.0, "minutes", 1 / 60.0, "seconds", 1 / 3600.0);

    private final EnviHeader header;
    private final List<String> items = new ArrayList<>();
    private final Map<String, String> options = new HashMap<>();

    private MapInfo(EnviHeader header) {
        this.header = header;
        for (String item : header.list(KEY)) {
            int equals = item.indexOf('=');
            if (equals < 0) {
                items.add(item);
            } else {
                options.put(
                        item.substring(0, equals).strip().toLowerCase(Locale.ROOT),
                        item.substring(equals + 1).strip());
            }
        }
        // Only a zone may be a number here: more numbers are what decimal commas leave.
        if (items.size() < FIXED_ITEMS
                || items.stream()
                        .skip(FIXED_ITEMS + (hasZone() ? 1 : 0))
                        .anyMatch(item -> HeaderNumbers.parse(item).isPresent())) {
            throw fault("does not have a name and six numbers with decimal points");
        }
    }

    static Grid grid(EnviHeader header, int width, int height, Consumer<Notice> notices) {
        String wkt = header.text("coordinate system string");
        Crs declared = wkt.isEmpty() ? null : Crs.wkt(wkt);
        if (!header.has(KEY)) {
            if (header.has("geo points") || header.has("rpc info")) {
                throw new InputException(header.name() + " has ground control points or a sensor model, but no grid."
                        + " Put its data file on one with gdalwarp.");
            }
            return Grid.plain(width, height).withCrs(declared);
        }
        MapInfo info = new MapInfo(header);
        Crs crs = declared != null
                ? EnviCrs.inUnitOf(info, declared)
                : EnviCrs.of(header, info, notices).orElse(null);
        return info.grid(width, height, crs);
    }

    /** ENVI's rotation is not documented in full, so this follows GDAL, for which 180 degrees means south up. */
    private Grid grid(int width, int height, @Nullable Crs crs) {
        double unit = projection().startsWith("geographic") ? DEGREES_PER_UNIT.getOrDefault(units(), Double.NaN) : 1;
        if (Double.isNaN(unit)) {
            throw fault("has angles in a unit other than degrees, minutes or seconds");
        }
        double xSize = unit * number(5);
        double ySize = unit * number(6);
        double x0 = unit * number(3) - (number(1) - 1) * xSize;
        double y0 = unit * number(4) + (number(2) - 1) * ySize;
        double degrees = HeaderNumbers.require(header.name(), "rotation", options.getOrDefault("rotation", "0"));
        if (degrees == 0 || Math.abs(degrees) == 180) {
            return new Grid(width, height, x0, xSize, 0, y0, 0, degrees == 0 ? -ySize : ySize, crs);
        }
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        return new Grid(width, height, x0, cos * xSize, sin * xSize, y0, sin * ySize, -cos * ySize, crs);
    }

    private double number(int index) {
        return HeaderNumbers.require(header.name(), KEY, items.get(index));
    }

    private boolean hasZone() {
        return Stream.of("utm", "state plane", "arbitrary").anyMatch(projection()::startsWith);
    }

    /** In lower case. */
    String projection() {
        return items.get(0).toLowerCase(Locale.ROOT);
    }

    /** One of the items after the pixel size, counted from 0, in lower case; empty if it is absent. */
    String detail(int index) {
        return FIXED_ITEMS + index < items.size()
                ? items.get(FIXED_ITEMS + index).toLowerCase(Locale.ROOT)
                : "";
    }

    /** In lower case; empty if they are not given. */
    String units() {
        return options.getOrDefault("units", "").toLowerCase(Locale.ROOT);
    }

    InputException fault(String what) {
        return header.fault(KEY, what);
    }
}
