package org.geomlr.engine.experiment;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.geomlr.engine.spatial.TileMapper;

/**
 * All runs of one compared method.
 *
 * @param runs for each, its checkpoints in order
 * @param example the last classifier of the first run, with its spatial prior and training pixels
 * @param findings what the learner said of that classifier
 * @param seconds that a run spent learning, on average
 */
public record Outcome(
        ComparedMethod comparedMethod,
        List<List<Checkpoint>> runs,
        TileMapper example,
        List<String> findings,
        double seconds) {
    /** The length of the learning curve. */
    public int steps() {
        return runs.stream().mapToInt(List::size).max().orElseThrow();
    }

    /** A figure at one step of the curve. A run that has ended by then counts with its last checkpoint. */
    public Statistic at(int step, ToDoubleFunction<Checkpoint> figure) {
        return Statistic.of(runs.stream()
                .map(run -> run.get(Math.min(step, run.size() - 1)))
                .mapToDouble(figure)
                .toArray());
    }

    public Statistic atEnd(ToDoubleFunction<Checkpoint> figure) {
        return at(Integer.MAX_VALUE, figure);
    }
}
