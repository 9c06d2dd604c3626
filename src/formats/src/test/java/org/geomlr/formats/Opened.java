package org.geomlr.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.bytes.Location;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;

/** What some arguments open as, read into memory. */
public record Opened(List<Read> sources, List<String> notes, List<String> warnings) {
    /** @param values for each band, scaled, and NaN at its no-data value */
    public record Read(String name, String date, List<Band> bands, List<List<Double>> values, List<Integer> gaps) {
        public List<String> names() {
            return bands.stream().map(Band::name).toList();
        }

        /** The last pixel of each band. */
        public double[] spectrum() {
            return values.stream()
                    .mapToDouble(band -> band.get(band.size() - 1))
                    .toArray();
        }
    }

    public static Opened of(Object... arguments) {
        Context context = Context.quiet();
        List<Read> read = new ArrayList<>();
        List<Location> locations = Stream.of(arguments)
                .map(argument -> Sources.locate(argument.toString()))
                .toList();
        for (ImageSource source : Sources.at(locations, context)) {
            try (source) {
                read.add(read(source));
            }
        }
        return new Opened(read, told(context, Notice.Level.NOTE), told(context, Notice.Level.WARNING));
    }

    public static void assertRefused(Object argument, String... words) {
        assertThatThrownBy(() -> of(argument))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }

    private static List<String> told(Context context, Notice.Level level) {
        return context.told().stream()
                .filter(notice -> notice.level() == level)
                .map(Notice::toString)
                .toList();
    }

    private static Read read(ImageSource source) {
        List<Band> bands = new ArrayList<>();
        List<List<Double>> values = new ArrayList<>();
        for (RasterSource raster : source.rasters()) {
            float[][] planes = RasterFixtures.readAll(raster);
            for (int b = 0; b < planes.length; b++) {
                Band band = raster.bands().get(b);
                float[] plane = planes[b];
                bands.add(band);
                values.add(IntStream.range(0, plane.length)
                        .mapToObj(i -> plane[i] == band.noData() ? Double.NaN : plane[i] * band.scale() + band.offset())
                        .toList());
            }
        }
        RasterSource mask = source.cloudMask();
        float[] gaps = mask == null ? new float[0] : RasterFixtures.readAll(mask)[0];
        return new Read(
                source.name(),
                String.valueOf(source.date()),
                bands,
                values,
                IntStream.range(0, gaps.length)
                        .filter(i -> gaps[i] != 0)
                        .boxed()
                        .toList());
    }

    /** The one source, which must have come without a warning. */
    public Read tidy() {
        assertThat(warnings).isEmpty();
        assertThat(sources).hasSize(1);
        return sources.get(0);
    }
}
