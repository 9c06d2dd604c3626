package org.geomlr.geo.compose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.scene.BandNames;
import org.geomlr.geo.text.Words;

/** Sources with the same bands that lie side by side: one mosaic, or one source alone. Sheets are stacked. */
record Mosaic(List<ImageSource> members) {
    /** Sources lie on the same ground if more than this share of the smaller is on the other. */
    private static final double SAME_GROUND = 0.5;

    /** Within this of {@link #SAME_GROUND}, the user may have meant either. */
    private static final double DOUBT = 0.2;

    private static final double SAME_WAVELENGTH = 0.05;

    /** Sorts sources into sheets, in the order of their bands. */
    static List<Mosaic> arrange(List<ImageSource> sources, ImageOptions.Arrangement wish, Context context) {
        List<ImageSource> whole = wish == ImageOptions.Arrangement.STACK ? sources : wholeTiles(sources, wish);
        List<Mosaic> sheets = byDate(whole).stream()
                .map(source -> new Mosaic(List.of(source)))
                .toList();
        if (wish != ImageOptions.Arrangement.DECIDE) {
            return wish == ImageOptions.Arrangement.STACK ? sheets : merge(sheets, Mosaic::hasBandsOf);
        }
        // The closest kin first, so that the tiles of a date stay together.
        sheets = merge(sheets, (a, b) -> a.hasBandsOf(b) && a.isOfOneTake(b) && (a.isSplit(b) || a.isBeside(b)));
        sheets = merge(sheets, (a, b) -> a.hasBandsOf(b) && a.isBeside(b));
        tellDoubts(sheets, context);
        return sheets;
    }

    /** Joins the band files of each tile, where the tiles have the same number of bands in different numbers of files. */
    private static List<ImageSource> wholeTiles(List<ImageSource> sources, ImageOptions.Arrangement wish) {
        List<Mosaic> tiles = merge(
                sources.stream().map(source -> new Mosaic(List.of(source))).toList(),
                (a, b) -> a.first().date() == null
                        && b.first().date() == null
                        && b.first().cloudMask() == null
                        && BandStack.isAligned(grid(a.first()), grid(b.first())));
        List<ImageSource> joined = tiles.stream()
                .map(tile -> new ImageSource(
                        tile.name(),
                        tile.members.stream()
                                .flatMap(source -> source.rasters().stream())
                                .toList(),
                        tile.first().date(),
                        tile.first().cloudMask()))
                .toList();
        boolean join = tiles.size() > 1
                && joined.stream()
                                .map(source -> bands(source).size())
                                .distinct()
                                .count()
                        == 1
                && (wish == ImageOptions.Arrangement.MOSAIC
                        || (tiles.stream()
                                                .map(tile -> tile.members.size())
                                                .distinct()
                                                .count()
                                        > 1
                                && tiles.get(0).isBeside(tiles.get(1))));
        return join ? joined : sources;
    }

    /** Those with a date go in the order of their dates, among the places that they hold. */
    private static List<ImageSource> byDate(List<ImageSource> sources) {
        Iterator<ImageSource> dated = sources.stream()
                .filter(source -> source.date() != null)
                .sorted(Comparator.comparing(source -> Objects.requireNonNull(source.date())))
                .iterator();
        List<ImageSource> ordered = new ArrayList<>();
        sources.forEach(source -> ordered.add(source.date() == null ? source : dated.next()));
        return ordered;
    }

    private static List<Mosaic> merge(List<Mosaic> sheets, BiPredicate<Mosaic, Mosaic> belong) {
        List<Mosaic> merged = new ArrayList<>();
        for (Mosaic sheet : sheets) {
            merged.stream()
                    .filter(earlier -> belong.test(earlier, sheet))
                    .findFirst()
                    .ifPresentOrElse(
                            earlier -> earlier.members.addAll(sheet.members),
                            () -> merged.add(new Mosaic(new ArrayList<>(sheet.members))));
        }
        return merged;
    }

