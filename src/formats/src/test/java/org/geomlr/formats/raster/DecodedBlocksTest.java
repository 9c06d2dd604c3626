package org.geomlr.formats.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.geomlr.formats.bytes.BlockCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodedBlocksTest {
    private static final int SIZE = 1000;

    private final AtomicInteger decodings = new AtomicInteger();

    private DecodedBlocks blocks(long budget, int slots) {
        DecodedBlocks.Decoder decoder = new DecodedBlocks.Decoder() {
            @Override
            public long size(int index) {
                return SIZE;
            }

            @Override
            public InputStream decode(int index) {
                decodings.incrementAndGet();
                return new ByteArrayInputStream(content(index));
            }
        };
        return new DecodedBlocks("a.tif", decoder, SIZE, slots, new BlockCache(budget));
    }

    private static byte[] content(int index) {
        byte[] bytes = new byte[SIZE];
        new Random(index).nextBytes(bytes);
        return bytes;
    }

    private static void check(DecodedBlocks blocks, int index) {
        try {
            assertThat(blocks.block(index).read(10, 50)).isEqualTo(Arrays.copyOfRange(content(index), 10, 60));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In memory; thrashing memory, and so moving to disk; too large for memory from the start. */
    @ParameterizedTest
    @CsvSource({"100000, 40", "8000, 80", "1000, 40"})
    void passesOverTheSameBlocksDoNotDecodeThemAgain(long budget, int mostDecodings) throws IOException {
        try (DecodedBlocks blocks = blocks(budget, 40)) {
            IntStream.range(0, 400).forEach(i -> check(blocks, i % 40));
        }
        assertThat(decodings.get()).isBetween(40, mostDecodings);
    }

    @Test
    void threadsThatWantOneBlockDecodeItOnce() throws IOException {
        try (DecodedBlocks blocks = blocks(100_000, 40)) {
            IntStream.range(0, 4000).parallel().forEach(i -> check(blocks, i % 40));
        }
        assertThat(decodings).hasValue(40);
    }

    @ParameterizedTest
    @ValueSource(longs = {8000, 1000})
    void blocksThatShareASlotAreNeverConfused(long budget) throws IOException {
        try (DecodedBlocks blocks = blocks(budget, 11)) {
            new Random(1).ints(3000, 0, 40).parallel().forEach(index -> check(blocks, index));
        }
    }
}
