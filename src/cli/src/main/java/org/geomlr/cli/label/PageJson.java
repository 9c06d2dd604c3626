package org.geomlr.cli.label;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geomlr.cli.label.learn.Exporter;
import org.geomlr.cli.label.learn.LearntModel;
import org.geomlr.cli.label.learn.Retrainer;
import org.geomlr.cli.label.store.Label;
import org.geomlr.cli.label.store.Snapshot;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.engine.questions.Question;
import org.geomlr.engine.settings.Names;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.picture.Composite;
import org.geomlr.geo.picture.Ramp;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.scene.Scene;
import org.geomlr.geo.suggest.QuestionLayers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** What the page is told, as JSON. Positions are in the image's columns and rows. */
final class PageJson {
    private PageJson() {}

    /** What does not change during a session. */
    static JsonObject image(Scene scene) {
        List<Band> bands = scene.source().bands();
        return JsonObject.EMPTY
                .with("name", scene.source().name())
                .with("width", scene.grid().width())
                .with("height", scene.grid().height())
                .with("tileSide", Tiling.SIDE)
                .with("composite", Composite.choose(scene))
                .with("confidenceRamp", Ramp.CONFIDENCE.hexStops())
                .with("unfamiliarRamp", Ramp.UNFAMILIAR.hexStops())
                .with(
                        "bands",
                        Arrays.stream(scene.sourceBands())
                                .mapToObj(b -> JsonObject.EMPTY
                                        .with("index", b)
                                        .with("name", bands.get(b).name())
                                        .with("wavelength", bands.get(b).wavelength()))
                                .toList());
    }

    /** Where to open an image that is too large to show whole: at its latest label, or else in its middle. */
    static JsonObject start(Snapshot snapshot, Window image) {
        return pixel(snapshot.labels().stream()
                .map(label -> label.shape().getCoordinate())
                .map(vertex -> new Pixel((int) vertex.x, (int) vertex.y))
                .filter(place -> image.contains(place.x(), place.y()))
                .reduce((earlier, later) -> later)
                .orElseGet(() -> new Pixel(image.width() / 2, image.height() / 2)));
    }

    static JsonObject session(Session.Now now) {
        Map<Integer, Long> counts =
                now.snapshot().labels().stream().collect(Collectors.groupingBy(Label::code, Collectors.counting()));
        JsonObject state = JsonObject.EMPTY
                .with("revision", now.revision())
                .with(
                        "classes",
                        now.snapshot().classes().classes().stream()
                                .map(c -> JsonObject.EMPTY
                                        .with("code", c.code())
                                        .with("name", c.name())
                                        .with("color", c.hex())
                                        .with("labels", counts.getOrDefault(c.code(), 0L)))
                                .toList());
        Session.Action last = now.last();
        if (last == null) {
            return state;
        }
        String summary = last.edit().summary();
        return (last.foreign() ? state.with("notice", summary + ". Undo takes that back.") : state)
                .with("undo", summary);
    }

    static JsonObject action(Session.Action action) {
        JsonObject state = JsonObject.EMPTY.with("summary", action.edit().summary());
        return action.question() == null ? state : state.with("question", pixel(action.question()));
    }

    static JsonObject learning(Retrainer.Status status) {
        JsonObject state = JsonObject.EMPTY
                .with("training", status.training())
                .with("busy", status.busy())
                .with(
                        "questions",
                        status.questions().stream().map(PageJson::pixel).toList())
                .with(
                        "curve",
                        status.curve().steps().stream()
                                .map(step -> JsonObject.EMPTY
                                        .with("labels", step.labels())
                                        .with("accuracy", step.accuracy())
                                        .with("changed", step.changed()))
                                .toList());
        LearntModel learntModel = status.learntModel();
        if (learntModel != null) {
            state = state.with("model", learntModel.number())
                    .with("notices", learntModel.notices())
                    .with("covering", learntModel.covering())
                    .with(
                            "knowsUnfamiliar",
                            learntModel.trained().model().parts().classifier().knowsUnfamiliarity());
        }
        return status.problem() == null ? state : state.with("problem", status.problem());
    }

    static JsonObject export(Exporter.Status status) {
        if (status instanceof Exporter.Running running) {
            return stage("running").with("task", running.task()).with("fraction", running.fraction());
        }
        if (status instanceof Exporter.Done done) {
            return stage("done").with("files", names(done.files())).with("summary", done.summary());
        }
        return status instanceof Exporter.Failed failed
                ? stage("failed").with("problem", failed.problem())
                : stage("idle");
    }

    static List<String> names(List<Path> files) {
        return files.stream().map(file -> String.valueOf(file.getFileName())).toList();
    }

    /** Each part of each label, with its rings or its one line of vertices. */
    static JsonObject labels(Snapshot snapshot) {
        List<JsonObject> parts = new ArrayList<>();
        for (Label label : snapshot.labels()) {
            for (Geometry part : Geometries.parts(label.shape())) {
                parts.add(JsonObject.EMPTY
                        .with("id", label.id())
                        .with("code", label.code())
                        .with("dimension", part.getDimension())
                        .with("paths", paths(part)));
            }
        }
        return JsonObject.EMPTY.with("parts", parts);
    }

    /** A pixel's spectrum, and each class's probability there and mean spectrum, likeliest first. */
    static JsonObject details(float[] spectrum, Pixel pixel, @Nullable LearntModel learntModel) {
        JsonObject state = pixel(pixel).with("spectrum", spectrum);
        if (learntModel == null) {
            return state.with("classes", List.of()).with("why", Names.of(Question.Reason.KIND_OF_GROUND));
        }
        Model.Parts model = learntModel.trained().model().parts();
        Question question = learntModel.about(pixel);
        float[] probabilities = question.probabilities();
        return state.with("why", Names.of(question.reason()))
                .with(
                        "classes",
                        question.ranking().stream()
                                .map(k -> JsonObject.EMPTY
                                        .with("code", model.legend().get(k).code())
                                        .with("probability", probabilities[k])
                                        .with(
                                                "spectrum",
                                                model.summary().classes().get(k).spectrum()))
                                .toList());
    }

    static JsonObject patch(List<Pixel> pixels) {
        return JsonObject.EMPTY
                .with("pixels", pixels.size())
                .with("paths", paths(QuestionLayers.outline(pixels).getBoundary()));
    }

    private static JsonObject stage(String name) {
        return JsonObject.EMPTY.with("stage", name);
    }

    private static JsonObject pixel(Pixel pixel) {
        return JsonObject.EMPTY.with("x", pixel.x()).with("y", pixel.y());
    }

    private static List<JsonObject> paths(Geometry part) {
        Geometry lines = part instanceof Polygon ? part.getBoundary() : part;
        return IntStream.range(0, lines.getNumGeometries())
                .mapToObj(i -> Arrays.stream(lines.getGeometryN(i).getCoordinates())
                        .flatMapToDouble(vertex -> DoubleStream.of(vertex.x, vertex.y))
                        .toArray())
                .map(xy -> JsonObject.EMPTY.with("xy", xy))
                .toList();
    }
}
