package org.geomlr.geo.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.scene.MissingValues;
import org.geomlr.geo.text.Words;

/** Finds and hides the fill that files do not declare as no-data, such as the zeros around a swath. */
final class UndeclaredFill {
    /** The most parts of a mosaic that are looked at. What they show holds for all. */
    private static final int MOST_PARTS = 12;

    /** In a picture, fill lies in runs of this length or at the edge. Shorter ones are shadows or bright roofs. */
    private static final int RUN = 24;

    private UndeclaredFill() {}

    /** The same mosaics with their fill as NaN. Products are left alone, since their readers know their fill. */
    static List<Mosaic> hide(List<Mosaic> mosaics, Grid grid, MappedArea area, Context context) {
        IdentityHashMap<RasterSource, RasterSource> replaced = new IdentityHashMap<>();
        int allBands =
                mosaics.stream().mapToInt(mosaic -> mosaic.bands().size()).sum();
        for (List<List<RasterSource>> parts : groups(mosaics)) {
            List<RasterSource> stacks = parts.stream().map(BandStack::of).toList();
            List<FillSurvey.Part> looked = stacks.stream()
                    .map(stack -> new FillSurvey.Part(stack, region(stack.grid(), grid, area)))
                    .filter(part -> !part.region().isEmpty())
                    .toList();
            if (looked.isEmpty()) {
                continue;
            }
            FillSurvey.Finding found = FillSurvey.of(
                    FillSurvey.spread(looked.size(), MOST_PARTS)
                            .mapToObj(looked::get)
                            .toList(),
                    allBands == 1,
                    context.workers());
            tell(
                    found,
                    (looked.size() > 1 ? "the mosaic with " : "")
                            + looked.get(0).raster().name(),
                    context);
            for (int p = 0; p < parts.size() && !found.isEmpty(); p++) {
                RasterSource hidden = hide(stacks.get(p), found);
                int first = 0;
                for (RasterSource raster : parts.get(p)) {
                    int offset = first;
                    replaced.put(
                            raster,
                            NoData.declare(raster, Double.NaN)
                                    .withValues((window, bands) -> hidden.read(
                                            window,
                                            Arrays.stream(bands)
                                                    .map(b -> b + offset)
                                                    .toArray())));
                    first += raster.bands().size();
                }
            }
        }
        return mosaics.stream()
                .map(mosaic -> new Mosaic(mosaic.members().stream()
                        .map(source -> source.map(raster -> replaced.getOrDefault(raster, raster)))
                        .toList()))
                .toList();
    }

    /** What hides the fill of one raster, in any raster that has its bands. */
    static UnaryOperator<RasterSource> of(RasterSource raster, Context context) {
        FillSurvey.Finding found = FillSurvey.of(
                List.of(new FillSurvey.Part(raster, raster.grid().bounds())),
                raster.bands().size() == 1,
                context.workers());
        tell(found, raster.name(), context);
        return part -> found.isEmpty() ? part : NoData.declare(part, Double.NaN).withValues(hide(part, found)::read);
    }

    /**
     * For each kind of raster, its parts, each as the files whose bands share their fill: one file of several bands, or
     * all the files of one band on a grid.
     */
    private static Collection<List<List<RasterSource>>> groups(List<Mosaic> mosaics) {
        record Group(List<Integer> kind, List<RasterSource> rasters) {}
        List<Group> groups = new ArrayList<>();
        Map<List<Object>, Group> singles = new HashMap<>();
        for (int s = 0; s < mosaics.size(); s++) {
            for (ImageSource source : mosaics.get(s).members()) {
                for (int r = 0; r < source.rasters().size() && source.date() == null; r++) {
                    RasterSource raster = source.rasters().get(r);
                    List<Object> place = List.of(
                            raster.grid().bounds(), raster.grid().extent().toString());
                    Group group = raster.bands().size() == 1 ? singles.get(place) : null;
                    if (group == null
                            || !BandStack.isAligned(group.rasters().get(0).grid(), raster.grid())) {
                        group = new Group(new ArrayList<>(), new ArrayList<>());
                        groups.add(group);
                    }
                    if (raster.bands().size() == 1) {
                        singles.put(place, group);
                    }
                    group.kind().addAll(List.of(s, r, raster.bands().size()));
                    group.rasters().add(raster);
                }
            }
        }
        return groups.stream()
                .collect(Collectors.groupingBy(
                        Group::kind, LinkedHashMap::new, Collectors.mapping(Group::rasters, Collectors.toList())))
                .values();
    }

