package org.geomlr.geo.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geomlr.engine.accuracy.ConfusionMatrix;
import org.geomlr.engine.experiment.Checkpoint;
import org.geomlr.engine.experiment.Outcome;
import org.geomlr.engine.experiment.Protocol;
import org.geomlr.engine.experiment.Split;
import org.geomlr.engine.experiment.Statistic;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Names;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.report.Table;
import org.geomlr.geo.text.Words;

/** The words and tables that the terminal and the page share. */
final class ExperimentTables {
    static final String UNITS = "Figures are in %, as the mean of the runs with their standard deviation in brackets.";

    private ExperimentTables() {}

    static String summary(Experiment experiment) {
        return String.join("\n", protocol(experiment)) + "\n" + UNITS + "\n\n"
                + overall(experiment).text() + "\nProducer's accuracy by class\n"
                + byClass(experiment).text();
    }

    /** What was done, in sentences. */
    static List<String> protocol(Experiment experiment) {
        Protocol protocol = experiment.protocol();
        List<String> lines = new ArrayList<>();
        lines.add(Words.count(protocol.runs(), "run") + " from up to " + Words.count(protocol.perClass(), "label")
                + " of each of " + Words.count(experiment.legend().size(), "class") + ", with seed "
                + protocol.seed() + ".");
        lines.add(
                protocol.split() == Split.PIXELS
                        ? "Tested on the other pixels of the same fields, which flatters any use of neighbours."
                        : "Tested on other fields than those trained on.");
        if (protocol.isActive()) {
            lines.add("Active learning asks for " + Words.count(protocol.batch(), "label") + " a round, up to "
                    + Words.number(protocol.total()) + ". Those pixels are not tested.");
        }
        if (protocol.optimal()) {
            lines.add("Recruited pixels got their true labels where there are any, and are then not tested.");
        }
        return lines;
    }

    /** Without a spatial prior, the two stages are one. */
    static List<Stage> stages(Experiment experiment) {
        return experiment.protocol().smoothing().inference() == Inference.NONE
                ? List.of(Stage.BY_PIXEL)
                : List.of(Stage.values());
    }

    static Table overall(Experiment experiment) {
        List<List<String>> rows = new ArrayList<>();
        for (Outcome outcome : experiment.outcomes()) {
            for (Stage stage : stages(experiment)) {
                boolean first = stage == Stage.BY_PIXEL;
                rows.add(List.of(
                        first ? outcome.comparedMethod().name() : "",
                        first ? stage.title : prior(outcome.example().prior()),
                        percent(outcome.atEnd(stage.figure(ConfusionMatrix::overallAccuracy))),
                        percent(outcome.atEnd(stage.figure(ConfusionMatrix::averageAccuracy))),
                        percent(outcome.atEnd(stage.figure(ConfusionMatrix::kappa))),
                        first ? count(outcome, Checkpoint::labeled) : "",
                        first ? count(outcome, Checkpoint::unlabeled) : "",
                        first ? Words.decimal(outcome.seconds(), 2) + " s" : ""));
            }
        }
        List<String> header =
                List.of("Method", "Map", "Overall", "Average", "Kappa", "Labelled", "Unlabelled", "Learning");
        return new Table(header, rows, 2, List.of());
    }

    static Table byClass(Experiment experiment) {
        List<String> header = new ArrayList<>(List.of("Class"));
        for (Outcome outcome : experiment.outcomes()) {
            stages(experiment)
                    .forEach(stage -> header.add(
                            stage == Stage.BY_PIXEL ? outcome.comparedMethod().name() : "+ spatial"));
        }
        List<List<String>> rows = IntStream.range(0, experiment.legend().size())
                .mapToObj(k -> classRow(experiment, k))
                .toList();
        return new Table(
                header,
                rows,
                1,
                experiment.legend().classes().stream().map(MapClass::hex).toList());
    }

    private static List<String> classRow(Experiment experiment, int k) {
        List<String> row = new ArrayList<>(List.of(experiment.legend().get(k).name()));
        for (Outcome outcome : experiment.outcomes()) {
            for (Stage stage : stages(experiment)) {
                row.add(percent(outcome.atEnd(stage.figure(matrix -> matrix.producersAccuracy(k)))));
            }
        }
        return row;
    }

    static String prior(SpatialPrior prior) {
        return Names.of(prior.inference()) + ", mu " + Words.plain(prior.mu())
                + (prior.neighbors() == 8 ? ", 8 neighbours" : "");
    }

    private static String count(Outcome outcome, ToDoubleFunction<Checkpoint> figure) {
        return Words.number(Math.round(outcome.atEnd(figure).mean()));
    }

    private static String percent(Statistic share) {
        return Words.decimal(100 * share.mean(), 1)
                + (Double.isFinite(share.deviation()) ? " (" + Words.decimal(100 * share.deviation(), 1) + ")" : "");
    }
}
