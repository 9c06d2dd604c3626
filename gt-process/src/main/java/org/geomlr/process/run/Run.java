package org.geomlr.process.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.Context;
import org.geomlr.geo.coverage.Coverages;
import org.geomlr.geo.coverage.FeatureCollections;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Layer;
import org.geomlr.process.server.DefaultDates;
import org.geomlr.process.server.Setting;
import org.geomlr.process.server.WpsRequest;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** One request while it runs. It opens inputs within the server's limits, and remembers what it read. */
public final class Run {
    private static final String READING = "Reading the features";

    private final Arguments arguments;
    private final Results results;
    private final WpsRequest wps;
    private final Context context;
    private final Map<String, String> settings;
    private final List<String> read = new ArrayList<>();

    Run(Arguments arguments, Results results, WpsRequest wps, Context context) {
        this.wps = wps;
        this.arguments = arguments;
        this.results = results;
        this.context = context;
        settings = arguments.settings();
    }

    public Arguments arguments() {
        return arguments;
    }

    public Results results() {
        return results;
    }

    public Context context() {
        return context;
    }

    public RasterSource raster(Input<GridCoverage2D> input) {
        return rasters(input).get(0);
    }

    public List<RasterSource> rasters(Input<GridCoverage2D> input) {
        return each(input, (coverage, name) -> {
            RasterSource raster = Coverages.source(coverage, name);
            DefaultDates.warning(coverage, wps).ifPresent(context::warn);
            Grid grid = raster.grid();
            requireSize(grid, "The " + name);
            read.add(name + ": " + Words.number(grid.width()) + " x " + Words.number(grid.height()) + " pixels, "
                    + Words.count(raster.bands().size(), "band") + ", " + system(grid.crs()));
            return raster;
        });
    }

    /** Refuses a raster of more pixels than the server takes. */
    public static void requireSize(Grid grid, String name) {
        long pixels = (long) grid.width() * grid.height();
        Setting.MAX_PIXELS.require(pixels, name + " has " + Words.count(pixels, "pixel"), "Give a smaller part");
    }

    public List<Layer> layers(Input<SimpleFeatureCollection> input) {
        boolean several = arguments.all(input).size() > 1;
        return each(input, (features, numbered) -> {
            // Layers with no class field are one class each, named by what follows the colon.
            String name = several ? numbered + ":" + features.getSchema().getTypeName() : numbered;
            long most = Setting.MAX_FEATURES.value();
            Layer layer = FeatureCollections.layer(features, name, count -> {
                context.workers().report(READING, 0);
                if (count > most) {
                    throw Setting.MAX_FEATURES.refusal(
                            "The " + name + " has too many features", "Give a sample of them");
                }
            });
            read.add(name + ": " + Words.count(layer.features().size(), "feature") + ", "
                    + system(layer.schema().crs()));
            return layer;
        });
    }

    /** Reports a setting that the job or the server chose. */
    public void used(String key, Object value) {
        settings.put(key, Input.spelt(value).toString());
    }

    private <V, T> List<T> each(Input<V> input, BiFunction<V, String, T> opening) {
        List<V> values = arguments.all(input);
        return IntStream.range(0, values.size())
                .mapToObj(i -> opening.apply(
                        values.get(i), "input " + input.key() + (values.size() == 1 ? "" : " " + (i + 1))))
                .toList();
    }

    private static String system(@Nullable Crs crs) {
        return crs == null ? "no CRS" : crs.name();
    }

    /** The job's own summary, then all that a client would otherwise never learn. */
    String summary(String ofJob) {
        List<String> used = settings.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue())
                .toList();
        return ofJob.stripTrailing() + "\n" + section("Warnings", told(Notice.Level.WARNING))
                + section("Notices", told(Notice.Level.NOTE))
                + section("Inputs as they arrived", read)
                + section("Settings used", used);
    }

    List<String> told(Notice.Level level) {
        return context.told().stream()
                .filter(notice -> notice.level() == level)
                .map(notice -> Wording.capitalised(context.spell(notice.message())))
                .toList();
    }

    private static String section(String heading, List<String> lines) {
        return lines.isEmpty() ? "" : "\n" + heading + ":\n  " + String.join("\n  ", lines) + "\n";
    }
}