    private static void tellDoubts(List<Mosaic> sheets, Context context) {
        for (int i = 0; i < sheets.size(); i++) {
            Mosaic sheet = sheets.get(i);
            double overlap = sheet.members.size() > 1 ? overlap(sheet.first(), sheet.members.get(1)) : 0;
            if (overlap > SAME_GROUND - DOUBT && !sheet.isSplit(new Mosaic(sheet.members.subList(1, 2)))) {
                doubt(sheet.first(), sheet.members.get(1), overlap, "a mosaic", context);
            }
            Mosaic before = sheets.get(Math.max(0, i - 1));
            overlap = i > 0 && before.hasBandsOf(sheet) ? before.overlap(sheet) : 1;
            if (overlap < SAME_GROUND + DOUBT) {
                doubt(before.first(), sheet.first(), overlap, "bands of one image", context);
            }
        }
    }

    private static void doubt(ImageSource a, ImageSource b, double overlap, String choice, Context context) {
        context.warn(
                a.name() + " and " + b.name() + " overlap by " + Words.percent(overlap) + ", and are taken as " + choice
                        + ". Say which is meant with ",
                Message.setting("mosaic"),
                " or ",
                Message.setting("stack"),
                ".");
    }

    ImageSource first() {
        return members.get(0);
    }

    String name() {
        return first().name();
    }

    List<Band> bands() {
        return bands(first());
    }

    static List<Band> bands(ImageSource source) {
        return source.rasters().stream()
                .flatMap(raster -> raster.bands().stream())
                .toList();
    }

    static Grid grid(ImageSource source) {
        return source.rasters().get(0).grid();
    }

    /** Whether nothing says that the two have other bands. Names alone do not: tiles often put their own in them. */
    boolean hasBandsOf(Mosaic other) {
        List<Band> own = bands();
        List<Band> others = other.bands();
        List<String> names = own.stream().map(Band::name).toList();
        List<String> otherNames = others.stream().map(Band::name).toList();
        return own.size() == others.size()
                && (names.equals(otherNames) || !Set.copyOf(names).equals(Set.copyOf(otherNames)))
                && IntStream.range(0, own.size()).allMatch(b -> mayBeSame(own.get(b), others.get(b)));
    }

    private static boolean mayBeSame(Band a, Band b) {
        if (Double.isFinite(a.wavelength() + b.wavelength())) {
            return Math.abs(a.wavelength() - b.wavelength()) <= SAME_WAVELENGTH * a.wavelength();
        }
        String one = BandNames.designation(a.name());
        String other = BandNames.designation(b.name());
        return one.isEmpty() || other.isEmpty() || one.equals(other);
    }

    private boolean isOfOneTake(Mosaic other) {
        return Objects.equals(first().date(), other.first().date())
                && bands().get(0).type() == other.bands().get(0).type();
    }

    /** A product of one day that came in two parts, each with no data where the other has it. */
    private boolean isSplit(Mosaic other) {
        return first().date() != null
                && isOfOneTake(other)
                && bands().size() > 1
                && Double.isFinite(
                        bands().get(0).wavelength() + other.bands().get(0).wavelength());
    }

    private boolean isBeside(Mosaic other) {
        return members.stream().allMatch(a -> other.members.stream().allMatch(b -> overlap(a, b) <= SAME_GROUND));
    }

    /** The largest overlap between a member of each. */
    double overlap(Mosaic other) {
        return members.stream()
                .flatMapToDouble(a -> other.members.stream().mapToDouble(b -> overlap(a, b)))
                .max()
                .orElseThrow();
    }

    /** The share of the smaller of two sources that lies on the other. */
    private static double overlap(ImageSource a, ImageSource b) {
        return Math.max(new Registration(grid(a), grid(b)).overlap(), new Registration(grid(b), grid(a)).overlap());
    }

    /** Roughly the share of this sheet that lies on another. */
    double shareOn(Mosaic other) {
        return members.stream()
                .mapToDouble(a -> Math.min(
                        1,
                        other.members.stream()
                                .mapToDouble(b -> new Registration(grid(a), grid(b)).overlap())
                                .sum()))
                .average()
                .orElseThrow();
    }
}
