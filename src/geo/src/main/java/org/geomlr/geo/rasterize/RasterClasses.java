package org.geomlr.geo.rasterize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.labels.ClassLabel;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.labels.LayerClasses;
import org.geomlr.geo.labels.NoLabelValues;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.text.Words;

/** Decides which values of a label raster are classes, and which are background. */
final class RasterClasses {
    private static final int BLACK = 0;
    private static final int WHITE = 0xffffff;

    /** The greatest value of a type, and the nines of survey codes. */
    private static final Set<Integer> USUAL_FILL = Set.of(99, 127, 128, 254, 255, 999, 9999, 32_767, 65_535);

    private static final Pattern BACKGROUND_NAME = Pattern.compile(
            "(?i)un(class|label|known|defin|assign).*|no[ _-]?(data|label|class|ne).*|back.?ground|void|ignored?|mask(ed)?"
                    + "|fill|not? .*|nicht .*|non .*|sin .*|sem .*");

    private final RasterSource source;
    private final ValueTally tally;
    private final NoLabelValues declared;
    private final boolean alone;
    private final Context context;

    /** @param alone whether the raster is the only source of labels, and so must hold two classes */
    private RasterClasses(
            RasterSource source, ValueTally tally, NoLabelValues declared, boolean alone, Context context) {
        this.source = source;
        this.tally = tally;
        this.declared = declared;
        this.alone = alone;
        this.context = context;
    }

    /** For each raster, the class of each value that is one. Masks that all show one bare value are a class a file. */
    static List<Map<Integer, ClassLabel>> of(List<RasterOnGrid> rasters, Labels labels, Context context) {
        boolean alone = rasters.size() == 1 && labels.layers().isEmpty();
        List<Map<Integer, ClassLabel>> classes = rasters.stream()
                .map(raster -> new RasterClasses(
                                raster.source(),
                                raster.tally(context.workers()),
                                NoLabelValues.of(labels.noData()),
                                alone,
                                context)
                        .decide())
                .toList();
        List<ClassLabel> all =
                classes.stream().flatMap(of -> of.values().stream()).distinct().toList();
        if (labels.rasters().size() > 1 && labels.layers().isEmpty() && all.size() == 1) {
            List<String> names = new ArrayList<>();
            for (int i = 0; i < rasters.size(); i++) {
                ClassLabel name =
                        LayerClasses.nameOf(rasters.get(i).source().name()).orElse(all.get(0));
                classes.get(i).replaceAll((value, old) -> name);
                names.add(name.text());
            }
            context.notice("The rasters are masks of one value, so each is one class, named after its file: "
                    + Words.some(names) + ".");
        }
        return classes;
    }

    private Map<Integer, ClassLabel> decide() {
        boolean colors =
                RasterOnGrid.isPicture(source) && tally.values().stream().anyMatch(value -> value > 1);
        boolean grey = colors && tally.values().stream().allMatch(value -> value == (value & 0xff) * 0x010101);
        Map<Integer, ClassLabel> classes = new LinkedHashMap<>();
        if (colors && !grey) {
            PaintedColors.of(source.name(), tally, context)
                    .forEach((shade, paint) -> classes.put(shade, ClassLabel.ofColor(paint)));
        } else {
            tally.values().forEach(value -> classes.put(value, ClassLabel.ofCode(grey ? value & 0xff : value)));
        }
        classes.values().removeIf(declared::contains);
        if (!declared.given()) {
            if (colors && !grey) {
                dropCanvas(classes);
            } else if (classes.containsKey(0) && !zeroIsClass()) {
                classes.remove(0);
            }
        }
        classes.forEach((value, label) -> doubt(value, label, classes));
        if (colors && !grey && !classes.isEmpty()) {
            context.notice(
                    source.name()
                            + " is a picture, and each of its colours is a class. To name them, list the colours in a class table (",
                    Message.setting("classes"),
                    ").");
        }
        return classes;
    }

