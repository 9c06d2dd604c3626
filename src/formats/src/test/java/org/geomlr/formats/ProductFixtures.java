package org.geomlr.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSink;
import org.geomlr.geo.raster.SampleType;

/** Small products with their producers' names, and archives of them. */
public final class ProductFixtures {
    public static final String TM = "LT05_L2SP_090084_19980308_20200909_02_T1";

    private ProductFixtures() {}

    public static Grid grid(int width, int height, double pixel) {
        return new Grid(width, height, 500_000, pixel, 0, 4_000_000, 0, -pixel, Crs.epsg(32633));
    }

    /** Whole numbers, from a band's index and a pixel's, with no no-data value. */
    public static Path write(Path file, Grid grid, int bands, IntBinaryOperator value) throws IOException {
        Files.createDirectories(file.getParent());
        Path tiff = file.resolveSibling("writing.tif");
        RasterLayout layout = new RasterLayout(
                grid, Collections.nCopies(bands, Band.of("", SampleType.INT32, Double.NaN)), Legend.EMPTY);
        try (RasterSink sink = Rasters.target(tiff).create(layout)) {
            for (Window tile : Tiling.tiles(grid.bounds())) {
                float[][] planes = new float[bands][tile.size()];
                for (int b = 0; b < bands; b++) {
                    for (int i = 0; i < tile.size(); i++) {
                        planes[b][i] = value.applyAsInt(
                                b, grid.bounds().index(tile.x() + i % tile.width(), tile.y() + i / tile.width()));
                    }
                }
                sink.write(tile, planes);
            }
            sink.finish();
        }
        return Files.move(tiff, file, StandardCopyOption.REPLACE_EXISTING);
    }

    /** One band of 4 by 3 pixels that begins with the given values and goes on with the last. */
    public static Path band(Path file, int... values) throws IOException {
        return write(file, grid(4, 3, 30), 1, (band, i) -> values[Math.min(i, values.length - 1)]);
    }

    /** Band n is 10000 + 1000 n, but 0 in the first pixel. The quality layer has each of its bits in turn. */
    public static Path landsat(Path folder) throws IOException {
        for (int n : new int[] {1, 2, 3, 4, 5, 7}) {
            band(folder.resolve(TM + "_SR_B" + n + ".TIF"), 0, 10_000 + 1000 * n);
        }
        band(folder.resolve(TM + "_QA_PIXEL.TIF"), 1, 2, 4, 8, 16, 32, 64, 128);
        for (String other : List.of("QA_RADSAT", "ST_B6", "SR_CLOUD_QA", "ST_EMIS")) {
            band(folder.resolve(TM + "_" + other + ".TIF"), 7);
        }
        Files.writeString(folder.resolve(TM + "_MTL.txt"), "GROUP = LANDSAT_METADATA_FILE");
        return folder;
    }

    /** The files within a folder, by their paths from it. */
    public static Map<String, byte[]> contents(Path folder) throws IOException {
        Map<String, byte[]> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return contents;
    }

    public static byte[] zip(Map<String, byte[]> contents, boolean deflated) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : contents.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTime(1_000_000_000_000L);
                if (!deflated) {
                    CRC32 checksum = new CRC32();
                    checksum.update(file.getValue());
                    entry.setMethod(ZipEntry.STORED);
                    entry.setSize(file.getValue().length);
                    entry.setCrc(checksum.getValue());
                }
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** Long names are given as pax does. */
    public static byte[] tar(Map<String, byte[]> contents) {
        ByteArrayOutputStream tar = new ByteArrayOutputStream();
        contents.forEach((name, content) -> {
            if (name.length() > 100) {
                String item = " path=" + name + "\n";
                addToTar(tar, "header", 'x', ((item.length() + 3) + item).getBytes(StandardCharsets.UTF_8));
            }
            addToTar(tar, name.substring(0, Math.min(100, name.length())), '0', content);
        });
        tar.writeBytes(new byte[1024]);
        return tar.toByteArray();
    }

    private static void addToTar(ByteArrayOutputStream tar, String name, char kind, byte[] content) {
        tar.writeBytes(tarHeader(name, kind, content.length));
        tar.writeBytes(Arrays.copyOf(content, (content.length + 511) / 512 * 512));
    }

    public static byte[] tarHeader(String name, char kind, long size) {
        ByteBuffer header = ByteBuffer.allocate(512);
        Map.of(0, name, 124, "%012o".formatted(size), 148, "        " + kind, 257, "ustar")
                .forEach((at, text) -> header.put(at, text.getBytes(StandardCharsets.UTF_8)));
        int sum = IntStream.range(0, 512).map(at -> header.get(at) & 0xff).sum();
        return header.put(148, "%06o\0".formatted(sum).getBytes(StandardCharsets.UTF_8))
                .array();
    }

    public static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }
}
