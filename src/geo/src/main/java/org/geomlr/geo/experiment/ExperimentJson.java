package org.geomlr.geo.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geomlr.engine.accuracy.ConfusionMatrix;
import org.geomlr.engine.experiment.Checkpoint;
import org.geomlr.engine.experiment.Outcome;
import org.geomlr.engine.experiment.Protocol;
import org.geomlr.engine.experiment.Statistic;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Names;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.geo.Version;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.text.Json;

/** An experiment as JSON. It holds no times, so the same call gives the same text. */
final class ExperimentJson {
    private ExperimentJson() {}

    static String write(Experiment experiment) {
        Protocol protocol = experiment.protocol();
        JsonObject json = JsonObject.EMPTY
                .with("version", Version.current())
                .with("per_class", protocol.perClass())
                .with("runs", protocol.runs())
                .with("split", Names.of(protocol.split()))
                .with("seed", protocol.seed())
                .with("optimal", protocol.optimal());
        if (protocol.isActive()) {
            json = json.with("active", protocol.total()).with("batch", protocol.batch());
        }
        return Json.write(json.with(
                "methods",
                experiment.outcomes().stream()
                        .map(outcome -> outcome(experiment, outcome))
                        .toList()));
    }

    private static JsonObject outcome(Experiment experiment, Outcome outcome) {
        SpatialPrior prior = outcome.example().prior();
        JsonObject json = JsonObject.EMPTY
                .with("name", outcome.comparedMethod().name())
                .with("method", Names.of(outcome.comparedMethod().learning().method()))
                .with("settings", settings(outcome.comparedMethod().learning()))
                .with("findings", outcome.findings());
        if (experiment.protocol().isActive()) {
            json = json.with("query", Names.of(outcome.comparedMethod().query()))
                    .with("ranking", Names.of(outcome.comparedMethod().ranking()));
        }
        json = json.with("inference", Names.of(prior.inference()))
                .with("mu", prior.mu())
                .with("neighbors", prior.neighbors())
                .with("labeled", outcome.atEnd(Checkpoint::labeled).mean())
                .with("unlabeled", outcome.atEnd(Checkpoint::unlabeled).mean());
        for (Stage stage : Stage.values()) {
            json = json.with(stage.key, accuracy(outcome, stage, experiment.legend()));
        }
        return json.with(
                "curve",
                IntStream.range(0, outcome.steps())
                        .mapToObj(step -> point(outcome, step))
                        .toList());
    }

    /** What the user asked for; the rest follows the method. */
    private static JsonObject settings(Learning learning) {
        Map<String, Object> given = new LinkedHashMap<>();
        given.put("kernel", Names.of(learning.kernel()));
        learning.unlabeled().ifPresent(value -> given.put("unlabeled", value.longValue()));
        learning.criterion().ifPresent(value -> given.put("criterion", Names.of(value)));
        learning.sigma().ifPresent(value -> given.put("sigma", value));
        learning.lambda().ifPresent(value -> given.put("lambda", value));
        given.put("hard_labels", learning.hardLabels());
        return new JsonObject(given);
    }

    private static JsonObject accuracy(Outcome outcome, Stage stage, Legend legend) {
        List<JsonObject> classes = IntStream.range(0, legend.size())
                .mapToObj(k -> JsonObject.EMPTY
                        .with("code", legend.get(k).code())
                        .with("name", legend.get(k).name())
                        .with("users_accuracy", of(outcome.atEnd(stage.figure(m -> m.usersAccuracy(k)))))
                        .with("producers_accuracy", of(outcome.atEnd(stage.figure(m -> m.producersAccuracy(k))))))
                .toList();
        return JsonObject.EMPTY
                .with("overall_accuracy", withRuns(outcome, stage.figure(ConfusionMatrix::overallAccuracy)))
                .with("average_accuracy", withRuns(outcome, stage.figure(ConfusionMatrix::averageAccuracy)))
                .with("kappa", withRuns(outcome, stage.figure(ConfusionMatrix::kappa)))
                .with("classes", classes);
    }

    private static JsonObject point(Outcome outcome, int step) {
        JsonObject point = JsonObject.EMPTY
                .with("labeled", outcome.at(step, Checkpoint::labeled).mean())
                .with("unlabeled", outcome.at(step, Checkpoint::unlabeled).mean());
        for (Stage stage : Stage.values()) {
            point = point.with(stage.key, of(outcome.at(step, stage.figure(ConfusionMatrix::overallAccuracy))));
        }
        return point;
    }

    private static JsonObject withRuns(Outcome outcome, ToDoubleFunction<Checkpoint> figure) {
        double[] runs = outcome.runs().stream()
                .mapToDouble(run -> figure.applyAsDouble(run.get(run.size() - 1)))
                .toArray();
        return of(Statistic.of(runs)).with("runs", runs);
    }

    private static JsonObject of(Statistic statistic) {
        return JsonObject.EMPTY.with("mean", statistic.mean()).with("deviation", statistic.deviation());
    }
}
