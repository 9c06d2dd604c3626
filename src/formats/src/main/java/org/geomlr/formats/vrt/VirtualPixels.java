package org.geomlr.formats.vrt;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.raster.Pixels;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;

/** The values of a virtual raster, in which later insets cover earlier ones. What none covers is missing. */
record VirtualPixels(List<List<VirtualSource>> insets) implements Pixels {
    /** One read of a file, which serves all the bands that it has at one place. */
    private record Excerpt(RasterSource raster, Window window) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Excerpt that && raster == that.raster && window.equals(that.window);
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(raster) + window.hashCode();
        }
    }

    @Override
    public float[][] read(Window window, int[] bands) {
        Map<Excerpt, Set<Integer>> wanted = new HashMap<>();
        for (int band : bands) {
            for (VirtualSource inset : touching(band, window)) {
                wanted.computeIfAbsent(excerpt(inset, window), unused -> new TreeSet<>())
                        .add(inset.band());
            }
        }
        Map<Excerpt, Map<Integer, float[]>> read = new HashMap<>();
        wanted.forEach((excerpt, numbers) -> {
            int[] own = numbers.stream().mapToInt(Integer::intValue).toArray();
            float[][] planes = excerpt.raster().read(excerpt.window(), own);
            read.put(
                    excerpt,
                    IntStream.range(0, own.length).boxed().collect(Collectors.toMap(i -> own[i], i -> planes[i])));
        });
        float[][] values = new float[bands.length][window.size()];
        for (int b = 0; b < bands.length; b++) {
            Arrays.fill(values[b], Float.NaN);
            for (VirtualSource inset : touching(bands[b], window)) {
                float[] plane =
                        Objects.requireNonNull(read.get(excerpt(inset, window))).get(inset.band());
                paint(Objects.requireNonNull(plane), inset, window, values[b]);
            }
        }
        return values;
    }

    private List<VirtualSource> touching(int band, Window window) {
        return insets.get(band).stream()
                .filter(inset -> !inset.area().intersect(window).isEmpty())
                .toList();
    }

    private static Excerpt excerpt(VirtualSource inset, Window window) {
        return new Excerpt(inset.raster(), inset.area().intersect(window).shifted(inset.dx(), inset.dy()));
    }

    private static void paint(float[] plane, VirtualSource inset, Window window, float[] into) {
        Window part = inset.area().intersect(window);
        for (int y = part.y(), i = 0; y < part.bottom(); y++) {
            for (int at = window.index(part.x(), y); at < window.index(part.right(), y); at++, i++) {
                if (plane[i] != inset.transparent() && !Float.isNaN(plane[i])) {
                    into[at] = plane[i];
                }
            }
        }
    }
}
