package org.geomlr.formats.mat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.RasterLimits;
import org.geomlr.formats.raster.FileRaster;
import org.geomlr.formats.raster.Resources;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;

/** Opens an array of a MAT file as a raster without georeferencing. */
public final class MatFile {
    private static final int HEADER_BYTES = 128;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int MAX_VARIABLES = 10_000;

    private final String name;
    private final Resources resources;
    private final List<Variable> variables = new ArrayList<>();

    private MatFile(Location file, Resources resources) throws IOException {
        this.name = file.name();
        this.resources = resources;
        ByteSource source = resources.add(file.open());
        ByteOrder order = order(source.read(0, HEADER_BYTES));
        long position = HEADER_BYTES;
        for (int count = 0; position < source.size(); count++) {
            if (count == MAX_VARIABLES) {
                throw new InputException(
                        name + " holds more than " + MAX_VARIABLES + " variables. Save the image alone.");
            }
            position = readElement(source, order, position);
        }
    }

    /** Whether a file that starts with these bytes is a MAT file. */
    public static boolean startsWith(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith("MATLAB ");
    }

    /** @param variable the array to read; without it, the file must hold just one that can be a raster */
    public static RasterSource open(Location file, @Nullable String variable) {
        return Resources.open(file.name(), resources -> {
            MatFile mat = new MatFile(file, resources);
            return mat.raster(variable == null ? file.name() : file.name() + ":" + variable, mat.choose(variable));
        });
    }

    private ByteOrder order(byte[] header) {
        String mark = new String(header, HEADER_BYTES - 2, 2, StandardCharsets.ISO_8859_1);
        ByteOrder order = mark.equals("MI") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        int version = ByteBuffer.wrap(header).order(order).getShort(HEADER_BYTES - 4);
        if (version != 0x100 || !(mark.equals("MI") || mark.equals("IM"))) {
            throw new InputException(name
                    + (version == 0x200
                            ? " is a MAT file of version 7.3 (HDF5)"
                            : " is not a MAT file of versions 5 to 7")
                    + ", which geomlr does not read. Save it in MATLAB with save(..., '-v7').");
        }
        return order;
    }

    /** Returns where the next element starts. */
    private long readElement(ByteSource source, ByteOrder order, long position) throws IOException {
        ByteBuffer tag = ByteBuffer.wrap(source.read(position, 8)).order(order);
        int type = tag.getInt();
        long end = position + 8 + Integer.toUnsignedLong(tag.getInt());
        if (end > source.size()) {
            throw Faults.truncated(name, source.size(), end);
        }
        if (type != MATRIX && type != COMPRESSED) {
            throw Faults.damaged(name, "it holds something other than variables");
        }
        // What is deflated has a tag of its own.
        long start = type == COMPRESSED ? position + 8 : position;
        Variable.read(new Variable.Element(source, order, start, end - start, type == COMPRESSED))
                .ifPresent(variables::add);
        return end;
    }

    private Variable choose(@Nullable String wanted) {
        List<Variable> rasters = variables.stream()
                .filter(v -> !v.name().isEmpty() && v.shape().size() <= 3 && v.rows() > 1 && v.columns() > 1)
                .toList();
        List<Variable> chosen = rasters.stream()
                .filter(v -> wanted == null || v.name().equals(wanted))
                .toList();
        if (chosen.size() == 1) {
            return chosen.get(0);
        }
        if (rasters.isEmpty()) {
            throw new InputException(name + " holds no numeric array of rows x columns, or of rows x columns x bands."
                    + " Save the image or the labels as a variable of their own.");
        }
        String list = rasters.stream().limit(20).map(Variable::toString).collect(Collectors.joining(", "));
        throw new InputException(
                name + (wanted == null ? " holds several arrays: " : " has no array " + wanted + ", only ") + list
                        + ". Name one, as in " + name + ":" + rasters.get(0).name());
    }

    private RasterSource raster(String title, Variable variable) throws IOException {
        // Unmixing benchmarks store bands x pixels, with the image's size beside them.
        long rows = scalar("nRow");
        long columns = scalar("nCol");
        if (variable.shape().size() == 2 && rows > 1 && columns > 1 && rows * columns == variable.columns()) {
            return raster(
                    title, variable, new Window(0, 0, (int) columns, (int) rows), variable.rows(), variable.rows());
        }
        int bands = variable.shape().size() == 2 ? 1 : variable.shape().get(2);
        return raster(title, variable, new Window(0, 0, variable.columns(), variable.rows()), bands, 1);
    }

    private RasterSource raster(String title, Variable variable, Window bounds, int bands, int perPixel) {
        RasterLimits.checkSize(title, bounds.width(), bounds.height(), bands);
        return new FileRaster(
                title,
                Grid.plain(bounds.width(), bounds.height()),
                Collections.nCopies(bands, Band.of("", variable.type(), Double.NaN)),
                Legend.EMPTY,
                new ColumnPixels(title, variable, bounds, bands, perPixel, resources),
                resources);
    }

    /** The whole number in a variable of one value, or 0. */
    private int scalar(String wanted) throws IOException {
        for (Variable variable : variables) {
            if (variable.name().equals(wanted) && variable.shape().equals(List.of(1, 1))) {
                Window one = new Window(0, 0, 1, 1);
                return (int) new ColumnPixels(name, variable, one, 1, 1, resources).read(one, new int[] {0})[0][0];
            }
        }
        return 0;
    }
}
