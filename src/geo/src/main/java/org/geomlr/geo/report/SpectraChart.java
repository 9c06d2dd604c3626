package org.geomlr.geo.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.model.ModelBands;
import org.geomlr.geo.model.TrainingSummary;
import org.geomlr.geo.text.Markup;
import org.geomlr.geo.text.Words;

/** The mean spectrum of each class, as inline SVG. */
final class SpectraChart {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 320;
    private static final int LEFT = 70;
    private static final int BOTTOM = 44;
    private static final int PAD = 14;

    /** Up to this many bands are drawn as points too. */
    private static final int FEW_BANDS = 16;

    /** A range of values laid along a range of pixels. */
    private record Axis(double min, double max, double from, double to) {
        String at(double value) {
            return Words.plain(Math.rint(10 * (from + (max > min ? (value - min) / (max - min) : 0.5) * (to - from)))
                    / 10);
        }

        /** About six round values, at least {@code finest} apart. */
        double[] ticks(double finest) {
            double rough = Math.max(finest, (max - min) / 7);
            double power = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
            return IntStream.range(0, 10)
                    .mapToDouble(i -> (Math.ceil(min / step) + i) * step)
                    .filter(tick -> tick <= max)
                    .toArray();
        }
    }

    private SpectraChart() {}

    static String svg(Model model) {
        ModelBands bands = model.parts().bands();
        boolean byWavelength = Arrays.stream(bands.wavelengths()).allMatch(Double::isFinite);
        double[] xs = byWavelength
                ? bands.wavelengths()
                : Arrays.stream(bands.used()).mapToDouble(band -> band + 1).toArray();
        List<float[]> spectra = model.parts().summary().classes().stream()
                .map(TrainingSummary.ClassSummary::spectrum)
                .toList();
        var values = spectra.stream()
                .flatMapToDouble(spectrum -> IntStream.range(0, xs.length).mapToDouble(b -> spectrum[b]))
                .summaryStatistics();
        Axis x = new Axis(
                Arrays.stream(xs).min().orElseThrow(),
                Arrays.stream(xs).max().orElseThrow(),
                LEFT + PAD,
                WIDTH - 2 * PAD);
        Axis y = new Axis(Math.min(0, values.getMin()), values.getMax(), HEIGHT - BOTTOM, PAD);
        StringBuilder svg = new StringBuilder("<svg role=\"img\" aria-label=\"Class spectra\" width=\"" + WIDTH
                + "\" viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\" fill=\"#56616a\">\n");
        for (double tick : y.ticks(Double.MIN_NORMAL)) {
            svg.append("<path stroke=\"#e6e9ec\" d=\"M" + LEFT + " " + y.at(tick) + "H" + (WIDTH - PAD) + "\"/>")
                    .append(text(Integer.toString(LEFT - 8), y.at(tick), "end", Words.plain(tick)));
        }
        for (double tick : x.ticks(1)) {
            svg.append(text(x.at(tick), Integer.toString(HEIGHT - BOTTOM + 14), "middle", Words.plain(tick)));
        }
        svg.append(text(
                Integer.toString((LEFT + WIDTH) / 2),
                Integer.toString(HEIGHT - 10),
                "middle",
                byWavelength ? "Wavelength (nm)" : "Band"));
        for (int k = 0; k < spectra.size(); k++) {
            svg.append(line(spectra.get(k), xs, x, y, model.legend().get(k)));
        }
        return svg + "</svg>\n";
    }

    private static String line(float[] spectrum, double[] xs, Axis x, Axis y, MapClass of) {
        int[] order = IntStream.range(0, xs.length)
                .boxed()
                .sorted(Comparator.comparingDouble(b -> xs[b]))
                .mapToInt(b -> b)
                .toArray();
        double gap = xs.length > FEW_BANDS ? 5 * (x.max() - x.min()) / xs.length : Double.POSITIVE_INFINITY;
        StringBuilder path = new StringBuilder();
        StringBuilder dots = new StringBuilder();
        for (int i = 0; i < order.length; i++) {
            int b = order[i];
            path.append(i == 0 || xs[b] - xs[order[i - 1]] > gap ? 'M' : 'L')
                    .append(x.at(xs[b]))
                    .append(' ')
                    .append(y.at(spectrum[b]));
            if (xs.length <= FEW_BANDS) {
                dots.append("<circle r=\"3.5\" stroke=\"#0005\" fill=\"" + of.hex() + "\" cx=\"" + x.at(xs[b])
                        + "\" cy=\"" + y.at(spectrum[b]) + "\"/>");
            }
        }
        return "<path fill=\"none\" stroke-width=\"2\" stroke-linejoin=\"round\" stroke=\"" + of.hex() + "\" d=\""
                + path + "\"><title>" + Markup.escape(of.name()) + "</title></path>" + dots + "\n";
    }

    private static String text(String x, String y, String anchor, String words) {
        return "<text x=\"" + x + "\" y=\"" + y + "\" dy=\"4\" text-anchor=\"" + anchor + "\">" + words + "</text>\n";
    }
}
