package org.geomlr.geo.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.State;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.scene.MissingValues;
import org.geomlr.geo.text.Words;

/** Another tool's raster of probabilities, votes or percentages, one band a class, as an image of distributions. */
public record GivenProbabilities(RasterSource source) implements Image {
    private static final Pattern CODED = Pattern.compile("(\\d{1,5})(?:: (.+))?", Pattern.DOTALL);

    public GivenProbabilities {
        int bands = source.bands().size();
        if (bands < 2 || bands > Legend.MAX_CLASSES) {
            throw new InputException(source.name() + " has " + Words.count(bands, "band")
                    + ". Give a raster with one band of probabilities for each of 2 to " + Legend.MAX_CLASSES
                    + " classes.");
        }
    }

    /** Bands named like {@code 3: forest}, in rising order, keep their codes. Others are numbered from 1. */
    public List<MapClass> classes() {
        List<MapClass> coded = new ArrayList<>();
        List<MapClass> numbered = new ArrayList<>();
        int last = -1;
        for (Band band : source.bands()) {
            Matcher name = CODED.matcher(band.name());
            int code = name.matches() ? Integer.parseInt(name.group(1)) : -1;
            if (code > last && code <= MapClass.MAX_CODE) {
                coded.add(new MapClass(
                        code, Objects.requireNonNullElse(name.group(2), Integer.toString(code)), MapClass.NO_COLOR));
                last = code;
            }
            int number = numbered.size() + 1;
            numbered.add(new MapClass(
                    number,
                    band.name().isBlank()
                            ? Integer.toString(number)
                            : band.name().strip(),
                    MapClass.NO_COLOR));
        }
        return coded.size() == numbered.size() ? coded : numbered;
    }

    @Override
    public Window bounds() {
        return source.grid().bounds();
    }

    @Override
    public int bands() {
        return source.bands().size();
    }

    /** Many tools declare 0 as no-data, so a pixel is missing only where no class has any weight. */
    @Override
    public Tile read(Window window) {
        float[][] planes = source.read(window, IntStream.range(0, bands()).toArray());
        float[] sums = new float[window.size()];
        for (int k = 0; k < planes.length; k++) {
            MissingValues missing = MissingValues.of(source.bands().get(k));
            for (int i = 0; i < sums.length; i++) {
                planes[k][i] = missing.test(planes[k][i]) ? 0 : planes[k][i];
                if (planes[k][i] < 0) {
                    throw new InputException(
                            "Band " + (k + 1) + " of " + source.name() + " has the value " + Words.plain(planes[k][i])
                                    + ", which is no probability. If it means no-data, declare it with gdal_edit -a_nodata.");
                }
                sums[i] += planes[k][i];
            }
        }
        boolean[] valid = new boolean[sums.length];
        for (float[] plane : planes) {
            for (int i = 0; i < sums.length; i++) {
                valid[i] = sums[i] > 0;
                plane[i] = valid[i] ? plane[i] / sums[i] : 0;
            }
        }
        return new Tile(window, planes, valid);
    }

    /** The classifier whose probabilities are this image's pixels. */
    public Classifier classifier() {
        return new PassThrough(bands(), bands());
    }

    private record PassThrough(int classes, int bands) implements Classifier {
        @Override
        public Tile probabilities(Image image, Window window) {
            return image.read(window);
        }

        @Override
        public State state() {
            return State.EMPTY.with("type", "given");
        }
    }
}
