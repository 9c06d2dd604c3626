package org.geomlr.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves a folder on loopback, by ranges, with the faults that a test asks for. */
public final class FileServer implements AutoCloseable {
    private static final Pattern RANGE = Pattern.compile("bytes=(\\d+)-(\\d+)");

    public final AtomicInteger requests = new AtomicInteger();
    public final AtomicLong sent = new AtomicLong();
    public final Set<String> queries = ConcurrentHashMap.newKeySet();

    /** By a request's number, from 1, what goes wrong with it: a status, "cut", "silent", "whole", or nothing. */
    public volatile IntFunction<String> faults = number -> "";

    private final Path folder;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    public FileServer(Path folder) throws IOException {
        this.folder = folder;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    /** A path that begins with "moved/" redirects to the rest of it, and "loop" to itself. */
    public String address(String path) {
        return "http://localhost:" + server.getAddress().getPort() + "/" + path;
    }

    private void answer(HttpExchange exchange) throws IOException {
        String fault = faults.apply(requests.incrementAndGet());
        String path = exchange.getRequestURI().getPath().substring(1);
        queries.add(String.valueOf(exchange.getRequestURI().getRawQuery()));
        if (fault.equals("silent")) {
            return;
        }
        try (exchange) {
            if (fault.matches("\\d+")) {
                exchange.sendResponseHeaders(Integer.parseInt(fault), -1);
            } else if (path.startsWith("moved/") || path.equals("loop")) {
                exchange.getResponseHeaders().add("Location", "/" + path.replace("moved/", "") + "?signed=anew");
                exchange.sendResponseHeaders(307, -1);
            } else if (!Files.isRegularFile(folder.resolve(path))) {
                exchange.sendResponseHeaders(404, -1);
            } else {
                send(exchange, folder.resolve(path), fault);
            }
        }
    }

    private void send(HttpExchange exchange, Path file, String fault) throws IOException {
        long size = Files.size(file);
        Matcher range =
                RANGE.matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Range")));
        boolean part = range.matches() && !fault.equals("whole");
        long first = part ? Long.parseLong(range.group(1)) : 0;
        long last = part ? Math.min(size - 1, Long.parseLong(range.group(2))) : size - 1;
        if (part) {
            exchange.getResponseHeaders().add("Content-Range", "bytes " + first + "-" + last + "/" + size);
        }
        int length = (int) (last - first + 1);
        exchange.sendResponseHeaders(part ? 206 : 200, length);
        try (InputStream bytes = Files.newInputStream(file)) {
            bytes.skipNBytes(first);
            sent.addAndGet(length);
            exchange.getResponseBody().write(bytes.readNBytes(fault.equals("cut") ? length / 2 : length));
            exchange.getResponseBody().flush();
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
