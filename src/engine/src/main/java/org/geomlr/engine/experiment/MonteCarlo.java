package org.geomlr.engine.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Progress;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Names;

/** Runs compared methods on the same seeded draws from a reference, several runs at a time. */
public record MonteCarlo(Image image, TrainingSet reference, Protocol protocol) {
    /** Roughly what one run holds for a learner, and for each pixel and class of a tile. */
    private static final long LEARNER_BYTES = 128 << 20;

    private static final long BYTES_PER_PROBABILITY = 32;
    private static final int TICKS_PER_RUN = 1000;

    /** The outcome of each compared method, in their order. It does not depend on the number of threads. */
    public List<Outcome> run(List<ComparedMethod> comparedMethods, Workers workers) {
        long[] seeds =
                new SplittableRandom(protocol.seed()).longs(protocol.runs()).toArray();
        Draw first = draw(seeds[0]);
        comparedMethods.forEach(comparedMethod -> requireFeasible(comparedMethod, first));
        return comparedMethods.stream()
                .map(comparedMethod -> run(comparedMethod, seeds, workers))
                .toList();
    }

    private Draw draw(long seed) {
        return Draw.of(reference, protocol.split(), protocol.perClass(), seed);
    }

    private void requireFeasible(ComparedMethod comparedMethod, Draw draw) {
        Learning learning = comparedMethod.learning();
        Methods.requireSupport(learning.method(), comparedMethod.query());
        if (Methods.takesUnlabeled(learning.method())) {
            learning.criterion().ifPresent(criterion -> Methods.requireSupport(learning.method(), criterion));
        }
        int start = draw.known().size();
        int most = Math.max(start, protocol.total());
        int limit = Methods.maxSamples(learning);
        if (most > limit) {
            throw new InputException("The method " + Names.of(learning.method()) + " takes at most " + limit
                    + " labelled pixels, not " + most + ". Lower " + (most == start ? "per-class." : "active."));
        }
        if (protocol.isActive() && protocol.total() <= start) {
            throw new InputException("active counts all labels at the end, so it must be more than the " + start
                    + " at the start, not " + protocol.total() + ".");
        }
        if (protocol.total() >= reference.size()) {
            throw new InputException("active must be less than the " + reference.size()
                    + " pixels of the reference, so that some are left to test on.");
        }
    }

    private Outcome run(ComparedMethod comparedMethod, long[] seeds, Workers workers) {
        AtomicLongArray ticks = new AtomicLongArray(seeds.length);
        Progress overall = (task, fraction) -> workers.report(
                comparedMethod.name(),
                IntStream.range(0, seeds.length).mapToLong(ticks::get).sum() / (double) (TICKS_PER_RUN * seeds.length));
        int atOnce = Math.min(seeds.length, workers.fitting(bytesPerRun()).threads());
        Workers each = new Workers(Math.max(1, workers.threads() / seeds.length), overall);
        Tally tally = new Tally();
        new Workers(atOnce, overall)
                .stream(
                        comparedMethod.name(),
                        seeds.length,
                        run -> {
                            Trial.Result result = new Trial(image, protocol, comparedMethod, seeds[run], each)
                                    .run(draw(seeds[run]), share -> ticks.set(run, (long) (TICKS_PER_RUN * share)));
                            ticks.set(run, TICKS_PER_RUN);
                            return result;
                        },
                        tally::add);
        return tally.outcome(comparedMethod);
    }

    private long bytesPerRun() {
        return LEARNER_BYTES
                + BYTES_PER_PROBABILITY
                        * reference.classes()
                        * Tiling.tiles(image.bounds()).get(0).size();
    }

    /** Collects the runs' curves, and lets go of all classifiers but the first. */
    private static final class Tally {
        private final List<List<Checkpoint>> curves = new ArrayList<>();
        private final List<Trial.Result> first = new ArrayList<>();
        private long nanos;

        void add(Trial.Result result) {
            if (first.isEmpty()) {
                first.add(result);
            }
            curves.add(result.curve());
            nanos += result.learningNanos();
        }

        Outcome outcome(ComparedMethod comparedMethod) {
            Trial.Result example = first.get(0);
            return new Outcome(
                    comparedMethod,
                    List.copyOf(curves),
                    example.last(),
                    example.findings(),
                    nanos / 1e9 / curves.size());
        }
    }
}
