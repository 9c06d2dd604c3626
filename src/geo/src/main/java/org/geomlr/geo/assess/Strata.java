package org.geomlr.geo.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.geomlr.engine.InputException;
import org.geomlr.engine.accuracy.SurveyEstimator;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.Reprojection;
import org.geomlr.geo.mapping.AreaTally;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.rasterize.LabelledFeature;
import org.geomlr.geo.scene.ClassRaster;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The strata in which a reference was drawn.
 *
 * @param all also those in which no point was answered
 * @param ofFeature an index in them for each labelled feature, or {@link SurveyEstimator#NONE}
 * @param unanswered points of the sample that have no class
 */
record Strata(List<Stratum> all, int[] ofFeature, long unanswered) {
    /** From the fields of the reference itself. */
    static Strata stored(List<Layer> layers, List<LabelledFeature> features) {
        Map<Schema, Function<Feature, Optional<Stratum>>> readers = new HashMap<>();
        Map<Stratum, Integer> indices = new LinkedHashMap<>();
        long drawn = 0;
        for (Layer layer : layers) {
            Function<Feature, Optional<Stratum>> reader = readers.computeIfAbsent(layer.schema(), Stratum::reader);
            for (Feature feature : layer.features()) {
                Optional<Stratum> stratum = reader.apply(feature);
                stratum.ifPresent(found -> indices.putIfAbsent(found, indices.size()));
                drawn += stratum.isPresent() ? 1 : 0;
            }
        }
        int[] ofFeature = features.stream()
                .mapToInt(feature ->
                        drawnIn(feature, readers.computeIfAbsent(feature.schema(), Stratum::reader), indices))
                .toArray();
        long answered = Arrays.stream(ofFeature).filter(h -> h >= 0).count();
        return new Strata(List.copyOf(indices.keySet()), ofFeature, Math.max(0, drawn - answered));
    }

    private static int drawnIn(
            LabelledFeature feature, Function<Feature, Optional<Stratum>> reader, Map<Stratum, Integer> indices) {
        return reader.apply(feature.feature()).map(indices::get).orElse(SurveyEstimator.NONE);
    }

    /** From the class of a raster under each feature, whose coordinates are in the system {@code crs}. */
    static Strata under(RasterSource raster, List<LabelledFeature> features, @Nullable Crs crs, Context context) {
        ClassRaster classes = new ClassRaster(raster);
        Reprojection reprojection = raster.grid().reprojectionFrom(crs);
        int[] codes = codesUnder(classes, features, reprojection);
        reprojection.doubt(raster.name()).ifPresent(context::tell);
        if (Arrays.stream(codes).allMatch(code -> code < 0)) {
            throw InputException.of(
                    "No reference feature lies on a class of " + raster.name() + ", which spans "
                            + Words.extent(raster.grid().extent()) + ". Give the map on which the points were drawn (",
                    Message.setting("strata"),
                    ").");
        }
        AreaTally tally = AreaTally.of(classes, context.workers());
        boolean zeroIsSampled = Arrays.stream(codes).anyMatch(code -> code == 0);
        List<Integer> present = tally.codes().stream()
                .filter(code -> code != 0 || zeroIsSampled)
                .toList();
        List<Stratum> all = present.stream()
                .map(code -> new Stratum(
                        code.toString(),
                        (double) tally.of(code).pixels(),
                        tally.of(code).hectares()))
                .toList();
        return new Strata(all, Arrays.stream(codes).map(present::indexOf).toArray(), 0);
    }

    private static int[] codesUnder(ClassRaster raster, List<LabelledFeature> features, Reprojection reprojection) {
        Grid grid = raster.source().grid();
        double[] places = new double[2 * features.size()];
        for (int f = 0; f < features.size(); f++) {
            Coordinate inside = features.get(f).geometry().getInteriorPoint().getCoordinate();
            places[2 * f] = inside == null ? Double.NaN : inside.x;
            places[2 * f + 1] = inside == null ? Double.NaN : inside.y;
        }
        reprojection.transform(places);
        Map<Window, List<int[]>> byTile = new HashMap<>();
        for (int f = 0; f < features.size(); f++) {
            Coordinate at = grid.toPixel(places[2 * f], places[2 * f + 1]);
            if (at.x >= 0 && at.y >= 0 && at.x < grid.width() && at.y < grid.height()) {
                int left = (int) at.x / Tiling.SIDE * Tiling.SIDE;
                int top = (int) at.y / Tiling.SIDE * Tiling.SIDE;
                Window tile = new Window(
                        left,
                        top,
                        Math.min(Tiling.SIDE, grid.width() - left),
                        Math.min(Tiling.SIDE, grid.height() - top));
                byTile.computeIfAbsent(tile, unused -> new ArrayList<>())
                        .add(new int[] {f, tile.index((int) at.x, (int) at.y)});
            }
        }
        int[] codes = new int[features.size()];
        Arrays.fill(codes, ClassRaster.NONE);
        byTile.forEach((tile, members) -> {
            int[] read = raster.read(tile);
            members.forEach(member -> codes[member[0]] = read[member[1]]);
        });
        return codes;
    }

    boolean hasSizes() {
        return all.stream().anyMatch(Stratum::hasSize);
    }

    /** Whether {@link #sizes} are hectares, and not pixels. */
    boolean inHectares() {
        return all.stream().filter(Stratum::hasSize).allMatch(stratum -> stratum.hectares() > 0);
    }

    /** The size of each stratum in one unit; 0 where that is not known. */
    double[] sizes() {
        boolean hectares = inHectares();
        return all.stream()
                .mapToDouble(stratum -> hectares ? stratum.hectares() : stratum.pixels())
                .map(size -> size > 0 ? size : 0)
                .toArray();
    }
}
