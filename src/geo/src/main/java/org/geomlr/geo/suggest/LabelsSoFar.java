package org.geomlr.geo.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Spectra;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.math.Spread;
import org.geomlr.engine.questions.Answers;
import org.geomlr.engine.questions.PixelMask;
import org.geomlr.geo.Context;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.labels.LayerClasses;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.rasterize.LabelTile;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Labels, divided into what has a class and the questions that were left empty. */
public final class LabelsSoFar {
    /** If more than so many questions at the end of a file are empty, the analyst stopped there, and did not skip them. */
    private static final int MAX_SKIPS_AT_END = 10;

    private final Labels answered;
    private final List<Pixel> skipped = new ArrayList<>();
    private final List<Pixel> unreached = new ArrayList<>();

    /** A question is a point with no class, or any feature with none in a layer that geomlr wrote to be filled in. */
    public LabelsSoFar(Labels labels, Grid grid) {
        List<Layer> filled =
                labels.layers().stream().filter(layer -> !isUntouched(layer)).toList();
        Iterator<LayerClasses> classes =
                LayerClasses.of(with(labels, filled), Context.quiet()).iterator();
        List<Layer> kept = new ArrayList<>();
        for (Layer layer : labels.layers()) {
            Predicate<Feature> hasClass = isUntouched(layer) ? feature -> false : hasClass(classes.next());
            List<Feature> rest = withoutQuestions(layer, hasClass, grid);
            if (!rest.isEmpty()) {
                kept.add(
                        rest.size() == layer.features().size()
                                ? layer
                                : new Layer(layer.schema(), rest, layer.notices(), layer.told()));
            }
        }
        answered = with(labels, kept);
    }

    /** The labels without the empty questions; perhaps with no layer and no raster. */
    public Labels answered() {
        return answered;
    }

    public boolean isEmpty() {
        return answered.layers().isEmpty() && answered.rasters().isEmpty();
    }

    public int emptyQuestions() {
        return skipped.size() + unreached.size();
    }

    /**
     * @param placed the answered labels on the image, unless there are none
     * @param training the pixels that were drawn from them, unless they are too few for a model
     */
    public Answers answers(Image image, Grid grid, @Nullable LabelGrid placed, @Nullable TrainingSet training) {
        PixelMask labelled = placed == null ? PixelMask.NONE : mask(placed);
        PixelMask waiting = PixelMask.around(unreached, 0);
        PixelMask closed = window -> {
            BitSet both = labelled.in(window);
            both.or(waiting.in(window));
            return both;
        };
        List<Pixel> stillEmpty = withData(
                image,
                skipped.stream()
                        .filter(pixel -> labelled.in(new Window(pixel.x(), pixel.y(), 1, 1))
                                .isEmpty())
                        .toList());
        if (training != null) {
            return Answers.of(training, closed, stillEmpty);
        }
        List<Pixel> places = placed == null
                ? List.of()
                : withData(
                        image,
                        Arrays.stream(Spread.indices(placed.features().size(), Answers.MAX_TEACHING))
                                .mapToObj(i -> pixelOf(placed.features().get(i).geometry(), grid))
                                .flatMap(Optional::stream)
                                .toList());
        return new Answers(places, places.size(), closed, stillEmpty);
    }

    /** The pixels that have any label. */
    public static PixelMask mask(LabelGrid labels) {
        return window -> {
            BitSet pixels = new BitSet();
            labels.read(window)
                    .ifPresent(tile -> IntStream.range(0, window.size())
                            .filter(i -> tile.codes()[i] != LabelTile.NONE)
                            .forEach(pixels::set));
            return pixels;
        };
    }

    private List<Feature> withoutQuestions(Layer layer, Predicate<Feature> hasClass, Grid grid) {
        boolean asked = ClassField.isAnswers(layer.schema());
        List<Feature> rest = new ArrayList<>();
        List<Geometry> empty = new ArrayList<>();
        int atEnd = 0;
        for (Feature feature : layer.features()) {
            if (hasClass.test(feature) || !(asked || feature.geometry() instanceof Point)) {
                rest.add(feature);
                atEnd = 0;
            } else {
                empty.add(feature.geometry());
                atEnd++;
            }
        }
        int reached = empty.size() - (asked && atEnd > MAX_SKIPS_AT_END ? atEnd : 0);
        for (int i = 0; i < empty.size(); i++) {
            grid.reprojectionFrom(layer.schema().crs())
                    .apply(empty.get(i))
                    .flatMap(shape -> pixelOf(shape, grid))
                    .ifPresent(i < reached ? skipped::add : unreached::add);
        }
        return rest;
    }

    private static Predicate<Feature> hasClass(LayerClasses classes) {
        return feature -> classes.classOf(feature).isPresent();
    }

    private static boolean isUntouched(Layer layer) {
        return layer.features().isEmpty() || (ClassField.isAnswers(layer.schema()) && !ClassField.hasAnswers(layer));
    }

    private static Labels with(Labels labels, List<Layer> layers) {
        return new Labels(layers, labels.rasters(), labels.field(), labels.classes(), labels.noData(), labels.group());
    }

    private static Optional<Pixel> pixelOf(Geometry shape, Grid grid) {
        Point inside = shape.getInteriorPoint();
        return Optional.of(inside)
                .filter(point -> !point.isEmpty())
                .map(point -> grid.toPixel(point.getX(), point.getY()))
                .filter(at -> at.x >= 0 && at.y >= 0 && at.x < grid.width() && at.y < grid.height())
                .map(at -> new Pixel((int) at.x, (int) at.y));
    }

    private static List<Pixel> withData(Image image, List<Pixel> pixels) {
        float[][] spectra = Spectra.at(image, pixels);
        return IntStream.range(0, spectra.length)
                .filter(i -> spectra[i].length > 0)
                .mapToObj(pixels::get)
                .distinct()
                .toList();
    }
}
