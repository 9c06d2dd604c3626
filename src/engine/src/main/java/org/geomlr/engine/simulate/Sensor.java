package org.geomlr.engine.simulate;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.geomlr.engine.image.ArrayImage;

/** Takes the picture of a landscape. A pixel on a border mixes what it covers, and is labelled as the most of it. */
final class Sensor {
    private static final int SAMPLES_ACROSS = 3;
    private static final double READ_NOISE = 50;
    private static final double SHOT_NOISE = 0.045;
    private static final int BANDS = SceneSimulator.LANDSCAPE_BANDS.size();

    private final Landscape landscape;
    private final List<Cover> covers;
    private final Random random;

    Sensor(Landscape landscape, List<Cover> covers, Random random) {
        this.landscape = landscape;
        this.covers = covers;
        this.random = random;
    }

    SyntheticScene capture(int width, int height) {
        short[] labels = new short[Math.multiplyExact(width, height)];
        float[][] bands = new float[BANDS][labels.length];
        CoverPatch[] above = corners(width, 0);
        for (int y = 0; y < height; y++) {
            CoverPatch[] below = corners(width, y + 1);
            for (int x = 0; x < width; x++) {
                boolean pure =
                        above[x].equals(above[x + 1]) && above[x].equals(below[x]) && above[x].equals(below[x + 1]);
                List<CoverPatch> parts = pure ? List.of(above[x]) : parts(x, y);
                labels[y * width + x] = (short) covers.indexOf(commonest(parts));
                double[] spectrum = spectrum(parts, x, y);
                for (int b = 0; b < BANDS; b++) {
                    bands[b][y * width + x] = measure(spectrum[b]);
                }
            }
            above = below;
        }
        return new SyntheticScene(
                ArrayImage.of(width, height, bands),
                labels,
                covers.stream().map(Cover::label).toList());
    }

    private CoverPatch[] corners(int width, int y) {
        CoverPatch[] corners = new CoverPatch[width + 1];
        Arrays.setAll(corners, x -> landscape.at(x, y));
        return corners;
    }

    private List<CoverPatch> parts(int x, int y) {
        CoverPatch[] parts = new CoverPatch[SAMPLES_ACROSS * SAMPLES_ACROSS];
        for (int i = 0; i < parts.length; i++) {
            int row = i / SAMPLES_ACROSS;
            parts[i] = landscape.at(x + (i % SAMPLES_ACROSS + 0.5) / SAMPLES_ACROSS, y + (row + 0.5) / SAMPLES_ACROSS);
        }
        return List.of(parts);
    }

    private static Cover commonest(List<CoverPatch> parts) {
        Map<Cover, Integer> counts = new EnumMap<>(Cover.class);
        parts.forEach(part -> counts.merge(part.cover(), 1, Integer::sum));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** A cover's state and brightness vary from field to field, slowly within one, and from pixel to pixel. */
    private double[] spectrum(List<CoverPatch> parts, int x, int y) {
        double[] spectrum = new double[BANDS];
        double grain = random.nextGaussian();
        double shade = random.nextGaussian();
        for (CoverPatch part : parts) {
            Noise noise = part.noise();
            double texture = part.cover().texture();
            double own = part.cover().isFarmed()
                    ? noise.branch(-1).uniform()
                    : noise.branch(-1).smooth(x, y, 30);
            double drift = noise.branch(-2).smooth(x, y, 7) - 0.5;
            double state = Math.max(-0.4, Math.min(1.4, own + 0.3 * drift + texture * grain));
            double brightness = 1
                    + (part.cover().isFarmed() ? 0.14 * (noise.branch(-3).uniform() - 0.5) : 0)
                    + 0.25 * texture * shade;
            for (int b = 0; b < BANDS; b++) {
                spectrum[b] += brightness * part.cover().reflectance(b, state) / parts.size();
            }
        }
        return spectrum;
    }

    private float measure(double reflectance) {
        return Math.max(1, Math.round(reflectance + (READ_NOISE + SHOT_NOISE * reflectance) * random.nextGaussian()));
    }
}
