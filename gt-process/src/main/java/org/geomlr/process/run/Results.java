package org.geomlr.process.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.geo.Context;
import org.geomlr.geo.coverage.CollectionTarget;
import org.geomlr.geo.coverage.CoverageTarget;
import org.geomlr.geo.coverage.Coverages;
import org.geomlr.geo.model.PixelSize;
import org.geomlr.geo.raster.RasterTarget;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.FeatureSink;
import org.geomlr.geo.vector.Schema;
import org.geomlr.geo.vector.VectorTarget;
import org.geomlr.process.server.GeoServerWps;
import org.geomlr.process.server.Setting;
import org.geomlr.process.server.WpsRequest;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** Which results a request wants, and those made so far. Closing frees the rasters, unless they were handed over. */
public final class Results implements AutoCloseable {
    /** What a vertex of a polygon takes in memory. */
    private static final int VERTEX_BYTES = 64;

    private static final double METRES_A_DEGREE = 111_320;

    private final List<Output> declared;
    private final List<Output> named;
    private final List<WpsRequest.Asked> asked;
    private final List<Output> wanted;
    private final Map<Output, Supplier<Optional<?>>> made = new EnumMap<>(Output.class);
    private final List<CoverageTarget> rasters = new ArrayList<>();
    private final GridCoverage2D image;

    /** {@code selection} lists results by name; without it, those are made that the response asks for, or else all. */
    Results(List<Output> declared, @Nullable String selection, List<WpsRequest.Asked> asked, GridCoverage2D image) {
        this.asked = asked;
        this.declared = declared;
        this.image = image;
        named = selection == null
                ? List.of()
                : Stream.of(selection.strip().split("[\\s,]+"))
                        .map(this::find)
                        .distinct()
                        .toList();
        List<Output> inResponse = declared.stream()
                .filter(output -> output.mentions(asked).findAny().isPresent())
                .toList();
        wanted = !named.isEmpty() ? named : !inResponse.isEmpty() ? inResponse : declared;
    }

    private Output find(String key) {
        return declared.stream()
                .filter(output -> output.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The input outputs names \"" + key + "\", which is not one of: " + keys(declared) + "."));
    }

    static String keys(List<Output> outputs) {
        return outputs.stream().map(Output::key).collect(Collectors.joining(", "));
    }

    public boolean wants(Output output) {
        return wanted.contains(output);
    }

    /** Whether the request asked for a result in so many words. */
    public boolean names(Output output) {
        return named.contains(output) || (wanted.equals(List.of(output)) && named.isEmpty());
    }

    /** Where a job puts a raster on the grid of the input {@code data}. */
    public RasterTarget raster(Output output) {
        return keep(output, CoverageTarget.like(image, output.key()));
    }

    /** The same with no temporary file, which a renderer would leave open. */
    public RasterTarget rasterInMemory(Output output) {
        return keep(output, CoverageTarget.like(image, output.key()).inMemory());
    }

    private RasterTarget keep(Output output, CoverageTarget target) {
        rasters.add(target);
        made.put(output, target::coverage);
        return target;
    }

    /** Where a job puts a layer. It is held in memory, so it is refused past a quarter of the server's allowance. */
    public VectorTarget layer(Output output) {
        CollectionTarget target = new CollectionTarget();
        made.put(output, target::collection);
        long most = (Setting.MEMORY_MB.value() << 20) / 4 / VERTEX_BYTES;
        return schema -> new BoundedSink(
                target.create(new Schema(output.key(), schema.crs(), schema.shape(), schema.fields())), output, most);
    }

    /** Sets a text, which is worked out only if it is wanted. */
    public void text(Output output, Supplier<String> text) {
        if (wants(output)) {
            Object value = output.wrap(text.get());
            made.put(output, () -> Optional.of(value));
        }
    }

    /** GeoJSON within a response document is GeoServer's to write, with its own number of decimals. */
    void warnOfRounding(Context context) {
        for (Output output : wanted) {
            if (output.isGeoJson(asked) && !output.isExactGeoJson(asked)) {
                double shift = METRES_A_DEGREE * Math.pow(10, -GeoServerWps.decimals()) / Math.sqrt(2);
                if (shift
                        > PixelSize.of(Coverages.source(image, JobProcess.DATA).grid())
                                        .metres()
                                / 4) {
                    context.warn(
                            "GeoServer rounds the GeoJSON of the result " + output.key() + " by up to "
                                    + Words.plain(shift)
                                    + " m, so points can fall in other pixels. Ask for it as a raw response or with asReference, in this format alone, or ask the administrator to raise the number of decimals in the global settings.");
                }
            }
        }
    }

    /**
     * The wanted results, in order. GeoServer loses its whole response if it is asked for a link to a result that is
     * absent, so there a stand-in follows for each of the others.
     */
    Map<String, Object> handOver() {
        Map<String, Object> results = new LinkedHashMap<>();
        for (Output output : wanted) {
            made.getOrDefault(output, Optional::empty).get().ifPresent(value -> results.put(output.key(), value));
        }
        if (GeoServerWps.isPresent()) {
            declared.forEach(
                    output -> results.computeIfAbsent(
                            output.key(),
                            key -> output.standIn(
                                    "The result " + key
                                            + " was not made: it is not in the input outputs, or it needs validation labels or the method auto.")));
        }
        for (Output output : declared) {
            if (output.isExactGeoJson(asked) && results.get(output.key()) instanceof SimpleFeatureCollection layer) {
                results.put(output.key(), GeoServerWps.exactGeoJson(layer));
            }
        }
        rasters.removeIf(
                target -> target.coverage().filter(results::containsValue).isPresent());
        return results;
    }

    @Override
    public void close() {
        rasters.forEach(target -> target.coverage().ifPresent(coverage -> coverage.dispose(true)));
    }

    private static final class BoundedSink implements FeatureSink {
        /** A feature's attributes and wrappers weigh as much as this many vertices. */
        private static final int OVERHEAD = 10;

        private final FeatureSink sink;
        private final Output output;
        private long room;

        BoundedSink(FeatureSink sink, Output output, long room) {
            this.sink = sink;
            this.output = output;
            this.room = room;
        }

        @Override
        public void add(Feature feature) {
            room -= feature.geometry().getNumPoints() + OVERHEAD;
            if (room < 0) {
                throw new InputException("The result " + output.key() + " is too large for this server. Leave it out"
                        + " of the input outputs, ask for fewer features (for polygons, raise minPixels), or ask the"
                        + " administrator to raise " + Setting.MEMORY_MB.key() + ".");
            }
            sink.add(feature);
        }

        @Override
        public void finish() {
            sink.finish();
        }

        @Override
        public void close() {
            sink.close();
        }
    }
}
