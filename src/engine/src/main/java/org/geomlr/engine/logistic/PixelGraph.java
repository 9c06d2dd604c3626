package org.geomlr.engine.logistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.math.FloatMatrices;

/**
 * Which pixels should get like scores. Each is joined to those beside it in the image and to the one most like it, the
 * more strongly the more alike their spectra are. Neighbours mostly share a class, so their differences show the prior
 * what varies within classes; spectral likeness alone tells it little that the kernel does not know.
 */
record PixelGraph(List<Edge> edges) {
    private static final int[][] STEPS = {{1, 0}, {-1, 1}, {0, 1}, {1, 1}};

    /** What an edge of likeness weighs beside one of neighbourhood. */
    private static final double LIKENESS = 0.3;

    /** The squared distance at which an edge is down to 1/e of its weight, in medians. */
    private static final double REACH = 4;

    record Edge(int from, int to, double weight) {}

    /** A graph of mean degree 1 on some pixels, whose scaled spectra have one row a pixel. */
    static PixelGraph of(List<Pixel> pixels, float[][] spectra) {
        List<int[]> pairs = neighbors(pixels);
        int near = pairs.size();
        pairs.addAll(mostAlike(spectra));
        double[] distances = pairs.stream()
                .mapToDouble(pair -> squaredDistance(spectra[pair[0]], spectra[pair[1]]))
                .toArray();
        double median = Arrays.stream(distances).sorted().toArray()[distances.length / 2];
        double[] weights = new double[distances.length];
        for (int e = 0; e < weights.length; e++) {
            double decay = distances[e] > 0 ? StrictMath.exp(-distances[e] / (REACH * median)) : 1;
            weights[e] = e < near ? decay : LIKENESS * decay;
        }
        double meanDegree = 2 * Arrays.stream(weights).sum() / pixels.size();
        List<Edge> edges = new ArrayList<>();
        for (int e = 0; e < weights.length; e++) {
            edges.add(new Edge(pairs.get(e)[0], pairs.get(e)[1], weights[e] / meanDegree));
        }
        return new PixelGraph(edges);
    }

    private static List<int[]> neighbors(List<Pixel> pixels) {
        Map<Pixel, Integer> indices = new HashMap<>();
        pixels.forEach(pixel -> indices.put(pixel, indices.size()));
        List<int[]> pairs = new ArrayList<>();
        for (int i = 0; i < pixels.size(); i++) {
            for (int[] step : STEPS) {
                Integer other = indices.get(
                        new Pixel(pixels.get(i).x() + step[0], pixels.get(i).y() + step[1]));
                if (other != null) {
                    pairs.add(new int[] {i, other});
                }
            }
        }
        return pairs;
    }

    private static List<int[]> mostAlike(float[][] spectra) {
        float[][] bands = FloatMatrices.transpose(spectra);
        double[] lengths =
                Arrays.stream(spectra).mapToDouble(s -> FloatMatrices.dot(s, s)).toArray();
        List<int[]> pairs = new ArrayList<>();
        for (int i = 0; i < spectra.length; i++) {
            float[] closeness = FloatMatrices.product(new float[][] {spectra[i]}, bands)[0];
            for (int j = 0; j < closeness.length; j++) {
                closeness[j] = j == i ? Float.NEGATIVE_INFINITY : (float) (2 * closeness[j] - lengths[j]);
            }
            pairs.add(new int[] {i, FloatMatrices.argmax(closeness)});
        }
        return pairs;
    }

    private static double squaredDistance(float[] a, float[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }

    /** XΔXᵀ for the graph's Laplacian Δ, summed edge by edge so that rounding leaves it positive semi-definite. */
    DMatrixRMaj roughness(float[][] featuresByPixel) {
        float[][] differences = new float[edges.size()][featuresByPixel[0].length];
        for (int e = 0; e < differences.length; e++) {
            Edge edge = edges.get(e);
            float root = (float) Math.sqrt(edge.weight());
            for (int f = 0; f < differences[e].length; f++) {
                differences[e][f] = root * (featuresByPixel[edge.from()][f] - featuresByPixel[edge.to()][f]);
            }
        }
        return FloatMatrices.scatter(differences);
    }
}
