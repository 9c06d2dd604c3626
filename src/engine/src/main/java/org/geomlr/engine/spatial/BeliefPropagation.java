package org.geomlr.engine.spatial;

import java.util.Arrays;
import java.util.BitSet;
import org.geomlr.engine.image.Tile;

/**
 * The marginals of the Potts field, by sum-product belief propagation. Exact on a single row or column.
 *
 * <p>The first sweeps visit the pixels like a chequerboard, so that no direction is favoured. A last one down the tile
 * and back carries evidence over any distance. A message is sent again only if its sender has heard something new.
 */
final class BeliefPropagation {
    private static final int SWEEPS = 8;
    private static final float NEWS = 1e-4f;
    private static final int ONWARD = 0b0101_0101;
    private static final int BACK = 0b1010_1010;

    private final Lattice lattice;
    private final float[][] planes;
    private final short[] labels;
    private final BitSet anchored;
    private final int classes;
    private final double attraction;

    /** By the direction that they come from, then pixel, then class. Each lies from 1 to exp(mu). */
    private final float[][] messages;

    /** For each pixel, the directions in which its message is out of date. */
    private final byte[] due;

    // Doubles, because eight messages at a high mu overflow a float.
    private final double[] belief;
    private final double[] cavity;

    private BeliefPropagation(Lattice lattice, Tile probabilities, short[] labels, BitSet anchored, double mu) {
        this.lattice = lattice;
        this.planes = probabilities.planes();
        this.labels = labels;
        this.anchored = anchored;
        classes = planes.length;
        attraction = StrictMath.expm1(mu);
        messages = new float[lattice.directions()][Math.multiplyExact(lattice.size(), classes)];
        for (float[] incoming : messages) {
            Arrays.fill(incoming, 1);
        }
        due = new byte[lattice.size()];
        Arrays.fill(due, (byte) (ONWARD | BACK));
        belief = new double[classes];
        cavity = new double[classes];
    }

    /** The marginals, given that the anchored pixels have their {@code labels}. */
    static Tile marginals(Lattice lattice, Tile probabilities, short[] labels, BitSet anchored, double mu) {
        BeliefPropagation field = new BeliefPropagation(lattice, probabilities, labels, anchored, mu);
        // By the image's rows and columns, so that overlapping tiles visit their common pixels in one order.
        int column = probabilities.window().x() & 1;
        int row = probabilities.window().y() & 1;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            field.sweepQuarter(column, row);
            field.sweepQuarter(1 - column, 1 - row);
            field.sweepQuarter(1 - column, row);
            field.sweepQuarter(column, 1 - row);
        }
        field.sweepDownAndBack();
        return new Tile(probabilities.window(), field.beliefs(), probabilities.valid());
    }

    private void sweepQuarter(int firstColumn, int firstRow) {
        for (int y = firstRow; y < lattice.height(); y += 2) {
            for (int x = firstColumn; x < lattice.width(); x += 2) {
                update(y * lattice.width() + x, ONWARD | BACK);
            }
        }
    }

    private void sweepDownAndBack() {
        for (int pixel = 0; pixel < due.length; pixel++) {
            update(pixel, ONWARD);
        }
        for (int pixel = due.length - 1; pixel >= 0; pixel--) {
            update(pixel, BACK);
        }
    }

    private void update(int pixel, int directions) {
        int links = due[pixel] & directions & lattice.links(pixel);
        if (links == 0) {
            return;
        }
        due[pixel] &= (byte) ~links;
        believe(pixel);
        for (; links != 0; links &= links - 1) {
            send(pixel, Integer.numberOfTrailingZeros(links));
        }
    }

    /** Sets the belief, not normalised. */
    private void believe(int pixel) {
        if (anchored.get(pixel)) {
            Arrays.fill(belief, 0);
            belief[labels[pixel]] = 1;
            return;
        }
        for (int k = 0, at = pixel * classes; k < classes; k++, at++) {
            float p = planes[k][pixel];
            double product = p > Float.MIN_NORMAL ? p : Float.MIN_NORMAL;
            for (int direction = 0; direction < messages.length; direction += 4) {
                product *= (double) messages[direction][at]
                        * messages[direction + 1][at]
                        * ((double) messages[direction + 2][at] * messages[direction + 3][at]);
            }
            belief[k] = product;
        }
    }

    private void send(int pixel, int direction) {
        float[] heard = messages[direction];
        double sum = 0;
        for (int k = 0; k < classes; k++) {
            cavity[k] = belief[k] / heard[pixel * classes + k];
            sum += cavity[k];
        }
        int receiver = lattice.neighbor(pixel, direction);
        float[] told = messages[Lattice.opposite(direction)];
        double scale = attraction / sum;
        boolean news = false;
        for (int k = 0, at = receiver * classes; k < classes; k++, at++) {
            float message = (float) (1 + scale * cavity[k]);
            news |= Math.abs(message - told[at]) > NEWS * message;
            told[at] = message;
        }
        if (news) {
            due[receiver] |= (byte) ~(1 << Lattice.opposite(direction));
        }
    }

    private float[][] beliefs() {
        float[][] beliefs = new float[classes][lattice.size()];
        for (int pixel = 0; pixel < due.length; pixel++) {
            believe(pixel);
            double sum = 0;
            for (double value : belief) {
                sum += value;
            }
            for (int k = 0; k < classes; k++) {
                beliefs[k][pixel] = (float) (belief[k] / sum);
            }
        }
        return beliefs;
    }
}
