package org.geomlr.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Talks to a GeoServer. Requests name the workspace {@code demo}, which this swaps for one of its own. */
record GeoServerClient(String address, String login, String workspace) {
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** One of the manual's requests. */
    String request(String name) throws IOException {
        return Files.readString(Fixtures.ROOT.resolve("docs/requests/" + name + ".xml"))
                .replaceAll("(?<=[=>])demo(?=[:_<])", workspace);
    }

    byte[] execute(String request) throws Exception {
        return send("POST", "/wps", "text/xml", request.getBytes(StandardCharsets.UTF_8));
    }

    /** Sends an asynchronous request, and returns the address of its status. */
    String submit(String request) throws Exception {
        return found("statusLocation=\"([^\"]+)", text(execute(request)));
    }

    /** The status document of a job, once it has ended. */
    String await(String status) throws Exception {
        long end = System.nanoTime() + PATIENCE.toNanos();
        String document = "";
        while (!document.matches("(?s).*Process(Succeeded|Failed).*") && System.nanoTime() < end) {
            Thread.sleep(200);
            document = text(get(status));
        }
        return document;
    }

    /** Fetches a result to which a status document links. */
    byte[] linked(String document, String output) throws Exception {
        return get(found("Identifier>" + output + "</.*?href=\"([^\"]+)", document));
    }

    byte[] get(String path) throws Exception {
        return send("GET", path, "text/plain", new byte[0]);
    }

    boolean has(String path) throws Exception {
        return exchange("GET", path, "text/plain", new byte[0]).statusCode() == 200;
    }

    /** The warnings in the header of a request's response. */
    List<String> warnings(String request) throws Exception {
        return exchange("POST", "/wps", "text/xml", bytes(request)).headers().allValues("Warning");
    }

    byte[] send(String method, String path, String type, byte[] body) throws Exception {
        HttpResponse<byte[]> response = exchange(method, path, type, body);
        assertThat(response.statusCode()).as(() -> text(response.body())).isBetween(200, 202);
        return response.body();
    }

    private HttpResponse<byte[]> exchange(String method, String path, String type, byte[] body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(path.startsWith("/") ? address + path : path))
                .header("Content-Type", type)
                .header("Authorization", "Basic " + Base64.getEncoder().encodeToString(bytes(login)))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .timeout(PATIENCE)
                .build();
        return HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray());
    }

    /** Publishes features in the workspace, by way of {@code gs:Import}. */
    void publish(String name, String geoJson) throws Exception {
        String inputs = """
                <wps:Input><ows:Identifier>features</ows:Identifier><wps:Data>
                <wps:ComplexData mimeType="application/json"><![CDATA[%s]]></wps:ComplexData></wps:Data></wps:Input>
                """.formatted(geoJson)
                + literal("workspace", workspace)
                + literal("store", "layers")
                + literal("name", name)
                + literal("srs", "EPSG:4326");
        String request = request("classify-import")
                .replaceFirst("(?s)(?<=<wps:DataInputs>).*(?=</wps:DataInputs>)", Matcher.quoteReplacement(inputs));
        assertThat(text(execute(request))).isEqualTo(workspace + ":" + name);
    }

    /** A request with one more literal input. */
    static String with(String request, String key, String value) {
        return request.replaceFirst("<wps:DataInputs>", "$0" + Matcher.quoteReplacement(literal(key, value)));
    }

    private static String literal(String key, String value) {
        return "<wps:Input><ows:Identifier>" + key + "</ows:Identifier><wps:Data><wps:LiteralData>" + value
                + "</wps:LiteralData></wps:Data></wps:Input>";
    }

    private static String found(String pattern, String text) {
        Matcher match = Pattern.compile(pattern, Pattern.DOTALL).matcher(text);
        assertThat(match.find()).as(text).isTrue();
        return match.group(1).replace("&amp;", "&");
    }

    static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