    private boolean zeroIsClass() {
        Optional<MapClass> named = source.legend().byCode(0).filter(MapClass::isNamed);
        if (named.isPresent()) {
            return !BACKGROUND_NAME.matcher(named.get().name().strip()).matches();
        }
        double noData = source.bands().get(0).noData();
        boolean otherNoData = !Double.isNaN(noData) || tally.hasNoData();
        boolean encloses = tally.enclosure(0) >= 0.6;
        if (tally.size() == 1) {
            return !alone && tally.hasNoData();
        }
        if (tally.size() == 2 && alone) {
            if (encloses && !tally.hasNoData()) {
                context.warn(
                        source.name() + " has one value beside 0, so 0 is taken as a class. If it is no label, set ",
                        NoLabelValues.SETTING,
                        " to 0.");
                return true;
            }
            return tellZeroIsClass();
        }
        if (otherNoData && !encloses && (tally.hasNoData() || tally.shareOfRim(0) < 0.5)) {
            return tellZeroIsClass();
        }
        if (tally.hasNoData() ? tally.enclosure(0) < 0.9 : !encloses && tally.shareOfRim(0) < 0.5) {
            context.warn(
                    "In " + source.name() + ", 0 is taken as no label, though it covers "
                            + Words.percent(tally.share(0)) + " much as a class would. If it is one, set ",
                    NoLabelValues.SETTING,
                    " to none.");
        } else if (otherNoData) {
            context.notice(
                    "In " + source.name() + ", 0 surrounds the labels and is taken as no label. If it is a class, set ",
                    NoLabelValues.SETTING,
                    " to none.");
        }
        return false;
    }

    private boolean tellZeroIsClass() {
        context.notice(
                "In " + source.name() + ", 0 is a class, since it is not the no-data value. If it is no label, set ",
                NoLabelValues.SETTING,
                " to 0.");
        return true;
    }

    /** Black, or else a white that surrounds the rest. A transparent canvas leaves black as paint. */
    private void dropCanvas(Map<Integer, ClassLabel> classes) {
        for (int canvas : new int[] {WHITE, BLACK}) {
            ClassLabel label = classes.get(canvas);
            boolean isCanvas = tally.enclosure(canvas) >= 0.5
                    || canvas == tally.values().get(0)
                    || (canvas == BLACK && !tally.hasNoData());
            if (label != null && isCanvas && (canvas == BLACK || !tally.hasNoData())) {
                classes.values().removeIf(label::equals);
                context.notice(
                        "In " + source.name() + ", " + (canvas == BLACK ? "black" : "white")
                                + " is no label. If it is a class, set ",
                        NoLabelValues.SETTING,
                        " to none.");
                return;
            }
        }
    }

    private void doubt(int value, ClassLabel label, Map<Integer, ClassLabel> classes) {
        boolean named = !label.isName()
                && source.legend()
                        .byCode(label.code())
                        .filter(MapClass::isNamed)
                        .isPresent();
        if (named || classes.size() < 3 || tally.pixels(value) < 2) {
            return;
        }
        boolean usual = USUAL_FILL.contains(label.code()) || label.code() == 0;
        boolean fill = usual
                && label.code() != 0
                && !declared.given()
                && !hasNeighbours(label.code(), classes)
                && (tally.shareOfRim(value) >= 0.5 || tally.share(value) >= 0.25);
        boolean surrounds = tally.enclosure(value) >= (usual ? 0.6 : 0.9) && tally.share(value) >= (usual ? 0.25 : 0.5);
        boolean insisted = declared.given() && declared.keys().isEmpty();
        if ((fill || surrounds) && !insisted) {
            context.warn(
                    "In " + source.name() + ", " + label.text() + " covers " + Words.percent(tally.share(value))
                            + " and looks like background, but is taken as a class. If it is no label, give it as ",
                    NoLabelValues.SETTING,
                    ".");
        }
    }

    /** A code among others of its size is part of a numbering. */
    private static boolean hasNeighbours(int code, Map<Integer, ClassLabel> classes) {
        return classes.values().stream()
                .anyMatch(other -> other.code() != code && Math.abs(other.code() - code) < code / 4);
    }
}
