package org.geomlr.formats.tiff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.Pixels;
import org.geomlr.formats.raster.Resources;
import org.jspecify.annotations.Nullable;

/**
 * An image's data bands, with NaN where a mask or an alpha band is zero.
 *
 * @param dataBands the image's bands other than alpha
 */
record MaskedPixels(Pixels image, int[] dataBands, List<Mask> masks, List<Notice> notices) implements Pixels {
    private static final int OVERVIEW_BIT = 1;
    private static final int MASK_BIT = 4;
    private static final int PROBE_SIDE = 64;

    /** @param band the band of {@code image} that masks all others, or {@link #EACH} */
    record Mask(TiffImage image, int band) {
        /** Each band has its own mask. */
        static final int EACH = -1;
    }

    /** Finds an image's alpha band, and its mask in the same file or in a {@code .msk} beside it. */
    static MaskedPixels of(Location file, List<Directory> directories, TiffImage image, Resources resources)
            throws IOException {
        List<Mask> masks = new ArrayList<>();
        List<Notice> notices = new ArrayList<>();
        int alpha = alphaBand(directories.get(0), image, notices);
        if (alpha >= 0) {
            masks.add(new Mask(image, alpha));
        }
        mask(file, directories.subList(1, directories.size()), image.bounds(), image.bands(), resources)
                .ifPresent(masks::add);
        return new MaskedPixels(
                image, IntStream.range(0, image.bands()).filter(b -> b != alpha).toArray(), masks, notices);
    }

    /** The mask among a TIFF's later directories, or else that in a {@code .msk}. */
    static Optional<Mask> mask(Location file, List<Directory> later, Window bounds, int bands, Resources resources)
            throws IOException {
        Directory directory = maskDirectory(file, later, resources);
        if (directory == null) {
            return Optional.empty();
        }
        TiffImage mask = new TiffImage(directory, 0, resources);
        if (!mask.bounds().equals(bounds) || (mask.bands() != 1 && mask.bands() != bands)) {
            throw new InputException(
                    "The mask in " + directory.name() + " has another size than its image. Remove it.");
        }
        return Optional.of(new Mask(mask, mask.bands() == 1 ? 0 : Mask.EACH));
    }

    private static @Nullable Directory maskDirectory(Location file, List<Directory> directories, Resources resources)
            throws IOException {
        for (Directory directory : directories) {
            if ((directory.number(Tag.SUBFILE_TYPE, 0) & (MASK_BIT | OVERVIEW_BIT)) == MASK_BIT) {
                return directory;
            }
        }
        Location side = file.sideFile(file.fileName(), ".msk").orElse(null);
        return side == null
                ? null
                : Directory.readAll(side.name(), resources.add(side.open())).get(0);
    }

    /** The alpha band, or -1. */
    private static int alphaBand(Directory directory, TiffImage image, List<Notice> notices) throws IOException {
        long[] extras = directory.numbers(Tag.EXTRA_SAMPLES);
        for (int i = 0; i < extras.length; i++) {
            int band = image.bands() - extras.length + i;
            if (band > 0 && (extras[i] == 1 || extras[i] == 2)) {
                if (!holdsData(image, band)) {
                    return band;
                }
                notices.add(Notice.note(
                        "Band " + (band + 1) + " of " + directory.name()
                                + " is marked as alpha but looks like a measurement, and is used as one. Leave it out with ",
                        Message.setting("bands"),
                        " if it is not."));
            }
        }
        return -1;
    }

    /**
     * GDAL calls the fourth of four 8-bit bands alpha unless it is told otherwise, so near infrared often bears that name.
     * A true alpha band is mostly clear or opaque; a measurement has many values, and few pixels at its highest.
     */
    private static boolean holdsData(TiffImage image, int band) throws IOException {
        Window bounds = image.bounds();
        TreeMap<Float, Integer> counts = new TreeMap<>();
        for (int quarter = 1; quarter <= 3; quarter++) {
            Window probe = new Window(bounds.width() * quarter / 4, bounds.height() * quarter / 4, 0, 0)
                    .grow(PROBE_SIDE / 2, bounds);
            for (float value : image.read(probe, new int[] {band})[0]) {
                counts.merge(value, 1, Integer::sum);
            }
        }
        counts.remove(0f);
        int visible = counts.values().stream().mapToInt(Integer::intValue).sum();
        return counts.size() > 8 && counts.lastEntry().getValue() < visible / 4;
    }

    @Override
    public float[][] read(Window window, int[] bands) throws IOException {
        int[] stored = bands.clone();
        Arrays.setAll(stored, i -> dataBands[bands[i]]);
        float[][] values = image.read(window, stored);
        for (Mask mask : masks) {
            boolean each = mask.band() == Mask.EACH;
            float[][] opacity = mask.image().read(window, each ? stored : new int[] {mask.band()});
            for (int i = 0; i < values.length; i++) {
                hide(values[i], opacity[each ? i : 0]);
            }
        }
        return values;
    }

    private static void hide(float[] values, float[] opacity) {
        for (int i = 0; i < values.length; i++) {
            if (opacity[i] == 0) {
                values[i] = Float.NaN;
            }
        }
    }
}
