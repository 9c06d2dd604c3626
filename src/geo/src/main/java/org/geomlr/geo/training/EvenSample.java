package org.geomlr.geo.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.geomlr.engine.image.Pixel;

/**
 * A bounded sample of one class's pixels that takes one from every polygon before a second from any. A pixel's turn
 * comes from a hash of its position, so the sample depends on neither the order of the features nor that of the tiles.
 */
final class EvenSample {
    /** A labelled pixel, with its lot in the draw. */
    record Candidate(Pixel pixel, long group, long lot) {}

    private final int capacity;
    private List<Candidate> kept = new ArrayList<>();

    /** No polygon can still place more pixels than this. */
    private int depth;

    EvenSample(int capacity) {
        this.capacity = capacity;
        this.depth = capacity;
    }

    static long lot(int x, int y, long seed) {
        return new SplittableRandom(seed * 0x9e3779b97f4a7c15L + ((long) y << 32 | x)).nextLong() >>> 1;
    }

    /** Offers pixels of one group, in the order of their lots. */
    void offer(List<Candidate> ofGroup) {
        kept.addAll(ofGroup.subList(0, Math.min(depth, ofGroup.size())));
        if (kept.size() > 4L * capacity) {
            kept = new ArrayList<>(take(capacity));
            depth = Collections.max(kept.stream()
                            .collect(Collectors.groupingBy(Candidate::group, Collectors.counting()))
                            .values())
                    .intValue();
        }
    }

    /** The first {@code count} pixels, at most the capacity. */
    List<Candidate> take(int count) {
        record Turn(int round, Candidate candidate) {}
        Map<Long, Integer> rounds = new HashMap<>();
        List<Turn> turns = new ArrayList<>();
        kept.sort(Comparator.comparingLong(Candidate::lot));
        kept.forEach(candidate -> turns.add(new Turn(rounds.merge(candidate.group(), 1, Integer::sum), candidate)));
        return turns.stream()
                .sorted(Comparator.comparingInt(Turn::round))
                .limit(count)
                .map(Turn::candidate)
                .toList();
    }

    /**
     * Shares a budget among classes by the square root of their sizes, so that rare ones keep a voice and common ones
     * still weigh more. A class gets at least one pixel, and never more than it has.
     */
    static int[] quotas(long[] sizes, int budget) {
        int[] quotas = new int[sizes.length];
        for (int spent = 0; spent < Math.max(budget, sizes.length); spent++) {
            int neediest = -1;
            for (int k = 0; k < sizes.length; k++) {
                if (quotas[k] < sizes[k]
                        && (neediest < 0
                                || quotas[k] / Math.sqrt((double) sizes[k])
                                        < quotas[neediest] / Math.sqrt((double) sizes[neediest]))) {
                    neediest = k;
                }
            }
            if (neediest < 0) {
                break;
            }
            quotas[neediest]++;
        }
        return quotas;
    }
}
