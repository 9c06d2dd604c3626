package org.geomlr.formats.shapefile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.geomlr.formats.layers.Geometries;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Sorts a shapefile's bare list of rings into shells and holes. Shells ought to run clockwise and holes against them, but
 * scripts get that wrong, so position decides: a ring directly inside a shell is its hole. The exception is a clockwise
 * ring in a clockwise shell, which GDAL and QGIS show as a part of its own, and so do we.
 */
final class RingNesting {
    private RingNesting() {}

    /** The polygons, with shells and holes each in the order of the file. */
    static List<Polygon> polygons(List<LinearRing> outlines) {
        if (outlines.size() == 1) {
            return List.of(Geometries.polygon(outlines));
        }
        List<Ring> rings = outlines.stream().map(Ring::new).toList();
        STRtree index = new STRtree();
        rings.forEach(ring -> index.insert(ring.outline.getEnvelopeInternal(), ring));
        for (Ring ring : rings.stream().sorted(Ring.BY_AREA.reversed()).toList()) {
            Ring around = smallestAround(ring, index);
            if (around != null && around.shell == null && !(ring.clockwise && around.clockwise)) {
                ring.shell = around;
            }
        }
        for (Ring ring : rings) {
            if (ring.shell != null) {
                ring.shell.withHoles.add(ring.outline);
            }
        }
        return rings.stream()
                .filter(ring -> ring.shell == null)
                .map(ring -> Geometries.polygon(ring.withHoles))
                .toList();
    }

    private static @Nullable Ring smallestAround(Ring ring, STRtree index) {
        List<Ring> larger = new ArrayList<>();
        index.query(ring.outline.getEnvelopeInternal(), item -> {
            if (item instanceof Ring other && other.area > ring.area) {
                larger.add(other);
            }
        });
        larger.sort(Ring.BY_AREA);
        return larger.stream().filter(other -> other.holds(ring)).findFirst().orElse(null);
    }

    private static final class Ring {
        static final Comparator<Ring> BY_AREA = Comparator.comparingDouble(ring -> ring.area);

        final LinearRing outline;
        final double area;
        final boolean clockwise;
        final IndexedPointInAreaLocator locator;
        final List<LinearRing> withHoles = new ArrayList<>();

        /** The ring of which this is a hole. */
        @Nullable
        Ring shell;

        Ring(LinearRing outline) {
            double signed = Area.ofRingSigned(outline.getCoordinateSequence());
            this.outline = outline;
            area = Math.abs(signed);
            clockwise = signed > 0;
            locator = new IndexedPointInAreaLocator(outline);
            withHoles.add(outline);
        }

        /** Rings may touch, so the first vertex that is off this ring decides. */
        boolean holds(Ring other) {
            if (!outline.getEnvelopeInternal().covers(other.outline.getEnvelopeInternal())) {
                return false;
            }
            Coordinate[] vertices = other.outline.getCoordinates();
            for (Coordinate vertex : vertices) {
                int location = locator.locate(vertex);
                if (location != Location.BOUNDARY) {
                    return location == Location.INTERIOR;
                }
            }
            Coordinate middle =
                    new Coordinate((vertices[0].x + vertices[1].x) / 2, (vertices[0].y + vertices[1].y) / 2);
            return locator.locate(middle) != Location.EXTERIOR;
        }
    }
}
