package org.geomlr.geo.polygons;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Gives each patch below a minimum size the class with which it has the longest border. One that touches only missing
 * pixels stays. A row is held back until its patches are settled, which takes fewer rows than the minimum has pixels.
 */
final class Sieve {
    private final class Piece extends Patch<Piece> {
        /** The length of the border with each neighbour, kept only while the patch is small. */
        private Map<Piece, Long> borders = new HashMap<>();

        Piece(int code) {
            super(code);
        }

        @Override
        Piece self() {
            return this;
        }

        @Override
        void absorb(Piece other) {
            other.borders.forEach(this::touch);
            other.borders = Map.of();
        }

        boolean isSmall() {
            return pixels < minPixels && !isMissing();
        }

        void touch(Piece neighbor, long length) {
            if (!isSmall()) {
                borders = Map.of();
            } else if (!neighbor.isMissing()) {
                borders.merge(neighbor, length, Long::sum);
            }
        }

        /** Whether its class may yet change. */
        boolean isPending() {
            return isSmall() && lastRow == last.y();
        }
    }

    /** What a patch shares with all its neighbours of one class. */
    private record Border(int code, long length, long largestNeighbor) {
        static final Comparator<Border> BY_CLAIM = Comparator.comparingLong(Border::length)
                .thenComparingLong(Border::largestNeighbor)
                .thenComparingInt(Border::code);

        Border plus(Border other) {
            return new Border(code, length + other.length, Math.max(largestNeighbor, other.largestNeighbor));
        }
    }

    private final int width;
    private final int minPixels;
    private final Consumer<Runs> sink;
    private final Deque<PatchRow<Piece>> held = new ArrayDeque<>();
    private PatchRow<Piece> last;

    Sieve(int width, int minPixels, Consumer<Runs> sink) {
        this.width = width;
        this.minPixels = minPixels;
        this.sink = sink;
        last = PatchRow.outside(width, Piece::new);
    }

    void add(Runs runs) {
        advance(runs);
        held.add(last);
        release();
    }

    void finish() {
        advance(Runs.missing(width));
        release();
    }

    private void advance(Runs runs) {
        PatchRow<Piece> above = last;
        PatchRow<Piece> row = above.next(runs, Piece::new);
        last = row;
        above.runs()
                .forEachOverlap(
                        runs, (upper, lower, from, to) -> meet(above.patch(upper), row.patch(lower), to - from));
        for (int run = 1; run < runs.count(); run++) {
            meet(row.patch(run - 1), row.patch(run), 1);
        }
        above.ended().stream()
                .filter(Piece::isSmall)
                .sorted(Comparator.comparingLong(piece -> piece.pixels))
                .toList()
                .forEach(this::dissolve);
    }

    private static void meet(Piece one, Piece other, int length) {
        if (one.code != other.code) {
            one.touch(other, length);
            other.touch(one, length);
        }
    }

    private void dissolve(Piece start) {
        for (Piece piece = start.root(); piece.isSmall() && !piece.isPending(); piece = piece.root()) {
            Border longest =
                    borders(piece).values().stream().max(Border.BY_CLAIM).orElse(null);
            if (longest == null) {
                return;
            }
            List<Piece> neighbors = List.copyOf(piece.borders.keySet());
            piece.code = longest.code();
            for (Piece neighbor : neighbors) {
                if (neighbor.root().code == longest.code()) {
                    piece.join(neighbor);
                }
            }
        }
    }

    private static Map<Integer, Border> borders(Piece piece) {
        Map<Integer, Border> byCode = new HashMap<>();
        piece.borders.forEach((neighbor, length) -> {
            Piece root = neighbor.root();
            if (root.code != piece.code) {
                byCode.merge(root.code, new Border(root.code, length, root.pixels), Border::plus);
            }
        });
        return byCode;
    }

    private void release() {
        while (!held.isEmpty()
                && held.element().patches().stream()
                        .noneMatch(piece -> piece.root().isPending())) {
            PatchRow<Piece> row = held.remove();
            sink.accept(row.runs().recoded(run -> row.patch(run).code));
        }
    }
}
