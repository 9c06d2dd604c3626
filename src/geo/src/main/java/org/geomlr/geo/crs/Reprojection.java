package org.geomlr.geo.crs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.engine.message.Notice;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Moves coordinates from one system to another: off the first projection, through WGS 84 if the datums differ, and onto the
 * second. Any number of threads may use it.
 */
@Internal
public final class Reprojection {
    private static final Reprojection IDENTITY = new Reprojection(List.of(), null, null);

    /** No system of angles reaches further from its origin. */
    private static final Envelope ANGLES = new Envelope(-600, 600, -200, 200);

    private final List<Consumer<double[]>> steps;
    private final @Nullable String doubt;
    private final @Nullable LongitudeWrap wrap;

    private Reprojection(List<Consumer<double[]>> steps, @Nullable String doubt, @Nullable LongitudeWrap wrap) {
        this.steps = steps;
        this.doubt = doubt;
        this.wrap = wrap;
    }

    /** Where either system is absent or local, coordinates stay as they are. Costs nothing if the codes are the same. */
    public static Reprojection between(@Nullable Crs from, @Nullable Crs to) {
        return between(from, to, null);
    }

    private static Reprojection between(@Nullable Crs from, @Nullable Crs to, @Nullable Coordinate centre) {
        if (from == null
                || to == null
                || from.equals(to)
                || (from.declaredCode().isPresent() && from.declaredCode().equals(to.declaredCode()))) {
            return IDENTITY;
        }
        return Frame.of(from)
                .flatMap(source -> Frame.of(to).map(target -> between(source, target, centre)))
                .orElse(IDENTITY);
    }

    /** As {@link #between}, onto an image that may run past the antimeridian, or count longitudes up to 360. */
    public static Reprojection onto(@Nullable Crs from, @Nullable Crs to, Envelope image) {
        Reprojection plain = between(from, to, image.centre());
        double period = to == null ? Double.NaN : period(to, image);
        return Double.isNaN(period)
                ? plain
                : new Reprojection(plain.steps, plain.doubt, new LongitudeWrap(period, image));
    }

    private static double period(Crs crs, Envelope image) {
        if (!ANGLES.covers(image) && crs.declaredCode().orElse(0) != CommonSystems.WEB_MERCATOR) {
            return Double.NaN;
        }
        try {
            return Frame.of(crs).map(Frame::period).orElse(Double.NaN);
        } catch (InputException unreadable) {
            // Labels that are in the image's own system still fit it.
            return Double.NaN;
        }
    }

    private static Reprojection between(Frame source, Frame target, @Nullable Coordinate centre) {
        double[] place = centre == null ? null : new double[] {centre.x, centre.y};
        if (place != null) {
            target.projection().inverse(place);
        }
        DatumChange change = DatumChange.between(source, target, place);
        List<Consumer<double[]>> steps = new ArrayList<>();
        steps.add(source.projection()::inverse);
        steps.add(Reprojection::checkDegrees);
        steps.addAll(change.steps());
        steps.add(target.projection()::forward);
        return new Reprojection(List.copyOf(steps), change.doubt(), null);
    }

    /** Whether a system is tied to a site or a drawing, so that nothing can be moved into it or out of it. */
    public static boolean isLocal(Crs crs) {
        return crs instanceof WktCrs text && text.isLocal();
    }

    /** Whether it is known, without trying, that nothing moves, unless by a turn round the earth. */
    public boolean isIdentity() {
        return steps.isEmpty();
    }

    /** A warning for whoever moves the named file, if a datum could not be shifted rightly. */
    public Optional<Notice> doubt(String file) {
        return Optional.ofNullable(doubt)
                .map(
                        cause -> Notice.warning(
                                cause + ", so " + file + " may lie up to hundreds of metres off. If you know the"
                                        + " shift, bring the file into the image's system with ogr2ogr or gdalwarp, or declare it with +towgs84."));
    }

    /** Moves pairs of x and y in place. A point where either system is not defined becomes two NaNs. */
    public void transform(double[] xy) {
        double[] point = new double[2];
        for (int i = 0; i < xy.length && (wrap != null || !isIdentity()); i += 2) {
            System.arraycopy(xy, i, point, 0, 2);
            move(point);
            xy[i] = wrap == null ? point[0] : wrap.of(point[0]);
            xy[i + 1] = point[1];
        }
    }

    /** The geometry in the target system, or nothing if it lies where that system is not defined. */
    public Optional<Geometry> apply(Geometry geometry) {
        if (isIdentity() && wrap == null) {
            return Optional.of(geometry);
        }
        Geometry moved = geometry.copy();
        Mover mover = new Mover();
        moved.apply(mover);
        if (mover.isDone()) {
            return Optional.empty();
        }
        if (wrap != null) {
            wrap.apply(moved);
        }
        return Optional.of(moved);
    }

    private void move(double[] point) {
        for (Consumer<double[]> step : steps) {
            step.accept(point);
            if (!Double.isFinite(point[0]) || !Double.isFinite(point[1])) {
                Arrays.fill(point, Double.NaN);
                return;
            }
        }
    }

    /** Metres that were declared as degrees must not wrap round the earth and land somewhere. */
    private static void checkDegrees(double[] point) {
        if (Math.abs(point[0]) > 540 || Math.abs(point[1]) > 90) {
            Arrays.fill(point, Double.NaN);
        }
    }

    /** Stops at the first vertex that has no place. */
    private final class Mover implements CoordinateSequenceFilter {
        private final double[] point = new double[2];

        @Override
        public void filter(CoordinateSequence vertices, int i) {
            point[0] = vertices.getX(i);
            point[1] = vertices.getY(i);
            move(point);
            vertices.setOrdinate(i, CoordinateSequence.X, point[0]);
            vertices.setOrdinate(i, CoordinateSequence.Y, point[1]);
        }

        @Override
        public boolean isDone() {
            return Double.isNaN(point[0]);
        }

        @Override
        public boolean isGeometryChanged() {
            return true;
        }
    }
}
