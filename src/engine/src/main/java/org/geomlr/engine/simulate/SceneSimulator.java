package org.geomlr.engine.simulate;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.geomlr.engine.image.ArrayImage;

/** Makes scenes whose labels come from the spatial prior. The same seed gives the same scene on any machine. */
public final class SceneSimulator {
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
    public static Scene paper(long seed) {
        return paper(PAPER_SIDE, PAPER_SIDE, PAPER_BANDS, PAPER_NOISE_VARIANCE, seed);
    }

    /** The paper's scene at another size or level of noise. */
    public static Scene paper(int width, int height, int bands, double noiseVariance, long seed) {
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
        return new Scene(ArrayImage.of(width, height, planes), labels, List.of("first", "second"));
    }
}
