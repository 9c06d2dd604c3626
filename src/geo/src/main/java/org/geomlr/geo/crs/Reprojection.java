package org.geomlr.geo.crs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.geomlr.engine.Internal;
import org.geomlr.geo.raster.Grid;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;

/**
 * Moves coordinates from one system to another: off the first projection, through WGS 84 if the datums differ, and onto the
 * second. A datum that is unknown is taken to be the other one, as in GDAL. Any number of threads may use it.
 */
@Internal
public final class Reprojection {
    private static final Reprojection IDENTITY = new Reprojection(List.of());

    /** How far apart two descriptions of one system may put a raster's corners, in pixels. */
    private static final double SAME_PLACE = 0.1;

    private final List<Consumer<double[]>> steps;

    private Reprojection(List<Consumer<double[]>> steps) {
        this.steps = steps;
    }

    /** Where either system is absent or local, coordinates stay as they are. Costs nothing if the codes are the same. */
    public static Reprojection between(@Nullable Crs from, @Nullable Crs to) {
        if (from == null
                || to == null
                || from.equals(to)
                || (from.declaredCode().isPresent() && from.declaredCode().equals(to.declaredCode()))) {
            return IDENTITY;
        }
        return Frame.of(from)
                .flatMap(source -> Frame.of(to).map(target -> between(source, target)))
                .orElse(IDENTITY);
    }

    private static Reprojection between(Frame source, Frame target) {
        List<Consumer<double[]>> steps = new ArrayList<>();
        steps.add(source.projection()::inverse);
        steps.add(Reprojection::checkDegrees);
        if (!source.isAdrift() && !target.isAdrift()) {
            steps.addAll(shifts(source, target));
        }
        steps.add(target.projection()::forward);
        return new Reprojection(List.copyOf(steps));
    }

    private static List<Consumer<double[]>> shifts(Frame source, Frame target) {
        int from = DatumShift.datumOf(source);
        int to = DatumShift.datumOf(target);
        if (from != 0 && from == to) {
            return List.of();
        }
        Optional<DatumShift> up = DatumShift.of(source.base(), from);
        Optional<DatumShift> down = DatumShift.of(target.base(), to);
        return up.isPresent() && down.isPresent() ? List.of(up.get()::forward, down.get()::inverse) : List.of();
    }

    /**
     * Whether a raster would lie in the same place in another system as in its own, so that bands in the two can be stacked.
     * Programs describe one system in many ways, so this goes by where the corners fall and not by names.
     */
    public static boolean isSameSystem(Grid grid, @Nullable Crs other) {
        Reprojection reprojection = between(grid.crs(), other);
        for (int corner = 0; corner < 4 && !reprojection.isIdentity(); corner++) {
            Coordinate pixel = new Coordinate(corner % 2 * grid.width(), corner < 2 ? 0 : grid.height());
            Coordinate world = grid.toWorld(pixel.x, pixel.y);
            double[] moved = {world.x, world.y};
            reprojection.transform(moved);
            if (!(grid.toPixel(moved[0], moved[1]).distance(pixel) <= SAME_PLACE)) {
                return false;
            }
        }
        return true;
    }

    /** Whether it is known, without trying, that nothing moves. */
    public boolean isIdentity() {
        return steps.isEmpty();
    }

    /** Moves pairs of x and y in place. A point where either system is not defined becomes two NaNs. */
    public void transform(double[] xy) {
        double[] point = new double[2];
        for (int i = 0; i < xy.length && !isIdentity(); i += 2) {
            System.arraycopy(xy, i, point, 0, 2);
            move(point);
            System.arraycopy(point, 0, xy, i, 2);
        }
    }

    /** The geometry in the target system, or nothing if it lies where that system is not defined. */
    public Optional<Geometry> apply(Geometry geometry) {
        if (isIdentity()) {
            return Optional.of(geometry);
        }
        Geometry moved = geometry.copy();
        Mover mover = new Mover();
        moved.apply(mover);
        return mover.isDone() ? Optional.empty() : Optional.of(moved);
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
