package org.geomlr.geo.model;

import java.util.List;
import java.util.function.Supplier;
import org.geomlr.engine.InputException;
import org.geomlr.engine.gaps.GapModel;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Names;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.geo.Version;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.text.Json;

/** The JSON form of a model, as docs/models.md describes it. A later format reads this one's keys, or migrates them. */
final class ModelFormat {
    private static final String FORMAT = "geomlr-model";

    private ModelFormat() {}

    static String write(Model.Parts model) {
        SpatialPrior prior = model.prior();
        GapModel gaps = model.gaps();
        JsonObject root = JsonObject.EMPTY
                .with("format", FORMAT)
                .with("format_version", gaps == null ? 1 : Model.FORMAT_VERSION)
                .with("provenance", model.provenance().json())
                .with(
                        "classes",
                        model.legend().classes().stream().map(ModelFormat::json).toList())
                .with("bands", model.bands().json())
                .with(PixelSize.KEY, model.pixelSize().metres())
                .with(
                        "spatial",
                        JsonObject.EMPTY
                                .with("inference", Names.of(prior.inference()))
                                .with("mu", prior.mu())
                                .with("neighbors", prior.neighbors()))
                .with("summary", model.summary().json())
                .with("anchors", model.anchors().json())
                .with("classifier", model.classifier().state().json());
        return Json.write(gaps == null ? root : root.with("gaps", gaps.state().json()));
    }

    static Model.Parts read(String json, String name) {
        JsonObject root = explained(name, () -> header(json));
        long version = root.longInteger("format_version");
        if (version > Model.FORMAT_VERSION) {
            throw new InputException(name + " has model format version " + version + ", and geomlr " + Version.current()
                    + " reads up to version " + Model.FORMAT_VERSION + ". Upgrade geomlr.");
        }
        return explained(name, () -> parts(root));
    }

    private static <T> T explained(String name, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw new InputException(
                    name + " cannot be used as a model: " + e.getMessage() + ". Copy it again, or train a new one.", e);
        }
    }

    private static JsonObject header(String json) {
        JsonObject root = Json.read(json.startsWith("\uFEFF") ? json.substring(1) : json);
        if (!FORMAT.equals(root.values().get("format"))) {
            throw new InputException("it was not written by geomlr");
        }
        JsonObject.require(root.longInteger("format_version") >= 1, "format_version");
        return root;
    }

    private static Model.Parts parts(JsonObject root) {
        List<MapClass> classes =
                root.children("classes").stream().map(ModelFormat::mapClass).toList();
        Legend legend = new Legend(classes);
        ModelBands bands = ModelBands.of(root.child("bands"));
        Classifier classifier = Methods.restore(new State(root.child("classifier")));
        JsonObject.require(
                legend.classes().equals(classes)
                        && classes.stream().map(MapClass::code).distinct().count() == classifier.classes()
                        && legend.size() == classifier.classes(),
                "classes");
        JsonObject.require(bands.used().length == classifier.bands(), "bands");
        JsonObject spatial = root.child("spatial");
        Smoothing smoothing = new Smoothing(
                Names.parse(Inference.class, spatial.text("inference")),
                spatial.number("mu"),
                spatial.integer("neighbors"));
        return new Model.Parts(
                Provenance.of(root.child("provenance")),
                legend,
                bands,
                PixelSize.read(root),
                SpatialPrior.of(0).with(smoothing),
                TrainingSummary.of(root.child("summary"), legend.size(), classifier.bands()),
                Anchors.of(root.child("anchors"), legend.size()),
                root.longInteger("format_version") == 1
                        ? null
                        : GapModel.restore(new State(root.child("gaps")), classifier.bands()),
                classifier);
    }

    private static JsonObject json(MapClass c) {
        return JsonObject.EMPTY.with("code", c.code()).with("name", c.name()).with("color", c.hex());
    }

    private static MapClass mapClass(JsonObject json) {
        String color = json.text("color");
        JsonObject.require(color.matches("#\\p{XDigit}{6}"), "color");
        return new MapClass(
                json.integer("code", 0, MapClass.MAX_CODE),
                json.text("name"),
                Integer.parseInt(color.substring(1), 16));
    }
}
