package org.geomlr.spark;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.geomlr.engine.InputException;

/** Makes a run's outputs appear together or not at all. Closed unpublished, it leaves older outputs as they were. */
final class Publication implements Closeable {
    private record Move(HadoopFile from, HadoopFile to) {}

    private final List<OutputRaster> outputs;
    private final Deque<Move> done = new ArrayDeque<>();
    private boolean published;

    /** The map comes first. Refuses outputs that have no folder, or would replace an input, a folder or each other. */
    Publication(List<OutputRaster> outputs, Collection<HadoopFile> inputs) throws IOException {
        this.outputs = outputs;
        Set<String> taken = new HashSet<>();
        for (HadoopFile input : inputs) {
            taken.add(input.identity());
        }
        for (OutputRaster output : outputs) {
            if (!output.file().folder().isFolder()) {
                throw new InputException("The folder of " + output.file().name() + " does not exist. Create it first.");
            }
            for (HadoopFile target : output.targets()) {
                if (!taken.add(target.identity()) || target.isFolder()) {
                    throw new InputException(
                            target.name() + " is an input, a folder or another output. Choose another name.");
                }
            }
        }
    }

    /**
     * Moves the staged files into place. No file system renames several at once, so all older files step aside first, and
     * the map is the first to go and the last to come. Whoever finds a map finds the other outputs of its own run.
     */
    void publish(List<MappedBlock> parts) throws IOException {
        List<HadoopFile> leftovers = new ArrayList<>();
        List<Move> arrivals = new ArrayList<>();
        for (OutputRaster output : outputs) {
            leftovers.addAll(output.leftovers(parts));
            output.targets().forEach(target -> arrivals.add(new Move(output.staged(target), target)));
        }
        for (OutputRaster output : outputs) {
            for (HadoopFile target : output.targets()) {
                if (target.isFile()) {
                    HadoopFile aside = target.withSuffix(".old-" + output.run());
                    move(target, aside);
                    leftovers.add(aside);
                }
            }
        }
        Collections.reverse(arrivals);
        for (Move arrival : arrivals) {
            if (arrival.from().isFile()) {
                move(arrival.from(), arrival.to());
            }
        }
        published = true;
        for (HadoopFile leftover : leftovers) {
            leftover.delete();
        }
    }

    private void move(HadoopFile from, HadoopFile to) throws IOException {
        from.moveTo(to);
        done.push(new Move(from, to));
    }

    @Override
    public void close() throws IOException {
        if (published) {
            return;
        }
        for (Move move : done) {
            move.to().moveTo(move.from());
        }
        for (OutputRaster output : outputs) {
            output.folder().delete();
        }
    }
}
