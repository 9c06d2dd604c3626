package org.geomlr.cli.label.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.geomlr.cli.run.Failures;
import org.geomlr.engine.InputException;

/**
 * The JDK's HTTP server on the loopback address. Any site that the user visits can make the browser call it, so it answers
 * only to its own name and its own pages, and takes changes only as JSON, which a plain form cannot send.
 */
public final class LocalServer implements AutoCloseable {
    /** A fixed port lets an open page find a restarted server. */
    public static final int USUAL_PORT = 8642;

    private static final int MAX_BODY_BYTES = 1 << 20;
    private static final int MAX_PORT = 65_535;

    static {
        // Otherwise each small reply waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile Function<Request, Reply> handler =
            request -> Reply.error(503, "geomlr is still opening the image.");

    private LocalServer(int port) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        server.setExecutor(threads);
        server.createContext("/", this::exchange);
        server.start();
    }

    /** Listens on this very port, or on any free one for 0. */
    public static LocalServer on(int port) {
        if (port < 0 || port > MAX_PORT) {
            throw new InputException("--port must be from 0 to " + MAX_PORT + ", not " + port + ".");
        }
        try {
            return new LocalServer(port);
        } catch (IOException e) {
            throw new InputException(
                    "Port " + port + " is in use or closed to you. Choose another, or leave --port out.", e);
        }
    }

    /** Listens on the usual port, or on a free one if that is taken. */
    public static LocalServer anywhere() {
        try {
            return new LocalServer(USUAL_PORT);
        } catch (IOException taken) {
            return on(0);
        }
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    /** The handler is called on many threads. What it throws reaches the page in words. */
    public void serve(Function<Request, Reply> requests) {
        handler = requests;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }

    private void exchange(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = answer(exchange);
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Type", reply.type());
            headers.set("Content-Security-Policy", reply.policy());
            headers.set("Cache-Control", "no-store");
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Cross-Origin-Resource-Policy", "same-origin");
            exchange.sendResponseHeaders(reply.status(), reply.body().length);
            exchange.getResponseBody().write(reply.body());
        }
    }

    private Reply answer(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getRequestHeaders();
        if (!isOwn(headers)) {
            return Reply.error(403, "This server answers only its own page, at " + address());
        }
        String method = exchange.getRequestMethod();
        if (!method.equals("GET")
                && !String.valueOf(headers.getFirst("Content-Type")).startsWith("application/json")) {
            return Reply.error(415, "A change must be sent as JSON.");
        }
        byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
        if (body.length > MAX_BODY_BYTES) {
            return Reply.error(413, "The request is larger than 1 MB.");
        }
        URI uri = exchange.getRequestURI();
        try {
            return handler.apply(
                    new Request(method, uri.getPath(), query(uri), new String(body, StandardCharsets.UTF_8)));
        } catch (InputException refusal) {
            return Reply.error(400, Failures.message(refusal));
        } catch (RuntimeException | OutOfMemoryError failure) {
            Logger.getLogger(LocalServer.class.getName()).log(Level.INFO, "A request failed.", failure);
            return Reply.error(500, Failures.message(failure));
        }
    }

    private boolean isOwn(Headers headers) {
        int port = server.getAddress().getPort();
        String suffix = port == 80 ? "" : ":" + port;
        String host = String.valueOf(headers.getFirst("Host")).toLowerCase(Locale.ROOT);
        String origin = headers.getFirst("Origin");
        return (host.equals("127.0.0.1" + suffix) || host.equals("localhost" + suffix))
                && (origin == null || origin.equals("http://" + host));
    }

    private static Map<String, String> query(URI uri) {
        return Arrays.stream(Objects.requireNonNullElse(uri.getQuery(), "").split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (first, later) -> first));
    }
}
