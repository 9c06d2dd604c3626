package org.geomlr.engine.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class GridMaxFlowTest {
    private record Graph(Lattice lattice, int[] excess, int[][] edges) implements GridMaxFlow.Network {
        static Graph random(int width, int height, Random random) {
            boolean[] valid = new boolean[width * height];
            Arrays.fill(valid, true);
            Lattice lattice = new Lattice(width, height, random.nextBoolean() ? 4 : 8, valid);
            int[][] edges = new int[valid.length][lattice.directions()];
            for (int pixel = 0; pixel < valid.length; pixel++) {
                for (int d = 0; d < lattice.directions(); d += 2) {
                    if ((lattice.links(pixel) >> d & 1) != 0) {
                        edges[pixel][d] = random.nextInt(6);
                        edges[lattice.neighbor(pixel, d)][Lattice.opposite(d)] = edges[pixel][d];
                    }
                }
            }
            return new Graph(lattice, random.ints(valid.length, -12, 13).toArray(), edges);
        }

        @Override
        public int describe(int pixel, int[] capacities, int at) {
            System.arraycopy(edges[pixel], 0, capacities, at, edges[pixel].length);
            return excess[pixel];
        }

        /** The capacity of a cut, less a constant. */
        int capacity(int sourceSide) {
            int sum = 0;
            for (int pixel = 0; pixel < excess.length; pixel++) {
                if ((sourceSide >> pixel & 1) != 0) {
                    sum -= excess[pixel];
                    for (int d = 0; d < edges[pixel].length; d++) {
                        sum += (sourceSide >> lattice.neighbor(pixel, d) & 1) == 0 ? edges[pixel][d] : 0;
                    }
                }
            }
            return sum;
        }
    }

    @Property(tries = 300, seed = "1")
    void findsTheSmallestMinimumCut(
            @ForAll @IntRange(min = 1, max = 4) int width,
            @ForAll @IntRange(min = 1, max = 3) int height,
            @ForAll long seed) {
        Graph graph = Graph.random(width, height, new Random(seed));
        IntList seeds = new IntList();
        IntStream.range(0, width * height).filter(i -> graph.excess()[i] > 0).forEach(seeds::add);
        int[] found = {0};
        new GridMaxFlow(graph.lattice(), graph).cut(seeds, new BitSet(), pixel -> found[0] |= 1 << pixel);
        assertThat(IntStream.range(0, 1 << (width * height))
                        .boxed()
                        .min(Comparator.comparingInt(graph::capacity).thenComparingInt(Integer::bitCount)))
                .contains(found[0]);
    }
}
