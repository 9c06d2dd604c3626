package org.geomlr.geo.experiment;

import java.util.DoubleSummaryStatistics;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geomlr.engine.accuracy.ConfusionMatrix;
import org.geomlr.engine.experiment.Checkpoint;
import org.geomlr.engine.experiment.Outcome;
import org.geomlr.engine.experiment.Statistic;
import org.geomlr.geo.text.Markup;
import org.geomlr.geo.text.Words;

/** Overall accuracy against a number of pixels, as inline SVG. The charts of both stages share their axes. */
final class CurveChart {
    /** Okabe and Ito's colours, which the colour-blind can tell apart, and then the same with dashes. */
    private static final List<String> COLORS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private static final int WIDTH = 520;
    private static final int HEIGHT = 340;
    private static final int LEFT = 52;
    private static final int BOTTOM = 44;
    private static final int PAD = 18;

    /** From one round value to another, in a few round steps. */
    private record Scale(double min, double max, double step) {
        static Scale covering(DoubleSummaryStatistics values) {
            double rough = Math.max(1, (values.getMax() - values.getMin()) / 7);
            double power = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = DoubleStream.of(1, 2, 5, 10)
                    .map(factor -> factor * power)
                    .filter(candidate -> candidate >= rough)
                    .findFirst()
                    .orElseThrow();
            double max = Math.ceil(values.getMax() / step) * step;
            return new Scale(Math.min(max - step, Math.floor(values.getMin() / step) * step), max, step);
        }

        double share(double value) {
            return (value - min) / (max - min);
        }

        DoubleStream ticks() {
            return DoubleStream.iterate(min, tick -> tick <= max, tick -> tick + step);
        }
    }

    private record Point(double pixels, double mean, double low, double high) {}

    private final List<Outcome> outcomes;
    private final ToDoubleFunction<Checkpoint> pixels;
    private final String pixelsTitle;
    private final Scale across;
    private final Scale up;

    CurveChart(List<Outcome> outcomes, ToDoubleFunction<Checkpoint> pixels, String pixelsTitle) {
        this.outcomes = outcomes;
        this.pixels = pixels;
        this.pixelsTitle = pixelsTitle;
        List<Point> all = List.of(Stage.values()).stream()
                .flatMap(stage -> outcomes.stream().flatMap(outcome -> points(outcome, pixels, stage).stream()))
                .toList();
        across = Scale.covering(all.stream().mapToDouble(Point::pixels).summaryStatistics());
        up = Scale.covering(all.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.low, point.high))
                .summaryStatistics());
    }

    private static List<Point> points(Outcome outcome, ToDoubleFunction<Checkpoint> pixels, Stage stage) {
        return IntStream.range(0, outcome.steps())
                .mapToObj(step -> {
                    Statistic accuracy = outcome.at(step, stage.figure(ConfusionMatrix::overallAccuracy));
                    double mean = Double.isFinite(accuracy.mean()) ? 100 * accuracy.mean() : 0;
                    double spread = Double.isFinite(accuracy.deviation()) ? 100 * accuracy.deviation() : 0;
                    double count = outcome.at(step, pixels).mean();
                    return new Point(count, mean, Math.max(0, mean - spread), Math.min(100, mean + spread));
                })
                .toList();
    }

    String svg(Stage stage) {
        StringBuilder svg = new StringBuilder(format(
                "<svg role=\"img\" aria-label=\"Learning curves, %s\" viewBox=\"0 0 %d %d\" fill=\"#56616a\">\n",
                stage.title, WIDTH, HEIGHT));
        up.ticks()
                .forEach(tick -> svg.append(
                                format("<path stroke=\"#e6e9ec\" d=\"M%d %.1fH%d\"/>", LEFT, y(tick), WIDTH - PAD))
                        .append(text(LEFT - 8, y(tick), "end", Words.plain(tick) + " %")));
        across.ticks().forEach(tick -> svg.append(text(x(tick), HEIGHT - BOTTOM + 14, "middle", Words.plain(tick))));
        svg.append(text((LEFT + WIDTH) / 2.0, HEIGHT - 10, "middle", pixelsTitle));
        for (int i = 0; i < outcomes.size(); i++) {
            svg.append(curve(i, points(outcomes.get(i), pixels, stage)));
        }
        return svg + "</svg>";
    }

    /** A method with a single checkpoint is drawn as a level line, for comparison. */
    private String curve(int index, List<Point> points) {
        Point first = points.get(0);
        List<Point> drawn = points.size() > 1
                ? points
                : DoubleStream.of(across.min, across.max)
                        .mapToObj(end -> new Point(end, first.mean, first.low, first.high))
                        .toList();
        List<Point> back = IntStream.range(0, drawn.size())
                .mapToObj(i -> drawn.get(drawn.size() - 1 - i))
                .toList();
        return format(
                "<polygon fill=\"%s\" opacity=\".1\" points=\"%s %s\"/><polyline %s points=\"%s\"/>\n",
                color(index),
                path(drawn, Point::high),
                path(back, Point::low),
                stroke(index),
                path(drawn, Point::mean));
    }

    String legend() {
        return IntStream.range(0, outcomes.size())
                .mapToObj(i -> format(
                        "<span><svg width=\"28\" height=\"10\"><path %s d=\"M0 5H22\"/></svg>%s</span>",
                        stroke(i),
                        Markup.escape(outcomes.get(i).comparedMethod().name())))
                .collect(Collectors.joining("", "<div class=\"legend\">", "</div>"));
    }

    private static String color(int index) {
        return COLORS.get(index % COLORS.size());
    }

    private static String stroke(int index) {
        return format(
                "fill=\"none\" stroke=\"%s\" stroke-width=\"2\" stroke-dasharray=\"%s\"",
                color(index), index < COLORS.size() ? "none" : "5 3");
    }

    private String path(List<Point> points, ToDoubleFunction<Point> height) {
        return points.stream()
                .map(point -> format("%.1f,%.1f", x(point.pixels), y(height.applyAsDouble(point))))
                .collect(Collectors.joining(" "));
    }

    private double x(double count) {
        return LEFT + across.share(count) * (WIDTH - PAD - LEFT);
    }

    private double y(double percent) {
        return HEIGHT - BOTTOM - up.share(percent) * (HEIGHT - BOTTOM - PAD);
    }

    private static String text(double x, double y, String anchor, String words) {
        return format("<text x=\"%.1f\" y=\"%.1f\" dy=\"4\" text-anchor=\"%s\">%s</text>\n", x, y, anchor, words);
    }

    private static String format(String pattern, Object... values) {
        return new Formatter(Locale.ROOT).format(pattern, values).toString();
    }
}