    /** The window of a raster that the job is about. */
    private static Window region(Grid own, Grid grid, MappedArea area) {
        return new Registration(grid, own)
                .around(area.window())
                .orElse(own.bounds())
                .intersect(own.bounds());
    }

    private static void tell(FillSurvey.Finding found, String name, Context context) {
        Message setting = Message.of(Message.setting("nodata"));
        Set<Float> values = new TreeSet<>(found.byBand().values());
        if (found.shared() != null) {
            values.add(found.shared().value());
        }
        if (!values.isEmpty() && !values.equals(Collections.singleton(found.doubtful()))) {
            context.notice(
                    "The value "
                            + Words.some(values.stream()
                                    .map(value -> Words.plain(value))
                                    .toList()) + " in " + name
                            + " is fill that is not declared, and is taken as no data. If it is data, give ",
                    setting,
                    " none.");
        }
        if (found.doubtful() != null) {
            String value = Words.plain(found.doubtful());
            context.warn(
                    "The value " + value + " along the edge of " + name
                            + " may be fill or data, and is taken as "
                            + (values.contains(found.doubtful()) ? "fill" : "data") + ". Say which with ",
                    setting,
                    " " + value + " or ",
                    setting,
                    " none.");
        }
    }

    private static RasterSource hide(RasterSource declared, FillSurvey.Finding found) {
        RasterSource raster = NoData.asNan(declared);
        FillSurvey.Shared shared = found.shared();
        return RasterView.of(raster).withValues((window, bands) -> {
            float[][] planes = raster.read(window, bands);
            BitSet fill = null;
            for (int b = 0; b < bands.length; b++) {
                Float own = found.byBand().get(bands[b]);
                if (own != null) {
                    new MissingValues(own).toNan(planes[b]);
                }
                float[] plane = planes[b];
                for (int i = 0; shared != null && i < plane.length; i++) {
                    if (Math.abs(plane[i] - shared.value()) <= shared.tolerance()) {
                        fill = fill == null ? find(raster, shared, window) : fill;
                        plane[i] = fill.get(i) ? Float.NaN : plane[i];
                    }
                }
            }
            return planes;
        });
    }

    /** The indices of the pixels of a window that are fill. */
    private static BitSet find(RasterSource raster, FillSurvey.Shared shared, Window window) {
        Window bounds = raster.grid().bounds();
        Window wide = window.grow(shared.onlyInRuns() ? RUN : 0, bounds);
        byte[] kinds = FillOutline.kinds(raster.read(wide, shared.witnesses()), shared.value(), shared.tolerance());
        BitSet fill = new BitSet();
        for (int y = window.y(); y < window.bottom(); y++) {
            for (int x = window.x(); x < window.right(); x++) {
                if (kinds[wide.index(x, y)] != FillOutline.DATA
                        && (!shared.onlyInRuns()
                                || isInRun(kinds, wide, x, y, 1, 0)
                                || isInRun(kinds, wide, x, y, 0, 1))) {
                    fill.set(window.index(x, y));
                }
            }
        }
        return fill;
    }

    /** The window reaches a whole run beyond the pixel, unless the raster ends first. */
    private static boolean isInRun(byte[] kinds, Window wide, int x, int y, int dx, int dy) {
        int length = 1;
        for (int way = -1; way <= 1; way += 2) {
            for (int step = way; length < RUN; step += way, length++) {
                if (!wide.contains(x + step * dx, y + step * dy)) {
                    return true;
                }
                if (kinds[wide.index(x + step * dx, y + step * dy)] == FillOutline.DATA) {
                    break;
                }
            }
        }
        return length >= RUN;
    }
}
