package org.geomlr.engine.simulate;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geomlr.engine.image.ArrayImage;

/** Makes scenes with known labels. The same seed gives the same scene on any machine. */
public final class SceneSimulator {
    /** A band of the simulated sensor, with its wavelength in nanometres. */
    public record Channel(String name, int wavelength) {}

    /** The bands of a landscape, in order. */
    public static final List<Channel> LANDSCAPE_BANDS = List.of(
            new Channel("blue", 490),
            new Channel("green", 560),
            new Channel("red", 665),
            new Channel("nir", 842),
            new Channel("swir1", 1610),
            new Channel("swir2", 2190));

    private static final int PAPER_SIDE = 128;
    private static final int PAPER_BANDS = 50;
    private static final double PAPER_MU = 2;
    private static final double PAPER_NOISE_VARIANCE = 2;
    private static final int PAPER_SWEEPS = 100;

    private SceneSimulator() {}

    /**
     * The scene of Li, Bioucas-Dias and Plaza (2010): 128 x 128 pixels, 50 bands, and two classes whose spectra are
     * opposite unit vectors under noise of variance 2. No classifier of single pixels can expect more than 76 %.
     */
    public static SyntheticScene paper(long seed) {
        return paper(PAPER_SIDE, PAPER_SIDE, PAPER_BANDS, PAPER_NOISE_VARIANCE, seed);
    }

    /** The paper's scene at another size or level of noise. */
    public static SyntheticScene paper(int width, int height, int bands, double noiseVariance, long seed) {
        Random random = new Random(seed);
        short[] labels = PottsSampler.draw(width, height, 2, PAPER_MU, PAPER_SWEEPS, random);
        double[] spectrum =
                DoubleStream.generate(random::nextGaussian).limit(bands).toArray();
        double length = Math.sqrt(DoubleStream.of(spectrum).map(x -> x * x).reduce(0, Double::sum));
        double noise = Math.sqrt(noiseVariance);
        float[][] planes = new float[bands][labels.length];
        for (int b = 0; b < bands; b++) {
            for (int i = 0; i < labels.length; i++) {
                planes[b][i] = (float) ((2 * labels[i] - 1) * spectrum[b] / length + noise * random.nextGaussian());
            }
        }
        return new SyntheticScene(ArrayImage.of(width, height, planes), labels, List.of("first", "second"));
    }

    /**
     * Farmland with woods, lakes and towns, as if in pixels of some 10 m: water, forest, crops, grass, bare soil and
     * built-up. Values are whole and positive, in reflectance times 10,000. Under about 100 pixels a side, a class may
     * be absent.
     */
    public static SyntheticScene landscape(int width, int height, long seed) {
        return landscape(width, height, false, seed);
    }

    /** The same landscape with two more classes, road and stream, which are one or two pixels wide. */
    public static SyntheticScene landscapeWithLines(int width, int height, long seed) {
        return landscape(width, height, true, seed);
    }

    private static SyntheticScene landscape(int width, int height, boolean lines, long seed) {
        List<Cover> covers = Stream.of(Cover.values())
                .filter(cover -> lines || !cover.isLine())
                .toList();
        Landscape landscape = new Landscape(width, height, lines, new Noise(seed).branch(0));
        return new Sensor(landscape, covers, new Random(seed)).capture(width, height);
    }
}
