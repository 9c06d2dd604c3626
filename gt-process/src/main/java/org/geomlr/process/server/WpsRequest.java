package org.geomlr.process.server;

import java.util.List;
import java.util.stream.Stream;

/**
 * The Execute request that this thread works for, by WPS or by OGC API. GeoServer hands a process its inputs alone, so
 * the rest is looked up. Where there is no such request, nothing is asked for.
 */
public final class WpsRequest {
    public static final String GEOJSON = "application/json";
    public static final WpsRequest NONE = new WpsRequest(Host.ABSENT);

    /** Servlet containers allow about 8,000 bytes for all headers. */
    private static final int HEADERS = 4;

    private static final int HEADER_LENGTH = 700;

    /**
     * A result that the response is to hold.
     *
     * @param mimeType empty for the default
     * @param file whether it is sent by itself, as the raw response or by a link, and not within a document
     */
    public record Asked(String key, String mimeType, boolean file) {}

    private final Host status;

    private WpsRequest(Host status) {
        this.status = status;
    }

    public static WpsRequest current() {
        Host status = resources()
                .call("getCurrentExecutionId")
                .as(String.class)
                .map(id -> Host.beanOf("org.geoserver.wps.executor.ProcessStatusTracker")
                        .call("getStatus", id))
                .orElse(Host.ABSENT);
        // A thread can inherit the identifier of an execution that has ended.
        return List.of("QUEUED", "RUNNING").contains(status.call("getPhase").text()) ? new WpsRequest(status) : NONE;
    }

    static Host resources() {
        return Host.beanOf("org.geoserver.wps.resource.WPSResourceManager");
    }

    /** What the response asks of a process; nothing if the request names no result, or is for another process. */
    public List<Asked> askedOf(String process) {
        Host execute = status.call("getRequest");
        if (!identifier(execute).equals(process)) {
            return List.of();
        }
        Host form = execute.call("getResponseForm");
        Host raw = form.call("getRawDataOutput");
        return (raw.isPresent()
                        ? List.of(raw)
                        : form.call("getResponseDocument").call("getOutput").items())
                .stream()
                        .map(output -> new Asked(
                                identifier(output),
                                output.call("getMimeType").text(),
                                raw.isPresent() || output.call("isAsReference").isTrue()))
                        .toList();
    }

    /** The addresses by which the request, or one chained into it, gives inputs. They are never opened. */
    List<String> references() {
        return references(status.call("getRequest")).toList();
    }

    private static Stream<String> references(Host execute) {
        return execute.call("getDataInputs").call("getInput").items().stream()
                .map(input -> input.call("getReference"))
                .flatMap(reference -> reference.call("getBody").isPresent()
                        ? references(reference.call("getBody"))
                        : Stream.of(reference.call("getHref").text()));
    }

    /** Adds warnings to the HTTP response, for a client that takes only a raster or a layer and is still waiting. */
    public void warn(List<String> warnings) {
        if (status.isPresent() && !status.call("isAsynchronous").isTrue()) {
            Host response = Host.dispatched().call("getHttpResponse");
            warnings.stream().limit(HEADERS).forEach(warning -> response.call("addHeader", "Warning", header(warning)));
        }
    }

    private static String header(String warning) {
        StringBuilder header = new StringBuilder("199 geomlr \"");
        warning.chars()
                .limit(HEADER_LENGTH)
                .map(c -> c == '"' ? '\'' : c < ' ' || c > '~' || c == '\\' ? '?' : c)
                .forEach(header::appendCodePoint);
        return header.append('"').toString();
    }

    private static String identifier(Host element) {
        return element.call("getIdentifier").call("getValue").text();
    }
}
