package org.geomlr.geo.compose;

import java.util.BitSet;
import java.util.List;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;

/** Reads sources on one grid as one. Where they overlap, the last with a whole pixel gives it, as in GDAL. */
final class MosaicValues implements RasterView.Values {
    private final List<Window> covers;
    private final List<RasterSource> rasters;

    private MosaicValues(List<Window> covers, List<RasterSource> rasters) {
        this.covers = covers;
        this.rasters = rasters;
    }

    /** The members have the same bands. Values are stored as in the first. */
    static RasterSource of(List<PlacedSource> members) {
        RasterSource first = members.get(0).raster();
        if (members.size() == 1) {
            return first;
        }
        return NoData.declare(first, Double.NaN)
                .withValues(new MosaicValues(
                        members.stream().map(PlacedSource::cover).toList(),
                        members.stream()
                                .map(member -> NoData.asNan(member.raster()))
                                .toList()));
    }

    @Override
    public float[][] read(Window window, int[] bands) {
        float[][] planes = null;
        for (int m = rasters.size() - 1; m >= 0; m--) {
            Window part = window.intersect(covers.get(m));
            if (part.isEmpty()) {
                continue;
            }
            if (planes == null && part.equals(window)) {
                planes = read(m, window, bands);
                continue;
            }
            planes = planes == null ? RasterView.blank(window, bands.length) : planes;
            BitSet lacking = gaps(planes, window, part);
            if (!lacking.isEmpty()) {
                fill(planes, window, lacking, read(m, part, bands), part);
            }
        }
        return planes == null ? RasterView.blank(window, bands.length) : planes;
    }

    private float[][] read(int member, Window window, int[] bands) {
        float[][] planes = rasters.get(member).read(window, bands);
        for (int b = 0; b < bands.length; b++) {
            Band own = rasters.get(member).bands().get(bands[b]);
            Band first = rasters.get(0).bands().get(bands[b]);
            double gain = own.scale() / first.scale();
            double shift = (own.offset() - first.offset()) / first.scale();
            for (int i = 0; (gain != 1 || shift != 0) && i < planes[b].length; i++) {
                planes[b][i] = (float) (planes[b][i] * gain + shift);
            }
        }
        return planes;
    }

    /** The indices in a part of a window of the pixels that lack a band. */
    private static BitSet gaps(float[][] planes, Window window, Window part) {
        BitSet gaps = new BitSet(part.size());
        for (int b = 0; b < planes.length && gaps.nextClearBit(0) < part.size(); b++) {
            float[] plane = planes[b];
            for (int y = part.y(), at = 0; y < part.bottom(); y++) {
                for (int i = window.index(part.x(), y), end = i + part.width(); i < end; i++, at++) {
                    if (Float.isNaN(plane[i])) {
                        gaps.set(at);
                    }
                }
            }
        }
        return gaps;
    }

    private static void fill(float[][] planes, Window window, BitSet lacking, float[][] more, Window part) {
        BitSet partial = gaps(more, part, part);
        for (int y = part.y(), at = 0; y < part.bottom(); y++) {
            for (int i = window.index(part.x(), y), end = i + part.width(); i < end; i++, at++) {
                if (lacking.get(at)) {
                    boolean whole = !partial.get(at);
                    for (int b = 0; b < planes.length; b++) {
                        planes[b][i] = whole || Float.isNaN(planes[b][i]) ? more[b][at] : planes[b][i];
                    }
                }
            }
        }
    }
}
