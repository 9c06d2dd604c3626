package org.geomlr.geo.jobs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.Context;
import org.geomlr.geo.assess.Background;
import org.geomlr.geo.assess.Stratum;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.mapping.AreaTally;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.report.Table;
import org.geomlr.geo.scene.ClassRaster;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Draws validation points at random from each class of a map, which is what makes area estimates hold. */
public final class SampleMap {
    /** Enough for a class's accuracy within about 15 points. */
    private static final int USUAL_MINIMUM = 30;

    private SampleMap() {}

    /**
     * Draws points at pixel centres, in proportion to the classes' sizes. The layer is shuffled, so that an analyst who
     * stops early still has a random sample, and its field {@code class} is left for them to fill. Each point holds
     * its stratum and that stratum's size, so that the sample can assess any map of the area.
     *
     * @param minPerClass the fewest points for a rare class; null for 30, or half of an equal share if that is less
     */
    public static Layer run(RasterSource map, int count, @Nullable Integer minPerClass, long seed, Context context) {
        return run(map, count, minPerClass, seed, Legend.EMPTY, context);
    }

    /** The same with a class table, which names the map's codes. A 0 or a no-data value that it names is a class. */
    public static Layer run(
            RasterSource map, int count, @Nullable Integer minPerClass, long seed, Legend table, Context context) {
        if (count < 1 || count > Layer.MAX_FEATURES || (minPerClass != null && minPerClass < 0)) {
            throw new InputException("The number of points must be from 1 to " + Words.number(Layer.MAX_FEATURES)
                    + " and the minimum for a class not negative, not " + count + " and "
                    + Objects.requireNonNullElse(minPerClass, USUAL_MINIMUM) + ".");
        }
        Legend legend = new Legend(Stream.concat(
                        table.classes().stream(),
                        map.legend().classes().stream()
                                .filter(own -> table.byCode(own.code()).isEmpty()))
                .toList());
        ClassRaster declared = new ClassRaster(map);
        double noData = map.bands().get(0).noData();
        boolean named = noData == (int) noData && Background.isClass(table, (int) noData);
        ClassRaster classes = named ? Background.unmasked(declared) : declared;
        AreaTally tally = AreaTally.of(classes, context.workers());
        List<Integer> codes = strata(classes.source(), tally, legend, context);
        if (codes.isEmpty()) {
            throw new InputException(
                    map.name() + " has no classified pixel to sample. Check the file and its no-data value.");
        }
        long[] sizes = codes.stream().mapToLong(code -> tally.of(code).pixels()).toArray();
        long pixels = Arrays.stream(sizes).sum();
        if (count > pixels) {
            context.notice(
                    map.name() + " has only " + Words.count(pixels, "classified pixel") + ", and all are taken.");
        }
        int minimum =
                minPerClass != null ? minPerClass : Math.max(1, Math.min(USUAL_MINIMUM, count / (2 * codes.size())));
        Random random = new Random(seed);
        List<Drawn> drawn =
                find(classes, ranks(codes, sizes, allocate(sizes, count, minimum), random), context.workers());
        Collections.shuffle(drawn, random);
        return layer(map, legend, tally, drawn);
    }

    /** The values of a map that are classes. */
    private static List<Integer> strata(RasterSource map, AreaTally tally, Legend legend, Context context) {
        Message remedy = Message.of(" If it is a class, name it in a class table (", Message.setting("classes"), ").");
        double noData = map.bands().get(0).noData();
        if (tally.codes().size() == 1 && noData == 0) {
            context.warn(map.name() + " has one class besides its no-data, 0, where no point is drawn.", remedy);
        }
        if (!Background.isZero(tally, legend)) {
            return List.copyOf(tally.codes());
        }
        String skipped = "The value 0 covers " + Words.percent(tally.of(0).pixels() / (double) tally.pixels()) + " of "
                + map.name() + ". It is taken as unclassified, and no point is drawn on it.";
        boolean declared = legend.byCode(0).filter(MapClass::isNamed).isPresent();
        context.tell(declared ? Notice.note(skipped) : Notice.warning(skipped, remedy));
        return tally.codes().stream().filter(code -> code != 0).toList();
    }

