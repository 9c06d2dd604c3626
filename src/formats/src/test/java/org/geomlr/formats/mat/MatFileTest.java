package org.geomlr.formats.mat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.geomlr.formats.RasterFixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatFileTest {
    private static final int ROWS = 131;
    private static final int COLUMNS = 140;

    @TempDir
    Path folder;

    private final MatFixtures mat = new MatFixtures(ByteOrder.LITTLE_ENDIAN, true);

    private static int cube(int i) {
        return RasterFixtures.value(i / ROWS % COLUMNS, i % ROWS, i / ROWS / COLUMNS);
    }

    private Path save(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("a.mat"), bytes);
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void readsTheOneCubeAmongVectors(boolean bigEndian, boolean deflated) throws IOException {
        MatFixtures file = new MatFixtures(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, deflated)
                .add("wavelengths", i -> i, 3, 1)
                .add("cube", MatFileTest::cube, ROWS, COLUMNS, 3);
        RasterFixtures.assertPattern(save(file.bytes()), COLUMNS, ROWS, 3);
    }

    @Test
    void oneOfSeveralArraysMustBeNamed() throws IOException {
        Path file = save(mat.add("cube", i -> 0, 4, 5, 3)
                .add("gt", MatFileTest::cube, ROWS, COLUMNS)
                .bytes());
        RasterFixtures.assertRefused(file, "cube (4 x 5 x 3), gt (131 x 140)", "a.mat:cube");
        RasterFixtures.assertRefused(Path.of(file + ":truth"), "no array truth");
        RasterFixtures.assertPattern(Path.of(file + ":gt"), COLUMNS, ROWS, 1);
    }

    @Test
    void foldsBandsByPixelsWhereTheFileGivesTheSize() throws IOException {
        mat.add("nRow", i -> ROWS, 1, 1)
                .add("nCol", i -> COLUMNS, 1, 1)
                .add("Y", i -> RasterFixtures.value(i / 3 / ROWS, i / 3 % ROWS, i % 3), 3, ROWS * COLUMNS);
        RasterFixtures.assertPattern(save(mat.bytes()), COLUMNS, ROWS, 3);
    }

    @Test
    void refusesTruncatedFilesAndVersion73() throws IOException {
        byte[] bytes = mat.add("cube", MatFileTest::cube, 9, 9, 3).bytes();
        RasterFixtures.assertRefused(save(Arrays.copyOf(bytes, bytes.length - 1)), "a.mat", "truncated");
        bytes[125] = 2;
        RasterFixtures.assertRefused(save(bytes), "7.3", "-v7");
    }
}
