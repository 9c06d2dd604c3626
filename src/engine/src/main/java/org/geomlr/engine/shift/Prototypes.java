package org.geomlr.engine.shift;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A few hundred spectra that stand for all of an image's, chosen as k-means++ chooses its seeds, so that rare covers
 * have theirs too. Distances are root mean squares over the bands that both spectra have.
 *
 * @param radii how far the pixels that each stands for lie from it
 */
record Prototypes(List<float[]> spectra, double[] radii) {
    private static final int COUNT = 200;
    private static final int MOST_ADDED = 100;

    /** With fewer pixels for each, radii would be those of the sample and not of the image. */
    private static final int MIN_MEMBERS = 10;

    static Prototypes of(float[][] rows) {
        List<float[]> chosen = new ArrayList<>();
        double[] nearest = new double[rows.length];
        int[] owner = new int[rows.length];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        Random random = new Random(0);
        for (int next = rows.length / 2;
                next >= 0 && next < rows.length && chosen.size() < Math.min(COUNT, 1 + rows.length / MIN_MEMBERS);
                next = draw(nearest, random)) {
            for (int i = 0; i < rows.length; i++) {
                double squared = squared(rows[i], rows[next]);
                if (squared < nearest[i]) {
                    nearest[i] = squared;
                    owner[i] = chosen.size();
                }
            }
            chosen.add(rows[next]);
        }
        double[] sums = new double[chosen.size()];
        int[] members = new int[chosen.size()];
        for (int i = 0; i < rows.length; i++) {
            if (nearest[i] > 0 && Double.isFinite(nearest[i])) {
                sums[owner[i]] += nearest[i];
                members[owner[i]]++;
            }
        }
        double usual =
                Arrays.stream(sums).sum() / Math.max(1, Arrays.stream(members).sum());
        double[] radii = new double[chosen.size()];
        Arrays.setAll(radii, k -> Math.max(0.02, Math.sqrt((sums[k] + usual) / (members[k] + 1))));
        return new Prototypes(chosen, radii);
    }

    /** A row, by its squared distance up to a limit, so that wild values do not take every prototype; -1 if all are 0. */
    private static int draw(double[] squared, Random random) {
        double left = random.nextDouble()
                * Arrays.stream(squared).map(d -> Math.min(d, 1)).sum();
        for (int i = 0; i < squared.length; i++) {
            left -= Math.min(squared[i], 1);
            if (left < 0) {
                return i;
            }
        }
        return -1;
    }

    /** With those of some further rows that nothing stands for yet. */
    Prototypes including(float[][] rows) {
        Prototypes grown = this;
        double radius = Arrays.stream(radii).average().orElse(1);
        int step = rows.length / 1000 + 1;
        for (int i = 0; i < rows.length && grown.radii.length < radii.length + MOST_ADDED; i += step) {
            if (grown.remoteness(rows[i]) > 2) {
                double[] more = Arrays.copyOf(grown.radii, grown.radii.length + 1);
                more[more.length - 1] = radius;
                grown = new Prototypes(
                        Stream.concat(grown.spectra.stream(), Stream.of(rows[i]))
                                .toList(),
                        more);
            }
        }
        return grown;
    }

    /** How many radii a spectrum lies from the prototype that suits it best; NaN if it shares no band with any. */
    double remoteness(float[] row) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < radii.length; k++) {
            least = Math.min(least, squared(row, spectra.get(k)) / (radii[k] * radii[k]));
        }
        return Double.isInfinite(least) ? Double.NaN : Math.sqrt(least);
    }

    /** Infinite if the prototype lacks over half of the row's bands, since few bands agree by chance. */
    private static double squared(float[] row, float[] prototype) {
        double sum = 0;
        int shared = 0;
        int own = 0;
        for (int b = 0; b < row.length; b++) {
            double difference = (double) row[b] - prototype[b];
            own += Float.isNaN(row[b]) ? 0 : 1;
            if (!Double.isNaN(difference)) {
                sum += difference * difference;
                shared++;
            }
        }
        return shared == 0 || 2 * shared < own ? Double.POSITIVE_INFINITY : sum / shared;
    }
}