    /** How many of the points that {@link #run} drew fall in each class, as plain text. */
    public static String summary(Layer points) {
        Map<List<String>, Long> counts = points.features().stream()
                .map(point -> List.of(
                        String.valueOf(point.values().get(1)),
                        String.valueOf(point.values().get(2))))
                .collect(Collectors.groupingBy(mapped -> mapped, Collectors.counting()));
        List<List<String>> rows = counts.entrySet().stream()
                .map(count -> List.of(count.getKey().get(0), count.getKey().get(1), Words.number(count.getValue())))
                .sorted(Comparator.comparingInt(row -> Integer.parseInt(row.get(0))))
                .toList();
        return "Drew " + Words.count(points.features().size(), "point") + ".\n\n"
                + new Table(List.of("Code", "Class", "Points"), rows, 2, List.of()).text();
    }

    private record Drawn(Pixel pixel, int code) {}

    /** The minimum for each class, then each further point to the class that has fewest for its size. */
    static int[] allocate(long[] sizes, int count, int minimum) {
        int[] quotas = Arrays.stream(sizes)
                .mapToInt(size -> (int) Math.min(size, minimum))
                .toArray();
        long spent = Arrays.stream(quotas).asLongStream().sum();
        if (spent > count) {
            throw new InputException(Words.count(count, "point") + " cannot give " + minimum + " to each of "
                    + sizes.length + " classes. Ask for at least " + spent + ", or lower the minimum.");
        }
        PriorityQueue<Integer> open =
                new PriorityQueue<>(Comparator.<Integer>comparingDouble(k -> (quotas[k] + 0.5) / sizes[k])
                        .thenComparing(k -> k));
        IntStream.range(0, sizes.length).filter(k -> quotas[k] < sizes[k]).forEach(open::add);
        for (; spent < count && !open.isEmpty(); spent++) {
            int k = open.remove();
            if (++quotas[k] < sizes[k]) {
                open.add(k);
            }
        }
        return quotas;
    }

    /** Which of a class's pixels, counted in the order of the tiles, are drawn. */
    private static final class Ranks {
        final long[] ranks;
        long seen;
        int found;

        Ranks(long[] ranks) {
            this.ranks = ranks;
        }

        boolean takesNext() {
            boolean takes = found < ranks.length && ranks[found] == seen;
            seen++;
            found += takes ? 1 : 0;
            return takes;
        }
    }

    private static Ranks[] ranks(List<Integer> codes, long[] sizes, int[] quotas, Random random) {
        Ranks[] strata = new Ranks[MapClass.MAX_CODE + 1];
        for (int k = 0; k < sizes.length; k++) {
            strata[codes.get(k)] = new Ranks(random.longs(0, sizes[k])
                    .distinct()
                    .limit(quotas[k])
                    .sorted()
                    .toArray());
        }
        return strata;
    }

    private static List<Drawn> find(ClassRaster map, Ranks[] strata, Workers workers) {
        List<Drawn> drawn = new ArrayList<>();
        List<Window> tiles = Tiling.tiles(map.source().grid().bounds());
        workers.stream("Drawing points", tiles.size(), t -> Map.entry(tiles.get(t), map.read(tiles.get(t))), tile -> {
            Window window = tile.getKey();
            int[] codes = tile.getValue();
            for (int i = 0; i < codes.length; i++) {
                if (codes[i] >= 0 && strata[codes[i]] != null && strata[codes[i]].takesNext()) {
                    drawn.add(new Drawn(
                            new Pixel(window.x() + i % window.width(), window.y() + i / window.width()), codes[i]));
                }
            }
        });
        return drawn;
    }

    private static Layer layer(RasterSource map, Legend legend, AreaTally tally, List<Drawn> drawn) {
        GeometryFactory factory = new GeometryFactory();
        List<Feature> points = new ArrayList<>();
        for (Drawn one : drawn) {
            AreaTally.Extent stratum = tally.of(one.code());
            long rank = points.size() + 1L;
            Point point = factory.createPoint(
                    map.grid().toWorld(one.pixel().x() + 0.5, one.pixel().y() + 0.5));
            points.add(Feature.of(
                    rank,
                    point,
                    rank,
                    (long) one.code(),
                    legend.byCode(one.code()).map(MapClass::name).orElse(Integer.toString(one.code())),
                    null,
                    (long) one.code(),
                    stratum.pixels(),
                    Double.isFinite(stratum.hectares()) ? stratum.hectares() : null));
        }
        List<Field> fields = new ArrayList<>(List.of(
                Field.integer(ClassField.RANK),
                Field.integer("map_code"),
                Field.text("map_name"),
                Field.text(ClassField.ANSWER)));
        fields.addAll(Stratum.FIELDS);
        return new Layer(new Schema("sample", map.grid().crs(), Schema.Shape.POINT, fields), points);
    }
}
