package org.geomlr.geo.wkt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geomlr.geo.text.Words;

/**
 * An element of well-known text, such as {@code UNIT["metre",1]}, in any version or dialect.
 *
 * @param keyword in upper case
 * @param values the texts, numbers and words in it, texts still in their quotes
 */
public record WktNode(String keyword, List<String> values, List<WktNode> children) {
    private static final int MAX_DEPTH = 16;

    /** The first element of a text, if it is well formed. ESRI may put a height system after it. */
    public static Optional<WktNode> parse(String text) {
        try {
            Parser parser = new Parser(text);
            return Optional.of(parser.element(parser.token(), 0));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public static WktNode of(String keyword, String name, double... numbers) {
        Stream<String> quoted = Stream.of('"' + name + '"');
        return new WktNode(
                keyword,
                Stream.concat(quoted, Arrays.stream(numbers).mapToObj(Double::toString))
                        .toList(),
                List.of());
    }

    public boolean is(String... keywords) {
        return List.of(keywords).contains(keyword);
    }

    /** The first value, without quotes. */
    public String name() {
        return text(0);
    }

    /** A value as a number; NaN if it is absent or none. */
    public double number(int index) {
        try {
            return Double.parseDouble(text(index));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    public Stream<WktNode> all(String... keywords) {
        return children.stream().filter(child -> child.is(keywords));
    }

    /** The first such child, or an element with nothing in it. */
    public WktNode child(String... keywords) {
        return all(keywords).findFirst().orElseGet(() -> new WktNode("", List.of(), List.of()));
    }

    /** The code of this very element, not of one inside it. */
    public OptionalInt epsgCode() {
        return all("AUTHORITY", "ID")
                .filter(id -> id.name().equalsIgnoreCase("EPSG") && id.text(1).matches("\\d{4,5}"))
                .mapToInt(id -> Integer.parseInt(id.text(1)))
                .findFirst();
    }

    /** The system of the map's plane: this one, without any heights or bound transformation. */
    public WktNode horizontal() {
        boolean wrapper = is("COMPD_CS", "COMPOUNDCRS", "BOUNDCRS", "SOURCECRS");
        return wrapper && !children.isEmpty() ? children.get(0).horizontal() : this;
    }

    /** The value of a parameter; NaN if it is absent. */
    public double parameter(String name) {
        return all("PARAMETER")
                .filter(parameter -> Words.key(parameter.name()).equals(Words.key(name)))
                .mapToDouble(parameter -> parameter.number(1))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** With this EPSG code, or none, for the element itself. Another authority's code stays. */
    public WktNode withCode(OptionalInt code) {
        if (code.equals(epsgCode())) {
            return this;
        }
        return withChildren(Stream.concat(
                children.stream().filter(child -> !child.is("AUTHORITY")),
                code.stream()
                        .mapToObj(number ->
                                new WktNode("AUTHORITY", List.of("\"EPSG\"", "\"" + number + "\""), List.of()))));
    }

    /** With axes that run in these two directions, and so without any code. */
    WktNode withAxes(String x, String y) {
        return withChildren(Stream.concat(
                children.stream().filter(child -> !child.is("AXIS", "AUTHORITY")),
                Stream.of(x, y).map(way -> new WktNode("AXIS", List.of('"' + way + '"', way), List.of()))));
    }

    WktNode named(String name) {
        return new WktNode(
                keyword,
                Stream.concat(Stream.of('"' + name + '"'), values.stream().skip(1))
                        .toList(),
                children);
    }

    public WktNode withChildren(Stream<WktNode> others) {
        return new WktNode(keyword, values, others.toList());
    }

    /** With every element changed, from the innermost to this one. */
    public WktNode map(UnaryOperator<WktNode> change) {
        return change.apply(withChildren(children.stream().map(child -> child.map(change))));
    }

    /** Without these elements, at any depth. */
    public WktNode without(String... keywords) {
        return map(node -> node.withChildren(node.children.stream().filter(child -> !child.is(keywords))));
    }

    @Override
    public String toString() {
        return Stream.concat(values.stream(), children.stream().map(WktNode::toString))
                .collect(Collectors.joining(",", keyword + "[", "]"));
    }

    public String text(int index) {
        return index < values.size() ? values.get(index).replace("\"", "") : "";
    }

    private static final class Parser {
        private final String text;
        private int at;

        Parser(String text) {
            this.text = text;
        }

        WktNode element(String keyword, int depth) {
            if (depth > MAX_DEPTH || !take("[(")) {
                throw new IllegalArgumentException();
            }
            List<String> values = new ArrayList<>();
            List<WktNode> children = new ArrayList<>();
            do {
                String token = token();
                if (sees("[(")) {
                    children.add(element(token, depth + 1));
                } else {
                    values.add(token);
                }
            } while (take(","));
            if (!take("])")) {
                throw new IllegalArgumentException();
            }
            return new WktNode(keyword.toUpperCase(Locale.ROOT), values, children);
        }

        String token() {
            int start = at;
            boolean quoted = false;
            while (at < text.length() && (quoted || "[](),".indexOf(text.charAt(at)) < 0)) {
                quoted ^= text.charAt(at++) == '"';
            }
            return text.substring(start, at).strip();
        }

        private boolean sees(String marks) {
            while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
                at++;
            }
            return at < text.length() && marks.indexOf(text.charAt(at)) >= 0;
        }

        private boolean take(String marks) {
            boolean found = sees(marks);
            at += found ? 1 : 0;
            return found;
        }
    }
}
