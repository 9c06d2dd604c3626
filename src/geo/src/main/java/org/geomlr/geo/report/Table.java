package org.geomlr.geo.report;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.text.Markup;

/**
 * A table for a terminal or a page. The first {@code labels} columns are words and the rest figures.
 *
 * @param colors a swatch for each row, or none
 */
public record Table(List<String> header, List<List<String>> rows, int labels, List<String> colors) {
    /** One row a class, starting with its code and name. */
    static Table ofClasses(Legend legend, Map<String, IntFunction<String>> columns) {
        List<String> header = Stream.concat(Stream.of("Code", "Class"), columns.keySet().stream())
                .toList();
        List<List<String>> rows = IntStream.range(0, legend.size())
                .mapToObj(k -> Stream.concat(
                                Stream.of(
                                        Integer.toString(legend.get(k).code()),
                                        legend.get(k).name()),
                                columns.values().stream().map(cell -> cell.apply(k)))
                        .toList())
                .toList();
        return new Table(
                header, rows, 2, legend.classes().stream().map(MapClass::hex).toList());
    }

    public String text() {
        List<List<String>> lines = Stream.concat(Stream.of(header), rows.stream())
                .map(line -> line.stream()
                        .map(cell -> cell.replaceAll("\\p{Cc}", " "))
                        .toList())
                .toList();
        int[] widths = IntStream.range(0, header.size())
                .map(c -> lines.stream()
                        .mapToInt(line -> line.get(c).length())
                        .max()
                        .orElse(0))
                .toArray();
        StringBuilder out = new StringBuilder();
        for (List<String> line : lines) {
            for (int c = 0; c < widths.length; c++) {
                String padding = " ".repeat(widths[c] - line.get(c).length());
                out.append("  ").append(c < labels ? line.get(c) + padding : padding + line.get(c));
            }
            out.append('\n');
        }
        return out.toString();
    }

    public String html() {
        StringBuilder out = new StringBuilder("<div class=\"scroll\"><table><thead><tr>");
        for (int c = 0; c < header.size(); c++) {
            out.append(cell("th", c, Markup.escape(header.get(c))));
        }
        out.append("</tr></thead><tbody>\n");
        for (int r = 0; r < rows.size(); r++) {
            out.append("<tr>");
            for (int c = 0; c < header.size(); c++) {
                out.append(cell(
                        "td",
                        c,
                        (c == labels - 1 && !colors.isEmpty() ? Page.swatch(colors.get(r)) : "")
                                + Markup.escape(rows.get(r).get(c))));
            }
            out.append("</tr>\n");
        }
        return out + "</tbody></table></div>\n";
    }

    private String cell(String tag, int column, String html) {
        return "<" + tag + (column < labels ? " class=\"words\">" : ">") + html + "</" + tag + ">";
    }
}
