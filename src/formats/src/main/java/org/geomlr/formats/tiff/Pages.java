package org.geomlr.formats.tiff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.bytes.RasterLimits;
import org.geomlr.formats.raster.Pixels;
import org.geomlr.formats.raster.Resources;
import org.geomlr.formats.sidecar.BandMetadata;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.scene.BandNames;
import org.geomlr.geo.text.Words;

/**
 * The pages of a TIFF that are of one size and place, as bands. Cameras and Python's tifffile write a cube that way.
 *
 * @param places where each band is
 */
record Pages(List<Band> bands, List<Place> places, List<Notice> notices) implements Pixels {
    private static final int OVERVIEW_OR_MASK = 1 | 4;

    record Place(Pixels page, int band) {}

    /** From the first page's pixels and bands. A file of classes or with a palette has no further bands. */
    static Pages of(
            List<Directory> directories, Pixels first, List<Band> firstBands, boolean stackable, Resources resources)
            throws IOException {
        Directory head = directories.get(0);
        List<Band> bands = new ArrayList<>(firstBands);
        List<Place> places = new ArrayList<>();
        IntStream.range(0, bands.size()).forEach(b -> places.add(new Place(first, b)));
        int pages = 1;
        int others = 0;
        for (Directory directory : directories.subList(1, directories.size())) {
            if ((directory.number(Tag.SUBFILE_TYPE, 0) & OVERVIEW_OR_MASK) != 0) {
                continue;
            }
            if (!stackable || !liesAlike(directory, head)) {
                // A smaller page is a preview, or an overview that is not marked as one.
                others += directory.number(Tag.WIDTH, 0) * 2 > head.number(Tag.WIDTH, 0) + 1 ? 1 : 0;
                continue;
            }
            BandMetadata metadata =
                    new BandMetadata(head.name(), directory.text(Tag.GDAL_NO_DATA), directory.text(Tag.GDAL_METADATA));
            TiffImage page = new TiffImage(directory, metadata.absentValue(), resources);
            RasterLimits.checkSize(head.name(), 1, 1, (long) bands.size() + page.bands());
            for (int b = 0; b < page.bands(); b++) {
                Band band = metadata.band(b, Band.of(BandNames.ofPage(pages + 1), page.type(), Double.NaN));
                bands.add(
                        Double.isNaN(band.noData())
                                ? band.withNoData(firstBands.get(0).noData())
                                : band);
                places.add(new Place(page, b));
            }
            pages++;
        }
        List<Notice> notices = new ArrayList<>(first.notices());
        if (pages > 1) {
            notices.add(Notice.note("The " + pages + " pages of " + head.name() + " are read as its bands."));
        }
        if (others > 0) {
            notices.add(Notice.warning(head.name() + " has " + Words.count(others, "more page")
                    + " of another size, place or kind, which is not read. If it is needed, extract it with: gdal_translate GTIFF_DIR:2:\""
                    + head.name() + "\" page.tif"));
        }
        return new Pages(bands, places, notices);
    }

    private static boolean liesAlike(Directory page, Directory head) throws IOException {
        for (int tag : new int[] {Tag.WIDTH, Tag.HEIGHT, Tag.TIE_POINTS, Tag.PIXEL_SCALE, Tag.TRANSFORMATION}) {
            if (page.has(tag) && !Arrays.equals(page.doubles(tag), head.doubles(tag))) {
                return false;
            }
        }
        return page.has(Tag.WIDTH) && page.has(Tag.HEIGHT);
    }

    @Override
    public float[][] read(Window window, int[] wanted) throws IOException {
        float[][] values = new float[wanted.length][];
        for (int from = 0, to = 0; from < wanted.length; from = to) {
            Pixels page = places.get(wanted[from]).page();
            while (to < wanted.length && places.get(wanted[to]).page() == page) {
                to++;
            }
            int[] own = Arrays.stream(wanted, from, to)
                    .map(b -> places.get(b).band())
                    .toArray();
            System.arraycopy(page.read(window, own), 0, values, from, own.length);
        }
        return values;
    }
}
