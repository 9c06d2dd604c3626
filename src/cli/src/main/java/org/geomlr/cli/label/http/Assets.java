package org.geomlr.cli.label.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files, from the class path. No name in a request reaches the file system. */
public final class Assets {
    private static final String PAGE = "/org/geomlr/cli/label/page/";
    private static final Pattern OWN = Pattern.compile("/([a-z]+(?:-[a-z]+)*\\.(?:html|css|js|svg))");
    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
    private static final Map<String, String> ELSEWHERE = Map.of(
            "/", PAGE + "index.html",
            "/leaflet.js", LEAFLET + "leaflet-src.esm.js",
            "/leaflet.css", LEAFLET + "leaflet.css");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private Assets() {}

    public static Optional<Reply> find(String path) {
        Matcher own = OWN.matcher(path);
        return Optional.ofNullable(ELSEWHERE.getOrDefault(path, own.matches() ? PAGE + own.group(1) : null))
                .flatMap(Assets::read);
    }

    private static Optional<Reply> read(String resource) {
        String type = TYPES.get(resource.substring(resource.lastIndexOf('.') + 1)) + "; charset=utf-8";
        try (InputStream in = Assets.class.getResourceAsStream(resource)) {
            return in == null ? Optional.empty() : Optional.of(Reply.of(type, in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
