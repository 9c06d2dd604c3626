package org.geomlr.engine.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.logistic.Softmax;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.settings.Names;
import org.jspecify.annotations.Nullable;

/**
 * Ranks pixels by a criterion. Immutable. On a large image, keep a shortlist from each tile by {@link #priorities}, and
 * {@link #pick} from all of those together.
 */
public final class Selector {
    private final Criterion criterion;
    private final long seed;
    private final @Nullable Function<List<Candidate>, double[]> modelScores;

    private Selector(Criterion criterion, long seed, @Nullable Function<List<Candidate>, double[]> modelScores) {
        this.criterion = criterion;
        this.seed = seed;
        this.modelScores = modelScores;
    }

    /** A selector for any classifier. It refuses the criteria that need more than probabilities. */
    public static Selector of(Criterion criterion, long seed) {
        if (needsClassifier(criterion) || criterion == Criterion.VARIANCE) {
            throw unsupported(criterion);
        }
        return new Selector(criterion, seed, null);
    }

    /** A selector that can look into a spectral classifier. */
    public static Selector of(Criterion criterion, long seed, FittedClassifier fitted, Workers workers) {
        if (criterion == Criterion.NEQB) {
            return new Selector(criterion, seed, pool -> Committee.scores(fitted, pool, seed, workers));
        }
        if (criterion == Criterion.MI && fitted.classifier().decision() instanceof Softmax) {
            return new Selector(criterion, seed, pool -> MutualInformation.scores(fitted, pool));
        }
        return of(criterion, seed);
    }

    /** The refusal of a criterion that needs more than a method has. */
    public static InputException unsupported(Criterion criterion) {
        if (criterion == Criterion.VARIANCE) {
            return InputException.of(
                    "The criterion variance needs ",
                    Message.setting("method"),
                    " auto. Use that, or one of the criteria bt, mbt, ms, entropy and random.");
        }
        String needs = criterion == Criterion.MI ? "logistic regression on spectra" : "a classifier of spectra";
        return new InputException("The criterion " + Names.of(criterion) + " needs " + needs
                + ", which this method is not. Use the method mlr, or one of the criteria bt, mbt, ms, entropy and"
                + " random.");
    }

    /** Whether a criterion needs more than probabilities. */
    public static boolean needsClassifier(Criterion criterion) {
        return criterion == Criterion.MI || criterion == Criterion.NEQB;
    }

    /**
     * The priority of each pixel of a tile, higher first, and negative infinity where it is missing. It does not depend
     * on the tile. For {@code mbt} it ranks pixels of one class, so shortlist each class; for {@code mi} and {@code
     * neqb} it is only a guess from the probabilities, so keep a longer shortlist.
     */
    public float[] priorities(Tile beliefs) {
        float[] priorities = new float[beliefs.window().size()];
        float[] p = new float[beliefs.planes().length];
        for (int y = beliefs.window().y(), i = 0; y < beliefs.window().bottom(); y++) {
            for (int x = beliefs.window().x(); x < beliefs.window().right(); x++, i++) {
                for (int k = 0; k < p.length; k++) {
                    p[k] = beliefs.planes()[k][i];
                }
                priorities[i] = beliefs.valid()[i] ? priority(x, y, p) : Float.NEGATIVE_INFINITY;
            }
        }
        return priorities;
    }

    private float priority(int x, int y, float[] p) {
        return (float)
                switch (criterion) {
                    case RANDOM -> draw(x, y);
                    case ENTROPY -> Uncertainty.entropy(p);
                    case BT, NEQB, VARIANCE -> Uncertainty.tie(p);
                    case MBT -> Uncertainty.runnerUp(p);
                    case MS -> Uncertainty.margin(p);
                    case MI -> Uncertainty.logProduct(p);
                };
    }

    /** Negated, so that the first pixels to be taken have small values, which a float tells apart best. */
    private double draw(int x, int y) {
        long stream = new SplittableRandom(seed).nextLong();
        return -new SplittableRandom(stream ^ (((long) y << Integer.SIZE) | x)).nextDouble();
    }

    /** The best {@code count} candidates, or all if there are fewer, best first. The pool's order does not matter. */
    public List<Candidate> pick(List<Candidate> pool, int count) {
        return pick(pool, count, 0);
    }

    /**
     * Like {@link #pick(List, int)}, but passes over a candidate nearer than {@code spacing} pixels to a better one. If
     * that leaves too few, the best of those passed over come last.
     */
    public List<Candidate> pick(List<Candidate> pool, int count, int spacing) {
        List<Candidate> picked = new ArrayList<>();
        List<Candidate> passedOver = new ArrayList<>();
        Spacing room = new Spacing(spacing);
        for (Candidate candidate : pool.isEmpty() ? pool : ranked(pool)) {
            if (picked.size() < count) {
                (room.admit(candidate.pixel()) ? picked : passedOver).add(candidate);
            }
        }
        picked.addAll(passedOver.subList(0, Math.min(passedOver.size(), count - picked.size())));
        return picked;
    }

    private List<Candidate> ranked(List<Candidate> pool) {
        double[] scores = modelScores != null
                ? modelScores.apply(pool)
                : pool.stream()
                        .mapToDouble(c -> priority(c.pixel().x(), c.pixel().y(), c.probabilities()))
                        .toArray();
        List<Candidate> ranked = IntStream.range(0, pool.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> -scores[i])
                        .thenComparing(i -> pool.get(i).pixel()))
                .map(pool::get)
                .toList();
        return criterion == Criterion.MBT ? classByClass(ranked) : ranked;
    }

    /** The best of each class, then the second best of each, and so on. */
    private static List<Candidate> classByClass(List<Candidate> ranked) {
        Map<Integer, Integer> seen = new HashMap<>();
        int[] turns = new int[ranked.size()];
        Arrays.setAll(turns, i -> seen.merge(ranked.get(i).likeliest(), 1, Integer::sum));
        return IntStream.range(0, turns.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> turns[i]))
                .map(ranked::get)
                .toList();
    }
}
